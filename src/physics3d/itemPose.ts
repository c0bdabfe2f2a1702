import type { SceneNode } from "../core/sceneNode.js";
import { isInRange } from "../physics/limits.js";
import { Affine, Frame } from "../space/affine.js";
import { Vec } from "../space/collision/vec.js";
import { sameAffine } from "../space/collision/volume.js";
import { localFrame, poseOf, worldAffine, type Pose } from "../space/pose.js";
import { multiply, type Quaternion } from "../space/quaternion.js";
import type { Vector3 } from "../space/vectors.js";
import type { Solid } from "./solid.js";

export const IDENTITY: Readonly<Affine> = /* @__PURE__ */ new Affine();

export function setQuaternion<Out extends Quaternion>(out: Out, { x, y, z, w }: Readonly<Quaternion>, sign = 1): Out {
  out.x = sign * x;
  out.y = sign * y;
  out.z = sign * z;
  out.w = w;
  return out;
}

function sameQuaternion(a: Readonly<Quaternion>, b: Readonly<Quaternion>): boolean {
  return a.x === b.x && a.y === b.y && a.z === b.z && a.w === b.w;
}

/** The space of an item's children, which all the bodies among them share. */
export class ParentFrame {
  readonly matrix = new Affine();
  isPlain = true;
  /** Rises whenever it has changed. */
  version = 0;
  /** The teleports of the item and of all above it. */
  jumps = 0;
  // Scratch space for those bodies.
  readonly affine = new Affine();
  readonly rigid = new Affine();
  readonly local = new Frame();
  readonly point = new Vec();
  private readonly frame = new Frame();
  private lookedAt = -1;
  private readonly node: SceneNode;

  constructor(node: SceneNode) {
    this.node = node;
  }

  /** Looks at the item, unless it has for this `look` already. */
  follow(look: number): void {
    const { node, matrix } = this;
    if (look === this.lookedAt || !node.kind.is3D) return;
    this.lookedAt = look;
    this.jumps = 0;
    for (let above: SceneNode | undefined = node; above?.kind.is3D; above = above.parent) this.jumps += above.jumps;
    if (sameAffine(worldAffine(this.affine, node), matrix)) return;
    this.version++;
    matrix.copy(this.affine).decompose(this.frame);
    this.isPlain = sameAffine(matrix, IDENTITY);
  }

  /** Takes an orientation out to the world, or with a `sign` of -1 in from it. */
  carry(turn: Quaternion, sign: number): void {
    if (this.isPlain) return;
    const { quaternion, scaleX } = this.frame;
    quaternion.w *= sign;
    if (sign < 0) multiply(turn, quaternion, turn);
    // In a mirror, turns about the other two axes run backwards.
    if (scaleX < 0) {
      turn.y = -turn.y;
      turn.z = -turn.z;
    }
    if (sign > 0) multiply(turn, quaternion, turn);
    quaternion.w *= sign;
  }
}

/** Carries a pose between an item and its solid, either way, and notices when the game's code has changed the item's. */
export class ItemPose {
  /** The item's position and orientation in the world, as last read or written. */
  readonly world = new Frame();
  readonly parent: ParentFrame;
  /** The item's fields as they then were. */
  private readonly known = new Frame();
  private parentVersion = -1;
  private jumps = -1;
  private readonly node: SceneNode;
  private readonly pose: Pose;

  constructor(node: SceneNode, parent: ParentFrame) {
    this.node = node;
    this.pose = poseOf(node);
    this.parent = parent;
  }

  get hasChanged(): boolean {
    const { node, pose, known } = this;
    return (
      node.x !== known.x ||
      node.y !== known.y ||
      pose.z !== known.z ||
      !sameQuaternion(pose.quaternion, known.quaternion) ||
      node.scale * node.scaleX !== known.scaleX ||
      node.scale * node.scaleY !== known.scaleY ||
      node.scale * pose.scaleZ !== known.scaleZ ||
      this.hasParentChanged
    );
  }

  get position(): Vector3 {
    const { x, y, z } = this.world;
    return { x, y, z };
  }

  get isInRange(): boolean {
    const { world } = this;
    return isInRange(world.x) && isInRange(world.y) && isInRange(world.z);
  }

  get isRead(): boolean {
    return this.parentVersion >= 0;
  }

  get hasParentChanged(): boolean {
    return this.parent.version !== this.parentVersion;
  }

  /** Whether the item, or one above it, has been teleported since this was last asked. */
  takeJump(): boolean {
    const before = this.jumps;
    return (this.jumps = this.node.jumps + this.parent.jumps) !== before;
  }

  /** Brings `world` and the solid's stretch up to date. Answers whether the stretch has changed. */
  read(solid: Solid): boolean {
    const { parent, known, world } = this;
    const { affine, rigid, local } = parent;
    affine.compose(localFrame(known, this.node));
    if (!parent.isPlain) affine.into(parent.matrix);
    this.parentVersion = parent.version;
    world.x = affine.x;
    world.y = affine.y;
    world.z = affine.z;
    parent.carry(setQuaternion(world.quaternion, known.quaternion), 1);
    setQuaternion(local.quaternion, world.quaternion, -1);
    affine.into(rigid.compose(local));
    affine.x = affine.y = affine.z = 0;
    if (affine.differenceFrom(solid.stretch ?? IDENTITY) <= 1e-9) return false;
    solid.stretch = new Affine().copy(affine);
    return true;
  }

  /** Moves the item to the solid, except where a handler has changed it since `read`: that stays for the next one. */
  write(solid: Solid): void {
    const { node, pose, parent, known, world } = this;
    const { quaternion } = solid.body;
    const at = solid.originInto(parent.point);
    if (!parent.isPlain) parent.matrix.undo(at, at);
    const isPlaced = node.x !== known.x || node.y !== known.y || pose.z !== known.z;
    pose.willMove();
    // Rounding must not nudge an item along an axis on which it has not moved.
    if (!isPlaced || node.jumps + parent.jumps === this.jumps) {
      if (node.x === known.x && Math.abs(at.x - node.x) > 1e-12) known.x = node.x = at.x;
      if (node.y === known.y && Math.abs(at.y - node.y) > 1e-12) known.y = node.y = at.y;
      if (pose.z === known.z && Math.abs(at.z - pose.z) > 1e-12) known.z = pose.z = at.z;
    }
    const turns = this.hasParentChanged || !sameQuaternion(quaternion, world.quaternion);
    if (turns && sameQuaternion(pose.quaternion, known.quaternion)) {
      parent.carry(setQuaternion(known.quaternion, quaternion), -1);
      pose.turnTo(known.quaternion);
    }
    setQuaternion(world.quaternion, quaternion);
    this.parentVersion = parent.version;
  }
}
