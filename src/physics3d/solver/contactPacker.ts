import { Vec } from "../../space/collision/vec.js";
import type { Manifold } from "../contacts/manifold.js";
import * as layout from "./contactSolver.js";
import { INVERSE_INERTIA as INERTIA_AT, INVERSE_MASS as MASS_AT, type Motions } from "./motions.js";

const { LEVER_A, LEVER_B, FRICTION, GRIP, GRIP_MASS, COUPLING, TOTAL, POINTS } = layout;
const { RESPONSE, MASS, IMPULSE, GAP, FIRST_GAP, RADIUS, POINT_SIZE, INDEX_SIZE } = layout;

function write(numbers: Float64Array, at: number, { x, y, z }: Vec): void {
  numbers[at] = x;
  numbers[at + 1] = y;
  numbers[at + 2] = z;
}

/** Lays manifolds out for the solver, and takes its results back. */
export class ContactPacker {
  readonly manifolds: Manifold[] = [];
  private readonly solver: layout.ContactSolver;
  private readonly motions: Motions;
  private readonly u = new Vec();
  private readonly v = new Vec();
  private readonly middle = new Vec();
  private readonly spot = new Vec();
  /** What a unit impulse along n, u and v, and about them, does to the speeds along and about them. Six by six. */
  private readonly give = new Float64Array(36);

  constructor(solver: layout.ContactSolver, motions: Motions) {
    this.solver = solver;
    this.motions = motions;
  }

  pack(): void {
    const { solver, manifolds } = this;
    solver.count = manifolds.length;
    if (solver.index.length < solver.count * INDEX_SIZE) solver.index = new Int32Array(2 * solver.count * INDEX_SIZE);
    const { index } = solver;
    let size = 0;
    for (let i = 0, at = 0; i < manifolds.length; i++, at += INDEX_SIZE) {
      const { contact, count } = manifolds[i]!;
      index[at] = contact.a.slot;
      index[at + 1] = contact.b.slot;
      index[at + 2] = size;
      index[at + 3] = size += POINTS + count * POINT_SIZE;
      contact.a.bound = contact.b.bound = true;
    }
    if (solver.numbers.length < size) solver.numbers = new Float64Array(2 * size);
    for (let i = 0; i < manifolds.length; i++) this.packOne(manifolds[i]!, index[i * INDEX_SIZE + 2]!);
  }

  unpack(): void {
    const { numbers: c, index } = this.solver;
    for (let i = 0; i < this.manifolds.length; i++) {
      const manifold = this.manifolds[i]!;
      const { points, count, grip } = manifold;
      const at = index[i * INDEX_SIZE + 2]!;
      let least = Infinity;
      for (let j = 0, p = at + POINTS; j < count; j++, p += POINT_SIZE) {
        points[j]!.impulse = c[p + IMPULSE]!;
        least = Math.min(least, c[p + GAP]!);
      }
      grip.x = c[at + 3]! * c[at + GRIP]! + c[at + 6]! * c[at + GRIP + 1]!;
      grip.y = c[at + 4]! * c[at + GRIP]! + c[at + 7]! * c[at + GRIP + 1]!;
      grip.z = c[at + 5]! * c[at + GRIP]! + c[at + 8]! * c[at + GRIP + 1]!;
      manifold.twist = c[at + GRIP + 2]!;
      manifold.totalImpulse = c[at + TOTAL]!;
      manifold.isClosing = manifold.gap - least > manifold.contact.slop / 10;
      manifold.gap = least;
    }
  }

  private packOne(manifold: Manifold, at: number): void {
    const { u, v, middle, spot, give: k } = this;
    const c = this.solver.numbers;
    const { normal: n, points, count, contact, ahead, grip } = manifold;
    const { a, b } = contact;
    // After Duff and others, "Building an orthonormal basis, revisited".
    const sign = n.z < 0 ? -1 : 1;
    const share = -1 / (sign + n.z);
    u.set(1 + sign * n.x * n.x * share, sign * n.x * n.y * share, -sign * n.x);
    v.set(n.x * n.y * share, sign + n.y * n.y * share, -n.y);
    write(c, at, n);
    write(c, at + 3, u);
    write(c, at + 6, v);

    // Friction acts at the middle of the points that touch.
    let weights = 0;
    middle.set(0, 0, 0);
    for (let i = 0; i < count; i++) {
      const clear = Math.max(0, points[i]!.gap - Math.max(0, manifold.gap)) / contact.slop;
      const weight = 1 / (1 + 4 * clear * clear);
      middle.add(points[i]!, weight);
      weights += weight;
    }
    middle.scale(1 / weights);
    write(c, at + LEVER_A, spot.between(a.body.position, b.body.position).add(ahead).add(middle));
    write(c, at + LEVER_B, spot.copy(middle).add(n, manifold.gap + n.dot(ahead)));
    for (let i = 0; i < 36; i++) k[i] = 0;
    this.addGive(a.slot, at, at + LEVER_A);
    this.addGive(b.slot, at, at + LEVER_B);

    for (let i = 0, p = at + POINTS; i < count; i++, p += POINT_SIZE) {
      const point = points[i]!;
      const aboutU = (c[p] = spot.between(middle, point).dot(v));
      const aboutV = (c[p + 1] = -spot.dot(u));
      const parting = (c[p + RESPONSE] = k[0]! + k[4]! * aboutU + k[5]! * aboutV);
      const tiltingU = (c[p + RESPONSE + 1] = k[4]! + k[28]! * aboutU + k[29]! * aboutV);
      const tiltingV = (c[p + RESPONSE + 2] = k[5]! + k[29]! * aboutU + k[35]! * aboutV);
      c[p + MASS] = 1 / (parting + tiltingU * aboutU + tiltingV * aboutV);
      c[p + IMPULSE] = point.impulse;
      c[p + GAP] = c[p + FIRST_GAP] = point.gap;
      c[p + RADIUS] = Math.sqrt(aboutU * aboutU + aboutV * aboutV);
    }
    const friction = (c[at + FRICTION] = Math.sqrt(a.friction * b.friction));
    const grips = friction > 0 ? 1 : 0;
    c[at + GRIP] = grips * grip.dot(u);
    c[at + GRIP + 1] = grips * grip.dot(v);
    c[at + GRIP + 2] = grips * manifold.twist;
    c[at + TOTAL] = 0;
    if (!grips) return;
    const inverse = 1 / (k[7]! * k[14]! - k[8]! * k[8]!);
    c[at + GRIP_MASS] = k[14]! * inverse;
    c[at + GRIP_MASS + 1] = -k[8]! * inverse;
    c[at + GRIP_MASS + 2] = k[7]! * inverse;
    c[at + GRIP_MASS + 3] = k[21]! > 0 ? 1 / k[21]! : 0;
    for (let row = 1; row <= 3; row++) {
      c[at + COUPLING + 3 * row - 3] = k[row]!;
      c[at + COUPLING + 3 * row - 2] = k[6 * row + 4]!;
      c[at + COUPLING + 3 * row - 1] = k[6 * row + 5]!;
    }
    c[at + COUPLING + 9] = k[9]!;
    c[at + COUPLING + 10] = k[15]!;
  }

  /** Adds one body's share to the upper half of `give`. */
  private addGive(slot: number, at: number, lever: number): void {
    const m = this.motions.numbers;
    const inverseMass = m[slot + MASS_AT]!;
    if (inverseMass === 0) return;
    const c = this.solver.numbers;
    const k = this.give;
    const i = slot + INERTIA_AT;
    // The inverse inertia in the manifold's axes.
    for (let row = 0, e = at; row < 3; row++, e += 3) {
      const x = m[i]! * c[e]! + m[i + 1]! * c[e + 1]! + m[i + 2]! * c[e + 2]!;
      const y = m[i + 1]! * c[e]! + m[i + 3]! * c[e + 1]! + m[i + 4]! * c[e + 2]!;
      const z = m[i + 2]! * c[e]! + m[i + 4]! * c[e + 1]! + m[i + 5]! * c[e + 2]!;
      // Entries below the diagonal are not otherwise used, and hold it for the moment.
      for (let column = 0, f = at; column < 3; column++, f += 3)
        k[18 + 6 * row + column] = x * c[f]! + y * c[f + 1]! + z * c[f + 2]!;
    }
    const nn = k[18]!, nu = k[19]!, nv = k[20]!, uu = k[25]!, uv = k[26]!, vv = k[32]!; // prettier-ignore
    const rn = c[at]! * c[lever]! + c[at + 1]! * c[lever + 1]! + c[at + 2]! * c[lever + 2]!;
    const ru = c[at + 3]! * c[lever]! + c[at + 4]! * c[lever + 1]! + c[at + 5]! * c[lever + 2]!;
    const rv = c[at + 6]! * c[lever]! + c[at + 7]! * c[lever + 1]! + c[at + 8]! * c[lever + 2]!;
    // The spin that a unit impulse along n, u and v gives, about each of them.
    const nN = nu * rv - nv * ru, nU = uu * rv - uv * ru, nV = uv * rv - vv * ru; // prettier-ignore
    const uN = nv * rn - nn * rv, uU = uv * rn - nu * rv, uV = vv * rn - nv * rv; // prettier-ignore
    const vN = nn * ru - nu * rn, vU = nu * ru - uu * rn, vV = nv * ru - uv * rn; // prettier-ignore
    k[0]! += inverseMass + nU * rv - nV * ru;
    k[1]! += nV * rn - nN * rv;
    k[2]! += nN * ru - nU * rn;
    k[3]! += nN;
    k[4]! += nU;
    k[5]! += nV;
    k[7]! += inverseMass + uV * rn - uN * rv;
    k[8]! += uN * ru - uU * rn;
    k[9]! += uN;
    k[10]! += uU;
    k[11]! += uV;
    k[14]! += inverseMass + vN * ru - vU * rn;
    k[15]! += vN;
    k[16]! += vU;
    k[17]! += vV;
    k[21]! += nn;
    k[22]! += nu;
    k[23]! += nv;
    k[28]! += uu;
    k[29]! += uv;
    k[35]! += vv;
  }
}
