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
};

/**
 * A bounding volume tree in any number of dimensions, kept balanced by rotations. A box is its least coordinates
 * followed by its greatest. Nodes live in typed arrays and are named by index; a leaf keeps its index as it moves.
 */
export class BoxTree<T> implements BoxIndex<T> {
  root = NO_NODE;
  links = new Int32Array(4 * FIRST_CAPACITY);
  boxes: Float64Array;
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
  }

  /** 0 with one leaf or none. */
  get height(): number {
    return this.root === NO_NODE ? 0 : this.links[4 * this.root + HEIGHT]!;
  }

  insert(box: ArrayLike<number>, item: T): number {
    const leaf = this.allocate(item);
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
    const { boxes, dimensions } = this;
    const at = 2 * dimensions * leaf;
    let held = true;
    for (let axis = 0; axis < dimensions && held; axis++) {
      held = boxes[at + axis]! <= box[axis]! && box[dimensions + axis]! <= boxes[at + dimensions + axis]!;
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
      const { links, boxes } = this;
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
      sides += Math.max(boxes[a + dimensions]!, boxes[b + dimensions]!) - Math.min(boxes[a]!, boxes[b]!);
      if (growthOnly) sides -= boxes[a + dimensions]! - boxes[a]!;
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
    if (parent === NO_NODE) {
      this.root = NO_NODE;
      return;
    }
    const grandparent = links[4 * parent + PARENT]!;
    this.replace(grandparent, parent, links[4 * parent + FIRST]! + links[4 * parent + SECOND]! - leaf);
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

  /** Gives `parent` these children, and the box and height that go with them. */
  private adopt(parent: number, first: number, second: number): void {
    const { links, boxes, dimensions } = this;
    links[4 * parent + FIRST] = first;
    links[4 * parent + SECOND] = second;
    links[4 * first + PARENT] = links[4 * second + PARENT] = parent;
    links[4 * parent + HEIGHT] = 1 + Math.max(links[4 * first + HEIGHT]!, links[4 * second + HEIGHT]!);
    const size = 2 * dimensions;
    for (let min = 0, max = dimensions; max < size; min++, max++) {
      boxes[size * parent + min] = Math.min(boxes[size * first + min]!, boxes[size * second + min]!);
      boxes[size * parent + max] = Math.max(boxes[size * first + max]!, boxes[size * second + max]!);
    }
  }

  /** Refits `start` and its ancestors, and rotates each whose children differ in height by more than 1. */
  private mendFrom(start: number): void {
    const { links } = this;
    for (let node = start; node !== NO_NODE;) {
      const above = links[4 * node + PARENT]!;
      const first = links[4 * node + FIRST]!;
      const second = links[4 * node + SECOND]!;
      const lean = links[4 * first + HEIGHT]! - links[4 * second + HEIGHT]!;
      if (Math.abs(lean) <= 1) this.adopt(node, first, second);
      else {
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
