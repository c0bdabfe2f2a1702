import type { Substep } from "../substep.js";
import type { Solid } from "../solid.js";

/** Keeps its error at 0; keeps it at 0 or more; drives its speed; or pulls it towards 0 with a force. */
export type RowKind = "lock" | "limit" | "motor" | "spring";

/** One measure of `b` against `a` that a joint controls, such as an angle or a distance along an axis. */
export class Row {
  /** How the measure grows with b's velocity less a's, and with the spin of each. */
  x = 0;
  y = 0;
  armA = 0;
  armB = 0;
  error = 0;
  /** How much a unit impulse changes its speed. */
  give = 0;
  impulse = 0;
  used = true;
  /** Of a motor: its speed, and how far it may go either way before a limit. */
  speed = 0;
  roomAhead = Infinity;
  roomBehind = Infinity;
  /** Of a motor or a spring. */
  mostForce = Infinity;
  stiffness = 0;
  damping = 0;
  readonly kind: RowKind;

  constructor(kind: RowKind) {
    this.kind = kind;
  }

  /** Measures what `other` does, or with a `sign` of -1 its opposite. */
  copy(other: Row, sign = 1): this {
    this.x = sign * other.x;
    this.y = sign * other.y;
    this.armA = sign * other.armA;
    this.armB = sign * other.armB;
    this.error = sign * other.error;
    return this;
  }

  /**
   * Takes out the part that would disturb a lock. Solved in turn, the rows of a joint then give the exact answer, which
   * keeps a weld stiff and a motor strong however long the lever.
   */
  spare(lock: Row, a: Solid, b: Solid): void {
    if (!(lock.give > 0)) return;
    const shared =
      (a.invMass + b.invMass) * (this.x * lock.x + this.y * lock.y) +
      a.invInertia * this.armA * lock.armA +
      b.invInertia * this.armB * lock.armB;
    const share = shared / lock.give;
    this.x -= share * lock.x;
    this.y -= share * lock.y;
    this.armA -= share * lock.armA;
    this.armB -= share * lock.armB;
    if (this.kind === "lock") this.error -= share * lock.error;
  }

  weigh(a: Solid, b: Solid): void {
    this.give =
      (a.invMass + b.invMass) * (this.x * this.x + this.y * this.y) +
      a.invInertia * this.armA * this.armA +
      b.invInertia * this.armB * this.armB;
  }

  warm(a: Solid, b: Solid): void {
    const { impulse } = this;
    a.vx -= a.invMass * this.x * impulse;
    a.vy -= a.invMass * this.y * impulse;
    a.spin -= a.invInertia * this.armA * impulse;
    b.vx += b.invMass * this.x * impulse;
    b.vy += b.invMass * this.y * impulse;
    b.spin += b.invInertia * this.armB * impulse;
  }

  solve(a: Solid, b: Solid, { seconds, mends, joint, mostPush }: Substep): void {
    const { kind, error, give, impulse: old } = this;
    if (!(give > 0) || (kind === "spring" && !mends)) return;
    const speed = this.x * (b.vx - a.vx) + this.y * (b.vy - a.vy) + this.armB * b.spin - this.armA * a.spin;
    let impulse: number;
    if (kind === "motor") {
      // It stops at a limit, since a strong one would force its way past.
      const { roomAhead, roomBehind } = this;
      const backwards = mends ? joint.rate : 0;
      const most = roomAhead * (roomAhead > 0 ? 1 / seconds : backwards);
      const least = -roomBehind * (roomBehind > 0 ? 1 / seconds : backwards);
      impulse = old + (Math.max(least, Math.min(most, this.speed)) - speed) / give;
    } else if (kind === "spring") {
      // Looking ahead keeps a stiff spring stable, but would drain a soft one.
      const isStiff = this.stiffness * give * seconds * seconds > 0.25;
      const drag = seconds * (this.damping + (isStiff ? seconds * this.stiffness : 0));
      impulse = old - (old + seconds * this.stiffness * error + drag * speed) / (1 + drag * give);
    } else if (kind === "limit" && error > 0) impulse = old - (speed + error / seconds) / give;
    else {
      const mending = mends ? Math.max(-10 * mostPush, Math.min(10 * mostPush, joint.rate * error)) : 0;
      impulse = (old - (speed + mending) / give) / (mends ? 1 + joint.slack : 1);
    }
    const most = this.mostForce * seconds;
    impulse = Math.max(kind === "limit" ? 0 : -most, Math.min(most, impulse));
    this.impulse = impulse - old;
    this.warm(a, b);
    this.impulse = impulse;
  }
}
