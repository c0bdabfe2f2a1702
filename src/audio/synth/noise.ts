import { cos, sin } from "../../core/math/index.js";
import type { Layer } from "./recipe.js";
import type { Playhead } from "./wavetable.js";

/** Thirty bits, which every engine keeps as a small integer. */
const MASK = 0x3fffffff;
const MIDDLE = 0x20000000;

/** White noise through a two-pole filter, with a power of about 1 wherever the filter is set. */
export class Noise {
  /** The filter's frequency, in cycles a sample. Call `tune` after changing it. */
  frequency = NaN;
  private seed = 0;
  /** The filter's input is `now + middle × last + far × the one before`. */
  private middle = NaN;
  private far = NaN;
  private scale = NaN;
  private feedback1 = NaN;
  private feedback2 = NaN;
  private in1 = NaN;
  private in2 = NaN;
  private out1 = NaN;
  private out2 = NaN;

  start(seed: number): void {
    this.seed = seed & MASK;
    this.frequency = NaN;
    this.in1 = this.in2 = this.out1 = this.out2 = 0;
  }

  tune({ noise, resonance }: Layer): void {
    const frequency = Math.min(this.frequency, 0.42);
    const cosine = cos(2 * Math.PI * frequency);
    const alpha = sin(2 * Math.PI * frequency) / (2 * resonance);
    this.feedback1 = (2 * cosine) / (1 + alpha);
    this.feedback2 = (alpha - 1) / (1 + alpha);
    this.middle = noise === "band" ? 0 : noise === "low" ? 2 : -2;
    this.far = noise === "band" ? -1 : 1;
    // The power that such a filter lets through, from the autocorrelations of its zeros and its poles.
    const { feedback1: a, feedback2: b, middle, far } = this;
    const lag1 = a / (1 - b);
    const lag2 = a * lag1 + b;
    const power = (2 + middle * middle + 2 * middle * (1 + far) * lag1 + 2 * far * lag2) / (1 - a * lag1 - b * lag2);
    this.scale = Math.sqrt(3 / power) / MIDDLE;
  }

  /** Adds itself to `out`, and moves the playhead's gain on. */
  render(out: Float64Array, from: number, to: number, playhead: Playhead): void {
    const { middle, far, scale, feedback1, feedback2 } = this;
    const { gainStep } = playhead;
    let { seed, in1, in2, out1, out2 } = this;
    let { gain } = playhead;
    for (let i = from; i < to; i++) {
      seed = (Math.imul(seed, 1664525) + 1013904223) & MASK;
      const white = seed - MIDDLE;
      const filtered = scale * (white + middle * in1 + far * in2) + feedback2 * out2 + feedback1 * out1;
      in2 = in1;
      in1 = white;
      out2 = out1;
      out1 = filtered;
      out[i]! += gain * filtered;
      gain += gainStep;
    }
    this.seed = seed;
    this.in1 = in1;
    this.in2 = in2;
    this.out1 = out1;
    this.out2 = out2;
    playhead.gain = gain;
  }
}
