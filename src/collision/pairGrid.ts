import { withRoom } from "../core/withRoom.js";
import type { BoxTree } from "./boxTree.js";
import { leavesOverlap, type PairListener } from "./leafPairs.js";

/** A cell's side, in the leaves' mean sides. */
const CELL_SIDES = 3;
/** A leaf that reaches over more cells than this on some axis is compared with every other. */
const WIDEST_SPAN = 8;
/** A cell's number is its x, plus its y and z times these, in 32 bits. No two cells of one leaf share one. */
const ROW = 73_856_093;
const LAYER = 19_349_663;
/** In cells. A leaf beyond is compared with every other too. */
const FARTHEST = 1e9;

// An entry is one leaf in one cell. It starts with the cell's number.
const LEAF = 1;
/** A bit for each axis on which this is not the leaf's first cell. */
const LATER = 2;
/** Where the entry before it in its bucket is, or 0. */
const NEXT = 3;
const ENTRY_SIZE = 4;

/**
 * Finds the pairs in a crowd of much one size, in 2D or 3D, through an endless grid that is filled anew for each search.
 * Unlike the tree's own search, it takes the same time for each leaf however many there are.
 */
export class PairGrid {
  private readonly tree: BoxTree<unknown>;
  private readonly found: PairListener;
  /** Cells to a world unit. */
  private density = 0.5;
  /** Of each node: its longest side, or -1 if it is no leaf. */
  private sizes = new Float64Array(0);
  /** By the last bits of a cell's number: the latest entry. */
  private buckets = new Int32Array(0);
  private entries = new Int32Array(0);
  private lastEntry = 0;
  /** Two leaves for each. */
  private pairs = new Int32Array(0);
  private pairsUsed = 0;
  private comparisonsLeft = 0;
  /** The first and the last cell of a leaf on each axis, by turns. */
  private readonly range = new Int32Array(6);

  constructor(tree: BoxTree<unknown>, found: PairListener) {
    this.tree = tree;
    this.found = found;
  }

  /** Gives up, having told of none, if it would take more than `budget` comparisons. */
  search(budget: number): boolean {
    const { length } = this.tree.items;
    if (this.sizes.length < length) {
      this.sizes = new Float64Array(2 << (32 - Math.clz32(length)));
      this.buckets = new Int32Array(this.sizes.length);
    }
    this.buckets.fill(0);
    this.lastEntry = this.pairsUsed = 0;
    this.comparisonsLeft = budget;
    this.measure();
    for (let leaf = 0; leaf < length; leaf++) {
      if (this.sizes[leaf]! < 0) continue;
      if (this.fitsCells(leaf)) this.enter(leaf);
      else this.compareWithAll(leaf);
      if (this.comparisonsLeft < 0) return false;
    }
    for (let i = 0; i < this.pairsUsed; i += 2) this.found(this.pairs[i]!, this.pairs[i + 1]!);
    return true;
  }

  /** The cells go by the mean of the sizes' square roots, on which a few large leaves have little pull. */
  private measure(): void {
    const { items, exact, dimensions } = this.tree;
    const { sizes } = this;
    let roots = 0;
    let count = 0;
    for (let node = 0; node < items.length; node++) {
      sizes[node] = -1;
      if (items[node] === undefined) continue;
      let size = 0;
      for (let at = 2 * dimensions * node, end = at + dimensions; at < end; at++)
        size = Math.max(size, exact[at + dimensions]! - exact[at]!);
      sizes[node] = size;
      roots += Math.sqrt(size);
      count++;
    }
    this.density = roots > 0 ? (count * count) / (CELL_SIDES * roots * roots) : 1;
  }

  private fitsCells(leaf: number): boolean {
    const { exact, dimensions } = this.tree;
    for (let at = 2 * dimensions * leaf, end = at + dimensions; at < end; at++)
      if (!(Math.abs(exact[at]!) * this.density <= FARTHEST)) return false;
    return this.sizes[leaf]! * this.density <= WIDEST_SPAN;
  }

  private enter(leaf: number): void {
    const { exact, dimensions } = this.tree;
    const { range, density } = this;
    for (let axis = 0, at = 2 * dimensions * leaf; axis < dimensions; axis++, at++) {
      range[2 * axis] = Math.floor(exact[at]! * density);
      range[2 * axis + 1] = Math.floor(exact[at + dimensions]! * density);
    }
    for (let z = range[4]!; z <= range[5]!; z++) {
      for (let y = range[2]!; y <= range[3]!; y++) {
        for (let x = range[0]!; x <= range[1]!; x++) {
          const later = (x > range[0]! ? 1 : 0) | (y > range[2]! ? 2 : 0) | (z > range[4]! ? 4 : 0);
          this.join(leaf, (x + Math.imul(y, ROW) + Math.imul(z, LAYER)) | 0, later);
        }
      }
    }
  }

  /** Compares the leaf with those that are in the cell already, and joins them. */
  private join(leaf: number, cell: number, later: number): void {
    const { buckets } = this;
    const at = (this.lastEntry += ENTRY_SIZE);
    if (at + ENTRY_SIZE > this.entries.length) this.entries = withRoom(this.entries, at + ENTRY_SIZE);
    const { entries } = this;
    const bucket = cell & (buckets.length - 1);
    for (let entry = buckets[bucket]!; entry > 0; entry = entries[entry + NEXT]!) {
      this.comparisonsLeft--;
      // Of the cells that two leaves share, only the first tells.
      if (entries[entry] !== cell || (entries[entry + LATER]! & later) !== 0) continue;
      if (leavesOverlap(this.tree, entries[entry + LEAF]!, leaf)) this.note(entries[entry + LEAF]!, leaf);
    }
    entries[at] = cell;
    entries[at + LEAF] = leaf;
    entries[at + LATER] = later;
    entries[at + NEXT] = buckets[bucket]!;
    buckets[bucket] = at;
  }

  private compareWithAll(leaf: number): void {
    const { tree, sizes } = this;
    for (let other = 0; other < tree.items.length; other++) {
      if (sizes[other]! < 0) continue;
      this.comparisonsLeft--;
      // Of two such leaves, the first tells.
      if (leavesOverlap(tree, leaf, other) && (other > leaf || this.fitsCells(other))) this.note(leaf, other);
    }
  }

  private note(one: number, other: number): void {
    this.pairs = withRoom(this.pairs, this.pairsUsed + 2);
    this.pairs[this.pairsUsed++] = one;
    this.pairs[this.pairsUsed++] = other;
  }
}
