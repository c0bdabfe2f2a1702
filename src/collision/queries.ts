import * as check from "../core/checks.js";
import type { Engine } from "../core/engine.js";
import type { Box, Vector } from "../core/geometry.js";
import type { Item } from "../core/item.js";
import { Matrix } from "../core/matrix.js";
import type { Collider } from "./collider.js";
import { CollisionWorld } from "./collisionWorld.js";
import { Hull } from "./convex.js";
import { Overlap, overlaps } from "./separatingAxis.js";

/** In one step: colliders times queries. */
const MOST_LOOKS = 10_000;

/** Which colliders a query sees. Default: all. */
export interface QueryFilter {
  /** Only those on these layers. */
  mask?: string | readonly string[];
  /** Only those of items with this tag. */
  tag?: string;
  /** Not those of these items. */
  ignore?: Item | readonly Item[];
}

/** What a ray or a moving shape has met. */
export interface CastHit {
  readonly item: Item;
  /** On its surface, in the world. */
  readonly point: Vector;
  /** Of that surface, outwards. */
  readonly normal: Vector;
  /** How far the ray or shape had gone. */
  readonly distance: number;
}

/** The last argument of `castRay`, `castRayAll` and `castShape`. */
export interface CastOptions extends QueryFilter {
  /** Hears of the hits, nearest first, until it accepts one. */
  filter?: (hit: CastHit) => unknown;
  /** For a ray: meets a sprite from a sheet only on the solid pixels within its collider. Default false. */
  pixels?: boolean;
}

export function itemsOf(colliders: readonly Collider[]): Item[] {
  const nodes = new Set(colliders.flatMap(({ node }) => node ?? []));
  return [...nodes].sort((a, b) => a.serial - b.serial).map((node) => node.item);
}

export function passes({ node, layerName }: Collider, { mask, tag, ignore }: QueryFilter): boolean {
  if (!node || (tag !== undefined && !node.tags.includes(tag))) return false;
  if (mask !== undefined && !(typeof mask === "string" ? mask === layerName : mask.includes(layerName))) return false;
  return !(Array.isArray(ignore) ? ignore.includes(node.item) : ignore === node.item);
}

export function checkFilter<T extends QueryFilter>(where: string, filter: T): T {
  if (!filter || typeof filter !== "object") check.refuse(where, "options", filter, "an object, such as { mask }");
  if (filter.mask !== undefined && typeof filter.mask !== "string") check.strings(where, "mask", filter.mask);
  return filter;
}

/** Asks where a game's colliders are. */
export class Queries {
  private readonly world: CollisionWorld;
  private readonly engine: Engine;
  private freshAt = -1;
  private looks = 0;
  private additionsSeen = -1;
  /** How many participants there were by then. */
  private participantsSeen = 0;

  constructor(engine: Engine) {
    this.engine = engine;
    this.world = engine.service(CollisionWorld);
    // Between the updates and the collision handlers, physics moves things.
    engine.onPhase("physics", () => (this.freshAt = -1));
  }

  candidates(box: ArrayLike<number>): Collider[] {
    const found: Collider[] = [];
    this.catchUp();
    this.world.index.query(box, (collider) => void found.push(collider));
    return found;
  }

  /** The items that overlap or touch a shape. */
  overlapping(where: string, hulls: readonly Hull[], filter: QueryFilter = {}): Item[] {
    const overlap = new Overlap();
    checkFilter(where, filter);
    const meeting = (hull: Hull): Collider[] =>
      this.candidates(hull.boundsInto(new Float64Array(4))).filter(
        (collider) => passes(collider, filter) && overlaps(hull, collider.hull, overlap),
      );
    return itemsOf(hulls.flatMap(meeting));
  }

  near(point: Vector, radius: number, filter?: QueryFilter): Item[] {
    const shape = {
      points: [check.vector("near:", "point", point)],
      radius: check.atLeast(0, "near:", "radius", radius),
    };
    return this.overlapping("near:", [new Hull().place(shape, new Matrix())], filter);
  }

  inBox(box: Box, filter?: QueryFilter): Item[] {
    const { x, y } = check.vector("inBox:", "box", box);
    const width = check.atLeast(0, "inBox:", "box.width", box.width);
    const height = check.atLeast(0, "inBox:", "box.height", box.height);
    if (width + height === 0) return this.near({ x, y }, 0, filter);
    const points = [
      { x, y },
      { x: x + width, y },
      { x: x + width, y: y + height },
      { x, y: y + height },
    ];
    return this.overlapping("inBox:", [new Hull().place({ points, radius: 0 }, new Matrix())], filter);
  }

  /** A thousand enemies may each ask in one step. Past a budget, only new colliders are looked at again. */
  catchUp(): void {
    const { engine, world } = this;
    const { participants } = world;
    if (!engine.stepping || this.freshAt !== engine.tick) this.looks = 0;
    const allAreNew = world.additions - this.additionsSeen === participants.length - this.participantsSeen;
    const first = this.looks > MOST_LOOKS && allAreNew ? this.participantsSeen : 0;
    for (let i = first; i < participants.length; i++) {
      participants[i]!.body?.chooseShape();
      world.follow(participants[i]!);
    }
    this.looks += participants.length - first;
    this.freshAt = engine.tick;
    this.additionsSeen = world.additions;
    this.participantsSeen = participants.length;
  }
}
