import type { SceneNode } from "../core/sceneNode.js";
import { NOW, type Moment } from "../core/transform.js";
import { Affine, Frame } from "./affine.js";
import { Vec } from "./collision/vec.js";
import { fromAngles, multiply, normalize, Orientation, toAngles, type Quaternion } from "./quaternion.js";
import type { Vector3 } from "./vectors.js";

/** Scratch space, which a game's 3D items share. */
class Workbench {
  readonly frame = new Frame();
  readonly above = new Frame();
  readonly matrix = new Affine();
  readonly step = new Affine();
  readonly turn = new Orientation();
}

/**
 * What a 3D item's pose has beyond its node's `x`, `y` and scale. The quaternion is the truth; the angles are those
 * that it was last given, or else worked out from it when they are read.
 */
export class Pose {
  readonly node: SceneNode;
  z = 0;
  scaleZ = 1;
  readonly quaternion = new Orientation();
  /** The tick of the latest change. The `from` fields hold the pose before it. */
  movedAt: number;
  fromZ = 0;
  fromScaleZ = 1;
  readonly fromQuaternion = new Orientation();
  readonly bench: Workbench;
  /** What the renderer keeps for the item. The simulation only ends it. */
  actor: { end(): void } | undefined = undefined;
  private readonly knownAngles = new Vec().set(0, 0, 0);
  private anglesStale = false;

  constructor(node: SceneNode) {
    this.node = node;
    this.movedAt = node.movedAt;
    this.bench = node.engine.service(Workbench);
    node.turnedOrScaled = true;
  }

  /** In degrees. */
  get angles(): Readonly<Vector3> {
    const { knownAngles: angles } = this;
    if (!this.anglesStale) return angles;
    this.anglesStale = false;
    toAngles(angles, this.quaternion);
    // Two sets of angles give each orientation. The more upright lets y be a heading that goes all the way round.
    if (Math.abs(angles.x) + Math.abs(angles.z) > 180) {
      angles.x -= angles.x > 0 ? 180 : -180;
      angles.y = (angles.y < 0 ? -180 : 180) - angles.y;
      angles.z -= angles.z > 0 ? 180 : -180;
    }
    return angles;
  }

  /** Call before changing any field. */
  willMove(): void {
    const { node } = this;
    const { tick } = node.engine;
    if (this.movedAt === tick) return;
    this.movedAt = tick;
    node.willMove();
    this.fromZ = this.z;
    this.fromScaleZ = node.scale * this.scaleZ;
    copyQuaternion(this.fromQuaternion, this.quaternion);
  }

  /** Leaves the item nothing to be drawn on the way from. */
  cut(): void {
    const { node } = this;
    this.willMove();
    node.fromX = node.x;
    node.fromY = node.y;
    this.fromZ = this.z;
    copyQuaternion(this.fromQuaternion, this.quaternion);
  }

  turnToAngles(x: number, y: number, z: number): void {
    const { knownAngles: angles } = this;
    this.willMove();
    angles.x = x;
    angles.y = y;
    angles.z = z;
    this.anglesStale = false;
    fromAngles(this.quaternion, angles);
  }

  turnTo(quaternion: Readonly<Quaternion>): void {
    this.willMove();
    copyQuaternion(this.quaternion, quaternion);
    this.anglesStale = true;
  }

  moveTo({ x, y, z }: Readonly<Vector3>): void {
    this.willMove();
    this.node.x = x;
    this.node.y = y;
    this.z = z;
  }
}

export function poseOf(node: SceneNode): Pose {
  return node.content as Pose;
}

function copyQuaternion(to: Quaternion, from: Readonly<Quaternion>): void {
  to.x = from.x;
  to.y = from.y;
  to.z = from.z;
  to.w = from.w;
}

/** The node's frame in its parent's space: as it stands, or as it is drawn at a moment between two steps. */
export function localFrame(out: Frame, node: SceneNode, moment: Moment = NOW): Frame {
  const pose = poseOf(node);
  out.x = node.x;
  out.y = node.y;
  out.z = pose.z;
  out.scaleX = node.scale * node.scaleX;
  out.scaleY = node.scale * node.scaleY;
  out.scaleZ = node.scale * pose.scaleZ;
  copyQuaternion(out.quaternion, pose.quaternion);
  if (node.movedAt === moment.tick && node.madeAt !== moment.tick && moment.fraction < 1) rewind(out, pose, moment);
  return out;
}

function rewind(out: Frame, pose: Pose, moment: Moment): void {
  const { node, fromQuaternion: from } = pose;
  const behind = 1 - moment.fraction;
  out.x += (node.fromX - out.x) * behind;
  out.y += (node.fromY - out.y) * behind;
  // A scale that changes sign is a flip, which must not be drawn as a squeeze through nothing.
  if (node.fromScaleX * out.scaleX >= 0) out.scaleX += (node.fromScaleX - out.scaleX) * behind;
  if (node.fromScaleY * out.scaleY >= 0) out.scaleY += (node.fromScaleY - out.scaleY) * behind;
  if (pose.movedAt !== moment.tick) return;
  if (pose.fromScaleZ * out.scaleZ >= 0) out.scaleZ += (pose.fromScaleZ - out.scaleZ) * behind;
  out.z += (pose.fromZ - out.z) * behind;
  const { quaternion: to } = out;
  // By the shorter way: a quaternion and its negative are one orientation.
  const share = from.x * to.x + from.y * to.y + from.z * to.z + from.w * to.w < 0 ? -behind : behind;
  to.x = to.x * moment.fraction + from.x * share;
  to.y = to.y * moment.fraction + from.y * share;
  to.z = to.z * moment.fraction + from.z * share;
  to.w = to.w * moment.fraction + from.w * share;
  normalize(to);
}

/** From the node's space to that of its `<Scene3D>`, which is its world. */
export function worldAffine(out: Affine, node: SceneNode, moment: Moment = NOW): Affine {
  const { frame, step } = poseOf(node).bench;
  out.compose(localFrame(frame, node, moment));
  for (let above = node.parent; above?.kind.is3D; above = above.parent) {
    if (!isUnmoved(localFrame(frame, above, moment))) out.into(step.compose(frame));
  }
  return out;
}

export function isUnmoved({ x, y, z, quaternion: q, scaleX, scaleY, scaleZ }: Frame): boolean {
  const isUnturned = q.x === 0 && q.y === 0 && q.z === 0;
  return x === 0 && y === 0 && z === 0 && isUnturned && scaleX === 1 && scaleY === 1 && scaleZ === 1;
}

/** Whether the node's own fields are its place in the world: nothing above it is moved, turned or scaled. */
function standsInWorld(node: SceneNode): boolean {
  const { frame } = poseOf(node).bench;
  for (let above = node.parent; above?.kind.is3D; above = above.parent) {
    if (!isUnmoved(localFrame(frame, above))) return false;
  }
  return true;
}

/** Gives the node the fields that put it at a place of the world, and in an orientation there. Either may be left as it is. */
export function placeInWorld(node: SceneNode, position?: Readonly<Vector3>, quaternion?: Readonly<Quaternion>): void {
  const pose = poseOf(node);
  if (standsInWorld(node)) {
    if (position) pose.moveTo(position);
    if (quaternion) pose.turnTo(quaternion);
    return;
  }
  const { matrix, above } = pose.bench;
  const { quaternion: back } = worldAffine(matrix, node.parent!).decompose(above);
  back.w = -back.w;
  if (quaternion) pose.turnTo(multiply(back, back, quaternion));
  if (position) pose.moveTo(matrix.undo(above, position));
}
