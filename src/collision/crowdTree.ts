import { BoxTree, type BoxIndex } from "./boxTree.js";
import { FEWEST_LEAVES, PAIRS_PER_LEAF } from "./leafPairs.js";
import { PairGrid } from "./pairGrid.js";

/** For how many searches the tree is used, after the short cuts have been tried in vain. */
const PATIENCE = 30;

type Visit<T> = (one: T, other: T) => void;

/**
 * A tree, in 2D or 3D, with a short cut to the pairs in a moving crowd: a grid. While that serves, it puts off
 * rearranging the tree until a query needs it.
 */
export class CrowdTree<T> implements BoxIndex<T> {
  protected readonly tree: BoxTree<T>;
  protected leaves = 0;
  /** While set, a move changes only the leaf's exact box. */
  protected idle = false;
  /** By the latest short cut. */
  protected pairsVisited = 0;
  /** Since the last search for pairs. A game that asks on every step is best served by a tree that keeps up. */
  private asked = false;
  private searchesByTree = 0;
  private readonly grid: PairGrid;
  private visit!: Visit<T>;

  constructor(dimensions: number, margin: number) {
    this.tree = new BoxTree(dimensions, margin);
    this.grid = new PairGrid(this.tree, (one, other) => this.offer(one, other));
  }

  insert(box: ArrayLike<number>, item: T): number {
    this.leaves++;
    return this.tree.insert(box, item);
  }

  remove(leaf: number): void {
    this.leaves--;
    this.tree.remove(leaf);
  }

  move(leaf: number, box: ArrayLike<number>, displacement?: ArrayLike<number>): void {
    const { tree } = this;
    const sides = 2 * tree.dimensions;
    if (!this.idle) tree.move(leaf, box, displacement);
    else for (let side = 0; side < sides; side++) tree.exact[sides * leaf + side] = box[side]!;
  }

  query(box: ArrayLike<number>, visit: (item: T) => boolean | void): void {
    this.currentTree().query(box, visit);
  }

  /** With every leaf in its place. */
  currentTree(): BoxTree<T> {
    const { tree } = this;
    const sides = 2 * tree.dimensions;
    for (let leaf = 0; this.idle && leaf < tree.items.length; leaf++) {
      if (tree.items[leaf]) tree.move(leaf, tree.exact.subarray(sides * leaf, sides * leaf + sides));
    }
    this.idle = false;
    this.asked = true;
    return tree;
  }

  eachPair(visit: Visit<T>): void {
    this.visit = visit;
    this.pairsVisited = 0;
    if (!this.takeShortCut()) return this.currentTree().eachPair(visit);
    this.idle = !this.asked;
    this.asked = false;
  }

  /** Offers every pair, unless that would take more than `budget` comparisons. */
  protected search(budget: number): boolean {
    return this.grid.search(budget);
  }

  protected offer(one: number, other: number): void {
    this.pairsVisited++;
    this.visit(this.tree.items[one]!, this.tree.items[other]!);
  }

  private takeShortCut(): boolean {
    if (this.leaves < FEWEST_LEAVES || this.searchesByTree-- > 0) return false;
    const found = this.search(PAIRS_PER_LEAF * this.leaves);
    this.searchesByTree = found ? 0 : PATIENCE;
    return found;
  }
}
