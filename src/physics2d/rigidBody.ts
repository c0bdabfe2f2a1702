import type Matter from "matter-js";
import * as check from "../core/checks.js";
import type { Vector } from "../core/geometry.js";
import type { Item } from "../core/item.js";
import { clamp, degrees, radians } from "../core/math/index.js";
import { defineFields } from "../physics/fields.js";
import { checkMass, LEAST_MASS, MOST_MASS } from "../physics/limits.js";
import { BODY_CHECKS, BODY_SETTINGS, type BodyHandle, type BodySettings } from "./body.js";
import { Motion } from "./motion.js";
import { NativeBody } from "./native.js";
import { Presence } from "./presence.js";

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the static block defines these
export interface RigidBody extends BodySettings {}

/** A `<Body>`. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class RigidBody extends Presence implements BodyHandle {
  readonly settings: BodySettings = { ...BODY_SETTINGS };
  readonly motion: Motion = new Motion(this);
  private givenMass: number | undefined = undefined;
  private ownMass = 1;
  private mirror: NativeBody | undefined = undefined;
  /** What was asked of it before it joined the scene. */
  private readonly pending: (() => void)[] = [];

  static {
    defineFields(this.prototype, BODY_CHECKS);
  }

  get item(): Item {
    return this.enclosing.item;
  }

  get mass(): number {
    this.catchUp();
    return this.givenMass ?? this.ownMass;
  }
  set mass(value: number | undefined) {
    this.givenMass = value === undefined ? value : checkMass(this, "mass", value);
    this.changed();
  }

  get inertia(): number {
    return this.mass * this.spread.gyration;
  }

  get centerOfMass(): Vector {
    return this.catchUp() ? { x: this.solid.x, y: this.solid.y } : this.item.toWorld();
  }

  get sleeping(): boolean {
    return !!this.solid.island;
  }

  get velocity(): Vector {
    return this.motion.velocity;
  }
  set velocity(value: Vector) {
    this.motion.velocity = value;
  }

  get angularVelocity(): number {
    return degrees(this.motion.spin);
  }
  set angularVelocity(value: number) {
    this.motion.spin = radians(check.finite(this, "angularVelocity", value));
  }

  get native(): Matter.Body {
    this.mirror?.heed();
    this.motion.takeBack();
    this.catchUp();
    (this.mirror ??= new NativeBody(this)).show();
    return this.mirror.body;
  }

  applyForce(force: Vector, at?: Vector): void {
    const { x, y } = check.vector(this, "force", force);
    this.act(at, (leverX, leverY) => {
      this.solid.load.x += x;
      this.solid.load.y += y;
      this.solid.load.torque += leverX * y - leverY * x;
      return x !== 0 || y !== 0;
    });
  }

  applyTorque(torque: number): void {
    check.finite(this, "torque", torque);
    this.act(undefined, () => (this.solid.load.torque += torque) !== 0);
  }

  applyImpulse(impulse: Vector, at?: Vector): void {
    const { x, y } = check.vector(this, "impulse", impulse);
    this.act(at, (leverX, leverY) => {
      const { velocity, mass } = this;
      const { mostSpeed } = this.world.scale;
      const faster = (speed: number, by: number): number => clamp(speed + by / mass, -mostSpeed, mostSpeed);
      this.velocity = { x: faster(velocity.x, x), y: faster(velocity.y, y) };
      this.turnBy(leverX * y - leverY * x);
    });
  }

  applyAngularImpulse(impulse: number): void {
    check.finite(this, "impulse", impulse);
    this.act(undefined, () => this.turnBy(impulse));
  }

  velocityAt(at: Vector): Vector {
    const point = check.vector(this, "at", at);
    const { velocity, centerOfMass } = this;
    const { spin } = this.motion;
    return { x: velocity.x - spin * (point.y - centerOfMass.y), y: velocity.y + spin * (point.x - centerOfMass.x) };
  }

  wake(): void {
    this.solid.wake();
  }

  /** Puts the centre of mass somewhere, and the item with it. */
  moveSolid(x: number, y: number, angle: number): void {
    if (!this.catchUp()) return;
    this.solid.place(x, y, angle);
    this.pose!.write(this.solid);
    this.stir();
  }

  changed(): void {
    this.retype(this.settings.type, this.settings.sensor);
    this.reshaped();
    this.stir();
  }

  prepare(look: number): boolean {
    const { solid, motion } = this;
    if (this.isNewborn) return false;
    this.mirror?.heed();
    motion.takeBack();
    solid.glides = this.follow(look, this.wantedType === "kinematic" && !this.isHeld);
    const wasFree = solid.free;
    solid.free = solid.type === "dynamic" && !this.isHeld;
    if (solid.free !== wasFree) this.stir();
    solid.active = this.isStirred || (solid.free && !solid.island);
    solid.admitted = true;
    this.isStirred = false;
    if (solid.free) {
      const inertia = this.settings.fixedRotation ? 0 : this.ownMass * this.spread.gyration;
      solid.invMass = 1 / this.ownMass;
      solid.invInertia = inertia > 0 ? 1 / inertia : 0;
      motion.release();
      return true;
    }
    solid.invMass = solid.invInertia = 0;
    motion.hold();
    return solid.type === "kinematic" && !this.isHeld && motion.drive();
  }

  override finish(): void {
    const { solid } = this;
    const movedItself = solid.free || this.motion.hasOwnVelocity;
    if (solid.movedAt === this.enclosing.engine.steps && movedItself) this.pose!.write(solid);
    this.mirror?.show();
  }

  override describe(): object {
    const { velocity, angularVelocity, mass, sleeping } = this;
    return { kind: "Body", ...this.settings, mass, velocity: { ...velocity }, angularVelocity, sleeping };
  }

  override toString(): string {
    return `<Body> of ${this.enclosing.toString()}`;
  }

  protected reshaped(): void {
    const { solid, settings } = this;
    const { unitsPerMeter } = this.world.scale;
    const byArea = (settings.density * this.spread.area) / (unitsPerMeter * unitsPerMeter);
    this.ownMass = this.givenMass ?? (byArea > 0 ? clamp(byArea, LEAST_MASS, MOST_MASS) : 1);
    solid.friction = settings.friction;
    solid.restitution = settings.restitution;
    solid.oneWay = settings.oneWay;
    solid.canSleep = settings.canSleep;
    if (this.node && !this.needsShapes) for (const work of this.pending.splice(0)) work();
  }

  /** Does something to a dynamic body, about a point. It wakes the body if `work` gives true. */
  private act(at: Vector | undefined, work: (leverX: number, leverY: number) => boolean | void): void {
    const point = at && check.vector(this, "at", at);
    const { solid } = this;
    if (this.settings.type !== "dynamic" || this.disposed) return;
    if (!this.catchUp())
      return void this.pending.push(() => this.enclosing.engine.host.settle(() => this.act(point, work)));
    if (work(point ? point.x - solid.x : 0, point ? point.y - solid.y : 0)) solid.wake();
  }

  private turnBy(impulse: number): void {
    const { inertia } = this;
    if (inertia > 0 && !this.settings.fixedRotation) this.motion.spin += impulse / inertia;
  }
}
