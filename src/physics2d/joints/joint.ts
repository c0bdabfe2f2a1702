import type { Vector } from "../../core/geometry.js";
import { setSines } from "../../core/math/trigonometry.js";
import type { Substep } from "../substep.js";
import type { Solid } from "../solid.js";
import { Row } from "./row.js";

/** Where a joint holds on to one solid. */
export class Grip {
  /** From the item's position, before rotation. */
  private localX = 0;
  private localY = 0;
  /** From the centre of mass, and in the world, as far as the step has got. */
  leverX = 0;
  leverY = 0;
  x = 0;
  y = 0;
  angle = 0;
  cos = 1;
  sin = 0;

  take(solid: Solid, point: Vector): void {
    this.localX = solid.cos * (point.x - solid.x) + solid.sin * (point.y - solid.y) + solid.centreX;
    this.localY = solid.cos * (point.y - solid.y) - solid.sin * (point.x - solid.x) + solid.centreY;
    this.follow(solid, false);
  }

  follow(solid: Solid, inStep: boolean): void {
    const share = inStep ? 1 : 0;
    const x = this.localX - solid.centreX;
    const y = this.localY - solid.centreY;
    this.angle = solid.angle + share * solid.dAngle;
    setSines(this);
    this.leverX = this.cos * x - this.sin * y;
    this.leverY = this.sin * x + this.cos * y;
    this.x = solid.x + share * solid.dx + this.leverX;
    this.y = solid.y + share * solid.dy + this.leverY;
  }
}

/** Two solids and the rows between them, as the solver sees them. */
export abstract class Joint {
  readonly a: Solid;
  readonly b: Solid;
  readonly gripA = new Grip();
  readonly gripB = new Grip();
  /** Whether the two solids still collide. */
  collides = false;
  /** What it has given b in this step: momentum, and angular momentum about the anchor. */
  readonly given = { x: 0, y: 0, turn: 0 };
  /** Locks first. */
  protected readonly rows: Row[] = [];

  constructor(a: Solid, b: Solid) {
    this.a = a;
    this.b = b;
  }

  /** Sets each row for where the grips are. */
  protected abstract measure(): void;

  get isAtWork(): boolean {
    const { a, b } = this;
    return (a.free || b.free) && a.admitted && b.admitted && !a.island && !b.island;
  }

  parts(one: Solid, other: Solid): boolean {
    return !this.collides && (this.a === one ? this.b === other : this.a === other && this.b === one);
  }

  begin(): void {
    const { given } = this;
    given.x = given.y = given.turn = 0;
    this.a.bound = this.b.bound = true;
    this.aim();
  }

  aim(): void {
    const { a, b, rows } = this;
    this.gripA.follow(a, true);
    this.gripB.follow(b, true);
    this.measure();
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i]!;
      row.weigh(a, b);
      const whole = row.give;
      for (let j = 0; j < i && rows[j]!.kind === "lock"; j++) row.spare(rows[j]!, a, b);
      row.weigh(a, b);
      // What the locks leave of it may be no more than rounding.
      if (!row.used || !(row.give > 1e-12 * whole)) row.give = row.impulse = 0;
    }
  }

  warm(): void {
    for (let i = 0; i < this.rows.length; i++) this.rows[i]!.warm(this.a, this.b);
  }

  solve(substep: Substep): void {
    for (let i = 0; i < this.rows.length; i++) this.rows[i]!.solve(this.a, this.b, substep);
  }

  tally(): void {
    const { given, rows, gripB } = this;
    for (let i = 0; i < rows.length; i++) {
      const { x, y, armB, impulse } = rows[i]!;
      given.x += x * impulse;
      given.y += y * impulse;
      given.turn += (armB - gripB.leverX * y + gripB.leverY * x) * impulse;
    }
  }

  protected add(kind: Row["kind"]): Row {
    const row = new Row(kind);
    this.rows.push(row);
    return row;
  }

  /** Makes `row` measure from a's grip to b's along `row.x`, `row.y`. An axis that `slides` is fixed in a. */
  protected measureAlong(row: Row, slides: boolean): void {
    const { gripA, gripB } = this;
    const { x, y } = row;
    const apartX = gripB.x - gripA.x;
    const apartY = gripB.y - gripA.y;
    row.armA = (gripA.leverX + (slides ? apartX : 0)) * y - (gripA.leverY + (slides ? apartY : 0)) * x;
    row.armB = gripB.leverX * y - gripB.leverY * x;
    row.error = apartX * x + apartY * y;
  }

  /** Makes two rows measure from a's grip to b's. */
  protected measurePoint(across: Row, down: Row): void {
    across.x = down.y = 1;
    across.y = down.x = 0;
    this.measureAlong(across, false);
    this.measureAlong(down, false);
  }
}
