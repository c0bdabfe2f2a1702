import { cos, sin } from "../../core/math/index.js";

/** A phase is the index of a sample, and then this many bits of the way to the next. */
export const FRACTION_BITS = 16;
/** In a shorter table the steps of the phase would be too coarse for a low note's pitch. */
const SHORTEST = 256;
const LONGEST = 4096;
/** Leaves room in sixteen bits for the difference between any two samples. */
const PEAK = 16_000;
/** Harmonics and errors of interpolation below this are not heard. */
export const FAINT = 3e-4;

/** Where a wave is being read and how loudly, with what each sample adds to both. */
export interface Playhead {
  phase: number;
  phaseStep: number;
  gain: number;
  gainStep: number;
}

/** One cycle of a wave, as straight lines from each sample to the next. */
export class Wavetable {
  /** A power of two of them. Each has its slope in its low half and its offset in its high half: see `heightAt`. */
  readonly lines: Int32Array;
  /** Turns a height into an amplitude. */
  readonly scale: number;
  /** The root of its mean square. */
  readonly strength: number;

  /** Sums sines. `amplitudes[0]` is not used. */
  constructor(amplitudes: Float64Array) {
    let length = SHORTEST;
    let power = 0;
    for (let n = 1; n < amplitudes.length; n++) {
      const size = Math.abs(amplitudes[n]!);
      power += (size * size) / 2;
      // Reading between samples adds a false tone, (n / length)² as strong as the harmonic.
      while (length < LONGEST && (size * n * n > FAINT * length * length || length < 4 * n)) length *= 2;
    }
    const samples = inverseFourier(amplitudes, length);
    let peak = FAINT;
    for (let i = 0; i < length; i++) peak = Math.max(peak, Math.abs(samples[i]!));
    this.lines = new Int32Array(length);
    this.scale = peak / PEAK / (1 << FRACTION_BITS);
    this.strength = Math.sqrt(power);
    for (let i = 0, height = 0; i < length; i++) {
      const slope = Math.round((PEAK * samples[(i + 1) % length]!) / peak) - height;
      this.lines[i] = ((height - slope * i) << FRACTION_BITS) + slope;
      height += slope;
    }
  }

  /** Adds the wave to `out`, and moves the playhead on. */
  render(out: Float64Array, from: number, to: number, playhead: Playhead): void {
    const { lines } = this;
    const mask = ((lines.length << FRACTION_BITS) - 1) | 0;
    const phaseStep = playhead.phaseStep | 0;
    const gainStep = playhead.gainStep;
    let phase = playhead.phase | 0;
    let gain = playhead.gain;
    let i = from | 0;
    // Nearly all of the synthesizer's time is spent here, and V8 does not unroll loops.
    for (const last = to - 3; i < last; i = (i + 4) | 0) {
      out[i]! += gain * heightAt(lines, phase);
      out[(i + 1) | 0]! += (gain += gainStep) * heightAt(lines, (phase = (phase + phaseStep) & mask));
      out[(i + 2) | 0]! += (gain += gainStep) * heightAt(lines, (phase = (phase + phaseStep) & mask));
      out[(i + 3) | 0]! += (gain += gainStep) * heightAt(lines, (phase = (phase + phaseStep) & mask));
      phase = (phase + phaseStep) & mask;
      gain += gainStep;
    }
    for (; i < to; i++) {
      out[i]! += gain * heightAt(lines, phase);
      phase = (phase + phaseStep) & mask;
      gain += gainStep;
    }
    playhead.phase = phase;
    playhead.gain = gain;
  }
}

/**
 * Interpolates with one read and one multiplication, which is a third faster than with floats.
 * The offset and the product both overflow, by amounts that cancel.
 */
function heightAt(lines: Int32Array, phase: number): number {
  const line = lines[phase >> 16]!;
  return (line + Math.imul((line << 16) >> 16, phase)) | 0;
}

function inverseFourier(amplitudes: Float64Array, length: number): Float64Array {
  const real = new Float64Array(length);
  const imaginary = new Float64Array(length);
  for (let n = 1; n < amplitudes.length; n++) {
    let reversed = 0;
    for (let bit = 1; bit < length; bit *= 2) reversed = 2 * reversed + (n & bit ? 1 : 0);
    real[reversed] = amplitudes[n]!;
  }
  for (let half = 1; half < length; half *= 2) joinHalves(real, imaginary, half);
  return imaginary;
}

function joinHalves(real: Float64Array, imaginary: Float64Array, half: number): void {
  const turnX = cos(Math.PI / half);
  const turnY = sin(Math.PI / half);
  for (let k = 0, x = 1, y = 0; k < half; k++) {
    for (let a = k, b = k + half; a < real.length; a += 2 * half, b += 2 * half) {
      const turnedX = x * real[b]! - y * imaginary[b]!;
      const turnedY = x * imaginary[b]! + y * real[b]!;
      real[b] = real[a]! - turnedX;
      imaginary[b] = imaginary[a]! - turnedY;
      real[a]! += turnedX;
      imaginary[a]! += turnedY;
    }
    const nextX = x * turnX - y * turnY;
    y = x * turnY + y * turnX;
    x = nextX;
  }
}
