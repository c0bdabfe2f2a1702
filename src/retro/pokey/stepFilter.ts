import { exp } from "../../core/math/exponential.js";
import { fitKernel, TAPS } from "./stepKernel.js";
import { LONGEST_BLOCK, MOST_CYCLES, NUDGE, spreadSteps, type StepScale } from "./stepSums.js";

const DC_CUTOFF_HERTZ = 8;
/** Four channels at full volume make 60. */
const FULL_SCALE = 64;
/** Far below hearing. What is left of a level is dropped here, before it is small enough to be slow. */
const NOTHING = 1e-9;

/**
 * Turns steps, which come at any clock cycle, into band-limited samples with no DC.
 * It counts samples and clock cycles from the start of a block, so that both stay small whole numbers.
 */
export class StepFilter implements StepScale {
  height = 0;
  origin = 0;
  readonly samplesPerCycle: number;
  /** The next sample to be taken. */
  private sample = 0;
  private level = 0;
  private readonly blockLength: number;
  private readonly decay: number;
  private readonly rises = new Float64Array(LONGEST_BLOCK + TAPS + 1);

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

  /** Lays the taps of the steps that have been added, all of which came before the cycle `end`. */
  spreadUntil(end: number): void {
    spreadSteps(this.rises, this.sample, (this.origin + NUDGE + (end - 1) * this.samplesPerCycle) | 0);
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
