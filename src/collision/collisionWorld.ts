import { BODY_COLOR } from "../core/debugColors.js";
import type { Engine } from "../core/engine.js";
import type { Flags } from "../core/flags.js";
import { clamp } from "../core/math/index.js";
import { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import { worldMatrix } from "../core/transform.js";
import { BoxTree, NO_NODE, type BoxIndex } from "./boxTree.js";
import type { Collider } from "./collider.js";
import { Contacts, Participant } from "./contacts.js";
import { CrowdIndex } from "./crowdIndex.js";
import { askHandlers, Question } from "./onCollide.js";
import { Overlap, overlaps } from "./separatingAxis.js";

/** In world units: how far a collider can stray before the tree has to be changed. */
export const TREE_MARGIN = 2;
/** A longer move in one step is a jump, which says nothing about where the collider goes next. */
const LONGEST_STRIDE = 32;

/** When more than this share of the items has moved, it is quicker to find every pair than to ask for each. */
const CROWD = 0.4;

/** Where the colliders are filed. */
interface ColliderIndex extends BoxIndex<Collider> {
  /** Moves the participant's box without its hull, if it can. */
  slide?(participant: Participant): boolean;
  /** Hears that the participant's hulls have been placed instead. */
  placed?(participant: Participant): void;
}

/** Finds which colliders touch after each step's updates. */
export class CollisionWorld {
  index: ColliderIndex = (globalThis as Flags).__PLAYFIELD_WITHOUT_CROWDS__
    ? new BoxTree(2, TREE_MARGIN)
    : new CrowdIndex(TREE_MARGIN);
  readonly byNode = new Map<SceneNode, Participant>();
  /** Oldest first. */
  readonly participants: Participant[] = [];
  readonly terrains = new Set<Collider>();
  /** Rises whenever a collider is added. */
  additions = 0;
  private readonly contacts: Contacts;
  private readonly questions: Question[] = [];
  private readonly engine: Engine;
  // Scratch space.
  private readonly matrix = new Matrix();
  private readonly box = new Float64Array(4);
  private readonly displacement = new Float64Array(2);
  private readonly overlap = new Overlap();
  private probing!: Collider;

  constructor(engine: Engine) {
    this.engine = engine;
    this.contacts = engine.service(Contacts);
    engine.onPhase("collisions", () => this.step());
    if ((globalThis as Flags).__PLAYFIELD_WITHOUT_DEBUG__) return;
    engine.outliners.push((draw) => {
      for (const participant of this.participants) {
        this.follow(participant);
        for (const { leaf, pieces } of participant.colliders)
          if (leaf !== NO_NODE)
            for (const piece of pieces) draw(participant.node, piece, participant.body && BODY_COLOR);
      }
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
    if (collider.terrain) this.terrains.add(collider);
    this.additions++;
  }

  remove(collider: Collider): void {
    const participant = collider.participant!;
    participant.colliders.splice(participant.colliders.indexOf(collider), 1);
    participant.stale = true;
    collider.participant = undefined;
    if (collider.terrain) this.terrains.delete(collider);
    this.unfile(collider);
  }

  /** Moves the participant's hulls to where its item is, if anything has changed. */
  follow(participant: Participant): void {
    const { node, colliders } = participant;
    const matrix = worldMatrix(this.matrix, node);
    let changed = participant.stale || participant.lagging || !matrix.equals(participant.matrix);
    for (let i = 0; i < colliders.length && !changed; i++) changed = colliders[i]!.builtVersion !== node.shapeVersion;
    // What is frozen begins no contact, so it must look again when it thaws.
    participant.stale = node.frozen;
    if (!changed) return;
    participant.moved = true;
    participant.lagging = false;
    participant.slidingLeaf = NO_NODE;
    this.displacement[0] = clamp(matrix.x - participant.matrix.x, -LONGEST_STRIDE, LONGEST_STRIDE);
    this.displacement[1] = clamp(matrix.y - participant.matrix.y, -LONGEST_STRIDE, LONGEST_STRIDE);
    participant.matrix.copy(matrix);
    for (let i = 0; i < colliders.length; i++) {
      const collider = colliders[i]!;
      if (!collider.place(node, matrix)) this.unfile(collider);
      else if (collider.leaf === NO_NODE)
        collider.leaf = this.index.insert(collider.hull.boundsInto(this.box), collider);
      else this.index.move(collider.leaf, collider.hull.boundsInto(this.box), this.displacement);
    }
  }

  unfile(collider: Collider): void {
    if (collider.leaf !== NO_NODE) this.index.remove(collider.leaf);
    collider.leaf = NO_NODE;
  }

  private step(): void {
    const { participants } = this;
    let kept = 0;
    let allSimulated = true;
    for (let i = 0; i < participants.length; i++) {
      const participant = participants[i]!;
      allSimulated &&= participant.simulated;
      if (participant.colliders.length > 0 || participant.body?.chooseShape()) participants[kept++] = participant;
      else this.byNode.delete(participant.node);
    }
    participants.length = kept;
    if (!allSimulated) this.findOverlaps();
    this.contacts.tellAll();
  }

  private findOverlaps(): void {
    const { participants, engine, index } = this;
    const { steps } = engine;
    let moved = 0;
    for (let i = 0; i < participants.length; i++) {
      const participant = participants[i]!;
      if (!index.slide?.(participant)) {
        const { colliders } = participant;
        this.follow(participant);
        index.placed?.(participant);
        for (let j = 0; j < colliders.length; j++) if (colliders[j]!.handler) participant.moved = true;
      }
      if (participant.moved) participant.testedAt = steps;
      moved += +participant.moved;
      participant.moved = false;
    }
    const allAtOnce = moved > CROWD * participants.length && index.eachPair;
    if (allAtOnce) index.eachPair!(this.testPair);
    for (let i = 0; i < participants.length && !allAtOnce; i++) {
      const { colliders, testedAt, node } = participants[i]!;
      if (testedAt !== steps || node.frozen) continue;
      this.settle(participants[i]!);
      for (let j = 0; j < colliders.length; j++) {
        const { leaf, hull } = (this.probing = colliders[j]!);
        if (leaf !== NO_NODE) index.query(hull.boundsInto(this.box), this.testAgainst);
      }
    }
    if ((globalThis as Flags).__PLAYFIELD_WITHOUT_ONCOLLIDE__ || this.questions.length === 0) return;
    askHandlers(engine, this.questions);
    for (const question of this.questions.splice(0)) {
      const { a, b, verdict } = question;
      if (!verdict || (verdict === "stop" && a.contacts?.has(b)))
        this.note(a, b, question.first, question.second, question);
    }
  }

  /** Places a hull that lags behind its box. The index is left alone, since it may be being searched. */
  private settle(participant: Participant): void {
    if ((globalThis as Flags).__PLAYFIELD_WITHOUT_CROWDS__ || !participant.lagging) return;
    participant.lagging = false;
    participant.colliders[0]!.place(participant.node, worldMatrix(participant.matrix, participant.node));
  }

  private readonly testAgainst = (other: Collider): void => {
    const theirs = other.participant!;
    // When both have moved, the first tests the pair.
    if (theirs.testedAt !== this.engine.steps || this.probing.node!.serial < theirs.node.serial)
      this.testPair(this.probing, other);
  };

  private readonly testPair = (one: Collider, other: Collider): void => {
    const { overlap } = this;
    const first = one.node!.serial < other.node!.serial ? one : other;
    const second = first === one ? other : one;
    const { node: a, simulated } = first.participant!;
    const b = second.node!;
    if (a === b || a.frozen || b.frozen || (simulated && second.participant!.simulated)) return;
    if (b.parent === a || a.parent === b || !first.meets(second)) return;
    this.settle(first.participant!);
    this.settle(second.participant!);
    if (!overlaps(first.hull, second.hull, overlap)) return;
    if (!(globalThis as Flags).__PLAYFIELD_WITHOUT_ONCOLLIDE__ && (first.handler ?? second.handler))
      this.questions.push(copyOverlap(overlap, new Question(first, second)));
    else this.note(first.participant!, second.participant!, first, second, overlap);
  };

  private note(a: Participant, b: Participant, first: Collider, second: Collider, overlap: Depth): void {
    const { steps } = this.engine;
    const touch = this.contacts.between(a, b);
    const rank = Math.max(first.rank, second.rank);
    // The deepest counts. Ties are broken in full, since the order in which pairs are found depends on the index.
    const lead =
      touch.depth - overlap.depth ||
      touch.rank - rank ||
      touch.normalX - overlap.normalX ||
      touch.normalY - overlap.normalY;
    if (touch.seenAt === steps && lead >= 0) return;
    touch.seenAt = steps;
    touch.rank = rank;
    copyOverlap(overlap, touch);
  }
}

type Depth = Pick<Overlap, "normalX" | "normalY" | "depth">;

function copyOverlap<T extends Depth>(from: Depth, to: T): T {
  to.depth = from.depth;
  to.normalX = from.normalX;
  to.normalY = from.normalY;
  return to;
}
