import { Vec } from "../../space/collision/vec.js";
import { MOST_POINTS, type Manifold } from "../contacts/manifold.js";
import type { Solid } from "../solid.js";
import * as layout from "./contactSolver.js";
import { MOST_SPEED, MOVE, SPIN, type Motions } from "./motions.js";
import type { Substep } from "./substep.js";

const { LEVER_A, LEVER_B, GRIP, GRIP_MASS, FRICTION, TOTAL, POINTS, RESPONSE, MASS, IMPULSE, GAP, POINT_SIZE } = layout;

const ROUNDS = 12;

/** Makes the bounces of a substep before it is solved, each at the very moment and speed of its blow. */
export class Impacts {
  private readonly solver: layout.ContactSolver;
  private readonly motions: Motions;
  /** Of b against a, along n, u and v, and about them. */
  private readonly speeds = new Float64Array(6);
  /** For each point: the change of speed that it needs, and its share of the blow. */
  private readonly changes = new Float64Array(MOST_POINTS);
  private readonly blows = new Float64Array(MOST_POINTS);
  private readonly before = new Float64Array(12);
  private readonly velocity = new Vec();
  private readonly spin = new Vec();
  private when = -0;

  constructor(solver: layout.ContactSolver, motions: Motions) {
    this.solver = solver;
    this.motions = motions;
  }

  /** Answers whether the manifold, which is at `i` in the solver's index, bounced. */
  resolve(manifold: Manifold, i: number, substep: Substep): boolean {
    if (!this.strikes(manifold, i, substep)) return false;
    const { solver, before } = this;
    const { numbers: c, index } = solver;
    const m = this.motions.numbers;
    const at = index[i + 2]!;
    for (let k = 0; k < 12; k++) before[k] = m[index[i + (k < 6 ? 0 : 1)]! + (k % 6)]!;
    const push = this.strike(manifold.count, i);
    if (c[at + FRICTION]! > 0) this.rub(i, c[at + FRICTION]! * push);
    for (let p = at + POINTS; p < index[i + 3]!; p += POINT_SIZE) c[p + IMPULSE] = 0;
    c.fill(0, at + GRIP, at + GRIP + 3);
    c[at + TOTAL]! += push;
    this.rewind(manifold.contact.a, 0);
    this.rewind(manifold.contact.b, 6);
    return true;
  }

  private readSpeeds(i: number): void {
    const { velocity: v, spin: w, speeds } = this;
    const { numbers: c, index } = this.solver;
    const m = this.motions.numbers;
    const at = index[i + 2]!;
    v.set(0, 0, 0);
    w.set(0, 0, 0);
    for (let side = 0; side < 2; side++) {
      const slot = index[i + side]!;
      const r = at + (side ? LEVER_B : LEVER_A);
      const sign = side ? 1 : -1;
      const s = slot + SPIN;
      v.x += sign * (m[slot]! + m[s + 1]! * c[r + 2]! - m[s + 2]! * c[r + 1]!);
      v.y += sign * (m[slot + 1]! + m[s + 2]! * c[r]! - m[s]! * c[r + 2]!);
      v.z += sign * (m[slot + 2]! + m[s]! * c[r + 1]! - m[s + 1]! * c[r]!);
      w.set(w.x + sign * m[s]!, w.y + sign * m[s + 1]!, w.z + sign * m[s + 2]!);
    }
    for (let axis = 0, e = at; axis < 3; axis++, e += 3) {
      speeds[axis] = c[e]! * v.x + c[e + 1]! * v.y + c[e + 2]! * v.z;
      speeds[axis + 3] = c[e]! * w.x + c[e + 1]! * w.y + c[e + 2]! * w.z;
    }
  }

  /** Finds which points strike within the substep, and when the first does. */
  private strikes(manifold: Manifold, i: number, { seconds }: Substep): boolean {
    const { speeds, changes } = this;
    const { numbers: c, index } = this.solver;
    const { contact, count } = manifold;
    const { a, b } = contact;
    const at = index[i + 2]!;
    const pullA = c[at]! * a.acceleration.x + c[at + 1]! * a.acceleration.y + c[at + 2]! * a.acceleration.z;
    const pullB = c[at]! * b.acceleration.x + c[at + 1]! * b.acceleration.y + c[at + 2]! * b.acceleration.z;
    const quickening = pullA - pullB;
    // Only what gravity would undo at once is too slow to bounce. In its absence, nothing is.
    const slowest = 3 * Math.max(Math.abs(pullA), Math.abs(pullB)) * seconds + contact.slop / 10;
    this.readSpeeds(i);
    this.when = Infinity;
    for (let j = 0, p = index[i + 2]! + POINTS; j < count; j++, p += POINT_SIZE) {
      const closing = -(speeds[0]! + c[p]! * speeds[4]! + c[p + 1]! * speeds[5]!);
      const gap = Math.max(0, c[p + GAP]!);
      changes[j] = -Infinity;
      if (closing <= slowest || gap > (closing + quickening * seconds) * seconds) continue;
      const speed = Math.sqrt(Math.max(0, closing * closing + 2 * quickening * gap));
      this.when = Math.min(this.when, seconds, (2 * gap) / (closing + speed));
      // A restitution above 1 would otherwise multiply a speed without end, between two walls.
      changes[j] = Math.min((1 + Math.max(a.restitution, b.restitution)) * speed, speed + Math.max(speed, MOST_SPEED));
    }
    return this.when < Infinity;
  }

  /** Shares the blow out among the points, and gives its size. */
  private strike(count: number, i: number): number {
    const { solver, changes, blows } = this;
    const { numbers: c, index, impulse } = solver;
    let [parting, tiltingU, tiltingV] = [0, 0, 0];
    blows.fill(0);
    impulse.fill(0);
    for (let round = 0; round < (count > 1 ? ROUNDS : 1); round++) {
      for (let j = 0, p = index[i + 2]! + POINTS; j < count; j++, p += POINT_SIZE) {
        const lack = changes[j]! - parting - c[p]! * tiltingU - c[p + 1]! * tiltingV;
        const more = Math.max(-blows[j]!, lack * c[p + MASS]!);
        blows[j]! += more;
        parting += more * c[p + RESPONSE]!;
        tiltingU += more * c[p + RESPONSE + 1]!;
        tiltingV += more * c[p + RESPONSE + 2]!;
        impulse[0]! += more;
        impulse[4]! += more * c[p]!;
        impulse[5]! += more * c[p + 1]!;
      }
    }
    solver.push(i);
    return impulse[0]!;
  }

  /** Friction, against the sliding that the blow has left, so that it can only take energy away. */
  private rub(i: number, most: number): void {
    const { solver, speeds } = this;
    const { numbers: c, index, impulse } = solver;
    const mass = index[i + 2]! + GRIP_MASS;
    this.readSpeeds(i);
    const alongU = -c[mass]! * speeds[1]! - c[mass + 1]! * speeds[2]!;
    const alongV = -c[mass + 1]! * speeds[1]! - c[mass + 2]! * speeds[2]!;
    const size = Math.sqrt(alongU * alongU + alongV * alongV);
    const share = size > most ? most / size : 1;
    impulse.fill(0);
    impulse[1] = share * alongU;
    impulse[2] = share * alongV;
    solver.push(i);
  }

  /** The substep will move it at the new velocity throughout, though that holds only from the blow on. */
  private rewind(solid: Solid, from: number): void {
    const { before, motions, when } = this;
    const { numbers: m } = motions;
    if (!solid.free) return;
    for (let k = 0; k < 6; k++) before[from + k]! -= m[solid.slot + k]!;
    for (let k = 0; k < 3; k++) m[solid.slot + MOVE + k]! += before[from + k]! * when;
    motions.turn(solid.slot, before, from + SPIN, when);
  }
}
