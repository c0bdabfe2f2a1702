import { withRoom } from "../core/withRoom.js";
import { NO_SLOT, type Solid } from "./solid.js";
import type { Substep } from "./substep.js";

// A slot starts with a velocity's x and y.
export const SPIN = 2;
/** So far in this step: x and y, and then the angle. */
export const MOVE = 3;
export const TURN = 5;
export const INVERSE_MASS = 6;
export const INVERSE_INERTIA = 7;
/** Of the velocity's x and y, and of the spin. */
export const ACCELERATION = 8;
/** The seconds by which its mean velocity over a substep lags its last. */
const LAG = 11;
const SLOT_SIZE = 12;

/** The solver's working copy of the solids in a step, side by side in memory, which the numbers in objects are not. */
export class Motions {
  numbers = new Float64Array(0);
  /** By slot: first those that move, then the still ones that they touch. */
  private readonly solids: Solid[] = [];
  private count = 0;
  private moving = 0;
  /** Joints work on the solids themselves. */
  private readonly jointed: Solid[] = [];
  private jointedCount = 0;

  load(moving: readonly Solid[]): void {
    this.count = this.jointedCount = 0;
    this.moving = moving.length;
    for (let i = 0; i < moving.length; i++) this.add(moving[i]!);
  }

  slotOf(solid: Solid): number {
    if (solid.slot === NO_SLOT) this.add(solid);
    return solid.slot;
  }

  /** In free flight the mean velocity is known, which makes a throw an exact parabola. */
  markFlight({ seconds }: Substep): void {
    const { solids, numbers } = this;
    for (let i = 0; i < this.moving; i++) numbers[i * SLOT_SIZE + LAG] = solids[i]!.bound ? 0 : seconds / 2;
  }

  accelerate({ seconds }: Substep): void {
    const { numbers } = this;
    for (let at = 0, end = this.moving * SLOT_SIZE; at < end; at += SLOT_SIZE) {
      for (let k = at; k <= at + SPIN; k++) numbers[k]! += numbers[k + ACCELERATION]! * seconds;
    }
  }

  advance({ seconds }: Substep): void {
    const { numbers } = this;
    for (let at = 0, end = this.moving * SLOT_SIZE; at < end; at += SLOT_SIZE) {
      const lag = numbers[at + LAG]!;
      for (let k = at; k < at + SPIN; k++)
        numbers[k + MOVE]! += (numbers[k]! - numbers[k + ACCELERATION]! * lag) * seconds;
      numbers[at + TURN]! += numbers[at + SPIN]! * seconds;
    }
  }

  /** Call before the joints' turn. */
  lendJointed(): void {
    for (let i = 0; i < this.jointedCount; i++) this.write(this.jointed[i]!);
  }

  /** Call after it. */
  takeBackJointed(): void {
    for (let i = 0; i < this.jointedCount; i++) this.readVelocity(this.jointed[i]!);
  }

  /** Gives each solid its new velocity and its move. */
  store(): void {
    const { solids } = this;
    solids.length = this.count;
    this.jointed.length = this.jointedCount;
    for (let i = 0; i < solids.length; i++) {
      this.write(solids[i]!);
      solids[i]!.slot = NO_SLOT;
    }
  }

  private add(solid: Solid): void {
    const at = (solid.slot = this.count * SLOT_SIZE);
    const numbers = (this.numbers = withRoom(this.numbers, at + SLOT_SIZE));
    this.solids[this.count++] = solid;
    if (solid.joints.length > 0) this.jointed[this.jointedCount++] = solid;
    this.readVelocity(solid);
    numbers[at + MOVE] = solid.dx;
    numbers[at + MOVE + 1] = solid.dy;
    numbers[at + TURN] = solid.dAngle;
    numbers[at + INVERSE_MASS] = solid.invMass;
    numbers[at + INVERSE_INERTIA] = solid.invInertia;
    numbers[at + ACCELERATION] = solid.ax;
    numbers[at + ACCELERATION + 1] = solid.ay;
    numbers[at + ACCELERATION + SPIN] = solid.aSpin;
  }

  private readVelocity({ slot, vx, vy, spin }: Solid): void {
    const { numbers } = this;
    numbers[slot] = vx;
    numbers[slot + 1] = vy;
    numbers[slot + SPIN] = spin;
  }

  private write(solid: Solid): void {
    const { numbers } = this;
    const at = solid.slot;
    solid.vx = numbers[at]!;
    solid.vy = numbers[at + 1]!;
    solid.spin = numbers[at + SPIN]!;
    solid.dx = numbers[at + MOVE]!;
    solid.dy = numbers[at + MOVE + 1]!;
    solid.dAngle = numbers[at + TURN]!;
  }
}
