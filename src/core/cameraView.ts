import type { Box, Vector } from "./geometry.js";
import type { Matrix } from "./matrix.js";
import type { Runs, SceneNode } from "./sceneNode.js";
import type { Moment } from "./transform.js";

/** How a camera, or a parallax layer, shows the world beneath it. It moves the picture and never the world. */
export interface CameraView {
  readonly node: SceneNode;
  /** The part of its parent's space that the view is cut to. */
  readonly viewport: Box | undefined;
  /** The item elsewhere in the tree that it shows, behind its own children. */
  readonly source: SceneNode | undefined;
  readonly contents: Runs;
  /** Set while a walk is inside the view: one that shows itself must not be entered again. */
  entered: boolean;
  /** From the world to the node's parent. `viewer` is the view through which this one is seen, if not its own. */
  matrix(out: Matrix, moment: Moment, viewer?: CameraView): Matrix;
  toWorld(screenPoint: Vector): Vector;
  covers(screenPoint: Vector): boolean;
  /** Of a view whose items are not 2D: the one at a point of its parent's space. */
  pick?(point: Vector): SceneNode | undefined;
}

/** The view that `node` is, or is beneath. */
export function cameraOf(node: SceneNode | undefined): CameraView | undefined {
  let above = node;
  while (above && !above.view) above = above.parent;
  return above?.view;
}
