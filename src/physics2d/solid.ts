import type { Participant } from "../collision/contacts.js";
import type { Vector } from "../core/geometry.js";
import { setSines } from "../core/math/trigonometry.js";
import type { BodyType } from "../physics/presenceBase.js";
import type { Joint } from "./joints/joint.js";
import type { Shape } from "./shape.js";

export const NO_SLOT = -1;

/** A rigid body as the solver sees it, in world units, seconds and radians. It is placed by its centre of mass. */
export class Solid {
  /** Where the solver has its copy, while it is at work. */
  slot = NO_SLOT;
  vx = 0;
  vy = 0;
  spin = 0;
  /** Both 0 unless it is `free`. */
  invMass = 0;
  invInertia = 0;
  /** How far it has come in this step; afterwards, in the step `movedAt`. */
  dx = 0;
  dy = 0;
  dAngle = 0;
  /** The force and torque that the next step is to apply. */
  readonly load = { x: 0, y: 0, torque: 0 };
  /** From gravity and forces, in this step. */
  ax = 0;
  ay = 0;
  aSpin = 0;

  x = 0;
  y = 0;
  angle = 0;
  cos = 1;
  sin = 0;
  /** The centre of mass from the item's position, before rotation. */
  centreX = 0;
  centreY = 0;
  /** The furthest that an outline's corner is from the centre, which bounds what turning can do. */
  reach = 0;
  /** That of its thickest shape. */
  thickness = 0;
  shapes: readonly Shape[] = [];

  type: BodyType = "static";
  /** Whether it has taken part in a step since it came. */
  admitted = false;
  /** Dynamic, and not paused. */
  free = false;
  /** Whether its contacts must be looked at in this step. */
  active = false;
  /** Whether a contact or a joint bears on it in this step. */
  bound = false;
  /** Whether one of this step's contacts is between it and something that is not free, or the other way round. */
  nearsFirm = false;
  movedAt = -1;
  /** Whether a move of its item has given it this step's velocity. */
  glides = false;
  /** None takes that of whatever touches it. */
  friction: number | undefined = 0;
  restitution = 0;
  /** The way that its solid side faces; `true` is against gravity. */
  oneWay: Vector | boolean = false;
  isCharacter = false;
  /** Of a character. It weighs on that solid by a force: as a contact, it would be infinitely heavy. */
  standsOn: Solid | undefined = undefined;
  canSleep = true;
  /** Those that fell asleep with it, itself included. */
  island: Solid[] | undefined = undefined;
  /** Seconds for which it has been all but still, and its speed when that began. */
  rest = 0;
  restSpeed = 0;
  /** Scratch space for finding islands. */
  leader: Solid = this;
  readonly joints: Joint[] = [];
  participant: Participant | undefined = undefined;

  place(x: number, y: number, angle: number): void {
    this.x = x;
    this.y = y;
    this.angle = angle;
    this.settle();
  }

  /** Brings the shapes to where it is. */
  settle(): void {
    const { shapes } = this;
    setSines(this);
    for (let i = 0; i < shapes.length; i++) shapes[i]!.follow();
  }

  wake(): void {
    const { island } = this;
    this.rest = 0;
    for (let i = 0; island && i < island.length; i++) {
      const member = island[i]!;
      member.island = undefined;
      member.rest = 0;
      member.active = true;
    }
  }

  /** Whether a joint keeps it from colliding with `other`. */
  isJoinedTo(other: Solid): boolean {
    const { joints } = this.joints.length < other.joints.length ? this : other;
    for (let i = 0; i < joints.length; i++) if (joints[i]!.parts(this, other)) return true;
    return false;
  }
}
