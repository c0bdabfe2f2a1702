import { askHandlers } from "../../collision/onCollide.js";
import type { Engine } from "../../core/engine.js";
import type { Collider3D } from "./collider.js";
import { Gap } from "./gap.js";
import { Gauge } from "./gauge.js";
import { aim, Question3D, type Participant3D, type Touch3D } from "./touch.js";
import { Vec } from "./vec.js";
import { boundsMeet } from "./volume.js";
import type { CollisionWorld3D, Part } from "./world.js";

/** When more than this share of the items is to be tested, it is quicker to find every pair than to ask for each. */
const CROWD = 0.4;

/** The deepest counts. Ties are broken in full, since the order in which pairs are found depends on the tree's past. */
function outdoes({ x, y, z }: Vec, depth: number, known: Touch3D | Question3D, rank = known.rank): boolean {
  return (depth - known.depth || rank - known.rank || x - known.normalX || y - known.normalY || z - known.normalZ) > 0;
}

/** Finds which colliders of a scene touch after each step's updates. Physics finds those between two solid bodies. */
export class Overlaps {
  private readonly world: CollisionWorld3D;
  private readonly engine: Engine;
  private readonly gauge: Gauge;
  private readonly gap = new Gap();
  private readonly normal = new Vec();
  /** One for two colliders, in however many of their parts they meet. */
  private readonly questions = new Map<Collider3D, Map<Collider3D, Question3D>>();
  private probing: Part | undefined = undefined;

  constructor(world: CollisionWorld3D) {
    this.world = world;
    this.engine = world.space.engine;
    this.gauge = this.engine.service(Gauge);
  }

  find(): void {
    const { participants, index, planes } = this.world;
    const { steps } = this.engine;
    let plain = 0;
    for (let i = 0; i < participants.length; i++) plain += +!participants[i]!.simulated;
    if (plain === 0) return;
    let tested = this.markMoved();
    // Every pair has a plain item in it. A few sensors look for a crowd of bodies sooner than the crowd for them.
    if (plain < tested) tested = this.markPlain();
    const allAtOnce = tested > CROWD * participants.length;
    if (allAtOnce) index.eachPair(this.testPair);
    const probes = allAtOnce ? planes.length > 0 : tested > 0;
    for (let i = 0; probes && i < participants.length; i++) {
      const participant = participants[i]!;
      if (participant.testedAt === steps && !participant.node.frozen) this.probe(participant, allAtOnce);
    }
    this.probing = undefined;
    if (this.questions.size > 0) this.ask();
  }

  /** Marks those whose contacts must be found anew, and counts them. */
  private markMoved(): number {
    const { world } = this;
    const { participants } = world;
    let count = 0;
    for (let i = 0; i < participants.length; i++) {
      const participant = participants[i]!;
      const { colliders } = participant;
      world.follow(participant);
      for (let j = 0; j < colliders.length; j++) if (colliders[j]!.handler) participant.moved = true;
      if (!participant.moved) continue;
      participant.testedAt = this.engine.steps;
      participant.moved = false;
      count++;
    }
    return count;
  }

  private markPlain(): number {
    const { participants } = this.world;
    let count = 0;
    for (let i = 0; i < participants.length; i++) {
      const participant = participants[i]!;
      participant.testedAt = participant.simulated ? -1 : this.engine.steps;
      count += +!participant.simulated;
    }
    return count;
  }

  private probe({ colliders }: Participant3D, treeIsDone: boolean): void {
    const { index, planes } = this.world;
    for (let i = 0; i < colliders.length; i++) {
      const { parts } = colliders[i]!;
      for (let j = 0; j < parts.length; j++) {
        const part = (this.probing = parts[j]!);
        if (!part.filed) continue;
        if (!treeIsDone || part.form.kind === "plane") index.query(part.bounds, this.testAgainst);
        for (let k = 0; k < planes.length; k++) this.testAgainst(planes[k]!);
      }
    }
  }

  private readonly testAgainst = (other: Part): void => {
    const own = this.probing!;
    const theirs = other.collider.participant!;
    // When both are to be tested, the first tests the pair.
    if (theirs.testedAt === this.engine.steps && theirs.node.serial <= own.collider.node!.serial) return;
    if (boundsMeet(own.bounds, other.bounds, 0)) this.testPair(own, other);
  };

  private readonly testPair = (one: Part, other: Part): void => {
    const { gap } = this;
    const firstPart = one.collider.node!.serial < other.collider.node!.serial ? one : other;
    const secondPart = firstPart === one ? other : one;
    const first = firstPart.collider;
    const second = secondPart.collider;
    const a = first.node!;
    const b = second.node!;
    if (a === b || a.frozen || b.frozen || (first.participant!.simulated && second.participant!.simulated)) return;
    if (b.parent === a || a.parent === b || !first.meets(second)) return;
    if (!this.gauge.overlap(firstPart, secondPart, gap)) return;
    const depth = Math.max(0, -gap.distance);
    if (first.handler ?? second.handler) this.lineUp(first, second, depth);
    else this.note(first.participant!, second.participant!, Math.max(first.rank, second.rank), gap.normal, depth);
  };

  private lineUp(first: Collider3D, second: Collider3D, depth: number): void {
    const own = this.questions.get(first) ?? new Map<Collider3D, Question3D>();
    const known = own.get(second);
    if (known && !outdoes(this.gap.normal, depth, known)) return;
    const question = known ?? new Question3D(first, second);
    aim(question, question.a, this.gap.normal, depth);
    this.questions.set(first, own.set(second, question));
  }

  private ask(): void {
    const questions = [...this.questions.values()].flatMap((own) => [...own.values()]);
    this.questions.clear();
    askHandlers(this.engine, questions);
    for (const { a, b, first, second, verdict, normalX, normalY, normalZ, depth } of questions) {
      if (verdict === "ignore" || (verdict === "stop" && !a.contacts?.has(b))) continue;
      const normal = this.normal.set(normalX, normalY, normalZ);
      this.note(a as Participant3D, b as Participant3D, Math.max(first.rank, second.rank), normal, depth);
    }
  }

  /** Of all the parts in which two items meet, the deepest speaks for them. */
  private note(a: Participant3D, b: Participant3D, rank: number, normal: Vec, depth: number): void {
    const { steps } = this.engine;
    const touch = this.world.touchBetween(a, b);
    if (touch.seenAt === steps && !outdoes(normal, depth, touch, rank)) return;
    touch.seenAt = steps;
    touch.rank = rank;
    aim(touch, a, normal, depth);
  }
}
