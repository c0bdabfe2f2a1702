import type { Joint } from "../joints/joint.js";
import { ContactPacker } from "./contactPacker.js";
import { ContactSolver, INDEX_SIZE } from "./contactSolver.js";
import { Impacts } from "./impacts.js";
import { Motions } from "./motions.js";
import { Substep } from "./substep.js";

/** A chain is solved link by link, there and back, so it needs more rounds than a contact does. */
const JOINT_ROUNDS = 2;
/** A blow is handed on along a row of bodies, by at least one in each round. */
const BOUNCE_ROUNDS = 16;

/** Moves the solids that are awake through one step, under their contacts and joints. */
export class Stepper {
  private readonly motions = new Motions();
  private readonly contacts = new ContactSolver(this.motions);
  private readonly packer = new ContactPacker(this.contacts, this.motions);
  private readonly impacts = new Impacts(this.contacts, this.motions);
  private readonly substep = new Substep();
  /** Which of the manifolds have some restitution. */
  private readonly bouncy: number[] = [];
  private bouncyCount = 0;
  private rounds = 0;
  readonly solids = this.motions.solids;
  readonly manifolds = this.packer.manifolds;
  readonly joints: Joint[] = [];

  /** Gives each solid its velocity, its orientation and its `move`. */
  solve(dt: number): void {
    const { substep, motions, contacts, joints, manifolds } = this;
    if (this.solids.length === 0) return;
    substep.divide(dt);
    motions.load();
    this.packer.pack();
    this.bouncyCount = 0;
    for (let i = 0; i < manifolds.length; i++) if (manifolds[i]!.isBouncy) this.bouncy[this.bouncyCount++] = i;
    for (let i = 0; i < joints.length; i++) joints[i]!.begin(motions.numbers, substep);
    motions.markFlight(substep.seconds);
    for (let done = 0; done < substep.count; done++) {
      this.bounce();
      motions.accelerate(substep.seconds);
      for (let i = 0; i < joints.length; i++) joints[i]!.warm();
      contacts.warm();
      this.constrain(true);
      motions.advance(substep.seconds);
      for (let i = 0; i < joints.length; i++) joints[i]!.aim();
      this.constrain(false);
      for (let i = 0; i < joints.length; i++) joints[i]!.tally();
    }
    this.packer.unpack();
    motions.store();
  }

  private bounce(): void {
    const { manifolds, joints, contacts, substep } = this;
    for (let i = 0; i < joints.length; i++) joints[i]!.bounce(substep);
    if (!this.strike(true)) return;
    for (let round = 1; round < BOUNCE_ROUNDS && this.strike(false);) round++;
    for (let i = 0; i < manifolds.length; i++) contacts.measure(i * INDEX_SIZE);
  }

  /** Bounces all that strike, or only those beside a bounce of the round before. Answers whether any did. */
  private strike(all: boolean): boolean {
    const { bouncy, manifolds, contacts, impacts, substep } = this;
    const round = ++this.rounds;
    let any = false;
    for (let i = 0; i < this.bouncyCount; i++) {
      const manifold = manifolds[bouncy[i]!]!;
      const entry = bouncy[i]! * INDEX_SIZE;
      if (!all) {
        const { a, b } = manifold.contact;
        if (Math.max(a.bouncedAt, b.bouncedAt) < round - 1) continue;
        contacts.measure(entry);
      }
      if (!impacts.resolve(manifold, entry, substep)) continue;
      const { a, b } = manifold.contact;
      if (a.free) a.bouncedAt = round;
      if (b.free) b.bouncedAt = round;
      any = true;
    }
    return any;
  }

  private constrain(mends: boolean): void {
    const { joints, substep } = this;
    substep.mends = mends;
    for (let round = 0; round < JOINT_ROUNDS; round++) {
      for (let i = 0; i < joints.length; i++) joints[i]!.solve(substep);
      for (let i = joints.length - 1; i >= 0; i--) joints[i]!.solve(substep);
    }
    this.contacts.solve(substep);
  }
}
