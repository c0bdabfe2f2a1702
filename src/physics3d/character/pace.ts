import { Vec } from "../../space/collision/vec.js";
import { MOST_SPEED } from "../solver/motions.js";
import type { Gait } from "./gait.js";
import type { Leaning } from "./leaning.js";
import type { Mover } from "./mover.js";
import type { Character3DFields } from "./types.js";

/** Absorbs rounding. */
const SLIVER = 1e-9;

/** A character's velocity: how it gathers speed, jumps and falls. */
export class Pace {
  readonly velocity = new Vec();
  readonly wanted = new Vec();
  /** The level velocity of the platform that it last stood on, which it keeps in the air. */
  readonly drift = new Vec();
  /** Seconds since it had ground to jump from, and since a jump was asked for. */
  airTime = Infinity;
  askedAgo = Infinity;
  askedSpeed = 0;
  isJumping = false;
  /** What the latest `run` did: whether it jumped, and how fast it was falling as it landed, if it did. */
  hasJumped = false;
  landingSpeed: number | undefined = undefined;
  private readonly settings: Character3DFields;
  private readonly mover: Mover;
  private readonly gait: Gait;
  private readonly leaning: Leaning;
  private readonly way = new Vec();

  constructor(settings: Character3DFields, mover: Mover, gait: Gait, leaning: Leaning) {
    this.settings = settings;
    this.mover = mover;
    this.gait = gait;
    this.leaning = leaning;
  }

  endJump(): void {
    const { velocity, gait } = this;
    const { jumpCut } = this.settings;
    if (this.isJumping) velocity.add(gait.up, Math.max(0, velocity.dot(gait.up)) * (jumpCut - 1));
    this.isJumping = false;
    // A tap that came before the landing still gives a short hop.
    this.askedSpeed *= jumpCut;
  }

  /** A step with no gravity. */
  roam(dt: number): void {
    const { velocity, way, gait } = this;
    this.approach(way.copy(this.wanted), this.settings.acceleration * dt);
    gait.ground = undefined;
    gait.glide(way.copy(velocity).scale(dt), true);
  }

  /** A step under the pull of gravity. `carried` is the speed at which its platform rises. */
  run(dt: number, pull: number, carried: number, mass: number): void {
    const { velocity, wanted, way, gait, settings } = this;
    const { up } = gait;
    const stood = !!gait.ground;
    let rising = velocity.dot(up);
    velocity.add(up, -rising);
    if (stood) this.airTime = rising > SLIVER ? Infinity : 0;
    if (this.askedAgo <= settings.jumpBuffer + SLIVER && this.airTime <= settings.coyoteTime + SLIVER) {
      rising = this.askedSpeed + carried;
      this.askedAgo = this.airTime = Infinity;
      this.isJumping = this.hasJumped = true;
    }
    const stands = stood && rising <= SLIVER;
    const acceleration = stands ? settings.acceleration : (settings.airAcceleration ?? settings.acceleration);
    this.approach(way.copy(wanted).add(up, -wanted.dot(up)), acceleration * dt);
    way.copy(velocity).add(this.drift, +!stood).scale(dt);
    gait.ground = undefined;
    gait.stride(way, stands);
    if (!gait.ground && !(stands && gait.cling(gait.climbOver(way.length)))) {
      const before = rising;
      const fastest = Math.min(settings.maxFallSpeed, MOST_SPEED);
      rising = Math.max(-fastest, rising - pull * (rising > 0 ? 1 : settings.fallGravityScale) * dt);
      // By the mean speed, so that a jump has one height at every step rate.
      const height = ((before + rising) / 2) * dt;
      if (height <= 0) gait.fall(-height);
      else if (gait.rise(height)) rising = this.leaning.headButt(this.mover.obstacle!.solid, mass, Math.max(0, rising));
    }
    if (gait.ground && !stood) this.landingSpeed = -rising;
    if (gait.ground) rising = 0;
    if (gait.wall) this.drift.set(0, 0, 0);
    this.isJumping &&= rising > 0;
    this.airTime += dt;
    velocity.add(up, rising);
  }

  /** Changes the velocity towards `goal`, which it spoils, by no more than `most`. */
  private approach(goal: Vec, most: number): void {
    const { velocity } = this;
    const lack = goal.add(velocity, -1).length;
    if (lack > 0) velocity.add(goal, Math.min(1, most / lack));
  }
}
