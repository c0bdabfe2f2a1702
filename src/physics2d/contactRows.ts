import { withRoom } from "../core/withRoom.js";
import type { Contact, ContactPoint } from "./contact.js";
import { INVERSE_INERTIA, INVERSE_MASS, type Motions } from "./motions.js";

// A row starts with its normal's x and y.
/** Where each of its two points starts. */
export const FIRST = 2;
export const SECOND = 7;
/** What an impulse at one point does to the speed at the other. */
export const COUPLING = 12;
/** Friction acts along one line, however many points there are. It is laid out as a point, without the gap. */
export const SLIDE = 13;
export const FRICTION = 17;
export const TOTAL_IMPULSE = 18;
export const ROW_SIZE = 19;

// A point starts with its arm about the first solid.
export const ARM_B = 1;
/** How much a unit impulse changes its speed. */
export const GIVE = 2;
export const IMPULSE = 3;
export const GAP = 4;

// An entry has the slots of a row's two solids, and then a bit for each point that is in use.
export const USED = 2;
export const ENTRY_SIZE = 3;

/** The solver's working copy of a step's contacts, which it passes over a dozen times or more. */
export class ContactRows {
  numbers = new Float64Array(0);
  entries = new Int32Array(0);
  count = 0;
  readonly motions: Motions;

  constructor(motions: Motions) {
    this.motions = motions;
  }

  clear(room: number): void {
    this.numbers = withRoom(this.numbers, room * ROW_SIZE);
    this.entries = withRoom(this.entries, room * ENTRY_SIZE);
    this.count = 0;
  }

  add(contact: Contact): void {
    const { numbers, entries, motions } = this;
    const { a, b, first, second, slideArmA, slideArmB } = contact;
    const at = this.count * ROW_SIZE;
    const entry = this.count++ * ENTRY_SIZE;
    const slotA = (entries[entry] = motions.slotOf(a));
    const slotB = (entries[entry + 1] = motions.slotOf(b));
    entries[entry + USED] = (first.used ? 1 : 0) | (second.used ? 2 : 0);
    const mass = motions.numbers[slotA + INVERSE_MASS]! + motions.numbers[slotB + INVERSE_MASS]!;
    const inertiaA = motions.numbers[slotA + INVERSE_INERTIA]!;
    const inertiaB = motions.numbers[slotB + INVERSE_INERTIA]!;
    numbers[at] = contact.normalX;
    numbers[at + 1] = contact.normalY;
    this.addPoint(at + FIRST, first);
    this.addPoint(at + SECOND, second);
    numbers[at + SLIDE] = slideArmA;
    numbers[at + SLIDE + ARM_B] = slideArmB;
    numbers[at + SLIDE + IMPULSE] = contact.slideImpulse;
    numbers[at + FIRST + GIVE] = mass + inertiaA * first.armA * first.armA + inertiaB * first.armB * first.armB;
    numbers[at + SECOND + GIVE] = mass + inertiaA * second.armA * second.armA + inertiaB * second.armB * second.armB;
    numbers[at + SLIDE + GIVE] = mass + inertiaA * slideArmA * slideArmA + inertiaB * slideArmB * slideArmB;
    numbers[at + COUPLING] = mass + inertiaA * first.armA * second.armA + inertiaB * first.armB * second.armB;
    numbers[at + FRICTION] = Math.sqrt((a.friction ?? b.friction ?? 0) * (b.friction ?? a.friction ?? 0));
    numbers[at + TOTAL_IMPULSE] = 0;
    a.bound = b.bound = true;
  }

  /** Gives a contact the impulses of its row. */
  store(contact: Contact, row: number): void {
    const { numbers } = this;
    const at = row * ROW_SIZE;
    contact.first.impulse = numbers[at + FIRST + IMPULSE]!;
    contact.second.impulse = numbers[at + SECOND + IMPULSE]!;
    contact.slideImpulse = numbers[at + SLIDE + IMPULSE]!;
    contact.totalImpulse = numbers[at + TOTAL_IMPULSE]!;
  }

  private addPoint(at: number, point: ContactPoint): void {
    const { numbers } = this;
    numbers[at] = point.armA;
    numbers[at + ARM_B] = point.armB;
    numbers[at + IMPULSE] = point.impulse;
    numbers[at + GAP] = point.gap;
  }
}
