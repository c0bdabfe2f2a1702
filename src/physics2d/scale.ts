import type { Vector } from "../core/geometry.js";
import { hypot } from "../core/math/index.js";
import type { Shape } from "./shape.js";

/** Substeps per second, whatever the step rate. */
const SUBSTEP_RATE = 240;

/** A world's gravity, and its tolerances in its own units. The figures here are in metres. */
export class Scale {
  unitsPerMeter = 1;
  gravityX = 0;
  gravityY = 0;
  /** Against gravity or, without any, up the screen. */
  upX = 0;
  upY = -1;
  dt = 0;
  substeps = 1;
  /** A length too small to see. */
  slop = 0;
  /** What a body at rest may fall in a step, and more. */
  margin = 0;
  /** How far a shape can stray before the tree has to be changed. */
  room = 0;
  sleepSpeed = 0;
  mostPush = 0;
  mostSpeed = 0;

  set(unitsPerMeter: number, gravity: Vector, screenUp: number, dt: number): void {
    const strength = hypot(gravity.x, gravity.y);
    this.unitsPerMeter = unitsPerMeter;
    this.gravityX = gravity.x;
    this.gravityY = gravity.y;
    this.upX = strength > 0 ? 0 - gravity.x / strength : 0;
    this.upY = strength > 0 ? 0 - gravity.y / strength : screenUp;
    this.dt = dt;
    this.substeps = Math.max(1, Math.ceil(SUBSTEP_RATE * dt - 1e-9));
    this.slop = 0.005 * unitsPerMeter;
    this.margin = 4 * this.slop + strength * dt * dt;
    this.room = 0.1 * unitsPerMeter;
    this.sleepSpeed = 0.06 * unitsPerMeter;
    this.mostPush = 3 * unitsPerMeter;
    this.mostSpeed = 10_000 * unitsPerMeter;
  }

  /** Less for small shapes, so that a world in which a unit stands for a metre works even if nobody has said so. */
  slopOf(one: Shape, other: Shape): number {
    const thicknessOf = ({ solid, thickness }: Shape): number => (solid.type === "static" ? Infinity : thickness);
    return Math.min(this.slop, Math.max(this.slop / 100, Math.min(thicknessOf(one), thicknessOf(other)) / 25));
  }
}
