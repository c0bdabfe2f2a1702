import { boxContains, type Box, type Vector } from "./geometry.js";
import type { Matrix } from "./matrix.js";
import type { SceneNode } from "./sceneNode.js";
import { poseMatrix, screenMatrix, type Moment } from "./transform.js";

/** How a camera's node shows the world beneath it. The node's pose is the view's centre, rotation and zoom. */
export class CameraView {
  readonly node: SceneNode;
  viewport: Box | undefined = undefined;
  private readonly wholeScreen: Box = { x: 0, y: 0, width: 0, height: 0 };

  constructor(node: SceneNode) {
    this.node = node;
  }

  /** The part of its parent's space that the view fills. */
  get frame(): Box {
    if (this.viewport) return this.viewport;
    const { wholeScreen } = this;
    wholeScreen.width = this.node.engine.settings.width;
    wholeScreen.height = this.node.engine.settings.height;
    return wholeScreen;
  }

  /** The nodes in view, back to front. */
  get contents(): readonly SceneNode[] {
    return this.node.drawOrder;
  }

  /** From the world to the camera's parent: the pose's rotation and position undone, its scale applied. */
  matrix(out: Matrix, moment: Moment): Matrix {
    const { a, b, c, d, x, y } = poseMatrix(out, this.node, moment);
    const { frame } = this;
    const centreX = frame.x + frame.width / 2;
    const centreY = frame.y + frame.height / 2;
    return out.set(a, c, b, d, centreX - (a * x + b * y), centreY - (c * x + d * y));
  }

  toWorld(screenPoint: Vector): Vector {
    return screenMatrix(this.node).undo(screenPoint);
  }

  covers(screenPoint: Vector): boolean {
    return boxContains(this.frame, screenMatrix(this.node.parent).undo(screenPoint));
  }
}

/** The camera that `node` is, or is beneath. */
export function cameraOf(node: SceneNode | undefined): CameraView | undefined {
  let above = node;
  while (above && !above.view) above = above.parent;
  return above?.view;
}
