import fc from "fast-check";
import { math } from "solid-playfield";
import { describe, expect, it } from "vitest";

const between = (min, max) => fc.double({ min, max, noNaN: true });
const EDGES = [0, -0, 1, -1, 0.5, -0.5, 2, -2, 3, -3, Infinity, -Infinity, NaN];

function expectNear(actual, expected, ulps) {
  if (!Number.isFinite(expected) || expected === 0) expect(actual).toBe(expected);
  else
    expect(Math.abs(actual - expected)).toBeLessThanOrEqual(
      ulps * Math.max(Number.EPSILON * Math.abs(expected), 5e-324),
    );
}

describe("agrees with the JavaScript engine's own", () => {
  it.each([
    ["sin", between(-1e3, 1e3)],
    ["sin", between(-1e300, 1e300)],
    ["cos", between(-1e3, 1e3)],
    ["cos", between(1e6, 1e18)],
    ["tan", between(-100, 100)],
    ["atan", between(-1e9, 1e9)],
    ["asin", between(-1, 1)],
    ["acos", between(-1, 1)],
    ["exp", between(-700, 700)],
    ["log", between(0, 1e308)],
  ])("%s", (name, numbers) => {
    const evenly = fc.integer({ min: -10_000, max: 10_000 }).map((whole) => whole / 1000);
    fc.assert(fc.property(fc.oneof(numbers, evenly), (x) => expectNear(math[name](x), Math[name](x), 4)));
    for (const x of EDGES) expectNear(math[name](x), Math[name](x), 4);
  });

  it.each([
    ["atan2", between(-1e6, 1e6), 4],
    ["pow", fc.integer({ min: -3000, max: 3000 }).map((whole) => whole / 100), 64],
  ])("%s", (name, numbers, ulps) => {
    fc.assert(fc.property(numbers, numbers, (a, b) => expectNear(math[name](a, b), Math[name](a, b), ulps)));
    for (const a of EDGES) for (const b of EDGES) expectNear(math[name](a, b), Math[name](a, b), ulps);
  });
});

it("has the small helpers", () => {
  expect([math.clamp(5, 0, 3), math.clamp(-1, 0, 3), math.hypot(3, 4), math.hypot(2, 3, 6)]).toEqual([3, 0, 5, 7]);
  expect([math.lerp(0.1, 0.7, 1), math.lerp(2, 4, 0.25), math.sqrt(9)]).toEqual([0.7, 2.5, 3]);
  expect([math.radians(180), math.degrees(Math.PI / 2)]).toEqual([Math.PI, 90]);
});
