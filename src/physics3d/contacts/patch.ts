import { Vec } from "../../space/collision/vec.js";

/** What a test of two shapes finds. */
export class Patch {
  /** Set by who asks: a wider gap is of no interest, and a shorter length does not matter. */
  limit = -0;
  slop = -0;
  /** From the first to the second. */
  readonly normal = new Vec();
  /** The least gap along the normal; negative where they overlap. */
  gap = -0;
  /** Whether the normal is that of a face of the first, and of the second. */
  isFlatA = false;
  isFlatB = false;
  count = 0;
  /** Four numbers for each: a point on the first shape's surface, and the gap there. */
  readonly spots: number[] = [0.5];

  add(x: number, y: number, z: number, gap: number): void {
    if (gap > this.limit) return;
    const { spots } = this;
    const at = 4 * this.count++;
    spots[at] = x;
    spots[at + 1] = y;
    spots[at + 2] = z;
    spots[at + 3] = gap;
  }

  /** Keeps at most so many spots, that span as much as they can, and none that all but repeats another. */
  reduce(most: number): void {
    const { spots: s, count } = this;
    if (count < 2) return;
    let best = 0;
    // The deepest; among equals the furthest in a skew direction, so that the choice does not flicker.
    for (let at = 0, score = -Infinity; at < 4 * count; at += 4) {
      const own = 0.0031 * s[at]! + 0.0017 * s[at + 1]! + 0.0023 * s[at + 2]! - s[at + 3]!;
      if (own <= score) continue;
      score = own;
      best = at;
    }
    this.swap(0, best);
    for (this.count = 1; this.count < Math.min(most, count); this.count++) {
      best = this.count === 2 || this.count === 3 ? this.furthestAside(count) : -1;
      if (best < 0) best = this.loneliest(count);
      if (best < 0) return;
      this.swap(4 * this.count, best);
    }
  }

  /** The third and fourth lie furthest to either side of the line through the first two. */
  private furthestAside(total: number): number {
    const { spots: s, count, normal: n } = this;
    const x = n.y * (s[6]! - s[2]!) - n.z * (s[5]! - s[1]!);
    const y = n.z * (s[4]! - s[0]!) - n.x * (s[6]! - s[2]!);
    const z = n.x * (s[5]! - s[1]!) - n.y * (s[4]! - s[0]!);
    const level = x * s[0]! + y * s[1]! + z * s[2]!;
    const sign = x * s[8]! + y * s[9]! + z * s[10]! > level ? -1 : 1;
    let best = -1;
    for (let at = 4 * count, score = (Math.sqrt(x * x + y * y + z * z) * this.slop) / 5; at < 4 * total; at += 4) {
      const aside = x * s[at]! + y * s[at + 1]! + z * s[at + 2]! - level;
      const own = count === 2 ? Math.abs(aside) : sign * aside;
      if (own <= score) continue;
      score = own;
      best = at;
    }
    return best;
  }

  private loneliest(total: number): number {
    const { spots: s, count } = this;
    let best = -1;
    for (let at = 4 * count, score = this.slop * this.slop; at < 4 * total; at += 4) {
      let nearest = Infinity;
      for (let kept = 0; kept < 4 * count; kept += 4) {
        const x = s[at]! - s[kept]!;
        const y = s[at + 1]! - s[kept + 1]!;
        const z = s[at + 2]! - s[kept + 2]!;
        nearest = Math.min(nearest, x * x + y * y + z * z);
      }
      if (nearest <= score) continue;
      score = nearest;
      best = at;
    }
    return best;
  }

  private swap(one: number, other: number): void {
    const { spots } = this;
    for (let k = 0; k < 4; k++) {
      const kept = spots[one + k]!;
      spots[one + k] = spots[other + k]!;
      spots[other + k] = kept;
    }
  }
}
