import { expect, it } from "vitest";
import { BoxTree } from "../../src/collision/boxTree.js";
import { Crowd } from "../../src/space/collision/crowd.js";

/** Boxes with whole corners, so that many only touch. */
function boxesOf(count, sizeOf, shift = () => 0) {
  let seed = 1;
  const random = (below) => (seed = (seed * 48_271) % 2_147_483_647) % below;
  return Array.from({ length: count }, (_, i) => {
    const least = [0, 1, 2].map(() => random(30) - 15 + shift(i));
    return [...least, ...least.map((edge) => edge + random(sizeOf(i) + 1))];
  });
}

it.each([
  ["of one size", boxesOf(600, () => 3)],
  ["with a few large ones", boxesOf(600, (i) => (i % 40 ? 2 : 50))],
  ["with many large ones", boxesOf(600, (i) => (i % 4 ? 0 : 20))],
  [
    "of which some are very far away",
    boxesOf(
      600,
      () => 8,
      (i) => (i % 20 ? 0 : 1e13),
    ),
  ],
  ["of no size", boxesOf(600, () => 0)],
])("finds each overlap once among boxes %s", (_, boxes) => {
  const tree = new BoxTree(3, 0.5);
  const leaves = boxes.map((box, i) => tree.insert(box, i));
  const isKept = (i) => i % 7 > 0;
  leaves.forEach((leaf, i) => isKept(i) || tree.remove(leaf));
  const meet = (a, b) => [0, 1, 2].every((axis) => a[axis] <= b[axis + 3] && b[axis] <= a[axis + 3]);
  const expected = boxes.flatMap((a, i) =>
    boxes.slice(0, i).flatMap((b, j) => (isKept(i) && isKept(j) && meet(a, b) ? `${j} ${i}` : [])),
  );
  const crowd = new Crowd(tree, (i) => leaves[i]);
  for (let round = 0; round < 2; round++) {
    const found = [];
    crowd.eachPair((a, b) => found.push(`${Math.min(a, b)} ${Math.max(a, b)}`));
    expect(found.sort()).toEqual(expected.sort());
  }
  expect(expected.length).toBeGreaterThan(0);
});
