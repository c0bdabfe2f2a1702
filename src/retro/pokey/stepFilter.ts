// Turns steps, which come at any clock cycle, into band-limited samples with no DC.
//
// Noise at 1.79 MHz makes ten steps in a sample, too many to give each its own 32 taps. But each tap is a polynomial in
// the step's place within the sample. So a step only adds its height times each power of its place to six sums, and the
// taps are laid once for each sample, from those sums.
import { exp } from "../../core/math/exponential.js";
import { fitKernel, KERNEL, TAPS, TERMS } from "./stepKernel.js";

/** The most samples in a block. */
const LONGEST_BLOCK = 256;
/** No block has more clock cycles than this. */
export const MOST_CYCLES = 8192;

const DC_CUTOFF_HERTZ = 8;
/** Four channels at full volume make 60. */
const FULL_SCALE = 64;
/** Far below hearing. What is left of a level is dropped here, before it is small enough to be slow. */
const NOTHING = 1e-9;
/** In samples. Keeps a step on the very edge of a sample out of the one before, which may have been taken. */
const NUDGE = 1e-9;

// Scratch space, which holds nothing between two runs of a chip. As constants, these make the inner loops a fifth faster.
/** Where a channel lists its steps. A pulse and a latch may each make one in every 4 cycles. */
export const EDGE_CYCLES = /* @__PURE__ */ new Int32Array(MOST_CYCLES / 2 + 4);
const SUMS = /* @__PURE__ */ new Float64Array((LONGEST_BLOCK + 1) * TERMS);

/** Counts samples and clock cycles from the start of a block, so that both stay small whole numbers. */
export class StepFilter {
  /** Of the first step that `addEdges` adds. As an argument it would be boxed. */
  height = 0;
  /** The next sample to be taken. */
  private sample = 0;
  /** Where cycle 0 falls, in samples. */
  private origin = 0;
  private level = 0;
  private readonly samplesPerCycle: number;
  private readonly blockLength: number;
  private readonly decay: number;
  private readonly rises = new Float64Array(LONGEST_BLOCK + TAPS);

  constructor(clock: number, sampleRate: number) {
    fitKernel();
    this.samplesPerCycle = sampleRate / clock;
    this.blockLength = Math.min(LONGEST_BLOCK, Math.floor((MOST_CYCLES - 1) * this.samplesPerCycle));
    this.decay = exp((-2 * Math.PI * DC_CUTOFF_HERTZ) / sampleRate);
  }

  /** The samples left in the block. */
  get room(): number {
    return this.blockLength - this.sample;
  }

  /** The first cycle that is not before the next `samples`. */
  cycleAfter(samples: number): number {
    return Math.ceil((this.sample + samples - this.origin) / this.samplesPerCycle) | 0;
  }

  /** Adds a step at each of the first `count` of `EDGE_CYCLES`. They go up and down by turns. */
  addEdges(count: number): void {
    const { samplesPerCycle } = this;
    const origin = this.origin + NUDGE;
    let { height } = this;
    for (let i = 0; i < count; i++) {
      const position = origin + EDGE_CYCLES[i]! * samplesPerCycle;
      const sample = position | 0;
      const place = position - sample - 0.5;
      const square = place * place;
      const at = (sample * TERMS) | 0;
      const first = height * place;
      const second = height * square;
      const third = first * square;
      SUMS[at]! += height;
      SUMS[at + 1]! += first;
      SUMS[at + 2]! += second;
      SUMS[at + 3]! += third;
      SUMS[at + 4]! += second * square;
      SUMS[at + 5]! += third * square;
      height = -height;
    }
  }

  /** Lays the taps of the steps that have been added, all of which came before the cycle `end`. */
  spreadUntil(end: number): void {
    const { rises } = this;
    const last = (this.origin + NUDGE + (end - 1) * this.samplesPerCycle) | 0;
    for (let { sample } = this; sample <= last; sample++) {
      const at = (sample * TERMS) | 0;
      const sum0 = SUMS[at]!;
      const sum1 = SUMS[at + 1]!;
      const sum2 = SUMS[at + 2]!;
      const sum3 = SUMS[at + 3]!;
      const sum4 = SUMS[at + 4]!;
      const sum5 = SUMS[at + 5]!;
      SUMS[at] = SUMS[at + 1] = SUMS[at + 2] = SUMS[at + 3] = SUMS[at + 4] = SUMS[at + 5] = 0;
      if (sum0 === 0 && sum1 === 0 && sum2 === 0 && sum3 === 0) continue;
      for (let tap = 0; tap < TAPS / 2; tap++) {
        const k = tap * TERMS;
        const even = KERNEL[k]! * sum0 + KERNEL[k + 2]! * sum2 + KERNEL[k + 4]! * sum4;
        const odd = KERNEL[k + 1]! * sum1 + KERNEL[k + 3]! * sum3 + KERNEL[k + 5]! * sum5;
        rises[(sample + tap) | 0]! += even + odd;
        rises[(sample + TAPS - 1 - tap) | 0]! += even - odd;
      }
    }
  }

  /** Writes `count` samples, at most `room`. All their steps must have been spread. */
  take(output: Float32Array, start: number, count: number): void {
    const { rises, decay, sample } = this;
    let { level } = this;
    for (let i = 0; i < count; i++) {
      level = level * decay + rises[sample + i]! / FULL_SCALE;
      if (Math.abs(level) < NOTHING) level = 0;
      output[start + i] = level > 1 ? 1 : level < -1 ? -1 : level;
    }
    this.level = level;
    this.sample += count;
  }

  /** Starts the next block, when there is no room left. Gives the number of cycles in the last. */
  nextBlock(): number {
    const { rises, blockLength } = this;
    const cycles = this.cycleAfter(0);
    this.origin += cycles * this.samplesPerCycle - blockLength;
    this.sample = 0;
    rises.copyWithin(0, blockLength, blockLength + TAPS).fill(0, TAPS);
    return cycles;
  }
}
