import type { Engine } from "../../core/engine.js";
import { Vec } from "../../space/collision/vec.js";
import type { Solid } from "../solid.js";
import type { Contact } from "./contact.js";
import { NarrowPhase } from "./narrowPhase.js";
import { Pairs } from "./pairs.js";
import { Touches } from "./touches.js";

/** Keeps a world's contacts up to date, and has them reported. */
export class ContactFinder {
  readonly pairs = new Pairs((contact) => this.part(contact));
  private readonly narrowPhase = new NarrowPhase();
  private readonly touches: Touches;
  private readonly pull = new Vec();
  /** Whether any contact between two solids that no force moves needs a look in this step. */
  private hasPassive = false;

  constructor(engine: Engine) {
    this.touches = new Touches(engine);
  }

  /** Finds what each dynamic body may meet in the coming step, and wakes it if it sleeps. */
  lookAhead(): void {
    const { contacts } = this.pairs;
    let woken = this.lookAt(contacts, false);
    // Those that have only now been woken must not go by what they knew as they fell asleep.
    while (woken) woken = this.lookAt(contacts, true);
    this.touches.ask();
  }

  /** Call once the step's moves are known. */
  report(): void {
    const { contacts } = this.pairs;
    for (let i = 0; i < contacts.length; i++) {
      const contact = contacts[i]!;
      if (contact.seenAt === this.pairs.steps) this.touches.report(contact);
    }
  }

  /** Call when a kinematic solid may have been moved since `lookAhead`. */
  lookAgain(): void {
    this.pairs.findNew();
    this.hasPassive = true;
  }

  /** Between two solids that no force moves there is nothing to solve, only something to report. */
  reportPassive(): void {
    const { narrowPhase, touches } = this;
    const { contacts } = this.pairs;
    narrowPhase.move.set(0, 0, 0);
    for (let pass = 0; pass < 2 && this.hasPassive; pass++) {
      for (let i = 0; i < contacts.length; i++) {
        const contact = contacts[i]!;
        if (contact.isDynamic || !(contact.a.active || contact.b.active)) continue;
        if (contact.pieceA.dead || contact.pieceB.dead) continue;
        narrowPhase.margin = contact.slop;
        if (pass === 0) this.examine(contact, 0);
        else touches.report(contact);
      }
      touches.ask();
    }
    this.hasPassive = false;
  }

  /** Answers whether any has woken. */
  private lookAt(contacts: readonly Contact[], isAgain: boolean): boolean {
    const { narrowPhase, pull } = this;
    const { dt, steps } = this.pairs;
    let woken = false;
    for (let i = 0; i < contacts.length; i++) {
      const contact = contacts[i]!;
      const { a, b } = contact;
      if (!(a.active || b.active) || (isAgain && contact.seenAt === steps)) continue;
      if (!contact.isDynamic) {
        this.hasPassive = true;
        continue;
      }
      const wasInTheWay = !!contact.manifold && !contact.passes;
      const falling = pull.between(a.acceleration, b.acceleration).length * dt * dt;
      contact.seenAt = steps;
      narrowPhase.margin = 4 * contact.slop + a.sway + b.sway + falling;
      narrowPhase.move.between(a.course, b.course);
      this.examine(contact, falling);
      if (!(a.island ?? b.island) || !(wasInTheWay || (contact.manifold && !contact.passes))) continue;
      wakeSleepers(a, b);
      woken = true;
    }
    return woken;
  }

  private examine(contact: Contact, falling: number): void {
    const { a, b, pieceA, pieceB } = contact;
    this.narrowPhase.update(contact);
    contact.passes = !!contact.manifold && a.isJoinedTo(b);
    const isAsked = pieceA.collider.handler ?? pieceB.collider.handler;
    if (isAsked && contact.manifold && !contact.passes) this.touches.propose(contact, this.narrowPhase.move, falling);
  }

  /** What rested on a piece that has gone, or has been moved away, must fall. */
  private part(contact: Contact): void {
    this.touches.release(contact);
    if (!contact.manifold) return;
    this.narrowPhase.store.giveBack(contact.manifold);
    contact.manifold = undefined;
    wakeSleepers(contact.a, contact.b);
  }
}

export function wakeSleepers(a: Solid, b: Solid): void {
  if (a.island) a.wake();
  if (b.island) b.wake();
}
