import { atan2, radians } from "../../core/math/index.js";
import { Vec } from "../../space/collision/vec.js";
import type { Grip } from "./grip.js";
import type { Row } from "./row.js";

const TURN = 2 * Math.PI;
/** Of three angles, the middle one must stay clear of a right angle, at which the other two turn about one axis. */
const SAFE = /* @__PURE__ */ radians(80);
/** Cosines of the middle angle: below the first the other two cannot be told apart, and below the second they are eased. */
const POLE = 1e-7;
const NEAR_POLE = 0.1;

function nearTo(angle: number, guide: number): number {
  return angle + TURN * Math.round((guide - angle) / TURN);
}

function widthOf({ min, max, isIdle }: Row): number {
  return Math.min(isIdle ? 100 : 200, Math.max(-min, max));
}

/**
 * The three angles of b's frame against a's: a turn about x, then y, then z, each an axis of a's. Unless y is limited to
 * well within a right angle, the narrowest axis takes its place in the middle. While that one is at 0 the angles are
 * the same, and the other two can go all the way round.
 */
export class Angles {
  /** In radians, about x, y and z. Whole turns count. */
  readonly values = new Float64Array(3);
  /** For each: the vector whose dot product with b's spin against a is how fast it grows. */
  readonly rates = [new Vec(), new Vec(), new Vec()] as const;
  /** As of the latest substep. */
  private readonly known = new Float64Array(3);
  /** The axis that is fixed in a, the one between, and the one that is fixed in b. */
  private outer = 2;
  private middle = 1;
  private inner = 0;
  private countsTurns = false;
  private passesPole = false;

  configure(rows: readonly Row[]): void {
    const [x, y, z] = rows.map(widthOf) as [number, number, number];
    const middle = (this.middle = y <= SAFE || (y <= x && y <= z) ? 1 : x <= z ? 0 : 2);
    this.outer = middle === 2 ? 1 : 2;
    this.inner = middle === 0 ? 1 : 0;
    this.countsTurns = rows.some(({ isIdle }) => !isIdle);
    this.passesPole = this.countsTurns && widthOf(rows[middle]!) > Math.PI / 2;
    // One that has gone round while it was free is not wound back.
    rows.forEach(({ min, max }, axis) => {
      const angle = this.known[axis]!;
      const end = Math.min(max, Math.max(min, angle));
      const inside = angle + TURN * (angle > max ? Math.floor((max - angle) / TURN) : Math.ceil((end - angle) / TURN));
      this.known[axis] =
        inside >= min && inside <= max ? inside : nearTo(angle, max - min < TURN ? (min + max) / 2 : end);
    });
  }

  /** With `remembers`, whole turns are counted on from here. */
  measure({ axes: a }: Grip, { axes: b }: Grip, remembers: boolean): void {
    const { outer: i, middle: j, inner: k, values, known, rates } = this;
    const sign = (i + 1) % 3 === j ? 1 : -1;
    const across = a[j]!.dot(b[k]!);
    const along = a[k]!.dot(b[k]!);
    let cosine = Math.sqrt(across * across + along * along);
    values[j] = atan2(sign * a[i]!.dot(b[k]!), cosine);
    if (cosine > POLE) {
      values[i] = atan2(-sign * across, along);
      values[k] = atan2(-sign * a[i]!.dot(b[j]!), a[i]!.dot(b[i]!));
      rates[j]!.copy(a[j]!)
        .scale(along)
        .add(a[k]!, -across)
        .scale(1 / cosine);
    } else {
      values[i] = 0;
      values[k] = atan2(sign * a[j]!.dot(b[i]!), a[j]!.dot(b[j]!));
      rates[j]!.copy(a[j]!);
    }
    if (this.passesPole && this.isOtherNearer()) {
      values[i] += Math.PI;
      values[j] = Math.PI - values[j];
      values[k] += Math.PI;
      rates[j]!.scale(-1);
      cosine = -cosine;
    }
    const share = (cosine < 0 ? -sign : sign) / Math.max(NEAR_POLE, Math.abs(cosine));
    rates[i]!.cross(rates[j]!, b[k]!).scale(share);
    rates[k]!.cross(a[i]!, rates[j]!).scale(share);
    for (let axis = 0; axis < 3; axis++) {
      if (this.countsTurns) values[axis] = nearTo(values[axis]!, known[axis]!);
      if (remembers) known[axis] = values[axis]!;
    }
  }

  /** Two sets of angles give each orientation. */
  private isOtherNearer(): boolean {
    const { values, known, middle } = this;
    let gain = 0;
    for (let axis = 0; axis < 3; axis++) {
      const value = values[axis]!;
      const last = known[axis]!;
      const other = axis === middle ? Math.PI - value : value + Math.PI;
      gain += Math.abs(nearTo(value, last) - last) - Math.abs(nearTo(other, last) - last);
    }
    return gain > 0;
  }
}
