import { Form } from "./form.js";
import { Vec } from "./vec.js";
import { Volume } from "./volume.js";

/** Absorbs rounding, in cells and in the parts of a normal. */
const HAIR = 1e-7;
/** A normal that leans this much towards a side of the field comes out of that side. */
const OUTWARDS = 0.7;

/** Goes through the triangles of a height field that are near a box, each as the convex solid beneath it. */
export class Prisms {
  readonly prism = new Volume();
  /** The top three, and then those beneath them. In the field's space. */
  private readonly points = Array.from({ length: 6 }, () => new Vec());
  private readonly form = new Form("hull");
  private field!: Volume;
  private readonly least = new Vec();
  private readonly most = new Vec();
  private readonly spot = new Vec();
  private readonly up = new Vec();
  private firstColumn = 0;
  private lastColumn = 0;
  private lastRow = 0;
  private row = 0;
  /** Twice the column, and one more for the triangle on the far side of the diagonal. */
  private half = 0;

  constructor() {
    this.form.polyhedron = { points: this.points, faces: [] };
  }

  /** `box` is in the world. */
  begin(field: Volume, box: Float64Array): void {
    const { least, most, spot } = this;
    const { left, back, cellSize, rows, columns } = field.form.grid!;
    this.field = field;
    least.set(Infinity, Infinity, Infinity);
    most.set(-Infinity, -Infinity, -Infinity);
    for (let i = 0; i < 8; i++) {
      field.matrix.undo(spot, spot.set(box[i & 1 ? 3 : 0]!, box[i & 2 ? 4 : 1]!, box[i & 4 ? 5 : 2]!));
      least.set(Math.min(least.x, spot.x), Math.min(least.y, spot.y), Math.min(least.z, spot.z));
      most.set(Math.max(most.x, spot.x), Math.max(most.y, spot.y), Math.max(most.z, spot.z));
    }
    this.firstColumn = cellAt((least.x - left) / cellSize - HAIR, columns);
    this.lastColumn = cellAt((most.x - left) / cellSize + HAIR, columns);
    this.row = cellAt((least.z - back) / cellSize - HAIR, rows);
    this.lastRow = cellAt((most.z - back) / cellSize + HAIR, rows);
    this.half = 2 * this.firstColumn - 1;
  }

  /**
   * Puts `prism` at the next one, and answers whether there was one. Given a `shape`, it skips those whose plane that stays
   * more than `margin` above, all along `way`.
   */
  next(shape?: Volume, margin = 0, way?: Vec): boolean {
    const { points } = this;
    const grid = this.field.form.grid!;
    const { left, back, cellSize, bottom } = grid;
    for (;;) {
      if (++this.half > 2 * this.lastColumn + 1) {
        this.half = 2 * this.firstColumn;
        this.row++;
      }
      if (this.row > this.lastRow) return false;
      const far = this.half & 1;
      let top = -Infinity;
      // The right angle comes first, then the corner along z from it, then that along x.
      for (let i = 0; i < 3; i++) {
        const row = this.row + (i === 1 ? 1 - far : far);
        const column = (this.half >> 1) + (i === 2 ? 1 - far : far);
        const corner = points[i]!.set(left + column * cellSize, grid.at(row, column), back + row * cellSize);
        points[i + 3]!.set(corner.x, bottom, corner.z);
        top = Math.max(top, corner.y);
      }
      if (top < this.least.y - HAIR || (shape && this.staysAbove(shape, margin, way))) continue;
      return this.prism.place(this.form, this.field.matrix);
    }
  }

  private staysAbove(shape: Volume, margin: number, way: Vec | undefined): boolean {
    const { spot } = this;
    const up = this.normalInto(this.up);
    const level = spot.copy(this.points[0]!).carry(this.field.matrix).dot(up);
    const lowest = shape.support(spot, up, -1).dot(up) - shape.radius;
    return lowest + (way ? Math.min(0, way.dot(up)) : 0) - level > margin;
  }

  /** The triangle's, upwards, in the world. */
  normalInto(out: Vec): Vec {
    const { points } = this;
    out.cross(out.between(points[0]!, points[1]!), this.spot.between(points[0]!, points[2]!));
    return this.field.normalInto(out, out);
  }

  /** Whether a point of the world is over or under the triangle. */
  covers(point: Vec): boolean {
    const { points, spot } = this;
    const corner = points[0]!;
    this.field.matrix.undo(spot, point);
    const alongX = (spot.x - corner.x) / (points[2]!.x - corner.x);
    const alongZ = (spot.z - corner.z) / (points[1]!.z - corner.z);
    return alongX >= -HAIR && alongZ >= -HAIR && alongX + alongZ <= 1 + HAIR;
  }

  /** Where a normal that points into the prism enters it: by the top, by the field's rim or bottom, or from a neighbour. */
  sideOf(inwards: Vec): "top" | "outer" | "inner" {
    const { spot, row } = this;
    const { matrix: m, form } = this.field;
    const column = this.half >> 1;
    const up = -spot.set(m.yx, m.yy, m.yz).normalize().dot(inwards);
    if (Math.abs(up) > HAIR) return up > 0 ? "top" : "outer";
    const x = -spot.set(m.xx, m.xy, m.xz).normalize().dot(inwards);
    const z = -spot.set(m.zx, m.zy, m.zz).normalize().dot(inwards);
    const byX = (x < -OUTWARDS && column === 0) || (x > OUTWARDS && column === form.grid!.columns - 2);
    const byZ = (z < -OUTWARDS && row === 0) || (z > OUTWARDS && row === form.grid!.rows - 2);
    return byX || byZ ? "outer" : "inner";
  }
}

/** The cell that a place along a line of `count` heights is in, or the nearest. */
export function cellAt(place: number, count: number): number {
  return Math.min(count - 2, Math.max(0, Math.floor(place))) | 0;
}
