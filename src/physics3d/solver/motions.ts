import { withRoom } from "../../core/withRoom.js";
import type { Vector3 } from "../../space/vectors.js";
import type { Solid } from "../solid.js";

// A slot holds a velocity, a spin, the move and the turn so far in this step, an inverse mass, and an inverse inertia.
export const SPIN = 3;
export const MOVE = 6;
export const TURN = 9;
export const INVERSE_MASS = 12;
/** xx, xy, xz, yy, yz, zz, in the world. */
export const INVERSE_INERTIA = 13;
/** A velocity and a spin that mend joints' errors. They move a body for one substep, and give it no momentum. */
export const MEND = 19;
/** Linear and angular. */
const ACCELERATION = 25;
const ORIENTATION = 31;
/** The seconds by which its mean velocity over a substep lags its last. */
const LAG = 35;
const SLOT_SIZE = 36;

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
  private readonly jointed: Solid[] = [];
  private jointedCount = 0;

  /** Takes each of `solids` from its cannon body. */
  load(): void {
    const { solids } = this;
    const size = (solids.length + 1) * SLOT_SIZE;
    const numbers = (this.numbers = withRoom(this.numbers, size));
    numbers.fill(0, 0, size);
    this.jointedCount = 0;
    for (let i = 0; i < solids.length; i++) {
      const solid = solids[i]!;
      const { body, drift, driftSpin, acceleration, spinUp } = solid;
      const { velocity, angularVelocity: spin, quaternion } = body;
      const at = (solid.slot = (i + 1) * SLOT_SIZE);
      numbers[at] = velocity.x + drift.x;
      numbers[at + 1] = velocity.y + drift.y;
      numbers[at + 2] = velocity.z + drift.z;
      numbers[at + SPIN] = spin.x + driftSpin.x;
      numbers[at + SPIN + 1] = spin.y + driftSpin.y;
      numbers[at + SPIN + 2] = spin.z + driftSpin.z;
      numbers[at + ORIENTATION] = quaternion.x;
      numbers[at + ORIENTATION + 1] = quaternion.y;
      numbers[at + ORIENTATION + 2] = quaternion.z;
      numbers[at + ORIENTATION + 3] = quaternion.w;
      if (solid.joints.length > 0) this.jointed[this.jointedCount++] = solid;
      if (!solid.free) continue;
      this.write(at + ACCELERATION, acceleration);
      this.write(at + ACCELERATION + SPIN, spinUp);
      numbers[at + INVERSE_MASS] = body.invMass;
      this.loadInertia(solid);
    }
  }

  /** In free flight the mean velocity is known, which makes a throw an exact parabola. */
  markFlight(seconds: number): void {
    const { solids, numbers } = this;
    for (let i = 0; i < solids.length; i++) if (!solids[i]!.bound) numbers[(i + 1) * SLOT_SIZE + LAG] = seconds / 2;
  }

  accelerate(seconds: number): void {
    const { numbers } = this;
    for (let at = this.solids.length * SLOT_SIZE; at > 0; at -= SLOT_SIZE) {
      for (let k = at; k < at + 6; k++) numbers[k]! += numbers[k + ACCELERATION]! * seconds;
    }
  }

  advance(seconds: number): void {
    const { numbers } = this;
    for (let at = this.solids.length * SLOT_SIZE; at > 0; at -= SLOT_SIZE) {
      const lag = numbers[at + LAG]!;
      for (let k = at; k < at + 3; k++)
        numbers[k + MOVE]! += (numbers[k]! - numbers[k + ACCELERATION]! * lag) * seconds;
      this.turn(at, numbers, at + SPIN, seconds);
    }
    for (let i = 0; i < this.jointedCount; i++) {
      const solid = this.jointed[i]!;
      const at = solid.slot;
      for (let k = at; k < at + 3; k++) numbers[k + MOVE]! += numbers[k + MEND]! * seconds;
      this.turn(at, numbers, at + MEND + SPIN, seconds);
      for (let k = at; k < at + 6; k++) numbers[k + MEND] = 0;
      this.storeOrientation(solid);
      if (!solid.free) continue;
      solid.body.updateInertiaWorld();
      this.loadInertia(solid);
    }
  }

  /** Turns the body in a slot as the spin at `spins[from]` would in `seconds`. */
  turn(at: number, spins: Float64Array, from: number, seconds: number): void {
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
    const q = at + ORIENTATION;
    const qx = numbers[q]! + x * numbers[q + 3]! + y * numbers[q + 2]! - z * numbers[q + 1]!;
    const qy = numbers[q + 1]! + y * numbers[q + 3]! + z * numbers[q]! - x * numbers[q + 2]!;
    const qz = numbers[q + 2]! + z * numbers[q + 3]! + x * numbers[q + 1]! - y * numbers[q]!;
    const qw = numbers[q + 3]! - x * numbers[q]! - y * numbers[q + 1]! - z * numbers[q + 2]!;
    const scale = 1 / Math.sqrt(qx * qx + qy * qy + qz * qz + qw * qw);
    numbers[q] = qx * scale;
    numbers[q + 1] = qy * scale;
    numbers[q + 2] = qz * scale;
    numbers[q + 3] = qw * scale;
  }

  /** Gives each body its new velocity, and each solid its `move`. */
  store(): void {
    const { solids } = this;
    for (let i = 0; i < solids.length; i++) {
      const solid = solids[i]!;
      this.read(solid.move, solid.slot + MOVE);
      this.storeOrientation(solid);
      if (solid.free) {
        this.read(solid.body.velocity, solid.slot);
        this.read(solid.body.angularVelocity, solid.slot + SPIN);
      }
      solid.slot = 0;
    }
  }

  private storeOrientation({ slot, body: { quaternion } }: Solid): void {
    const { numbers } = this;
    quaternion.x = numbers[slot + ORIENTATION]!;
    quaternion.y = numbers[slot + ORIENTATION + 1]!;
    quaternion.z = numbers[slot + ORIENTATION + 2]!;
    quaternion.w = numbers[slot + ORIENTATION + 3]!;
  }

  private write(at: number, { x, y, z }: Vector3): void {
    this.numbers[at] = x;
    this.numbers[at + 1] = y;
    this.numbers[at + 2] = z;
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
