import type { Paint } from "../core/color.js";
import type { Vector } from "../core/geometry.js";
import type { Matrix } from "../core/matrix.js";
import type { Layer, Pen } from "./pen.js";
import { SEGMENT } from "./shaders.js";

/** A list of points in the drawing buffer's pixels, reused from one path to the next. */
export class PixelPath {
  /** x and y of each point. */
  coordinates = new Float64Array(64);
  count = 0;
  /** Half the width that `stroke` draws with, in pixels. */
  reach = 0.5;
  private readonly pen: Pen;

  constructor(pen: Pen) {
    this.pen = pen;
  }

  maintain(): boolean {
    return false;
  }

  set(points: readonly Vector[], { a, b, c, d, x, y }: Matrix): void {
    this.count = points.length;
    if (this.coordinates.length < 2 * points.length) this.coordinates = new Float64Array(4 * points.length);
    for (let i = 0; i < points.length; i++) {
      const point = points[i]!;
      this.coordinates[2 * i] = a * point.x + c * point.y + x;
      this.coordinates[2 * i + 1] = b * point.x + d * point.y + y;
    }
  }

  /** With round joins and caps. Each segment leaves out what a neighbour drew, so a see-through line has no knots. */
  stroke(closed: boolean, paint: Paint, layer: Layer): void {
    const { pen, coordinates, count } = this;
    const segments = closed && count > 2 ? count : count - 1;
    for (let i = 0; i < segments; i++) {
      const to = (i + 1) % count;
      const before = Math.max(0, i - 1);
      const after = to === 0 ? 1 : to;
      const at = pen.add(SEGMENT, paint, layer);
      const { floats } = pen.batch;
      for (let axis = 0; axis < 2; axis++) {
        floats[at + axis] = coordinates[2 * i + axis]!;
        floats[at + 2 + axis] = coordinates[2 * to + axis]!;
        floats[at + 4 + axis] = coordinates[2 * before + axis]!;
        floats[at + 6 + axis] = coordinates[2 * after + axis]!;
      }
      floats[at + 8] = this.reach;
    }
  }
}
