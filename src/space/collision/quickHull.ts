import { Vec } from "./vec.js";

/** In cells of the grid: a point that is no further than this from a plane lies in it. */
export const FLATNESS = 3;

/** Its corners go anticlockwise, as seen from outside. */
export class Triangle {
  readonly corners: readonly [number, number, number];
  /** Outwards, and twice as long as the triangle is large. */
  readonly normal: Vec;
  readonly size: number;
  /** Each lies across the edge from that corner to the next. */
  readonly neighbours: Triangle[] = [];
  /** The points that are still to be taken in, and lie above it. */
  readonly above: number[] = [];
  buried = false;
  private readonly offset: number;

  constructor(points: readonly Vec[], a: number, b: number, c: number) {
    this.corners = [a, b, c];
    this.normal = new Vec().between(points[a]!, points[b]!);
    this.normal.cross(this.normal, new Vec().between(points[a]!, points[c]!));
    this.size = this.normal.length;
    this.offset = this.normal.dot(points[a]!);
  }

  /** Its sign is exact. */
  heightOf(point: Vec): number {
    return (this.normal.dot(point) - this.offset) / this.size;
  }
}

function best(indices: readonly number[], score: (index: number) => number): number {
  let [winner, most] = [0, -Infinity];
  for (const index of indices) {
    const value = score(index);
    if (value > most) [winner, most] = [index, value];
  }
  return winner;
}

/** Joins the triangles along the edges that they share. */
function stitch(triangles: readonly Triangle[], count: number): void {
  const byEdge = new Map<number, Triangle>();
  for (const triangle of triangles) {
    triangle.corners.forEach((from, i, corners) => byEdge.set(from * count + corners[(i + 1) % 3]!, triangle));
  }
  for (const { corners, neighbours } of triangles) {
    corners.forEach((from, i) => (neighbours[i] = byEdge.get(corners[(i + 1) % 3]! * count + from) ?? neighbours[i]!));
  }
}

function firstTetrahedron(points: readonly Vec[], all: readonly number[]): Triangle[] | undefined {
  const a = best(all, (i) => points[i]!.dot(points[i]!));
  const b = best(all, (i) => new Vec().between(points[a]!, points[i]!).length);
  const c = best(all, (i) => new Triangle(points, a, b, i).size);
  const base = new Triangle(points, a, b, c);
  const d = best(all, (i) => Math.abs(base.heightOf(points[i]!)));
  const height = base.heightOf(points[d]!);
  if (!(Math.abs(height) > FLATNESS)) return undefined;
  const [p, q] = height < 0 ? [b, c] : [c, b];
  const triangle = (...corners: [number, number, number]): Triangle => new Triangle(points, ...corners);
  return [triangle(a, p, q), triangle(p, a, d), triangle(q, p, d), triangle(a, q, d)];
}

/** Buries the triangles that `apex` is above, and gives them and those that close the hole. */
function raise(points: readonly Vec[], start: Triangle, apex: number): [buried: Triangle[], cone: Triangle[]] {
  const buried = [start];
  const cone: Triangle[] = [];
  start.buried = true;
  for (const triangle of buried) {
    triangle.neighbours.forEach((neighbour, i) => {
      if (neighbour.buried) return;
      neighbour.buried = neighbour.heightOf(points[apex]!) > 0;
      if (neighbour.buried) return void buried.push(neighbour);
      const to = triangle.corners[(i + 1) % 3]!;
      const side = new Triangle(points, triangle.corners[i]!, to, apex);
      side.neighbours[0] = neighbour;
      neighbour.neighbours[neighbour.corners.indexOf(to)] = side;
      cone.push(side);
    });
  }
  return [buried, cone];
}

/**
 * Quickhull (Barber, Dobkin and Huhdanpaa), on points whose coordinates are whole numbers within ±2^15. Doubles hold
 * every product of those exactly, so no rounding can tear the surface. Gives nothing for points that lie in one plane.
 */
export function quickHull(points: readonly Vec[]): Triangle[] | undefined {
  const all = points.map((_, index) => index);
  const triangles = firstTetrahedron(points, all);
  if (!triangles) return undefined;
  const share = (indices: readonly number[], among: readonly Triangle[]): void => {
    for (const i of indices) among.find((triangle) => triangle.heightOf(points[i]!) > 0)?.above.push(i);
  };
  stitch(triangles, points.length);
  share(all, triangles);
  for (const triangle of triangles) {
    if (triangle.buried || triangle.above.length === 0) continue;
    const apex = best(triangle.above, (i) => triangle.heightOf(points[i]!));
    const [buried, cone] = raise(points, triangle, apex);
    stitch(cone, points.length);
    for (const { above } of buried) share(above.splice(0), cone);
    for (const side of cone) triangles.push(side);
  }
  return triangles.filter(({ buried }) => !buried);
}
