import type { Engine } from "../../core/engine.js";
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
  /** The contacts of dynamic bodies that are awake, and have a manifold or had a touch. */
  readonly near: Contact[] = [];
  private nearCount = 0;
  /** Those between two solids that no force moves, of which one is moving. */
  private readonly passive: Contact[] = [];

  constructor(engine: Engine) {
    this.touches = new Touches(engine);
  }

  /** Finds what each dynamic body may meet in the coming step, and wakes it if it sleeps. */
  lookAhead(): void {
    this.nearCount = 0;
    let woken = this.lookAt(false);
    // Those that have only now been woken must not go by what they knew as they fell asleep.
    while (woken) woken = this.lookAt(true);
    this.near.length = this.nearCount;
    this.touches.ask();
  }

  /** Call once the step's moves are known. */
  report(): void {
    const { near } = this;
    for (let i = 0; i < near.length; i++) this.touches.report(near[i]!);
  }

  /** Call when characters have walked, which they do after `lookAhead`. */
  lookAgain(): void {
    const { close, steps } = this.pairs;
    this.pairs.update();
    for (let i = 0; i < close.length; i++) {
      const contact = close[i]!;
      const { a, b } = contact;
      const hasWalked = (a.isCharacter && a.active) || (b.isCharacter && b.active);
      if (!hasWalked || contact.isDynamic || contact.seenAt === steps) continue;
      contact.seenAt = steps;
      this.passive.push(contact);
    }
  }

  /** Between two solids that no force moves there is nothing to solve, only something to report. */
  reportPassive(): void {
    const { touches, passive } = this;
    if (passive.length === 0) return;
    for (const contact of passive) if (!contact.pieceA.dead && !contact.pieceB.dead) this.examine(contact, false);
    touches.ask();
    for (const contact of passive) if (!contact.pieceA.dead && !contact.pieceB.dead) touches.report(contact);
    passive.length = 0;
  }

  /** Answers whether any has woken. */
  private lookAt(isAgain: boolean): boolean {
    const { close, steps } = this.pairs;
    let woken = false;
    for (let i = 0; i < close.length; i++) {
      const contact = close[i]!;
      const { a, b } = contact;
      if (!(a.active || b.active) || (isAgain && contact.seenAt === steps)) continue;
      contact.seenAt = steps;
      if (!contact.isDynamic) {
        this.passive.push(contact);
        continue;
      }
      const wasInTheWay = !!contact.manifold && !contact.passes;
      this.examine(contact, true);
      if (contact.manifold ?? contact.touch) this.near[this.nearCount++] = contact;
      if (!(a.island ?? b.island) || !(wasInTheWay || (contact.manifold && !contact.passes))) continue;
      wakeSleepers(a, b);
      woken = true;
    }
    return woken;
  }

  private examine(contact: Contact, looksAhead: boolean): void {
    const { narrowPhase } = this;
    narrowPhase.update(contact, looksAhead);
    contact.passes = !!contact.manifold && contact.a.isJoinedTo(contact.b);
    if (!contact.manifold || contact.passes) return;
    const isAsked = contact.pieceA.collider.handler ?? contact.pieceB.collider.handler;
    if (isAsked) this.touches.propose(contact, narrowPhase.move, narrowPhase.margin - 4 * contact.slop);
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
