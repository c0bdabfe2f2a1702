import { atan2, degrees } from "../core/math/index.js";
import { RADIANS_PER_DEGREE } from "../core/math/kernels.js";
import { Matrix } from "../core/matrix.js";
import { SeededRandom } from "../core/random.js";
import type { Settings } from "./settings.js";
import { ANGLE, BIRTH, LIFE, PICK, SIZE, SPIN, TINT, VX, VY, WORDS, X, Y, type Swarm } from "./swarm.js";

/** The random numbers of one particle. Each takes them all, so that a change to one prop leaves the rest as it was. */
const DRAWS = 10;

/** Makes an emitter's particles. What it is told comes in fields, since V8 would box numbers as arguments. */
export class Nursery {
  /** From the emitter's space to the particles', at the start and at the end of the latest step. */
  readonly poseBefore = new Matrix();
  readonly poseNow = new Matrix();
  /** Seconds before now at which the first is born, and between each and the next. */
  firstAge = 0.5;
  interval = 0.5;
  private readonly random = new SeededRandom();
  private readonly draws = new Float64Array(DRAWS);
  /** A place in the emitter's space; and an angle in degrees, with its cosine and sine. */
  private readonly spot = new Float64Array(2);
  private readonly heading = new Float64Array(3);

  reseed(seed: number | string): void {
    this.random.reseed(seed);
  }

  bear(swarm: Swarm, settings: Settings, count: number): void {
    swarm.reserve(count);
    const { floats, ints, clock, lastStep } = swarm;
    const { poseBefore: before, poseNow: now, draws, spot, heading } = this;
    const { lifetime, speed, direction, size, angle, spin, color } = settings;
    const turn = settings.align || (now.b === 0 && now.c === 0) ? 0 : degrees(atan2(-now.c, now.d));
    for (let i = 0, at = WORDS * swarm.end; i < count; i++, at += WORDS) {
      this.draw();
      this.place(settings);
      const x = spot[0]!;
      const y = spot[1]!;
      const distance = direction ? 0 : Math.sqrt(x * x + y * y);
      if (distance > 0) {
        heading[1] = x / distance;
        heading[2] = y / distance;
      } else {
        heading[0] = direction ? direction.least + direction.extent * draws[2]! : 360 * draws[2]!;
        this.resolve();
      }
      // Born on the emitter's way, which spreads a trail evenly.
      const age = Math.max(0, this.firstAge - i * this.interval);
      const back = age > 0 ? age / lastStep : 0;
      const a = now.a + (before.a - now.a) * back;
      const b = now.b + (before.b - now.b) * back;
      const c = now.c + (before.c - now.c) * back;
      const d = now.d + (before.d - now.d) * back;
      const pace = speed.least + speed.extent * draws[3]!;
      floats[at + X] = a * x + c * y + now.x + (before.x - now.x) * back;
      floats[at + Y] = b * x + d * y + now.y + (before.y - now.y) * back;
      floats[at + VX] = (a * heading[1]! + c * heading[2]!) * pace;
      floats[at + VY] = (b * heading[1]! + d * heading[2]!) * pace;
      floats[at + BIRTH] = clock - age;
      floats[at + LIFE] = lifetime.least + lifetime.extent * draws[4]!;
      floats[at + SIZE] = (size ? size.least + size.extent * draws[5]! : -1) * Math.sqrt(Math.abs(a * d - b * c));
      floats[at + ANGLE] = turn + angle.least + angle.extent * draws[6]!;
      floats[at + SPIN] = spin.least + spin.extent * draws[7]!;
      floats[at + PICK] = draws[8]!;
      ints[at + TINT] = color[Math.floor(draws[9]! * color.length)]!;
    }
    swarm.admit(count);
  }

  /** The steps of `SeededRandom.next`, whose result would be boxed. */
  private draw(): void {
    const { draws } = this;
    const { state } = this.random;
    let a = state[0]!;
    let b = state[1]!;
    let c = state[2]!;
    let counter = state[3]!;
    for (let i = 0; i < DRAWS; i++) {
      const output = (a + b + counter) | 0;
      counter = (counter + 1) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + output) | 0;
      draws[i] = (output >>> 0) / 0x100000000;
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = counter;
  }

  /** The cosine and sine of `heading`, by series that are good for 32 bits. Those of `math` would box their results. */
  private resolve(): void {
    const { heading } = this;
    const quarters = Math.round(heading[0]! / 90);
    const r = (heading[0]! - 90 * quarters) * RADIANS_PER_DEGREE;
    const z = r * r;
    const sine = r + r * z * (-1 / 6 + z * (1 / 120 + z * (-1 / 5040 + z / 362880)));
    const cosine = 1 + z * (-1 / 2 + z * (1 / 24 + z * (-1 / 720 + z * (1 / 40320 - z / 3628800))));
    const sign = quarters & 2 ? -1 : 1;
    heading[1] = sign * (quarters & 1 ? -sine : cosine);
    heading[2] = sign * (quarters & 1 ? cosine : sine);
  }

  /** Sets `spot`, evenly over the area or along its edge. */
  private place({ area }: Settings): void {
    const { draws, spot, heading } = this;
    const { reachX, reachY } = area;
    if (area.round && reachX > 0) {
      const radius = area.edge ? reachX : reachX * Math.sqrt(draws[1]!);
      heading[0] = 360 * draws[0]!;
      this.resolve();
      spot[0] = radius * heading[1]!;
      spot[1] = radius * heading[2]!;
    } else if (area.edge) {
      const along = 2 * (reachX + reachY) * draws[0]!;
      const side = draws[1]! < 0.5 ? -1 : 1;
      spot[0] = along < 2 * reachX ? along - reachX : side * reachX;
      spot[1] = along < 2 * reachX ? side * reachY : along - 2 * reachX - reachY;
    } else {
      spot[0] = (2 * draws[0]! - 1) * reachX;
      spot[1] = (2 * draws[1]! - 1) * reachY;
    }
  }
}
