import { Body, type Vec3 } from "cannon-es";
import { atan2, clamp } from "../core/math/index.js";
import type { Frame } from "../space/affine.js";
import { Vec } from "../space/collision/vec.js";
import { multiply, Orientation, turn } from "../space/quaternion.js";
import type { Vector3 } from "../space/vectors.js";
import { setQuaternion } from "./itemPose.js";
import { transform } from "./native/body.js";
import type { Solid } from "./solid.js";
import { MOST_SPEED, MOST_SPIN } from "./solver/motions.js";

/** Scales a vector, and shortens it to `most`. A part that is no number, as a cannon body's may be made, becomes 0. */
export function cap(vector: Vector3, most: number, scale = 1): void {
  let { x, y, z } = vector;
  const isWithin = x * x + y * y + z * z <= most * most;
  if (isWithin && scale === 1) return;
  if (!isWithin) {
    x = clamp(x || 0, -1e100, 1e100);
    y = clamp(y || 0, -1e100, 1e100);
    z = clamp(z || 0, -1e100, 1e100);
    scale *= Math.min(1, most / Math.sqrt(x * x + y * y + z * z));
  }
  vector.x = x * scale;
  vector.y = y * scale;
  vector.z = z * scale;
}

/** Gets solids' velocities and accelerations ready for a step. */
export class Motion {
  private readonly spin = new Vec();
  private readonly momentum = new Vec();
  private readonly change = new Vec();
  private readonly turn = new Orientation();

  /** For a step in which forces move it. */
  release(solid: Solid, gravity: Readonly<Vector3>, dt: number): void {
    const { body, acceleration, spinUp, gravityScale } = solid;
    const { force, torque, invMass, velocity, angularVelocity } = body;
    acceleration.x = force.x * invMass + gravity.x * gravityScale;
    acceleration.y = force.y * invMass + gravity.y * gravityScale;
    acceleration.z = force.z * invMass + gravity.z * gravityScale;
    if (torque.isZero()) spinUp.x = spinUp.y = spinUp.z = 0;
    else cap(transform(spinUp, body.invInertiaWorld, torque), MOST_SPIN / dt);
    cap(acceleration, MOST_SPEED / dt);

    cap(velocity, MOST_SPEED, 1 / (1 + dt * solid.damping));
    cap(angularVelocity, MOST_SPIN, 1 / (1 + dt * solid.angularDamping));
    // Once a step is too coarse beside a joint, which would turn the error into drag.
    if (!body.isEven && !body.fixedRotation && solid.joints.length === 0) this.tumble(solid, dt);
  }

  /** For a step in which they do not. They are dropped, or they would add up over a pause. */
  hold({ body, acceleration, spinUp }: Solid): void {
    acceleration.set(0, 0, 0);
    spinUp.set(0, 0, 0);
    body.force.setZero();
    body.torque.setZero();
    cap(body.velocity, body.type === Body.STATIC ? 0 : MOST_SPEED);
    cap(body.angularVelocity, body.type === Body.STATIC ? 0 : MOST_SPIN);
  }

  /** Gives it the whole step's acceleration at once, as cannon's own equations expect. */
  kick(solid: Solid, dt: number): void {
    const { body, acceleration, spinUp } = solid;
    if (!solid.free) return;
    if (solid.island) solid.wake();
    body.velocity.addScaledVector(dt, acceleration as Vector3 as Vec3, body.velocity);
    body.angularVelocity.addScaledVector(dt, spinUp as Vector3 as Vec3, body.angularVelocity);
    acceleration.set(0, 0, 0);
    spinUp.set(0, 0, 0);
  }

  /** Gives a kinematic solid the drift that takes it to its item's pose in one step, so that it carries and pushes. */
  glide({ body, centre, drift, driftSpin }: Solid, goal: Readonly<Frame>, dt: number): void {
    turn(drift, goal.quaternion, centre)
      .add(goal)
      .add(body.position, -1)
      .scale(1 / dt);
    const between = multiply(this.turn, goal.quaternion, setQuaternion(this.turn, body.quaternion, -1));
    const sine = driftSpin.assign(between).length;
    const angle = 2 * atan2(sine, Math.abs(between.w));
    driftSpin.scale(sine > 1e-15 ? (between.w < 0 ? -angle : angle) / sine / dt : 0);
  }

  /**
   * Euler's equations, which cannon leaves out: as an uneven body turns, its spin must change for its momentum to stay.
   * The result is scaled to the energy that it had, so that no error can feed it.
   */
  private tumble({ body }: Solid, dt: number): void {
    const { spin, momentum, change } = this;
    const { quaternion, angularVelocity, mass } = body;
    const gyration = body.gyration!;
    const pace = spin.assign(angularVelocity).length * dt;
    if (pace < 1e-4) return;
    const energy = transform(momentum, gyration, turn(spin, quaternion, spin, -1)).dot(spin);
    const parts = Math.min(32, Math.ceil(pace / 0.02));
    for (let part = 0; part < parts; part++) {
      change.cross(transform(momentum, gyration, spin), spin);
      spin.add(transform(change, body.inverse, change), (mass * dt) / parts);
      spin.scale(Math.sqrt(energy / transform(momentum, gyration, spin).dot(spin)));
    }
    turn(angularVelocity, quaternion, spin);
  }
}
