import type { FieldChecks } from "../../core/checks.js";
import { PlayfieldError } from "../../core/errors.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { defineFields, notNegative } from "../../physics/fields.js";
import type { Walker } from "../../physics/worldBase.js";
import { CHARACTER_CHECKS, CHARACTER_SETTINGS } from "../../physics2d/characterTypes.js";
import { Vec } from "../../space/collision/vec.js";
import type { Item3D } from "../../space/item3D.js";
import { checkParts, type Vector3 } from "../../space/vectors.js";
import { Loan } from "../loan.js";
import { cap } from "../motion.js";
import { Presence } from "../presence.js";
import { MOST_SPEED } from "../solver/motions.js";
import type { PhysicsWorld3D } from "../world.js";
import { Gait } from "./gait.js";
import { Leaning } from "./leaning.js";
import { Mover } from "./mover.js";
import { Pace } from "./pace.js";
import { Ride } from "./ride.js";
import type { Character3DFields, Character3DHandle } from "./types.js";

/** In metres per second². */
const PUSH = 30;

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the static block defines these
export interface CharacterBody3D extends Character3DFields {}

/** A `<Character3D>`: a solid that the solver cannot move, and that finds its own way after the bodies have found theirs. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class CharacterBody3D extends Presence implements Character3DHandle, Walker {
  readonly settings: Character3DFields = { ...CHARACTER_SETTINGS };
  private jumpsSeen = 0;
  private readonly lent = new Loan();
  private readonly mover: Mover;
  private readonly gait: Gait;
  private readonly leaning: Leaning;
  private readonly pace: Pace;
  private readonly ride = new Ride();
  private readonly spot = new Vec();

  static {
    const optional = Object.entries(CHARACTER_SETTINGS).flatMap(([name, value]) => (value === undefined ? name : []));
    defineFields(this.prototype, CHARACTER_CHECKS as FieldChecks<Character3DFields>, optional);
  }

  constructor(enclosing: SceneNode, world: PhysicsWorld3D) {
    super(enclosing, world);
    this.wantedType = "kinematic";
    this.solid.isCharacter = true;
    this.mover = new Mover(this.solid, enclosing.engine);
    this.gait = new Gait(this.mover);
    this.leaning = new Leaning(this.gait);
    this.pace = new Pace(this.settings, this.mover, this.gait, this.leaning);
    this.changed();
  }

  get item(): Item3D {
    return this.enclosing.item as Item3D;
  }

  get velocity(): Vector3 {
    this.takeBack();
    const { x, y, z } = this.pace.velocity;
    return this.lent.lend(0 + x, 0 + y, 0 + z);
  }
  set velocity(value: Partial<Vector3>) {
    cap(this.pace.velocity.assign(checkParts(this, "velocity", value)), MOST_SPEED);
    this.lent.forget();
    this.pace.isJumping = false;
  }

  get grounded(): boolean {
    return !!this.gait.ground;
  }

  get ground(): Item3D | undefined {
    return this.gait.ground?.solid.participant?.node.item as Item3D | undefined;
  }

  get groundNormal(): Vector3 | undefined {
    return this.gait.ground && this.gait.groundNormal.plain();
  }

  get wallNormal(): Vector3 | undefined {
    return this.gait.wall && this.gait.wallNormal.plain();
  }

  get squeezed(): boolean {
    return this.mover.isSqueezed;
  }

  move(velocity: Partial<Vector3>): void {
    cap(this.pace.wanted.assign(checkParts(this, "move's velocity", velocity)), MOST_SPEED);
  }

  jump(speed: number): void {
    this.pace.askedSpeed = Math.min(notNegative(this, "jump's speed", speed), MOST_SPEED);
    this.pace.askedAgo = 0;
  }

  endJump(): void {
    this.takeBack();
    this.pace.endJump();
  }

  changed(): void {
    this.gait.setSlope(this.settings.maxSlope);
  }

  prepare(look: number): boolean {
    const { solid, pace } = this;
    const { jumps } = this.enclosing;
    if (this.isNewborn) return false;
    this.follow(look);
    if (jumps !== this.jumpsSeen) {
      this.gait.ground = undefined;
      pace.airTime = Infinity;
      pace.drift.set(0, 0, 0);
    }
    this.jumpsSeen = jumps;
    solid.active = this.isStirred;
    this.isStirred = false;
    solid.admitted = true;
    return false;
  }

  walk(): void {
    const { solid, mover, gait, pace, leaning, settings } = this;
    const { dt } = this.enclosing.engine;
    if (!solid.admitted || this.isHeld || solid.pieces.length === 0) return;
    const mass = settings.mass ?? this.volume;
    const pull = gait.up.assign(this.world.native.gravity).scale(-settings.gravityScale).length;
    if (pull > 0) gait.up.normalize();
    else gait.up.set(0, 1, 0);
    this.takeBack();
    this.lookAround(pull, dt);
    const carried = this.goAlong(dt);
    mover.giveWay(gait.ground?.solid);
    mover.getClear(gait.ground?.solid);
    gait.wall = undefined;
    gait.isCornered = false;
    if (pull === 0) pace.roam(dt);
    else pace.run(dt, pull, carried, mass);
    pace.askedAgo += dt;
    leaning.weighOnGround(mass * pull);
    leaning.leanOnWall(pace.velocity, pull > 0, settings.pushForce ?? mass * PUSH, dt);
    this.arrive();
  }

  /** Calls the handlers, once the step has left everything in its place. */
  tell(): void {
    const { pace, settings, ground } = this;
    const { hasJumped, landingSpeed: speed } = pace;
    const { engine, scope } = this.enclosing;
    pace.hasJumped = false;
    pace.landingSpeed = undefined;
    if (hasJumped && settings.onJump && this.node) engine.call(scope, settings.onJump, undefined);
    if (speed !== undefined && ground && settings.onLand && this.node)
      engine.call(scope, settings.onLand, { speed, ground });
  }

  override describe(): object {
    const { velocity, wanted } = this.pace;
    return { kind: "Character3D", velocity: velocity.plain(), wanted: wanted.plain(), grounded: this.grounded };
  }

  override toString(): string {
    return `<Character3D> of ${this.enclosing.toString()}`;
  }

  protected reshaped(): void {
    const { body, pieces } = this.solid;
    body.updateMassProperties();
    if (!pieces.some(({ form }) => form.isGround)) return;
    this.isInert = true;
    const problem = `${this.toString()} has a plane or a height field for its shape, which cannot walk`;
    this.enclosing.engine.fail(new PlayfieldError("bad-prop", `${problem}. Give it a <Collider> such as a capsule.`));
  }

  protected placed(): void {
    const { body } = this.solid;
    body.interpolatedPosition.copy(body.position);
    this.world.placer.place(this.solid);
  }

  protected override switchOn(node: SceneNode): void {
    super.switchOn(node);
    if (this.node) this.world.walkers.add(this);
  }

  protected override switchOff(node: SceneNode): void {
    super.switchOff(node);
    this.world.walkers.delete(this);
    this.gait.ground = undefined;
  }

  /** Heeds what has been done to the vector that it gave out. */
  private takeBack(): void {
    const velocity = this.lent.recall();
    if (velocity) this.velocity = velocity;
  }

  private lookAround(pull: number, dt: number): void {
    const { solid, mover, gait, pace, settings, spot: across } = this;
    const { outline, ignored } = mover;
    const { up } = gait;
    outline.take(solid.pieces);
    across.set(up.y, up.z, up.x).cross(across, up).normalize();
    gait.stepHeight = settings.stepHeight ?? (outline.extent(up, 1) + outline.extent(up, -1)) / 4;
    gait.cornerCorrection = settings.cornerCorrection ?? (outline.extent(across, 1) + outline.extent(across, -1)) / 4;
    const carry = this.ride.measure(gait.ground ? this.enclosing.engine.steps : NaN).length;
    const stride = (pace.velocity.length + pace.wanted.length + pace.drift.length) * dt;
    const fall = (pace.askedSpeed + pull * Math.max(1, settings.fallGravityScale) * dt) * dt;
    const climb = pull > 0 ? Math.min(gait.climbOver(stride), gait.stepHeight + 20 * stride) : 0;
    mover.gather(this.world.pairs, gait.stepHeight + gait.cornerCorrection + 2 * carry + stride + fall + climb);
    while (ignored.length > 0) ignored.pop();
    for (let i = 0; i < solid.pieces.length; i++) {
      const piece = solid.pieces[i]!;
      for (let j = 0; j < piece.contacts.length; j++) {
        const { passes, pieceA, pieceB } = piece.contacts[j]!;
        if (passes) ignored.push(pieceA === piece ? pieceB : pieceA);
      }
    }
  }

  /** Goes along with what it stands on. Gives the speed at which that rises. */
  private goAlong(dt: number): number {
    const { mover, gait } = this;
    const { way } = this.ride;
    if (!gait.ground) return 0;
    const rise = way.dot(gait.up);
    this.pace.drift
      .copy(way)
      .add(gait.up, -rise)
      .scale(1 / dt);
    mover.ignored.push(gait.ground.solid);
    gait.glide(way, false);
    mover.ignored.pop();
    return Math.max(0, rise / dt);
  }

  /** Takes the solid, and the item, to where the outline has got. */
  private arrive(): void {
    const { solid, spot } = this;
    const { position } = solid.body;
    const { ground, footing, up } = this.gait;
    const { offset } = this.mover.outline;
    if (offset.length > 1e-9) {
      position.set(position.x + offset.x, position.y + offset.y, position.z + offset.z);
      solid.active = this.isStirred = true;
      this.placed();
      this.file(false);
      this.pose!.write(solid);
    }
    // Beneath its middle, since a flat foot may touch anywhere.
    this.ride.board(ground?.solid, spot.assign(position).add(up, footing.dot(up) - up.dot(position)));
  }
}
