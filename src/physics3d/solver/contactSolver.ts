// Sequential impulses, in place of cannon's equations, whose friction ignores the load and whose stacks drift. A manifold
// is solved in its own axes (n, u, v), where its points cost little: the bodies are read and written once for them all.
// The layouts are written out here, since a loop this hot cannot afford to look them up in another module.
import type { Motions } from "./motions.js";
import type { Substep } from "./substep.js";

// Of a slot of `Motions`.
const SPIN = 3;
const MOVE = 6;
const TURN = 9;
const INVERSE_MASS = 12;
const INVERSE_INERTIA = 13;

// Of a manifold's block. It starts with the axes n, u and v.
/** From each centre of mass to the middle of the manifold. */
export const LEVER_A = 9;
export const LEVER_B = 12;
export const FRICTION = 15;
/** The impulses of friction: along u and v, and about n. */
export const GRIP = 16;
/** uu, uv and vv; then about n. */
export const GRIP_MASS = 19;
/** What a push, and a tilt about u and v, do to the sliding along u; along v; and to the twisting. Then what sliding does to that. */
export const COUPLING = 23;
/** Along the normal, over the step. */
export const TOTAL = 34;
export const POINTS = 35;

// Of a point. It starts with its levers about u and v.
/** What a unit impulse does to the parting, and to the tilting about u and v. */
export const RESPONSE = 2;
export const MASS = 5;
export const IMPULSE = 6;
export const GAP = 7;
export const FIRST_GAP = 8;
/** From the middle. */
export const RADIUS = 9;
export const POINT_SIZE = 10;

/** For each manifold: its two slots, and where its block starts and ends. */
export const INDEX_SIZE = 4;

/**
 * An overlap is a spring: a substep mends the first share of it, and lets go of the second share of the load. Any stiffer,
 * and a pyramid rings and creeps.
 */
const MENDING = 0.13;
const SLACK = 0.1;
/** In metres per second: the fastest that an overlap is pushed apart. */
const MOST_PUSH = 3;
const POINT_ROUNDS = 2;

export class ContactSolver {
  numbers = new Float64Array(1024);
  index = new Int32Array(16 * INDEX_SIZE);
  count = 0;
  /** Along n, u and v, and about them: what `push` gives to b, and takes from a. */
  readonly impulse = new Float64Array(6);
  private readonly motions: Motions;

  constructor(motions: Motions) {
    this.motions = motions;
  }

  /** Applies the impulses of the last substep again, which are most of the answer. */
  warm(): void {
    const { numbers: c, index, impulse } = this;
    for (let i = 0; i < this.count * INDEX_SIZE; i += INDEX_SIZE) {
      const at = index[i + 2]!;
      let push = 0;
      let tiltU = 0;
      let tiltV = 0;
      for (let p = at + POINTS, end = index[i + 3]!; p < end; p += POINT_SIZE) {
        push += c[p + IMPULSE]!;
        tiltU += c[p + IMPULSE]! * c[p]!;
        tiltV += c[p + IMPULSE]! * c[p + 1]!;
      }
      if (push === 0) continue;
      impulse[0] = push;
      impulse[1] = c[at + GRIP]!;
      impulse[2] = c[at + GRIP + 1]!;
      impulse[3] = c[at + GRIP + 2]!;
      impulse[4] = tiltU;
      impulse[5] = tiltV;
      this.push(i);
    }
  }

  solve(substep: Substep): void {
    for (let i = 0; i < this.count * INDEX_SIZE; i += INDEX_SIZE) {
      if (substep.mends || this.measure(i)) this.solveOne(i, substep);
    }
  }

  /** Brings a manifold's gaps up to date with the moves so far. Answers whether it is closed, or under load. */
  measure(i: number): boolean {
    const { numbers: c, index } = this;
    const m = this.motions.numbers;
    const a = index[i]! + TURN;
    const b = index[i + 1]! + TURN;
    const at = index[i + 2]!;
    const ra = at + LEVER_A;
    const rb = at + LEVER_B;
    const moveA = index[i]! + MOVE;
    const moveB = index[i + 1]! + MOVE;
    // prettier-ignore
    const parted =
      c[at]! * (m[moveB]! - m[moveA]! + m[b + 1]! * c[rb + 2]! - m[b + 2]! * c[rb + 1]! - m[a + 1]! * c[ra + 2]! + m[a + 2]! * c[ra + 1]!) +
      c[at + 1]! * (m[moveB + 1]! - m[moveA + 1]! + m[b + 2]! * c[rb]! - m[b]! * c[rb + 2]! - m[a + 2]! * c[ra]! + m[a]! * c[ra + 2]!) +
      c[at + 2]! * (m[moveB + 2]! - m[moveA + 2]! + m[b]! * c[rb + 1]! - m[b + 1]! * c[rb]! - m[a]! * c[ra + 1]! + m[a + 1]! * c[ra]!);
    const x = m[b]! - m[a]!;
    const y = m[b + 1]! - m[a + 1]!;
    const z = m[b + 2]! - m[a + 2]!;
    const tiltU = c[at + 3]! * x + c[at + 4]! * y + c[at + 5]! * z;
    const tiltV = c[at + 6]! * x + c[at + 7]! * y + c[at + 8]! * z;
    let matters = false;
    for (let p = at + POINTS, end = index[i + 3]!; p < end; p += POINT_SIZE) {
      const gap = (c[p + GAP] = c[p + FIRST_GAP]! + parted + c[p]! * tiltU + c[p + 1]! * tiltV);
      matters ||= gap <= 0 || c[p + IMPULSE]! > 0;
    }
    return matters;
  }

  solveOne(i: number, { mends, seconds }: Substep): void {
    const { numbers: c, index, impulse } = this;
    const m = this.motions.numbers;
    const a = index[i]!;
    const b = index[i + 1]!;
    const at = index[i + 2]!;
    const end = index[i + 3]!;
    const wa = a + SPIN;
    const wb = b + SPIN;
    const ra = at + LEVER_A;
    const rb = at + LEVER_B;
    // The velocity and spin of b against a, at the middle.
    // prettier-ignore
    const vx = m[b]! - m[a]! + m[wb + 1]! * c[rb + 2]! - m[wb + 2]! * c[rb + 1]! - m[wa + 1]! * c[ra + 2]! + m[wa + 2]! * c[ra + 1]!,
      vy = m[b + 1]! - m[a + 1]! + m[wb + 2]! * c[rb]! - m[wb]! * c[rb + 2]! - m[wa + 2]! * c[ra]! + m[wa]! * c[ra + 2]!,
      vz = m[b + 2]! - m[a + 2]! + m[wb]! * c[rb + 1]! - m[wb + 1]! * c[rb]! - m[wa]! * c[ra + 1]! + m[wa + 1]! * c[ra]!;
    const wx = m[wb]! - m[wa]!;
    const wy = m[wb + 1]! - m[wa + 1]!;
    const wz = m[wb + 2]! - m[wa + 2]!;
    let parting = c[at]! * vx + c[at + 1]! * vy + c[at + 2]! * vz;
    let tiltingU = c[at + 3]! * wx + c[at + 4]! * wy + c[at + 5]! * wz;
    let tiltingV = c[at + 6]! * wx + c[at + 7]! * wy + c[at + 8]! * wz;

    const perSecond = 1 / seconds;
    // More than four points are together no stiffer than four.
    const firmness = 1 - SLACK * Math.max(1, (end - at - POINTS) / (4 * POINT_SIZE));
    let push = 0;
    let tiltU = 0;
    let tiltV = 0;
    let load = 0;
    let twistLoad = 0;
    // More than once round several points, or a box would lean away from the one that is solved first.
    for (let rounds = end - at > POINTS + POINT_SIZE ? POINT_ROUNDS : 1; rounds > 0; rounds--) {
      load = twistLoad = 0;
      for (let p = at + POINTS; p < end; p += POINT_SIZE) {
        const gap = c[p + GAP]!;
        const old = c[p + IMPULSE]!;
        // After the move an open gap is left alone, or a body that is about to bounce would be slowed.
        if (!mends && gap > 0 && old === 0) continue;
        const allowed = gap > 0 ? gap * perSecond : mends ? Math.max(MENDING * gap * perSecond, -MOST_PUSH) : 0;
        let next = old - (parting + c[p]! * tiltingU + c[p + 1]! * tiltingV + allowed) * c[p + MASS]!;
        if (next < 0) next = 0;
        else if (mends && gap <= 0) next *= firmness;
        const change = next - old;
        c[p + IMPULSE] = next;
        parting += change * c[p + RESPONSE]!;
        tiltingU += change * c[p + RESPONSE + 1]!;
        tiltingV += change * c[p + RESPONSE + 2]!;
        push += change;
        tiltU += change * c[p]!;
        tiltV += change * c[p + 1]!;
        load += next;
        twistLoad += next * c[p + RADIUS]!;
      }
      if (load === 0) break;
    }
    if (load === 0 && push === 0) return;
    if (!mends) c[at + TOTAL]! += load;
    impulse[0] = push;
    impulse[4] = tiltU;
    impulse[5] = tiltV;

    const friction = c[at + FRICTION]!;
    if (friction > 0) {
      const k = at + COUPLING;
      // prettier-ignore
      const slidingU = c[at + 3]! * vx + c[at + 4]! * vy + c[at + 5]! * vz + c[k]! * push + c[k + 1]! * tiltU + c[k + 2]! * tiltV,
        slidingV = c[at + 6]! * vx + c[at + 7]! * vy + c[at + 8]! * vz + c[k + 3]! * push + c[k + 4]! * tiltU + c[k + 5]! * tiltV,
        twisting = c[at]! * wx + c[at + 1]! * wy + c[at + 2]! * wz + c[k + 6]! * push + c[k + 7]! * tiltU + c[k + 8]! * tiltV;
      const oldU = c[at + GRIP]!;
      const oldV = c[at + GRIP + 1]!;
      const oldTwist = c[at + GRIP + 2]!;
      const most = friction * load;
      let gripU = oldU - c[at + GRIP_MASS]! * slidingU - c[at + GRIP_MASS + 1]! * slidingV;
      let gripV = oldV - c[at + GRIP_MASS + 1]! * slidingU - c[at + GRIP_MASS + 2]! * slidingV;
      if (gripU * gripU + gripV * gripV > most * most) {
        // It slips, and friction must oppose the slip itself, which a mass that differs by direction would bend.
        const mass = Math.min(c[at + GRIP_MASS]!, c[at + GRIP_MASS + 2]!);
        gripU = oldU - mass * slidingU;
        gripV = oldV - mass * slidingV;
        const size = Math.sqrt(gripU * gripU + gripV * gripV);
        const share = size > most ? most / size : 1;
        gripU *= share;
        gripV *= share;
      }
      const left = twisting + c[k + 9]! * (gripU - oldU) + c[k + 10]! * (gripV - oldV);
      const mostTwist = friction * twistLoad;
      let twist = oldTwist - left * c[at + GRIP_MASS + 3]!;
      twist = twist > mostTwist ? mostTwist : twist < -mostTwist ? -mostTwist : twist;
      impulse[1] = (c[at + GRIP] = gripU) - oldU;
      impulse[2] = (c[at + GRIP + 1] = gripV) - oldV;
      impulse[3] = (c[at + GRIP + 2] = twist) - oldTwist;
    } else impulse[1] = impulse[2] = impulse[3] = 0;
    this.push(i);
  }

  /** Applies `impulse` at the middle of a manifold. */
  push(i: number): void {
    const { numbers: c, index, impulse: j } = this;
    const m = this.motions.numbers;
    const at = index[i + 2]!;
    let x = c[at]! * j[0]! + c[at + 3]! * j[1]! + c[at + 6]! * j[2]!;
    let y = c[at + 1]! * j[0]! + c[at + 4]! * j[1]! + c[at + 7]! * j[2]!;
    let z = c[at + 2]! * j[0]! + c[at + 5]! * j[1]! + c[at + 8]! * j[2]!;
    let aboutX = c[at]! * j[3]! + c[at + 3]! * j[4]! + c[at + 6]! * j[5]!;
    let aboutY = c[at + 1]! * j[3]! + c[at + 4]! * j[4]! + c[at + 7]! * j[5]!;
    let aboutZ = c[at + 2]! * j[3]! + c[at + 5]! * j[4]! + c[at + 8]! * j[5]!;
    for (let side = 1; side >= 0; side--) {
      const slot = index[i + side]!;
      const inverseMass = m[slot + INVERSE_MASS]!;
      if (inverseMass > 0) {
        const r = at + LEVER_A + 3 * side;
        const k = slot + INVERSE_INERTIA;
        const tx = aboutX + c[r + 1]! * z - c[r + 2]! * y;
        const ty = aboutY + c[r + 2]! * x - c[r]! * z;
        const tz = aboutZ + c[r]! * y - c[r + 1]! * x;
        m[slot]! += inverseMass * x;
        m[slot + 1]! += inverseMass * y;
        m[slot + 2]! += inverseMass * z;
        m[slot + SPIN]! += m[k]! * tx + m[k + 1]! * ty + m[k + 2]! * tz;
        m[slot + SPIN + 1]! += m[k + 1]! * tx + m[k + 3]! * ty + m[k + 4]! * tz;
        m[slot + SPIN + 2]! += m[k + 2]! * tx + m[k + 4]! * ty + m[k + 5]! * tz;
      }
      x = -x;
      y = -y;
      z = -z;
      aboutX = -aboutX;
      aboutY = -aboutY;
      aboutZ = -aboutZ;
    }
  }
}
