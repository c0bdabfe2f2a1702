import type { SceneNode } from "../core/sceneNode.js";
import type { Frame } from "./affine.js";

/** What a `<Scene3D>`'s item knows of where its scene is seen from. */
export interface Viewpoint {
  readonly viewpoint: Readonly<Frame>;
}

/**
 * The world frame of the camera of a 3D item's scene, which looks along its -z with +x to its right. It holds until the
 * next call. This file imports no code, so that a 2D game with sound carries nothing of 3D.
 */
export function listenerOf(node: SceneNode): Readonly<Frame> | undefined {
  let above: SceneNode | undefined = node;
  while (above?.kind.is3D) above = above.parent;
  return (above?.item as Partial<Viewpoint> | undefined)?.viewpoint;
}
