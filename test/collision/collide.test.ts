import fc from "fast-check";
import { collide } from "solid-playfield/collision";
import { expect, it } from "vitest";
import { refusal } from "../support/start.js";
import { circle, concave, convex, gapBetween, moved, point } from "./geometry.js";

const shape = fc.oneof(circle, convex);
const outline = (...numbers) => ({ points: numbers.flatMap((x, i) => (i % 2 ? [] : { x, y: numbers[i + 1] })) });

it("gives the normal from the first to the second, and counts a touch", () => {
  const ball = (x) => ({ x, y: 0, radius: 5 });
  expect([8, 10, 10.001].map((x) => collide(ball(0), ball(x)))).toEqual([
    { normal: { x: 1, y: 0 }, depth: 2 },
    { normal: { x: 1, y: 0 }, depth: 0 },
    undefined,
  ]);
  expect(collide(ball(-30), { x: 0, y: 0, width: 100, height: 100 })).toEqual({ normal: { x: 1, y: 0 }, depth: 25 });
  expect(collide(ball(0), ball(0)).depth).toBe(10);
});

it("agrees with brute force on whether shapes meet, and parts them by the shortest way", () => {
  let met = 0;
  const property = fc.property(shape, shape, (a, b) => {
    const hit = collide(a, b);
    fc.pre(Math.abs(gapBetween(a, b)) > 1e-6);
    expect(!!hit).toBe(gapBetween(a, b) < 0);
    if (!hit || hit.depth < 1e-3) return;
    const { normal, depth } = hit;
    met++;
    expect([Math.hypot(normal.x, normal.y), collide(b, a).depth]).toEqual([
      expect.closeTo(1),
      expect.closeTo(depth, 6),
    ]);
    expect(gapBetween(moved(a, -normal.x * (depth + 1e-5), -normal.y * (depth + 1e-5)), b)).toBeGreaterThan(0);
    for (let turn = 0; turn < 6.28; turn += 0.2) {
      expect(
        gapBetween(moved(a, Math.cos(turn) * (depth - 1e-3), Math.sin(turn) * (depth - 1e-3)), b),
      ).toBeLessThanOrEqual(1e-9);
    }
  });
  fc.assert(property, { numRuns: 1500 });
  expect(met).toBeGreaterThan(100);
});

it("covers a concave outline exactly with its pieces", () => {
  const comb = outline(
    0,
    0,
    50,
    0,
    50,
    30,
    40,
    30,
    40,
    10,
    30,
    10,
    30,
    30,
    20,
    30,
    20,
    10,
    10,
    10,
    10,
    30,
    0,
    30,
    0,
    15,
  );
  const spiral = outline(0, 0, 50, 0, 50, 50, 0, 50, 0, 20, 30, 20, 30, 30, 10, 30, 10, 40, 40, 40, 40, 10, 0, 10);
  const property = fc.property(
    fc.oneof(concave, fc.constantFrom(comb, spiral)),
    fc.array(point, { minLength: 20 }),
    (polygon, points) => {
      for (const at of points.map(({ x, y }) => ({
        x: polygon.points[0].x + x,
        y: polygon.points[0].y + y * 0.99,
        radius: 0.0007,
      }))) {
        expect(!!collide(polygon, at)).toBe(gapBetween(polygon, at) <= 0);
      }
    },
  );
  fc.assert(property, { numRuns: 200 });
});

it.each([
  ["a line", outline(0, 0, 5, 5, 10, 10)],
  ["a bow", outline(0, 0, 20, 20, 20, 0, 0, 30)],
  ["a star", outline(0, -10, 6, 8, -9, -3, 9, -3, -6, 8)],
  ["NaN", { x: NaN, y: 0, radius: 1 }],
  ["nothing", null],
])("refuses %s", async (_, bad) => {
  expect((await refusal(() => collide({ radius: 1 }, bad))).message).toMatch(/^collide: the second shape/);
});
