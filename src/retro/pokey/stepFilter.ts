// Turns steps, which come at any clock cycle, into band-limited samples with no DC.
//
// Noise at 1.79 MHz makes ten steps in a sample, too many to give each its own 32 taps. But each tap is a polynomial in
// the step's place within the sample. So a step only adds its height times each power of its place to six sums, and the
// taps are laid once for each sample, from those sums.
import { exp } from "../../core/math/exponential.js";
import { stepKernel, TAPS, TERMS } from "./stepKernel.js";

/** The most samples in a block. */
const LONGEST_BLOCK = 256;
/** No block has more clock cycles than this. */
export const MOST_CYCLES = 8192;

const DC_CUTOFF_HERTZ = 8;
/** Four channels at full volume make 60. */
const FULL_SCALE = 64;
/** Far below hearing. What is left of a level is dropped here, before it is small enough to be slow. */
const NOTHING = 1e-9;

/** The steps of one channel. */
export class Edges {
  /** A pulse and a latch may each make one in every 4 cycles. */
  readonly cycles = new Int32Array(MOST_CYCLES / 2 + 4);
  count = 0;
  /** Of the first. */
  height = 0;
}

/** Counts samples and clock cycles from the start of a block, so that both stay small whole numbers. */
export class StepFilter {
  /** The next sample to be taken. */
  private sample = 0;
  /** Where cycle 0 falls, in samples. */
  private origin = 0;
  private level = 0;
  private readonly samplesPerCycle: number;
  private readonly blockLength: number;
  private readonly decay: number;
  private readonly sums = new Float64Array((LONGEST_BLOCK + 1) * TERMS);
  private readonly rises = new Float64Array(LONGEST_BLOCK + TAPS);
  private readonly kernel = stepKernel();

  constructor(clock: number, sampleRate: number) {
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

  /** The steps go up and down by turns. */
  addEdges(edges: Edges): void {
    const { sums, samplesPerCycle } = this;
    const { cycles, count } = edges;
    // The nudge keeps a step on the very edge of a sample out of the one before, which may have been taken.
    const origin = this.origin + 1e-9;
    let { height } = edges;
    for (let i = 0; i < count; i++) {
      const position = origin + cycles[i]! * samplesPerCycle;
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

  /** Writes `count` samples, at most `room`. All their steps must have been added. */
  take(output: Float32Array, start: number, count: number): void {
    const { sums, rises, decay, sample } = this;
    let { level } = this;
    for (let i = 0; i < count; i++) {
      const at = (sample + i) * TERMS;
      if (sums[at] !== 0 || sums[at + 1] !== 0 || sums[at + 2] !== 0) this.spread(sample + i);
      level = level * decay + rises[sample + i]! / FULL_SCALE;
      if (Math.abs(level) < NOTHING) level = 0;
      output[start + i] = level > 1 ? 1 : level < -1 ? -1 : level;
    }
    this.level = level;
    this.sample += count;
  }

  /** Starts the next block, when there is no room left. Gives the number of cycles in the last. */
  nextBlock(): number {
    const { sums, rises, blockLength } = this;
    const cycles = this.cycleAfter(0);
    this.origin += cycles * this.samplesPerCycle - blockLength;
    this.sample = 0;
    sums.copyWithin(0, blockLength * TERMS, (blockLength + 1) * TERMS).fill(0, TERMS);
    rises.copyWithin(0, blockLength, blockLength + TAPS).fill(0, TAPS);
    return cycles;
  }

  private spread(sample: number): void {
    const { sums, rises, kernel } = this;
    const at = sample * TERMS;
    const sum0 = sums[at]!;
    const sum1 = sums[at + 1]!;
    const sum2 = sums[at + 2]!;
    const sum3 = sums[at + 3]!;
    const sum4 = sums[at + 4]!;
    const sum5 = sums[at + 5]!;
    for (let early = sample, late = sample + TAPS - 1, k = 0; early < late; early++, late--, k += TERMS) {
      const even = kernel[k]! * sum0 + kernel[k + 2]! * sum2 + kernel[k + 4]! * sum4;
      const odd = kernel[k + 1]! * sum1 + kernel[k + 3]! * sum3 + kernel[k + 5]! * sum5;
      rises[early]! += even + odd;
      rises[late]! += even - odd;
    }
  }
}
