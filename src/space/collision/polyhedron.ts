import * as check from "../../core/checks.js";
import { atan2 } from "../../core/math/index.js";
import { checkVector3, type Vector3 } from "../vectors.js";
import { FLATNESS, quickHull, type Triangle } from "./quickHull.js";
import { Vec } from "./vec.js";

const MOST_POINTS = 100_000;
const HALF_GRID = 32_768;
/** Points whose box is thinner than this share of its length are flat. */
const THINNEST = 1e-9;

export interface Face {
  /** Indices of three or more `points`, anticlockwise as seen from outside. */
  readonly corners: readonly number[];
  /** Outwards, of length 1. */
  readonly normal: Vec;
  /** How far its plane is from the origin, along the normal. */
  readonly offset: number;
}

/** A convex solid with flat faces. */
export interface Polyhedron {
  /** Only its corners, each once. */
  readonly points: readonly Vec[];
  readonly faces: readonly Face[];
}

/** Stretches the points' box over a grid of whole numbers, which keeps which of them are the hull's corners. */
function onGrid(points: readonly Vector3[]): Vec[] | undefined {
  const cells = points.map(() => new Vec());
  const sizes = (["x", "y", "z"] as const).map((axis) => {
    const least = points.reduce((low, point) => Math.min(low, point[axis]), Infinity);
    const size = points.reduce((high, point) => Math.max(high, point[axis]), -Infinity) - least;
    points.forEach((point, i) => (cells[i]![axis] = Math.round(((2 * (point[axis] - least)) / size - 1) * HALF_GRID)));
    return size;
  });
  return Math.min(...sizes) > THINNEST * Math.max(...sizes) ? cells : undefined;
}

/** The corners of each patch of triangles that lie in the plane of its largest. */
function flatPatches(cells: readonly Vec[], triangles: readonly Triangle[]): { seed: Triangle; corners: number[] }[] {
  const taken = new Set<Triangle>();
  return triangles
    .toSorted((a, b) => b.size - a.size)
    .flatMap((seed) => {
      if (taken.has(seed)) return [];
      const patch = [seed];
      taken.add(seed);
      for (const { neighbours } of patch) {
        for (const next of neighbours) {
          if (taken.has(next) || next.corners.some((i) => seed.heightOf(cells[i]!) < -FLATNESS)) continue;
          taken.add(next);
          patch.push(next);
        }
      }
      return { seed, corners: [...new Set(patch.flatMap(({ corners }) => corners))] };
    });
}

function anticlockwise(cells: readonly Vec[], corners: readonly number[], normal: Vec): number[] {
  const centre = corners.reduce((sum, i) => sum.add(cells[i]!, 1 / corners.length), new Vec());
  const along = new Vec().between(centre, cells[corners[0]!]!);
  const across = new Vec().cross(normal, along).scale(1 / normal.length);
  const angleOf = (i: number): number => {
    const spoke = new Vec().between(centre, cells[i]!);
    return atan2(spoke.dot(across), spoke.dot(along));
  };
  return corners.toSorted((a, b) => angleOf(a) - angleOf(b));
}

function faceThrough(points: readonly Vec[], corners: readonly number[]): Face {
  const normal = new Vec();
  const spoke = (i: number): Vec => new Vec().between(points[corners[0]!]!, points[corners[i]!]!);
  for (let i = 2; i < corners.length; i++) normal.add(new Vec().cross(spoke(i - 1), spoke(i)));
  normal.normalize();
  return { corners, normal, offset: corners.reduce((most, i) => Math.max(most, normal.dot(points[i]!)), -Infinity) };
}

/**
 * The convex hull of points, with faces that lie in one plane merged. Points that repeat, or lie within it, on a face or
 * on an edge, are left out, to one part in 20,000 of its size. Gives nothing if the points enclose no volume.
 */
export function hullOf(given: readonly Vector3[]): Polyhedron | undefined {
  const cells = given.length < 4 ? undefined : onGrid(given);
  const triangles = cells && quickHull(cells);
  if (!triangles) return undefined;
  let patches = flatPatches(cells, triangles);
  // A corner is where three faces meet. Dropping one that is not may leave a sliver with too few to be a face.
  for (let settled = false; !settled;) {
    const faceCounts = new Uint32Array(given.length);
    for (const { corners } of patches) for (const i of corners) faceCounts[i]!++;
    settled = faceCounts.every((count) => count === 0 || count > 2);
    patches = patches
      .map(({ seed, corners }) => ({ seed, corners: corners.filter((i) => faceCounts[i]! > 2) }))
      .filter(({ corners }) => corners.length > 2);
  }
  if (patches.length < 4) return undefined;
  const kept = [...new Set(patches.flatMap(({ corners }) => corners))].sort((a, b) => a - b);
  const renumbered = new Map(kept.map((old, index) => [old, index]));
  const points = kept.map((i) => new Vec().assign(given[i]!));
  const loops = patches.map(({ seed, corners }) => anticlockwise(cells, corners, seed.normal));
  return {
    points,
    faces: loops.map((loop) =>
      faceThrough(
        points,
        loop.map((i) => renumbered.get(i)!),
      ),
    ),
  };
}

/** The same for a user's points, with an error where there is no hull. */
export function checkHull(where: check.Where, name: string, value: readonly Vector3[]): Polyhedron {
  const list: unknown = value;
  if (!Array.isArray(list) || list.length > MOST_POINTS) {
    check.refuse(where, name, value, `an array of at most ${MOST_POINTS} { x, y, z }`);
  }
  const points = Array.from(value, (point, index) => checkVector3(where, `${name}[${index}]`, point));
  return hullOf(points) ?? check.refuse(where, name, value, "four or more points that do not lie in one plane");
}
