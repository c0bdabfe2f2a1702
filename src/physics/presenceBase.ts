import type { Participant } from "../collision/contacts.js";
import { Capability } from "../core/capability.js";
import { PlayfieldError } from "../core/errors.js";
import type { Vector } from "../core/geometry.js";
import type { SceneNode } from "../core/sceneNode.js";
import { rangeError } from "./limits.js";
import type { WorldBase } from "./worldBase.js";

/** Moved by forces; never moved; or moved only by its velocity and by its item. */
export type BodyType = "dynamic" | "static" | "kinematic";

// These two are classes, since the build keeps the long names of an interface's members.

/** What the solids of both worlds have. */
declare class AnySolid {
  readonly type: BodyType;
  readonly free: boolean;
  readonly isCharacter: boolean;
  active: boolean;
  admitted: boolean;
  participant: Participant | undefined;
  wake(): void;
}

/** What the `ItemPose` of both has. */
declare class AnyPose {
  readonly parent: { follow(look: number): unknown };
  readonly hasChanged: boolean;
  readonly hasParentChanged: boolean;
  readonly isRead: boolean;
  readonly isInRange: boolean;
  readonly position: Vector;
  takeJump(): boolean;
  read(solid: AnySolid): boolean;
  write(solid: AnySolid): void;
}

export function setSimulated(participant: Participant, simulated: boolean): void {
  if (participant.simulated === simulated) return;
  participant.simulated = simulated;
  // Its contacts are now found in the other way.
  participant.stale = true;
}

/** An item's place in a physics world, 2D or 3D: it keeps a solid in step with the item's pose and colliders. */
export abstract class PresenceBase extends Capability {
  readonly enclosing: SceneNode;
  abstract readonly solid: AnySolid;
  abstract readonly world: WorldBase;
  /** Set while it is on. */
  abstract pose: AnyPose | undefined;
  /** Whether the world's list has it. */
  listed = false;
  protected wantedType: BodyType = "dynamic";
  protected isSensor = false;
  /** It has no shape yet, or only a bad one, and must not fall through the floor meanwhile. */
  protected isInert = false;
  /** Whether it has been put somewhere, or changed, since the last step. */
  protected isStirred = true;
  protected needsShapes = true;
  /** Its item has been put beyond the limits, and its solid waits where it was. */
  private isAstray = false;
  private mountedAt = -1;
  private wasFrozen = false;
  private edits = -1;
  private shapeVersion = -1;
  private ownShape: Capability | undefined = undefined;

  constructor(enclosing: SceneNode) {
    super();
    this.enclosing = enclosing;
  }

  /** Gets ready for a step. Answers whether the solver is to move it. */
  abstract prepare(look: number): boolean;

  /** Names it in errors. */
  abstract override toString(): string;

  /** The collider that stands in where the item has no `<Collider>`. */
  protected abstract createOwnShape(): Capability;

  /** Gives the solid the item's shapes anew. It calls `shapesRead` once it has them. */
  protected abstract reshape(): void;

  /** Takes the solid's shapes out of the world. */
  protected abstract dropShapes(): void;

  /** Puts the solid where `pose` last found the item. */
  protected abstract goToItem(): void;

  /** Called at the end of each step in which it took part. */
  finish(): void {}

  /** Whether it stands still this step, whatever its type. */
  protected get isHeld(): boolean {
    return this.isInert || this.isAstray || this.enclosing.frozen;
  }

  /** What mounts during a step first moves in the next. */
  protected get isNewborn(): boolean {
    const { engine } = this.enclosing;
    return engine.stepping && this.mountedAt === engine.tick;
  }

  /** Call before each step. No contact begins or ends in a pause, so after one they must be looked for anew. */
  heedPause(): void {
    const { frozen } = this.enclosing;
    this.isStirred ||= this.wasFrozen && !frozen;
    this.wasFrozen = frozen;
  }

  /** Has the item's own shape stand in, if it has no `<Collider>`, and answers whether it does. */
  chooseShape(): boolean {
    const isUsed = !!this.ownShape?.node;
    const needsOwn = this.solid.participant!.colliders.length === +isUsed;
    if (needsOwn !== isUsed) this.useOwnShape(needsOwn);
    return needsOwn;
  }

  /** Brings it up to date between steps. Answers whether it is in a world. */
  catchUp(): boolean {
    if (!this.node) return false;
    const { admitted, type, isCharacter } = this.solid;
    // A kinematic body's move is its velocity, and must wait for the step.
    const waits = (type === "kinematic" && !isCharacter && this.pose!.isRead) || (admitted && this.world.solving);
    if (!waits) this.follow(this.world.nextLook());
    return true;
  }

  /** Puts the item back on its solid if something above it has moved, and answers whether it had to. */
  keepPlace(look: number): boolean {
    const { solid, pose } = this;
    if (!pose || !solid.admitted || !(solid.free || solid.isCharacter)) return false;
    pose.parent.follow(look);
    if (!pose.hasParentChanged) return false;
    pose.write(solid);
    return true;
  }

  stir(reshapes = false): void {
    this.needsShapes ||= reshapes;
    this.isStirred = true;
    this.solid.wake();
  }

  /**
   * Takes over the item's shapes and pose, if they have changed. With `glides`, a move is left to the caller to make,
   * and the answer is whether there is one.
   */
  protected follow(look: number, glides = false): boolean {
    const { solid, enclosing: node } = this;
    const pose = this.pose!;
    pose.parent.follow(look);
    const hasMoved = pose.hasChanged;
    const isStretched = hasMoved && pose.read(solid);
    const jumps = pose.takeJump() || !glides;
    const isEdited = solid.participant!.edits !== this.edits || node.shapeVersion !== this.shapeVersion;
    if (isStretched || isEdited || this.needsShapes) this.reshape();
    if (!hasMoved) return false;
    if ((this.isAstray = !pose.isInRange)) {
      node.engine.fail(rangeError(this, "position", pose.position));
      return false;
    }
    if (!jumps) return true;
    this.goToItem();
    this.stir();
    return false;
  }

  protected shapesRead(): void {
    this.needsShapes = false;
    this.edits = this.solid.participant!.edits;
    this.shapeVersion = this.enclosing.shapeVersion;
  }

  /** Takes on a body's `type` and `sensor`, which take effect with its next shapes. */
  protected retype(type: BodyType, isSensor: boolean): void {
    this.needsShapes ||= type !== this.wantedType || isSensor !== this.isSensor;
    this.wantedType = type;
    this.isSensor = isSensor;
  }

  /** Fails the game, and stays off, if the item has a body already. `kinds` names the elements that are one. */
  protected isSecond(node: SceneNode, kinds: string): boolean {
    if (!this.world.bodies.has(node)) return false;
    const problem = `${node.toString()} has more than one ${kinds}`;
    this.node = undefined;
    node.engine.fail(new PlayfieldError("bad-child", `${problem}. Give one body several <Collider>s.`));
    return true;
  }

  /** Call once it has a `pose`. `participants` are those of the item's collision world. */
  protected enter(node: SceneNode, participants: ReadonlyMap<SceneNode, Participant>): void {
    this.world.add(this, node);
    this.mountedAt = node.engine.tick;
    this.needsShapes = true;
    this.useOwnShape(true);
    const participant = (this.solid.participant = participants.get(node)!);
    setSimulated(participant, !this.isSensor);
    participant.body = this;
    // Once its siblings are in place, so that queries find it and a bad shape shows at once.
    node.engine.host.settle(() => this.catchUp());
  }

  protected switchOff(node: SceneNode): void {
    const { solid } = this;
    this.world.bodies.delete(node);
    this.dropShapes();
    this.useOwnShape(false);
    setSimulated(solid.participant!, false);
    solid.participant!.body = undefined;
    solid.participant = this.pose = undefined;
    solid.active = solid.admitted = false;
  }

  private useOwnShape(used: boolean): void {
    if (used) (this.ownShape ??= this.createOwnShape()).setParent(this.enclosing);
    else this.ownShape?.setParent(undefined);
  }
}
