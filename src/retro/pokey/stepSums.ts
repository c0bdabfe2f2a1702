// Noise at 1.79 MHz makes ten steps in a sample, too many to give each its own 32 taps. But each tap is a polynomial in
// the step's place within the sample. So a step only adds its height times each power of its place to six sums, and the
// taps are laid once for each sample, from those sums.
import { KERNEL, TAPS, TERMS } from "./stepKernel.js";

/** The most samples in a block. */
export const LONGEST_BLOCK = 256;
/** No block has more clock cycles than this. */
export const MOST_CYCLES = 8192;
/** In samples. Keeps a step on the very edge of a sample out of the one before, which may have been taken. */
export const NUDGE = 1e-9;

/** Where steps fall, and how high they are. As arguments, these numbers would be boxed. */
export interface StepScale {
  /** Where cycle 0 falls, in samples. */
  readonly origin: number;
  readonly samplesPerCycle: number;
  /** Of the first step. */
  readonly height: number;
}

// Scratch space, which holds nothing between two runs of a chip. A loop takes it into a local first: Vite turns a module's
// constants into variables, and reading one of those in every round costs a third of the speed.
/** Where a channel lists its steps. A pulse and a latch may each make one in every 4 cycles. */
export const EDGE_CYCLES = /* @__PURE__ */ new Int32Array(MOST_CYCLES / 2 + 4);
const SUMS = /* @__PURE__ */ new Float64Array((LONGEST_BLOCK + 2) * TERMS);

/** Adds a step at each of the first `count` of `EDGE_CYCLES`. They go up and down by turns. */
export function addSteps(scale: StepScale, count: number): void {
  const edges = EDGE_CYCLES;
  const sums = SUMS;
  const { samplesPerCycle } = scale;
  const origin = scale.origin + NUDGE;
  let { height } = scale;
  for (let i = 0; i < count; i++) {
    const position = origin + edges[i]! * samplesPerCycle;
    const sample = position | 0;
    const place = position - sample - 0.5;
    const square = place * place;
    const at = (sample * TERMS) | 0;
    const first = height * place;
    const second = height * square;
    const third = first * square;
    sums[at]! += height;
    sums[at + 1]! += first;
    sums[at + 2]! += second;
    sums[at + 3]! += third;
    sums[at + 4]! += second * square;
    sums[at + 5]! += third * square;
    height = -height;
  }
}

/** Lays the taps of the steps, which are all in the samples from `first` to `last`, and forgets them. */
export function spreadSteps(rises: Float64Array, first: number, last: number): void {
  for (let sample = first; sample <= last; sample += 2) spreadTwo(rises, sample);
  SUMS.fill(0, first * TERMS, (last + 1) * TERMS);
}

/** A sample, a, and the next, b, share the reading of the kernel and the writing of the rises. */
function spreadTwo(rises: Float64Array, sample: number): void {
  const kernel = KERNEL;
  const sums = SUMS;
  const at = (sample * TERMS) | 0;
  const a0 = sums[at]!;
  const a1 = sums[at + 1]!;
  const a2 = sums[at + 2]!;
  const a3 = sums[at + 3]!;
  const a4 = sums[at + 4]!;
  const a5 = sums[at + 5]!;
  const b0 = sums[at + 6]!;
  const b1 = sums[at + 7]!;
  const b2 = sums[at + 8]!;
  const b3 = sums[at + 9]!;
  const b4 = sums[at + 10]!;
  const b5 = sums[at + 11]!;
  if (a0 === 0 && a1 === 0 && a2 === 0 && a3 === 0 && b0 === 0 && b1 === 0 && b2 === 0 && b3 === 0) return;
  // The taps are laid from both ends inwards. These wait for the other sample's share of the same rise.
  let front = 0;
  let back = 0;
  for (let tap = 0; tap < TAPS / 2; tap++) {
    const k = tap * TERMS;
    const evenA = kernel[k]! * a0 + kernel[k + 2]! * a2 + kernel[k + 4]! * a4;
    const evenB = kernel[k]! * b0 + kernel[k + 2]! * b2 + kernel[k + 4]! * b4;
    const oddA = kernel[k + 1]! * a1 + kernel[k + 3]! * a3 + kernel[k + 5]! * a5;
    const oddB = kernel[k + 1]! * b1 + kernel[k + 3]! * b3 + kernel[k + 5]! * b5;
    rises[(sample + tap) | 0]! += evenA + oddA + front;
    rises[(sample + TAPS - tap) | 0]! += evenB - oddB + back;
    front = evenB + oddB;
    back = evenA - oddA;
  }
  rises[sample + TAPS / 2]! += front + back;
}
