import type { BoxTree } from "./boxTree.js";

/** Hears of two leaves of a tree whose exact boxes overlap. Where one is of a far smaller set, it comes first. */
export type PairListener = (one: number, other: number) => void;

/** Keeping a moving leaf in its place in the tree costs at least as much as comparing this many pairs of boxes. */
export const PAIRS_PER_LEAF = 64;
/** With fewer leaves, the tree finds the pairs as quickly as any short cut. */
export const FEWEST_LEAVES = 128;

/** Touching counts. */
export function leavesOverlap(tree: BoxTree<unknown>, one: number, other: number): boolean {
  return tree.touch(tree.exact, one, other);
}
