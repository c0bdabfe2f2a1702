import type { Behavior, Run } from "../core/behavior.js";
import * as check from "../core/checks.js";

/** Seconds. Rounding in a sum of steps must not cost a run one step more, or hand on a sliver of one. */
export const SLIVER = 1e-9;

/** A run that lasts a given time. */
export class Timed implements Run {
  elapsed = 0;
  readonly seconds: number;

  constructor(seconds: number) {
    this.seconds = seconds;
  }

  update(dt: number): number | undefined {
    const unused = (this.elapsed += dt) - this.seconds;
    if (unused < -SLIVER) return void this.advance();
    this.elapsed = this.seconds;
    this.finish();
    // A whole 0, which V8 need not box.
    return unused > SLIVER ? unused : 0;
  }

  /** Shows the state at `elapsed`, which is short of the end. */
  protected advance(): void {}

  protected finish(): void {}
}

export function duration(where: string, seconds: number): number {
  return seconds === Infinity ? seconds : check.atLeast(0, where, "seconds", seconds);
}

/** Does nothing for `seconds`. */
export function wait(seconds: number): Behavior {
  duration("wait:", seconds);
  return (_item) => (seconds > 0 ? new Timed(seconds) : undefined);
}
