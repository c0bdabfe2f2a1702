import type { Object3D } from "three";
import * as check from "../core/checks.js";
import type { Vector } from "../core/geometry.js";
import { Item, type ItemState } from "../core/item.js";
import { hypot } from "../core/math/index.js";
import { checkRef, resolveRef, type ItemRef } from "../core/query.js";
import type { SceneNode } from "../core/sceneNode.js";
import type { Moment } from "../core/transform.js";
import { Affine } from "./affine.js";
import { Bounds } from "./bounds.js";
import { LiveAngles, type Rotation3D } from "./liveAngles.js";
import { localFrame, placeInWorld, Pose, worldAffine } from "./pose.js";
import { facing, normalize, type Quaternion } from "./quaternion.js";
import type { Shape3D } from "./shape.js";
import { checkParts, ORIGIN_3D, type Vector3 } from "./vectors.js";

/** A point of the world, an item that is there, or a function that gives either. */
export type Target3D = Vector3 | ItemRef | (() => Vector3 | Item | string | undefined);

function isPoint(target: Target3D): target is Vector3 {
  return !!target && typeof target === "object" && !(target instanceof Item);
}

export function checkTarget(where: check.Where, name: string, target: Target3D): Target3D {
  return isPoint(target) ? checkParts(where, name, target) : checkRef(where, name, target as ItemRef);
}

/** Where the target is now, unless it is an item that is missing, or is not a 3D one. */
export function locate(out: Affine, from: SceneNode, target: Target3D, moment?: Moment): Readonly<Vector3> | undefined {
  if (isPoint(target)) return target;
  const given = typeof target === "function" ? target() : target;
  if (given && isPoint(given)) return checkParts(from, "target", given);
  const node = given ? resolveRef(from, given) : undefined;
  return node?.kind.is3D ? worldAffine(out, node, moment) : undefined;
}

/** One thing in a `<Scene3D>`. Lengths are in metres. */
export class Item3D extends Item {
  /** @internal */
  readonly pose: Pose;
  private angles: LiveAngles | undefined = undefined;
  private orientation: Readonly<Quaternion> | undefined = undefined;

  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    this.pose = node.content = new Pose(node);
  }

  /** Its three.js object. An item that has been asked for one is drawn by itself, and no longer as an instance. */
  get native(): Object3D {
    return (this.node.kind.painter as { nativeOf(node: SceneNode): Object3D }).nativeOf(this.node);
  }

  /** Along z, of its own box. */
  get depth(): number {
    return 0;
  }

  get z(): number {
    return this.pose.z;
  }
  set z(value: number) {
    const { pose } = this;
    if (!Number.isFinite(value)) check.finite(this.node, "z", value);
    pose.willMove();
    pose.z = value;
  }

  /** Parts that are left out become 0; a number sets `y` alone. */
  override get rotation(): Rotation3D {
    return (this.angles ??= new LiveAngles(this)).view;
  }
  override set rotation(value: Partial<Vector3> | number) {
    if (typeof value === "number") this.rotationY = check.finite(this.node, "rotation", value);
    else {
      const { x, y, z } = checkParts(this.node, "rotation", value);
      this.pose.turnToAngles(x, y, z);
    }
  }

  /** The parts of `rotation`, as plain fields. */
  get rotationX(): number {
    return this.pose.angles.x;
  }
  set rotationX(value: number) {
    const { y, z } = this.pose.angles;
    this.pose.turnToAngles(check.finite(this.node, "rotation.x", value), y, z);
  }

  get rotationY(): number {
    return this.pose.angles.y;
  }
  set rotationY(value: number) {
    const { x, z } = this.pose.angles;
    this.pose.turnToAngles(x, check.finite(this.node, "rotation.y", value), z);
  }

  get rotationZ(): number {
    return this.pose.angles.z;
  }
  set rotationZ(value: number) {
    const { x, y } = this.pose.angles;
    this.pose.turnToAngles(x, y, check.finite(this.node, "rotation.z", value));
  }

  /** The same orientation as `rotation`: a copy, which is a new one only when the item has turned. */
  get quaternion(): Readonly<Quaternion> {
    const { x, y, z, w } = this.pose.quaternion;
    const { orientation: last } = this;
    if (last && last.x === x && last.y === y && last.z === z && last.w === w) return last;
    return (this.orientation = { x, y, z, w });
  }
  set quaternion(value: Readonly<Quaternion> | undefined) {
    const { x, y, z, w } = value ?? { ...ORIGIN_3D, w: 1 };
    const length = x * x + y * y + z * z + w * w;
    if (!(length > 0 && length < Infinity)) check.refuse(this.node, "quaternion", value, "{ x, y, z, w }, not all 0");
    this.pose.turnTo(normalize({ x, y, z, w }));
  }

  /** Multiplies `scaleX`, `scaleY` and `scaleZ`. A vector sets those three, and this to 1. */
  override get scale(): number {
    return this.node.scale;
  }
  override set scale(value: number | Partial<Vector3>) {
    const { node } = this;
    if (typeof value === "object") {
      ({ x: this.scaleX, y: this.scaleY, z: this.scaleZ } = checkParts(node, "scale", value, { x: 1, y: 1, z: 1 }));
    }
    this.pose.willMove();
    super.scale = typeof value === "object" ? 1 : value;
  }

  get scaleZ(): number {
    return this.pose.scaleZ;
  }
  set scaleZ(value: number) {
    check.finite(this.node, "scaleZ", value);
    this.pose.willMove();
    this.pose.scaleZ = value;
  }

  /**
   * What a collider, a body and the pointer take the item to be. `node.shapeVersion` rises when it changes.
   * @internal
   */
  ownShape(): Shape3D | undefined {
    return undefined;
  }

  /**
   * The box around it in its own space, which is empty if it has no shape.
   * @internal
   */
  ownBounds(): Bounds {
    const [x, y, z] = [this.width / 2, this.height / 2, this.depth / 2];
    return x + y + z > 0 ? new Bounds().add({ x, y, z }).add({ x: -x, y: -y, z: -z }) : new Bounds();
  }

  /** @internal */
  boundsInParent(): Bounds {
    const { matrix, frame } = this.pose.bench;
    matrix.compose(localFrame(frame, this.node));
    return new Bounds().add(matrix).addPlaced(this.ownBounds(), matrix);
  }

  /** @internal */
  override unmounted(): void {
    this.pose.actor?.end();
    this.pose.actor = undefined;
  }

  override toWorld(point: Partial<Vector3> = ORIGIN_3D): Vector3 {
    const own = checkParts("toWorld:", "point", point);
    return worldAffine(new Affine(), this.node).apply(own, own);
  }

  override toLocal(point: Vector & { z?: number }): Vector3 {
    const world = checkParts("toLocal:", "point", point);
    return worldAffine(new Affine(), this.node).undo(world, world);
  }

  /** Moves the item without drawing it on the way there. */
  override teleport(x: number, y: number, z: number = this.z): void {
    check.finite(this.node, "z", z);
    super.teleport(x, y);
    this.z = this.pose.fromZ = z;
  }

  /** Turns the item, upright, to face a point of the world or an item. Its front is +z; a camera's or a light's, -z. */
  turnTo(target: Target3D): void {
    const goal = locate(new Affine(), this.node, checkTarget("turnTo:", "target", target));
    if (goal) this.face(goal);
  }

  override toJSON(): ItemState {
    const { kind, name, tags, x, y, z, scale, scaleX, scaleY, scaleZ, opacity, visible, paused, tint } = this;
    const rotation = { ...this.pose.angles };
    return { kind, name, tags, x, y, z, rotation, scale, scaleX, scaleY, scaleZ, opacity, visible, paused, tint };
  }

  /**
   * 1 where the item's front is +z, and -1 where it is -z.
   * @internal
   */
  protected get front(): number {
    return 1;
  }

  /** @internal */
  protected face(goal: Readonly<Vector3>): void {
    const { matrix, above } = this.pose.bench;
    const here = worldAffine(matrix, this.node);
    above.x = this.front * (here.x - goal.x);
    above.y = this.front * (here.y - goal.y);
    above.z = this.front * (here.z - goal.z);
    if (hypot(above.x, above.y, above.z) > 0) placeInWorld(this.node, undefined, facing(this.pose.bench.turn, above));
  }
}

declare module "./collision/queryTypes.js" {
  interface SpaceTypes {
    item: Item3D;
  }
}
