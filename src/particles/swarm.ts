// Particles are never stepped. Under a steady gravity and drag, where one is follows by formula from how it was born,
// so a step only writes the newborn, and the vertex shader works out the rest. A change of either force brings every
// particle up to the present once, and the formula goes on from there.
import type { Box, Vector } from "../core/geometry.js";
import { exp } from "../core/math/index.js";

// The 32-bit words of a particle. Its position and velocity are those at its birth or at `forcesSince`, if later.
export const X = 0;
export const Y = 1;
export const VX = 2;
export const VY = 3;
export const BIRTH = 4;
export const LIFE = 5;
/** Its width; or, below 0, by how much the picture's own width is multiplied. */
export const SIZE = 6;
export const ANGLE = 7;
export const SPIN = 8;
/** From 0 to 1: which of the frames it shows. */
export const PICK = 9;
export const TINT = 10;
export const WORDS = 11;

const LEAST_CAPACITY = 64;
/** In seconds. The clock is set back before it passes this, since 32 bits would lose the fractions of a step. */
const LATEST = 256;
/** In seconds: more than rounding to 32 bits. */
const TOLERANCE = 5e-5;

/** What drag makes of a time of flight. Fields, since V8 would box them as arguments. */
class Flight {
  seconds = 0.5;
  drag = 0.5;
  /** The share of its velocity that is left, and the distances covered per unit of velocity and of gravity. */
  kept = 0.5;
  coast = 0.5;
  fall = 0.5;

  solve(): void {
    const { seconds, drag } = this;
    const x = drag * seconds;
    const slight = x < 1e-4;
    this.kept = slight ? 1 - x + (x * x) / 2 : exp(-x);
    this.coast = slight ? seconds * (1 - x / 2) : (1 - this.kept) / drag;
    this.fall = slight ? seconds * seconds * (0.5 - x / 6) : (seconds - this.coast) / drag;
  }
}

/** The least and the most of each word up to `SIZE`. */
const SPANNED = SIZE + 1;

/** One emitter's particles, oldest first. Dead ones stay among them until the array is full. */
export class Swarm {
  floats = new Float32Array(WORDS * LEAST_CAPACITY);
  ints = new Int32Array(this.floats.buffer);
  /** All before `first` are dead. */
  first = 0;
  end = 0;
  /** Rises whenever particles are changed other than by adding to the end. */
  generation = 0;
  /** In seconds, like the births. It is set back from time to time. */
  clock = 0;
  /** The length of the latest step. What died within it is still drawn on the way there. */
  lastStep = 0;
  lastDeath = 0;
  readonly gravity: Vector = { x: 0, y: 0 };
  drag = 0;
  forcesSince = -1;
  private counted = 0;
  private readonly least = new Float32Array(SPANNED).fill(Infinity);
  private readonly most = new Float32Array(SPANNED).fill(-Infinity);
  private readonly flight = new Flight();

  get isOver(): boolean {
    return this.lastDeath <= this.clock + TOLERANCE;
  }

  /** Takes a pass over the particles, once per step. */
  get living(): number {
    if (this.counted >= 0) return this.counted;
    const { floats } = this;
    const now = this.clock + TOLERANCE;
    let count = 0;
    for (let at = WORDS * this.first, end = WORDS * this.end; at < end; at += WORDS)
      if (floats[at + BIRTH]! + floats[at + LIFE]! > now) count++;
    return (this.counted = count);
  }

  /** Lets `lastStep` pass. */
  advance(): void {
    const { floats } = this;
    const before = this.clock;
    while (this.first < this.end && floats[WORDS * this.first + BIRTH]! + floats[WORDS * this.first + LIFE]! <= before)
      this.first++;
    this.clock += this.lastStep;
    this.counted = -1;
    if (this.end > 0 ? this.first === this.end || this.clock > LATEST : this.clock > 1) this.compact(0);
  }

  clear(): void {
    this.first = this.end;
    this.compact(0);
    this.counted = 0;
  }

  /** Makes room for `count` particles at `end`. It may replace the arrays and set the clock back. */
  reserve(count: number): void {
    if (WORDS * (this.end + count) > this.floats.length) this.compact(count);
  }

  /** Takes in the `count` particles that have been written at `end`. */
  admit(count: number): void {
    const { floats, least, most } = this;
    const now = this.clock + TOLERANCE;
    let { lastDeath } = this;
    let living = 0;
    for (let at = WORDS * this.end, end = at + WORDS * count; at < end; at += WORDS) {
      const death = floats[at + BIRTH]! + floats[at + LIFE]!;
      if (death > lastDeath) lastDeath = death;
      if (death > now) living++;
      for (let word = 0; word < SPANNED; word++) {
        const value = floats[at + word]!;
        if (value < least[word]!) least[word] = value;
        if (value > most[word]!) most[word] = value;
      }
    }
    this.lastDeath = lastDeath;
    this.end += count;
    if (this.counted >= 0) this.counted += living;
  }

  setForces(gravity: Vector, drag: number): void {
    if (gravity.x === this.gravity.x && gravity.y === this.gravity.y && drag === this.drag) return;
    const { floats, first, end } = this;
    for (let at = WORDS * first; at < WORDS * end; at += WORDS) this.fly(at, floats, at);
    this.gravity.x = gravity.x;
    this.gravity.y = gravity.y;
    this.drag = drag;
    this.forcesSince = this.clock;
    this.generation++;
    this.end = first;
    this.counted = -1;
    this.admit(end - first);
  }

  positions(): Vector[] {
    const { floats } = this;
    const state = new Float32Array(4);
    const found: Vector[] = [];
    for (let at = WORDS * this.first; at < WORDS * this.end; at += WORDS) {
      if (floats[at + BIRTH]! + floats[at + LIFE]! <= this.clock + TOLERANCE) continue;
      this.fly(at, state, 0);
      found.push({ x: state[X]!, y: state[Y]! });
    }
    return found;
  }

  /** A box that no particle's centre ever leaves, and the largest of their sizes: given, and as multiples. */
  reachInto(box: Box, sizes: Vector): void {
    const { least, most, flight, gravity } = this;
    const { max, min } = Math;
    flight.seconds = most[LIFE]!;
    flight.drag = this.drag;
    flight.solve();
    box.x = least[X]! + min(0, least[VX]! * flight.coast) + min(0, gravity.x * flight.fall);
    box.y = least[Y]! + min(0, least[VY]! * flight.coast) + min(0, gravity.y * flight.fall);
    box.width = most[X]! + max(0, most[VX]! * flight.coast) + max(0, gravity.x * flight.fall) - box.x;
    box.height = most[Y]! + max(0, most[VY]! * flight.coast) + max(0, gravity.y * flight.fall) - box.y;
    sizes.x = max(0, most[SIZE]!);
    sizes.y = max(0, -least[SIZE]!);
  }

  /** Writes the present position and velocity of the particle at `at`. */
  private fly(at: number, out: Float32Array, to: number): void {
    const { floats, flight, gravity } = this;
    const seconds = this.clock - Math.max(floats[at + BIRTH]!, this.forcesSince);
    // Under a force that changes on every step, nearly all have flown equally long.
    if (seconds !== flight.seconds || this.drag !== flight.drag) {
      flight.seconds = seconds;
      flight.drag = this.drag;
      flight.solve();
    }
    const vx = floats[at + VX]!;
    const vy = floats[at + VY]!;
    out[to + X] = floats[at + X]! + vx * flight.coast + gravity.x * flight.fall;
    out[to + Y] = floats[at + Y]! + vy * flight.coast + gravity.y * flight.fall;
    out[to + VX] = vx * flight.kept + gravity.x * flight.coast;
    out[to + VY] = vy * flight.kept + gravity.y * flight.coast;
  }

  /** Drops the dead, sets the clock back to 0, and leaves as much room again as is taken with `extra` more. */
  private compact(extra: number): void {
    const { floats, ints, clock } = this;
    const before = clock - this.lastStep;
    let to = 0;
    for (let at = WORDS * this.first, end = WORDS * this.end; at < end; at += WORDS) {
      const birth = floats[at + BIRTH]!;
      if (birth + floats[at + LIFE]! <= before) continue;
      for (let word = 0; word < WORDS; word++) ints[to + word] = ints[at + word]!;
      floats[to + BIRTH] = birth - clock;
      to += WORDS;
    }
    const needed = to + WORDS * extra;
    if (1.5 * needed > ints.length) {
      this.ints = new Int32Array(2 * needed);
      this.ints.set(ints.subarray(0, to));
      this.floats = new Float32Array(this.ints.buffer);
    }
    this.forcesSince -= clock;
    this.clock = this.lastDeath = this.first = this.end = 0;
    this.generation++;
    this.least.fill(Infinity);
    this.most.fill(-Infinity);
    this.counted = 0;
    this.admit(to / WORDS);
  }
}
