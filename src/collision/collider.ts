import { Capability } from "../core/capability.js";
import * as check from "../core/checks.js";
import type { ItemCollisionEvent } from "../core/events.js";
import type { Box, Vector } from "../core/geometry.js";
import type { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import { NO_NODE } from "./boxTree.js";
import { CollisionWorld } from "./collisionWorld.js";
import type { Participant } from "./contacts.js";
import { Hull } from "./convex.js";
import { givenShapes, ownShapes, type ColliderShape, type LocalShape } from "./localShapes.js";
import { Overlap, overlaps } from "./separatingAxis.js";

/** What a collider's `onCollide` gets, on every step of a contact. */
export interface CollideEvent extends ItemCollisionEvent {
  /** The `layer` of the other item's collider. */
  readonly otherLayer: string;
  /** Of the game, and of the step, in seconds. */
  readonly time: number;
  /** The step's length in seconds. */
  readonly dt: number;
}

/** `"ignore"`: this is no contact, and bodies pass through. `"stop"`: it is one, and the collider's last for this step. */
export type CollideHandler = (event: CollideEvent) => "ignore" | "stop" | void;

/** How a solid meets bodies. */
export interface Surface {
  /** Default: that of the body that touches it. */
  readonly friction?: number;
  /** Default 0. */
  readonly restitution?: number;
  /** Solid only from above. Default false. */
  readonly oneWay?: boolean;
}

/** The shapes of a collider that has too many to list, such as a map's layer. */
export interface Terrain {
  surface: Surface;
  /** From its shapes' space to the world. */
  matrixInto(out: Matrix): Matrix;
  /** A shape stays one object until its part of the terrain changes. */
  near(box: Box, visit: (shape: LocalShape) => void): void;
  /** Whether it is sure to have no shape in a box of the world, whose corners are in `boxes` from `at` on. */
  isClear(boxes: Float64Array, at: number): boolean;
  /** Where it is solid by pixels that change with time, what shows now is not in its shapes: this tests a point instead. */
  readonly solidNow?: (point: Vector) => boolean;
}

/** One shape of an item that takes part in collisions. */
export class Collider extends Capability {
  /** With several pieces, it has only their bounds. */
  readonly hull = new Hull();
  pieces: readonly Hull[] = [];
  /** What `pieces` are placed from. */
  local: readonly LocalShape[] = [];
  terrain: Terrain | undefined = undefined;
  leaf = NO_NODE;
  participant: Participant | undefined = undefined;
  /** The item's shape version that the hull was made from; -1 when a prop has changed since. */
  builtVersion = -1;
  layerName = "default";
  maskNames: readonly string[] | undefined = undefined;
  rank = 1;
  handler: CollideHandler | undefined = undefined;
  private given: readonly LocalShape[] | undefined = undefined;
  protected readonly enclosing: SceneNode;

  constructor(enclosing: SceneNode) {
    super();
    this.enclosing = enclosing;
  }

  set shape(value: object | undefined) {
    this.given = value === undefined ? value : givenShapes(this, value as ColliderShape);
    this.edited();
  }

  set layer(value: string) {
    this.layerName = check.string(this, "layer", value);
    this.edited();
  }

  set mask(value: string | readonly string[] | undefined) {
    this.maskNames =
      typeof value === "string" ? [value] : value === undefined ? value : check.strings(this, "mask", value);
    this.edited();
  }

  set priority(value: number) {
    this.rank = check.between(0, 1, this, "priority", value);
  }

  set onCollide(value: CollideHandler | undefined) {
    this.handler = value && check.callable(this, "onCollide", value);
    this.builtVersion = -1;
    if (this.participant) this.participant.stale = true;
  }

  meets(other: Collider): boolean {
    return (this.maskNames?.includes(other.layerName) ?? true) && (other.maskNames?.includes(this.layerName) ?? true);
  }

  /** In the item's space. Throws if the item's own outline cannot collide. */
  localShapes(): readonly LocalShape[] {
    return this.given ?? ownShapes(this, this.enclosing);
  }

  /** Refuses an item whose own shape cannot collide, so that the mistake shows at mount and not on the first step. */
  checkShape(): void {
    const { enclosing } = this;
    if (!this.given && !enclosing.kind.painter && enclosing.width === 0 && enclosing.height === 0) {
      check.refuse(this, "shape", undefined, "given, since the item has no size", "Or put it in a shape.");
    }
    this.localShapes();
  }

  /** Puts the hull where the item is. Answers whether there is one. */
  place(node: SceneNode, world: Matrix): boolean {
    if (this.builtVersion !== node.shapeVersion) this.build(node);
    const { local, pieces, hull } = this;
    if (local.length === 0 || world.a * world.d === world.b * world.c) return false;
    for (let i = 0; i < local.length; i++) pieces[i]!.place(local[i]!, world);
    if (!hull.compound) return true;
    const corners = hull.resize(2 * pieces.length);
    for (let i = 0; i < pieces.length; i++) pieces[i]!.boundsInto(corners, 4 * i);
    hull.updateBounds();
    return true;
  }

  protected switchOn(node: SceneNode): void {
    node.engine.service(CollisionWorld).add(this, node);
    this.edited();
  }

  protected switchOff(node: SceneNode): void {
    this.edited();
    node.engine.service(CollisionWorld).remove(this);
  }

  override toString(): string {
    return `<Collider> of ${this.enclosing.toString()}`;
  }

  protected edited(): void {
    this.builtVersion = -1;
    if (this.participant) this.participant.edits++;
  }

  private build(node: SceneNode): void {
    const { hull } = this;
    this.builtVersion = node.shapeVersion;
    try {
      this.local = this.localShapes();
    } catch (error) {
      node.engine.fail(error);
    }
    const many = this.local.length > 1;
    const pieces = (this.pieces = many ? this.local.map(() => new Hull()) : [hull]);
    hull.radius = 0;
    hull.compound = many ? deepestOverlap(hull, pieces) : undefined;
  }
}

/** Tests each piece in the place of `whole`. */
function deepestOverlap(whole: Hull, pieces: readonly Hull[]): Hull["compound"] {
  const one = new Overlap();
  return (a, b, out) => {
    out.depth = -1;
    for (let i = 0; i < pieces.length; i++) {
      const meets = a === whole ? overlaps(pieces[i]!, b, one) : overlaps(a, pieces[i]!, one);
      if (meets && one.depth > out.depth) Object.assign(out, one);
    }
    return out.depth >= 0;
  };
}
