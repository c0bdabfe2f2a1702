import { Subject } from "rxjs";
import type { Engine } from "../core/engine.js";
import type { CollisionEvent } from "../core/events.js";
import { clamp } from "../core/math/index.js";
import { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import { worldMatrix } from "../core/transform.js";
import { BoxTree, NO_NODE } from "./boxTree.js";
import type { Collider } from "./collider.js";
import type { Hull } from "./convex.js";
import { Overlap, overlaps } from "./separatingAxis.js";

/** In world units: how far a collider can stray before the tree has to be changed. */
const TREE_MARGIN = 2;
/** A longer move in one step is a jump, which says nothing about where the collider goes next. */
const LONGEST_STRIDE = 32;

/** An item that has, or in the last step had, colliders. Contacts are between items, however many shapes they have. */
export class Participant {
  readonly node: SceneNode;
  readonly colliders: Collider[] = [];
  contacts: Map<Participant, Touch> | undefined = undefined;
  readonly matrix = new Matrix();
  /** Its contacts must be found anew even if it has not moved. */
  stale = true;
  /** The step on which they last were. */
  testedAt = -1;

  constructor(node: SceneNode) {
    this.node = node;
  }
}

/** A contact. `a` is the item that mounted first. */
class Touch {
  readonly a: Participant;
  readonly b: Participant;
  normalX = 0;
  normalY = 0;
  depth = 0;
  seenAt = -1;
  /** Whether the game has been told of the begin: nobody hears an end without one. */
  announced = false;

  constructor(a: Participant, b: Participant) {
    this.a = a;
    this.b = b;
  }
}

/** Events are sorted, so that their order never depends on the shape of the tree. */
function byMountOrder(one: Touch, other: Touch): number {
  return one.a.node.serial - other.a.node.serial || one.b.node.serial - other.b.node.serial;
}

/** Finds which colliders touch after each step's updates, and tells the game which contacts began and ended. */
export class CollisionWorld {
  readonly begin$ = new Subject<CollisionEvent>();
  readonly end$ = new Subject<CollisionEvent>();
  private readonly tree = new BoxTree<Collider>(2, TREE_MARGIN);
  private readonly byNode = new Map<SceneNode, Participant>();
  private readonly participants: Participant[] = [];
  private readonly touches: Touch[] = [];
  private readonly begun: Touch[] = [];
  private readonly ended: Touch[] = [];
  private readonly engine: Engine;
  // Scratch space.
  private readonly matrix = new Matrix();
  private readonly box = new Float64Array(4);
  private readonly displacement = new Float64Array(2);
  private readonly overlap = new Overlap();
  private probing!: Collider;

  constructor(engine: Engine) {
    this.engine = engine;
    engine.onPhase("collisions", () => this.step());
    engine.outliners.push((draw) => {
      for (const { node, colliders } of this.participants) {
        for (const { leaf, hull } of colliders) if (leaf !== NO_NODE) draw(node, hull);
      }
    });
    engine.onTeardown(() => {
      this.begin$.complete();
      this.end$.complete();
    });
  }

  add(collider: Collider, node: SceneNode): void {
    let participant = this.byNode.get(node);
    if (!participant) {
      this.byNode.set(node, (participant = new Participant(node)));
      this.participants.push(participant);
    }
    participant.colliders.push(collider);
    collider.participant = participant;
  }

  remove(collider: Collider): void {
    const participant = collider.participant!;
    participant.colliders.splice(participant.colliders.indexOf(collider), 1);
    participant.stale = true;
    collider.participant = undefined;
    this.unfile(collider);
  }

  private step(): void {
    const { participants, engine } = this;
    let kept = 0;
    for (let i = 0; i < participants.length; i++) {
      const participant = participants[i]!;
      this.follow(participant);
      if (participant.colliders.length > 0) participants[kept++] = participant;
      else this.byNode.delete(participant.node);
    }
    participants.length = kept;

    for (let i = 0; i < kept; i++) {
      const { colliders, testedAt, node } = participants[i]!;
      if (testedAt !== engine.steps || node.frozen) continue;
      for (let j = 0; j < colliders.length; j++) {
        this.probing = colliders[j]!;
        if (this.probing.leaf !== NO_NODE) this.tree.query(this.boxOf(this.probing.hull), this.testAgainst);
      }
    }
    this.findEnded();
    if (this.ended.length > 0) for (const touch of this.ended.splice(0).sort(byMountOrder)) this.announceEnd(touch);
    if (this.begun.length > 0) for (const touch of this.begun.splice(0).sort(byMountOrder)) this.announceBegin(touch);
  }

  /** Moves the participant's hulls to where its item is, if anything has changed. */
  private follow(participant: Participant): void {
    const { node, colliders } = participant;
    const matrix = worldMatrix(this.matrix, node);
    let changed = participant.stale || !matrix.equals(participant.matrix);
    for (let i = 0; i < colliders.length && !changed; i++) changed = colliders[i]!.builtVersion !== node.shapeVersion;
    // What is frozen begins no contact, so it must look again when it thaws.
    participant.stale = node.frozen;
    if (!changed) return;
    participant.testedAt = this.engine.steps;
    this.displacement[0] = clamp(matrix.x - participant.matrix.x, -LONGEST_STRIDE, LONGEST_STRIDE);
    this.displacement[1] = clamp(matrix.y - participant.matrix.y, -LONGEST_STRIDE, LONGEST_STRIDE);
    participant.matrix.copy(matrix);
    for (let i = 0; i < colliders.length; i++) {
      const collider = colliders[i]!;
      if (!collider.place(node, matrix)) this.unfile(collider);
      else if (collider.leaf === NO_NODE) collider.leaf = this.tree.insert(this.boxOf(collider.hull), collider);
      else this.tree.move(collider.leaf, this.boxOf(collider.hull), this.displacement);
    }
  }

  private unfile(collider: Collider): void {
    if (collider.leaf !== NO_NODE) this.tree.remove(collider.leaf);
    collider.leaf = NO_NODE;
  }

  private boxOf(hull: Hull): Float64Array {
    const { box } = this;
    box[0] = hull.minX;
    box[1] = hull.minY;
    box[2] = hull.maxX;
    box[3] = hull.maxY;
    return box;
  }

  private readonly testAgainst = (other: Collider): void => {
    const { probing, overlap } = this;
    const { steps } = this.engine;
    const own = probing.participant!;
    const theirs = other.participant!;
    if (own === theirs || theirs.node.frozen) return;
    const isFirst = own.node.serial < theirs.node.serial;
    // When both have moved, the first tests the pair.
    if (!isFirst && theirs.testedAt === steps) return;
    if (own.node.parent === theirs.node || theirs.node.parent === own.node || !probing.meets(other)) return;
    if (!(isFirst ? overlaps(probing.hull, other.hull, overlap) : overlaps(other.hull, probing.hull, overlap))) return;

    const touch = own.contacts?.get(theirs) ?? (isFirst ? this.open(own, theirs) : this.open(theirs, own));
    if (touch.seenAt === steps && touch.depth >= overlap.depth) return;
    touch.seenAt = steps;
    touch.depth = overlap.depth;
    touch.normalX = overlap.normalX;
    touch.normalY = overlap.normalY;
  };

  private open(a: Participant, b: Participant): Touch {
    const touch = new Touch(a, b);
    (a.contacts ??= new Map()).set(b, touch);
    (b.contacts ??= new Map()).set(a, touch);
    this.touches.push(touch);
    this.begun.push(touch);
    return touch;
  }

  private findEnded(): void {
    const { touches } = this;
    const { steps } = this.engine;
    let kept = 0;
    for (let i = 0; i < touches.length; i++) {
      const touch = touches[i]!;
      const { a, b } = touch;
      const untested = (a.testedAt !== steps && b.testedAt !== steps) || a.node.frozen || b.node.frozen;
      const lasts = a.colliders.length > 0 && b.colliders.length > 0 && (touch.seenAt === steps || untested);
      if (lasts) touches[kept++] = touch;
      else {
        a.contacts!.delete(b);
        b.contacts!.delete(a);
        this.ended.push(touch);
      }
    }
    touches.length = kept;
  }

  private announceBegin(touch: Touch): void {
    const { a, b } = touch;
    if (a.contacts!.get(b) !== touch) return;
    // An earlier handler may have removed one of the two: a bullet that is spent hits nothing else.
    if (a.colliders.length === 0 || b.colliders.length === 0) {
      // Should its collider be back by the next step, the contact begins then.
      this.begun.push(touch);
      return;
    }
    touch.announced = true;
    this.announce(touch, this.begin$, "onCollisionBegin");
  }

  private announceEnd(touch: Touch): void {
    touch.depth = 0;
    if (touch.announced) this.announce(touch, this.end$, "onCollisionEnd");
  }

  private announce(touch: Touch, stream: Subject<CollisionEvent>, name: "onCollisionBegin" | "onCollisionEnd"): void {
    const { normalX: x, normalY: y, depth } = touch;
    const a = touch.a.node;
    const b = touch.b.node;
    a.tell(name, { other: b.item, normal: { x, y }, depth });
    b.tell(name, { other: a.item, normal: { x: 0 - x, y: 0 - y }, depth });
    if (stream.observed) stream.next({ a: a.item, b: b.item, normal: { x, y }, depth });
  }
}
