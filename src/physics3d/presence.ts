import { Body } from "cannon-es";
import { PlayfieldError } from "../core/errors.js";
import { hypot } from "../core/math/index.js";
import type { SceneNode } from "../core/sceneNode.js";
import { isInRange, rangeError } from "../physics/limits.js";
import { PresenceBase, setSimulated } from "../physics/presenceBase.js";
import { Collider3D } from "../space/collision/collider.js";
import type { Form } from "../space/collision/form.js";
import { Vec } from "../space/collision/vec.js";
import { CollisionWorld3D } from "../space/collision/world.js";
import { Item3D } from "../space/item3D.js";
import { turn } from "../space/quaternion.js";
import { spaceOf } from "../space/space.js";
import { IDENTITY, ItemPose, setQuaternion } from "./itemPose.js";
import { spreadOf } from "./mass.js";
import { giveShapes } from "./native/shapes.js";
import { BALL, Piece, PLANE } from "./piece.js";
import { Solid } from "./solid.js";
import type { PhysicsWorld3D } from "./world.js";

export const NATIVE_TYPES = { dynamic: Body.DYNAMIC, static: Body.STATIC, kinematic: Body.KINEMATIC } as const;

/** Stands in where the item has no `<Collider>`. */
class OwnShape extends Collider3D {
  private readonly owner: Presence;

  constructor(owner: Presence) {
    super(owner.enclosing);
    this.owner = owner;
  }

  override toString(): string {
    return this.owner.toString();
  }
}

function reachOf({ test, matrix, bounds }: Piece, { x, y, z }: Vec): number {
  if (test === BALL) return hypot(matrix.x - x, matrix.y - y, matrix.z - z);
  const furthest = (centre: number, axis: number): number =>
    Math.max(centre - bounds[axis]!, bounds[axis + 3]! - centre);
  const reach = hypot(furthest(x, 0), furthest(y, 1), furthest(z, 2));
  // A plane has no end, but what lies on it is seldom further off than this.
  return reach === Infinity ? 100 : reach;
}

/** How far it reaches from its item. A plane has no end, and counts by its scale. */
function sizeOf({ test, bounds, scales }: Piece): number {
  return test === PLANE ? scales.length : bounds.reduce((most, edge) => Math.max(most, Math.abs(edge)), 0);
}

/** An item's place in a 3D world. */
export abstract class Presence extends PresenceBase {
  readonly solid = new Solid();
  readonly world: PhysicsWorld3D;

  pose: ItemPose | undefined = undefined;
  /** In m³. */
  protected volume = 0;

  constructor(enclosing: SceneNode, world: PhysicsWorld3D) {
    super(enclosing);
    this.world = world;
  }

  /** Called once it has new shapes. */
  protected abstract reshaped(): void;

  /** Called once it has put its cannon body somewhere. */
  protected abstract placed(): void;

  protected createOwnShape(): OwnShape {
    return new OwnShape(this);
  }

  protected goToItem(): void {
    const { body, centre } = this.solid;
    const { world } = this.pose!;
    turn(body.position, setQuaternion(body.quaternion, world.quaternion), centre);
    body.position.x += world.x;
    body.position.y += world.y;
    body.position.z += world.z;
    this.placed();
  }

  /** Files the pieces where they are, if they can be met. */
  file(moves: boolean): void {
    const { solid, world } = this;
    if (this.isSensor) return;
    for (let i = 0; i < solid.pieces.length; i++) solid.pieces[i]!.plan(moves ? world.pairs.dt : 0);
    world.pairs.file(solid);
  }

  protected switchOn(node: SceneNode): void {
    const { world, solid } = this;
    if (this.isSecond(node, "<Body3D> or <Character3D>")) return;
    solid.space = spaceOf(node)!;
    world.native.addBody(solid.body);
    this.pose = new ItemPose(node, world.frameOf(node.parent!));
    this.enter(node, solid.space.service(CollisionWorld3D).byNode);
  }

  protected override switchOff(node: SceneNode): void {
    this.world.native.removeBody(this.solid.body);
    super.switchOff(node);
  }

  protected dropShapes(): void {
    for (const piece of this.solid.pieces) this.world.pairs.unfile(piece);
    this.solid.wake();
  }

  private gatherForms(): (readonly [Collider3D, Form])[] {
    const { colliders } = this.solid.participant!;
    this.chooseShape();
    const forms = colliders.flatMap((collider) => collider.forms().map((form) => [collider, form] as const));
    // A model has no shape until it has loaded; a group never has one.
    this.isInert = forms.length === 0 && (this.enclosing.item as Item3D).ownShape !== Item3D.prototype.ownShape;
    if (this.wantedType !== "dynamic" || !forms.some(([, form]) => form.isGround)) return forms;
    this.isInert = true;
    const problem = `${this.toString()} is dynamic, and its shape is a plane or a height field, which has no mass`;
    this.enclosing.engine.fail(new PlayfieldError("bad-prop", `${problem}. Set type="static" or "kinematic".`));
    return forms;
  }

  /** None if the item is squashed flat, or is too large. */
  private piecesOf(forms: readonly (readonly [Collider3D, Form])[]): Piece[] {
    const { solid } = this;
    const { stretch = IDENTITY } = solid;
    if (stretch.determinant === 0) return [];
    const pieces = forms.map(([collider, form]) => new Piece(solid, collider, form, stretch));
    const size = pieces.reduce((most, piece) => Math.max(most, sizeOf(piece)), 0);
    if (isInRange(size)) return pieces;
    this.isInert = true;
    this.enclosing.engine.fail(rangeError(this, "size", size));
    return [];
  }

  protected reshape(): void {
    const { solid, enclosing: node } = this;
    const { body } = solid;
    let forms = solid.pieces.map(({ collider, form }) => [collider, form] as const);
    let mistake: unknown;
    try {
      forms = this.gatherForms();
    } catch (error) {
      // It keeps the shapes that it had.
      this.isInert = forms.length === 0;
      mistake = error;
    }
    this.shapesRead();
    this.dropShapes();
    body.type = NATIVE_TYPES[(solid.type = this.wantedType)];
    body.isTrigger = this.isSensor;
    setSimulated(solid.participant!, !this.isSensor);
    const pieces = (solid.pieces = this.piecesOf(forms));
    const { volume, centre, gyration } = spreadOf(pieces);
    this.volume = volume;
    body.gyration = gyration;
    giveShapes(body, pieces, centre);
    solid.reach = pieces.reduce((most, piece) => Math.max(most, reachOf(piece, centre)), 0);
    solid.thickness = pieces.reduce((most, { thickness }) => Math.max(most, thickness), 0);
    const shift = new Vec().between(solid.centre, centre);
    const { x, y, z } = turn(shift, body.quaternion, shift).add(body.position);
    body.position.set(x, y, z);
    solid.centre.copy(centre);
    this.placed();
    this.stir();
    this.reshaped();
    if (mistake) node.engine.fail(mistake);
  }
}
