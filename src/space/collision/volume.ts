import { Affine } from "../affine.js";
import type { Vector3 } from "../vectors.js";
import type { Form } from "./form.js";
import { TOUCHING } from "./gap.js";
import { Vec } from "./vec.js";

/** Axes whose squared lengths differ by less than this share, and which are as nearly square, keep a sphere round. */
const EVEN = 1e-9;

/**
 * A form, placed in the world by any transform: a stretched sphere is an ellipsoid. A convex one is a core and all that
 * is within `radius` of it, which makes distances to spheres and capsules exact.
 */
export class Volume {
  form!: Form;
  /** From the form's own space to the world. */
  readonly matrix = new Affine();
  radius = 0;
  /** The least x, y and z, and then the greatest, with a hair to spare. A plane's are infinite. */
  readonly bounds = new Float64Array(6);
  /** The part of a sphere's or capsule's own radius that is in the core: all of it when stretched, else none. */
  private bulge = 0;
  private readonly way = new Vec();

  /** `world` leads from the item's space. Answers false, and must not be used, if that squashes it flat. */
  place(form: Form, world: Readonly<Affine>): boolean {
    const { matrix: m } = this;
    this.form = form;
    if (form.placement) m.copy(form.placement).into(world);
    else m.copy(world);
    this.radius = this.bulge = 0;
    if (form.kind === "sphere" || form.kind === "capsule") {
      const x = m.xx * m.xx + m.xy * m.xy + m.xz * m.xz;
      const y = m.yx * m.yx + m.yy * m.yy + m.yz * m.yz;
      const z = m.zx * m.zx + m.zy * m.zy + m.zz * m.zz;
      const skew =
        Math.abs(m.xx * m.yx + m.xy * m.yy + m.xz * m.yz) +
        Math.abs(m.xx * m.zx + m.xy * m.zy + m.xz * m.zz) +
        Math.abs(m.zx * m.yx + m.zy * m.yy + m.zz * m.yz);
      if (Math.abs(x - y) + Math.abs(x - z) + skew <= EVEN * x) this.radius = form.radius * Math.sqrt(x);
      else this.bulge = form.radius;
    }
    this.updateBounds();
    return m.handedness !== 0;
  }

  copy(other: Volume): this {
    this.form = other.form;
    this.radius = other.radius;
    this.bulge = other.bulge;
    this.bounds.set(other.bounds);
    this.matrix.copy(other.matrix);
    return this;
  }

  /** Whether the core is a point or a line. */
  get isRound(): boolean {
    return this.bulge === 0 && (this.form.kind === "sphere" || this.form.kind === "capsule");
  }

  shift(by: Readonly<Vector3>, times = 1): void {
    const { matrix, bounds } = this;
    matrix.x += by.x * times;
    matrix.y += by.y * times;
    matrix.z += by.z * times;
    for (let at = 0; at < 6; at += 3) {
      bounds[at]! += by.x * times;
      bounds[at + 1]! += by.y * times;
      bounds[at + 2]! += by.z * times;
    }
  }

  /** The point of the core that is furthest along `direction`, or against it for a `sign` of -1. Not for a plane. */
  support(out: Vec, direction: Readonly<Vector3>, sign: number): Vec {
    const { matrix: m } = this;
    const { x, y, z } = direction;
    out.x = sign * (m.xx * x + m.xy * y + m.xz * z);
    out.y = sign * (m.yx * x + m.yy * y + m.yz * z);
    out.z = sign * (m.zx * x + m.zy * y + m.zz * z);
    this.ownSupport(out);
    const { x: ownX, y: ownY, z: ownZ } = out;
    out.x = m.xx * ownX + m.yx * ownY + m.zx * ownZ + m.x;
    out.y = m.xy * ownX + m.yy * ownY + m.zy * ownZ + m.y;
    out.z = m.xz * ownX + m.yz * ownY + m.zz * ownZ + m.z;
    return out;
  }

  /** Turns a normal of the form's own space into the world's, of length 1. `out` may be `normal`. */
  normalInto(out: Vec, { x, y, z }: Readonly<Vector3>): Vec {
    const { xx, xy, xz, yx, yy, yz, zx, zy, zz, handedness } = this.matrix;
    out.x = x * (yy * zz - yz * zy) + y * (zy * xz - zz * xy) + z * (xy * yz - xz * yy);
    out.y = x * (yz * zx - yx * zz) + y * (zz * xx - zx * xz) + z * (xz * yx - xx * yz);
    out.z = x * (yx * zy - yy * zx) + y * (zx * xy - zy * xx) + z * (xx * yy - xy * yx);
    return out.scale(handedness < 0 ? -1 : 1).normalize();
  }

  /** Replaces a direction of the form's own space with the furthest point along it. A field counts as its box. */
  private ownSupport(way: Vec): void {
    const { kind, half, radius, polyhedron, grid } = this.form;
    const { x, y, z } = way;
    const end = y < 0 ? -half.y : half.y;
    if (polyhedron) {
      const { points } = polyhedron;
      for (let i = 0, most = -Infinity; i < points.length; i++) {
        const point = points[i]!;
        const reach = x * point.x + y * point.y + z * point.z;
        if (reach <= most) continue;
        most = reach;
        way.x = point.x;
        way.y = point.y;
        way.z = point.z;
      }
    } else if (grid) {
      way.set(x < 0 ? grid.left : -grid.left, y < 0 ? grid.bottom : grid.top, z < 0 ? grid.back : -grid.back);
    } else if (kind === "box") {
      way.x = x < 0 ? -half.x : half.x;
      way.y = end;
      way.z = z < 0 ? -half.z : half.z;
    } else {
      const rise = kind === "cylinder" ? 0 : y;
      const share = (kind === "cylinder" ? radius : this.bulge) / (Math.sqrt(x * x + rise * rise + z * z) || 1);
      way.x = x * share;
      way.y = rise * share + end;
      way.z = z * share;
    }
  }

  /** The commonest shape needs no search for its furthest points. */
  private boundBall(): void {
    const { bounds, matrix: m, radius } = this;
    bounds[0] = m.x - radius - TOUCHING;
    bounds[1] = m.y - radius - TOUCHING;
    bounds[2] = m.z - radius - TOUCHING;
    bounds[3] = m.x + radius + TOUCHING;
    bounds[4] = m.y + radius + TOUCHING;
    bounds[5] = m.z + radius + TOUCHING;
  }

  private updateBounds(): void {
    const { bounds, matrix: m, form, way } = this;
    if (form.kind === "plane") return void bounds.fill(-Infinity, 0, 3).fill(Infinity, 3);
    if (form.kind === "sphere" && this.bulge === 0) return this.boundBall();
    for (let axis = 0; axis < 3; axis++) {
      // How far each of the form's axes goes along this one of the world's.
      const x = axis === 0 ? m.xx : axis === 1 ? m.xy : m.xz;
      const y = axis === 0 ? m.yx : axis === 1 ? m.yy : m.yz;
      const z = axis === 0 ? m.zx : axis === 1 ? m.zy : m.zz;
      const centre = axis === 0 ? m.x : axis === 1 ? m.y : m.z;

      this.ownSupport(way.set(x, y, z));
      const ahead = way.x * x + way.y * y + way.z * z;
      const isLopsided = form.kind === "hull" || form.kind === "field";
      if (isLopsided) this.ownSupport(way.set(-x, -y, -z));
      bounds[axis] = centre + (isLopsided ? way.x * x + way.y * y + way.z * z : -ahead) - this.radius - TOUCHING;
      bounds[axis + 3] = centre + ahead + this.radius + TOUCHING;
    }
  }
}

export function sameAffine(a: Readonly<Affine>, b: Readonly<Affine>): boolean {
  if (a.x !== b.x || a.y !== b.y || a.z !== b.z || a.xx !== b.xx || a.xy !== b.xy || a.xz !== b.xz) return false;
  return a.yx === b.yx && a.yy === b.yy && a.yz === b.yz && a.zx === b.zx && a.zy === b.zy && a.zz === b.zz;
}

/** Whether two bounds come within `margin` of each other. */
export function boundsMeet(a: Float64Array, b: Float64Array, margin: number): boolean {
  for (let axis = 0; axis < 3; axis++)
    if (a[axis]! - margin > b[axis + 3]! || b[axis]! - margin > a[axis + 3]!) return false;
  return true;
}
