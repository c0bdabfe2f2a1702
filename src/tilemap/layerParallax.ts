import { Lens } from "../camera/lens.js";
import { cameraOf, type CameraView } from "../core/cameraView.js";
import type { Vector } from "../core/geometry.js";
import { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import { poseMatrix, worldMatrix, type Moment } from "../core/transform.js";

/** Shifts a layer as it is drawn, by how far the view's centre is from the map's parallax origin. */
export class LayerParallax extends Lens {
  private readonly map: SceneNode;
  private readonly factor: Vector;
  /** In the map's own space. */
  private readonly origin: Vector;
  private readonly toMap = new Matrix();

  constructor(node: SceneNode, map: SceneNode, factor: Vector, origin: Vector) {
    super(node);
    this.map = map;
    this.factor = factor;
    this.origin = origin;
  }

  override matrix(out: Matrix, moment: Moment, viewer: CameraView | undefined = cameraOf(this.node.parent)): Matrix {
    const { node, factor, origin, toMap } = this;
    let camera = viewer;
    while (camera && !node.engine.views.includes(camera)) camera = cameraOf(camera.node.parent);
    if (!camera || worldMatrix(toMap, this.map, moment).determinant === 0) return poseMatrix(out, node, moment);
    const { x, y } = poseMatrix(out, camera.node, moment).into(toMap.invert());
    poseMatrix(out, node, moment);
    out.x += (x - origin.x) * (1 - factor.x);
    out.y += (y - origin.y) * (1 - factor.y);
    return out;
  }
}
