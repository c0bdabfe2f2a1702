import { exp } from "../../core/math/index.js";
import { SIXTY_DB } from "./curves.js";
import type { Bus } from "./fader.js";

const DECAY_SECONDS = 1.1;
const WET = 0.1;
const LOWEST_HZ = 320;
const HIGHEST_HZ = 4500;
const DIFFUSION = 0.6;
/** A little longer than notes take to be cut, so that nothing of them is left to echo. */
const CUT_SECONDS = 0.012;
const SILENT = 2e-5;
/** Keeps an idle side's numbers out of the range in which arithmetic is slow. */
const FLOOR = 1e-18;

/** In milliseconds: two allpasses, then four lines that feed each other. Each side has a room of its own, so pan is kept. */
export const LEFT_ROOM = [4.77, 12.73, 41.17, 61.31, 79.43, 103.9] as const;
export const RIGHT_ROOM = [5.39, 11.29, 44.53, 57.71, 83.27, 98.59] as const;

/** A small hall for one side of the mix: a feedback delay network. */
export class Reverb {
  /** All six delays share one ring. Each writes at its offset from `position`, and reads at that of the next. */
  private readonly ring: Float64Array;
  private readonly offsets = new Int32Array(7);
  private readonly feedbacks = new Float64Array(4);
  private readonly lowCut: number;
  private readonly highCut: number;
  private readonly cutLength: number;
  private position = 0;
  private bass = 0;
  private input = 0;
  private damped1 = 0;
  private damped2 = 0;
  /** Samples until it counts as silent, and until a cut is complete. */
  private untilQuiet = 0;
  private untilCut = 0;

  constructor(sampleRate: number, room: readonly number[]) {
    room.forEach((milliseconds, line) => {
      // The spare sample keeps a line's last apart from the next line's first.
      this.offsets[line + 1] = this.offsets[line]! + Math.round((milliseconds * sampleRate) / 1000) + 1;
      if (line >= 2) this.feedbacks[line - 2] = exp((-SIXTY_DB * milliseconds) / 1000 / DECAY_SECONDS) / 2;
    });
    this.ring = new Float64Array(1 << (32 - Math.clz32(this.offsets[6]!)));
    this.lowCut = 1 - exp((-2 * Math.PI * LOWEST_HZ) / sampleRate);
    this.highCut = 1 - exp((-2 * Math.PI * HIGHEST_HZ) / sampleRate);
    this.cutLength = Math.ceil(CUT_SECONDS * sampleRate);
  }

  get ringing(): boolean {
    return this.untilQuiet > 0;
  }

  /** Fades the echo out quickly, and forgets it. */
  cut(): void {
    this.untilCut ||= this.cutLength;
  }

  clear(): void {
    this.ring.fill(0);
    this.bass = this.input = this.damped1 = this.damped2 = this.untilQuiet = this.untilCut = 0;
  }

  /** Adds the echo to a part of the bus. */
  render(bus: Bus, from: number, to: number): void {
    if (this.untilCut === 0) return this.run(bus, from, to);
    const end = Math.min(to, from + this.untilCut);
    this.run(bus, from, end);
    this.untilCut -= end - from;
    if (this.untilCut > 0) return;
    this.clear();
    this.run(bus, end, to);
  }

  private run({ dry, extraSend }: Bus, from: number, to: number): void {
    const { ring, offsets, feedbacks, lowCut, highCut, untilCut, cutLength } = this;
    const mask = ring.length - 1;
    const second = offsets[1]!;
    const lineA = offsets[2]!;
    const lineB = offsets[3]!;
    const lineC = offsets[4]!;
    const lineD = offsets[5]!;
    const end = offsets[6]!;
    let { position, bass, input, damped1, damped2, untilQuiet } = this;
    for (let i = from; i < to; i++) {
      const sent = dry[i]! + extraSend[i]! + FLOOR;
      extraSend[i] = 0;
      bass += lowCut * (sent - bass);
      input += highCut * (sent - bass + FLOOR - input);

      const delayed1 = ring[(position + second - 1) & mask]!;
      const stored1 = (ring[position] = input + DIFFUSION * delayed1);
      const delayed2 = ring[(position + lineA - 1) & mask]!;
      const stored2 = (ring[(position + second) & mask] = delayed1 + DIFFUSION * (delayed2 - stored1));
      const diffused = delayed2 - DIFFUSION * stored2;

      const a = feedbacks[0]! * ring[(position + lineB - 1) & mask]!;
      const b = feedbacks[1]! * ring[(position + lineC - 1) & mask]!;
      damped1 += highCut * (feedbacks[2]! * ring[(position + lineD - 1) & mask]! - damped1);
      damped2 += highCut * (feedbacks[3]! * ring[(position + end - 1) & mask]! - damped2);
      const echo = a - b + damped1 - damped2;
      ring[(position + lineA) & mask] = a + b + (damped1 + damped2) + diffused;
      ring[(position + lineB) & mask] = echo + diffused;
      ring[(position + lineC) & mask] = a + b - (damped1 + damped2) - diffused;
      ring[(position + lineD) & mask] = a - b - (damped1 - damped2) + diffused;
      position = (position - 1) & mask;

      const wet = untilCut === 0 ? WET * echo : (WET * echo * (untilCut - (i - from))) / cutLength;
      dry[i]! += wet;
      untilQuiet = Math.abs(wet) + Math.abs(input) > SILENT ? end >> 1 : Math.max(0, untilQuiet - 1);
    }
    this.position = position;
    this.bass = bass;
    this.input = input;
    this.damped1 = damped1;
    this.damped2 = damped2;
    this.untilQuiet = untilQuiet;
  }
}
