import { withRoom } from "../core/withRoom.js";
import { NO_NODE, type BoxTree } from "./boxTree.js";
import type { Collider } from "./collider.js";
import { leavesOverlap, type PairListener } from "./leafPairs.js";
import { Sieve, SIEVE_SIZE } from "./sieve.js";

const MOST_GROUPS = 32;

/** The colliders that have one layer and one mask. */
class Group {
  sample!: Collider;
  /** A bit for each group that it meets, which may include itself. */
  partners = 0;
  /** The first leaf of its list. */
  head = NO_NODE;
  size = 0;
}

/** Equal masks become one array here, so that the next look at them is at nothing more than the colliders. */
function isAlike(sample: Collider, collider: Collider): boolean {
  const ours = sample.maskNames;
  const theirs = collider.maskNames;
  if (sample.layerName !== collider.layerName || !sample.terrain !== !collider.terrain) return false;
  if (ours === theirs) return true;
  if (!ours || ours.length !== theirs?.length) return false;
  for (let i = 0; i < ours.length; i++) if (ours[i] !== theirs[i]) return false;
  collider.maskNames = ours;
  return true;
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/** Finds the pairs in a crowd whose masks let few meet, such as thousands of bullets and one ship, by comparing just those. */
export class MaskGroups {
  private readonly tree: BoxTree<Collider>;
  private readonly found: PairListener;
  private readonly groups = Array.from({ length: MOST_GROUPS }, () => new Group());
  private count = 0;
  /** For each leaf, the next of its group. */
  private next = new Int32Array(0);
  private readonly sieve = new Sieve();

  constructor(tree: BoxTree<Collider>, found: PairListener) {
    this.tree = tree;
    this.found = found;
  }

  /** Gives up, having told of none, if the masks allow more than `budget` pairs. */
  search(budget: number): boolean {
    if (!this.sort(budget)) return false;
    const { groups } = this;
    for (let i = 0; i < this.count; i++) {
      for (let bits = groups[i]!.partners >>> i; bits !== 0; bits &= bits - 1)
        this.compare(groups[i]!, groups[i + lowestBit(bits)]!);
    }
    return true;
  }

  private sort(budget: number): boolean {
    const { items } = this.tree;
    const { groups } = this;
    const next = (this.next = withRoom(this.next, items.length));
    let group: Group | undefined;
    let pairs = 0;
    this.count = 0;
    for (let leaf = 0; leaf < items.length; leaf++) {
      const collider = items[leaf];
      if (!collider) continue;
      if (!group || !isAlike(group.sample, collider)) group = this.groupOf(collider);
      if (!group) return false;
      for (let bits = group.partners; bits !== 0; bits &= bits - 1) pairs += groups[lowestBit(bits)]!.size;
      if (pairs > budget) return false;
      next[leaf] = group.head;
      group.head = leaf;
      group.size++;
    }
    return true;
  }

  /** Starts one if none fits, unless there are too many. */
  private groupOf(collider: Collider): Group | undefined {
    const { groups, count } = this;
    for (let i = 0; i < count; i++) if (isAlike(groups[i]!.sample, collider)) return groups[i];
    if (count === MOST_GROUPS) return;
    const group = groups[this.count++]!;
    group.sample = collider;
    group.head = NO_NODE;
    group.partners = group.size = 0;
    for (let i = 0; i <= count; i++) {
      if (!collider.meets(groups[i]!.sample)) continue;
      group.partners |= 1 << i;
      groups[i]!.partners |= 1 << count;
    }
    return group;
  }

  private compare(one: Group, other: Group): void {
    const { exact } = this.tree;
    const { next, sieve, found } = this;
    const few = one.size < other.size ? one : other;
    const many = few === one ? other : one;
    for (let rest = few.head; rest !== NO_NODE;) {
      const first = rest;
      let count = 0;
      for (; rest !== NO_NODE && count < SIEVE_SIZE; rest = next[rest]!) sieve.leaves[count++] = rest;
      sieve.fill(exact, count);
      for (let b = few === many ? first : many.head; b !== NO_NODE; b = next[b]!) {
        for (let bits = sieve.sift(exact, 4 * b); bits !== 0; bits &= bits - 1) {
          const a = sieve.leaves[lowestBit(bits)]!;
          // A group's list runs from its highest leaf down.
          if ((few !== many || a > b) && leavesOverlap(this.tree, a, b)) found(a, b);
        }
      }
    }
  }
}
