// Outlines as convex pieces. Nothing here knows of colliders, so bodies and rays can use the same shapes.
import earcut from "earcut";
import { convexPieces as cutOutline } from "../collision/outlines.js";
import { boundsOf, signedArea, withoutRepeats, type Box, type Vector } from "../core/geometry.js";
import { sineOfDegrees } from "../core/math/kernels.js";
import type { Matrix } from "../core/matrix.js";

/** A convex polygon of either winding; with two points, a line; with one point and a radius, a circle. */
export interface Shape {
  readonly points: readonly Vector[];
  readonly radius: number;
}

const ROUND_SIDES = 24;
/** A tangled outline takes time by the cube of this. */
const MOST_CUT_POINTS = 2000;

/** A box whose corners are quarters of an ellipse with these radii. */
export function roundedOutline({ x, y, width, height }: Box, radiusX: number, radiusY: number): Vector[] {
  const perQuarter = ROUND_SIDES / 4;
  const points = [0, 1, 2, 3].flatMap((quarter) =>
    Array.from({ length: perQuarter + 1 }, (_, step) => {
      const angle = 90 * (quarter + step / perQuarter);
      return {
        x: x + (quarter === 0 || quarter === 3 ? width - radiusX : radiusX) + radiusX * sineOfDegrees(angle, 1),
        y: y + (quarter < 2 ? height - radiusY : radiusY) + radiusY * sineOfDegrees(angle, 0),
      };
    }),
  );
  return withoutRepeats(points, true);
}

export function linesOf(given: readonly Vector[]): Shape[] {
  const points = withoutRepeats(given, false);
  return points.slice(1).map((to, index) => ({ points: [points[index]!, to], radius: 0 }));
}

/**
 * Editors allow any outline. One that crosses itself becomes triangles; one that encloses nothing, or has too many
 * points to be cut, becomes lines.
 */
export function convexPieces(outline: readonly Vector[]): Shape[] {
  try {
    return cutOutline("", "", outline).map((points) => ({ points, radius: 0 }));
  } catch {
    if (outline.length > MOST_CUT_POINTS) return linesOf([...outline, outline[0]!]);
    const corners = earcut(outline.flatMap(({ x, y }) => [x, y]));
    const triangles = Array.from({ length: corners.length / 3 }, (_, index) => ({
      points: corners.slice(3 * index, 3 * index + 3).map((corner) => outline[corner]!),
      radius: 0,
    })).filter(({ points }) => signedArea(points) !== 0);
    return triangles.length > 0 ? triangles : linesOf(outline);
  }
}

export function boxOfShape({ points, radius }: Shape): Box {
  const { x, y, width, height } = boundsOf(points);
  return { x: x - radius, y: y - radius, width: width + 2 * radius, height: height + 2 * radius };
}

/** A circle that is stretched becomes a polygon. */
export function transformShape(shape: Shape, matrix: Matrix): Shape {
  const { a, b, c, d } = matrix;
  const squaredScale = a * a + b * b;
  const even = Math.abs(squaredScale - c * c - d * d) + Math.abs(a * c + b * d) <= 1e-9 * squaredScale;
  const { radius } = shape;
  const points = radius > 0 && !even ? roundedOutline(boxOfShape(shape), radius, radius) : shape.points;
  return { points: points.map((point) => matrix.apply(point)), radius: even ? radius * Math.sqrt(squaredScale) : 0 };
}

/** Covers the marked cells of a `width`-wide grid with few rectangles, widest first. It clears the marks. */
export function mergeCells(marks: Uint8Array, width: number): Box[] {
  const boxes: Box[] = [];
  for (let at = marks.indexOf(1); at >= 0; at = marks.indexOf(1, at)) {
    const x = at % width;
    let across = 1;
    while (x + across < width && marks[at + across]) across++;
    let down = 0;
    for (let row = at; row < marks.length && !marks.subarray(row, row + across).includes(0); row += width, down++) {
      marks.fill(0, row, row + across);
    }
    boxes.push({ x, y: (at - x) / width, width: across, height: down });
  }
  return boxes;
}
