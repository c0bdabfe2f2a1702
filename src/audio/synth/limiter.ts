/** Sound below this level is not touched, and louder passages are turned down to it. */
const THRESHOLD = 0.75;
const CEILING = 0.97;
const ATTACK_SECONDS = 0.0007;
/** Longer than a cycle of the lowest note, so that the gain does not ride on its wave. */
const HOLD_SECONDS = 0.04;
const RELEASE_SECONDS = 0.3;

/** Keeps the mix from clipping, with no delay: the gain falls quickly, and the crest that gets by first is rounded off. */
export class Limiter {
  private readonly attack: number;
  private readonly release: number;
  private readonly holdLength: number;
  private peak = THRESHOLD;
  private gain = 1;
  private held = 0;

  constructor(sampleRate: number) {
    this.attack = Math.min(1, 1 / (ATTACK_SECONDS * sampleRate));
    this.release = 1 - 1 / (RELEASE_SECONDS * sampleRate);
    this.holdLength = Math.round(HOLD_SECONDS * sampleRate);
  }

  clear(): void {
    this.peak = THRESHOLD;
    this.gain = 1;
    this.held = 0;
  }

  /** Limits a part of both sides, in place. */
  render(left: Float32Array, right: Float32Array, from: number, to: number): void {
    const { attack, release, holdLength } = this;
    let { peak, gain, held } = this;
    for (let i = from; i < to; i++) {
      const leftSize = Math.abs(left[i]!);
      const rightSize = Math.abs(right[i]!);
      if (leftSize > peak || rightSize > peak) {
        peak = Math.max(leftSize, rightSize);
        held = holdLength;
      } else if (held > 0) held--;
      else if (peak > THRESHOLD) peak = Math.max(THRESHOLD, peak * release);
      else if (gain > 0.999999) continue;
      gain += attack * (THRESHOLD / peak - gain);
      left[i] = roundOff(gain * left[i]!);
      right[i] = roundOff(gain * right[i]!);
    }
    this.peak = peak;
    this.gain = gain;
    this.held = held;
  }
}

function roundOff(sample: number): number {
  const over = Math.abs(sample) - THRESHOLD;
  return over > 0 ? Math.sign(sample) * (THRESHOLD + over / (1 + over / (CEILING - THRESHOLD))) : sample;
}
