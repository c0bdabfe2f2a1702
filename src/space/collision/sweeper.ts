import type { Vector3 } from "../vectors.js";
import { Gap, TOUCHING } from "./gap.js";
import { Gauge } from "./gauge.js";
import { Prisms } from "./prisms.js";
import type { Hit } from "./rays.js";
import { Stretch } from "./stretch.js";
import { Vec } from "./vec.js";
import type { Volume } from "./volume.js";

const MOST_ADVANCES = 40;
/** In metres: a cast stops this far short to take the normal, which is not to be had at the very touch. */
const ARRIVED = 1e-6;
/** A move that goes into a surface by less than this share of its length goes along it. */
const GRAZE = 1e-7;
/** A long cast over a field is tried in at most so many legs, so that it stops at the first hill. */
const MOST_LEGS = 4096;

/** Casts shapes. It holds scratch space: get a game's with `engine.service(Sweeper)`. */
export class Sweeper {
  private readonly gauge = new Gauge();
  private readonly prisms = new Prisms();
  private readonly gap = new Gap();
  private readonly way = new Stretch();
  private readonly start = new Vec();
  private readonly box = new Float64Array(6);
  private skin = -0;
  private limit = -0;

  /**
   * Whether `moving`, which is convex, comes within `skin` of `target` as it goes by the share `limit` of `direction`,
   * without turning. One that starts that near, or overlaps, hits at once if it is heading further in, and else not at
   * all. `out` is written only on a hit. Make volumes with `new Volume()`, and `place(form, affine)` them.
   */
  sweep(moving: Volume, direction: Readonly<Vector3>, target: Volume, out: Hit, skin = 0, limit = 1): boolean {
    this.way.direction.assign(direction);
    this.skin = skin;
    this.limit = limit;
    if (!this.nears(moving, target)) return false;
    return target.form.grid ? this.crossField(moving, target, out) : this.advance(moving, target, out);
  }

  /** Whether their bounds meet on the way. If so, `way` has the stretch on which they do. */
  private nears({ bounds: own }: Volume, { bounds }: Volume): boolean {
    const way = this.way.open();
    const margin = this.skin + ARRIVED;
    for (let axis = 0; axis < 3; axis++) {
      way.clipAxis(axis, bounds[axis]! - own[axis + 3]! - margin, bounds[axis + 3]! - own[axis]! + margin);
    }
    return Math.max(0, way.entry) <= Math.min(this.limit, way.exit);
  }

  private crossField(moving: Volume, field: Volume, out: Hit): boolean {
    const { prisms, box, way } = this;
    const { bounds } = moving;
    const { direction } = way;
    const first = Math.max(0, way.entry);
    const last = Math.min(this.limit, way.exit);
    const { rows, columns } = field.form.grid!;
    const cell = (field.bounds[3]! - field.bounds[0]! + field.bounds[5]! - field.bounds[2]!) / (rows + columns);
    const length = Math.max(cell, bounds[3]! - bounds[0]!, bounds[5]! - bounds[2]!) / direction.length;
    const leg = Math.max(length, (last - first) / MOST_LEGS);
    let found = false;
    for (let from = first, to = -1; to < last && from <= this.limit; from = to) {
      to = from + leg > from ? Math.min(last, from + leg) : last;
      for (let axis = 0; axis < 3; axis++) {
        const speed = axis === 0 ? direction.x : axis === 1 ? direction.y : direction.z;
        box[axis] = bounds[axis]! + Math.min(speed * from, speed * to) - this.skin - ARRIVED;
        box[axis + 3] = bounds[axis + 3]! + Math.max(speed * from, speed * to) + this.skin + ARRIVED;
      }
      for (prisms.begin(field, box); prisms.next(moving, this.skin + ARRIVED, direction);) {
        if (!this.nears(moving, prisms.prism) || !this.advance(moving, prisms.prism, out)) continue;
        this.limit = out.share;
        found = true;
      }
    }
    return found;
  }

  /** Conservative advancement: it can safely go as far as the plane that parts them, and then measures again. */
  private advance(moving: Volume, target: Volume, out: Hit): boolean {
    const { gauge, gap, prisms, start, skin } = this;
    const { matrix } = moving;
    const { direction } = this.way;
    const { length } = direction;
    let share = 0;
    let hits = false;
    start.copy(matrix);
    for (let round = 1; !hits; round++) {
      gap.limit = (this.limit - share) * length + skin + ARRIVED;
      if (!(target === prisms.prism ? gauge.toPrism(moving, prisms, gap) : gauge.measure(moving, target, gap))) break;
      const closing = gap.normal.dot(direction);
      const room = gap.distance - skin;
      if (closing <= GRAZE * length || share + (room - TOUCHING) / closing > this.limit) break;
      hits = room <= 2 * ARRIVED || round === MOST_ADVANCES;
      share = Math.min(this.limit, Math.max(0, share + (hits ? room : room - ARRIVED) / closing));
      matrix.x = start.x + direction.x * share;
      matrix.y = start.y + direction.y * share;
      matrix.z = start.z + direction.z * share;
    }
    matrix.x = start.x;
    matrix.y = start.y;
    matrix.z = start.z;
    if (!hits) return false;
    out.share = share;
    out.normal.copy(gap.normal).scale(-1);
    out.point.copy(gap.point);
    return true;
  }
}
