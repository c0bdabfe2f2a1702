import { hypot } from "../core/math/index.js";
import { normalize, Orientation, type Quaternion } from "./quaternion.js";
import type { Vector3 } from "./vectors.js";

/** A place, a turn and a stretch: points are scaled, then turned, then moved. */
export class Frame {
  x = 0;
  y = 0;
  z = 0;
  readonly quaternion = new Orientation();
  scaleX = 1;
  scaleY = 1;
  scaleZ = 1;
}

/** A transform of space. `xx, xy, xz` is where it takes the x axis, and so on; `x, y, z` where it takes the origin. */
export class Affine {
  xx = 1;
  xy = 0;
  xz = 0;
  yx = 0;
  yy = 1;
  yz = 0;
  zx = 0;
  zy = 0;
  zz = 1;
  x = 0;
  y = 0;
  z = 0;

  /** Negative for a mirror image, and 0 where space is squashed flat. */
  get determinant(): number {
    const { xx, xy, xz, yx, yy, yz, zx, zy, zz } = this;
    return xx * (yy * zz - yz * zy) + xy * (yz * zx - yx * zz) + xz * (yx * zy - yy * zx);
  }

  /** The sign of that, which as a whole number is never boxed. */
  get handedness(): number {
    const { xx, xy, xz, yx, yy, yz, zx, zy, zz } = this;
    const determinant = xx * (yy * zz - yz * zy) + xy * (yz * zx - yx * zz) + xz * (yx * zy - yy * zx);
    return determinant < 0 ? -1 : determinant === 0 ? 0 : 1;
  }

  copy(other: Readonly<Affine>): this {
    this.xx = other.xx;
    this.xy = other.xy;
    this.xz = other.xz;
    this.yx = other.yx;
    this.yy = other.yy;
    this.yz = other.yz;
    this.zx = other.zx;
    this.zy = other.zy;
    this.zz = other.zz;
    this.x = other.x;
    this.y = other.y;
    this.z = other.z;
    return this;
  }

  /** How far apart the two's axes are, part by part. The origins do not count. */
  differenceFrom(b: Readonly<Affine>): number {
    const { abs } = Math;
    // prettier-ignore
    return abs(this.xx - b.xx) + abs(this.xy - b.xy) + abs(this.xz - b.xz) + abs(this.yx - b.yx) + abs(this.yy - b.yy) + abs(this.yz - b.yz) + abs(this.zx - b.zx) + abs(this.zy - b.zy) + abs(this.zz - b.zz);
  }

  /** From the 16 numbers of a matrix, column by column. */
  read(numbers: ArrayLike<number>): this {
    const column = (at: number): [number, number, number] => [numbers[at]!, numbers[at + 1]!, numbers[at + 2]!];
    [this.xx, this.xy, this.xz] = column(0);
    [this.yx, this.yy, this.yz] = column(4);
    [this.zx, this.zy, this.zz] = column(8);
    [this.x, this.y, this.z] = column(12);
    return this;
  }

  compose(frame: Readonly<Frame>): this {
    const { x, y, z, w } = frame.quaternion;
    const { scaleX, scaleY, scaleZ } = frame;
    this.xx = (1 - 2 * (y * y + z * z)) * scaleX;
    this.xy = 2 * (x * y + w * z) * scaleX;
    this.xz = 2 * (x * z - w * y) * scaleX;
    this.yx = 2 * (x * y - w * z) * scaleY;
    this.yy = (1 - 2 * (x * x + z * z)) * scaleY;
    this.yz = 2 * (y * z + w * x) * scaleY;
    this.zx = 2 * (x * z + w * y) * scaleZ;
    this.zy = 2 * (y * z - w * x) * scaleZ;
    this.zz = (1 - 2 * (x * x + y * y)) * scaleZ;
    this.x = frame.x;
    this.y = frame.y;
    this.z = frame.z;
    return this;
  }

  /** The nearest frame: a shear is lost, and a mirror image becomes a negative `scaleX`. */
  decompose(out: Frame): Frame {
    const { quaternion: q } = out;
    const scaleX = (out.scaleX = hypot(this.xx, this.xy, this.xz) * (this.determinant < 0 ? -1 : 1));
    const scaleY = (out.scaleY = hypot(this.yx, this.yy, this.yz));
    const scaleZ = (out.scaleZ = hypot(this.zx, this.zy, this.zz));
    out.x = this.x;
    out.y = this.y;
    out.z = this.z;
    q.x = q.y = q.z = 0;
    q.w = 1;
    if (scaleX * scaleY * scaleZ === 0) return out;
    const xx = this.xx / scaleX;
    const xy = this.xy / scaleX;
    const xz = this.xz / scaleX;
    const yx = this.yx / scaleY;
    const yy = this.yy / scaleY;
    const yz = this.yz / scaleY;
    const zx = this.zx / scaleZ;
    const zy = this.zy / scaleZ;
    const zz = this.zz / scaleZ;
    // Each is the quaternion times four of one of its parts, chosen not to be near 0.
    if (xx + yy + zz > 0) setParts(q, yz - zy, zx - xz, xy - yx, 1 + xx + yy + zz);
    else if (xx > yy && xx > zz) setParts(q, 1 + xx - yy - zz, xy + yx, zx + xz, yz - zy);
    else if (yy > zz) setParts(q, xy + yx, 1 - xx + yy - zz, yz + zy, zx - xz);
    else setParts(q, zx + xz, yz + zy, 1 - xx - yy + zz, xy - yx);
    normalize(q);
    return out;
  }

  /** Makes this one go on into the space that `outer` leads to. */
  into(outer: Readonly<Affine>): this {
    const { xx, xy, xz, yx, yy, yz, zx, zy, zz, x, y, z } = this;
    this.xx = outer.xx * xx + outer.yx * xy + outer.zx * xz;
    this.xy = outer.xy * xx + outer.yy * xy + outer.zy * xz;
    this.xz = outer.xz * xx + outer.yz * xy + outer.zz * xz;
    this.yx = outer.xx * yx + outer.yx * yy + outer.zx * yz;
    this.yy = outer.xy * yx + outer.yy * yy + outer.zy * yz;
    this.yz = outer.xz * yx + outer.yz * yy + outer.zz * yz;
    this.zx = outer.xx * zx + outer.yx * zy + outer.zx * zz;
    this.zy = outer.xy * zx + outer.yy * zy + outer.zy * zz;
    this.zz = outer.xz * zx + outer.yz * zy + outer.zz * zz;
    this.x = outer.xx * x + outer.yx * y + outer.zx * z + outer.x;
    this.y = outer.xy * x + outer.yy * y + outer.zy * z + outer.y;
    this.z = outer.xz * x + outer.yz * y + outer.zz * z + outer.z;
    return this;
  }

  /** `out` may be `point`. */
  apply<Out extends Vector3>(out: Out, { x, y, z }: Readonly<Vector3>): Out {
    out.x = this.xx * x + this.yx * y + this.zx * z + this.x;
    out.y = this.xy * x + this.yy * y + this.zy * z + this.y;
    out.z = this.xz * x + this.yz * y + this.zz * z + this.z;
    return out;
  }

  /** The point that `apply` takes to `point`; the origin, where space is squashed flat. */
  undo<Out extends Vector3>(out: Out, point: Readonly<Vector3>): Out {
    const { xx, xy, xz, yx, yy, yz, zx, zy, zz } = this;
    const determinant = this.determinant || Infinity;
    const x = point.x - this.x;
    const y = point.y - this.y;
    const z = point.z - this.z;
    out.x = 0 + (x * (yy * zz - yz * zy) + y * (yz * zx - yx * zz) + z * (yx * zy - yy * zx)) / determinant;
    out.y = 0 + (x * (zy * xz - zz * xy) + y * (zz * xx - zx * xz) + z * (zx * xy - zy * xx)) / determinant;
    out.z = 0 + (x * (xy * yz - xz * yy) + y * (xz * yx - xx * yz) + z * (xx * yy - xy * yx)) / determinant;
    return out;
  }
}

function setParts(out: Quaternion, x: number, y: number, z: number, w: number): void {
  out.x = x;
  out.y = y;
  out.z = z;
  out.w = w;
}
