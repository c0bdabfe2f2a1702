import { Vec } from "../../space/collision/vec.js";
import type { Piece } from "../piece.js";
import type { Patch } from "./patch.js";

/** Edges whose angle has a squared sine below this are parallel, and give no axis. */
const PARALLEL = 1e-6;
/** An axis with a cosine to a face's above this is as good as that face's. */
const FLUSH = 0.9998;

/** The separating axis test of two boxes. Of `axes` and `halves`, the first three are a's and the rest b's. */
export class BoxPatches {
  private readonly axes = Array.from({ length: 6 }, () => new Vec());
  private readonly halves = new Float64Array(6);
  /** Between each axis of a, by row, and each of b. */
  private readonly cosines = new Float64Array(9);
  private readonly sizes = new Float64Array(9);
  /** From a's centre to b's, along each axis. */
  private readonly offsets = new Float64Array(6);
  private readonly spot = new Vec();
  private readonly other = new Vec();
  /** A polygon over a face: across it, along it, and the height above it, by turns. */
  private polygon = new Float64Array(27);
  private spare = new Float64Array(27);
  private corners = 0;

  between(a: Piece, b: Piece, patch: Patch): boolean {
    const { axes, halves: h, cosines: c, sizes: s, offsets: t, spot } = this;
    const { limit, slop } = patch;
    this.read(a, 0);
    this.read(b, 3);
    spot.between(a.matrix, b.matrix);
    let face = 0;
    let gap = -Infinity;
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) s[3 * i + j] = Math.abs((c[3 * i + j] = axes[i]!.dot(axes[3 + j]!)));
      t[i] = spot.dot(axes[i]!);
      const own = Math.abs(t[i]!) - h[i]! - h[3]! * s[3 * i]! - h[4]! * s[3 * i + 1]! - h[5]! * s[3 * i + 2]!;
      if (own > limit) return false;
      if (own <= gap) continue;
      gap = own;
      face = i;
    }
    for (let j = 0; j < 3; j++) {
      t[3 + j] = spot.dot(axes[3 + j]!);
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
    patch.gap = edges < 0 ? gap : edgeGap;
    if (edges >= 0) {
      patch.normal.cross(axes[(edges / 3) | 0]!, axes[3 + (edges % 3)]!).normalize();
      if (patch.normal.dot(spot) < 0) patch.normal.scale(-1);
      if (Math.abs(patch.normal.dot(axes[face]!)) < FLUSH) return this.onEdges(a, b, edges, patch);
    }
    this.onFace(a, b, face, patch);
    return patch.count > 0 || gap > 0;
  }

  private read({ matrix: m, scales, form: { half } }: Piece, at: number): void {
    const { axes, halves } = this;
    axes[at]!.set(m.xx, m.xy, m.xz).scale(1 / scales.x);
    axes[at + 1]!.set(m.yx, m.yy, m.yz).scale(1 / scales.y);
    axes[at + 2]!.set(m.zx, m.zy, m.zz).scale(1 / scales.z);
    halves[at] = half.x * scales.x;
    halves[at + 1] = half.y * scales.y;
    halves[at + 2] = half.z * scales.z;
  }

  private onEdges(a: Piece, b: Piece, edges: number, patch: Patch): boolean {
    const { axes, halves, spot, other } = this;
    const { normal } = patch;
    const i = (edges / 3) | 0;
    const j = 3 + (edges % 3);
    spot.copy(a.matrix);
    other.copy(b.matrix);
    for (let k = 0; k < 6; k++) {
      const reach = normal.dot(axes[k]!) < 0 ? -halves[k]! : halves[k]!;
      if (k < 3 && k !== i) spot.add(axes[k]!, reach);
      else if (k >= 3 && k !== j) other.add(axes[k]!, -reach);
    }
    const cosine = this.cosines[edges]!;
    other.between(spot, other);
    const along = (other.dot(axes[i]!) - cosine * other.dot(axes[j]!)) / (1 - cosine * cosine);
    patch.add(spot.add(axes[i]!, Math.max(-halves[i]!, Math.min(halves[i]!, along))), patch.gap);
    return true;
  }

  /** Clips the other box's face that looks most nearly at this one. */
  private onFace(a: Piece, b: Piece, face: number, patch: Patch): void {
    const { axes, halves, offsets, spot, other } = this;
    const { normal } = patch;
    const isOnA = face < 3;
    const own = isOnA ? 0 : 3;
    const theirs = 3 - own;
    const across = own + ((face + 1) % 3);
    const along = own + ((face + 2) % 3);
    const outwards = isOnA ? 1 : -1;
    normal.copy(axes[face]!).scale(offsets[face]! < 0 ? -1 : 1);
    let facing = theirs;
    for (let k = theirs + 1; k < theirs + 3; k++) {
      if (Math.abs(normal.dot(axes[k]!)) > Math.abs(normal.dot(axes[facing]!))) facing = k;
    }
    const alignment = outwards * normal.dot(axes[facing]!);
    patch.isFlatA = isOnA || Math.abs(alignment) > FLUSH;
    patch.isFlatB = !isOnA || Math.abs(alignment) > FLUSH;
    const first = theirs + ((facing + 1) % 3);
    const second = theirs + ((facing + 2) % 3);
    other
      .between(a.matrix, b.matrix)
      .scale(outwards)
      .add(axes[facing]!, alignment < 0 ? halves[facing]! : -halves[facing]!);
    for (let part = 0; part < 3; part++) {
      const axis = part === 0 ? axes[across]! : part === 1 ? axes[along]! : spot.copy(normal).scale(outwards);
      const middle = axis.dot(other) - (part === 2 ? halves[face]! : 0);
      const one = axis.dot(axes[first]!) * halves[first]!;
      const two = axis.dot(axes[second]!) * halves[second]!;
      this.polygon[part] = middle + one + two;
      this.polygon[part + 3] = middle - one + two;
      this.polygon[part + 6] = middle - one - two;
      this.polygon[part + 9] = middle + one - two;
    }
    this.corners = 4;
    // A little beyond the edge, so that a box on its twin keeps its four corners.
    for (let side = 0; side < 4; side++)
      this.clip(side >> 1, side & 1 ? -1 : 1, halves[side < 2 ? across : along]! + patch.slop / 2);
    const { polygon } = this;
    const { matrix } = isOnA ? a : b;
    for (let at = 0; at < 3 * this.corners; at += 3) {
      const height = polygon[at + 2]!;
      if (height > patch.limit) continue;
      spot
        .copy(matrix)
        .add(axes[across]!, polygon[at]!)
        .add(axes[along]!, polygon[at + 1]!);
      patch.add(spot.add(normal, isOnA ? halves[face]! : -halves[face]! - height), height);
    }
    if (patch.count > 4) patch.reduce(4);
  }

  private clip(part: number, sign: number, most: number): void {
    const { polygon: old, spare: kept } = this;
    const end = 3 * this.corners;
    let isWithin = true;
    for (let at = part; at < end; at += 3) isWithin &&= sign * old[at]! <= most;
    if (isWithin) return;
    let length = 0;
    for (let to = 0, from = end - 3; to < end; from = to, to += 3) {
      const before = most - sign * old[from + part]!;
      const after = most - sign * old[to + part]!;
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
