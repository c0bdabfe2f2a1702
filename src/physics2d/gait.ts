import { cos, radians, sin } from "../core/math/index.js";
import type { Mover } from "./mover.js";
import type { Shape } from "./shape.js";

const MOST_SLIDES = 4;
const MOST_STEPS = 16;

/** How a character gets over the ground: along slopes, up and down steps, round corners. Lengths are in world units. */
export class Gait {
  /** Against the character's gravity. */
  upX = 0;
  upY = -1;
  stepHeight = 0;
  cornerCorrection = 0;
  /** What it stands on, with that surface's normal and the point of contact. */
  ground: Shape | undefined = undefined;
  readonly footing = { normalX: 0, normalY: 0, x: 0, y: 0 };
  /** What stopped it sideways in this step, with that surface's normal. */
  wall: Shape | undefined = undefined;
  readonly wallNormal = { x: 0, y: 0 };
  private leastLean = 0;
  private steepest = 0;
  private readonly mover: Mover;

  constructor(mover: Mover) {
    this.mover = mover;
  }

  setSlope(degrees: number): void {
    this.leastLean = cos(radians(degrees)) - 1e-6;
    this.steepest = sin(radians(degrees)) / cos(radians(degrees));
  }

  /** The most that going so far sideways can take it up or down. */
  climbOver(distance: number): number {
    return this.stepHeight + Math.abs(distance) * this.steepest + 2 * this.mover.skin;
  }

  /** Goes `distance` along the turn of "up" towards positive angles, up any slope that it can walk. */
  stride(distance: number, mayStep: boolean): void {
    const { mover, upX, upY, stepHeight } = this;
    let left = distance;
    let slope = 0;
    let steps = 0;
    for (
      let slide = 0;
      slide < MOST_SLIDES && mover.move(left * (slope * upX - upY), left * (upX + slope * upY));
      slide++
    ) {
      left *= 1 - mover.share;
      const { hit, normalX, normalY } = mover;
      const lean = normalX * upX + normalY * upY;
      if (lean >= this.leastLean) slope = (normalX * upY - normalY * upX) / lean;
      else {
        // A short way at a time, so that a long stride takes several stairs.
        const onto = Math.sign(left) * Math.min(Math.abs(left), stepHeight / 2);
        const gained = mayStep && steps++ < MOST_STEPS ? this.stepUp(onto) : 0;
        if (gained === 0) return this.stopAt(hit!, normalX, normalY);
        left -= gained;
        if (left !== 0) this.ground = undefined;
        slope = 0;
        slide = -1;
      }
    }
  }

  /** Answers whether something stopped it. It slips past a corner that it only grazes. */
  rise(distance: number): boolean {
    const { mover, upX, upY } = this;
    let x = upX * distance;
    let y = upY * distance;
    for (let slide = 0; slide < MOST_SLIDES && mover.move(x, y); slide++) {
      x *= 1 - mover.share;
      y *= 1 - mover.share;
      if (this.dodge(x, y)) return false;
      const { normalX, normalY } = mover;
      if (-(normalX * upX + normalY * upY) >= this.leastLean) return true;
      const into = x * normalX + y * normalY;
      x -= into * normalX;
      y -= into * normalY;
    }
    return false;
  }

  /** Slides down what is too steep, and lands on what is not, or in a cleft between two steep sides. */
  fall(distance: number): void {
    const { mover, upX, upY } = this;
    let x = -upX * distance;
    let y = -upY * distance;
    let side = 0;
    for (let slide = 0; slide < MOST_SLIDES && mover.move(x, y); slide++) {
      const { normalX, normalY } = mover;
      const now = Math.sign(normalX * upY - normalY * upX);
      if (this.land(now === -side)) return;
      const into = x * normalX + y * normalY;
      side = now;
      x = (x - into * normalX) * (1 - mover.share);
      y = (y - into * normalY) * (1 - mover.share);
    }
  }

  /** Keeps to the ground down a slope or a step, if there is any within `distance`. */
  cling(distance: number): boolean {
    const { mover } = this;
    const { x, y } = mover;
    if (mover.move(-this.upX * distance, -this.upY * distance) && this.land(false)) return true;
    mover.shift(x - mover.x, y - mover.y);
    return false;
  }

  /** With no ground to keep to: goes that way, along whatever it meets. */
  glide(dx: number, dy: number, dodges: boolean): void {
    const { mover } = this;
    let x = dx;
    let y = dy;
    for (let slide = 0; slide < MOST_SLIDES && x * dx + y * dy > 0 && mover.move(x, y); slide++) {
      x *= 1 - mover.share;
      y *= 1 - mover.share;
      const { hit, normalX, normalY } = mover;
      const into = x * normalX + y * normalY;
      const isHeadOn = into * into > 0.9 * (x * x + y * y);
      if (dodges && isHeadOn && this.dodge(x, y)) return;
      this.stopAt(hit!, normalX, normalY);
      x -= into * normalX;
      y -= into * normalY;
    }
  }

  private stopAt(wall: Shape, normalX: number, normalY: number): void {
    this.wall = wall;
    this.wallNormal.x = normalX;
    this.wallNormal.y = normalY;
  }

  /** Stands on what the mover has just met, if that is level enough. */
  private land(anyhow: boolean): boolean {
    const { mover, footing, upX, upY } = this;
    if (mover.normalX * upX + mover.normalY * upY < this.leastLean) mover.lookBeyond(upX, upY);
    if (!anyhow && mover.normalX * upX + mover.normalY * upY < this.leastLean) return false;
    this.ground = mover.hit;
    footing.normalX = mover.normalX;
    footing.normalY = mover.normalY;
    footing.x = mover.pointX;
    footing.y = mover.pointY;
    return true;
  }

  /** Up, on and down again. Gives the ground gained, and goes back if that is none. */
  private stepUp(distance: number): number {
    const { mover, upX, upY, stepHeight } = this;
    const { x, y, skin } = mover;
    const sole = -mover.extent(-upX, -upY);
    mover.move(upX * stepHeight, upY * stepHeight);
    const raised = stepHeight * mover.share;
    mover.move(-upY * distance, upX * distance);
    const gained = distance * mover.share;
    const lands = Math.abs(gained) > 2 * skin && mover.move(-upX * (raised + 2 * skin), -upY * (raised + 2 * skin));
    if (lands && mover.pointX * upX + mover.pointY * upY - sole <= stepHeight + 2 * skin && this.land(false))
      return gained;
    mover.shift(x - mover.x, y - mover.y);
    return 0;
  }

  /** Steps aside by as little as clears what the mover has just met, and makes the move from there. */
  private dodge(dx: number, dy: number): boolean {
    const { mover } = this;
    const { x, y, hit, normalX, normalY } = mover;
    const length = Math.sqrt(dx * dx + dy * dy);
    if (length === 0 || hit!.solid.free) return false;
    for (let side = -1; side <= 1; side += 2) {
      const asideX = (side * dy) / length;
      const asideY = (-side * dx) / length;
      const needed = mover.extent(asideX, asideY, hit) + mover.extent(-asideX, -asideY);
      if (needed > this.cornerCorrection || needed <= 0) continue;
      if (!mover.move(asideX * needed * (1 - 1e-9), asideY * needed * (1 - 1e-9)) && !mover.move(dx, dy)) return true;
      mover.shift(x - mover.x, y - mover.y);
    }
    mover.normalX = normalX;
    mover.normalY = normalY;
    return false;
  }
}
