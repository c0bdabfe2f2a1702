import { Lens } from "../camera/lens.js";
import type { Behavior } from "../core/behavior.js";
import * as check from "../core/checks.js";
import type { Vector } from "../core/geometry.js";
import type { Item } from "../core/item.js";
import { sineOfDegrees } from "../core/math/kernels.js";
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

/** In degrees per second: about 13 and 17 Hz, which do not fall into step. */
const WAVES = { x: 4700, y: 6100 };

class Shake extends Timed {
  private readonly item: Item;
  private readonly shaken: Vector;
  private readonly strength: number;
  private readonly rest: Vector;
  private readonly thrown: Vector;

  constructor(item: Item, seconds: number, strength: number) {
    super(seconds);
    const { view } = item.node;
    this.item = item;
    // A camera's own position belongs to what it follows.
    this.shaken = view instanceof Lens && item.kind === "Camera" ? view.jolt : item;
    this.strength = strength;
    this.rest = { x: this.shaken.x, y: this.shaken.y };
    this.thrown = { ...this.rest };
  }

  protected override advance(): void {
    const reach = this.strength * (1 - this.elapsed / this.seconds);
    this.displace("x", reach * sineOfDegrees(WAVES.x * this.elapsed, 0));
    this.displace("y", reach * sineOfDegrees(WAVES.y * this.elapsed, 1));
  }

  dispose(): void {
    this.displace("x", 0);
    this.displace("y", 0);
    this.item.node.engine.changed = true;
  }

  private displace(axis: keyof Vector, offset: number): void {
    const { shaken, rest, thrown } = this;
    // Whatever else has moved it since has moved its place of rest.
    rest[axis] += shaken[axis] - thrown[axis];
    shaken[axis] = thrown[axis] = rest[axis] + offset;
  }
}

/** Rattles an item, or a camera's picture, by up to `strength` units and less as `seconds` pass. It leaves no offset. */
export function shake(seconds = 0.3, strength = 8): Behavior {
  duration("shake:", seconds);
  check.atLeast(0, "shake:", "strength", strength);
  return (item) => new Shake(item, seconds, strength);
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
        "given outside <Each>",
        "Unmount the item in it.",
      );
  };
  if (onEnd !== undefined) check.callable("lifetime:", "onEnd", onEnd);
  return sequence(wait(duration("lifetime:", seconds)), (item) => void end(item));
}
