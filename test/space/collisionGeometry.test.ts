import fc from "fast-check";
import { Raycaster, Triangle, Vector3 } from "three";
import { ConvexHull } from "three/examples/jsm/math/ConvexHull.js";
import { describe, expect, it } from "vitest";
import { Gap } from "../../src/space/collision/gap.js";
import { Gauge } from "../../src/space/collision/gauge.js";
import { outline } from "../../src/space/collision/outlines.js";
import { hullOf } from "../../src/space/collision/polyhedron.js";
import { Hit, RayCaster } from "../../src/space/collision/rays.js";
import { Sweeper } from "../../src/space/collision/sweeper.js";
import {
  CONVEX_SHAPES,
  DIRECTIONS,
  FIELDS,
  FLAT_SHAPES,
  matrixOf,
  meshOf,
  placed,
  reachOf,
} from "./collisionShapes.js";
import { RUNS, v, vec, vectors, volumeOf } from "./collisionShapes.js";

const holds = (runs, ...property) =>
  fc.assert(fc.property(...(property as [never, never])), { seed: 6, numRuns: runs * RUNS, endOnFailure: true });
const gauge = new Gauge();
const sweeper = new Sweeper();

function measure(a, b) {
  const gap = new Gap(100);
  expect(gauge.measure(volumeOf(a), volumeOf(b), gap)).toBe(true);
  return gap;
}

describe("a hull", () => {
  const cube = (steps) => steps.flatMap((x) => steps.flatMap((y) => steps.map((z) => v(x, y, z))));
  const volume = ({ points, faces }) =>
    faces
      .flatMap(({ corners: [first, ...rest] }) =>
        rest.slice(1).map((to, i) => vec(points[first]).dot(vec(points[rest[i]]).cross(vec(points[to]))) / 6),
      )
      .reduce((sum, part) => sum + part);

  it("of a lattice with repeats, however it is turned and stretched, has 8 corners and 6 faces", () =>
    holds(30, placed(fc.constant({}), 100), (place) => {
      const points = [...cube([0, 1, -1, 0.5]), ...cube([-1, 1])].map((one) => vec(one).applyMatrix4(matrixOf(place)));
      const hull = hullOf(points);
      expect(hull.points).toHaveLength(8);
      expect(hull.faces.map(({ corners }) => corners.length)).toEqual([4, 4, 4, 4, 4, 4]);
      expect(volume(hull)).toBeCloseTo(8 * Math.abs(matrixOf(place).determinant()), 6);
    }));

  it("is closed, holds every point, and is as large as three's", () =>
    holds(40, fc.array(vectors(-1, 1), { minLength: 8, maxLength: 200, size: "max" }), (points) => {
      const hull = hullOf(points);
      const edges = hull.faces.flatMap(({ corners }) => corners.map((from, i) => [corners.at(i - 1), from]));
      expect(edges.map(String).sort()).toEqual(edges.map((edge) => String(edge.toReversed())).sort());
      const heights = hull.faces.flatMap(({ normal, offset }) => points.map((one) => vec(one).dot(normal) - offset));
      expect(heights.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-3);
      const theirs = new ConvexHull().setFromPoints(points.map(vec)).faces;
      expect(volume(hull)).toBeCloseTo(
        theirs.reduce((sum, { area, constant }) => sum + (area * constant) / 3, 0),
        2,
      );
    }));

  it("of a barrel has one face for each end and each stave", () => {
    const ring = (y) =>
      Array.from({ length: 64 }, (_, i) => v(Math.cos((i * Math.PI) / 32), y, Math.sin((i * Math.PI) / 32)));
    expect(hullOf([v(0, 1, 0), ...ring(0), ...ring(-1), ...ring(1)]).faces).toHaveLength(66);
  });

  it.each([
    ["too few", [v(), v(1), v(0, 1)]],
    ["all one", [v(1), v(1), v(1), v(1)]],
    ["on a line", [0, 1, 2, 3].map((n) => v(n, 2 * n, 3 * n))],
    ["in a slanted plane", cube([0, 0.1, 0.7]).map(({ x, y }) => v(x, y, 0.3 * x - 0.7 * y))],
  ])("is not made of points that are %s", (_, points) => expect(hullOf(points)).toBeUndefined());
});

describe("the gap between two convex shapes", () => {
  it("is that along its normal, and no direction has a wider one", () =>
    holds(250, placed(CONVEX_SHAPES, 2), placed(CONVEX_SHAPES, 2), (a, b) => {
      const [reachA, reachB] = [reachOf(a), reachOf(b)];
      const along = (way) => -reachB(vec(way).negate()) - reachA(way);
      const { distance, normal } = measure(a, b);
      expect(normal.length).toBeCloseTo(1, 12);
      expect(along(normal)).toBeCloseTo(distance, 4);
      const nearby = DIRECTIONS.slice(140, 160).map((way) => way.clone().multiplyScalar(0.05).add(normal).normalize());
      const widest = Math.max(...[...DIRECTIONS, ...nearby].map(along));
      expect(widest).toBeLessThan(distance + 1e-6 + 0.01 * Math.max(0, -distance));
    }));

  it("is exact for shapes with flat faces: the origin's depth in the hull of their differences", () =>
    holds(150, placed(FLAT_SHAPES, 1), placed(FLAT_SHAPES, 1), (a, b) => {
      const corners = (solid) => {
        const { points, width, height, depth } = solid.shape;
        const box = [0, 1, 2, 3, 4, 5, 6, 7].map((i) =>
          v(((i & 1) - 0.5) * width, (((i >> 1) % 2) - 0.5) * height, ((i >> 2) - 0.5) * depth),
        );
        return (points ?? box).map((point) => vec(point).applyMatrix4(matrixOf(solid)));
      };
      // A speck apart, since three's hull fails on points that lie in one plane.
      const differences = corners(a).flatMap((one) => corners(b).map((other) => one.clone().sub(other)));
      differences.forEach((point, i) => point.addScaledVector(DIRECTIONS[(i * 131) % 300], 1e-7));
      const faces = new ConvexHull().setFromPoints(differences).faces.filter(({ area }) => area > 1e-4);
      const depth = Math.min(...faces.map(({ constant }) => constant));
      const gap = new Gap();
      fc.pre(Math.abs(depth) > 1e-3);
      expect(gauge.overlap(volumeOf(a), volumeOf(b), gap)).toBe(depth > 0);
      if (depth > 0) expect(-gap.distance).toBeCloseTo(depth, 3);
    }));
});

describe("a ray", () => {
  const caster = new RayCaster();

  it("meets each shape where three's Raycaster meets its mesh", () => {
    let hits = 0;
    holds(
      60,
      placed(fc.oneof(CONVEX_SHAPES, FIELDS), 1),
      fc.array(fc.tuple(fc.constantFrom(...DIRECTIONS), vectors(-1, 1)), { minLength: 4, maxLength: 4 }),
      (solid, rays) => {
        const mesh = meshOf(solid);
        const tolerance = solid.shape.radius ? 0.06 : 1e-4;
        for (const [side, target] of rays) {
          const origin = solid.shape.heights
            ? vec(target).setY(3).applyMatrix4(matrixOf(solid))
            : side.clone().multiplyScalar(9);
          const direction = vec(target).add(solid.at).sub(origin).setLength(20);
          const hit = new Hit();
          const meets = caster.cast(origin, direction, volumeOf(solid), hit);
          const [theirs] = new Raycaster(origin, direction.clone().normalize(), 0, 20).intersectObject(mesh);
          // A mesh is only near a round shape, which shows most where the ray grazes it.
          if (meets && hit.normal.dot(direction) > -6) continue;
          if (meets && !theirs && solid.shape.radius && !solid.shape.capsule && solid.shape.height) continue;
          expect(meets).toBe(!!theirs);
          if (!meets) continue;
          hits++;
          expect(theirs.point.distanceTo(hit.point)).toBeLessThan(tolerance);
          expect(Math.abs(hit.share * 20 - theirs.distance)).toBeLessThan(tolerance);
          if (solid.shape.heights)
            expect(
              theirs.face.normal.clone().transformDirection(matrixOf(solid).invert().transpose()).dot(hit.normal),
            ).toBeCloseTo(1, 5);
          else expect(reachOf(solid)(hit.normal)).toBeCloseTo(hit.normal.dot(hit.point), 3);
        }
      },
    );
    expect(hits).toBeGreaterThan(80);
  });

  it("never slips between a field's triangles", () => {
    const field = volumeOf({
      shape: { heights: [0, 1, 2, 3].map((row) => [0, 1, 2, 3].map((column) => (row + column) / 10)), cellSize: 0.1 },
    });
    for (let i = 0; i < 49; i++) {
      const [x, z] = [(i % 7) * 0.05 - 0.15, Math.floor(i / 7) * 0.05 - 0.15].map((at) => at * (1 - 1e-15));
      const hit = new Hit();
      expect(caster.cast(v(x, 2, z), v(0, -4, 0), field, hit)).toBe(true);
      expect(hit.point.y).toBeCloseTo(x + z + 0.3, 9);
    }
  });
});

describe("a cast shape", () => {
  it("stops where it first touches a convex one, and else never does", () => {
    let hits = 0;
    holds(
      250,
      placed(CONVEX_SHAPES, 1),
      placed(CONVEX_SHAPES, 2),
      fc.constantFrom(...DIRECTIONS, vec(v(0, 1)), vec(v(1))),
      (a, b, side) => {
        const direction = side.clone().multiplyScalar(-30);
        const at = (share) => ({ ...a, at: vec(a.at).addScaledVector(direction, share - 0.5) });
        const hit = new Hit();
        if (!sweeper.sweep(volumeOf(at(0)), direction, volumeOf(b), hit)) {
          for (let share = 0.35; share < 0.65; share += 0.03)
            expect(measure(at(share), b).distance).toBeGreaterThan(-1e-5);
          return;
        }
        hits++;
        expect(measure(at(hit.share), b).distance).toBeCloseTo(0, 4);
        expect(hit.normal.dot(direction)).toBeLessThan(0);
        // The plane of the hit touches both, and lies between them.
        expect(reachOf(b)(hit.normal)).toBeCloseTo(hit.normal.dot(hit.point), 3);
        expect(-reachOf(at(hit.share))(vec(hit.normal).negate())).toBeCloseTo(hit.normal.dot(hit.point), 3);
      },
    );
    expect(hits).toBeGreaterThan(100);
  });

  it("stops a ball at its radius from the nearest of a field's triangles", () =>
    holds(60, FIELDS, vectors(-1, 1), vectors(-1, 1), (shape, from, to) => {
      const { position } = meshOf({ shape, at: v(), angles: v(), scale: v(1, 1, 1) }).geometry.toNonIndexed()
        .attributes;
      const distanceOf = (point) =>
        Math.min(
          ...Array.from({ length: position.count / 3 }, (_, i) =>
            new Triangle()
              .setFromAttributeAndIndices(position, 3 * i, 3 * i + 1, 3 * i + 2)
              .closestPointToPoint(point, new Vector3())
              .distanceTo(point),
          ),
        );
      const start = vec(from).setY(2);
      const direction = vec(to).setY(-1).sub(start);
      const ball = (share) => ({ shape: { radius: 0.4 }, at: start.clone().addScaledVector(direction, share) });
      const hit = new Hit();
      expect(sweeper.sweep(volumeOf(ball(0)), direction, volumeOf({ shape }), hit)).toBe(true);
      expect(distanceOf(ball(hit.share).at)).toBeCloseTo(0.4, 5);
      expect(distanceOf(ball(hit.share * 0.97).at)).toBeGreaterThan(0.4);
      const sunk = ball(hit.share + 0.02);
      expect(measure(sunk, { shape }).distance).toBeCloseTo(distanceOf(sunk.at) - 0.4, 5);
    }));
});

it("pushes any shape straight up out of a level field, as out of a plane", () =>
  holds(100, placed(CONVEX_SHAPES, 1), (solid) => {
    const field = { shape: { heights: Array(16).fill(Array(16).fill(0)), cellSize: 1 } };
    const lowest = -reachOf(solid)(v(0, -1, 0));
    const sunk = { ...solid, at: { ...solid.at, y: solid.at.y - lowest - 0.3 } };
    for (const ground of [field, { shape: { plane: true } }]) {
      const { distance, normal } = measure(ground, sunk);
      expect([distance, normal.y]).toEqual([expect.closeTo(-0.3, 4), expect.closeTo(1, 4)]);
    }
  }));

it("outlines a shape with lines that stay within it and span it", () =>
  holds(40, placed(CONVEX_SHAPES, 1), (solid) => {
    const ends = [];
    outline(volumeOf(solid), (from, to) => ends.push(vec(from), vec(to)), 0);
    for (const way of DIRECTIONS.filter((_, i) => i % 20 === 0)) {
      const short = reachOf(solid)(way) - Math.max(...ends.map((end) => end.dot(way)));
      expect(short).toBeGreaterThan(-1e-9);
      expect(short).toBeLessThan(1e-3 + 0.4 * (solid.shape.radius ?? 0));
    }
  }));
