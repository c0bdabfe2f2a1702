import type { Collider } from "../collision/collider.js";
import { CollisionWorld } from "../collision/collisionWorld.js";
import type { SceneNode } from "../core/sceneNode.js";
import { setSimulated } from "../physics/presenceBase.js";
import { WorldBase } from "../physics/worldBase.js";
import type { Contact } from "./contact.js";
import { Crossings } from "./crossings.js";
import { ParentFrame } from "./frames.js";
import type { Link } from "./joints/link.js";
import { Manifolds } from "./manifold.js";
import { passesOneWay } from "./oneWay.js";
import { Pairs } from "./pairs.js";
import type { Presence } from "./presence.js";
import { Scale } from "./scale.js";
import { Seams } from "./seams.js";
import { putToSleep } from "./sleep.js";
import { Solid } from "./solid.js";
import { Stepper } from "./stepper.js";
import { TerrainBody } from "./terrain.js";
import { Touches } from "./touches.js";

/** The bodies and joints beneath one `<Physics2D>`, and their step. */
export class PhysicsWorld extends WorldBase<Presence, Link> {
  readonly scale = new Scale();
  readonly pairs: Pairs;
  /** What a joint with one body holds on to. */
  readonly ground = new Solid();
  private readonly frames = new WeakMap<SceneNode, ParentFrame>();
  private readonly candidates: Solid[] = [];
  /** Those whose joints the solver has in this step. */
  private readonly working: Link[] = [];
  private jointCount = 0;
  private readonly manifolds = new Manifolds();
  private readonly seams = new Seams();
  /** Contacts that a one-way solid held, and that have just ended: a body that changes shape gets new ones. */
  private readonly wereHeld: Contact[] = [];
  /** Those without a dynamic solid: there is nothing to solve, only something to report. */
  private readonly passive: Contact[] = [];
  private readonly crossings: Crossings;
  private readonly touches: Touches;
  private readonly stepper: Stepper;
  private readonly collisions: CollisionWorld;

  constructor(node: SceneNode) {
    super(node);
    this.ground.admitted = true;
    this.crossings = new Crossings(node.engine, this.bodies);
    this.touches = new Touches(node.engine);
    this.pairs = new Pairs(this.scale, (contact) => this.part(contact));
    this.stepper = new Stepper(this.pairs, this.scale);
    this.collisions = node.engine.service(CollisionWorld);
  }

  frameOf(parent: SceneNode): ParentFrame {
    if (!this.frames.has(parent)) this.frames.set(parent, new ParentFrame(parent));
    return this.frames.get(parent)!;
  }

  step(): void {
    const { pairs, stepper } = this;
    this.prepareBodies();
    this.followTerrains();
    this.connectLinks();
    this.solving = true;
    pairs.prune();
    pairs.findNew();
    this.findContacts();
    this.gather();
    stepper.solve();
    this.reportContacts();
    this.moveSolids();
    this.moveWalkers();
    putToSleep(stepper.solids, stepper.contacts, stepper.joints, this.scale);
    this.finishBodies();
    this.keepNestedInPlace();
    this.findPassiveContacts();
    this.crossings.report(stepper.solids);
    this.solving = false;
    for (let i = 0; i < this.working.length; i++) if (this.working[i]!.joint) this.working[i]!.finish();
    this.tellWalkers();
  }

  private prepareBodies(): void {
    const { list, candidates } = this;
    const look = this.nextLook();

    this.pairs.hasMovingWalls = false;
    let kept = 0;
    let count = 0;
    for (let i = 0; i < list.length; i++) {
      const body = list[i]!;
      const { solid } = body;
      solid.dx = solid.dy = solid.dAngle = 0;
      solid.bound = solid.nearsFirm = false;
      if (body.node && this.prepare(body, look)) candidates[count++] = solid;
      if (body.node && solid.active) body.file();
      this.pairs.hasMovingWalls ||= !solid.free && solid.type !== "static";
      if ((body.listed = !!body.node)) list[kept++] = body;
    }
    list.length = kept;
    candidates.length = count;
  }

  private followTerrains(): void {
    const { terrains } = this.pairs;
    if (terrains.size + this.collisions.terrains.size === 0) return;
    this.collisions.terrains.forEach(this.adoptTerrain);
    terrains.forEach(this.followTerrain);
  }

  private readonly adoptTerrain = (collider: Collider): void => {
    const { terrains } = this.pairs;
    let above = collider.node;
    while (above && above.kind !== this.node.kind) above = above.parent;
    if (above === this.node && !terrains.has(collider)) terrains.set(collider, new TerrainBody(collider));
  };

  private readonly followTerrain = (terrain: TerrainBody, collider: Collider): void => {
    const { pairs } = this;
    const { solid } = terrain;
    const isGone = collider.participant !== solid.participant;
    if (isGone && !solid.participant!.colliders.some((other) => other.terrain)) setSimulated(solid.participant!, false);
    solid.active = isGone || terrain.follow();
    if (!solid.active) return;
    if (isGone) pairs.terrains.delete(collider);
    for (const body of this.list) {
      if (body.solid.type === "static") continue;
      for (const shape of body.solid.shapes) pairs.recheck(shape, terrain, isGone);
    }
  };

  /** What rested on a shape that has gone, or has been moved away, must fall. */
  private part(contact: Contact): void {
    this.touches.release(contact);
    if (!contact.near) return;
    if (contact.held) this.wereHeld.push(contact);
    if (contact.a.island) contact.a.wake();
    if (contact.b.island) contact.b.wake();
  }

  private findContacts(): void {
    const { contacts } = this.pairs;
    const { manifolds, scale, passive } = this;
    const { dt } = scale;
    let passiveCount = 0;
    for (let i = 0; i < contacts.length; i++) {
      const contact = contacts[i]!;
      const { a, b } = contact;
      const wasInTheWay = contact.near && !contact.passes;
      if (a.free !== b.free) a.nearsFirm = b.nearsFirm = true;
      const isPassive = !isDynamic(contact);
      if (isPassive) passive[passiveCount++] = contact;
      if (isPassive || !(a.active || b.active)) continue;
      const turning = Math.min(1, Math.abs(a.spin) * dt) * a.reach + Math.min(1, Math.abs(b.spin) * dt) * b.reach;
      const falling = (Math.abs(a.ax - b.ax) + Math.abs(a.ay - b.ay)) * dt * dt;
      manifolds.margin = 4 * contact.slop + turning + falling;
      manifolds.moveX = (b.vx - a.vx) * dt;
      manifolds.moveY = (b.vy - a.vy) * dt;
      this.examine(contact);
      if (!wasInTheWay && (!contact.near || contact.passes)) continue;
      if (a.island) a.wake();
      if (b.island) b.wake();
    }
    passive.length = passiveCount;
    this.wereHeld.length = 0;
    this.touches.ask();
  }

  private examine(contact: Contact): void {
    const { a, b, shapeA, shapeB } = contact;
    this.manifolds.update(contact);
    contact.isRefused = false;
    for (let i = 0; i < this.wereHeld.length; i++)
      contact.held ||= this.wereHeld[i]!.a === a && this.wereHeld[i]!.b === b;
    contact.held &&= contact.near;
    const isJoined = contact.near && this.links.size > 0 && a.isJoinedTo(b);
    contact.passes = isJoined || (contact.near && !!(a.oneWay || b.oneWay) && passesOneWay(contact, this.scale));
    if (contact.near && !contact.passes && (shapeA.collider.handler ?? shapeB.collider.handler))
      this.touches.propose(contact);
  }

  /** Lists what the solver is to work on, now that all that will wake has. The lists are overwritten, to keep their room. */
  private gather(): void {
    const { stepper } = this;
    const { solids, joints } = stepper;
    let count = 0;
    for (let i = 0; i < this.candidates.length; i++) {
      const solid = this.candidates[i]!;
      if (solid.island || !solid.participant) continue;
      solids[count++] = solid;
      if (solid.free && solid.nearsFirm)
        for (let j = 0; j < solid.shapes.length; j++) this.seams.open(solid.shapes[j]!);
    }
    solids.length = count;
    const all = this.pairs.contacts;
    stepper.begin(all.length);
    for (let i = 0; i < all.length; i++) {
      const contact = all[i]!;
      const { a, b } = contact;
      contact.totalImpulse = 0;
      if (!contact.near || a.island || b.island || !(a.free || b.free)) continue;
      const isUnderfoot = a.standsOn === b || b.standsOn === a;
      if (contact.passes || isUnderfoot || contact.shapeA.dead || contact.shapeB.dead) contact.forget();
      else stepper.add(contact);
    }
    this.jointCount = 0;
    this.links.forEach(this.gatherJoint);
    joints.length = this.working.length = this.jointCount;
  }

  private readonly gatherJoint = (link: Link): void => {
    if (!link.joint?.isAtWork) return;
    this.stepper.joints[this.jointCount] = link.joint;
    this.working[this.jointCount++] = link;
  };

  /** In one pass, since each look at a contact of a large world is a cache miss. */
  private reportContacts(): void {
    const { pairs, stepper, touches } = this;
    for (let i = 0, row = 0; i < pairs.contacts.length; i++) {
      const contact = pairs.contacts[i]!;
      if (row < stepper.contacts.length && contact === stepper.contacts[row]) stepper.rows.store(contact, row++);
      if (isDynamic(contact) && (contact.a.active || contact.b.active)) touches.report(contact);
    }
  }

  private moveSolids(): void {
    const { solids } = this.stepper;
    for (let i = 0; i < solids.length; i++) {
      const solid = solids[i]!;
      solid.x += solid.dx;
      solid.y += solid.dy;
      solid.angle += solid.dAngle;
      solid.movedAt = this.node.engine.steps;
      solid.settle();
    }
  }

  private findPassiveContacts(): void {
    const { pairs, manifolds, touches, passive } = this;
    const known = pairs.contacts.length;
    pairs.findNew();
    for (let i = known; i < pairs.contacts.length; i++)
      if (!isDynamic(pairs.contacts[i]!)) passive.push(pairs.contacts[i]!);
    manifolds.moveX = manifolds.moveY = 0;
    for (let pass = 0; pass < 2; pass++) {
      for (let i = 0; i < passive.length; i++) {
        const contact = passive[i]!;
        if (!(contact.a.active || contact.b.active) || contact.shapeA.dead || contact.shapeB.dead) continue;
        manifolds.margin = contact.slop;
        if (pass === 0) this.examine(contact);
        else touches.report(contact);
      }
      touches.ask();
    }
  }
}

function isDynamic({ a, b }: Contact): boolean {
  return a.type === "dynamic" || b.type === "dynamic";
}
