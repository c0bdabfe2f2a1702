import { Vec } from "../../space/collision/vec.js";
import type { Volume } from "../../space/collision/volume.js";
import type { Face } from "../../space/collision/polyhedron.js";

const RIM_POINTS = 8;
const TOP_OF_PRISM = [0, 1, 2];
/** In metres: a cylinder's end that is tilted by less than this keeps the points that it has when level. */
const LEVEL = 1e-4;

/** The face, line or point of a shape's core that looks most nearly in some direction, in the world. */
export class Feature {
  points: Vec[] = [];
  count = 0;
  /** Of a face: outwards. */
  readonly normal = new Vec();
  /** Its dot product with the direction; 0 for a line or a point. */
  alignment = -0;
  private spare: Vec[] = [];
  private readonly way = new Vec();
  private readonly own = new Vec();

  find(volume: Volume, direction: Vec, sign: number): this {
    const { way, own } = this;
    const { matrix: m, form } = volume;
    const { x, y, z } = way.copy(direction).scale(sign);
    own.set(m.xx * x + m.xy * y + m.xz * z, m.yx * x + m.yy * y + m.yz * z, m.zx * x + m.zy * y + m.zz * z);
    this.count = this.alignment = 0;
    if (form.kind === "box") this.ofBox(volume);
    else if (form.kind === "cylinder") this.ofCylinder(volume);
    else if (form.kind === "capsule") this.ofCapsule(volume);
    else if (form.kind === "hull") this.ofHull(volume);
    if (this.count === 0) volume.support(this.next(), way, 1);
    else for (let i = 0; i < this.count; i++) this.points[i]!.carry(m);
    if (this.count > 2) this.alignment = volume.normalInto(this.normal, this.normal).dot(way);
    return this;
  }

  /** Keeps the part on which `side` · point is at least `level`. */
  clip(side: Vec, level: number): void {
    const { points: old, count } = this;
    if (count === 0) return;
    this.points = this.spare;
    this.spare = old;
    this.count = 0;
    let from = old[count - 1]!;
    let before = side.dot(from) - level;
    for (let i = 0; i < count; i++) {
      const to = old[i]!;
      const after = side.dot(to) - level;
      // A line has one edge, not two.
      if (before < 0 !== after < 0 && (count > 2 || i === 1)) {
        this.next()
          .between(from, to)
          .scale(before / (before - after))
          .add(from);
      }
      if (after >= 0) this.next().copy(to);
      from = to;
      before = after;
    }
  }

  private next(): Vec {
    return (this.points[this.count++] ??= new Vec());
  }

  private ofBox({ form: { half }, matrix: m }: Volume): void {
    const { x, y, z } = this.own;
    const alongX = (x * x) / (m.xx * m.xx + m.xy * m.xy + m.xz * m.xz);
    const alongY = (y * y) / (m.yx * m.yx + m.yy * m.yy + m.yz * m.yz);
    const alongZ = (z * z) / (m.zx * m.zx + m.zy * m.zy + m.zz * m.zz);
    const axis = alongX >= alongY && alongX >= alongZ ? 0 : alongY >= alongZ ? 1 : 2;
    const sign = (axis === 0 ? x : axis === 1 ? y : z) < 0 ? -1 : 1;
    this.normal.set(axis === 0 ? sign : 0, axis === 1 ? sign : 0, axis === 2 ? sign : 0);
    for (let i = 0; i < 4; i++) {
      const one = i < 2 ? 1 : -1;
      const other = i === 0 || i === 3 ? 1 : -1;
      if (axis === 0) this.next().set(sign * half.x, one * half.y, other * half.z);
      else if (axis === 1) this.next().set(one * half.x, sign * half.y, other * half.z);
      else this.next().set(one * half.x, other * half.y, sign * half.z);
    }
  }

  /** cannon's is a prism of a few sides, which thumps along and comes to rest on a gentle slope. */
  private ofCylinder({ form: { half, radius }, matrix: m }: Volume): void {
    const { x, y, z } = this.own;
    const aside = Math.sqrt(x * x + z * z);
    const isLevel = aside * radius < LEVEL;
    let outX = isLevel ? radius : (radius * x) / aside;
    let outZ = isLevel ? 0 : (radius * z) / aside;
    if (2 * y * y < m.yx * m.yx + m.yy * m.yy + m.yz * m.yz) {
      this.next().set(outX, half.y, outZ);
      this.next().set(outX, -half.y, outZ);
      return;
    }
    this.normal.set(0, y < 0 ? -1 : 1, 0);
    for (let i = 0; i < RIM_POINTS; i++) {
      const { x: lastX } = this.next().set(outX, this.normal.y * half.y, outZ);
      outX = (lastX - outZ) * Math.SQRT1_2;
      outZ = (lastX + outZ) * Math.SQRT1_2;
    }
  }

  private ofCapsule({ form: { half, radius }, isRound }: Volume): void {
    const bulge = this.own.normalize().scale(isRound ? 0 : radius);
    this.next().copy(bulge).y += half.y;
    this.next().copy(bulge).y -= half.y;
  }

  private ofHull(volume: Volume): void {
    const { own, way, normal } = this;
    const { points, faces } = volume.form.polyhedron!;
    let tip = 0;
    for (let i = 1; i < points.length; i++) if (own.dot(points[i]!) > own.dot(points[tip]!)) tip = i;
    let best: Face | undefined;
    for (let i = 0, most = -Infinity; i < faces.length; i++) {
      const face = faces[i]!;
      const alignment = face.corners.includes(tip) ? volume.normalInto(normal, face.normal).dot(way) : -Infinity;
      if (alignment <= most) continue;
      most = alignment;
      best = face;
    }
    // The solid beneath a height field's triangle lists no faces.
    if (best) normal.copy(best.normal);
    else normal.cross(normal.between(points[0]!, points[1]!), own.between(points[0]!, points[2]!));
    const corners = best?.corners ?? TOP_OF_PRISM;
    for (let i = 0; i < corners.length; i++) this.next().copy(points[corners[i]!]!);
  }
}
