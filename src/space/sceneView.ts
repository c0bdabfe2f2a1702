import type { CameraView } from "../core/cameraView.js";
import { boundsOf, boxContains, NONE, type Box, type Vector } from "../core/geometry.js";
import { Matrix } from "../core/matrix.js";
import type { Runs, SceneNode } from "../core/sceneNode.js";
import { NOW, screenMatrix, type Moment } from "../core/transform.js";
import { Affine, type Frame } from "./affine.js";
import { Bounds } from "./bounds.js";
import type { Camera3DItem } from "./cameraItem.js";
import type { Item3D } from "./item3D.js";
import { Lens3D, LENS_DEFAULTS, type Ray3D } from "./lens3D.js";
import { Picker } from "./picker.js";
import { worldAffine } from "./pose.js";
import { facing } from "./quaternion.js";
import { spaceOf, type Space } from "./space.js";
import { ORIGIN_3D, type Vector3 } from "./vectors.js";

/** Where a scene without a camera is seen from, looking at the origin. */
const DEFAULT_EYE: Readonly<Vector3> = { x: 0, y: 4, z: 8 };

function placeDefaultEye(out: Frame): void {
  const { x, y, z } = Object.assign(out, DEFAULT_EYE);
  facing(out.quaternion, { x: -x, y: -y, z: -z });
}

/** How a `<Scene3D>` stands among 2D items: as a view with nothing 2D in it, whose world is a space. */
export class SceneView implements CameraView {
  readonly node: SceneNode;
  readonly source = undefined;
  readonly contents: Runs = NONE;
  viewport: Box | undefined = undefined;
  entered = false;
  private readonly lens = new Lens3D();
  private readonly wholeScreen: Box = { x: 0, y: 0, width: 0, height: 0 };
  private readonly picker = new Picker();
  private readonly ray: Ray3D = { origin: { ...ORIGIN_3D }, direction: { ...ORIGIN_3D } };
  private readonly inView: Vector = { x: 0, y: 0 };
  private readonly cameraMatrix = new Affine();

  constructor(node: SceneNode) {
    this.node = node;
  }

  /** The part of its parent's space that it fills. */
  get frame(): Box {
    if (this.viewport) return this.viewport;
    const { wholeScreen } = this;
    wholeScreen.width = this.node.engine.settings.width;
    wholeScreen.height = this.node.engine.settings.height;
    return wholeScreen;
  }

  matrix(out: Matrix): Matrix {
    return out.set(1, 0, 0, 1, 0, 0);
  }

  covers(screenPoint: Vector): boolean {
    return boxContains(this.frame, screenMatrix(this.node).undo(screenPoint));
  }

  /** That of a camera, by default the one in use. It holds until the next call. */
  lensAt(moment: Moment, camera = (this.node.content as Space).camera): Lens3D {
    const { lens, frame } = this;
    lens.aspect = frame.width / frame.height;
    lens.fields = camera ? (camera.item as Camera3DItem).lens : LENS_DEFAULTS;
    if (camera) worldAffine(this.cameraMatrix, camera, moment).decompose(lens.frame);
    else placeDefaultEye(lens.frame);
    return lens;
  }

  /** The item at a point of the parent's space. Where there is none: the scene, unless it is clear and hears nothing. */
  pick(point: Vector): SceneNode | undefined {
    const { node } = this;
    if (!boxContains(this.frame, point)) return;
    return this.picker.nearest(node, this.rayAt(point)) ?? (node.handlers || node.fill.alpha > 0 ? node : undefined);
  }

  /** The nearest surface there; else the ground, y = 0; else as far as the camera sees. */
  toWorld(screenPoint: Vector): Vector3 {
    const ray = this.rayOf(screenPoint);
    const toGround = -ray.origin.y / ray.direction.y;
    const hit = this.picker.nearest(this.node, ray);
    return along(ray, hit ? this.picker.share : toGround >= 0 && toGround < 1 ? toGround : 1);
  }

  /** It holds until the next call. */
  rayOf(screenPoint: Vector, camera?: SceneNode): Ray3D {
    return this.rayAt(screenMatrix(this.node).undo(screenPoint), camera);
  }

  /** With how far ahead of the camera the point is, as `z`. */
  toScreen(point: Readonly<Vector3>, camera?: SceneNode, moment: Moment = NOW): Vector3 {
    const { x, y, z } = this.lensAt(moment, camera).project(point);
    const { frame } = this;
    const inParent = { x: frame.x + (frame.width * (1 + x)) / 2, y: frame.y + (frame.height * (1 + this.up * y)) / 2 };
    return { ...screenMatrix(this.node, moment, new Matrix()).apply(inParent), z };
  }

  private get up(): number {
    return this.node.engine.settings.yAxis === "up" ? 1 : -1;
  }

  private rayAt(point: Vector, camera?: SceneNode): Ray3D {
    const { frame, inView } = this;
    inView.x = (2 * (point.x - frame.x)) / frame.width - 1;
    inView.y = this.up * ((2 * (point.y - frame.y)) / frame.height - 1);
    return this.lensAt(NOW, camera).rayThrough(this.ray, inView);
  }
}

export function along({ origin, direction }: Ray3D, share: number): Vector3 {
  return { x: origin.x + direction.x * share, y: origin.y + direction.y * share, z: origin.z + direction.z * share };
}

export function viewOf(node: SceneNode): SceneView | undefined {
  return spaceOf(node)?.node.view as SceneView | undefined;
}

/** The upright box on the screen around a 3D item; around a group, around all that is in it. */
export function screenBox3D(node: SceneNode, moment: Moment = NOW): Box {
  const view = viewOf(node);
  const points: Vector[] = [];
  const gather = (part: SceneNode): void => {
    const matrix = worldAffine(new Affine(), part, moment);
    const own = (part.item as Item3D).ownBounds();
    if (own.isEmpty) part.children.forEach(gather);
    const corners = own.isEmpty && points.length === 0 && part === node ? new Bounds().add(ORIGIN_3D) : own;
    for (const corner of corners.corners())
      points.push(view!.toScreen(matrix.apply(corner, corner), undefined, moment));
  };
  if (view) gather(node);
  return boundsOf(points);
}
