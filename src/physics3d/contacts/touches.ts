import { Contacts } from "../../collision/contacts.js";
import { askHandlers } from "../../collision/onCollide.js";
import type { Engine } from "../../core/engine.js";
import { aim, Question3D, touchBetween, type Touch3D } from "../../space/collision/touch.js";
import { Vec } from "../../space/collision/vec.js";
import type { Contact } from "./contact.js";
import type { Manifold } from "./manifold.js";

/** The one that bore the most or, if none bore any, the nearest. */
function chiefOf({ manifold: first }: Contact): Manifold {
  let chief = first!;
  for (let other = chief.next; other; other = other.next) {
    if ((other.totalImpulse - chief.totalImpulse || chief.gap - other.gap) > 0) chief = other;
  }
  return chief;
}

/** Turns the contacts of pieces into those of items, which the game hears of as it does of plain colliders'. */
export class Touches {
  private readonly contacts: Contacts;
  private readonly engine: Engine;
  private readonly asked = new Map<Contact, Question3D>();
  private readonly questions: Question3D[] = [];
  private readonly point = new Vec();

  constructor(engine: Engine) {
    this.engine = engine;
    this.contacts = engine.service(Contacts);
  }

  release(contact: Contact): void {
    const { touch, manifold, a } = contact;
    if (!touch) return;
    if (manifold && a.participant) aim(touch, a.participant, manifold.normalInto(this.point), 0);
    touch.holds--;
    contact.isOld = false;
    contact.touch = undefined;
  }

  /** Lines up a question for the handlers, if the two touch or will as b makes `move` against a. */
  propose(contact: Contact, move: Vec, falling: number): void {
    const { pieceA, pieceB, a, b } = contact;
    const chief = chiefOf(contact);
    if (chief.gap > contact.slop + Math.max(0, falling - chief.normalInto(this.point).dot(move))) return;
    if (!pieceA.collider.participant || !pieceB.collider.participant) return;
    const isInOrder = a.participant!.node.serial < b.participant!.node.serial;
    const { collider: first } = isInOrder ? pieceA : pieceB;
    const { collider: second } = isInOrder ? pieceB : pieceA;
    // One question for two colliders, in however many pieces they meet.
    const known = [a, b]
      .flatMap(({ pieces, type }) => (type === "static" ? [] : pieces.flatMap(({ contacts }) => contacts)))
      .map((other) => this.asked.get(other))
      .find((question) => question?.first === first && question.second === second);
    const question = known ?? new Question3D(first, second);
    this.asked.set(contact, question);
    if (known) return;
    this.describe(chief, question);
    this.questions.push(question);
  }

  ask(): void {
    if (this.questions.length === 0) return;
    askHandlers(this.engine, this.questions.splice(0));
    for (const [contact, { verdict }] of this.asked) contact.passes = verdict === "ignore";
    this.asked.clear();
  }

  /** Call once the step's moves are known. */
  report(contact: Contact): void {
    const { a, b, slop, touch: known } = contact;
    if (contact.isOld && contact.manifold?.isLoaded) return;
    if (!a.participant || !b.participant || a.participant.node.frozen || b.participant.node.frozen) return;
    if (!contact.manifold || contact.passes) return this.release(contact);
    const chief = chiefOf(contact);
    const { gap, totalImpulse } = chief;
    // One that is about to strike begins with its blow. Once begun, it outlasts a tremble.
    if (!(totalImpulse > 0 || gap <= (known ? slop : 1e-9) || (gap <= slop / 10 && !chief.isClosing)))
      return this.release(contact);
    const touch = known && !known.isOver ? known : touchBetween(this.contacts, a.participant, b.participant);
    contact.touch = touch;
    if (touch !== known) touch.holds++;
    if ((contact.isOld = touch.announced))
      return aim(touch, a.participant, chief.normalInto(this.point), Math.max(0, -gap));
    const { steps } = this.engine;
    let impulse = touch.seenAt === steps ? (touch.hit?.impulse ?? 0) : 0;
    if (totalImpulse >= impulse) this.describe(chief, touch);
    for (let manifold: Manifold | undefined = contact.manifold; manifold; manifold = manifold.next)
      impulse += manifold.totalImpulse;
    touch.hit!.impulse = impulse;
    touch.seenAt = steps;
  }

  private describe(manifold: Manifold, touch: Touch3D | Question3D): void {
    const { pieceA, pieceB, a, slop } = manifold.contact;
    const gaps = Array.from({ length: manifold.count }, (_, i) => manifold.gapAt(i));
    const nearest = [...gaps.keys()].filter((i) => gaps[i]! <= Math.min(...gaps) + slop);
    const middle = nearest.reduce(
      (sum, i) => sum.add(manifold.pointInto(this.point, i), 1 / nearest.length),
      new Vec(),
    );
    aim(touch, a.participant!, manifold.normalInto(this.point), Math.max(0, -manifold.gap));
    touch.rank = Math.max(pieceA.collider.rank, pieceB.collider.rank);
    touch.hit = { point: middle.plain(), impulse: 0 };
  }
}
