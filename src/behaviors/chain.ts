import { begin, type Behavior, type Run } from "../core/behavior.js";
import { PlayfieldError } from "../core/errors.js";
import type { GameEvent } from "../core/events.js";
import type { Item } from "../core/item.js";
import { SLIVER } from "./timing.js";

/** Seconds. A part that ends sooner than this has taken no time. */
const INSTANT = 1e-6;
const MOST_INSTANT_PARTS = 100_000;

/** What a run that has ended leaves of `dt`, or -1 if it has not ended. */
export function unusedBy(outcome: ReturnType<Run["update"]>, dt: number): number {
  if (typeof outcome !== "number") return outcome === "done" ? 0 : -1;
  return outcome > SLIVER ? Math.min(outcome, dt) : 0;
}

/** Runs one behavior after another, handing each the time that the last left unused. */
export abstract class Chain implements Run {
  result: unknown = undefined;
  protected readonly item: Item;
  protected stopped = false;
  /** How many parts in a row may take no time, before the chain counts as one that would never end. */
  protected patience = MOST_INSTANT_PARTS;
  private readonly event: GameEvent | undefined;
  private current: Run | undefined = undefined;
  private instantParts = 0;

  constructor(item: Item, event: GameEvent | undefined) {
    this.item = item;
    this.event = event;
  }

  /** The next part, if there is one. `result` is that of the last. */
  protected abstract next(result: unknown): Behavior | undefined;

  /** Gives the chain, unless all of it is done already. */
  start(): Run | undefined {
    try {
      if (this.moveOn(undefined)) return this;
    } catch (error) {
      this.dispose();
      throw error;
    }
    return void this.dispose();
  }

  update(dt: number): number | undefined {
    // Apart from the loop, where V8 would unbox `dt` and box it again for each part that merely goes on.
    const outcome = this.current?.update(dt);
    return outcome === undefined ? undefined : this.carry(outcome, dt);
  }

  dispose(): void {
    this.stopped = true;
    this.endPart();
  }

  private carry(first: ReturnType<Run["update"]>, dt: number): number | undefined {
    this.instantParts = 0;
    for (let given = dt, left = unusedBy(first, dt); left >= 0; left = unusedBy(this.current!.update(left), left)) {
      if (given - left >= INSTANT) this.instantParts = 0;
      const result = this.current?.result;
      this.endPart();
      if (!this.moveOn(result)) return left;
      if (left === 0) return;
      given = left;
    }
  }

  /** Starts parts until one takes time. Answers whether one does. */
  private moveOn(lastResult: unknown): boolean {
    const { item } = this;
    for (let result = lastResult; !this.stopped && !item.node.disposed; result = undefined) {
      if (++this.instantParts > this.patience) {
        const problem = `A repeat or script on ${item.node.toString()} goes round without taking any time`;
        throw new PlayfieldError(
          "endless",
          `${problem}. Put a wait or a tween in it; to act on every step, use onUpdate.`,
        );
      }
      const part = this.next(result);
      if (!part || this.stopped || item.node.disposed) break;
      this.current = begin(part, item, this.event);
      // A part may have cancelled the chain as it started.
      if (this.stopped) this.endPart();
      if (this.current) return true;
    }
    return false;
  }

  private endPart(): void {
    const { current } = this;
    this.current = undefined;
    current?.dispose?.();
  }
}
