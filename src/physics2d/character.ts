import * as check from "../core/checks.js";
import type { Vector } from "../core/geometry.js";
import type { Item } from "../core/item.js";
import { clamp, hypot } from "../core/math/index.js";
import type { SceneNode } from "../core/sceneNode.js";
import { defineFields, notNegative } from "../physics/fields.js";
import type { Walker } from "../physics/worldBase.js";
import { CHARACTER_CHECKS, CHARACTER_SETTINGS, type CharacterFields, type CharacterHandle } from "./characterTypes.js";
import { Gait } from "./gait.js";
import { headButt, leanOnWall, weighOnGround } from "./leaning.js";
import { Mover } from "./mover.js";
import { Presence } from "./presence.js";
import type { PhysicsWorld } from "./world.js";

/** In metres per second². */
const PUSH = 30;
/** Absorbs rounding. */
const SLIVER = 1e-9;

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the static block defines these
export interface CharacterBody extends CharacterFields {}

/** A `<Character>`: a solid that the solver cannot move, and that finds its own way after the bodies have found theirs. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class CharacterBody extends Presence implements CharacterHandle, Walker {
  readonly settings: CharacterFields = { ...CHARACTER_SETTINGS };
  private readonly own: Vector = { x: 0, y: 0 };
  private readonly wanted: Vector = { x: 0, y: 0 };
  /** The sideways speed of the platform that it last stood on, which it keeps in the air. */
  private drift = 0;
  /** Seconds since it had ground to jump from, and since a jump was asked for. */
  private airTime = Infinity;
  private askedAgo = Infinity;
  private askedSpeed = 0;
  private isJumping = false;
  private isDropping = false;
  private jumpsSeen = 0;
  private readonly news: (() => void)[] = [];
  private readonly mover: Mover;
  private readonly gait: Gait;

  static {
    const optional = Object.entries(CHARACTER_SETTINGS).flatMap(([name, value]) => (value === undefined ? name : []));
    defineFields(this.prototype, CHARACTER_CHECKS, optional);
  }

  constructor(enclosing: SceneNode, world: PhysicsWorld) {
    super(enclosing, world);
    this.wantedType = "kinematic";
    this.solid.isCharacter = true;
    this.mover = new Mover(this.solid, world);
    this.gait = new Gait(this.mover);
    this.changed();
  }

  get item(): Item {
    return this.enclosing.item;
  }

  get velocity(): Vector {
    return { ...this.own };
  }
  set velocity(value: Vector) {
    Object.assign(this.own, this.bounded(check.vector(this, "velocity", value)));
    this.isJumping = false;
  }

  get grounded(): boolean {
    return !!this.gait.ground;
  }

  get ground(): Item | undefined {
    return this.gait.ground?.solid.participant?.node.item;
  }

  get groundNormal(): Vector | undefined {
    const { ground, footing } = this.gait;
    return ground && { x: footing.normalX, y: footing.normalY };
  }

  get wallNormal(): Vector | undefined {
    return this.gait.wall && { ...this.gait.wallNormal };
  }

  get squeezed(): boolean {
    return this.mover.isSqueezed;
  }

  private get ownMass(): number {
    const { unitsPerMeter } = this.world.scale;
    return this.settings.mass ?? this.spread.area / (unitsPerMeter * unitsPerMeter);
  }

  move(velocity: Partial<Vector>): void {
    const isVector = typeof velocity === "object" && velocity;
    const given = isVector ? { x: velocity.x ?? 0, y: velocity.y ?? 0 } : (velocity as Vector);
    Object.assign(this.wanted, this.bounded(check.vector(this, "move's velocity", given)));
  }

  jump(speed: number): void {
    this.askedSpeed = Math.min(notNegative(this, "jump's speed", speed), this.world.scale.mostSpeed);
    this.askedAgo = 0;
  }

  endJump(): void {
    const { upX, upY } = this.gait;
    const { jumpCut } = this.settings;
    const lost = this.isJumping ? Math.max(0, this.own.x * upX + this.own.y * upY) * (1 - jumpCut) : 0;
    this.own.x -= lost * upX;
    this.own.y -= lost * upY;
    this.isJumping = false;
    // A tap that came before the landing still gives a short hop.
    this.askedSpeed *= jumpCut;
  }

  dropThrough(): void {
    this.isDropping = !!this.gait.ground?.solid.oneWay;
  }

  changed(): void {
    this.gait.setSlope(this.settings.maxSlope);
  }

  prepare(look: number): boolean {
    const { solid } = this;
    if (this.isNewborn) return false;
    const jumps = this.enclosing.jumps;
    this.follow(look);
    if (jumps !== this.jumpsSeen) {
      this.gait.ground = undefined;
      this.airTime = Infinity;
      this.drift = 0;
    }
    this.jumpsSeen = jumps;
    solid.active = this.isStirred;
    this.isStirred = false;
    solid.admitted = true;
    return false;
  }

  walk(): void {
    const { solid, mover, gait, settings } = this;
    const { dt, gravityX, gravityY, unitsPerMeter } = this.world.scale;
    if (!solid.admitted || this.isHeld) return;
    const pull = hypot(gravityX, gravityY) * settings.gravityScale;
    gait.upX = this.world.scale.upX * (pull < 0 ? -1 : 1);
    gait.upY = this.world.scale.upY * (pull < 0 ? -1 : 1);
    gait.wall = undefined;
    this.lookAround(Math.abs(pull));
    const carried = this.ride();
    mover.giveWay();
    mover.getClear();
    mover.hasGrown = false;
    if (this.isDropping && gait.ground?.solid.oneWay) {
      // Once it is within a one-way platform, that no longer holds it.
      mover.sink(gait.upX, gait.upY);
      gait.ground = undefined;
      this.airTime = Infinity;
    }
    this.isDropping = false;
    if (pull === 0) this.roam(dt);
    else this.run(dt, Math.abs(pull), carried);
    this.askedAgo += dt;
    solid.standsOn = gait.ground?.solid;
    weighOnGround(gait, this.ownMass * Math.abs(pull));
    leanOnWall(gait, this.own, pull !== 0, settings.pushForce ?? this.ownMass * PUSH * unitsPerMeter, dt);
    if (Math.abs(mover.x) + Math.abs(mover.y) < 1e-9) return;
    solid.place(solid.x + mover.x, solid.y + mover.y, solid.angle);
    solid.active = this.isStirred = true;
    this.file();
    this.pose!.write(solid);
  }

  /** Calls the handlers, once the step has left everything in its place. */
  tell(): void {
    const { enclosing, news } = this;
    for (let i = 0; i < news.length; i++) if (this.node) enclosing.engine.call(enclosing.scope, news[i]!, undefined);
    news.length = 0;
  }

  override describe(): object {
    return { kind: "Character", velocity: this.velocity, wanted: { ...this.wanted }, grounded: this.grounded };
  }

  override toString(): string {
    return `<Character> of ${this.enclosing.toString()}`;
  }

  protected reshaped(): void {
    this.mover.hasGrown = true;
  }

  protected override switchOn(node: SceneNode): void {
    super.switchOn(node);
    if (this.node) this.world.walkers.add(this);
  }

  protected override switchOff(node: SceneNode): void {
    super.switchOff(node);
    this.world.walkers.delete(this);
    this.gait.ground = this.solid.standsOn = undefined;
  }

  private bounded({ x, y }: Vector): Vector {
    const { mostSpeed } = this.world.scale;
    return { x: clamp(x, -mostSpeed, mostSpeed), y: clamp(y, -mostSpeed, mostSpeed) };
  }

  private lookAround(pull: number): void {
    const { solid, mover, gait, own, wanted, settings } = this;
    const { upX, upY } = gait;
    const { dt } = this.world.scale;
    const platform = gait.ground?.solid;
    const carry = platform ? hypot(platform.dx, platform.dy) + Math.abs(platform.dAngle) * platform.reach : 0;
    const speed = hypot(own.x, own.y) + hypot(wanted.x, wanted.y) + Math.abs(this.drift);
    const fall = this.askedSpeed + pull * Math.max(1, settings.fallGravityScale) * dt;
    const size = solid.shapes.reduce((most, shape) => Math.max(most, shape.radius), 0) + solid.reach;
    const asides = (settings.stepHeight ?? size) + (settings.cornerCorrection ?? size);
    mover.begin(
      asides +
        2 * carry +
        (speed + fall) * dt +
        (pull > 0 ? Math.min(gait.climbOver(speed * dt), 20 * speed * dt + size) : 0),
    );
    gait.stepHeight = settings.stepHeight ?? Math.max(0, mover.extent(upX, upY) + mover.extent(-upX, -upY)) / 4;
    gait.cornerCorrection =
      settings.cornerCorrection ?? Math.max(0, mover.extent(upY, -upX) + mover.extent(-upY, upX)) / 4;
    mover.ignored.clear();
    for (const shape of solid.shapes) {
      for (const { isRefused, shapeA, shapeB } of shape.contacts)
        if (isRefused) mover.ignored.add(shapeA === shape ? shapeB : shapeA);
    }
  }

  /** Goes along with what it stands on. Gives the speed at which that rises. */
  private ride(): number {
    const { mover, gait } = this;
    const { footing, upX, upY } = gait;
    const platform = gait.ground?.solid;
    if (!platform) return 0;
    const dx = platform.dx - platform.dAngle * (footing.y - platform.y + platform.dy);
    const dy = platform.dy + platform.dAngle * (footing.x - platform.x + platform.dx);
    const { dt } = this.world.scale;
    this.drift = (dy * upX - dx * upY) / dt;
    if (dx === 0 && dy === 0) return 0;
    mover.ignored.add(platform);
    gait.glide(dx, dy, false);
    mover.ignored.delete(platform);
    gait.wall = undefined;
    return Math.max(0, (dx * upX + dy * upY) / dt);
  }

  private roam(dt: number): void {
    const { own, wanted, gait } = this;
    const lack = hypot(wanted.x - own.x, wanted.y - own.y);
    const share = lack > 0 ? Math.min(1, (this.settings.acceleration * dt) / lack) : 0;
    own.x += (wanted.x - own.x) * share;
    own.y += (wanted.y - own.y) * share;
    gait.ground = undefined;
    gait.glide(own.x * dt, own.y * dt, true);
  }

  private run(dt: number, pull: number, carried: number): void {
    const { own, wanted, gait, settings } = this;
    const { upX, upY } = gait;
    let rising = own.x * upX + own.y * upY;
    let across = own.y * upX - own.x * upY;
    const stood = !!gait.ground;
    if (stood) this.airTime = rising > SLIVER ? Infinity : 0;
    if (this.askedAgo <= settings.jumpBuffer + SLIVER && this.airTime <= settings.coyoteTime + SLIVER) {
      rising = this.askedSpeed + carried;
      this.askedAgo = this.airTime = Infinity;
      this.isJumping = true;
      if (settings.onJump) this.news.push(settings.onJump);
    }
    const stands = stood && rising <= SLIVER;
    const most = (stands ? settings.acceleration : (settings.airAcceleration ?? settings.acceleration)) * dt;
    across += clamp(wanted.y * upX - wanted.x * upY - across, -most, most);
    const distance = (across + (stood ? 0 : this.drift)) * dt;
    gait.ground = undefined;
    gait.stride(distance, stands);
    if (!gait.ground && !(stands && gait.cling(gait.climbOver(distance)))) {
      const before = rising;
      const fastest = Math.min(settings.maxFallSpeed, this.world.scale.mostSpeed);
      rising = Math.max(-fastest, rising - pull * (rising > 0 ? 1 : settings.fallGravityScale) * dt);
      // By the mean speed, so that a jump has one height at every step rate.
      const height = ((before + rising) / 2) * dt;
      if (height <= 0) gait.fall(-height);
      else if (gait.rise(height)) rising = headButt(gait, this.mover.hit!.solid, this.ownMass, Math.max(0, rising));
    }
    const { ground } = this;
    const { onLand } = settings;
    const speed = -rising;
    if (ground && !stood && onLand) this.news.push(() => onLand({ speed, ground }));
    if (gait.ground) rising = 0;
    if (gait.wall) this.drift = 0;
    this.isJumping &&= rising > 0;
    this.airTime += dt;
    own.x = rising * upX - across * upY + 0;
    own.y = rising * upY + across * upX + 0;
  }
}
