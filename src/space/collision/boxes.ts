import type { Gap } from "./gap.js";
import { Vec } from "./vec.js";
import type { Volume } from "./volume.js";

/** Edges whose angle has a squared sine below this are parallel, and give no axis. */
const PARALLEL = 1e-14;
/** An axis must be better by this many metres to replace an earlier one, so that faces win over edges. */
const BIAS = 1e-12;

/** The separating axis test of two boxes, which may be sheared: several times as quick as the general search. */
export class BoxPair {
  /** The first box's three axes, and then the second's. */
  private readonly axes = Array.from({ length: 6 }, () => new Vec());
  private readonly halves = new Float64Array(6);
  private readonly apart = new Vec();
  private readonly axis = new Vec();

  /** Sets the normal and `distance`, which is exact where they overlap and else too small. Answers whether it is in the limit. */
  measure(a: Volume, b: Volume, out: Gap): boolean {
    this.read(a, 0);
    this.read(b, 3);
    this.apart.between(a.matrix, b.matrix);
    out.distance = -Infinity;
    for (let i = 0; i < 6; i++) if (!this.tryAxis(i, i % 3 === 2 ? i - 2 : i + 1, out)) return false;
    for (let i = 0; i < 3; i++) for (let j = 3; j < 6; j++) if (!this.tryAxis(i, j, out)) return false;
    return true;
  }

  private read({ matrix: m, form: { half } }: Volume, at: number): void {
    const { axes, halves } = this;
    axes[at]!.set(m.xx, m.xy, m.xz);
    axes[at + 1]!.set(m.yx, m.yy, m.yz);
    axes[at + 2]!.set(m.zx, m.zy, m.zz);
    halves[at] = half.x;
    halves[at + 1] = half.y;
    halves[at + 2] = half.z;
  }

  private tryAxis(i: number, j: number, out: Gap): boolean {
    const { axes, halves, axis } = this;
    const square = axis.cross(axes[i]!, axes[j]!).dot(axis);
    if (square <= PARALLEL * axes[i]!.dot(axes[i]!) * axes[j]!.dot(axes[j]!)) return true;
    const between = axis.normalize().dot(this.apart);
    let distance = Math.abs(between);
    for (let k = 0; k < 6; k++) distance -= Math.abs(axis.dot(axes[k]!)) * halves[k]!;
    if (distance > out.distance + BIAS) {
      out.distance = distance;
      out.normal.copy(axis).scale(between < 0 ? -1 : 1);
    }
    return distance <= out.limit;
  }
}
