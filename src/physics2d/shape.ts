import Vertices from "matter-js/src/geometry/Vertices.js";
import { NO_NODE } from "../collision/boxTree.js";
import type { Collider } from "../collision/collider.js";
import { Hull } from "../collision/convex.js";
import type { LocalShape } from "../collision/localShapes.js";
import { signedArea, withoutRepeats, type Vector } from "../core/geometry.js";
import { hypot } from "../core/math/index.js";
import type { Matrix } from "../core/matrix.js";
import type { Contact } from "./contact.js";
import type { Solid } from "./solid.js";

/** A piece of a collider as `matrix` places it, with a polygon's area made positive. */
export function placePiece(piece: LocalShape, matrix: Matrix): LocalShape {
  const { vertices, radius } = new Hull().place(piece, matrix);
  const placed = Array.from({ length: vertices.length / 2 }, (_, i) => ({
    x: vertices[2 * i]!,
    y: vertices[2 * i + 1]!,
  }));
  const points = withoutRepeats(placed, true);
  return { points: signedArea(points) < 0 ? points.reverse() : points, radius };
}

export function centreOf({ points }: LocalShape): Vector {
  const [first] = points as [Vector];
  // From a corner, since far from the origin the sums would lose their digits.
  const near = points.map(({ x, y }) => ({ x: x - first.x, y: y - first.y }));
  const { x, y } = points.length > 2 ? Vertices.centre(near) : Vertices.mean(near);
  return { x: x + first.x, y: y + first.y };
}

/** One convex piece of a solid. Its vertices and axes are matter-js's, in the world; a circle has one vertex. */
export class Shape {
  readonly solid: Solid;
  readonly collider: Collider;
  dead = false;
  /** How many times the contacts had been pruned when `fat` last changed. */
  refiledAt = -1;
  readonly radius: number;
  readonly vertices: Vector[];
  /** Outwards, of the edge that starts at each vertex. */
  readonly normals: Vector[];
  /** The normals without their opposites; for a line, also its direction. */
  readonly axes: Vector[];
  /** From the solid's centre of mass, before rotation. */
  readonly local: LocalShape;
  readonly centre: Vector;
  /** From `centre` to the nearest edge. */
  readonly thickness: number;
  minX = 0;
  minY = 0;
  maxX = 0;
  maxY = 0;
  /** The box, with room to move, by which it is filed. */
  readonly fat = new Float64Array(4);
  leaf = NO_NODE;
  /** Of a shape that can move. */
  readonly contacts: Contact[] = [];
  /** Whether it is waiting to look for new contacts. */
  isLinedUp = false;
  /** The latest search that found it. */
  foundBy = -1;
  private readonly turned: Vector[];
  private readonly unturned: readonly Vector[];
  private readonly ownHull = new Hull();
  private isHullStale = true;

  constructor(solid: Solid, collider: Collider, local: LocalShape) {
    const { points, radius } = local;
    const centre = centreOf(local);
    const normals = points.slice(points.length > 1 ? 0 : 1).map((from, i) => {
      const to = points[(i + 1) % points.length]!;
      const length = hypot(to.x - from.x, to.y - from.y);
      return { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
    });
    const along = points.length === 2 ? [{ x: -normals[0]!.y, y: normals[0]!.x }] : [];
    this.solid = solid;
    this.collider = collider;
    this.local = local;
    this.radius = radius;
    this.centre = centre;
    this.thickness = normals.reduce(
      (least, { x, y }, i) => Math.min(least, x * (points[i]!.x - centre.x) + y * (points[i]!.y - centre.y)),
      normals.length > 0 ? Infinity : radius,
    );
    this.vertices = Vertices.create([...points], undefined as never);
    this.unturned = [...normals, ...along];
    this.turned = this.unturned.map(({ x, y }) => ({ x, y }));
    this.normals = this.turned.slice(0, normals.length);
    // Opposite edges are half an outline apart, in the shapes that commonly have them.
    const opposes = ({ x, y }: Vector, other?: Vector): boolean =>
      !!other && Math.abs(x + other.x) + Math.abs(y + other.y) < 1e-12;
    this.axes = this.turned.filter((axis, i) => !opposes(axis, normals[i - normals.length / 2]));
  }

  /** The same, for sweeps and for tests of overlap. */
  get hull(): Hull {
    const { ownHull: hull, vertices } = this;
    if (!this.isHullStale) return hull;
    const corners = hull.resize(vertices.length);
    for (let i = 0; i < vertices.length; i++) {
      corners[2 * i] = vertices[i]!.x;
      corners[2 * i + 1] = vertices[i]!.y;
    }
    hull.radius = this.radius;
    hull.updateBounds();
    this.isHullStale = false;
    return hull;
  }

  /** Not by matter-js's `Vertices.rotate`, whose `Math.sin` differs between JavaScript engines, and which drifts. */
  follow(): void {
    const { vertices, turned, unturned, radius } = this;
    const { points } = this.local;
    const { x, y, cos, sin } = this.solid;
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let i = 0; i < points.length; i++) {
      const point = points[i]!;
      const vertex = vertices[i]!;
      const atX = (vertex.x = x + cos * point.x - sin * point.y);
      const atY = (vertex.y = y + sin * point.x + cos * point.y);
      if (atX < minX) minX = atX;
      if (atX > maxX) maxX = atX;
      if (atY < minY) minY = atY;
      if (atY > maxY) maxY = atY;
    }
    for (let i = 0; i < turned.length; i++) {
      const normal = unturned[i]!;
      turned[i]!.x = cos * normal.x - sin * normal.y;
      turned[i]!.y = sin * normal.x + cos * normal.y;
    }
    this.minX = minX - radius;
    this.minY = minY - radius;
    this.maxX = maxX + radius;
    this.maxY = maxY + radius;
    this.isHullStale = true;
  }

  /** Whether the filters let the two meet. */
  meets(other: Shape): boolean {
    const own = this.solid.participant!.node;
    const theirs = other.solid.participant!.node;
    return own !== theirs && own.parent !== theirs && theirs.parent !== own && this.collider.meets(other.collider);
  }
}
