import type { Vector } from "../core/geometry.js";
import { hypot } from "../core/math/index.js";
import { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import { worldMatrix } from "../core/transform.js";
import type { SpriteItem } from "../sheets/spriteItem.js";
import type { Collider, Terrain } from "./collider.js";
import { Hull } from "./convex.js";
import type { CastHit } from "./queries.js";
import { Overlap, overlaps } from "./separatingAxis.js";
import { Sweep } from "./sweep.js";
import { entryInto } from "./treeRay.js";

/** In a terrain's own units: how much of a long cast is tried at a time, so that it stops at the first wall. */
const STRETCH = 128;
const MOST_STRETCHES = 4096;
/** In pixels: the steps of a ray that tests point by point, and the most that it takes. */
const PIXEL_STEP = 0.25;
const MOST_PIXEL_STEPS = 400_000;

/** A ray, which is a hull of one point, or a shape, on a straight way through the world. */
export class Cast {
  private readonly sweep = new Sweep();
  private readonly overlap = new Overlap();
  private readonly piece = new Hull();
  private readonly hull: Hull;
  private readonly vector: Vector;
  private readonly isRay: boolean;
  private readonly byPixels: boolean;
  private found = false;

  constructor(hull: Hull, vector: Vector, byPixels: boolean, isRay = hull.vertices.length === 2 && hull.radius === 0) {
    this.hull = hull;
    this.vector = vector;
    this.isRay = isRay;
    this.byPixels = byPixels && this.isRay;
  }

  /** The first hit within the share `limit` of the way. */
  against(collider: Collider, limit: number): CastHit | undefined {
    const { sweep, vector } = this;
    const node = collider.node!;
    const solidAt = this.byPixels ? solidPixelsOf(node) : undefined;
    sweep.start(vector.x, vector.y).fraction *= limit;
    this.found = false;
    if (collider.terrain) this.crossTerrain(collider.terrain, collider.hull);
    else if (solidAt) this.march(solidAt.test, solidAt.matrix, ...this.within(collider.hull));
    // A ray passes out of what it starts in, so that it can be cast from an item's own centre.
    else if (!(this.isRay && overlaps(this.hull, collider.hull, this.overlap) && this.overlap.depth > 0)) {
      for (const piece of collider.pieces) this.meet(piece);
    }
    if (!this.found) return;
    const { x, y, normalX, normalY, fraction } = sweep;
    const distance = Math.min(1, fraction) * hypot(vector.x, vector.y);
    return { item: node.item, point: { x, y }, normal: { x: normalX, y: normalY }, distance };
  }

  private meet(target: Hull): void {
    const { hull, sweep, overlap, vector } = this;
    if (!overlaps(hull, target, overlap)) {
      if (sweep.against(hull, target)) this.found = true;
      return;
    }
    // From a touch or an overlap, only a move further in is a hit.
    const inwards = overlap.normalX * vector.x + overlap.normalY * vector.y > 1e-9 * hypot(vector.x, vector.y);
    if (!inwards || (this.isRay && overlap.depth > 0)) return;
    const { vertices, radius } = hull;
    const along = (at: number): number => vertices[at]! * overlap.normalX + vertices[at + 1]! * overlap.normalY;
    let deepest = 0;
    for (let at = 2; at < vertices.length; at += 2) if (along(at) > along(deepest)) deepest = at;
    sweep.x = vertices[deepest]! + overlap.normalX * (radius - overlap.depth);
    sweep.y = vertices[deepest + 1]! + overlap.normalY * (radius - overlap.depth);
    sweep.normalX = 0 - overlap.normalX;
    sweep.normalY = 0 - overlap.normalY;
    sweep.fraction = 0;
    this.found = true;
  }

  /** The shares of the way between which the cast is within the bounds. */
  private within(bounds: Hull): [first: number, last: number] {
    const { minX, minY, maxX, maxY } = this.hull;
    const { x, y } = this.vector;
    const box = [bounds.minX - maxX, bounds.minY - maxY, bounds.maxX - minX, bounds.maxY - minY];
    const last = Math.min(1 - entryInto(box, 0, [x, y], [-x, -y]) + 1e-12, this.sweep.fraction);
    return [entryInto(box, 0, [0, 0], [x, y]), last];
  }

  private crossTerrain(terrain: Terrain, bounds: Hull): void {
    const { hull, vector, sweep, piece } = this;
    const matrix = terrain.matrixInto(new Matrix());
    const [first, last] = this.within(bounds);
    if (this.isRay && terrain.solidNow) return this.march(terrain.solidNow, matrix, first, last);
    const inverse = new Matrix().copy(matrix).invert();
    const length = hypot(inverse.a * vector.x + inverse.c * vector.y, inverse.b * vector.x + inverse.d * vector.y);
    const share = Math.max(STRETCH / length, (last - first) / MOST_STRETCHES);
    for (let from = first; from <= last && from <= sweep.fraction; from += share) {
      const to = Math.min(last, from + share);
      const x = hull.minX + Math.min(vector.x * from, vector.x * to) - 1e-6;
      const y = hull.minY + Math.min(vector.y * from, vector.y * to) - 1e-6;
      const width = hull.maxX - hull.minX + Math.abs(vector.x) * (to - from) + 2e-6;
      const height = hull.maxY - hull.minY + Math.abs(vector.y) * (to - from) + 2e-6;
      terrain.near(inverse.enclose({ x, y, width, height }), (shape) => this.meet(piece.place(shape, matrix)));
      if (to === from) break;
    }
  }

  /** Finds where a ray goes from clear to solid. `matrix` leads from the pixels of `isSolid` to the world. */
  private march(isSolid: (point: Vector) => boolean, matrix: Matrix, first: number, last: number): void {
    const { sweep, vector } = this;
    const inverse = new Matrix().copy(matrix).invert();
    const start = inverse.apply({ x: this.hull.minX, y: this.hull.minY });
    const way = { x: inverse.a * vector.x + inverse.c * vector.y, y: inverse.b * vector.x + inverse.d * vector.y };
    const at = (share: number): Vector => ({ x: start.x + way.x * share, y: start.y + way.y * share });
    const step = Math.max(PIXEL_STEP / hypot(way.x, way.y), (last - first) / MOST_PIXEL_STEPS);
    let clear = Math.max(0, first - step);
    let isInside = isSolid(at(clear));
    for (let next = clear + step; clear < last; clear = next, next += step) {
      const wasInside = isInside;
      let solid = Math.min(next, last);
      isInside = isSolid(at(solid));
      if (wasInside || !isInside) continue;
      for (let round = 0; round < 30; round++) {
        if (isSolid(at((clear + solid) / 2))) solid = (clear + solid) / 2;
        else clear = (clear + solid) / 2;
      }
      const [x, y] = isSolid({ x: at(solid).x, y: at(clear).y }) ? [-Math.sign(way.x), 0] : [0, -Math.sign(way.y)];
      const normal = { x: inverse.a * x + inverse.b * y, y: inverse.c * x + inverse.d * y };
      sweep.normalX = normal.x / hypot(normal.x, normal.y) + 0;
      sweep.normalY = normal.y / hypot(normal.x, normal.y) + 0;
      sweep.fraction = solid;
      ({ x: sweep.x, y: sweep.y } = matrix.apply(at(solid)));
      this.found = true;
      return;
    }
  }
}

function solidPixelsOf(node: SceneNode): { test: (point: Vector) => boolean; matrix: Matrix } | undefined {
  const frame = (node.item as Partial<SpriteItem>).currentFrame;
  if (!frame || node.width * node.height === 0) return;
  const down = node.engine.settings.yAxis === "up" ? -1 : 1;
  const [scaleX, scaleY] = [node.width / frame.originalWidth, (down * node.height) / frame.originalHeight];
  const matrix = new Matrix().set(scaleX, 0, 0, scaleY, node.left, node.top + (down < 0 ? node.height : 0));
  return { test: ({ x, y }) => frame.solidity.solidAt(x, y), matrix: matrix.into(worldMatrix(new Matrix(), node)) };
}
