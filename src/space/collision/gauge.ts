import { BoxPair } from "./boxes.js";
import { Gap } from "./gap.js";
import { Polytope } from "./polytope.js";
import { Prisms } from "./prisms.js";
import { Simplex } from "./simplex.js";
import { Vec } from "./vec.js";
import { boundsMeet, type Volume } from "./volume.js";

const MOST_ROUNDS = 64;
/** In metres: how nearly a distance is found, and the distance below which its direction is noise. */
const PRECISION = 1e-11;
const NEAREST = 1e-9;
const UP = { x: 0, y: 1, z: 0 };

/** Measures between two volumes. It holds scratch space: get a game's with `engine.service(Gauge)`. */
export class Gauge {
  private readonly simplex = new Simplex();
  private readonly polytope = new Polytope();
  private readonly boxes = new BoxPair();
  private readonly prisms = new Prisms();
  private readonly part = new Gap();
  private readonly box = new Float64Array(6);
  private readonly way = new Vec();
  private readonly spot = new Vec();

  /** As `measure`, for a limit of about 0 and where the point is not needed. */
  overlap(a: Volume, b: Volume, out: Gap): boolean {
    return a.form.kind === "box" && b.form.kind === "box" ? this.boxes.measure(a, b, out) : this.measure(a, b, out);
  }

  /** Whether two volumes are within `out.limit`; if so, `out` says how they lie. Two grounds never are. */
  measure(a: Volume, b: Volume, out: Gap): boolean {
    if (a.form.isGround) {
      if (b.form.isGround || !this.measure(b, a, out)) return false;
      out.point.add(out.normal.scale(-1), out.distance);
      return true;
    }
    if (b.form.kind === "field") return this.toField(a, b, out);
    if (b.form.kind === "plane") this.toPlane(a, b, out);
    else if (!this.betweenCores(a, b, out)) return false;
    out.distance -= a.radius + b.radius;
    out.point.add(out.normal, a.radius + out.distance);
    return out.distance <= out.limit;
  }

  /** The same for one triangle of a field, whose sides against its neighbours are no way out. */
  toPrism(a: Volume, prisms: Prisms, out: Gap): boolean {
    const { way: up, spot } = this;
    if (!this.measure(a, prisms.prism, out)) return false;
    const side = out.distance < NEAREST ? prisms.sideOf(out.normal) : "outer";
    if (side === "outer") return true;
    const level = prisms.prism.support(spot, prisms.normalInto(up), 1).dot(up);
    const distance = a.support(spot, up, -1).add(up, -a.radius).dot(up) - level;
    const isOverIt = prisms.covers(spot.add(up, -distance));
    if (isOverIt || side === "inner") out.normal.copy(up).scale(-1);
    if (!isOverIt) return true;
    out.distance = Math.min(out.distance, distance);
    out.point.copy(spot);
    return true;
  }

  private toField(a: Volume, field: Volume, out: Gap): boolean {
    const { prisms, part, box } = this;
    let found = false;
    if (!boundsMeet(a.bounds, field.bounds, out.limit)) return false;
    for (let side = 0; side < 6; side++) box[side] = a.bounds[side]! + (side < 3 ? -out.limit : out.limit);
    for (prisms.begin(field, box); prisms.next(a, out.limit);) {
      part.limit = found ? Math.max(NEAREST, out.distance) : out.limit;
      if (!this.toPrism(a, prisms, part) || (found && part.distance >= out.distance)) continue;
      out.take(part);
      found = true;
    }
    return found;
  }

  /** This and `betweenCores` leave the first's nearest point in `out.point`. */
  private toPlane(a: Volume, plane: Volume, out: Gap): void {
    a.support(out.point, plane.normalInto(out.normal, UP).scale(-1), 1);
    out.distance = this.way.between(out.point, plane.matrix).dot(out.normal);
  }

  /** By Gilbert, Johnson and Keerthi's search. Answers false as soon as it is plain that they are too far apart. */
  private betweenCores(a: Volume, b: Volume, out: Gap): boolean {
    const { simplex, polytope, way } = this;
    const { corners, nearest } = simplex;
    const limit = out.limit + a.radius + b.radius;
    const { normal } = out;
    way.set(b.matrix.x - a.matrix.x, b.matrix.y - a.matrix.y, b.matrix.z - a.matrix.z);
    if (way.x === 0 && way.z === 0) way.y ||= 1;
    corners[0]!.furthest(a, b, way);
    simplex.count = 1;
    simplex.reduce();
    out.distance = Infinity;
    for (let round = 0; simplex.square > NEAREST * NEAREST; round++) {
      const distance = Math.sqrt(simplex.square);
      // Rounding has stopped the progress, so the answer before this one stands.
      if (distance >= out.distance || round === MOST_ROUNDS) return true;
      out.distance = distance;
      normal.set(-nearest.x / distance, -nearest.y / distance, -nearest.z / distance);
      simplex.firstInto(out.point);
      const { x, y, z } = corners[simplex.count++]!.furthest(a, b, normal);
      const atLeast = -(x * normal.x + y * normal.y + z * normal.z);
      if (atLeast > limit) return false;
      if (distance - atLeast <= PRECISION) return true;
      simplex.reduce();
    }
    polytope.expand(a, b, simplex);
    out.distance = -polytope.depth;
    normal.copy(polytope.normal);
    out.point.copy(polytope.first);
    return true;
  }
}
