import { BLOCK } from "./note.js";

/** One side of the mix, for one block. */
export class Bus {
  readonly dry = new Float64Array(BLOCK);
  /** The reverb hears `dry` plus this, so a channel with the usual amount of it has nothing to add here. */
  readonly extraSend = new Float64Array(BLOCK);
}

/** Takes a channel's sound to both sides of the mix, and glides to new settings so that they do not click. */
export class Fader {
  private left = NaN;
  private right = NaN;
  private extraSend = NaN;
  /** During a glide, a setting is its target less its step for each sample that remains. */
  private leftStep = NaN;
  private rightStep = NaN;
  private sendStep = NaN;
  private remaining = 0;

  /** Glides over so many samples, or jumps if that is 0. */
  set(left: number, right: number, extraSend: number, samples: number): void {
    const { remaining } = this;
    this.leftStep = samples && (left - this.left + remaining * this.leftStep) / samples;
    this.rightStep = samples && (right - this.right + remaining * this.rightStep) / samples;
    this.sendStep = samples && (extraSend - this.extraSend + remaining * this.sendStep) / samples;
    this.left = left;
    this.right = right;
    this.extraSend = extraSend;
    this.remaining = samples;
  }

  /** Moves a part of `source` to the buses, leaving zeros. `place` shifts it to one side, from -1 to 1. */
  mix(source: Float64Array, from: number, to: number, left: Bus, right: Bus, place: { readonly pan: number }): void {
    const { dry: dryLeft, extraSend: sendLeft } = left;
    const { dry: dryRight, extraSend: sendRight } = right;
    const leftShare = Math.sqrt(1 - place.pan);
    const rightShare = Math.sqrt(1 + place.pan);
    const slowUntil = this.extraSend === 0 ? Math.min(to, from + this.remaining) : to;
    for (let i = from; i < slowUntil; i++) {
      const remaining = Math.max(0, this.remaining - (i - from));
      const send = this.extraSend - remaining * this.sendStep;
      const toLeft = source[i]! * (leftShare * (this.left - remaining * this.leftStep));
      const toRight = source[i]! * (rightShare * (this.right - remaining * this.rightStep));
      source[i] = 0;
      dryLeft[i]! += toLeft;
      dryRight[i]! += toRight;
      sendLeft[i]! += send * toLeft;
      sendRight[i]! += send * toRight;
    }
    const leftGain = leftShare * this.left;
    const rightGain = rightShare * this.right;
    for (let i = slowUntil; i < to; i++) {
      const sample = source[i]!;
      source[i] = 0;
      dryLeft[i]! += sample * leftGain;
      dryRight[i]! += sample * rightGain;
    }
  }

  /** Whether both stand still at the same settings, so that their channels can be mixed as one. */
  matches(other: Fader): boolean {
    const isStill = this.remaining === 0 && other.remaining === 0;
    return isStill && this.left === other.left && this.right === other.right && this.extraSend === other.extraSend;
  }

  advance(samples: number): void {
    this.remaining = Math.max(0, this.remaining - samples);
  }
}
