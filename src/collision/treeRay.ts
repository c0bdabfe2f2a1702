import { FIRST, HEIGHT, NO_NODE, SECOND, type BoxTree } from "./boxTree.js";

/** The share of `vector` after which a ray enters the box at `at`, grown by `reach`; Infinity if it never does. */
export function entryInto(
  boxes: ArrayLike<number>,
  at: number,
  from: readonly number[],
  vector: readonly number[],
  reach?: readonly number[],
): number {
  let entry = 0;
  let exit = Infinity;
  for (let axis = 0; axis < from.length; axis++) {
    const low = boxes[at + axis]! - (reach?.[axis] ?? 0) - from[axis]!;
    const high = boxes[at + from.length + axis]! + (reach?.[axis] ?? 0) - from[axis]!;
    const speed = vector[axis]!;
    if (speed === 0) {
      if (low > 0 || high < 0) return Infinity;
      continue;
    }
    entry = Math.max(entry, (speed > 0 ? low : high) / speed);
    exit = Math.min(exit, (speed > 0 ? high : low) / speed);
  }
  return entry <= exit ? entry : Infinity;
}

/**
 * Visits the leaves along a ray, the nearer side of each node first. `visit` gives the share of the ray that is still of
 * interest. With `reach`, the ray is a moving box of those half sizes.
 */
export function walkRay(
  tree: BoxTree<unknown>,
  from: readonly number[],
  vector: readonly number[],
  visit: (leaf: number) => number,
  reach?: readonly number[],
): void {
  const entry = (node: number): number => entryInto(tree.boxes, 2 * tree.dimensions * node, from, vector, reach);
  let limit = 1;
  const descend = (node: number, at: number): void => {
    const { links } = tree;
    if (at > limit) return;
    if (links[4 * node + HEIGHT] === 0) limit = Math.min(limit, visit(node));
    if (links[4 * node + HEIGHT]! <= 0) return;
    const [first, second] = [links[4 * node + FIRST]!, links[4 * node + SECOND]!];
    const [one, other] = [entry(first), entry(second)];
    if (one <= other) descend(first, one);
    descend(second, other);
    if (one > other) descend(first, one);
  };
  if (tree.root !== NO_NODE) descend(tree.root, entry(tree.root));
}
