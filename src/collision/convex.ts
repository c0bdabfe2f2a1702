import type { Matrix } from "../core/matrix.js";
import type { LocalShape } from "./localShapes.js";
import type { Overlap } from "./separatingAxis.js";

/** A circle that is scaled unevenly is an ellipse, which collides as a polygon with this many sides. */
const ELLIPSE_SIDES = 32;
const ELLIPSE_COSINE = 0.9807852804032304;
const ELLIPSE_SINE = 0.19509032201612825;

/** A circle or a convex polygon, of either winding, in the world. */
export class Hull {
  /** x and y of each vertex; for a circle, of its centre alone. */
  vertices = new Float64Array(2);
  radius = 0;
  minX = 0;
  minY = 0;
  maxX = 0;
  maxY = 0;
  /** Set on a hull that stands for many shapes, such as a map's, and has only bounds: it does the test itself. */
  compound: ((a: Hull, b: Hull, out: Overlap) => boolean) | undefined = undefined;

  resize(count: number): Float64Array {
    if (this.vertices.length !== 2 * count) this.vertices = new Float64Array(2 * count);
    return this.vertices;
  }

  /** Becomes `shape` as `world` places it. */
  place({ points, radius }: LocalShape, world: Matrix): this {
    const { a, b, c, d } = world;
    const squaredScale = a * a + b * b;
    const isEven = Math.abs(squaredScale - c * c - d * d) + Math.abs(a * c + b * d) <= 1e-9 * squaredScale;
    const isEllipse = radius > 0 && !isEven;
    const count = isEllipse ? ELLIPSE_SIDES : points.length;
    const vertices = this.resize(count);
    let spokeX = isEllipse ? radius : 0;
    let spokeY = 0;
    for (let i = 0; i < count; i++) {
      const point = points[isEllipse ? 0 : i]!;
      const x = point.x + spokeX;
      const y = point.y + spokeY;
      vertices[2 * i] = a * x + c * y + world.x;
      vertices[2 * i + 1] = b * x + d * y + world.y;
      const turnedX = spokeX * ELLIPSE_COSINE - spokeY * ELLIPSE_SINE;
      spokeY = spokeX * ELLIPSE_SINE + spokeY * ELLIPSE_COSINE;
      spokeX = turnedX;
    }
    this.radius = isEllipse ? 0 : radius * Math.sqrt(squaredScale);
    this.updateBounds();
    return this;
  }

  /** Writes the least corner of its bounds, and then the greatest. */
  boundsInto(box: Float64Array, at = 0): Float64Array {
    box[at] = this.minX;
    box[at + 1] = this.minY;
    box[at + 2] = this.maxX;
    box[at + 3] = this.maxY;
    return box;
  }

  /** Call after changing the vertices or the radius. */
  updateBounds(): void {
    const { vertices, radius } = this;
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let i = 0; i < vertices.length; i += 2) {
      minX = Math.min(minX, vertices[i]!);
      maxX = Math.max(maxX, vertices[i]!);
      minY = Math.min(minY, vertices[i + 1]!);
      maxY = Math.max(maxY, vertices[i + 1]!);
    }
    this.minX = minX - radius;
    this.minY = minY - radius;
    this.maxX = maxX + radius;
    this.maxY = maxY + radius;
  }
}
