import type { Box, Vector } from "./geometry.js";

/** A 2D affine map: x' = a·x + c·y + x, y' = b·x + d·y + y. Its methods work in place, so as to make no garbage. */
export class Matrix {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  x = 0;
  y = 0;

  set(a: number, b: number, c: number, d: number, x: number, y: number): this {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.x = x;
    this.y = y;
    return this;
  }

  copy(other: Matrix): this {
    return this.set(other.a, other.b, other.c, other.d, other.x, other.y);
  }

  equals(other: Matrix): boolean {
    return (
      this.x === other.x &&
      this.y === other.y &&
      this.a === other.a &&
      this.b === other.b &&
      this.c === other.c &&
      this.d === other.d
    );
  }

  /** Makes this map be followed by `outer`. */
  into(outer: Matrix): this {
    const { a, b, c, d, x, y } = this;
    this.a = outer.a * a + outer.c * b;
    this.b = outer.b * a + outer.d * b;
    this.c = outer.a * c + outer.c * d;
    this.d = outer.b * c + outer.d * d;
    this.x = outer.a * x + outer.c * y + outer.x;
    this.y = outer.b * x + outer.d * y + outer.y;
    return this;
  }

  get determinant(): number {
    return this.a * this.d - this.b * this.c;
  }

  apply({ x, y }: Vector): Vector {
    return { x: this.a * x + this.c * y + this.x, y: this.b * x + this.d * y + this.y };
  }

  /** Makes this map its own inverse. Its determinant must not be 0. */
  invert(): this {
    const { a, b, c, d, x, y } = this;
    const k = 1 / this.determinant;
    return this.set(d * k, -b * k, -c * k, a * k, (c * y - d * x) * k, (b * x - a * y) * k);
  }

  /** Replaces `box` by the upright box around its image. */
  enclose(box: Box): Box {
    const { a, b, c, d } = this;
    const { x, y, width, height } = box;
    box.x = a * x + c * y + this.x + Math.min(0, a * width) + Math.min(0, c * height);
    box.y = b * x + d * y + this.y + Math.min(0, b * width) + Math.min(0, d * height);
    box.width = Math.abs(a * width) + Math.abs(c * height);
    box.height = Math.abs(b * width) + Math.abs(d * height);
    return box;
  }

  /** The point that maps to `point`. A map of scale 0 has none, and gives the origin. */
  undo(point: Vector): Vector {
    const determinant = this.determinant;
    if (determinant === 0) return { x: 0, y: 0 };
    const x = point.x - this.x;
    const y = point.y - this.y;
    // Adding 0 turns -0 into 0, which tests would otherwise tell apart.
    return { x: (this.d * x - this.c * y) / determinant + 0, y: (this.a * y - this.b * x) / determinant + 0 };
  }
}
