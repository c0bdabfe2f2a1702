import type { BoxTree } from "./boxTree.js";
import { leavesOverlap, withRoom, type PairListener } from "./leafPairs.js";

/** A cell's side, in the leaves' mean sides. */
const CELL_SIDES = 2;
/** A leaf that reaches over more cells than this, either way, is compared with every other. */
const WIDEST_SPAN = 8;
/** Cells are numbered along rows of this length, and wrap round. No two cells of one leaf then share a number. */
const ROW = 67;
const FEWEST_CELLS = 1024;
/** Cells are counted in 32 bits. A leaf beyond is compared with every other too. */
const FARTHEST = 1e7;
const END = -1;

/** Finds the pairs in a crowd of much one size, through an endless grid that is filled anew for each search. */
export class PairGrid {
  private readonly tree: BoxTree<unknown>;
  private readonly found: PairListener;
  /** Cells to a world unit. */
  private density = 0.5;
  /** For each cell, its latest entry. */
  private heads = new Int32Array(0);
  /** Two numbers for each: a leaf, and the cell's entry before it. */
  private entries = new Int32Array(0);
  private entriesUsed = 0;
  /** Two leaves for each. */
  private pairs = new Int32Array(0);
  private pairsUsed = 0;
  private comparisonsLeft = 0;

  constructor(tree: BoxTree<unknown>, found: PairListener) {
    this.tree = tree;
    this.found = found;
  }

  /** Gives up, having told of none, if it would take more than `budget` comparisons. */
  search(budget: number): boolean {
    const { items } = this.tree;
    const cells = Math.max(FEWEST_CELLS, 2 << (32 - Math.clz32(items.length)));
    if (this.heads.length !== cells) this.heads = new Int32Array(cells);
    this.heads.fill(END);
    this.entriesUsed = this.pairsUsed = 0;
    this.comparisonsLeft = budget;
    this.chooseDensity();
    for (let leaf = 0; leaf < items.length; leaf++) {
      if (items[leaf] === undefined) continue;
      if (this.fitsCells(leaf)) this.enter(leaf);
      else this.compareWithAll(leaf);
      if (this.comparisonsLeft < 0) return false;
    }
    for (let i = 0; i < this.pairsUsed; i += 2) this.found(this.pairs[i]!, this.pairs[i + 1]!);
    return true;
  }

  /** By the mean of the square roots, on which a few large leaves have little pull. */
  private chooseDensity(): void {
    const { items, exact } = this.tree;
    let roots = 0;
    let count = 0;
    for (let at = 0; at < 4 * items.length; at += 4) {
      if (items[at >> 2] === undefined) continue;
      roots += Math.sqrt(Math.max(exact[at + 2]! - exact[at]!, exact[at + 3]! - exact[at + 1]!));
      count++;
    }
    this.density = (count * count) / (CELL_SIDES * roots * roots || count * count);
  }

  private fitsCells(leaf: number): boolean {
    const { exact } = this.tree;
    const at = 4 * leaf;
    const side = Math.max(exact[at + 2]! - exact[at]!, exact[at + 3]! - exact[at + 1]!);
    const distance = Math.abs(exact[at]!) + Math.abs(exact[at + 1]!);
    return side * this.density <= WIDEST_SPAN && distance * this.density <= FARTHEST;
  }

  private cellOf(at: number): number {
    return Math.floor(this.tree.exact[at]! * this.density) | 0;
  }

  /** Compares the leaf with those that are in its cells already, and joins them. */
  private enter(leaf: number): void {
    const { exact } = this.tree;
    const { heads } = this;
    const left = this.cellOf(4 * leaf);
    const top = this.cellOf(4 * leaf + 1);
    const right = this.cellOf(4 * leaf + 2);
    const bottom = this.cellOf(4 * leaf + 3);
    const entries = (this.entries = withRoom(
      this.entries,
      this.entriesUsed + 2 * (right - left + 1) * (bottom - top + 1),
    ));
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const cell = (row * ROW + column) & (heads.length - 1);
        for (let entry = heads[cell]!; entry !== END; entry = entries[entry + 1]!) {
          const other = entries[entry]!;
          this.comparisonsLeft--;
          if (!leavesOverlap(exact, leaf, other)) continue;
          // Of the cells that both are in, the top left one tells.
          if (column === Math.max(left, this.cellOf(4 * other)) && row === Math.max(top, this.cellOf(4 * other + 1)))
            this.note(other, leaf);
        }
        entries[this.entriesUsed] = leaf;
        entries[this.entriesUsed + 1] = heads[cell]!;
        heads[cell] = this.entriesUsed;
        this.entriesUsed += 2;
      }
    }
  }

  private compareWithAll(leaf: number): void {
    const { items, exact } = this.tree;
    for (let other = 0; other < items.length; other++) {
      if (items[other] === undefined) continue;
      this.comparisonsLeft--;
      // Of two such leaves, the first tells.
      if (leavesOverlap(exact, leaf, other) && (other > leaf || this.fitsCells(other))) this.note(leaf, other);
    }
  }

  private note(one: number, other: number): void {
    this.pairs = withRoom(this.pairs, this.pairsUsed + 2);
    this.pairs[this.pairsUsed++] = one;
    this.pairs[this.pairsUsed++] = other;
  }
}
