import { clamp } from "../../core/math/index.js";
import type { Vec } from "../../space/collision/vec.js";
import { INVERSE_INERTIA, INVERSE_MASS, MEND } from "../solver/motions.js";
import type { Substep } from "../solver/substep.js";
import type { AxisRange } from "./types.js";

const CORRECTION = 0.25;
/** How far a hard stop gives under load. Without a little, a loop of joints has no one answer. */
const SLACK = 1e-5;
/** In metres, or radians, per second: the fastest that an error is mended, and the slowest blow that bounces. */
const MOST_MENDING = 30;
const SLOWEST_BOUNCE = 0.1;
/** In metres or radians: an overshoot that is left, so that a limit under load stays closed. */
const LEEWAY = 1e-4;

/** One axis of a joint: a measure of b against a, and the limits, motor and spring that act on it. */
export class Row {
  /** How the measure grows with a's velocity and spin, and then with b's. */
  readonly rate = new Float64Array(12);
  /** What a unit impulse does to those twelve, and to the measure's speed. */
  private readonly response = new Float64Array(12);
  give = -0;
  value = -0;
  min = -0;
  max = -0;
  /** A hard stop at one value, which the joint's other rows are kept from disturbing. */
  isLock = true;
  /** Whether nothing acts on it. */
  isIdle = false;
  motorSpeed = -0;
  /** 0 without a motor. */
  motorForce = -0;
  private stiffness = -0;
  private drag = -0;
  private softness = -0;
  private damping = -0;
  private rebound = -0;
  private correction = -0;
  private limitForce = -0;
  /** The share of an overshoot that is mended per second, and how far the stop gives. */
  private mending = -0;
  private slack = -0;
  /** Of the latest substep. */
  private stopImpulse = -0;
  private motorImpulse = -0;
  private springImpulse = -0;
  private mendImpulse = -0;
  /** What `push` gives, and what `readSpeed` finds: as an argument or a result, V8 would box each. */
  private change = -0;
  private speed = -0;
  private motions: Float64Array = this.rate;
  private slotA = 0;
  private slotB = 0;

  get impulse(): number {
    return this.stopImpulse + this.motorImpulse + this.springImpulse;
  }

  /** Whether its motor has somewhere to go. */
  get isDriven(): boolean {
    const { motorSpeed, value } = this;
    return (
      this.motorForce > 0 && (motorSpeed > 0 ? value < this.max - 1e-3 : motorSpeed < 0 && value > this.min + 1e-3)
    );
  }

  /** `unit` is the range's in metres or radians, and `fastest` caps its motor's speed. */
  configure(range: AxisRange, unit: number, fastest: number): void {
    const { min = -Infinity, max = Infinity, motor, spring, softness = 0, maxLimitForce = Infinity } = range;
    const wasLock = this.isLock;
    this.min = min * unit;
    this.max = max * unit;
    this.softness = softness;
    this.damping = range.damping ?? 1;
    this.rebound = min < max ? (range.bounce ?? 0) : 0;
    this.correction = range.correction ?? CORRECTION;
    this.limitForce = maxLimitForce;
    this.isLock = min === max && softness === 0 && maxLimitForce === Infinity;
    this.isIdle = min === -Infinity && max === Infinity && !motor && !spring;
    this.motorSpeed = clamp((motor?.speed ?? 0) * unit, -fastest, fastest);
    this.motorForce = motor && min < max ? (motor.maxForce ?? this.motorForce) : 0;
    this.stiffness = this.isLock ? 0 : (spring?.stiffness ?? 0) / unit;
    this.drag = this.isLock ? 0 : (spring?.damping ?? 0) / unit;
    if (this.isIdle || wasLock !== this.isLock) this.stopImpulse = 0;
    if (this.motorForce === 0) this.motorImpulse = 0;
    this.springImpulse = 0;
  }

  begin(motions: Float64Array, slotA: number, slotB: number, { seconds }: Substep): void {
    this.motions = motions;
    this.slotA = slotA;
    this.slotB = slotB;
    this.mending = this.correction / seconds;
    this.slack = SLACK;
    if (this.softness === 0) return;
    const turn = (2 * Math.PI) / Math.max(this.softness, 1e-9);
    const scale = 2 * this.damping + seconds * turn;
    this.mending = Math.min(this.mending, turn / scale);
    this.slack += 1 / (seconds * turn * scale);
  }

  /** Sets one triple of `rate`. */
  aim(at: number, { x, y, z }: Vec, sign: number): void {
    this.rate[at] = sign * x;
    this.rate[at + 1] = sign * y;
    this.rate[at + 2] = sign * z;
  }

  /**
   * Takes out the part that would disturb the first `count` of the locks. Solved in turn, the rows of a joint then give
   * the exact answer, which keeps a weld stiff and a motor strong however long the lever.
   */
  weigh(locks: readonly Row[], count: number): void {
    const { rate, response } = this;
    let spared = 0;
    for (let i = 0; i < count; i++) {
      const lock = locks[i]!;
      if (lock.give === 0) continue;
      let shared = 0;
      for (let k = 0; k < 12; k++) shared += rate[k]! * lock.response[k]!;
      const share = shared / lock.give;
      for (let k = 0; k < 12; k++) rate[k]! -= share * lock.rate[k]!;
      if (this.isLock) this.value -= share * (lock.value - lock.min);
      spared += share * shared;
    }
    this.respond(0, this.slotA);
    this.respond(6, this.slotB);
    let give = 0;
    for (let k = 0; k < 12; k++) give += rate[k]! * response[k]!;
    // What the locks leave of it may be no more than rounding.
    this.give = give > 1e-12 * spared ? give : 0;
    if (this.give === 0) this.stopImpulse = this.motorImpulse = this.springImpulse = 0;
  }

  /** Applies the impulse `change`. `from` is where in each slot the velocity is. */
  private push(from: number): void {
    const { motions, response, change: impulse } = this;
    const a = this.slotA + from;
    const b = this.slotB + from;
    for (let k = 0; k < 6; k++) {
      motions[a + k]! += response[k]! * impulse;
      motions[b + k]! += response[6 + k]! * impulse;
    }
  }

  /** Applies the impulse of the last substep again, which is most of the answer. */
  warm(): void {
    this.mendImpulse = 0;
    this.change = this.impulse;
    this.push(0);
  }

  /** Turns back what would strike a limit in this substep, and gives the impulse. */
  bounce({ seconds }: Substep): number {
    if (this.rebound === 0 || this.give === 0) return 0;
    const { value } = this;
    const speed = this.readSpeed(0).speed;
    const strikes = speed > 0 ? value + speed * seconds >= this.max : value + speed * seconds <= this.min;
    if (!strikes || Math.abs(speed) < SLOWEST_BOUNCE) return 0;
    const impulse = (-(1 + this.rebound) * speed) / this.give;
    this.change = impulse;
    this.push(0);
    return impulse;
  }

  solve({ seconds, mends }: Substep): void {
    const { give, value, min, max, impulse: before } = this;
    if (give === 0) return;
    let speed = this.readSpeed(0).speed;
    const isSoft = this.softness > 0;
    const mending = isSoft ? this.mending : 0;
    // A gap may close, and no more; a soft stop pushes an overshoot back.
    const least = value > min ? (min - value) / seconds : Math.min(MOST_MENDING, (min - value) * mending);
    const most = value < max ? (max - value) / seconds : Math.max(-MOST_MENDING, (max - value) * mending);
    if (mends && this.stiffness + this.drag > 0) {
      // Looking ahead keeps a stiff spring stable, but would drain a soft one.
      const isStiff = this.stiffness * give * seconds * seconds > 0.25;
      const drag = seconds * (this.drag + (isStiff ? seconds * this.stiffness : 0));
      const change = -(this.springImpulse + seconds * this.stiffness * value + drag * speed) / (1 + drag * give);
      this.springImpulse += change;
      speed += change * give;
    }
    if (this.motorForce > 0) {
      // It stops at a limit, since a strong one would force its way past.
      const strongest = this.motorForce * seconds;
      const old = this.motorImpulse;
      this.motorImpulse = clamp(old + (clamp(this.motorSpeed, least, most) - speed) / give, -strongest, strongest);
      speed += (this.motorImpulse - old) * give;
    }
    const isOut = value <= min || value >= max;
    if (mends || !isSoft) {
      const unstopped = speed - this.stopImpulse * give;
      const strongest = this.limitForce * seconds;
      // After the move an open gap is left alone, or an axis that is about to bounce would be slowed.
      const waits = !mends && !isOut && this.stopImpulse === 0;
      const wanted =
        min === max
          ? value > min
            ? most
            : least
          : waits || (isSoft && !isOut)
            ? unstopped
            : clamp(unstopped, least, most);
      this.stopImpulse = clamp(
        (wanted - unstopped) / give / (mends && isOut ? 1 + this.slack : 1),
        -strongest,
        strongest,
      );
    }
    this.change = this.impulse - before;
    this.push(0);
  }

  /**
   * Takes a hard stop's overshoot back. Were this done with the velocity, the next substep would start from it, and a
   * long beam or chain would shake itself apart.
   */
  mend({ seconds }: Substep): void {
    const { give, value, min, max, mendImpulse: old } = this;
    if (give === 0 || this.softness > 0 || Math.abs(this.stopImpulse) >= this.limitForce * seconds) return;
    const over = value - clamp(value, min, max);
    if (min < max && over === 0) return;
    const leeway = min < max ? LEEWAY : 0;
    const wanted = clamp((clamp(over, -leeway, leeway) - over) * this.mending, -MOST_MENDING, MOST_MENDING);
    const next = old + (wanted - this.readSpeed(MEND).speed) / give;
    this.mendImpulse = min < max && next * over > 0 ? 0 : next;
    this.change = this.mendImpulse - old;
    this.push(MEND);
  }

  private readSpeed(from: number): this {
    const { motions, rate } = this;
    const a = this.slotA + from;
    const b = this.slotB + from;
    let speed = 0;
    for (let k = 0; k < 6; k++) speed += rate[k]! * motions[a + k]! + rate[6 + k]! * motions[b + k]!;
    this.speed = speed;
    return this;
  }

  private respond(at: number, slot: number): void {
    const { motions: m, rate, response } = this;
    const i = slot + INVERSE_INERTIA;
    const x = rate[at + 3]!;
    const y = rate[at + 4]!;
    const z = rate[at + 5]!;
    for (let k = at; k < at + 3; k++) response[k] = rate[k]! * m[slot + INVERSE_MASS]!;
    response[at + 3] = m[i]! * x + m[i + 1]! * y + m[i + 2]! * z;
    response[at + 4] = m[i + 1]! * x + m[i + 3]! * y + m[i + 4]! * z;
    response[at + 5] = m[i + 2]! * x + m[i + 4]! * y + m[i + 5]! * z;
  }
}
