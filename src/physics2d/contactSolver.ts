// Sequential impulses, in place of matter-js's resolver, whose friction is not Coulomb's and whose bounces lose height.
// Each substep solves twice: before moving, with a stiff spring against overlap; and after, to take that push out again.
import {
  ARM_B,
  COUPLING,
  ENTRY_SIZE,
  FIRST,
  FRICTION,
  GAP,
  GIVE,
  IMPULSE,
  ROW_SIZE,
  SECOND,
  SLIDE,
  TOTAL_IMPULSE,
  USED,
  type ContactRows,
} from "./contactRows.js";
import { INVERSE_INERTIA, INVERSE_MASS, MOVE, SPIN, TURN } from "./motions.js";
import type { Substep } from "./substep.js";

/** The second pass leaves an open gap alone, or it would slow a body that is about to bounce. */
const ANY_SPEED = 1e30;
/** Above any index. Masking by it shows V8 that adding to an index cannot overflow. */
const INDEX_MASK = 0x1fffffff;

/** Applies the impulses of the last substep again, which are most of the answer. */
export function warmContacts({ numbers: rows, entries, count, motions: { numbers: solids } }: ContactRows): void {
  for (let i = 0; i < count; i++) {
    const at = (i * ROW_SIZE) & INDEX_MASK;
    const a = entries[i * ENTRY_SIZE]! & INDEX_MASK;
    const b = entries[i * ENTRY_SIZE + 1]! & INDEX_MASK;
    const push1 = rows[at + FIRST + IMPULSE]!;
    const push2 = rows[at + SECOND + IMPULSE]!;
    const slide = rows[at + SLIDE + IMPULSE]!;
    const x = rows[at]! * (push1 + push2) - rows[at + 1]! * slide;
    const y = rows[at + 1]! * (push1 + push2) + rows[at]! * slide;
    const turnA = rows[at + FIRST]! * push1 + rows[at + SECOND]! * push2 + rows[at + SLIDE]! * slide;
    const turnB =
      rows[at + FIRST + ARM_B]! * push1 + rows[at + SECOND + ARM_B]! * push2 + rows[at + SLIDE + ARM_B]! * slide;
    const massA = solids[a + INVERSE_MASS]!;
    const massB = solids[b + INVERSE_MASS]!;
    solids[a]! -= massA * x;
    solids[a + 1]! -= massA * y;
    solids[a + SPIN]! -= solids[a + INVERSE_INERTIA]! * turnA;
    solids[b]! += massB * x;
    solids[b + 1]! += massB * y;
    solids[b + SPIN]! += solids[b + INVERSE_INERTIA]! * turnB;
  }
}

export function solveContacts(contacts: ContactRows, substep: Substep): void {
  const { numbers: rows, entries, count } = contacts;
  const { numbers: solids } = contacts.motions;
  const { mends, mostPush } = substep;
  const perSecond = 1 / substep.seconds;
  const rate = mends ? substep.contact.rate : 0;
  // A trace of slack even in the rigid pass, since two points close together would have no one answer.
  const slack = mends ? substep.contact.slack : 1e-6;
  for (let i = 0; i < count; i++) {
    const at = (i * ROW_SIZE) & INDEX_MASK;
    const a = entries[i * ENTRY_SIZE]! & INDEX_MASK;
    const b = entries[i * ENTRY_SIZE + 1]! & INDEX_MASK;
    const used = entries[i * ENTRY_SIZE + USED]!;
    const normalX = rows[at]!;
    const normalY = rows[at + 1]!;
    const coupling = rows[at + COUPLING]!;
    const armA1 = rows[at + FIRST]!;
    const armB1 = rows[at + FIRST + ARM_B]!;
    const armA2 = rows[at + SECOND]!;
    const armB2 = rows[at + SECOND + ARM_B]!;
    const old1 = rows[at + FIRST + IMPULSE]!;
    const old2 = rows[at + SECOND + IMPULSE]!;
    let give1 = rows[at + FIRST + GIVE]!;
    let give2 = rows[at + SECOND + GIVE]!;
    let spinA = solids[a + SPIN]!;
    let spinB = solids[b + SPIN]!;
    const turnA = solids[a + TURN]!;
    const turnB = solids[b + TURN]!;
    const speedX = solids[b]! - solids[a]!;
    const speedY = solids[b + 1]! - solids[a + 1]!;
    const parted =
      normalX * (solids[b + MOVE]! - solids[a + MOVE]!) + normalY * (solids[b + MOVE + 1]! - solids[a + MOVE + 1]!);
    const parting = normalX * speedX + normalY * speedY;

    // For each point: the speed that it lacks without this contact's impulses, and its give. A gap may close, no more.
    const gap1 = rows[at + FIRST + GAP]! + parted + armB1 * turnB - armA1 * turnA;
    const allowed1 = gap1 > 0 ? (mends || old1 > 0 ? gap1 * perSecond : ANY_SPEED) : Math.max(rate * gap1, -mostPush);
    const lack1 = give1 * old1 + coupling * old2 - parting - armB1 * spinB + armA1 * spinA - allowed1;
    give1 *= gap1 > 0 ? 1 + 1e-6 : 1 + slack;
    let new1 = used & 1 && lack1 > 0 ? lack1 / give1 : 0;
    let new2 = 0;
    if (used & 2) {
      const gap2 = rows[at + SECOND + GAP]! + parted + armB2 * turnB - armA2 * turnA;
      const allowed2 = gap2 > 0 ? (mends || old2 > 0 ? gap2 * perSecond : ANY_SPEED) : Math.max(rate * gap2, -mostPush);
      const lack2 = give2 * old2 + coupling * old1 - parting - armB2 * spinB + armA2 * spinA - allowed2;
      give2 *= gap2 > 0 ? 1 + 1e-6 : 1 + slack;
      // Both points at once, or a box would lean towards the one that is solved first.
      if (lack2 > coupling * new1) {
        new2 = Math.max(0, lack2 / give2);
        new1 = 0;
        if (used & 1 && lack1 > coupling * new2) {
          const determinant = give1 * give2 - coupling * coupling;
          new1 = Math.max(0, (give2 * lack1 - coupling * lack2) / determinant);
          new2 = Math.max(0, (give1 * lack2 - coupling * lack1) / determinant);
        }
      }
    }
    rows[at + FIRST + IMPULSE] = new1;
    rows[at + SECOND + IMPULSE] = new2;
    const inertiaA = solids[a + INVERSE_INERTIA]!;
    const inertiaB = solids[b + INVERSE_INERTIA]!;
    spinA -= inertiaA * (armA1 * (new1 - old1) + armA2 * (new2 - old2));
    spinB += inertiaB * (armB1 * (new1 - old1) + armB2 * (new2 - old2));

    const slideArmA = rows[at + SLIDE]!;
    const slideArmB = rows[at + SLIDE + ARM_B]!;
    const oldSlide = rows[at + SLIDE + IMPULSE]!;
    const sliding = normalX * speedY - normalY * speedX + slideArmB * spinB - slideArmA * spinA;
    const grip = rows[at + FRICTION]! * (new1 + new2);
    const newSlide = Math.max(-grip, Math.min(grip, oldSlide - sliding / rows[at + SLIDE + GIVE]!));
    rows[at + SLIDE + IMPULSE] = newSlide;
    const slide = newSlide - oldSlide;
    const push = new1 + new2 - old1 - old2;
    const x = normalX * push - normalY * slide;
    const y = normalY * push + normalX * slide;
    const massA = solids[a + INVERSE_MASS]!;
    const massB = solids[b + INVERSE_MASS]!;
    solids[a]! -= massA * x;
    solids[a + 1]! -= massA * y;
    solids[a + SPIN] = spinA - inertiaA * slideArmA * slide;
    solids[b]! += massB * x;
    solids[b + 1]! += massB * y;
    solids[b + SPIN] = spinB + inertiaB * slideArmB * slide;
    if (!mends) rows[at + TOTAL_IMPULSE]! += new1 + new2;
  }
}
