export const NO_NODE = -1;
const FIRST_CAPACITY = 16;
/** A moving leaf's box is stretched by this many of its displacements, so that it is reinserted less often. */
const PREDICTION = 2;

// Each node has four links. A leaf has the height 0, and a free node -1.
const PARENT = 0;
export const FIRST = 1;
export const SECOND = 2;
export const HEIGHT = 3;

/** Finds things by their boxes. */
export type BoxIndex<T> = {
  insert(box: ArrayLike<number>, item: T): number;
  move(id: number, box: ArrayLike<number>, displacement?: ArrayLike<number>): unknown;
  remove(id: number): void;
  query(box: ArrayLike<number>, visit: (item: T) => boolean | void): void;
  eachPair?: (visit: (one: T, other: T) => void) => void;
};

/**
 * A bounding volume tree in any number of dimensions, kept balanced by rotations. A box is its least coordinates
 * followed by its greatest. Nodes live in typed arrays and are named by index; a leaf keeps its index as it moves.
 */
export class BoxTree<T> implements BoxIndex<T> {
  root = NO_NODE;
  links = new Int32Array(4 * FIRST_CAPACITY);
  boxes: Float64Array;
  /** Of the leaves, as they were given. */
  exact: Float64Array;
  readonly items: (T | undefined)[] = [];
  private readonly freed: number[] = [];
  readonly dimensions: number;
  private readonly margin: number;
  /** Room for the cost of two nodes, since V8 would box a returned one. */
  private readonly costs = new Float64Array(2);

  /** Each leaf's box is enlarged by `margin` on every side. */
  constructor(dimensions: number, margin: number) {
    this.dimensions = dimensions;
    this.margin = margin;
    this.boxes = new Float64Array(2 * dimensions * FIRST_CAPACITY);
    this.exact = this.boxes.slice();
  }

  /** 0 with one leaf or none. */
  get height(): number {
    return this.root === NO_NODE ? 0 : this.links[4 * this.root + HEIGHT]!;
  }

  insert(box: ArrayLike<number>, item: T): number {
    const leaf = this.allocate(item);
    this.exact.set(box, 2 * this.dimensions * leaf);
    this.store(leaf, box, undefined);
    this.attach(leaf);
    return leaf;
  }

  remove(leaf: number): void {
    this.detach(leaf);
    this.free(leaf);
  }

  /** Answers whether the leaf had to be reinserted, because its stored box no longer holds `box`. */
  move(leaf: number, box: ArrayLike<number>, displacement?: ArrayLike<number>): boolean {
    const { boxes, exact, dimensions } = this;
    const at = 2 * dimensions * leaf;
    let held = true;
    for (let side = 0; side < 2 * dimensions; side++) {
      const edge = (exact[at + side] = box[side]!);
      if (side < dimensions ? edge < boxes[at + side]! : edge > boxes[at + side]!) held = false;
    }
    if (held) return false;
    this.detach(leaf);
    this.store(leaf, box, displacement);
    this.attach(leaf);
    return true;
  }

  /** Visits each leaf whose stored box overlaps or touches `box`, until `visit` returns false. */
  query(box: ArrayLike<number>, visit: (item: T) => boolean | void): void {
    if (this.root !== NO_NODE) this.queryBeneath(this.root, box, visit);
  }

  /** Visits each two leaves whose exact boxes overlap: far quicker than a query for every leaf. */
  eachPair(visit: (one: T, other: T) => void, node: number = this.root): void {
    const { links } = this;
    if (!(links[4 * node + HEIGHT]! > 0)) return;
    this.eachPair(visit, links[4 * node + FIRST]);
    this.eachPair(visit, links[4 * node + SECOND]);
    this.pairUp(links[4 * node + FIRST]!, links[4 * node + SECOND]!, visit);
  }

  private pairUp(one: number, other: number, visit: (one: T, other: T) => void): void {
    const { links } = this;
    if (!this.touch(this.boxes, one, other)) return;
    const tall = links[4 * one + HEIGHT]! > links[4 * other + HEIGHT]! ? one : other;
    if (links[4 * tall + HEIGHT] === 0) {
      if (this.touch(this.exact, one, other)) visit(this.items[one]!, this.items[other]!);
      return;
    }
    this.pairUp(links[4 * tall + FIRST]!, one + other - tall, visit);
    this.pairUp(links[4 * tall + SECOND]!, one + other - tall, visit);
  }

  touch(boxes: Float64Array, one: number, other: number): boolean {
    const { dimensions } = this;
    for (let a = 2 * dimensions * one, b = 2 * dimensions * other, end = a + dimensions; a < end; a++, b++) {
      if (boxes[a]! > boxes[b + dimensions]! || boxes[b]! > boxes[a + dimensions]!) return false;
    }
    return true;
  }

  private queryBeneath(node: number, box: ArrayLike<number>, visit: (item: T) => boolean | void): boolean {
    const { boxes, dimensions, links } = this;
    const at = 2 * dimensions * node;
    for (let axis = 0; axis < dimensions; axis++) {
      if (boxes[at + axis]! > box[dimensions + axis]! || box[axis]! > boxes[at + dimensions + axis]!) return true;
    }
    if (links[4 * node + HEIGHT] === 0) return visit(this.items[node]!) !== false;
    return (
      this.queryBeneath(links[4 * node + FIRST]!, box, visit) &&
      this.queryBeneath(links[4 * node + SECOND]!, box, visit)
    );
  }

  private allocate(item: T | undefined): number {
    const node = this.freed.pop() ?? this.items.length;
    if (4 * node === this.links.length) {
      const { links, boxes, exact } = this;
      (this.exact = new Float64Array(2 * boxes.length)).set(exact);
      (this.links = new Int32Array(2 * links.length)).set(links);
      (this.boxes = new Float64Array(2 * boxes.length)).set(boxes);
    }
    this.items[node] = item;
    this.links[4 * node + HEIGHT] = 0;
    return node;
  }

  private free(node: number): void {
    this.items[node] = undefined;
    this.links[4 * node + HEIGHT] = -1;
    this.freed.push(node);
  }

  private store(leaf: number, box: ArrayLike<number>, displacement: ArrayLike<number> | undefined): void {
    const { boxes, dimensions, margin } = this;
    const at = 2 * dimensions * leaf;
    for (let axis = 0; axis < dimensions; axis++) {
      const ahead = displacement ? PREDICTION * displacement[axis]! : 0;
      boxes[at + axis] = box[axis]! - margin + Math.min(0, ahead);
      boxes[at + dimensions + axis] = box[dimensions + axis]! + margin + Math.max(0, ahead);
    }
  }

  /** Stores in `costs[slot]` the summed sides of the box around `node` and `leaf`, less `node`'s own if `growthOnly`. */
  private measure(slot: number, node: number, leaf: number, growthOnly: boolean): void {
    const { boxes, dimensions } = this;
    let sides = 0;
    for (let a = 2 * dimensions * node, b = 2 * dimensions * leaf, end = a + dimensions; a < end; a++, b++) {
      const around = Math.max(boxes[a + dimensions]!, boxes[b + dimensions]!) - Math.min(boxes[a]!, boxes[b]!);
      sides += growthOnly ? around - (boxes[a + dimensions]! - boxes[a]!) : around;
    }
    this.costs[slot] = sides;
  }

  /** Descends to the node beside which the leaf adds the least perimeter. */
  private bestSibling(leaf: number): number {
    const { links, costs } = this;
    let node = this.root;
    // Stopping any higher would leave the new parent too lopsided for one rotation to mend.
    while (links[4 * node + HEIGHT]! > 0) {
      const first = links[4 * node + FIRST]!;
      const second = links[4 * node + SECOND]!;
      this.measure(0, first, leaf, links[4 * first + HEIGHT]! > 0);
      this.measure(1, second, leaf, links[4 * second + HEIGHT]! > 0);
      if (costs[0] === costs[1]) {
        this.measure(0, first, leaf, false);
        this.measure(1, second, leaf, false);
      }
      node = costs[0]! <= costs[1]! ? first : second;
    }
    return node;
  }

  private attach(leaf: number): void {
    if (this.root === NO_NODE) return this.replace(NO_NODE, NO_NODE, leaf);
    const sibling = this.bestSibling(leaf);
    const parent = this.allocate(undefined);
    this.replace(this.links[4 * sibling + PARENT]!, sibling, parent);
    this.adopt(parent, sibling, leaf);
    this.mendFrom(this.links[4 * parent + PARENT]!);
  }

  private detach(leaf: number): void {
    const { links } = this;
    const parent = links[4 * leaf + PARENT]!;
    if (parent === NO_NODE) return void (this.root = NO_NODE);
    const grandparent = links[4 * parent + PARENT]!;
    const sibling = links[4 * parent + FIRST]! + links[4 * parent + SECOND]! - leaf;
    this.replace(grandparent, parent, sibling);
    this.free(parent);
    this.mendFrom(grandparent);
  }

  /** Puts `node` where `parent` has `child`, or at the root. */
  private replace(parent: number, child: number, node: number): void {
    const { links } = this;
    links[4 * node + PARENT] = parent;
    if (parent === NO_NODE) this.root = node;
    else links[4 * parent + (links[4 * parent + FIRST] === child ? FIRST : SECOND)] = node;
  }

  /** Gives `parent` these children, and the box and height that go with them. Answers whether either has changed. */
  private adopt(parent: number, first: number, second: number): boolean {
    const { links, boxes, dimensions } = this;
    const size = 2 * dimensions;
    const height = 1 + Math.max(links[4 * first + HEIGHT]!, links[4 * second + HEIGHT]!);
    let changed = height !== links[4 * parent + HEIGHT];
    links[4 * parent + FIRST] = first;
    links[4 * parent + SECOND] = second;
    links[4 * first + PARENT] = links[4 * second + PARENT] = parent;
    links[4 * parent + HEIGHT] = height;
    for (let side = 0; side < size; side++) {
      const one = boxes[size * first + side]!;
      const other = boxes[size * second + side]!;
      const edge = side < dimensions === one < other ? one : other;
      changed ||= edge !== boxes[size * parent + side];
      boxes[size * parent + side] = edge;
    }
    return changed;
  }

  /** Refits `start` and its ancestors, as far as they change, and rotates each whose children differ in height by more than 1. */
  private mendFrom(start: number): void {
    const { links } = this;
    for (let node = start; node !== NO_NODE;) {
      const above = links[4 * node + PARENT]!;
      const first = links[4 * node + FIRST]!;
      const second = links[4 * node + SECOND]!;
      const lean = links[4 * first + HEIGHT]! - links[4 * second + HEIGHT]!;
      if (Math.abs(lean) <= 1) {
        if (!this.adopt(node, first, second)) return;
      } else {
        // The taller child takes the node's place and keeps its own taller child; the node gets the other.
        const tall = lean > 0 ? first : second;
        const one = links[4 * tall + FIRST]!;
        const other = links[4 * tall + SECOND]!;
        const kept = links[4 * one + HEIGHT]! > links[4 * other + HEIGHT]! ? one : other;
        this.replace(above, node, tall);
        this.adopt(node, first + second - tall, one + other - kept);
        this.adopt(tall, node, kept);
      }
      node = above;
    }
  }
}
