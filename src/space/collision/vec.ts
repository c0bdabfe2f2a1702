import type { Affine } from "../affine.js";
import type { Vector3 } from "../vectors.js";

type In = Readonly<Vector3>;

/** A vector that is worked on in place, so that geometry makes no garbage. Any argument may be the vector itself. */
export class Vec implements Vector3 {
  // Negative zero makes V8 store doubles from the start.
  x = -0;
  y = -0;
  z = -0;

  get length(): number {
    return Math.sqrt(this.x * this.x + this.y * this.y + this.z * this.z);
  }

  set(x: number, y: number, z: number): this {
    this.x = x;
    this.y = y;
    this.z = z;
    return this;
  }

  // None calls `set`: where V8 does not inline a call, it boxes each number that is passed.
  /** Of an `Affine`, its origin. */
  copy(from: Vec | Readonly<Affine>): this {
    this.x = from.x;
    this.y = from.y;
    this.z = from.z;
    return this;
  }

  /** The same for any other vector. V8 boxes every number in a method that has seen more than four classes. */
  assign(from: In): this {
    this.x = from.x;
    this.y = from.y;
    this.z = from.z;
    return this;
  }

  /** Goes where `matrix` takes it. */
  carry(matrix: Readonly<Affine>): this {
    const { x, y, z } = this;
    this.x = matrix.xx * x + matrix.yx * y + matrix.zx * z + matrix.x;
    this.y = matrix.xy * x + matrix.yy * y + matrix.zy * z + matrix.y;
    this.z = matrix.xz * x + matrix.yz * y + matrix.zz * z + matrix.z;
    return this;
  }

  /** Becomes the way from one point to another. */
  between(from: In, to: In): this {
    this.x = to.x - from.x;
    this.y = to.y - from.y;
    this.z = to.z - from.z;
    return this;
  }

  add(other: In, times = 1): this {
    this.x += other.x * times;
    this.y += other.y * times;
    this.z += other.z * times;
    return this;
  }

  scale(times: number): this {
    this.x *= times;
    this.y *= times;
    this.z *= times;
    return this;
  }

  /** Becomes `a` × `b`. */
  cross({ x, y, z }: In, b: In): this {
    const { x: bx, y: by, z: bz } = b;
    this.x = y * bz - z * by;
    this.y = z * bx - x * bz;
    this.z = x * by - y * bx;
    return this;
  }

  dot(other: In): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  /** Zero stays zero. */
  normalize(): this {
    const length = Math.sqrt(this.x * this.x + this.y * this.y + this.z * this.z) || 1;
    this.x /= length;
    this.y /= length;
    this.z /= length;
    return this;
  }

  /** A plain copy for users, with no negative zero. */
  plain(sign = 1): Vector3 {
    return { x: 0 + sign * this.x, y: 0 + sign * this.y, z: 0 + sign * this.z };
  }
}
