import { Body, Vec3 } from "cannon-es";
import { clamp, degrees, radians } from "../core/math/index.js";
import { defineFields } from "../physics/fields.js";
import { checkMass, LEAST_MASS, MOST_MASS } from "../physics/limits.js";
import { Vec } from "../space/collision/vec.js";
import type { Item3D } from "../space/item3D.js";
import { checkParts, type Vector3 } from "../space/vectors.js";
import { BODY_3D_CHECKS, BODY_3D_SETTINGS, type Body3DHandle, type Body3DSettings } from "./body.js";

import type { Joint3DHandle } from "./joints/types.js";
import { Loan } from "./loan.js";
import { cap } from "./motion.js";
import { NATIVE_TYPES, Presence } from "./presence.js";
import { MOST_SPEED, MOST_SPIN } from "./solver/motions.js";

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the static block defines these
export interface RigidBody3D extends Body3DSettings {}

/** A `<Body3D>`. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class RigidBody3D extends Presence implements Body3DHandle {
  readonly settings: Body3DSettings = { ...BODY_3D_SETTINGS };
  private givenMass: number | undefined = undefined;
  private ownMass = 0;
  private readonly lentVelocity = new Loan();
  private readonly lentSpin = new Loan();
  /** Whether its item has been moved for this step, and it is to follow with a velocity. */
  private glides = false;
  /** What was asked of it before it joined the scene. */
  private readonly pending: (() => void)[] = [];

  /** Forces that came too late for the step in hand, at whose end cannon would clear them. */
  private readonly belated: (() => void)[] = [];

  static {
    defineFields(this.prototype, BODY_3D_CHECKS);
  }

  get item(): Item3D {
    return this.enclosing.item as Item3D;
  }

  get mass(): number {
    this.catchUp();
    return this.givenMass ?? (this.ownMass || 1);
  }
  set mass(value: number | undefined) {
    this.givenMass = value === undefined ? value : checkMass(this, "mass", value);
    this.changed();
  }

  get inertia(): Vector3 {
    this.catchUp();
    return new Vec().assign(this.solid.body.inertia).plain();
  }

  get centerOfMass(): Vector3 {
    return this.catchUp() ? new Vec().assign(this.solid.body.position).plain() : this.item.toWorld();
  }

  get sleeping(): boolean {
    return !!this.solid.island;
  }

  get joints(): readonly Joint3DHandle[] {
    return this.solid.joints.flatMap(({ link }) => (link.connected ? link : []));
  }

  get velocity(): Vector3 {
    this.takeBack();
    const { body, drift } = this.solid;
    return this.lentVelocity.lend(body.velocity.x + drift.x, body.velocity.y + drift.y, body.velocity.z + drift.z);
  }
  set velocity(value: Partial<Vector3>) {
    const velocity = checkParts(this, "velocity", value);
    this.lentVelocity.forget();
    this.assign(this.solid.body.velocity, velocity, MOST_SPEED);
  }

  get angularVelocity(): Vector3 {
    this.takeBack();
    const { x, y, z } = new Vec().assign(this.solid.body.angularVelocity).add(this.solid.driftSpin);
    return this.lentSpin.lend(degrees(x), degrees(y), degrees(z));
  }
  set angularVelocity(value: Partial<Vector3> | number) {
    // As with `rotation`, a number is about y.
    const { x, y, z } = checkParts(this, "angularVelocity", typeof value === "number" ? { y: value } : value);
    this.lentSpin.forget();
    this.assign(this.solid.body.angularVelocity, { x: radians(x), y: radians(y), z: radians(z) }, MOST_SPIN);
  }

  get native(): Body {
    this.takeBack();
    this.catchUp();
    return this.solid.body;
  }

  applyForce(force: Partial<Vector3>, at?: Partial<Vector3>): void {
    this.act("force", force, at, (body, push, lever) => body.applyForce(push, lever));
  }

  applyTorque(torque: Partial<Vector3>): void {
    this.act("torque", torque, undefined, (body, push) => body.applyTorque(push));
  }

  applyImpulse(impulse: Partial<Vector3>, at?: Partial<Vector3>): void {
    this.act("impulse", impulse, at, (body, push, lever) => body.applyImpulse(push, lever));
  }

  applyAngularImpulse(impulse: Partial<Vector3>): void {
    this.act("impulse", impulse, undefined, ({ angularVelocity: spin, invInertiaWorld }, push) =>
      spin.vadd(invInertiaWorld.vmult(push, push), spin),
    );
  }

  velocityAt(at: Partial<Vector3>): Vector3 {
    const lever = new Vec().between(this.centerOfMass, checkParts(this, "at", at));
    const { velocity, solid } = this;
    return lever.cross(new Vec().assign(solid.body.angularVelocity).add(solid.driftSpin), lever).add(velocity).plain();
  }

  wake(): void {
    this.solid.wake();
  }

  changed(): void {
    this.retype(this.settings.type, this.settings.sensor);
    this.reshaped();
    this.stir();
  }

  prepare(look: number): boolean {
    const { solid, world } = this;
    const { dt } = this.enclosing.engine;
    if (this.isNewborn) return false;
    if (this.belated.length > 0) for (const work of this.belated.splice(0)) work();
    this.takeBack();
    if (!this.needsShapes) this.heedNative();
    if (this.glides) solid.driftSpin.copy(solid.drift.set(0, 0, 0));
    this.glides = this.follow(look, this.wantedType === "kinematic" && !this.isHeld);
    const wasFree = solid.free;
    solid.free = solid.type === "dynamic" && !this.isHeld;
    if (solid.free !== wasFree) this.stir();
    solid.active = this.isStirred || (solid.free && !solid.island);
    solid.admitted = true;
    this.isStirred = false;
    if (solid.free) {
      world.motion.release(solid, world.native.gravity, dt);
      return true;
    }
    world.motion.hold(solid);
    if (this.glides) world.motion.glide(solid, this.pose!.world, dt);
    solid.leaps = this.glides;
    const moves = solid.type === "kinematic" && !this.isHeld && (this.glides || solid.body.isMoving);
    solid.active ||= moves;
    return moves;
  }

  override finish(): void {
    const { solid } = this;
    if (solid.movedAt !== this.enclosing.engine.steps) return;
    if (this.glides && !solid.body.isMoving) return this.goToItem();
    this.pose!.write(solid);
    this.placed();
  }

  override describe(): object {
    const { velocity, angularVelocity, mass, sleeping } = this;
    return {
      kind: "Body3D",
      ...this.settings,
      mass,
      velocity: { ...velocity },
      angularVelocity: { ...angularVelocity },
      sleeping,
    };
  }

  override toString(): string {
    return `<Body3D> of ${this.enclosing.toString()}`;
  }

  protected reshaped(): void {
    const { solid, settings } = this;
    const { body } = solid;
    const byVolume = settings.density * this.volume;
    body.mass = this.ownMass = this.givenMass ?? (byVolume > 0 ? clamp(byVolume, LEAST_MASS, MOST_MASS) : 1);
    body.fixedRotation = settings.fixedRotation;
    body.allowSleep = settings.canSleep;
    body.updateMassProperties();
    solid.friction = settings.friction;
    solid.restitution = settings.restitution;
    solid.gravityScale = settings.gravityScale;
    solid.damping = settings.damping;
    solid.angularDamping = settings.angularDamping;
    if (this.node && !this.needsShapes) for (const work of this.pending.splice(0)) work();
  }

  protected placed(): void {
    const { body } = this.solid;
    body.rememberPose();
    if (!this.world.solving) body.updateInertiaWorld();
    this.world.placer.place(this.solid);
  }

  /** Heeds what has been done to the vectors that it gave out. */
  private takeBack(): void {
    const velocity = this.lentVelocity.recall();
    const spin = this.lentSpin.recall();
    if (velocity) this.velocity = velocity;
    if (spin) this.angularVelocity = spin;
  }

  /** Heeds what has been done to its cannon body. */
  private heedNative(): void {
    const { solid } = this;
    const { body } = solid;

    if (body.mass !== this.ownMass) {
      const { mass } = body;
      body.mass = this.ownMass;
      // In cannon, that is how a body is made static.
      if (mass === 0) this.type = "static";
      else this.mass = mass;
    }
    if (body.type !== NATIVE_TYPES[solid.type]) {
      this.type = body.type === Body.DYNAMIC ? "dynamic" : body.type === Body.STATIC ? "static" : "kinematic";
    }
    if (solid.island && body.isRoused) solid.wake();
    if (!body.wasMoved()) return;
    this.pose!.write(solid);
    this.placed();
    this.stir();
  }

  private assign(own: Vec3, value: Vector3, most: number): void {
    if (own.x === value.x && own.y === value.y && own.z === value.z) return;
    cap(own.set(value.x, value.y, value.z), most);
    this.solid.wake();
  }

  /** Does something to a dynamic body, about a point. */
  private act(
    name: "force" | "torque" | "impulse",
    vector: Partial<Vector3>,
    at: Partial<Vector3> | undefined,
    work: (body: Body, push: Vec3, lever: Vec3) => unknown,
  ): void {
    const { x, y, z } = checkParts(this, name, vector);
    const point = at === undefined ? at : checkParts(this, "at", at);
    const { body } = this.solid;
    if (this.settings.type !== "dynamic" || this.disposed || (x === 0 && y === 0 && z === 0)) return;
    const again = (): void => this.act(name, { x, y, z }, point, work);
    this.takeBack();
    if (!this.catchUp() || body.type !== Body.DYNAMIC) {
      return void this.pending.push(() => this.enclosing.engine.host.settle(again));
    }
    if (name !== "impulse" && this.enclosing.frozen) return;
    if (name !== "impulse" && (this.isNewborn || this.world.solving)) return void this.belated.push(again);
    this.solid.wake();
    work(body, new Vec3(x, y, z), point ? new Vec3(point.x, point.y, point.z).vsub(body.position) : Vec3.ZERO);
    cap(body.velocity, MOST_SPEED);
    cap(body.angularVelocity, MOST_SPIN);
  }
}
