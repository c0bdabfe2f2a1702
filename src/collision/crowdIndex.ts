import { BoxTree, type BoxIndex } from "./boxTree.js";
import type { Collider } from "./collider.js";
import type { Participant } from "./contacts.js";
import { CrowdTree } from "./crowdTree.js";
import type { LocalShape } from "./localShapes.js";
import { MaskGroups } from "./maskGroups.js";
import { Slides } from "./slides.js";

/** For each leaf. With more, placing their hulls out of turn costs more than sliding the rest saves. */
const MOST_PAIRS_TO_SLIDE = 0.125;

function isSameShape({ radius, points }: LocalShape, other: LocalShape): boolean {
  return (
    radius === other.radius &&
    points.length === other.points.length &&
    points.every(({ x, y }, i) => Object.is(x, other.points[i]!.x) && Object.is(y, other.points[i]!.y))
  );
}

/** Where 2D colliders are filed. It leaves out pairs that their masks keep apart, or that a terrain knows to be clear. */
export class CrowdIndex extends CrowdTree<Collider> {
  private readonly groups = new MaskGroups(this.tree, (one, other) => this.offer(one, other));
  private readonly slides = new Slides();
  private latestShapes: readonly LocalShape[] = [];

  constructor(margin: number) {
    super(2, margin);
  }

  /** A crowd of one shape comes to share it, and it then stays in the processor's cache. */
  override insert(box: ArrayLike<number>, collider: Collider): number {
    const { latestShapes: latest } = this;
    const { local } = collider;
    if (local.length === latest.length && local.every((shape, i) => isSameShape(shape, latest[i]!)))
      collider.local = latest;
    else this.latestShapes = local;
    return super.insert(box, collider);
  }

  slide(participant: Participant): boolean {
    return this.sliding && this.slides.slide(participant, this.tree.exact);
  }

  placed(participant: Participant): void {
    if (this.sliding) this.slides.note(participant);
  }

  protected override search(budget: number): boolean {
    return this.groups.search(budget) || super.search(budget);
  }

  /** A crowd in the open is spared so much as a look at its colliders, which would be a cache miss for each. */
  protected override offer(one: number, other: number): void {
    const { items, exact } = this.tree;
    if (!items[one]!.terrain?.isClear(exact, 4 * other)) super.offer(one, other);
  }

  private get sliding(): boolean {
    return this.idle && this.pairsVisited < MOST_PAIRS_TO_SLIDE * this.leaves;
  }
}

/** The tree that an index is or has, with every leaf in its place. A grid has none. */
export function treeIn(index: BoxIndex<Collider>): BoxTree<Collider> | undefined {
  if (index instanceof CrowdIndex) return index.currentTree();
  return index instanceof BoxTree ? (index as BoxTree<Collider>) : undefined;
}
