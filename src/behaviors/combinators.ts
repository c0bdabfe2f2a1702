import { begin, type Behavior, type Run } from "../core/behavior.js";
import * as check from "../core/checks.js";
import type { GameEvent } from "../core/events.js";
import type { Item } from "../core/item.js";
import { Chain, unusedBy } from "./chain.js";

/** Few, because each round has its effects: a hundred stray bullets are easier to debug than a hundred thousand. */
const MOST_INSTANT_ROUNDS = 100;

class Sequence extends Chain {
  private readonly parts: readonly Behavior[];
  private readonly length: number;
  private started = 0;

  constructor(item: Item, event: GameEvent | undefined, parts: readonly Behavior[], rounds: number) {
    super(item, event);
    this.parts = parts;
    this.length = rounds * parts.length;
    if (rounds === Infinity) this.patience = MOST_INSTANT_ROUNDS;
  }

  protected next(): Behavior | undefined {
    return this.started < this.length ? this.parts[this.started++ % this.parts.length] : undefined;
  }
}

class Parallel implements Run {
  /** A part that has ended leaves a hole. */
  readonly runs: (Run | undefined)[] = [];

  update(dt: number): number | undefined {
    const { runs } = this;
    let going = false;
    let least = Infinity;
    for (let i = 0; i < runs.length; i++) {
      if (!runs[i]) continue;
      const outcome = runs[i]!.update(dt);
      const unused = outcome === undefined ? -1 : unusedBy(outcome, dt);
      if (unused < 0) going = true;
      else {
        least = Math.min(least, unused);
        this.endPart(i);
      }
    }
    return going ? undefined : Math.min(least, dt);
  }

  dispose(): void {
    const errors: unknown[] = [];
    for (let i = 0; i < this.runs.length; i++) {
      try {
        this.endPart(i);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }

  private endPart(index: number): void {
    const run = this.runs[index];
    this.runs[index] = undefined;
    run?.dispose?.();
  }
}

export function inTurn(parts: readonly Behavior[], rounds: number): Behavior {
  return (item, event) => new Sequence(item, event, parts, rounds).start();
}

function checkParts(where: string, parts: readonly Behavior[]): void {
  parts.forEach((part, index) => check.callable(where, `argument ${index + 1}`, part));
}

/** Runs the behaviors one after another. */
export function sequence(...parts: Behavior[]): Behavior {
  checkParts("sequence:", parts);
  return inTurn(parts, 1);
}

/** Runs a behavior again and again: `times` times, or for ever. */
export function repeat(part: Behavior, times = Infinity): Behavior {
  checkParts("repeat:", [part]);
  if (times !== Infinity) check.whole(0, "repeat:", "times", times);
  return inTurn([part], times);
}

/** Runs the behaviors side by side, until the last is done. */
export function parallel(...parts: Behavior[]): Behavior {
  checkParts("parallel:", parts);
  return (item, event) => {
    const all = new Parallel();
    try {
      for (const part of parts) if (!item.node.disposed) all.runs.push(begin(part, item, event));
    } catch (error) {
      all.dispose();
      throw error;
    }
    return all.runs.some(Boolean) ? all : undefined;
  };
}
