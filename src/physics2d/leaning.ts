// What a character does to dynamic bodies. The solver takes it for a wall, so its weight and pushes go to them directly.
import type { Vector } from "../core/geometry.js";
import type { Gait } from "./gait.js";
import type { Solid } from "./solid.js";

export function weighOnGround({ ground, footing, upX, upY }: Gait, weight: number): void {
  if (!ground?.solid.free || ground.solid.island) return;
  const { load, x, y } = ground.solid;
  load.x -= upX * weight;
  load.y -= upY * weight;
  load.torque -= ((footing.x - x) * upY - (footing.y - y) * upX) * weight;
}

/** Pushes what has stopped it sideways or, if that cannot move, takes the part that goes into it out of `velocity`. */
export function leanOnWall(gait: Gait, velocity: Vector, hasWeight: boolean, mostForce: number, dt: number): void {
  const { wall, wallNormal, upX, upY } = gait;
  if (!wall) return;
  const side = Math.sign(wallNormal.y * upX - wallNormal.x * upY);
  const outX = hasWeight ? -side * upY : wallNormal.x;
  const outY = hasWeight ? side * upX : wallNormal.y;
  const into = Math.max(0, -(velocity.x * outX + velocity.y * outY));
  const { solid: other } = wall;
  if (!other.free) {
    velocity.x += into * outX;
    velocity.y += into * outY;
    return;
  }
  const lack = Math.max(0, into + other.vx * outX + other.vy * outY);
  const force = Math.min(lack / other.invMass / dt, mostForce);
  other.load.x -= outX * force;
  other.load.y -= outY * force;
  other.wake();
}

/** Shares its momentum with a dynamic body overhead. Gives the speed at which it goes on rising. */
export function headButt({ upX, upY }: Gait, other: Solid, mass: number, rising: number): number {
  if (!other.free) return 0;
  const closing = Math.max(0, rising - other.vx * upX - other.vy * upY);
  const share = 1 / (1 + mass * other.invMass);
  other.vx += upX * closing * (1 - share);
  other.vy += upY * closing * (1 - share);
  other.wake();
  return Math.max(0, rising - closing * share);
}
