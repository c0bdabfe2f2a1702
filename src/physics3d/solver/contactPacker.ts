import { withRoom } from "../../core/withRoom.js";
import { MANIFOLD_LAYOUT, type Manifold } from "../contacts/manifold.js";
import * as layout from "./contactSolver.js";
import { INVERSE_INERTIA as INERTIA_AT, INVERSE_MASS as MASS_AT, type Motions } from "./motions.js";

const { LEVER_A, LEVER_B, FRICTION, GRIP, GRIP_MASS, COUPLING, TOTAL, POINTS } = layout;
const { RESPONSE, MASS, IMPULSE, GAP, FIRST_GAP, RADIUS, POINT_SIZE, INDEX_SIZE } = layout;

const { APART, EARLY, SLOP, GAP: LEAST_GAP, TOTAL: OWN_TOTAL, GRIP: OWN_GRIP } = MANIFOLD_LAYOUT;
const { FRICTION: OWN_FRICTION, POINTS: OWN_POINTS, POINT_SIZE: OWN_POINT_SIZE } = MANIFOLD_LAYOUT;

/** Lays manifolds out for the solver, and takes its results back. */
export class ContactPacker {
  readonly manifolds: Manifold[] = [];
  private readonly solver: layout.ContactSolver;
  private readonly motions: Motions;
  /** What a unit impulse along n, u and v, and about them, does to the speeds along and about them. Six by six. */
  private readonly give = new Float64Array(36);

  constructor(solver: layout.ContactSolver, motions: Motions) {
    this.solver = solver;
    this.motions = motions;
  }

  pack(): void {
    const { solver, manifolds } = this;
    solver.count = manifolds.length;
    solver.index = withRoom(solver.index, solver.count * INDEX_SIZE);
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
    solver.numbers = withRoom(solver.numbers, size);
    for (let i = 0; i < manifolds.length; i++) this.packOne(manifolds[i]!, i * INDEX_SIZE);
  }

  unpack(): void {
    const { numbers: c, index } = this.solver;
    for (let i = 0; i < this.manifolds.length; i++) {
      const manifold = this.manifolds[i]!;
      const { numbers: own, count } = manifold;
      const at = index[i * INDEX_SIZE + 2]!;
      let least = Infinity;
      for (let j = 0, p = at + POINTS; j < count; j++, p += POINT_SIZE) {
        own[OWN_POINTS + OWN_POINT_SIZE * j + 4] = c[p + IMPULSE]!;
        least = Math.min(least, c[p + GAP]!);
      }
      for (let k = 0; k < 3; k++)
        own[OWN_GRIP + k] = c[at + 3 + k]! * c[at + GRIP]! + c[at + 6 + k]! * c[at + GRIP + 1]!;
      own[OWN_GRIP + 3] = c[at + GRIP + 2]!;
      manifold.isLoaded = (own[OWN_TOTAL] = c[at + TOTAL]!) > 0;
      manifold.isClosing = own[LEAST_GAP]! - least > own[SLOP]! / 10;
      own[LEAST_GAP] = least;
    }
  }

  private packOne({ numbers: own, count }: Manifold, entry: number): void {
    const { give: k } = this;
    const { numbers: c, index } = this.solver;
    const at = index[entry + 2]!;
    const nx = (c[at] = own[0]!);
    const ny = (c[at + 1] = own[1]!);
    const nz = (c[at + 2] = own[2]!);
    // After Duff and others, "Building an orthonormal basis, revisited".
    const sign = nz < 0 ? -1 : 1;
    const share = -1 / (sign + nz);
    const ux = (c[at + 3] = 1 + sign * nx * nx * share);
    const uy = (c[at + 4] = sign * nx * ny * share);
    const uz = (c[at + 5] = -sign * nx);
    const vx = (c[at + 6] = nx * ny * share);
    const vy = (c[at + 7] = sign + ny * ny * share);
    const vz = (c[at + 8] = -ny);

    // Friction acts at the middle of the points that touch.
    let weights = 0, x = 0, y = 0, z = 0; // prettier-ignore
    for (let i = 0, q = OWN_POINTS; i < count; i++, q += OWN_POINT_SIZE) {
      const clear = Math.max(0, own[q + 3]! - Math.max(0, own[LEAST_GAP]!)) / own[SLOP]!;
      const weight = 1 / (1 + 4 * clear * clear);
      x += weight * own[q]!;
      y += weight * own[q + 1]!;
      z += weight * own[q + 2]!;
      weights += weight;
    }
    const gap = own[LEAST_GAP]! - own[EARLY]!;
    c[at + LEVER_A] = own[APART]! + (x /= weights);
    c[at + LEVER_A + 1] = own[APART + 1]! + (y /= weights);
    c[at + LEVER_A + 2] = own[APART + 2]! + (z /= weights);
    c[at + LEVER_B] = x + nx * gap;
    c[at + LEVER_B + 1] = y + ny * gap;
    c[at + LEVER_B + 2] = z + nz * gap;
    for (let i = 0; i < 36; i++) k[i] = 0;
    this.addGive(index[entry]!, at, at + LEVER_A);
    this.addGive(index[entry + 1]!, at, at + LEVER_B);

    for (let i = 0, p = at + POINTS, q = OWN_POINTS; i < count; i++, p += POINT_SIZE, q += OWN_POINT_SIZE) {
      const aboutU = (c[p] = (own[q]! - x) * vx + (own[q + 1]! - y) * vy + (own[q + 2]! - z) * vz);
      const aboutV = (c[p + 1] = (x - own[q]!) * ux + (y - own[q + 1]!) * uy + (z - own[q + 2]!) * uz);
      const parting = (c[p + RESPONSE] = k[0]! + k[4]! * aboutU + k[5]! * aboutV);
      const tiltingU = (c[p + RESPONSE + 1] = k[4]! + k[28]! * aboutU + k[29]! * aboutV);
      const tiltingV = (c[p + RESPONSE + 2] = k[5]! + k[29]! * aboutU + k[35]! * aboutV);
      c[p + MASS] = 1 / (parting + tiltingU * aboutU + tiltingV * aboutV);
      c[p + IMPULSE] = own[q + 4]!;
      c[p + GAP] = c[p + FIRST_GAP] = own[q + 3]!;
      c[p + RADIUS] = Math.sqrt(aboutU * aboutU + aboutV * aboutV);
    }
    const friction = (c[at + FRICTION] = own[OWN_FRICTION]!);
    const grips = friction > 0 ? 1 : 0;
    c[at + GRIP] = grips * (own[OWN_GRIP]! * ux + own[OWN_GRIP + 1]! * uy + own[OWN_GRIP + 2]! * uz);
    c[at + GRIP + 1] = grips * (own[OWN_GRIP]! * vx + own[OWN_GRIP + 1]! * vy + own[OWN_GRIP + 2]! * vz);
    c[at + GRIP + 2] = grips * own[OWN_GRIP + 3]!;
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
