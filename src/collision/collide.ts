import type { Where } from "../core/checks.js";
import type { Vector } from "../core/geometry.js";
import { Matrix } from "../core/matrix.js";
import { Hull } from "./convex.js";
import { givenShapes, type ColliderShape } from "./localShapes.js";
import { Overlap, overlaps } from "./separatingAxis.js";

/** In the world: a circle or an upright box around `x`, `y`, or a polygon of either winding. */
export type WorldShape = ColliderShape;

export function hullsOf(where: Where, shape: WorldShape): Hull[] {
  return givenShapes(where, shape).map((piece) => new Hull().place(piece, new Matrix()));
}

/**
 * Whether two shapes overlap or touch. Moving `a` by `-normal × depth` parts convex ones by the shortest way, also when
 * one lies within the other. A concave polygon gives the deepest overlap of its convex pieces.
 */
export function collide(a: WorldShape, b: WorldShape): { normal: Vector; depth: number } | undefined {
  const overlap = new Overlap();
  const others = hullsOf("collide: the second", b);
  let deepest: { normal: Vector; depth: number } | undefined;
  for (const one of hullsOf("collide: the first", a)) {
    for (const other of others) {
      if (!overlaps(one, other, overlap) || overlap.depth <= (deepest?.depth ?? -1)) continue;
      deepest = { normal: { x: overlap.normalX, y: overlap.normalY }, depth: overlap.depth };
    }
  }
  return deepest;
}
