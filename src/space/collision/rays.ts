import type { SceneNode } from "../../core/sceneNode.js";
import type { Vector3 } from "../vectors.js";
import { Vec } from "./vec.js";

/** Where a ray or a moving shape meets a surface. */
export class Hit {
  /** The share of the direction that it had gone. */
  share = 0;
  /** Of the surface that was met: outwards, in the world, of length 1. */
  readonly normal = new Vec();
  /** On that surface, in the world. */
  readonly point = new Vec();
}

/**
 * Whether a ray of the world enters an item's own shape, no further along than the whole of `direction`. It passes out of
 * a shape that it starts in. `out` is written only on a hit. Makes no garbage.
 */
export function rayMeetsItem(
  _node: SceneNode,
  _origin: Readonly<Vector3>,
  _direction: Readonly<Vector3>,
  _out: Hit,
): boolean {
  return false;
}
