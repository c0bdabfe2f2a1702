import { Body, Mat3 } from "cannon-es";
import { Vec } from "../../space/collision/vec.js";
import { turn } from "../../space/quaternion.js";
import type { Vector3 } from "../../space/vectors.js";
import type { Solid } from "../solid.js";

/** `out` may be `vector`. */
export function transform<Out extends Vector3>(out: Out, { elements: e }: Mat3, { x, y, z }: Readonly<Vector3>): Out {
  out.x = e[0]! * x + e[1]! * y + e[2]! * z;
  out.y = e[3]! * x + e[4]! * y + e[5]! * z;
  out.z = e[6]! * x + e[7]! * y + e[8]! * z;
  return out;
}

function invertSymmetric({ elements: out }: Mat3, { elements: e }: Mat3, scale: number): void {
  const [xx, xy, xz, , yy, yz, , , zz] = e as [number, number, number, number, number, number, number, number, number];
  const share = scale / (xx * (yy * zz - yz * yz) + xy * (xz * yz - xy * zz) + xz * (xy * yz - xz * yy));
  out[0] = share * (yy * zz - yz * yz);
  out[4] = share * (xx * zz - xz * xz);
  out[8] = share * (xx * yy - xy * xy);
  out[1] = out[3] = share * (xz * yz - xy * zz);
  out[2] = out[6] = share * (xy * yz - xz * yy);
  out[5] = out[7] = share * (xy * xz - xx * yz);
}

/** cannon calls these by name, so the build must not shorten them. */
interface BodyHooks {
  updateMassProperties(): void;
  updateInertiaWorld(force?: boolean): void;
  integrate(dt: number): void;
}

/** A cannon body with a whole inertia tensor, which makes the move that the substeps have found. */
export class SolidBody extends Body implements BodyHooks {
  readonly solid: Solid;
  /** Its inertia in its own axes, for a mass of 1. */
  gyration: Mat3 | undefined;
  /** Whether its inertia is the same about every axis. */
  isEven = true;
  /** Of its inertia, in its own axes. */
  readonly inverse = new Mat3();
  private readonly column = new Vec();

  constructor(solid: Solid) {
    super({ linearDamping: 0, angularDamping: 0 });
    this.solid = solid;
  }

  get isMoving(): boolean {
    return !this.velocity.isZero() || !this.angularVelocity.isZero();
  }

  /** Of one that was put to sleep: whether the game has since done anything to it through cannon. */
  get isRoused(): boolean {
    return this.sleepState !== Body.SLEEPING || this.isMoving || !this.force.isZero() || !this.torque.isZero();
  }

  /** cannon's interpolated pose is otherwise unused, and keeps where it was last put. */
  rememberPose(): void {
    this.interpolatedPosition.copy(this.position);
    this.interpolatedQuaternion.copy(this.quaternion);
  }

  /** Whether the game has moved it since then. A pose that is not one is taken back. */
  wasMoved(): boolean {
    const { position: p, quaternion: q, interpolatedPosition: was, interpolatedQuaternion: lay } = this;
    const stands = p.x === was.x && p.y === was.y && p.z === was.z;
    if (stands && q.x === lay.x && q.y === lay.y && q.z === lay.z && q.w === lay.w) return false;
    const size = q.x * q.x + q.y * q.y + q.z * q.z + q.w * q.w;
    if (!Number.isFinite(p.lengthSquared())) p.copy(was);
    if (size > 0 && size < Infinity) q.normalize();
    else q.copy(lay);
    return true;
  }

  override updateMassProperties(): void {
    // cannon's constructor calls this too.
    if (!this.gyration) return;
    const { gyration, inverse, mass } = this;
    const { elements: e } = gyration;
    const unevenness =
      Math.abs(e[0]! - e[4]!) + Math.abs(e[0]! - e[8]!) + Math.abs(e[1]!) + Math.abs(e[2]!) + Math.abs(e[5]!);
    this.isEven = unevenness < 1e-12 * e[0]!;
    this.invMass = this.type === Body.DYNAMIC && mass > 0 ? 1 / mass : 0;
    invertSymmetric(inverse, gyration, this.fixedRotation ? 0 : this.invMass);
    this.inertia.set(mass * e[0]!, mass * e[4]!, mass * e[8]!);
    inverse.getTrace(this.invInertia);
    this.invInertiaWorld.copy(inverse);
    this.updateInertiaWorld();
  }

  override updateInertiaWorld(): void {
    if (this.isEven) return;
    const { column, quaternion, inverse } = this;
    const { elements } = this.invInertiaWorld;
    for (let axis = 0; axis < 3; axis++) {
      turn(column, quaternion, column.set(axis === 0 ? 1 : 0, axis === 1 ? 1 : 0, axis === 2 ? 1 : 0), -1);
      turn(column, quaternion, transform(column, inverse, column));
      elements[axis] = column.x;
      elements[axis + 3] = column.y;
      elements[axis + 6] = column.z;
    }
  }

  override integrate(dt: number): void {
    const { solid, position, force, torque, velocity, angularVelocity, invMass } = this;
    if (!solid.owesMove) return;
    solid.owesMove = false;
    this.previousPosition.copy(position);
    position.x += solid.move.x;
    position.y += solid.move.y;
    position.z += solid.move.z;
    if (!solid.free) return;
    this.updateInertiaWorld();
    // The solver has used up the step's forces. These are from listeners of cannon's `preStep`.
    if (!force.isZero()) velocity.addScaledVector(dt * invMass, force, velocity);
    if (!torque.isZero())
      angularVelocity.addScaledVector(dt, transform(torque, this.invInertiaWorld, torque), angularVelocity);
  }
}
