import type { Behavior } from "../core/behavior.js";
import * as check from "../core/checks.js";
import type { Item } from "../core/item.js";
import { Row } from "../core/rows.js";
import { sequence } from "./combinators.js";
import { duration, SLIVER, Timed, wait } from "./timing.js";

class Blink extends Timed {
  private readonly item: Item;
  private readonly interval: number;

  constructor(item: Item, seconds: number, interval: number) {
    super(seconds);
    this.item = item;
    this.interval = interval;
    item.visible = false;
  }

  protected override advance(): void {
    this.item.visible = Math.floor((this.elapsed + SLIVER) / this.interval) % 2 === 1;
  }

  dispose(): void {
    this.item.visible = true;
  }
}

/** Hides and shows the item by turns, `interval` seconds each, for `seconds` or for ever. It ends visible. */
export function blink(seconds = Infinity, interval = 0.1): Behavior {
  duration("blink:", seconds);
  check.positive("blink:", "interval", interval);
  return (item) => (seconds > 0 ? new Blink(item, seconds, interval) : undefined);
}

/** After `seconds`, calls `onEnd`; without one, takes the item's member out of the collection that `<Each>` shows. */
export function lifetime(seconds: number, onEnd?: (item: Item) => void): Behavior {
  const end = (item: Item): void => {
    const { slot } = item.node;
    if (onEnd) onEnd(item);
    else if (slot instanceof Row) slot.leave();
    else
      check.refuse(
        `lifetime on ${item.node.toString()}:`,
        "onEnd",
        onEnd,
        "given, since the item is not one that <Each> shows directly",
        "Unmount the item in it.",
      );
  };
  if (onEnd !== undefined) check.callable("lifetime:", "onEnd", onEnd);
  return sequence(wait(duration("lifetime:", seconds)), (item) => void end(item));
}
