import { Contacts, type Touch } from "../collision/contacts.js";
import { askHandlers, Question } from "../collision/onCollide.js";
import type { Engine } from "../core/engine.js";
import type { Contact } from "./contact.js";

function describe(contact: Contact, touch: Touch, impulse: number): void {
  const { first, second, nearest } = contact;
  const isFlat = first.used && second.used && Math.abs(first.gap - second.gap) < contact.slop;
  touch.normalX = contact.normalX;
  touch.normalY = contact.normalY;
  touch.depth = Math.max(0, -nearest.gap);
  touch.rank = Math.max(contact.shapeA.collider.rank, contact.shapeB.collider.rank);
  const point = isFlat ? { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2 } : { x: nearest.x, y: nearest.y };
  touch.hit = { point, impulse };
}

/** The least gap once the solids have made this step's moves. */
function gapAfter({ a, b, first, second, normalX, normalY }: Contact): number {
  const gap1 = first.used ? first.gap + first.armB * b.dAngle - first.armA * a.dAngle : Infinity;
  const gap2 = second.used ? second.gap + second.armB * b.dAngle - second.armA * a.dAngle : Infinity;
  return Math.min(gap1, gap2) + normalX * (b.dx - a.dx) + normalY * (b.dy - a.dy);
}

/** Turns the contacts of shapes into those of items, which the game hears of as it does of plain colliders'. */
export class Touches {
  private readonly contacts: Contacts;
  private readonly engine: Engine;
  private readonly asked = new Map<Contact, Question>();
  private readonly questions: Question[] = [];

  constructor(engine: Engine) {
    this.engine = engine;
    this.contacts = engine.service(Contacts);
  }

  release(contact: Contact): void {
    if (contact.touch) contact.touch.holds--;
    contact.touch = undefined;
  }

  /** Lines up a question for the handlers, if the two touch or will within this step. */
  propose(contact: Contact): void {
    const { shapeA, shapeB, nearest, a, b } = contact;
    const pull = Math.abs(contact.normalX * (a.ax - b.ax) + contact.normalY * (a.ay - b.ay)) * this.engine.dt;
    if (nearest.gap > contact.slop + Math.max(0, contact.closingSpeed + pull) * this.engine.dt) return;
    if (!shapeA.collider.participant || !shapeB.collider.participant) return;
    // One question for two colliders, in however many pieces they meet.
    const known = [...shapeA.contacts, ...shapeB.contacts]
      .map((other) => this.asked.get(other))
      .find((question) => question?.first === shapeA.collider && question.second === shapeB.collider);
    const question = known ?? new Question(shapeA.collider, shapeB.collider);
    this.asked.set(contact, question);
    if (known) return;
    describe(contact, question, contact.totalImpulse);
    this.questions.push(question);
  }

  ask(): void {
    if (this.questions.length === 0) return;
    askHandlers(this.engine, this.questions.splice(0));
    for (const [contact, { verdict }] of this.asked) contact.passes = contact.isRefused = verdict === "ignore";
    this.asked.clear();
  }

  /** Call once the step's moves are known. */
  report(contact: Contact): void {
    const { a, b, slop, touch: known } = contact;
    if (!a.participant || !b.participant || a.participant.node.frozen || b.participant.node.frozen) return;
    if (!contact.near || contact.passes) return this.release(contact);
    const isSolved = (a.free || b.free) && !a.isCharacter && !b.isCharacter;
    const gap = isSolved ? gapAfter(contact) : contact.nearest.gap;
    // One that is about to strike begins with its blow. Once begun, it outlasts a tremble.
    const rests =
      gap <= slop / 10 && (!isSolved || gap <= 0 || Math.abs(contact.closingSpeed) * this.engine.dt < slop / 10);
    if (!(contact.totalImpulse > 0 || rests || (known && gap <= slop))) return this.release(contact);
    const touch = known && !known.isOver ? known : this.contacts.between(a.participant, b.participant);
    contact.touch = touch;
    if (touch !== known) touch.holds++;
    const { steps } = this.engine;
    if (touch.announced) {
      touch.normalX = contact.normalX;
      touch.normalY = contact.normalY;
      touch.depth = Math.max(0, -gap);
      return;
    }
    const before = touch.seenAt === steps ? (touch.hit?.impulse ?? 0) : 0;
    if (contact.totalImpulse >= before) describe(contact, touch, 0);
    touch.hit!.impulse = before + contact.totalImpulse;
    touch.seenAt = steps;
  }
}
