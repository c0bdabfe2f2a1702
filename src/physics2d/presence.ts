import { Collider } from "../collision/collider.js";
import { CollisionWorld } from "../collision/collisionWorld.js";
import type { Participant } from "../collision/contacts.js";
import type { LocalShape } from "../collision/localShapes.js";
import { cos, hypot, sin } from "../core/math/index.js";
import type { SceneNode } from "../core/sceneNode.js";
import { isInRange, rangeError } from "../physics/limits.js";
import { PresenceBase, setSimulated } from "../physics/presenceBase.js";
import { ItemPose } from "./itemPose.js";
import { spreadOf, type MassSpread } from "./mass.js";
import { placePiece, Shape } from "./shape.js";
import { Solid } from "./solid.js";
import type { PhysicsWorld } from "./world.js";

/** Stands in where the item has no `<Collider>`. */
class OwnShape extends Collider {
  private readonly owner: Presence;

  constructor(owner: Presence) {
    super(owner.enclosing);
    this.owner = owner;
  }

  override toString(): string {
    return this.owner.toString();
  }
}

/** An item's place in a 2D world. */
export abstract class Presence extends PresenceBase {
  readonly solid = new Solid();
  readonly world: PhysicsWorld;

  pose: ItemPose | undefined = undefined;
  protected spread: MassSpread = { area: 0, centre: { x: 0, y: 0 }, gyration: 0 };

  constructor(enclosing: SceneNode, world: PhysicsWorld) {
    super(enclosing);
    this.world = world;
  }

  /** Called once it has new shapes. */
  protected abstract reshaped(): void;

  protected createOwnShape(): OwnShape {
    return new OwnShape(this);
  }

  protected goToItem(): void {
    const { solid } = this;
    const pose = this.pose!;
    const [cosine, sine] = [cos(pose.worldAngle), sin(pose.worldAngle)];
    const { centreX, centreY } = solid;
    solid.place(
      pose.worldX + cosine * centreX - sine * centreY,
      pose.worldY + sine * centreX + cosine * centreY,
      pose.worldAngle,
    );
  }

  /** Files the shapes where they are, if they can be met. */
  file(): void {
    if (!this.isSensor) this.world.pairs.file(this.solid);
  }

  protected switchOn(node: SceneNode): void {
    if (this.isSecond(node, "<Body> or <Character>")) return;
    this.pose = new ItemPose(node, this.world.frameOf(node.parent!));
    this.enter(node, node.engine.service(CollisionWorld).byNode);
  }

  protected dropShapes(): void {
    for (const shape of this.solid.shapes) this.world.pairs.unfile(shape);
    this.solid.wake();
  }

  private gatherPieces(participant: Participant): (readonly [Collider, LocalShape])[] {
    const { stretch } = this.pose!;
    const needsOwn = this.chooseShape();
    this.isInert =
      (this.enclosing.item as { loaded?: boolean }).loaded === false && this.enclosing.width === 0 && needsOwn;
    if (stretch.determinant === 0) return [];
    return participant.colliders.flatMap((collider) =>
      collider.localShapes().map((piece) => [collider, this.stretched(piece)] as const),
    );
  }

  private stretched(piece: LocalShape): LocalShape {
    const { stretch } = this.pose!;
    const { a, b, c, d } = stretch;
    const reach = piece.points.reduce((most, { x, y }) => Math.max(most, Math.abs(x), Math.abs(y)), piece.radius);
    const size = reach * Math.max(Math.abs(a), Math.abs(b), Math.abs(c), Math.abs(d));
    if (!isInRange(size)) throw rangeError(this, "size", size);
    return placePiece(piece, stretch);
  }

  protected reshape(): void {
    const { solid, world, enclosing: node } = this;
    const participant = solid.participant!;
    let pieces: (readonly [Collider, LocalShape])[];
    let mistake: unknown;
    try {
      pieces = this.gatherPieces(participant);
    } catch (error) {
      // It keeps the shapes that it had.
      const shifted = ({ points, radius }: LocalShape): LocalShape =>
        shift({ points, radius }, solid.centreX, solid.centreY);
      pieces = solid.shapes.map(({ collider, local }) => [collider, shifted(local)] as const);
      this.isInert = pieces.length === 0;
      mistake = error;
    }
    this.shapesRead();
    this.dropShapes();
    solid.type = this.wantedType;
    setSimulated(participant, !this.isSensor);
    const { centre } = (this.spread = spreadOf(
      pieces.map(([, piece]) => piece),
      4 * world.scale.slop,
    ));
    const [moveX, moveY] = [centre.x - solid.centreX, centre.y - solid.centreY];
    solid.centreX = centre.x;
    solid.centreY = centre.y;
    solid.shapes = pieces.map(([collider, piece]) => new Shape(solid, collider, shift(piece, -centre.x, -centre.y)));
    solid.reach = solid.shapes.reduce(
      (most, { local }) => local.points.reduce((far, { x, y }) => Math.max(far, hypot(x, y)), most),
      0,
    );
    solid.thickness = solid.shapes.reduce((most, { thickness }) => Math.max(most, thickness), 0);
    solid.place(
      solid.x + solid.cos * moveX - solid.sin * moveY,
      solid.y + solid.sin * moveX + solid.cos * moveY,
      solid.angle,
    );
    this.stir();
    this.reshaped();
    if (mistake) node.engine.fail(mistake);
  }
}

function shift({ points, radius }: LocalShape, x: number, y: number): LocalShape {
  return { points: points.map((point) => ({ x: point.x + x, y: point.y + y })), radius };
}
