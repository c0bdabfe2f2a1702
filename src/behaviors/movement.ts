import type { Behavior } from "../core/behavior.js";
import * as check from "../core/checks.js";
import type { Vector } from "../core/geometry.js";
import type { Item } from "../core/item.js";
import { atan2, degrees, hypot } from "../core/math/index.js";
import { Matrix } from "../core/matrix.js";
import { checkRef, resolveRef, type ItemRef } from "../core/query.js";
import { worldMatrix } from "../core/transform.js";
import type { Item3D } from "../space/item3D.js";
import { inTurn } from "./combinators.js";
import { duration, SLIVER, Timed } from "./timing.js";

/** The options of `moveTo` and `followPath`. */
export interface MoveOptions {
  /** Turns the item so that its x axis points the way that it goes; a 3D item, about y, its z axis. Default false. */
  turn?: boolean;
}

/** The options of `follow`. */
export interface FollowOptions extends MoveOptions {
  /** How near it comes, in its parent's units. Default 0. */
  distance?: number;
}

/** A 3D item keeps its `z` where the point has none. */
export type Waypoint = Vector & { z?: number };

function checkPoint(where: string, name: string, point: Waypoint): Waypoint {
  const flat = check.vector(where, name, point);
  return point.z === undefined ? flat : { ...flat, z: check.finite(where, `${name}.z`, point.z) };
}

/** Moves the item for `dt` at most. Gives the seconds left if it has got there. */
function approach(item: Item, goal: Waypoint, speed: number, dt: number, options: FollowOptions): number | undefined {
  const { distance = 0, turn } = options;
  const x = goal.x - item.x;
  const y = goal.y - item.y;
  const deep = item.node.kind.is3D ? (item as Item3D) : undefined;
  const goalZ = deep ? (goal.z ?? deep.z) : 0;
  const z = goalZ - (deep?.z ?? 0);
  const length = hypot(x, y, z);
  if (length <= distance) return dt;
  if (turn && !deep) item.rotation = degrees(atan2(y, x));
  else if (turn && (x !== 0 || z !== 0)) item.rotation = degrees(atan2(x, z));
  const unused = dt - (length - distance) / speed;
  const remaining = unused < -SLIVER ? 1 - (speed * dt) / length : distance / length;
  item.x = goal.x - x * remaining;
  item.y = goal.y - y * remaining;
  if (deep) deep.z = goalZ - z * remaining;
  return unused < -SLIVER ? undefined : Math.max(0, unused);
}

/** Goes straight to a point of the parent's space, at `speed` units per second. */
export function moveTo(point: Waypoint, speed: number, options: MoveOptions = {}): Behavior {
  const goal = checkPoint("moveTo:", "point", point);
  check.positive("moveTo:", "speed", speed);
  return (item) => ({ update: (dt) => approach(item, goal, speed, dt, options) });
}

/** Goes to each point in turn, at an even speed. `repeat` makes a patrol of it. */
export function followPath(points: readonly Waypoint[], speed: number, options: MoveOptions = {}): Behavior {
  check.positive("followPath:", "speed", speed);
  const legs = check.points("followPath:", "points", points).map((_, index) => moveTo(points[index]!, speed, options));
  return inTurn(legs, 1);
}

/** Chases another item for ever, wherever that is in the tree, and idles while it is missing. */
export function follow(target: ItemRef, speed: number, options: FollowOptions = {}): Behavior {
  checkRef("follow:", "target", target);
  check.positive("follow:", "speed", speed);
  check.atLeast(0, "follow:", "distance", options.distance ?? 0);
  const goal = new Matrix();
  const space = new Matrix();
  return (item) => ({
    update(dt): void {
      const { parent } = item.node;
      const quarry = resolveRef(item.node, target);
      if (quarry && !quarry.kind.is3D !== !item.node.kind.is3D) return;
      if (quarry?.kind.is3D) {
        const there = (quarry.item as Item3D).toWorld();
        return void approach(item, parent?.kind.is3D ? parent.item.toLocal(there) : there, speed, dt, options);
      }
      if (parent && !parent.view) worldMatrix(space, parent);
      else space.set(1, 0, 0, 1, 0, 0);
      if (quarry && space.determinant !== 0)
        approach(item, worldMatrix(goal, quarry).into(space.invert()), speed, dt, options);
    },
  });
}

class Spin extends Timed {
  private readonly item: Item;
  private readonly speed: number;
  private turned = 0;

  constructor(item: Item, speed: number, seconds: number) {
    super(seconds);
    this.item = item;
    this.speed = speed;
  }

  protected override advance(): void {
    const turned = this.speed * this.elapsed;
    this.item.rotation = this.item.rotation - this.turned + turned;
    this.turned = turned;
  }

  protected override finish(): void {
    this.advance();
  }
}

/** Turns at `speed` degrees per second: for `seconds`, or for ever. */
export function spin(speed: number, seconds = Infinity): Behavior {
  check.finite("spin:", "speed", speed);
  duration("spin:", seconds);
  return (item) => new Spin(item, speed, seconds);
}
