import { Vec } from "../../space/collision/vec.js";
import type { Vector3 } from "../../space/vectors.js";

/** A point on the first shape's surface. */
export class Spot extends Vec {
  /** To the second along the normal; negative where they overlap. */
  gap = -0;
}

/** What a test of two shapes finds. */
export class Patch {
  /** Set by who asks: a wider gap is of no interest, and a shorter length does not matter. */
  limit = -0;
  slop = -0;
  /** From the first to the second. */
  readonly normal = new Vec();
  /** The least gap along the normal. */
  gap = -0;
  /** Whether the normal is that of a face of the first, and of the second. */
  isFlatA = false;
  isFlatB = false;
  count = 0;
  readonly spots: Spot[] = [];
  private readonly one = new Vec();
  private readonly other = new Vec();

  add(point: Readonly<Vector3>, gap: number): void {
    if (gap <= this.limit) (this.spots[this.count++] ??= new Spot()).copy(point).gap = gap;
  }

  /** Keeps at most so many spots, that span as much as they can, and none that all but repeats another. */
  reduce(most: number): void {
    const { spots, count, one, other, normal, slop } = this;
    if (count < 2) return;
    let best = 0;
    // The deepest; among equals the furthest in a skew direction, so that the choice does not flicker.
    for (let i = 0, score = -Infinity; i < count; i++) {
      const { x, y, z, gap } = spots[i]!;
      const own = 0.0031 * x + 0.0017 * y + 0.0023 * z - gap;
      if (own <= score) continue;
      score = own;
      best = i;
    }
    this.swap(0, best);
    for (this.count = 1; this.count < Math.min(most, count); this.count++) {
      const kept = this.count;
      if (kept === 2) other.cross(normal, one.between(spots[0]!, spots[1]!)).normalize();
      // The third and fourth lie furthest to either side of the line through the first two.
      if (kept === 3 && one.between(spots[0]!, spots[2]!).dot(other) > 0) other.scale(-1);
      best = -1;
      for (let i = kept, score = slop / 5; i < count && (kept === 2 || kept === 3); i++) {
        const aside = one.between(spots[0]!, spots[i]!).dot(other);
        const own = kept === 2 ? Math.abs(aside) : aside;
        if (own <= score) continue;
        score = own;
        best = i;
      }
      if (best < 0) best = this.loneliest(count);
      if (best < 0) return;
      this.swap(kept, best);
    }
  }

  private loneliest(total: number): number {
    const { spots, count, one } = this;
    let best = -1;
    for (let i = count, score = this.slop * this.slop; i < total; i++) {
      let nearest = Infinity;
      for (let j = 0; j < count; j++) nearest = Math.min(nearest, one.between(spots[j]!, spots[i]!).dot(one));
      if (nearest <= score) continue;
      score = nearest;
      best = i;
    }
    return best;
  }

  private swap(i: number, j: number): void {
    const { spots } = this;
    const spot = spots[i]!;
    spots[i] = spots[j]!;
    spots[j] = spot;
  }
}
