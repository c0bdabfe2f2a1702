import { HEIGHT, type BoxTree } from "../../collision/boxTree.js";

/** Among fewer, the tree finds the pairs as quickly. */
const FEWEST = 256;
/** The side of a cell, in usual boxes. */
const CELL_SIZE = 3;
/** With more than this share of boxes that are larger than a cell, the tree is quicker. */
const MOST_LARGE = 0.1;
/** In cells, so that their numbers fit in 32 bits. */
const FURTHEST = 1e9;

// An entry is one box in one cell. It starts with the cell's x, y and z.
const LEAF = 3;
/** A bit for each axis on which this is the box's second cell. */
const SECOND = 4;
/** Where the entry before it in its bucket is, or 0. */
const NEXT = 5;
const ENTRY_SIZE = 6;

/**
 * Finds the overlapping leaves of a tree through a hashed grid. The tree's own search slows down as it grows, where the
 * boxes keep moving; this takes the same time for each box however many there are.
 */
export class Crowd<T> {
  private readonly tree: BoxTree<T>;
  private buckets = new Int32Array(0);
  private entries = new Int32Array(0);
  private used = 0;
  /** Of each node: its longest side; or NaN, if it is no leaf. */
  private sizes = new Float64Array(0);
  private side = -0;
  private readonly cells = new Int32Array(6);
  private readonly box = new Float64Array(6);
  private visit!: (one: T, other: T) => void;
  private seeker = 0;
  private readonly leafOf: (item: T) => number;

  constructor(tree: BoxTree<T>, leafOf: (item: T) => number) {
    this.tree = tree;
    this.leafOf = leafOf;
  }

  /** Visits each two leaves whose exact boxes overlap or touch. */
  eachPair(visit: (one: T, other: T) => void): void {
    const { tree } = this;
    const { length } = tree.items;
    if (length < 2 * FEWEST || !this.measure()) return tree.eachPair(visit);
    this.visit = visit;
    this.used = 0;
    this.buckets.fill(0);
    for (let leaf = 0; leaf < length; leaf++) {
      if (this.sizes[leaf]! <= this.side) this.enter(leaf);
      else if (this.sizes[leaf]! > this.side) this.searchTree(leaf);
    }
  }

  /** Chooses the cells' side, and answers whether a grid suits the boxes. */
  private measure(): boolean {
    const { links, exact, items } = this.tree;
    if (this.sizes.length < items.length) {
      this.sizes = new Float64Array(links.length / 4);
      this.buckets = new Int32Array(links.length / 2);
    }
    const { sizes } = this;
    for (let node = 0, at = 0; node < items.length; node++, at += 6) {
      const size = Math.max(
        exact[at + 3]! - exact[at]!,
        exact[at + 4]! - exact[at + 1]!,
        exact[at + 5]! - exact[at + 2]!,
      );
      sizes[node] = links[4 * node + HEIGHT] === 0 ? size : NaN;
    }
    // Twice, so that the second mean leaves out a floor or a few walls.
    let count = 0;
    this.side = Infinity;
    for (let pass = 0; pass < 2; pass++) {
      let sum = (count = 0);
      for (let node = 0; node < items.length; node++) {
        if (!(sizes[node]! <= this.side)) continue;
        sum += sizes[node]!;
        count++;
      }
      this.side = (CELL_SIZE * sum) / count;
    }
    let large = 0;
    for (let node = 0, at = 0; node < items.length; node++, at += 6) {
      const away = Math.abs(exact[at]!) + Math.abs(exact[at + 1]!) + Math.abs(exact[at + 2]!);
      if (sizes[node]! >= 0 && !(away < FURTHEST * this.side)) sizes[node] = Infinity;
      if (sizes[node]! > this.side) large++;
    }
    return count >= FEWEST && this.side < Infinity && large <= MOST_LARGE * count;
  }

  /** Puts a box in each of its cells, of which it has at most two on an axis, and pairs it with those already there. */
  private enter(leaf: number): void {
    const { cells, buckets } = this;
    const { exact } = this.tree;
    // A little wider than the largest box, so that no rounding gives one a third cell.
    const width = 1.001 * this.side;
    let spans = 0;
    for (let side = 0; side < 6; side++) cells[side] = Math.floor(exact[6 * leaf + side]! / width);
    for (let axis = 0; axis < 3; axis++) if (cells[axis + 3]! > cells[axis]!) spans |= 1 << axis;
    if (this.used + 9 * ENTRY_SIZE > this.entries.length) this.grow();
    const { entries } = this;
    for (let second = 0; second <= spans; second++) {
      if (second & ~spans) continue;
      const at = (this.used += ENTRY_SIZE);
      const x = (entries[at] = cells[0]! + (second & 1));
      const y = (entries[at + 1] = cells[1]! + ((second >> 1) & 1));
      const z = (entries[at + 2] = cells[2]! + (second >> 2));
      const bucket =
        (Math.imul(x, 73_856_093) ^ Math.imul(y, 19_349_663) ^ Math.imul(z, 83_492_791)) & (buckets.length - 1);
      entries[at + LEAF] = leaf;
      entries[at + SECOND] = second;
      for (let other = (entries[at + NEXT] = buckets[bucket]!); other > 0; other = entries[other + NEXT]!) {
        // Of the cells that two boxes share, only the first reports them.
        if (entries[other + SECOND]! & second) continue;
        if (entries[other] === x && entries[other + 1] === y && entries[other + 2] === z)
          this.test(entries[other + LEAF]!, leaf);
      }
      buckets[bucket] = at;
    }
  }

  private grow(): void {
    const { entries } = this;
    (this.entries = new Int32Array(2 * entries.length + FEWEST * ENTRY_SIZE)).set(entries);
  }

  private searchTree(leaf: number): void {
    const { box, tree } = this;
    for (let side = 0; side < 6; side++) box[side] = tree.exact[6 * leaf + side]!;
    this.seeker = leaf;
    tree.query(box, this.meet);
  }

  private readonly meet = (item: T): void => {
    const leaf = this.leafOf(item);
    // Two large ones find each other.
    if (leaf < this.seeker || this.sizes[leaf]! <= this.side) this.test(leaf, this.seeker);
  };

  private test(one: number, other: number): void {
    const { exact, items } = this.tree;
    for (let a = 6 * one, b = 6 * other, end = a + 3; a < end; a++, b++) {
      if (exact[a]! > exact[b + 3]! || exact[b]! > exact[a + 3]!) return;
    }
    this.visit(items[one]!, items[other]!);
  }
}
