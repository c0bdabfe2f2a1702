import type { Vector3 } from "../vectors.js";

type In = Readonly<Vector3>;

/** A vector that is worked on in place, so that geometry makes no garbage. Any argument may be the vector itself. */
export class Vec implements Vector3 {
  // Negative zero makes V8 store doubles from the start.
  x = -0;
  y = -0;
  z = -0;

  get length(): number {
    return Math.sqrt(this.dot(this));
  }

  set(x: number, y: number, z: number): this {
    this.x = x;
    this.y = y;
    this.z = z;
    return this;
  }

  copy(from: In): this {
    return this.set(from.x, from.y, from.z);
  }

  /** Becomes the way from one point to another. */
  between(from: In, to: In): this {
    return this.set(to.x - from.x, to.y - from.y, to.z - from.z);
  }

  add(other: In, times = 1): this {
    return this.set(this.x + other.x * times, this.y + other.y * times, this.z + other.z * times);
  }

  scale(times: number): this {
    return this.set(this.x * times, this.y * times, this.z * times);
  }

  /** Becomes `a` × `b`. */
  cross(a: In, b: In): this {
    return this.set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
  }

  dot(other: In): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  /** Zero stays zero. */
  normalize(): this {
    const { length } = this;
    return length > 0 ? this.set(this.x / length, this.y / length, this.z / length) : this;
  }

  /** A plain copy for users, with no negative zero. */
  plain(sign = 1): Vector3 {
    return { x: 0 + sign * this.x, y: 0 + sign * this.y, z: 0 + sign * this.z };
  }
}
