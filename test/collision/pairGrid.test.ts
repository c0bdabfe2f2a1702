import fc from "fast-check";
import { expect, it } from "vitest";
import { BoxTree } from "../../src/collision/boxTree.js";
import { PairGrid } from "../../src/collision/pairGrid.js";

/** Whole numbers, so that many boxes touch exactly, and on the lines between cells. */
const near = fc.integer({ min: -30, max: 30 });
const place = fc.oneof(
  { weight: 12, arbitrary: near },
  { weight: 2, arbitrary: fc.integer({ min: -40_000, max: 40_000 }) },
  { weight: 1, arbitrary: near.map((offset) => 1e12 + offset) },
);
const side = fc.oneof({ weight: 12, arbitrary: fc.nat(12) }, { weight: 1, arbitrary: fc.nat(50_000) });

function boxIn(dimensions: number) {
  const list = (of) => fc.array<number>(of, { minLength: dimensions, maxLength: dimensions });
  return fc.tuple(list(place), list(side)).map(([least, sides]) => [...least, ...least.map((at, i) => at + sides[i])]);
}

/** Every seventh box is removed again, and the grid has searched before. */
function search(dimensions: number, boxes: number[][], budget: number) {
  const tree = new BoxTree<number>(dimensions, 0.5);
  const pairs: string[] = [];
  const grid = new PairGrid(tree, (one, other) => pairs.push([tree.items[one], tree.items[other]].sort().join()));
  const leaves = boxes.map((corners, index) => tree.insert(corners, index));
  grid.search(budget);
  pairs.length = 0;
  leaves.forEach((leaf, index) => index % 7 === 0 && tree.remove(leaf));
  return { finished: grid.search(budget), pairs };
}

it.each([2, 3])("tells once of each two boxes that overlap or touch in %iD, whatever their sizes and places", (n) => {
  const meet = (a, b) => a.slice(0, n).every((least, axis) => least <= b[axis + n] && b[axis] <= a[axis + n]);
  let overlaps = 0;
  fc.assert(
    fc.property(fc.array(boxIn(n), { maxLength: 150, size: "max" }), (boxes) => {
      const expected = boxes.flatMap((one, a) =>
        boxes.flatMap((other, b) => (a < b && a % 7 && b % 7 && meet(one, other) ? [[a, b].sort().join()] : [])),
      );
      overlaps += expected.length;
      expect(search(n, boxes, Infinity).pairs.sort()).toEqual(expected.sort());
    }),
    { seed: 7, numRuns: 120 },
  );
  expect(overlaps).toBeGreaterThan(500);
});

it.each([0, 1])("tells of none when a heap of boxes of size %i is beyond its budget", (size) => {
  const heap = Array.from({ length: 70 }, () => [0, 0, size, size]);
  expect(search(2, heap, 1000)).toEqual({ finished: false, pairs: [] });
  expect(search(2, heap, 5000).pairs).toHaveLength((60 * 59) / 2);
});
