import { cos, radians, sin } from "../../core/math/index.js";
import { Vec } from "../../space/collision/vec.js";
import type { Piece } from "../piece.js";
import type { Mover } from "./mover.js";

const MOST_SLIDES = 6;
const MOST_STEPS = 16;

/** How a character gets over the ground: along slopes and walls, up and down steps, round corners. Lengths are in metres. */
export class Gait {
  /** Against the character's gravity. */
  readonly up = new Vec();
  stepHeight = -0;
  cornerCorrection = -0;
  /** What it stands on, with that surface's normal and the point of contact. */
  ground: Piece | undefined = undefined;
  readonly groundNormal = new Vec();
  readonly footing = new Vec();
  /** What stopped it sideways in this step, with that surface's normal. */
  wall: Piece | undefined = undefined;
  readonly wallNormal = new Vec();
  /** Whether walls on two sides have left it no way on. */
  isCornered = false;
  private leastLean = -0;
  private steepest = -0;
  private readonly mover: Mover;
  // Scratch space.
  private readonly left = new Vec();
  private readonly way = new Vec();
  private readonly ramp = new Vec();
  private readonly facing = new Vec();
  private readonly before = new Vec();
  private readonly start = new Vec();
  private readonly met = new Vec();

  constructor(mover: Mover) {
    this.mover = mover;
  }

  setSlope(degrees: number): void {
    this.leastLean = cos(radians(degrees)) - 1e-6;
    this.steepest = sin(radians(degrees)) / cos(radians(degrees));
  }

  /** The most that going so far sideways can take it up or down. */
  climbOver(distance: number): number {
    return this.stepHeight + distance * this.steepest + 2 * this.mover.outline.skin;
  }

  /** Goes a level way, up any slope that it can walk and along any that it cannot. */
  stride(level: Vec, mayStep: boolean): void {
    const { mover, up, left, way, ramp, facing, before, met } = this;
    let steps = 0;
    left.copy(level);
    ramp.copy(up);
    before.set(0, 0, 0);
    for (let slide = 0; slide < MOST_SLIDES && left.dot(level) > 0; slide++) {
      if (!mover.move(way.copy(left).add(up, -ramp.dot(left) / ramp.dot(up)))) return;
      const obstacle = mover.obstacle!;
      const lean = met.copy(mover.hit.normal).dot(up);
      left.scale(1 - mover.share);
      if (lean >= this.leastLean) ramp.copy(met);
      else if (mayStep && steps++ < MOST_STEPS && this.stepUp()) {
        if (left.length > 1e-12) this.ground = undefined;
        ramp.copy(up);
        slide = -1;
      } else {
        this.stopAt(obstacle, met);
        // The level direction that leads straight out of the wall, for one who keeps to the ramp.
        facing
          .copy(met)
          .add(ramp, -lean / ramp.dot(up))
          .normalize();
        this.isCornered = left.add(facing, -left.dot(facing)).dot(before) < -1e-9 * left.length;
        if (this.isCornered) return;
        before.copy(facing);
      }
    }
  }

  /** Answers whether something stopped it. It slips past a corner that it only grazes. */
  rise(distance: number): boolean {
    const { mover, up, left } = this;
    left.copy(up).scale(distance);
    for (let slide = 0; slide < MOST_SLIDES && mover.move(left); slide++) {
      left.scale(1 - mover.share);
      if (this.dodge()) return false;
      if (-mover.hit.normal.dot(up) >= this.leastLean || (this.deflect(slide) && this.isLevel(left))) return true;
    }
    return false;
  }

  /** Slides down what is too steep, and lands on what is not, or in a cleft or a pit between steep sides. */
  fall(distance: number): void {
    const { mover, up, left } = this;
    left.copy(up).scale(-distance);
    for (let slide = 0; slide < MOST_SLIDES && mover.move(left); slide++) {
      left.scale(1 - mover.share);
      if (this.land(false)) return;
      const isInCleft = this.deflect(slide) && this.isLevel(left);
      if ((isInCleft || left.dot(up) > 0 || slide === MOST_SLIDES - 1) && this.land(true)) return;
    }
  }

  /** Keeps to the ground down a slope or a step, if there is any within `distance`. */
  cling(distance: number): boolean {
    const { mover, start } = this;
    start.copy(mover.outline.offset);
    if (mover.move(this.up, -distance) && this.land(false)) return true;
    mover.outline.restore(start);
    return false;
  }

  /** With no ground to keep to: goes that way, along whatever it meets. */
  glide(way: Vec, dodges: boolean): void {
    const { mover, left } = this;
    const { normal } = mover.hit;
    left.copy(way);
    for (let slide = 0; slide < MOST_SLIDES && left.dot(way) > 0 && mover.move(left); slide++) {
      const into = left.scale(1 - mover.share).dot(normal);
      if (dodges && into * into > 0.9 * left.dot(left) && this.dodge()) return;
      this.stopAt(mover.obstacle!, normal);
      this.deflect(slide);
    }
  }

  /** Turns what is left of a move along what it has met. Answers whether that is along a crease with the surface before. */
  private deflect(slide: number): boolean {
    const { left, before, facing: crease } = this;
    const { normal } = this.mover.hit;
    const isCrease = left.add(normal, -left.dot(normal)).dot(before) < -1e-9 * left.length && slide > 0;
    if (isCrease) left.copy(crease.cross(normal, before).normalize().scale(crease.dot(left)));
    before.copy(normal);
    return isCrease;
  }

  /** Whether a way is no steeper than it can walk. */
  private isLevel(way: Vec): boolean {
    const height = way.dot(this.up);
    return height * height <= (1 - this.leastLean * this.leastLean) * way.dot(way) + 1e-24;
  }

  private stopAt(wall: Piece, normal: Vec): void {
    this.wall = wall;
    this.wallNormal.copy(normal);
  }

  /** Stands on what the mover has just met, if that is level enough. */
  private land(anyhow: boolean): boolean {
    const { mover, up, groundNormal } = this;
    const { normal, point } = mover.hit;
    groundNormal.copy(normal);
    if (normal.dot(up) < this.leastLean) mover.lookBeyond(up, groundNormal);
    if (!anyhow && groundNormal.dot(up) < this.leastLean) return false;
    this.ground = mover.obstacle;
    this.footing.copy(point);
    return true;
  }

  /** Up, on and down again. Takes the ground gained off what is left to go, and goes back if that is none. */
  private stepUp(): boolean {
    const { mover, up, left, start, stepHeight } = this;
    const { outline } = mover;
    const { skin } = outline;
    const sole = -outline.extent(up, -1);
    // A short way at a time, so that a long stride takes several stairs.
    const onto = Math.min(1, stepHeight / 2 / left.length);
    start.copy(outline.offset);
    mover.move(up, stepHeight);
    const raised = stepHeight * mover.share;
    mover.move(left, onto);
    const gained = onto * mover.share;
    const lands = gained * left.length > 2 * skin && mover.move(up, -raised - 2 * skin);
    if (lands && mover.hit.point.dot(up) - sole <= stepHeight + 2 * skin && this.land(false)) {
      left.scale(1 - gained);
      return true;
    }
    outline.restore(start);
    return false;
  }

  /** Steps aside by as little as clears what the mover has just met, and makes the rest of the move from there. */
  private dodge(): boolean {
    const { mover, left, start, met, way: aside, facing: spot } = this;
    const { outline, hit } = mover;
    const obstacle = mover.obstacle!;
    const { matrix: m } = obstacle;
    if (obstacle.solid.free || obstacle.form.isGround || left.length === 0) return false;
    start.copy(outline.offset);
    met.copy(hit.normal);
    for (let side = 0; side < 6; side++) {
      if (side < 2) aside.set(m.xx, m.xy, m.xz);
      else if (side < 4) aside.set(m.zx, m.zy, m.zz);
      else aside.set(m.yx, m.yy, m.yz);
      if (aside.normalize().add(left, -aside.dot(left) / left.dot(left)).length < 0.5) continue;
      aside.normalize().scale(side % 2 ? -1 : 1);
      const needed = obstacle.support(spot, aside, 1).dot(aside) + obstacle.radius + outline.extent(aside, -1);
      if (needed > this.cornerCorrection || needed <= 0) continue;
      if (!mover.move(aside, needed * (1 - 1e-9)) && !mover.move(left)) return true;
      outline.restore(start);
    }
    mover.obstacle = obstacle;
    hit.normal.copy(met);
    return false;
  }
}
