import * as check from "../core/checks.js";
import type { Engine } from "../core/engine.js";
import type { Vector } from "../core/geometry.js";
import type { Item } from "../core/item.js";
import { hypot } from "../core/math/index.js";
import { Matrix } from "../core/matrix.js";
import { Cast } from "./cast.js";
import { hullsOf, type WorldShape } from "./collide.js";
import type { Collider } from "./collider.js";
import { CollisionWorld } from "./collisionWorld.js";
import { Hull } from "./convex.js";
import { treeIn } from "./crowdIndex.js";
import { checkFilter, passes, Queries, type CastHit, type CastOptions } from "./queries.js";
import { walkRay } from "./treeRay.js";

/** Asks what a ray or a moving shape meets. It is apart from `Queries`, so that a build can leave it out. */
export class CastQueries {
  private readonly world: CollisionWorld;
  private readonly queries: Queries;

  constructor(engine: Engine) {
    this.world = engine.service(CollisionWorld);
    this.queries = engine.service(Queries);
  }

  castRay(where: string, from: Vector, vector: Vector, options: CastOptions = {}, all = false): CastHit[] {
    const ray = new Hull().place({ points: [check.vector(where, "from", from)], radius: 0 }, new Matrix());
    return this.cast(where, [ray], vector, options, all);
  }

  castShape(shape: WorldShape, vector: Vector, options: CastOptions = {}): CastHit[] {
    return this.cast("castShape:", hullsOf("castShape:", shape), vector, options, false);
  }

  /** Each item's first hit, nearest first: all that are accepted, or the first. */
  private cast(where: string, hulls: readonly Hull[], given: Vector, options: CastOptions, all: boolean): CastHit[] {
    const vector = check.vector(where, "direction", given);
    const { filter, pixels = false } = checkFilter(where, options);
    if (filter) check.callable(where, "filter", filter);
    const wantsEvery = all || !!filter;
    const length = hypot(vector.x, vector.y);
    const hits = new Map<Item, CastHit>();
    let limit = 1;
    this.queries.catchUp();
    for (const hull of length > 0 ? hulls : []) {
      const cast = new Cast(hull, vector, pixels);
      this.along(hull, vector, (collider) => {
        const hit = passes(collider, options) && cast.against(collider, limit);
        if (hit && hit.distance < (hits.get(hit.item)?.distance ?? Infinity)) hits.set(hit.item, hit);
        // A hair more, so that of two hits at one distance the first mounted wins, whatever the tree's shape.
        if (hit && !wantsEvery) limit = Math.min(limit, hit.distance / length + 1e-12);
        return limit;
      });
    }
    const sorted = [...hits.values()].sort(
      (a, b) => a.distance - b.distance || a.item.node.serial - b.item.node.serial,
    );
    if (all) return filter ? sorted.filter((hit) => filter(hit)) : sorted;
    const first = filter ? sorted.find((hit) => filter(hit)) : sorted[0];
    return first ? [first] : [];
  }

  private along(hull: Hull, { x, y }: Vector, visit: (collider: Collider) => number): void {
    const tree = treeIn(this.world.index);
    const { minX, minY, maxX, maxY } = hull;
    if (tree) {
      const [from, reach] = [
        [(minX + maxX) / 2, (minY + maxY) / 2],
        [(maxX - minX) / 2 + 1e-9, (maxY - minY) / 2 + 1e-9],
      ];
      return walkRay(tree, from, [x, y], (leaf) => visit(tree.items[leaf]!), reach);
    }
    const box = [minX + Math.min(0, x), minY + Math.min(0, y), maxX + Math.max(0, x), maxY + Math.max(0, y)];
    for (const collider of this.queries.candidates(box)) visit(collider);
  }
}
