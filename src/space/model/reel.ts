import type { Moment } from "../../core/transform.js";
import type { AnimationMode } from "../../sheets/modes.js";

/** In seconds. Absorbs rounding, so that an animation of nine steps never takes ten. */
const TOLERANCE = 1e-6;

/** One run of one of a model's animations. */
export class Reel {
  /** The animation's place in the file. */
  readonly index: number;
  readonly duration: number;
  mode: AnimationMode;
  /** Seconds played, over all rounds. */
  private elapsed = 0;
  /** The tick of the latest advance, and how far that went. */
  private advancedAt = -1;
  private stride = 0;

  constructor(index: number, duration: number, mode: AnimationMode) {
    this.index = index;
    this.duration = duration;
    this.mode = mode;
  }

  /** How many times it has run from end to end. One of no length has, once it has begun. */
  get passes(): number {
    return this.duration > 0 ? Math.floor((this.elapsed + TOLERANCE) / this.duration) : Math.sign(this.elapsed);
  }

  /** How many times it has started over. */
  get rounds(): number {
    return this.mode === "toggle" ? Math.floor(this.passes / 2) : this.passes;
  }

  get finished(): boolean {
    return this.mode === "once" && this.passes > 0;
  }

  goTo(seconds: number): void {
    this.elapsed = seconds;
    this.stride = 0;
  }

  advance(seconds: number, tick: number): void {
    this.elapsed += this.stride = this.finished ? 0 : seconds;
    this.advancedAt = tick;
  }

  /** The seconds into the animation that show at a moment. */
  timeAt(moment: Moment): number {
    const { duration, mode } = this;
    const elapsed = this.elapsed - (this.advancedAt === moment.tick ? this.stride * (1 - moment.fraction) : 0);
    if (mode === "once" || duration === 0) return Math.min(elapsed, duration);
    const passes = Math.floor((elapsed + TOLERANCE) / duration);
    const within = Math.max(0, elapsed - passes * duration);
    return mode === "toggle" && passes % 2 === 1 ? duration - within : within;
  }
}
