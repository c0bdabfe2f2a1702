import { Vec } from "../../space/collision/vec.js";
import type { Vector3 } from "../../space/vectors.js";
import type { Solid } from "../solid.js";
import type { Gait } from "./gait.js";

function addTo(sum: Vector3, { x, y, z }: Vec, times: number): void {
  sum.x += x * times;
  sum.y += y * times;
  sum.z += z * times;
}

/** What a character does to dynamic bodies. The solver takes it for a wall, so its weight and pushes go to them directly. */
export class Leaning {
  private readonly gait: Gait;
  private readonly way = new Vec();

  constructor(gait: Gait) {
    this.gait = gait;
  }

  weighOnGround(weight: number): void {
    const { ground, footing, up } = this.gait;
    if (!ground?.solid.free || ground.solid.island) return;
    const { force, torque, position } = ground.solid.body;
    addTo(force, up, -weight);
    addTo(torque, this.way.cross(this.way.between(position, footing), up), -weight);
  }

  /** Pushes what has stopped it sideways or, if that cannot move, takes the part that goes into it out of `velocity`. */
  leanOnWall(velocity: Vec, hasWeight: boolean, mostForce: number, dt: number): void {
    const { wall, wallNormal, up, isCornered } = this.gait;
    if (!wall) return;
    const out = this.way.copy(wallNormal);
    if (hasWeight) out.add(up, -out.dot(up)).normalize();
    const into = Math.max(0, -velocity.dot(out));
    const { body, free } = wall.solid;
    if (free) {
      const lack = Math.max(0, into + out.dot(body.velocity));
      addTo(body.force, out, -Math.min((lack * body.mass) / dt, mostForce));
      wall.solid.wake();
    } else if (isCornered) velocity.copy(out.copy(up).scale(velocity.dot(up)));
    else velocity.add(out, into);
  }

  /** Shares its momentum with a dynamic body overhead. Gives the speed at which it goes on rising. */
  headButt(other: Solid, mass: number, rising: number): number {
    if (!other.free) return 0;
    const { up } = this.gait;
    const { velocity, invMass } = other.body;
    const closing = Math.max(0, rising - up.dot(velocity));
    const share = 1 / (1 + mass * invMass);
    addTo(velocity, up, closing * (1 - share));
    other.wake();
    return Math.max(0, rising - closing * share);
  }
}
