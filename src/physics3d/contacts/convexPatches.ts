import { Gap } from "../../space/collision/gap.js";
import { Gauge } from "../../space/collision/gauge.js";
import type { Prisms } from "../../space/collision/prisms.js";
import { Vec } from "../../space/collision/vec.js";
import type { Volume } from "../../space/collision/volume.js";
import { BALL, type Piece } from "../piece.js";
import { Feature } from "./feature.js";
import { MOST_POINTS } from "./manifold.js";
import { UP } from "./pairs.js";
import type { Patch } from "./patch.js";

/** Cosines: a normal this near a face's is the face's; and a face that leans more than this bears on nothing. */
const FLUSH = 0.9998;
const STEEPEST = 0.3;
/** Lines whose angle has a cosine above this lie along each other. */
const PARALLEL = 0.995;

function note(patch: Patch, { x, y, z }: Vec, gap: number): void {
  patch.add(x, y, z, gap);
}

/** The test of any two shapes: their nearest points give the normal, and their faces that look along it the spots. */
export class ConvexPatches {
  private readonly gauge = new Gauge();
  private readonly gap = new Gap();
  private readonly ofA = new Feature();
  private readonly ofB = new Feature();
  private readonly side = new Vec();
  private readonly spot = new Vec();

  onPlane(plane: Piece, b: Piece, patch: Patch): boolean {
    const { spot } = this;
    const normal = plane.normalInto(patch.normal, UP);
    const { points, count } = this.ofB.find(b, normal, -1);
    patch.gap = Infinity;
    patch.isFlatA = true;
    for (let i = 0; i < count; i++) {
      const height = spot.between(plane.matrix, points[i]!).dot(normal);
      patch.gap = Math.min(patch.gap, height - b.radius);
      note(patch, spot.copy(points[i]!).add(normal, -height), height - b.radius);
    }
    if (count > 4) patch.reduce(MOST_POINTS);
    return patch.count > 0;
  }

  /**
   * `a` is the present one of `prisms`, if that is given. `lift` is a move that should part the two: they are measured
   * after it, since a distance is quicker and surer to find than a depth.
   */
  between(a: Volume, b: Piece, patch: Patch, lift: Vec, prisms?: Prisms): boolean {
    const { gauge, gap, spot } = this;
    const { matrix } = b;
    gap.limit = patch.limit + lift.length;
    spot.copy(matrix);
    matrix.x += lift.x;
    matrix.y += lift.y;
    matrix.z += lift.z;
    const isNear = prisms ? gauge.toPrism(b, prisms, gap) : gauge.measure(b, a, gap);
    matrix.x = spot.x;
    matrix.y = spot.y;
    matrix.z = spot.z;
    if (!isNear) return false;
    patch.gap = gap.distance - patch.normal.copy(gap.normal).scale(-1).dot(lift);
    if (patch.gap > patch.limit) return false;
    this.spread(a, b, patch, gap.point);
    return true;
  }

  /** Finds the spots, given the normal, the gap and the nearest point of `a`. */
  private spread(a: Volume, b: Piece, patch: Patch, nearest: Vec): void {
    const { normal } = patch;
    const ofA = this.ofA.find(a, normal, 1);
    if (b.test === BALL) {
      patch.isFlatA = ofA.alignment > 1 - 1e-9;
      return note(patch, nearest, patch.gap);
    }
    const ofB = this.ofB.find(b, normal, -1);
    // A cylinder's end is only a polygon within its rim, so the other face had better do the clipping.
    const isOnA = ofA.alignment + (a.form.kind === "cylinder" ? 0 : 1e-6) >= ofB.alignment;
    const face = isOnA ? ofA : ofB;
    patch.isFlatA = ofA.alignment > FLUSH;
    patch.isFlatB = ofB.alignment > FLUSH;
    if (face.alignment > FLUSH) {
      normal.copy(face.normal).scale(isOnA ? 1 : -1);
      if (isOnA) ofB.find(b, normal, -1);
      else ofA.find(a, normal, 1);
    }
    if (face.alignment > STEEPEST) this.clipByFace(face, isOnA ? ofB : ofA, isOnA ? b.radius : a.radius, patch);
    else if (ofA.count === 2 && ofB.count === 2) this.clipLines(a.radius, b.radius, patch);
    let least = Infinity;
    for (let i = 0; i < patch.count; i++) least = Math.min(least, patch.spots[4 * i + 3]!);
    if (least > patch.gap + patch.slop / 10) note(patch, nearest, patch.gap);
    patch.reduce(Math.max(ofA.count, ofB.count) > 4 ? MOST_POINTS : 4);
  }

  private clipByFace(face: Feature, other: Feature, radius: number, patch: Patch): void {
    const { side, spot } = this;
    const { normal } = patch;
    const { points, count } = face;
    const winding = side.cross(side.between(points[0]!, points[1]!), spot.between(points[0]!, points[2]!)).dot(normal);
    for (let i = 0; i < count; i++) {
      side
        .cross(normal, side.between(points[i]!, points[(i + 1) % count]!))
        .normalize()
        .scale(winding < 0 ? -1 : 1);
      other.clip(side, side.dot(points[i]!) - patch.slop / 50);
    }
    const slant = Math.abs(face.normal.dot(normal));
    for (let i = 0; i < other.count; i++) {
      const point = other.points[i]!;
      const height = spot.between(points[0]!, point).dot(face.normal) / slant;
      spot.copy(point).add(normal, face === this.ofA ? -height : radius);
      note(patch, spot, Math.max(patch.gap, height - radius));
    }
  }

  private clipLines(radiusA: number, radiusB: number, patch: Patch): void {
    const { side, spot, ofB } = this;
    const { normal } = patch;
    const from = this.ofA.points[0]!;
    const to = this.ofA.points[1]!;
    const { length } = side.between(from, to);
    if (Math.abs(side.normalize().dot(spot.between(ofB.points[0]!, ofB.points[1]!).normalize())) < PARALLEL) return;
    // End to end, they touch at one point.
    if (Math.abs(side.dot(normal)) > 1 - PARALLEL) return;
    ofB.clip(side, side.dot(from));
    ofB.clip(side.scale(-1), side.dot(to));
    for (let i = 0; i < ofB.count; i++) {
      const point = ofB.points[i]!;
      const along = Math.min(length, spot.between(point, from).dot(side));
      spot.copy(from).add(side, -along);
      const height = normal.dot(point) - normal.dot(spot);
      note(patch, spot.add(normal, radiusA), Math.max(patch.gap, height - radiusA - radiusB));
    }
  }
}
