import type Matter from "matter-js";
import * as check from "../core/checks.js";
import type { Vector } from "../core/geometry.js";
import type { Item } from "../core/item.js";
import { clamp, cos, degrees, hypot, radians, sin } from "../core/math/index.js";
import type { BodyFields, BodyHandle } from "./body.js";
import { defineFields, type FieldChecks } from "./fields.js";
import { NativeBody } from "./native.js";
import { Presence } from "./presence.js";

type Settings = Omit<BodyFields, "velocity" | "angularVelocity" | "mass">;

/** In radians per second. */
const MOST_SPIN = 1000;
const [LEAST_MASS, MOST_MASS] = [1e-9, 1e15];

export const BODY_SETTINGS: Settings = {
  type: "dynamic",
  sensor: false,
  density: 1,
  friction: 0,
  restitution: 0,
  damping: 0,
  angularDamping: 0,
  fixedRotation: false,
  gravityScale: 1,
  oneWay: false,
  canSleep: true,
};

export function checkMass(where: check.Where, name: string, value: number): number {
  const isInRange = check.positive(where, name, value) >= LEAST_MASS && value <= MOST_MASS;
  return isInRange ? value : check.refuse(where, name, value, `from ${LEAST_MASS} to ${MOST_MASS}`);
}

export function notNegative(where: check.Where, name: string, value: number): number {
  return check.atLeast(0, where, name, value);
}

export function checkDirection(where: check.Where, name: string, value: Vector): Vector {
  const { x, y } = check.vector(where, name, value);
  const length = hypot(x, y);
  return length > 0 && length < Infinity
    ? { x: x / length, y: y / length }
    : check.refuse(where, name, value, "a direction");
}

const CHECKS: FieldChecks<Settings> = {
  type: (where, name, value) => check.oneOf(["dynamic", "static", "kinematic"] as const, where, name, value),
  sensor: check.flag,
  density: checkMass,
  friction: notNegative,
  restitution: notNegative,
  damping: notNegative,
  angularDamping: notNegative,
  fixedRotation: check.flag,
  gravityScale: check.finite,
  oneWay: (where, name, value) =>
    typeof value === "object" ? checkDirection(where, name, value) : check.flag(where, name, value),
  canSleep: check.flag,
};

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the static block defines these
export interface RigidBody extends Settings {}

/** A `<Body>`. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class RigidBody extends Presence implements BodyHandle {
  readonly settings: Settings = { ...BODY_SETTINGS };
  private givenMass: number | undefined = undefined;
  private ownMass = 1;
  /** Its own velocity, while the solid's is another: when it is held, or when its item's moves add to it. */
  private readonly kept = { x: 0, y: 0, spin: 0 };
  private isKept = true;
  /** The vector last given out as `velocity`, with what it then held: changing that changes the velocity. */
  private lent: { readonly vector: Vector; readonly x: number; readonly y: number } | undefined = undefined;
  private mirror: NativeBody | undefined = undefined;
  /** What was asked of it before it joined the scene. */
  private readonly pending: (() => void)[] = [];

  static {
    defineFields(this.prototype, CHECKS);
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
    this.takeBack();
    const { solid, kept } = this;
    const showsKept = this.isKept && !(solid.type === "kinematic" && solid.movedAt === this.enclosing.engine.steps);
    const x = showsKept ? kept.x : solid.vx;
    const y = showsKept ? kept.y : solid.vy;
    if (this.lent?.x !== x || this.lent.y !== y) this.lent = { vector: { x, y }, x, y };
    return this.lent.vector;
  }
  set velocity(value: Vector) {
    const { x, y } = check.vector(this, "velocity", value);
    const { mostSpeed } = this.world.scale;
    const { solid, kept } = this;
    this.lent = undefined;
    if (x === (this.isKept ? kept.x : solid.vx) && y === (this.isKept ? kept.y : solid.vy)) return;
    solid.vx = kept.x = clamp(x, -mostSpeed, mostSpeed);
    solid.vy = kept.y = clamp(y, -mostSpeed, mostSpeed);
    solid.wake();
  }

  get angularVelocity(): number {
    const { solid } = this;
    const showsKept = this.isKept && !(solid.type === "kinematic" && solid.movedAt === this.enclosing.engine.steps);
    return degrees(showsKept ? this.kept.spin : solid.spin);
  }
  set angularVelocity(value: number) {
    this.setSpin(radians(check.finite(this, "angularVelocity", value)));
  }

  get native(): Matter.Body {
    this.mirror?.heed();
    this.takeBack();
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
    const spin = radians(this.angularVelocity);
    return { x: velocity.x - spin * (point.y - centerOfMass.y), y: velocity.y + spin * (point.x - centerOfMass.x) };
  }

  wake(): void {
    this.solid.wake();
  }

  setSpin(spin: number): void {
    const { solid, kept } = this;
    if (spin === (this.isKept ? kept.spin : solid.spin)) return;
    solid.spin = kept.spin = clamp(spin || 0, -MOST_SPIN, MOST_SPIN);
    solid.wake();
  }

  /** Puts the centre of mass somewhere, and the item with it. */
  moveSolid(x: number, y: number, angle: number): void {
    if (!this.catchUp()) return;
    this.solid.place(x, y, angle);
    this.pose!.write(this.solid);
    this.stir();
  }

  changed(): void {
    const { settings } = this;
    this.needsShapes ||= settings.type !== this.wantedType || settings.sensor !== this.isSensor;
    this.wantedType = settings.type;
    this.isSensor = settings.sensor;
    this.reshaped();
    this.stir();
  }

  prepare(look: number): boolean {
    const { solid } = this;
    if (this.isNewborn) return false;
    this.mirror?.heed();
    if (this.lent) this.takeBack();
    const glides = this.follow(look, this.wantedType === "kinematic" && !this.isHeld);
    const wasFree = solid.free;
    solid.free = solid.type === "dynamic" && !this.isHeld;
    if (solid.free !== wasFree) this.stir();
    solid.active = this.isStirred || (solid.free && !solid.island);
    this.admitted = true;
    this.isStirred = false;
    if (solid.free) return this.prepareFree();
    this.keepVelocity();
    solid.invMass = solid.invInertia = solid.ax = solid.ay = solid.aSpin = 0;
    return solid.type === "kinematic" && !this.isHeld && this.prepareKinematic(glides);
  }

  override finish(): void {
    const { solid, kept } = this;
    const movedItself = solid.free || kept.x !== 0 || kept.y !== 0 || kept.spin !== 0;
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
    if (inertia > 0 && !this.settings.fixedRotation) this.setSpin(radians(this.angularVelocity) + impulse / inertia);
  }

  private takeBack(): void {
    const { lent } = this;
    if (!lent || (lent.vector.x === lent.x && lent.vector.y === lent.y)) return;
    this.lent = undefined;
    this.velocity = lent.vector;
  }

  private keepVelocity(): void {
    const { solid, kept } = this;
    if (!this.isKept) {
      kept.x = solid.vx;
      kept.y = solid.vy;
      kept.spin = solid.spin;
    }
    if (solid.type === "static") kept.x = kept.y = kept.spin = 0;
    if (solid.type !== "dynamic") this.solid.load.x = this.solid.load.y = this.solid.load.torque = 0;
    this.isKept = true;
    solid.vx = solid.vy = solid.spin = 0;
  }

  private prepareFree(): boolean {
    const { solid, kept, settings } = this;
    const { load } = solid;
    const { dt, gravityX, gravityY, mostSpeed } = this.world.scale;
    if (this.isKept) {
      solid.vx = kept.x;
      solid.vy = kept.y;
      solid.spin = kept.spin;
      this.isKept = false;
    }
    const inertia = settings.fixedRotation ? 0 : this.ownMass * this.spread.gyration;
    solid.invMass = 1 / this.ownMass;
    solid.invInertia = inertia > 0 ? 1 / inertia : 0;
    const most = mostSpeed / dt;
    solid.ax = Math.max(-most, Math.min(most, gravityX * settings.gravityScale + load.x * solid.invMass || 0));
    solid.ay = Math.max(-most, Math.min(most, gravityY * settings.gravityScale + load.y * solid.invMass || 0));
    solid.aSpin = Math.max(-MOST_SPIN / dt, Math.min(MOST_SPIN / dt, load.torque * solid.invInertia || 0));
    load.x = load.y = load.torque = 0;
    solid.vx = Math.max(-mostSpeed, Math.min(mostSpeed, solid.vx)) / (1 + dt * settings.damping);
    solid.vy = Math.max(-mostSpeed, Math.min(mostSpeed, solid.vy)) / (1 + dt * settings.damping);
    solid.spin = Math.max(-MOST_SPIN, Math.min(MOST_SPIN, solid.spin)) / (1 + dt * settings.angularDamping);
    return true;
  }

  /** A move of its item becomes a velocity for this step, so that it carries and pushes what it touches. */
  private prepareKinematic(glides: boolean): boolean {
    const { solid, kept } = this;
    const { dt } = this.world.scale;
    solid.vx = kept.x;
    solid.vy = kept.y;
    solid.spin = kept.spin;
    if (glides) {
      const { worldX, worldY, worldAngle } = this.pose!;
      solid.vx += (worldX + cos(worldAngle) * solid.centreX - sin(worldAngle) * solid.centreY - solid.x) / dt;
      solid.vy += (worldY + sin(worldAngle) * solid.centreX + cos(worldAngle) * solid.centreY - solid.y) / dt;
      solid.spin += (worldAngle - solid.angle) / dt;
    }
    const moves = solid.vx !== 0 || solid.vy !== 0 || solid.spin !== 0;
    solid.active ||= moves;
    return moves;
  }
}
