import { Lens } from "../camera/lens.js";
import type { Behavior } from "../core/behavior.js";
import * as check from "../core/checks.js";
import type { Engine } from "../core/engine.js";
import type { Vector } from "../core/geometry.js";
import type { Item } from "../core/item.js";
import { sineOfDegrees } from "../core/math/kernels.js";
import { duration, Timed } from "./timing.js";

/** In degrees per second: about 13 and 17 Hz, which do not fall into step. */
const WAVES = { x: 4700, y: 6100 };

/** The default strengths, in 2D and in 3D. */
const PIXELS = 8;
const METRES = 0.15;

/** Shakes are added as a step ends and taken off as the next begins, so that the game's own code never meets them. */
class Shakes {
  readonly running: Shake[] = [];

  constructor(engine: Engine) {
    const { running } = this;
    engine.onPhase("arrivals", () => this.settle());
    engine.onPhase("watches", () => {
      for (let i = 0; i < running.length; i++) running[i]!.displace();
    });
  }

  /** The latest first, since two may be shaking one item. */
  settle(): void {
    for (let i = this.running.length - 1; i >= 0; i--) this.running[i]!.restore();
  }
}

class Shake extends Timed {
  private readonly engine: Engine;
  private readonly shaken: Vector;
  private readonly strength: number;
  private readonly rest: Vector = { x: 0, y: 0 };
  private readonly thrown: Vector = { x: NaN, y: NaN };

  constructor(item: Item, seconds: number, strength: number) {
    super(seconds);
    const { view, engine } = item.node;
    this.engine = engine;
    // A camera's own position belongs to what it follows.
    this.shaken = view instanceof Lens && item.kind === "Camera" ? view.jolt : item;
    this.strength = strength;
    engine.service(Shakes).running.push(this);
  }

  displace(): void {
    const { shaken, rest, thrown, elapsed } = this;
    const reach = this.strength * (1 - elapsed / this.seconds);
    shaken.x = thrown.x = (rest.x = shaken.x) + reach * sineOfDegrees(WAVES.x * elapsed, 0);
    shaken.y = thrown.y = (rest.y = shaken.y) + reach * sineOfDegrees(WAVES.y * elapsed, 1);
  }

  /** Unless a prop has placed the item since. */
  restore(): void {
    const { shaken, rest, thrown } = this;
    if (shaken.x === thrown.x) shaken.x = rest.x;
    if (shaken.y === thrown.y) shaken.y = rest.y;
    thrown.x = thrown.y = NaN;
  }

  dispose(): void {
    const shakes = this.engine.service(Shakes);
    if (!Number.isNaN(this.thrown.x)) shakes.settle();
    shakes.running.splice(shakes.running.indexOf(this), 1);
    this.engine.changed = true;
  }
}

/** Rattles an item, or a camera's picture, by up to `strength` units and less as `seconds` pass. It leaves no offset. */
export function shake(seconds = 0.3, strength?: number): Behavior {
  duration("shake:", seconds);
  check.atLeast(0, "shake:", "strength", strength ?? 0);
  return (item) =>
    seconds > 0 ? new Shake(item, seconds, strength ?? (item.node.kind.is3D ? METRES : PIXELS)) : undefined;
}
