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

/** What a stream gave after the value that was waited for, but before the waiting part could end. */
export interface Backlog {
  readonly stream: unknown;
  readonly unheard: unknown[];
  readonly failure: Error | undefined;
}

/** A run that may wait on a stream. */
export interface Link extends Run {
  /** Read once the run is done. */
  readonly backlog?: Backlog;
  /** Offered just after the run starts. Answers whether it waits on that stream, and so has something to go on with. */
  inheritBacklog?(backlog: Backlog): boolean;
}

/** Runs one behavior after another, handing each the time, and the stream's values, that the last left unused. */
export abstract class Chain implements Link {
  result: unknown = undefined;
  backlog: Backlog | undefined = undefined;
  protected readonly item: Item;
  protected stopped = false;
  /** How many parts in a row may take no time, before the chain counts as one that would never end. */
  protected patience = MOST_INSTANT_PARTS;
  private readonly event: GameEvent | undefined;
  private current: Link | undefined = undefined;
  private instantParts = 0;

  constructor(item: Item, event: GameEvent | undefined) {
    this.item = item;
    this.event = event;
  }

  /** The next part, if there is one. `result` is that of the last. */
  protected abstract next(result: unknown): Behavior | undefined;

  /** Hears what a part has thrown. If this returns, the part counts as done. */
  protected partFailed(error: unknown): void {
    throw error;
  }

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
    const outcome = this.updatePart(dt);
    return outcome === undefined ? undefined : this.carry(outcome, dt);
  }

  inheritBacklog(backlog: Backlog): boolean {
    return !!this.current?.inheritBacklog?.(backlog);
  }

  dispose(): void {
    this.stopped = true;
    this.endPart();
  }

  private updatePart(dt: number): ReturnType<Run["update"]> {
    try {
      return this.current?.update(dt);
    } catch (error) {
      this.partFailed(error);
      return "done";
    }
  }

  private carry(first: ReturnType<Run["update"]>, dt: number): number | undefined {
    this.instantParts = 0;
    for (let given = dt, left = unusedBy(first, dt); left >= 0; left = unusedBy(this.updatePart(left), left)) {
      if (given - left >= INSTANT) this.instantParts = 0;
      const result = this.current?.result;
      this.backlog = this.current?.backlog;
      this.endPart();
      if (!this.moveOn(result)) return left;
      // A backlog only shrinks, so working through one is not going round without end.
      if (this.backlog && this.inheritBacklog(this.backlog)) this.instantParts = 0;
      else if (left === 0) return;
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
      try {
        this.current = begin(part, item, this.event);
      } catch (error) {
        this.partFailed(error);
      }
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
