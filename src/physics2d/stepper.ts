import { Backstop } from "./backstop.js";
import type { Contact } from "./contact.js";
import { ContactRows } from "./contactRows.js";
import { solveContacts, warmContacts } from "./contactSolver.js";
import { Impacts } from "./impacts.js";
import type { Joint } from "./joints/joint.js";
import { Motions } from "./motions.js";
import type { Pairs } from "./pairs.js";
import type { Scale } from "./scale.js";
import type { Solid } from "./solid.js";
import { Substep } from "./substep.js";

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
  /** By their rows. */
  readonly contacts: Contact[] = [];
  readonly joints: Joint[] = [];
  private readonly motions = new Motions();
  readonly rows = new ContactRows(this.motions);
  private readonly substep = new Substep();
  private readonly impacts = new Impacts(this.rows, this.substep);
  private readonly backstop: Backstop;
  private readonly scale: Scale;

  constructor(pairs: Pairs, scale: Scale) {
    this.scale = scale;
    this.backstop = new Backstop(pairs, scale);
  }

  /** Call once `solids` is filled. At most `room` contacts will be added. */
  begin(room: number): void {
    const { substep, scale } = this;
    const seconds = (substep.seconds = scale.dt / scale.substeps);
    substep.mostPush = scale.mostPush;
    substep.mostSpeed = scale.mostSpeed;
    substep.contact.tune(CONTACT_STIFFNESS / seconds, CONTACT_DAMPING, seconds);
    substep.joint.tune(JOINT_STIFFNESS / seconds, JOINT_DAMPING, seconds);
    this.motions.load(this.solids);
    this.rows.clear(room);
    this.impacts.clear();
  }

  add(contact: Contact): void {
    const row = this.rows.count;
    this.contacts[row] = contact;
    this.rows.add(contact);
    this.impacts.consider(contact, row, this.scale);
  }

  /** Leaves each solid's move in its `dx`, `dy` and `dAngle`, and each contact's impulses in `rows`. */
  solve(): void {
    const { substep, motions, rows, joints, solids } = this;
    this.contacts.length = rows.count;
    for (let i = 0; i < joints.length; i++) joints[i]!.begin();
    motions.markFlight(substep);
    for (let done = 0; done < this.scale.substeps; done++) {
      this.impacts.resolve();
      motions.accelerate(substep);
      motions.lendJointed();
      for (let i = 0; i < joints.length; i++) joints[i]!.warm();
      motions.takeBackJointed();
      warmContacts(rows);
      motions.lendJointed();
      this.constrain(true);
      motions.advance(substep);
      motions.lendJointed();
      for (let i = 0; i < joints.length; i++) joints[i]!.aim();
      this.constrain(false);
      for (let i = 0; i < joints.length; i++) joints[i]!.tally();
    }
    motions.store();
    for (let i = 0; i < solids.length; i++) if (solids[i]!.free) this.backstop.hold(solids[i]!);
  }

  /** The jointed solids must have been lent. */
  private constrain(mends: boolean): void {
    const { joints, rows, substep } = this;
    substep.mends = mends;
    for (let round = 0; round < JOINT_ROUNDS; round += 2) {
      for (let i = 0; i < joints.length; i++) joints[i]!.solve(substep);
      for (let i = joints.length - 1; i >= 0; i--) joints[i]!.solve(substep);
    }
    this.motions.takeBackJointed();
    solveContacts(rows, substep);
    // Twice before a move, which is what lets a deep pile settle.
    if (mends) solveContacts(rows, substep);
  }
}
