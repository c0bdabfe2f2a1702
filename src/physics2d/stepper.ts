import { Backstop } from "./backstop.js";
import type { Contact } from "./contact.js";
import { prepareContact, solveContacts, Substep, warmContacts } from "./contactSolver.js";
import { Impacts } from "./impacts.js";
import type { Joint } from "./joints/joint.js";
import type { Pairs } from "./pairs.js";
import type { Scale } from "./scale.js";
import type { Solid } from "./solid.js";

/** Of the springs that mend errors, as shares of the substep rate. Any stiffer, and a tall pyramid rings and creeps. */
const CONTACT_STIFFNESS = 0.18;
const JOINT_STIFFNESS = 0.25;
const CONTACT_DAMPING = 10;
const JOINT_DAMPING = 1;
/** A chain is solved link by link, so it needs more rounds than a contact does. */
const JOINT_ROUNDS = 4;

/** Moves the solids that are awake through one step, under their contacts and joints. */
export class Stepper {
  readonly solids: Solid[] = [];
  readonly contacts: Contact[] = [];
  readonly joints: Joint[] = [];
  private readonly bouncy: Contact[] = [];
  private readonly substep = new Substep();
  private readonly impacts = new Impacts();
  private readonly backstop: Backstop;
  private readonly scale: Scale;

  constructor(pairs: Pairs, scale: Scale) {
    this.scale = scale;
    this.backstop = new Backstop(pairs, scale);
  }

  /** Leaves each solid's move in its `dx`, `dy` and `dAngle`. */
  solve(): void {
    const { substep, contacts, joints, solids } = this;
    this.prepare();
    for (let done = 0; done < this.scale.substeps; done++) {
      this.impacts.resolve(this.bouncy, substep);
      this.accelerate();
      for (let i = 0; i < joints.length; i++) joints[i]!.warm();
      warmContacts(contacts);
      this.constrain(true);
      this.advance();
      for (let i = 0; i < joints.length; i++) joints[i]!.aim();
      this.constrain(false);
      for (let i = 0; i < joints.length; i++) joints[i]!.tally();
    }
    for (let i = 0; i < solids.length; i++) if (solids[i]!.free) this.backstop.hold(solids[i]!);
  }

  private prepare(): void {
    const { substep, scale, contacts, bouncy } = this;
    const seconds = (substep.seconds = scale.dt / scale.substeps);
    substep.mostPush = scale.mostPush;
    substep.mostSpeed = scale.mostSpeed;
    substep.contact.tune(CONTACT_STIFFNESS / seconds, CONTACT_DAMPING, seconds);
    substep.joint.tune(JOINT_STIFFNESS / seconds, JOINT_DAMPING, seconds);
    let count = 0;
    for (let i = 0; i < contacts.length; i++) {
      const contact = contacts[i]!;
      prepareContact(contact);
      if (contact.restitution === 0) continue;
      // Only what gravity would undo within a step is too slow to bounce. In its absence, nothing is.
      const pull = Math.abs(contact.normalX * scale.gravityX + contact.normalY * scale.gravityY);
      contact.bounceFloor = pull * seconds * 2 + contact.slop / 10;
      bouncy[count++] = contact;
    }
    bouncy.length = count;
    for (let i = 0; i < this.joints.length; i++) this.joints[i]!.begin();
  }

  private accelerate(): void {
    const { solids } = this;
    const { seconds } = this.substep;
    for (let i = 0; i < solids.length; i++) {
      const solid = solids[i]!;
      solid.vx += solid.ax * seconds;
      solid.vy += solid.ay * seconds;
      solid.spin += solid.aSpin * seconds;
    }
  }

  private constrain(mends: boolean): void {
    const { joints, substep } = this;
    substep.mends = mends;
    for (let round = 0; round < JOINT_ROUNDS; round += 2) {
      for (let i = 0; i < joints.length; i++) joints[i]!.solve(substep);
      for (let i = joints.length - 1; i >= 0; i--) joints[i]!.solve(substep);
    }
    solveContacts(this.contacts, substep);
    // Twice before a move, which is what lets a deep pile settle.
    if (mends) solveContacts(this.contacts, substep);
  }

  private advance(): void {
    const { solids } = this;
    const { seconds } = this.substep;
    for (let i = 0; i < solids.length; i++) {
      const solid = solids[i]!;
      // In free flight the mean velocity is known, which makes a throw an exact parabola.
      const early = solid.bound ? 0 : seconds / 2;
      solid.dx += (solid.vx - solid.ax * early) * seconds;
      solid.dy += (solid.vy - solid.ay * early) * seconds;
      solid.dAngle += solid.spin * seconds;
    }
  }
}
