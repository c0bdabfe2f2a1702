import type { SceneNode } from "../core/sceneNode.js";
import type { Queries3D } from "../space/collision/queries.js";

/** Where a game's first 3D collider leaves the means to ask about it, so that a 2D game carries none of that code. */
export class SolidQueries {
  /** Those of the scene around a node, or else of every scene. */
  around: ((node: SceneNode) => Queries3D) | undefined = undefined;
}

/** Whether a point, a box or a shape is given in three dimensions. */
export function isSolid(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isSolid);
  const { z, depth, plane, heights, radius, height, points } = (value ?? {}) as Record<string, unknown>;
  const isSo = (z ?? depth ?? plane ?? heights ?? (radius === undefined ? radius : height)) !== undefined;
  return isSo || (Array.isArray(points) && isSolid(points[0]));
}
