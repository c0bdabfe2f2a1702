import type { Vec } from "../../space/collision/vec.js";
import { PIECE_LAYOUT } from "../piece.js";
import type { Patch } from "./patch.js";

const { AXES, HALVES } = PIECE_LAYOUT;
/** Edges whose angle has a squared sine below this are parallel, and give no axis. */
const PARALLEL = 1e-6;
/** An axis with a cosine to a face's above this is as good as that face's. */
const FLUSH = 0.9998;

/** The separating axis test of two boxes. Of the six axes, the first three are a's and the rest b's. */
export class BoxPatches {
  private readonly axes = new Float64Array(18);
  private readonly halves = new Float64Array(6);
  /** Between each axis of a, by row, and each of b. */
  private readonly cosines = new Float64Array(9);
  private readonly sizes = new Float64Array(9);
  /** From a's centre to b's, along each axis. */
  private readonly offsets = new Float64Array(6);
  private readonly centres = new Float64Array(6);
  /** A polygon over a face: across it, along it, and the height above it, by turns. */
  private polygon = new Float64Array(30);
  private spare = new Float64Array(30);
  private corners = 0;
  private edge = -0;

  /** Takes two pieces' numbers, with b moved by `ahead`. */
  between(a: Float64Array, b: Float64Array, ahead: Vec, patch: Patch): boolean {
    const { axes: e, halves: h, cosines: c, sizes: s, offsets: t, centres } = this;
    const { limit, slop } = patch;
    const x = b[0]! + ahead.x - a[0]!;
    const y = b[1]! + ahead.y - a[1]!;
    const z = b[2]! + ahead.z - a[2]!;
    for (let k = 0; k < 9; k++) {
      e[k] = a[AXES + k]!;
      e[9 + k] = b[AXES + k]!;
    }
    for (let k = 0; k < 3; k++) {
      h[k] = a[HALVES + k]!;
      h[3 + k] = b[HALVES + k]!;
    }
    let face = 0;
    let gap = -Infinity;
    for (let i = 0, row = 0; i < 3; i++, row += 3) {
      for (let j = 0, column = 9; j < 3; j++, column += 3) {
        s[row + j] = Math.abs(
          (c[row + j] = e[row]! * e[column]! + e[row + 1]! * e[column + 1]! + e[row + 2]! * e[column + 2]!),
        );
      }
      t[i] = x * e[row]! + y * e[row + 1]! + z * e[row + 2]!;
      const own = Math.abs(t[i]!) - h[i]! - h[3]! * s[row]! - h[4]! * s[row + 1]! - h[5]! * s[row + 2]!;
      if (own > limit) return false;
      if (own <= gap) continue;
      gap = own;
      face = i;
    }
    for (let j = 0; j < 3; j++) {
      t[3 + j] = t[0]! * c[j]! + t[1]! * c[3 + j]! + t[2]! * c[6 + j]!;
      const own = Math.abs(t[3 + j]!) - h[3 + j]! - h[0]! * s[j]! - h[1]! * s[3 + j]! - h[2]! * s[6 + j]!;
      if (own > limit) return false;
      // By a margin, so that the choice does not flicker.
      if (own <= gap + (face < 3 ? slop / 50 : 0)) continue;
      gap = own;
      face = 3 + j;
    }
    let edges = -1;
    let edgeGap = gap + slop / 10;
    for (let i = 0; i < 3; i++) {
      const i1 = i === 2 ? 0 : i + 1;
      const i2 = 3 - i - i1;
      for (let j = 0; j < 3; j++) {
        const squared = 1 - s[3 * i + j]! * s[3 * i + j]!;
        if (squared < PARALLEL) continue;
        const j1 = j === 2 ? 0 : j + 1;
        const j2 = 3 - j - j1;
        const apart = Math.abs(t[i2]! * c[3 * i1 + j]! - t[i1]! * c[3 * i2 + j]!);
        const reach =
          h[i1]! * s[3 * i2 + j]! + h[i2]! * s[3 * i1 + j]! + h[3 + j1]! * s[3 * i + j2]! + h[3 + j2]! * s[3 * i + j1]!;
        const own = (apart - reach) / Math.sqrt(squared);
        if (own > limit) return false;
        if (own <= edgeGap) continue;
        edgeGap = own;
        edges = 3 * i + j;
      }
    }
    centres[3] = (centres[0] = a[0]!) + x;
    centres[4] = (centres[1] = a[1]!) + y;
    centres[5] = (centres[2] = a[2]!) + z;
    patch.gap = edges < 0 ? gap : edgeGap;
    if (edges >= 0 && this.onEdges((edges / 3) | 0, 3 + (edges % 3), face, patch)) return true;
    this.onFace(face, patch);
    return patch.count > 0 || gap > 0;
  }

  private cosine(one: number, other: number): number {
    return one < other ? this.cosines[3 * one + other - 3]! : this.cosines[3 * other + one - 3]!;
  }

  /** Answers false if the two edges' normal is all but that of `face`. */
  private onEdges(i: number, j: number, face: number, patch: Patch): boolean {
    const { axes: e, halves, centres, offsets } = this;
    const { normal } = patch;
    const cosine = this.cosine(i, j);
    const x = e[3 * i + 1]! * e[3 * j + 2]! - e[3 * i + 2]! * e[3 * j + 1]!;
    const y = e[3 * i + 2]! * e[3 * j]! - e[3 * i]! * e[3 * j + 2]!;
    const z = e[3 * i]! * e[3 * j + 1]! - e[3 * i + 1]! * e[3 * j]!;
    const towards = x * (centres[3]! - centres[0]!) + y * (centres[4]! - centres[1]!) + z * (centres[5]! - centres[2]!);
    const scale = (towards < 0 ? -1 : 1) / Math.sqrt(x * x + y * y + z * z);
    if (Math.abs(scale * (x * e[3 * face]! + y * e[3 * face + 1]! + z * e[3 * face + 2]!)) > FLUSH) return false;
    normal.set(x * scale, y * scale, z * scale);
    // From the middle of a's edge to that of b's, along each.
    let alongA = offsets[i]!;
    let alongB = offsets[j]!;
    for (let k = 0; k < 6; k++) {
      if (k === i || k === j) continue;
      const reach =
        normal.x * e[3 * k]! + normal.y * e[3 * k + 1]! + normal.z * e[3 * k + 2]! < 0 ? -halves[k]! : halves[k]!;
      if (k >= 3) alongA -= reach * this.cosine(i, k);
      else alongB -= reach * this.cosine(k, j);
      for (let part = 0; part < 3 && k < 3; part++) centres[part]! += reach * e[3 * k + part]!;
    }
    const along = Math.max(-halves[i]!, Math.min(halves[i]!, (alongA - cosine * alongB) / (1 - cosine * cosine)));
    patch.add(
      centres[0]! + along * e[3 * i]!,
      centres[1]! + along * e[3 * i + 1]!,
      centres[2]! + along * e[3 * i + 2]!,
      patch.gap,
    );
    return true;
  }

  /** Clips the other box's face that looks most nearly at this one. */
  private onFace(face: number, patch: Patch): void {
    const { axes: e, halves, offsets, centres } = this;
    const { normal } = patch;
    const isOnA = face < 3;
    const own = isOnA ? 0 : 3;
    const theirs = 3 - own;
    const across = own + ((face + 1) % 3);
    const along = own + ((face + 2) % 3);
    const sign = offsets[face]! < 0 ? -1 : 1;
    const outwards = isOnA ? sign : -sign;
    normal.x = sign * e[3 * face]!;
    normal.y = sign * e[3 * face + 1]!;
    normal.z = sign * e[3 * face + 2]!;
    let facing = theirs;
    for (let k = theirs + 1; k < theirs + 3; k++) {
      if (Math.abs(this.cosine(face, k)) > Math.abs(this.cosine(face, facing))) facing = k;
    }
    const alignment = outwards * this.cosine(face, facing);
    patch.isFlatA = isOnA || Math.abs(alignment) > FLUSH;
    patch.isFlatB = !isOnA || Math.abs(alignment) > FLUSH;
    const first = theirs + ((facing + 1) % 3);
    const second = theirs + ((facing + 2) % 3);
    const depth = alignment < 0 ? halves[facing]! : -halves[facing]!;
    for (let part = 0; part < 3; part++) {
      const axis = part === 0 ? across : part === 1 ? along : face;
      const way = part === 2 ? outwards : 1;
      const middle =
        way * ((isOnA ? 1 : -1) * offsets[axis]! + depth * this.cosine(axis, facing)) -
        (part === 2 ? halves[face]! : 0);
      const one = way * this.cosine(axis, first) * halves[first]!;
      const two = way * this.cosine(axis, second) * halves[second]!;
      this.polygon[part] = middle + one + two;
      this.polygon[part + 3] = middle - one + two;
      this.polygon[part + 6] = middle - one - two;
      this.polygon[part + 9] = middle + one - two;
    }
    this.corners = 4;
    for (let side = 0; side < 4; side++) {
      // A little beyond the edge, so that a box on its twin keeps its four corners.
      this.edge = halves[side < 2 ? across : along]! + patch.slop / 2;
      this.clip(side >> 1, side & 1 ? -1 : 1);
    }
    const { polygon: p } = this;
    for (let at = 0; at < 3 * this.corners; at += 3) {
      const out = isOnA ? halves[face]! : -halves[face]! - p[at + 2]!;
      patch.add(
        centres[own]! + e[3 * across]! * p[at]! + e[3 * along]! * p[at + 1]! + normal.x * out,
        centres[own + 1]! + e[3 * across + 1]! * p[at]! + e[3 * along + 1]! * p[at + 1]! + normal.y * out,
        centres[own + 2]! + e[3 * across + 2]! * p[at]! + e[3 * along + 2]! * p[at + 1]! + normal.z * out,
        p[at + 2]!,
      );
    }
    if (patch.count > 4) patch.reduce(4);
  }

  private clip(part: number, sign: number): void {
    const { polygon: old, spare: kept, edge } = this;
    const end = 3 * this.corners;
    let isWithin = true;
    for (let at = part; at < end; at += 3) isWithin &&= sign * old[at]! <= edge;
    if (isWithin) return;
    let length = 0;
    for (let to = 0, from = end - 3; to < end; from = to, to += 3) {
      const before = edge - sign * old[from + part]!;
      const after = edge - sign * old[to + part]!;
      if (before < 0 !== after < 0) {
        const share = before / (before - after);
        for (let k = 0; k < 3; k++) kept[length++] = old[from + k]! + share * (old[to + k]! - old[from + k]!);
      }
      if (after >= 0) for (let k = 0; k < 3; k++) kept[length++] = old[to + k]!;
    }
    this.corners = (length / 3) | 0;
    this.polygon = kept;
    this.spare = old;
  }
}
