import * as check from "../core/checks.js";
import type { Vector } from "../core/geometry.js";
import { clamp, cos, sin } from "../core/math/index.js";
import type { RigidBody } from "./rigidBody.js";
import type { Solid } from "./solid.js";

/** In radians per second. */
export const MOST_SPIN = 1000;

/** A body's velocity as the game sees it, and what each step's solver gets of it. */
export class Motion {
  /** Its own velocity, while the solid's is another: when it is held, or when its item's moves add to it. */
  private readonly kept = { x: 0, y: 0, spin: 0 };
  private isKept = true;
  /** The vector last given out as `velocity`, with what it then held: changing that changes the velocity. */
  private lent: { readonly vector: Vector; readonly x: number; readonly y: number } | undefined = undefined;
  private readonly body: RigidBody;
  private readonly solid: Solid;

  constructor(body: RigidBody) {
    this.body = body;
    this.solid = body.solid;
  }

  get velocity(): Vector {
    this.takeBack();
    const { solid, kept, showsKept } = this;
    const x = showsKept ? kept.x : solid.vx;
    const y = showsKept ? kept.y : solid.vy;
    if (this.lent?.x !== x || this.lent.y !== y) this.lent = { vector: { x, y }, x, y };
    return this.lent.vector;
  }
  set velocity(value: Vector) {
    const { solid, kept, body } = this;
    const { x, y } = check.vector(body, "velocity", value);
    const { mostSpeed } = body.world.scale;
    this.lent = undefined;
    if (x === (this.isKept ? kept.x : solid.vx) && y === (this.isKept ? kept.y : solid.vy)) return;
    solid.vx = kept.x = clamp(x, -mostSpeed, mostSpeed);
    solid.vy = kept.y = clamp(y, -mostSpeed, mostSpeed);
    solid.wake();
  }

  /** In radians per second. */
  get spin(): number {
    return this.showsKept ? this.kept.spin : this.solid.spin;
  }
  set spin(value: number) {
    const { solid, kept } = this;
    if (value === (this.isKept ? kept.spin : solid.spin)) return;
    solid.spin = kept.spin = clamp(value || 0, -MOST_SPIN, MOST_SPIN);
    solid.wake();
  }

  /** Of a kinematic body. */
  get hasOwnVelocity(): boolean {
    const { kept } = this;
    return kept.x !== 0 || kept.y !== 0 || kept.spin !== 0;
  }

  private get showsKept(): boolean {
    const { solid } = this;
    return this.isKept && !(solid.type === "kinematic" && solid.movedAt === this.body.enclosing.engine.steps);
  }

  /** Heeds what has been done to the vector that it gave out. */
  takeBack(): void {
    const { lent } = this;
    if (!lent || (lent.vector.x === lent.x && lent.vector.y === lent.y)) return;
    this.lent = undefined;
    this.velocity = lent.vector;
  }

  /** For a step in which forces move it. */
  release(): void {
    const { solid, kept } = this;
    const { load } = solid;
    const { settings, world } = this.body;
    const { dt, gravityX, gravityY, mostSpeed } = world.scale;
    if (this.isKept) {
      solid.vx = kept.x;
      solid.vy = kept.y;
      solid.spin = kept.spin;
      this.isKept = false;
    }
    const most = mostSpeed / dt;
    solid.ax = Math.max(-most, Math.min(most, gravityX * settings.gravityScale + load.x * solid.invMass || 0));
    solid.ay = Math.max(-most, Math.min(most, gravityY * settings.gravityScale + load.y * solid.invMass || 0));
    solid.aSpin = Math.max(-MOST_SPIN / dt, Math.min(MOST_SPIN / dt, load.torque * solid.invInertia || 0));
    load.x = load.y = load.torque = 0;
    solid.vx = Math.max(-mostSpeed, Math.min(mostSpeed, solid.vx)) / (1 + dt * settings.damping);
    solid.vy = Math.max(-mostSpeed, Math.min(mostSpeed, solid.vy)) / (1 + dt * settings.damping);
    solid.spin = Math.max(-MOST_SPIN, Math.min(MOST_SPIN, solid.spin)) / (1 + dt * settings.angularDamping);
  }

  /** For a step in which they do not. They are dropped, or they would add up over a pause. */
  hold(): void {
    const { solid, kept } = this;
    if (!this.isKept) {
      kept.x = solid.vx;
      kept.y = solid.vy;
      kept.spin = solid.spin;
    }
    if (solid.type === "static") kept.x = kept.y = kept.spin = 0;
    this.isKept = true;
    solid.load.x = solid.load.y = solid.load.torque = 0;
    solid.vx = solid.vy = solid.spin = solid.ax = solid.ay = solid.aSpin = 0;
  }

  /**
   * After `hold`, for a kinematic body. A move of its item becomes a velocity for this step, so that it carries and
   * pushes what it touches. Answers whether it moves.
   */
  drive(): boolean {
    const { solid, kept, body } = this;
    const { dt } = body.world.scale;
    solid.vx = kept.x;
    solid.vy = kept.y;
    solid.spin = kept.spin;
    if (solid.glides) {
      const { worldX, worldY, worldAngle } = body.pose!;
      solid.vx += (worldX + cos(worldAngle) * solid.centreX - sin(worldAngle) * solid.centreY - solid.x) / dt;
      solid.vy += (worldY + sin(worldAngle) * solid.centreX + cos(worldAngle) * solid.centreY - solid.y) / dt;
      solid.spin += (worldAngle - solid.angle) / dt;
    }
    const moves = solid.vx !== 0 || solid.vy !== 0 || solid.spin !== 0;
    solid.active ||= moves;
    return moves;
  }
}
