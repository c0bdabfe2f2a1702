// Sequential impulses, in place of matter-js's resolver, whose friction is not Coulomb's and whose bounces lose height.
// Each substep solves twice: before moving, with a stiff spring against overlap; and after, to take that push out again.
import type { Contact } from "./contact.js";

/** The second pass leaves an open gap alone, or it would slow a body that is about to bounce. */
const ANY_SPEED = 1e30;

/** A damped spring, as the terms that it adds to a rigid constraint. */
class Softness {
  /** The share of an error that it would mend per second. */
  rate = 0;
  /** Times a constraint's give. */
  slack = 0;

  tune(hertz: number, dampingRatio: number, seconds: number): void {
    const turn = 2 * Math.PI * hertz;
    this.rate = turn / (2 * dampingRatio + seconds * turn);
    this.slack = 1 / (seconds * turn * (2 * dampingRatio + seconds * turn));
  }
}

/** What a substep's solvers share. */
export class Substep {
  seconds = 0;
  /** In units per second: the fastest that an overlap is pushed apart. */
  mostPush = 0;
  /** The fastest that a bounce leaves a body, unless it came in faster. */
  mostSpeed = 0;
  /** False in the second pass. */
  mends = true;
  readonly contact = new Softness();
  readonly joint = new Softness();
}

export function prepareContact(contact: Contact): void {
  const { a, b, first, second } = contact;
  const mass = a.invMass + b.invMass;
  first.give = mass + a.invInertia * first.armA * first.armA + b.invInertia * first.armB * first.armB;
  second.give = mass + a.invInertia * second.armA * second.armA + b.invInertia * second.armB * second.armB;
  contact.coupling = mass + a.invInertia * first.armA * second.armA + b.invInertia * first.armB * second.armB;
  const { slideArmA, slideArmB } = contact;
  contact.slideGive = mass + a.invInertia * slideArmA * slideArmA + b.invInertia * slideArmB * slideArmB;
  contact.friction = Math.sqrt((a.friction ?? b.friction ?? 0) * (b.friction ?? a.friction ?? 0));
  contact.restitution = Math.max(a.restitution, b.restitution);
  a.bound = b.bound = true;
}

/** Applies the impulses of the last substep again, which are most of the answer. */
export function warmContacts(contacts: readonly Contact[]): void {
  for (let i = 0; i < contacts.length; i++) {
    const contact = contacts[i]!;
    const { a, b, first, second, normalX, normalY, slideImpulse } = contact;
    const push = first.impulse + second.impulse;
    const x = normalX * push - normalY * slideImpulse;
    const y = normalY * push + normalX * slideImpulse;
    a.vx -= a.invMass * x;
    a.vy -= a.invMass * y;
    a.spin -=
      a.invInertia * (first.armA * first.impulse + second.armA * second.impulse + contact.slideArmA * slideImpulse);
    b.vx += b.invMass * x;
    b.vy += b.invMass * y;
    b.spin +=
      b.invInertia * (first.armB * first.impulse + second.armB * second.impulse + contact.slideArmB * slideImpulse);
  }
}

export function solveContacts(contacts: readonly Contact[], substep: Substep): void {
  const { mends, mostPush } = substep;
  const perSecond = 1 / substep.seconds;
  const rate = mends ? substep.contact.rate : 0;
  // A trace of slack even in the rigid pass, since two points close together would have no one answer.
  const slack = mends ? substep.contact.slack : 1e-6;
  for (let i = 0; i < contacts.length; i++) {
    const contact = contacts[i]!;
    const { a, b, first, second, normalX, normalY, coupling } = contact;
    let { spin: spinA } = a;
    let { spin: spinB } = b;
    const parted = normalX * (b.dx - a.dx) + normalY * (b.dy - a.dy);
    const parting = normalX * (b.vx - a.vx) + normalY * (b.vy - a.vy);
    const old1 = first.impulse;
    const old2 = second.impulse;

    // For each point: the speed that it lacks without this contact's impulses, and its give. A gap may close, no more.
    const gap1 = first.gap + parted + first.armB * b.dAngle - first.armA * a.dAngle;
    const gap2 = second.gap + parted + second.armB * b.dAngle - second.armA * a.dAngle;
    const allowed1 = gap1 > 0 ? (mends || old1 > 0 ? gap1 * perSecond : ANY_SPEED) : Math.max(rate * gap1, -mostPush);
    const allowed2 = gap2 > 0 ? (mends || old2 > 0 ? gap2 * perSecond : ANY_SPEED) : Math.max(rate * gap2, -mostPush);
    const lack1 = first.give * old1 + coupling * old2 - parting - first.armB * spinB + first.armA * spinA - allowed1;
    const lack2 = second.give * old2 + coupling * old1 - parting - second.armB * spinB + second.armA * spinA - allowed2;
    const give1 = first.give * (gap1 > 0 ? 1 + 1e-6 : 1 + slack);
    const give2 = second.give * (gap2 > 0 ? 1 + 1e-6 : 1 + slack);

    // Both points at once, or a box would lean towards the one that is solved first.
    let new1 = first.used && lack1 > 0 ? lack1 / give1 : 0;
    let new2 = 0;
    if (second.used && lack2 > coupling * new1) {
      new2 = Math.max(0, lack2 / give2);
      new1 = 0;
      if (first.used && lack1 > coupling * new2) {
        const determinant = give1 * give2 - coupling * coupling;
        new1 = Math.max(0, (give2 * lack1 - coupling * lack2) / determinant);
        new2 = Math.max(0, (give1 * lack2 - coupling * lack1) / determinant);
      }
    }
    first.impulse = new1;
    second.impulse = new2;
    spinA -= a.invInertia * (first.armA * (new1 - old1) + second.armA * (new2 - old2));
    spinB += b.invInertia * (first.armB * (new1 - old1) + second.armB * (new2 - old2));

    const { slideArmA, slideArmB, slideImpulse } = contact;
    const sliding = normalX * (b.vy - a.vy) - normalY * (b.vx - a.vx) + slideArmB * spinB - slideArmA * spinA;
    const grip = contact.friction * (new1 + new2);
    contact.slideImpulse = Math.max(-grip, Math.min(grip, slideImpulse - sliding / contact.slideGive));
    const slide = contact.slideImpulse - slideImpulse;
    const push = new1 + new2 - old1 - old2;
    const x = normalX * push - normalY * slide;
    const y = normalY * push + normalX * slide;
    a.vx -= a.invMass * x;
    a.vy -= a.invMass * y;
    a.spin = spinA - a.invInertia * slideArmA * slide;
    b.vx += b.invMass * x;
    b.vy += b.invMass * y;
    b.spin = spinB + b.invInertia * slideArmB * slide;
    if (!mends) contact.totalImpulse += new1 + new2;
  }
}
