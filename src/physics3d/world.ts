import type { SceneNode } from "../core/sceneNode.js";
import { WorldBase } from "../physics/worldBase.js";
import { Vec } from "../space/collision/vec.js";
import { Backstop } from "./backstop.js";
import type { Contact } from "./contacts/contact.js";
import { ContactFinder } from "./contacts/finder.js";
import type { Pairs } from "./contacts/pairs.js";
import { Seams } from "./contacts/seams.js";
import { Crossings } from "./crossings.js";
import { ParentFrame } from "./itemPose.js";
import type { JointLink } from "./joints/jointLink.js";
import { Motion } from "./motion.js";
import { SolidWorld, type Stages } from "./native/world.js";
import type { Presence } from "./presence.js";
import { putToSleep } from "./sleep.js";
import { Placer, Solid } from "./solid.js";
import { Stepper } from "./solver/stepper.js";

/** The bodies and joints beneath one `<Physics3D>`, and their step. */
export class PhysicsWorld3D extends WorldBase<Presence, JointLink> implements Stages {
  readonly native = new SolidWorld(this);
  readonly pairs: Pairs;
  /** What a joint with one body holds on to. */
  readonly ground = new Solid();
  readonly motion = new Motion();
  readonly placer = new Placer();
  private readonly frames = new WeakMap<SceneNode, ParentFrame>();
  private readonly candidates: Solid[] = [];
  /** Those that the solver has in this step. */
  private readonly bearing: Contact[] = [];
  private readonly knownGravity = new Vec();
  private readonly finder: ContactFinder;
  private readonly seams = new Seams();
  private readonly stepper = new Stepper();
  private readonly backstop: Backstop;
  private readonly crossings: Crossings;
  /** Whether any solid that is not static is as firm as a wall: a kinematic or paused body. */
  private hasMovingWalls = false;
  private jointCount = 0;

  constructor(node: SceneNode) {
    super(node);
    this.ground.admitted = true;
    this.finder = new ContactFinder(node.engine);
    this.pairs = this.finder.pairs;
    this.backstop = new Backstop(this.pairs);
    this.crossings = new Crossings(node.engine, this.bodies);
  }

  frameOf(parent: SceneNode): ParentFrame {
    if (!this.frames.has(parent)) this.frames.set(parent, new ParentFrame(parent));
    return this.frames.get(parent)!;
  }

  step(): void {
    const { stepper, finder, pairs } = this;
    const { dt, steps } = this.node.engine;
    pairs.dt = dt;
    pairs.steps = steps;
    this.heedGravity();
    this.prepareBodies();
    this.connectLinks();
    this.solving = true;
    try {
      this.native.advance(dt);
      finder.report();
      putToSleep(stepper.solids, this.bearing, stepper.joints, dt);
      this.moveItems();
      finder.reportPassive();
      this.crossings.report(stepper.solids);
    } finally {
      this.solving = false;
    }
    for (let i = 0; i < stepper.joints.length; i++) stepper.joints[i]!.link.finish(stepper.joints[i]!);
    this.tellWalkers();
  }

  findPairs(): void {
    this.pairs.update();
  }

  findContacts(): void {
    this.finder.lookAhead();
  }

  solveContacts(pushed: readonly Solid[]): void {
    const { solids } = this.stepper;
    const { dt, steps } = this.pairs;
    for (let i = 0; i < pushed.length; i++) this.motion.kick(pushed[i]!, dt);
    this.gather();
    this.stepper.solve(dt);
    for (let i = 0; i < solids.length; i++) {
      const solid = solids[i]!;
      solid.owesMove = true;
      solid.movedAt = steps;
      solid.body.force.setZero();
      solid.body.torque.setZero();
    }
    for (let i = 0; i < solids.length; i++) if (solids[i]!.free) this.backstop.hold(solids[i]!, this.hasMovingWalls);
  }

  private heedGravity(): void {
    const { knownGravity: known, list } = this;
    const { gravity } = this.native;
    if (gravity.x === known.x && gravity.y === known.y && gravity.z === known.z) return;
    known.assign(gravity);
    for (const { solid } of list) solid.wake();
  }

  private prepareBodies(): void {
    const { list, candidates } = this;
    const look = this.nextLook();
    let kept = 0;
    let count = 0;
    this.hasMovingWalls = false;
    for (let i = 0; i < list.length; i++) {
      const body = list[i]!;
      const { solid } = body;
      const moves = !!body.node && this.prepare(body, look);
      solid.bound = false;

      if (moves) candidates[count++] = solid;
      if (body.node && (solid.active || solid.wasActive)) body.file(moves);
      solid.wasActive = solid.active;
      this.hasMovingWalls ||= !solid.free && solid.type !== "static";
      if ((body.listed = !!body.node)) list[kept++] = body;
    }
    list.length = kept;
    candidates.length = count;
  }

  /** Lists what the solver is to work on, now that all that will wake has. The lists are overwritten, to keep their room. */
  private gather(): void {
    const { candidates, bearing } = this;
    const { solids, manifolds, joints } = this.stepper;
    const { near: contacts } = this.finder;
    let count = 0;
    for (let i = 0; i < candidates.length; i++) {
      const solid = candidates[i]!;
      if (solid.island || !solid.admitted) continue;
      solids[count++] = solid;
    }
    solids.length = count;
    count = 0;
    this.seams.markAll(contacts, this.pairs.steps);
    let manifoldCount = 0;
    for (let i = 0; i < contacts.length; i++) {
      const contact = contacts[i]!;
      const { a, b } = contact;
      if (!contact.manifold || a.island || b.island || !(a.free || b.free)) continue;
      const isVoid = contact.passes || contact.pieceA.dead || contact.pieceB.dead;
      if (!isVoid) bearing[count++] = contact;
      for (let manifold: Contact["manifold"] = contact.manifold; manifold; manifold = manifold.next) {
        if (isVoid || manifold.isSeam) manifold.forget();
        else manifolds[manifoldCount++] = manifold;
      }
    }
    bearing.length = count;
    manifolds.length = manifoldCount;
    this.jointCount = 0;
    this.links.forEach(this.gatherJoint);
    joints.length = this.jointCount;
  }

  private readonly gatherJoint = ({ joint }: JointLink): void => {
    if (joint?.isAtWork) this.stepper.joints[this.jointCount++] = joint;
  };

  private moveItems(): void {
    this.finishBodies();
    this.moveWalkers();
    if (this.walkers.size > 0) this.finder.lookAgain();
    this.keepNestedInPlace();
  }
}
