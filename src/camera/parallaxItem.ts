import { cameraOf, type CameraView } from "../core/cameraView.js";
import * as check from "../core/checks.js";
import type { Vector } from "../core/geometry.js";
import { Item } from "../core/item.js";
import type { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import { poseMatrix, type Moment } from "../core/transform.js";
import { Lens } from "./lens.js";

/** Shifts its children as they are drawn, so that each camera that shows them has its own parallax. */
class ParallaxView extends Lens {
  factor: Vector = { x: 1, y: 1 };

  override matrix(out: Matrix, moment: Moment, viewer: CameraView | undefined = cameraOf(this.node.parent)): Matrix {
    const { node, factor } = this;
    let camera = viewer;
    // A layer within a layer lags behind the camera, on top of the outer one's lag.
    while (camera instanceof ParallaxView) camera = cameraOf(camera.node.parent);
    if (!camera) return poseMatrix(out, node, moment);
    const { width, height } = node.engine.settings;
    const { x, y } = poseMatrix(out, camera.node, moment);
    poseMatrix(out, node, moment);
    out.x += (x - width / 2) * (1 - factor.x);
    out.y += (y - height / 2) * (1 - factor.y);
    return out;
  }
}

/** A `<Parallax>`. */
export class ParallaxItem extends Item {
  private readonly view: ParallaxView;

  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    this.view = node.view = new ParallaxView(node);
  }

  get factor(): Readonly<Vector> {
    return this.view.factor;
  }
  set factor(value: number | Vector) {
    this.view.factor = check.vector(this.node, "factor", typeof value === "number" ? { x: value, y: value } : value);
    this.node.engine.changed = true;
  }
}
