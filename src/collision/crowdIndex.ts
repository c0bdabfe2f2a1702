import { BoxTree, type BoxIndex } from "./boxTree.js";
import type { Collider } from "./collider.js";
import type { Participant } from "./contacts.js";
import { FEWEST_LEAVES, PAIRS_PER_LEAF } from "./leafPairs.js";
import { MaskGroups } from "./maskGroups.js";
import { PairGrid } from "./pairGrid.js";
import { Slides } from "./slides.js";

/** For how many searches the tree is used, after the short cuts have been tried in vain. */
const PATIENCE = 30;
/** For each leaf. With more, placing their hulls out of turn costs more than sliding the rest saves. */
const MOST_PAIRS_TO_SLIDE = 0.125;

type Visit = (one: Collider, other: Collider) => void;

/**
 * A tree, with two short cuts to the pairs in a moving crowd: by their masks, or else by a grid. While those serve, it
 * puts off rearranging the tree until a query needs it.
 */
export class CrowdIndex implements BoxIndex<Collider> {
  private readonly tree: BoxTree<Collider>;
  private leaves = 0;
  /** While set, a move changes only the leaf's exact box. */
  private idle = false;
  /** Since the last search for pairs. A game that asks on every step is best served by a tree that keeps up. */
  private asked = false;
  private searchesByTree = 0;
  /** By the latest short cut. */
  private pairsVisited = 0;
  private readonly groups: MaskGroups;
  private readonly grid: PairGrid;
  private readonly slides = new Slides();
  private visit!: Visit;

  constructor(margin: number) {
    this.tree = new BoxTree(2, margin);
    this.groups = new MaskGroups(this.tree, this.offer);
    this.grid = new PairGrid(this.tree, this.offer);
  }

  insert(box: ArrayLike<number>, collider: Collider): number {
    this.leaves++;
    return this.tree.insert(box, collider);
  }

  remove(leaf: number): void {
    this.leaves--;
    this.tree.remove(leaf);
  }

  move(leaf: number, box: ArrayLike<number>, displacement?: ArrayLike<number>): void {
    if (!this.idle) this.tree.move(leaf, box, displacement);
    else for (let side = 0; side < 4; side++) this.tree.exact[4 * leaf + side] = box[side]!;
  }

  slide(participant: Participant): boolean {
    return this.sliding && this.slides.slide(participant, this.tree.exact);
  }

  placed(participant: Participant): void {
    if (this.sliding) this.slides.note(participant);
  }

  query(box: ArrayLike<number>, visit: (collider: Collider) => boolean | void): void {
    this.currentTree().query(box, visit);
  }

  /** With every leaf in its place. */
  currentTree(): BoxTree<Collider> {
    const { tree } = this;
    for (let leaf = 0; this.idle && leaf < tree.items.length; leaf++) {
      if (tree.items[leaf]) tree.move(leaf, tree.exact.subarray(4 * leaf, 4 * leaf + 4));
    }
    this.idle = false;
    this.asked = true;
    return tree;
  }

  /** It may leave out pairs that their masks keep apart, or that a terrain knows to be clear. */
  eachPair(visit: Visit): void {
    this.visit = visit;
    this.pairsVisited = 0;
    if (!this.takeShortCut()) return this.currentTree().eachPair(visit);
    this.idle = !this.asked;
    this.asked = false;
  }

  private get sliding(): boolean {
    return this.idle && this.pairsVisited < MOST_PAIRS_TO_SLIDE * this.leaves;
  }

  private takeShortCut(): boolean {
    if (this.leaves < FEWEST_LEAVES || this.searchesByTree-- > 0) return false;
    const budget = PAIRS_PER_LEAF * this.leaves;
    const found = this.groups.search(budget) || this.grid.search(budget);
    this.searchesByTree = found ? 0 : PATIENCE;
    return found;
  }

  /** A crowd in the open is spared so much as a look at its colliders, which would be a cache miss for each. */
  private readonly offer = (one: number, other: number): void => {
    const { items, exact } = this.tree;
    if (items[one]!.terrain?.isClear(exact, 4 * other)) return;
    this.pairsVisited++;
    this.visit(items[one]!, items[other]!);
  };
}

/** The tree that an index is or has, with every leaf in its place. A grid has none. */
export function treeIn(index: BoxIndex<Collider>): BoxTree<Collider> | undefined {
  if (index instanceof CrowdIndex) return index.currentTree();
  return index instanceof BoxTree ? (index as BoxTree<Collider>) : undefined;
}
