import fc from "fast-check";
import { expect, it } from "vitest";
import { BoxTree } from "../../src/collision/boxTree.js";
import { PairGrid } from "../../src/collision/pairGrid.js";

/** Whole numbers, so that many boxes touch exactly, and on the lines between cells. */
const near = fc.integer({ min: -60, max: 60 });
const place = fc.oneof(
  { weight: 12, arbitrary: near },
  { weight: 2, arbitrary: fc.integer({ min: -40_000, max: 40_000 }) },
  { weight: 1, arbitrary: near.map((offset) => 1e12 + offset) },
);
const side = fc.oneof({ weight: 12, arbitrary: fc.nat(12) }, { weight: 1, arbitrary: fc.nat(50_000) });
const box = fc.tuple(place, place, side, side).map(([x, y, width, height]) => [x, y, x + width, y + height]);

function search(boxes: number[][], budget: number) {
  const tree = new BoxTree<number>(2, 0);
  boxes.forEach((corners, index) => tree.insert(corners, index));
  const pairs: string[] = [];
  const grid = new PairGrid(tree, (one, other) => pairs.push([tree.items[one], tree.items[other]].sort().join()));
  return { finished: grid.search(budget), pairs };
}

it("tells once of each two boxes that overlap or touch, whatever their sizes and places", () => {
  fc.assert(
    fc.property(fc.array(box, { maxLength: 120, size: "max" }), (boxes) => {
      const expected = boxes.flatMap(([left, top, right, bottom], a) =>
        boxes.flatMap((other, b) => {
          const meet = left <= other[2] && other[0] <= right && top <= other[3] && other[1] <= bottom;
          return a < b && meet ? [[a, b].sort().join()] : [];
        }),
      );
      expect(search(boxes, Infinity).pairs.sort()).toEqual(expected.sort());
    }),
    { seed: 7, numRuns: 150 },
  );
});

it("tells of none when a heap is beyond its budget", () => {
  const heap = Array.from({ length: 100 }, () => [0, 0, 1, 1]);
  expect(search(heap, 1000)).toEqual({ finished: false, pairs: [] });
  expect(search(heap, 4950).pairs).toHaveLength(4950);
});
