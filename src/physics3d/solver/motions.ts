import type { Vector3 } from "../../space/vectors.js";
import type { Solid } from "../solid.js";

// A slot holds a velocity, a spin, the move and the turn so far in this step, an inverse mass, and an inverse inertia.
export const SPIN = 3;
export const MOVE = 6;
export const TURN = 9;
export const INVERSE_MASS = 12;
/** xx, xy, xz, yy, yz, zz, in the world. */
export const INVERSE_INERTIA = 13;
const SLOT_SIZE = 19;

/** In metres, and radians, per second. */
export const MOST_SPEED = 10_000;
export const MOST_SPIN = 500;

/**
 * The solver's working copy of the bodies that move in a step, side by side in memory, which cannon's vectors are not.
 * Slot 0 stands for all that is still.
 */
export class Motions {
  numbers = new Float64Array(16 * SLOT_SIZE);
  readonly solids: Solid[] = [];

  /** Takes each of `solids` from its cannon body. */
  load(): void {
    const { solids } = this;
    const size = (solids.length + 1) * SLOT_SIZE;
    if (size > this.numbers.length) this.numbers = new Float64Array(2 * size);
    const { numbers } = this;
    numbers.fill(0, 0, size);
    for (let i = 0; i < solids.length; i++) {
      const solid = solids[i]!;
      const { body, drift, driftSpin } = solid;
      const { velocity, angularVelocity: spin } = body;
      const at = (solid.slot = (i + 1) * SLOT_SIZE);
      numbers[at] = velocity.x + drift.x;
      numbers[at + 1] = velocity.y + drift.y;
      numbers[at + 2] = velocity.z + drift.z;
      numbers[at + SPIN] = spin.x + driftSpin.x;
      numbers[at + SPIN + 1] = spin.y + driftSpin.y;
      numbers[at + SPIN + 2] = spin.z + driftSpin.z;
      if (!solid.free) continue;
      numbers[at + INVERSE_MASS] = body.invMass;
      this.loadInertia(solid);
    }
  }

  accelerate(seconds: number): void {
    const { solids, numbers } = this;
    for (let i = 0; i < solids.length; i++) {
      const { slot: at, acceleration, spinUp } = solids[i]!;
      numbers[at]! += acceleration.x * seconds;
      numbers[at + 1]! += acceleration.y * seconds;
      numbers[at + 2]! += acceleration.z * seconds;
      numbers[at + SPIN]! += spinUp.x * seconds;
      numbers[at + SPIN + 1]! += spinUp.y * seconds;
      numbers[at + SPIN + 2]! += spinUp.z * seconds;
    }
  }

  advance(seconds: number): void {
    const { solids, numbers } = this;
    for (let i = 0; i < solids.length; i++) {
      const solid = solids[i]!;
      const { slot: at, acceleration } = solid;
      // In free flight the mean velocity is known, which makes a throw an exact parabola.
      const early = solid.bound ? 0 : seconds / 2;
      numbers[at + MOVE]! += (numbers[at]! - acceleration.x * early) * seconds;
      numbers[at + MOVE + 1]! += (numbers[at + 1]! - acceleration.y * early) * seconds;
      numbers[at + MOVE + 2]! += (numbers[at + 2]! - acceleration.z * early) * seconds;
      this.turn(solid, numbers, at + SPIN, seconds);
      if (solid.joints.length === 0 || !solid.free) continue;
      solid.body.updateInertiaWorld();
      this.loadInertia(solid);
    }
  }

  /** Turns a solid as the spin at `spins[from]` would in `seconds`. */
  turn({ slot: at, body: { quaternion: q } }: Solid, spins: Float64Array, from: number, seconds: number): void {
    const { numbers } = this;
    let x = spins[from]! * seconds;
    let y = spins[from + 1]! * seconds;
    let z = spins[from + 2]! * seconds;
    const squared = Math.min(1.2, (x * x + y * y + z * z) / 4);
    if (squared === 0) return;
    numbers[at + TURN]! += x;
    numbers[at + TURN + 1]! += y;
    numbers[at + TURN + 2]! += z;
    // The tangent of half the angle, over the angle. cannon takes it for a half, so that fast spins fall behind.
    const share = (105 - 10 * squared) / (210 - (90 - 2 * squared) * squared);
    x *= share;
    y *= share;
    z *= share;
    const qx = q.x + x * q.w + y * q.z - z * q.y;
    const qy = q.y + y * q.w + z * q.x - x * q.z;
    const qz = q.z + z * q.w + x * q.y - y * q.x;
    const qw = q.w - x * q.x - y * q.y - z * q.z;
    const scale = 1 / Math.sqrt(qx * qx + qy * qy + qz * qz + qw * qw);
    q.x = qx * scale;
    q.y = qy * scale;
    q.z = qz * scale;
    q.w = qw * scale;
  }

  /** Gives each body its new velocity, and each solid its `move`. */
  store(): void {
    const { solids } = this;
    for (let i = 0; i < solids.length; i++) {
      const solid = solids[i]!;
      this.read(solid.move, solid.slot + MOVE);
      if (solid.free) {
        this.read(solid.body.velocity, solid.slot);
        this.read(solid.body.angularVelocity, solid.slot + SPIN);
      }
      solid.slot = 0;
    }
  }

  private read(out: Vector3, at: number): void {
    out.x = this.numbers[at]!;
    out.y = this.numbers[at + 1]!;
    out.z = this.numbers[at + 2]!;
  }

  private loadInertia({ slot, body }: Solid): void {
    const { numbers } = this;
    const { elements } = body.invInertiaWorld;
    const at = slot + INVERSE_INERTIA;
    numbers[at] = elements[0]!;
    numbers[at + 1] = elements[1]!;
    numbers[at + 2] = elements[2]!;
    numbers[at + 3] = elements[4]!;
    numbers[at + 4] = elements[5]!;
    numbers[at + 5] = elements[8]!;
  }
}
