import type { BodyType } from "../physics/presenceBase.js";
import type { Participant3D } from "../space/collision/touch.js";
import { Vec } from "../space/collision/vec.js";
import { Affine, Frame } from "../space/affine.js";
import { turn } from "../space/quaternion.js";
import type { Space } from "../space/space.js";
import type { Joint } from "./joints/joint.js";
import { SolidBody } from "./native/body.js";
import type { Piece } from "./piece.js";

/** What the step knows of a body beyond its cannon `body`, which holds its pose, velocity, mass and forces. */
export class Solid {
  readonly body: SolidBody = new SolidBody(this);
  /** Where `Motions` has it, or 0. */
  slot = 0;
  type: BodyType = "static";
  isCharacter = false;
  /** Whether forces move it in this step, unless it sleeps. */
  free = false;
  /** Whether it moves, or has been moved, in this step. */
  active = false;
  wasActive = false;
  /** Whether it has begun to take part in steps. */
  admitted = false;
  /** Whether a contact or a joint acts on it in this step. */
  bound = false;
  /** The solver's round of bounces in which it last had one. */
  bouncedAt = -1;
  friction = 0;
  restitution = 0;
  gravityScale = 1;
  damping = 0;
  angularDamping = 0;
  /** From gravity and forces, in this step. */
  readonly acceleration = new Vec();
  readonly spinUp = new Vec();
  /** Of a kinematic body: what its item's move adds to its velocity and spin in this step. */
  readonly drift = new Vec();
  readonly driftSpin = new Vec();
  /** Whether it has such a drift, which may well be a leap across the level. */
  leaps = false;
  /** Of its centre of mass, in the latest step that moved it. */
  readonly move = new Vec();
  movedAt = -1;
  /** Whether `move` is still to be made. */
  owesMove = false;
  /** Its centre of mass, from its item's position and before rotation. */
  readonly centre = new Vec();
  /** What is left of its item's map to the world without position and rotation: its scale. Unset for none. */
  stretch: Affine | undefined = undefined;
  pieces: readonly Piece[] = [];
  /** How far a turn of one radian can move its surface, and the inner radius of its thickest piece. */
  reach = 0;
  thickness = 0;
  readonly joints: Joint[] = [];
  participant: Participant3D | undefined = undefined;
  space: Space | undefined = undefined;
  /** Those that it sleeps with. */
  island: Solid[] | undefined = undefined;
  leader: Solid = this;
  /** For how many seconds it has been slow, and its pace when that began. */
  rest = 0;
  restPace = 0;

  wake(): void {
    this.rest = 0;
    const { island } = this;
    if (!island) return;
    for (const solid of island) {
      solid.island = undefined;
      solid.rest = 0;
      solid.active = solid.admitted;
      solid.body.wakeUp();
    }
  }

  isJoinedTo(other: Solid): boolean {
    const { joints } = this.joints.length < other.joints.length ? this : other;
    for (let i = 0; i < joints.length; i++) if (joints[i]!.parts(this, other)) return true;
    return false;
  }

  /** Its item's position in the world. */
  originInto(out: Vec): Vec {
    const { centre, body } = this;
    const { position } = body;
    if (centre.x === 0 && centre.y === 0 && centre.z === 0) return out.set(position.x, position.y, position.z);
    return out.between(turn(out, body.quaternion, centre), position);
  }
}

/** Puts solids' pieces where their bodies are. */
export class Placer {
  private readonly frame = new Frame();
  private readonly origin = new Vec();
  private readonly rigid = new Affine();
  private readonly whole = new Affine();

  place(solid: Solid): void {
    const { frame, rigid, whole } = this;
    const { pieces, stretch, body } = solid;
    const origin = solid.originInto(this.origin);
    frame.x = origin.x;
    frame.y = origin.y;
    frame.z = origin.z;
    frame.quaternion.x = body.quaternion.x;
    frame.quaternion.y = body.quaternion.y;
    frame.quaternion.z = body.quaternion.z;
    frame.quaternion.w = body.quaternion.w;
    rigid.compose(frame);
    const world = stretch ? whole.copy(stretch).into(rigid) : rigid;
    for (let i = 0; i < pieces.length; i++) pieces[i]!.moveTo(world);
    body.aabbNeedsUpdate = true;
  }
}
