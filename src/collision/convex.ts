import { refuse, type Where } from "../core/checks.js";
import { signedArea, withoutRepeats, type Vector } from "../core/geometry.js";
import type { Overlap } from "./separatingAxis.js";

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

/** The same outline as a hull needs it, or an error if it is flat, dented or crosses itself. */
export function convexOutline(where: Where, name: string, given: readonly Vector[]): Vector[] {
  const points = withoutRepeats(given, true);
  const area = signedArea(points);
  if (area === 0) refuse(where, name, given, "an outline that encloses an area");
  if (area < 0) points.reverse();
  const edges = points.map((from, index) => {
    const to = points[(index + 1) % points.length]!;
    return { x: to.x - from.x, y: to.y - from.y };
  });
  const dented = edges.some((edge, index) => {
    const before = edges.at(index - 1)!;
    const size = (Math.abs(before.x) + Math.abs(before.y)) * (Math.abs(edge.x) + Math.abs(edge.y));
    return before.x * edge.y - before.y * edge.x < -1e-9 * size;
  });
  // A star turns the same way at every corner too, but goes left and right more than once.
  const rightwards = edges.filter((edge) => edge.x !== 0).map((edge) => edge.x > 0);
  const reversals = rightwards.filter((right, index) => right !== rightwards.at(index - 1)).length;
  if (dented || reversals > 2) refuse(where, name, given, "convex", "Give the item several convex colliders.");
  return points;
}
