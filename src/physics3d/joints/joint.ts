import { radians } from "../../core/math/index.js";
import { Vec } from "../../space/collision/vec.js";
import type { Solid } from "../solid.js";
import { MOST_SPEED, MOST_SPIN } from "../solver/motions.js";
import type { Substep } from "../solver/substep.js";
import { Angles } from "./angles.js";
import type { Grip } from "./grip.js";
import type { JointLink } from "./jointLink.js";
import { Row } from "./row.js";
import type { AxisRange } from "./types.js";

/** In metres per second²: what a motor without a `maxForce` can give its two bodies. */
const MOTOR_ACCELERATION = 2000;

function massOf({ solid }: Grip): number {
  return solid.free ? solid.body.mass : 0;
}

function leverOf({ solid, lever }: Grip): number {
  return solid.free ? Math.max(solid.reach, solid.thickness, lever.length) || 1 : 0;
}

/** Two solids and the six rows between them. cannon has no such joint, and bounds impulses where it says forces. */
export class Joint {
  readonly link: JointLink;
  readonly a: Solid;
  readonly b: Solid;
  readonly gripA: Grip;
  readonly gripB: Grip;
  /** Along x, y and z, and then about them. */
  readonly rows = Array.from({ length: 6 }, () => new Row());
  readonly angles = new Angles();
  /** Whose axes the linear rows go along. */
  guide: Grip;
  /** What it has given b in this step: momentum, and angular momentum about its frame. */
  readonly given = new Vec();
  readonly givenTurn = new Vec();
  private collides = false;
  private ranges: readonly AxisRange[] = [];
  /** Those that are not idle, locks first. */
  private working: Row[] = [];
  private locks = 0;
  private turnsFreely = false;
  private isPinned = false;
  private motions: Float64Array | undefined = undefined;
  private readonly apart = new Vec();
  private readonly lever = new Vec();

  constructor(link: JointLink, gripA: Grip, gripB: Grip) {
    this.link = link;
    this.guide = this.gripA = gripA;
    this.gripB = gripB;
    this.a = gripA.solid;
    this.b = gripB.solid;
  }

  get isAtWork(): boolean {
    const { a, b } = this;
    return (a.free || b.free) && a.admitted && b.admitted && !a.island && !b.island;
  }

  parts(one: Solid, other: Solid): boolean {
    return !this.collides && (this.a === one ? this.b === other : this.a === other && this.b === one);
  }

  configure(ranges: readonly AxisRange[], linearFrame: "a" | "b" | undefined, collides: boolean): void {
    const { rows } = this;
    rows.forEach((row, i) => row.configure(ranges[i]!, i < 3 ? 1 : radians(1), i < 3 ? MOST_SPEED : MOST_SPIN));
    this.angles.configure(rows.slice(3));
    this.ranges = ranges;
    this.guide = linearFrame === "b" ? this.gripB : this.gripA;
    this.collides = collides;
    this.working = rows.filter(({ isLock }) => isLock);
    this.locks = this.working.length;
    this.working.push(...rows.filter(({ isLock, isIdle }) => !isLock && !isIdle));
    this.turnsFreely = rows.slice(3).every(({ isIdle }) => isIdle);
    this.isPinned = rows.slice(0, 3).every(({ isLock, min }) => isLock && min === 0);
  }

  /** Brings the frames and the rows' values up to date between steps. */
  read(): void {
    this.motions = undefined;
    this.measure();
  }

  begin(motions: Float64Array, substep: Substep): void {
    const { rows, a, b, gripA, gripB } = this;
    this.motions = motions;
    this.given.set(0, 0, 0);
    this.givenTurn.set(0, 0, 0);
    a.bound = b.bound = true;
    for (let i = 0; i < 6; i++) rows[i]!.begin(motions, a.slot, b.slot, substep);
    this.aim();
    for (let i = 0; i < 6; i++) {
      const row = rows[i]!;
      const { motor } = this.ranges[i]!;
      if (motor && motor.maxForce === undefined && row.min < row.max) {
        const lever = i < 3 ? 1 : Math.max(leverOf(gripA), leverOf(gripB));
        row.motorForce = MOTOR_ACCELERATION * (massOf(gripA) + massOf(gripB)) * lever;
      }
      if (row.isDriven) a.rest = b.rest = 0;
    }
  }

  aim(): void {
    const { working, locks } = this;
    this.measure();
    for (let i = 0; i < working.length; i++) working[i]!.weigh(working, Math.min(i, locks));
  }

  bounce(substep: Substep): void {
    const { working } = this;
    for (let i = this.locks; i < working.length; i++) this.count(working[i]!, working[i]!.bounce(substep));
  }

  warm(): void {
    const { working } = this;
    for (let i = 0; i < working.length; i++) working[i]!.warm();
  }

  solve(substep: Substep): void {
    const { working } = this;
    for (let i = 0; i < working.length; i++) {
      working[i]!.solve(substep);
      if (substep.mends) working[i]!.mend(substep);
    }
  }

  tally(): void {
    const { working } = this;
    for (let i = 0; i < working.length; i++) this.count(working[i]!, working[i]!.impulse);
  }

  private count({ rate }: Row, impulse: number): void {
    const { lever, apart } = this;
    this.given.add(apart.set(rate[6]!, rate[7]!, rate[8]!), impulse);
    this.givenTurn
      .add(lever.cross(this.gripB.lever, apart), -impulse)
      .add(apart.set(rate[9]!, rate[10]!, rate[11]!), impulse);
  }

  private measure(): void {
    const { gripA, gripB, guide, rows, angles, apart, lever, motions } = this;
    gripA.follow(motions);
    gripB.follow(motions);
    apart.between(gripA.place, gripB.place);
    // An axis that slides is fixed in one body, which therefore bears the force where the other's frame is.
    const slides = this.isPinned ? 0 : 1;
    for (let i = 0; i < 3; i++) {
      const row = rows[i]!;
      const axis = guide.axes[i]!;
      row.value = apart.dot(axis);
      row.aim(0, axis, -1);
      row.aim(3, lever.cross(lever.copy(gripA.lever).add(apart, guide === gripA ? slides : 0), axis), -1);
      row.aim(6, axis, 1);
      row.aim(9, lever.cross(lever.copy(gripB.lever).add(apart, guide === gripB ? -slides : 0), axis), 1);
    }
    if (this.turnsFreely && motions) return;
    angles.measure(gripA, gripB, !!motions);
    lever.set(0, 0, 0);
    for (let i = 0; i < 3; i++) {
      const row = rows[3 + i]!;
      row.value = angles.values[i]!;
      row.aim(0, lever, 1);
      row.aim(3, angles.rates[i]!, -1);
      row.aim(6, lever, 1);
      row.aim(9, angles.rates[i]!, 1);
    }
  }
}
