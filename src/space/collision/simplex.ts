// The arithmetic here is written out: V8 boxes numbers in `Vec`'s methods, which see vectors of too many classes.
import { Vec } from "./vec.js";
import type { Volume } from "./volume.js";

/** A point of the set of differences between two cores, which holds the origin exactly if they overlap. */
export class Corner extends Vec {
  /** The point of the first core that gave it. */
  readonly first = new Vec();

  /** Becomes the furthest along `direction`, which is not itself. */
  furthest(a: Volume, b: Volume, direction: Vec): this {
    const { x, y, z } = b.support(this.first, direction, -1);
    const first = a.support(this.first, direction, 1);
    this.x = first.x - x;
    this.y = first.y - y;
    this.z = first.z - z;
    return this;
  }

  take(other: Corner): void {
    this.copy(other);
    this.first.copy(other.first);
  }
}

/** A triangle whose angle has a squared sine below this is a line. */
const SLIVER = 1e-22;

/** One to four corners, and their point that is nearest the origin. */
export class Simplex {
  readonly corners = [new Corner(), new Corner(), new Corner(), new Corner()];
  count = 0;
  readonly nearest = new Vec();
  /** Each corner's share in `nearest`. */
  readonly weights = new Float64Array(4);
  /** The squared length of `nearest`. */
  square = -0;
  private readonly trial = new Vec();

  /** Finds `nearest`, and drops the corners that have no share in it. Four are left only if they hold the origin. */
  reduce(): void {
    const { corners, weights, count } = this;
    this.square = Infinity;
    if (count === 4) this.tryTetrahedron();
    else if (count === 3) this.tryTriangle(0, 1, 2);
    else this.tryEdge(0, count - 1);
    this.count = 0;
    for (let i = 0; i < count; i++) {
      if (!(weights[i]! > 0)) continue;
      const corner = corners[i]!;
      corners[i] = corners[this.count]!;
      weights[this.count] = weights[i]!;
      corners[this.count++] = corner;
    }
  }

  /** The point of the first core that goes with `nearest`. */
  firstInto(out: Vec): Vec {
    out.x = out.y = out.z = 0;
    for (let i = 0; i < this.count; i++) {
      const { first } = this.corners[i]!;
      out.x += first.x * this.weights[i]!;
      out.y += first.y * this.weights[i]!;
      out.z += first.z * this.weights[i]!;
    }
    return out;
  }

  /** Keeps `trial` if it is the nearest yet, and then clears the weights for the caller to set. */
  private improves(): boolean {
    const { trial, weights, nearest } = this;
    const square = trial.x * trial.x + trial.y * trial.y + trial.z * trial.z;
    if (!(square < this.square)) return false;
    this.square = square;
    nearest.x = trial.x;
    nearest.y = trial.y;
    nearest.z = trial.z;
    weights[0] = weights[1] = weights[2] = weights[3] = 0;
    return true;
  }

  private tryEdge(i: number, j: number): void {
    const { corners, trial } = this;
    const from = corners[i]!;
    const to = corners[j]!;
    const x = to.x - from.x;
    const y = to.y - from.y;
    const z = to.z - from.z;
    const length = x * x + y * y + z * z;
    const share = length > 0 ? Math.min(1, Math.max(0, -(x * from.x + y * from.y + z * from.z) / length)) : 0;
    trial.x = share === 1 ? to.x : from.x + x * share;
    trial.y = share === 1 ? to.y : from.y + y * share;
    trial.z = share === 1 ? to.z : from.z + z * share;
    if (!this.improves()) return;
    this.weights[j] = share;
    this.weights[i] = 1 - share;
  }

  /** Given an `apex`, only if the triangle's plane is between that corner and the origin. */
  private tryTriangle(i: number, j: number, k: number, apex?: Corner): void {
    const { corners, trial, weights } = this;
    const { x, y, z } = corners[i]!;
    // Two edges, and the normal.
    const ux = corners[j]!.x - x;
    const uy = corners[j]!.y - y;
    const uz = corners[j]!.z - z;
    const vx = corners[k]!.x - x;
    const vy = corners[k]!.y - y;
    const vz = corners[k]!.z - z;
    const nx = uy * vz - uz * vy;
    const ny = uz * vx - ux * vz;
    const nz = ux * vy - uy * vx;
    const area = nx * nx + ny * ny + nz * nz;
    const offset = nx * x + ny * y + nz * z;
    if (apex) {
      const wx = apex.x - x;
      const wy = apex.y - y;
      const wz = apex.z - z;
      const height = nx * wx + ny * wy + nz * wz;
      if (height * offset <= 0 && height * height > SLIVER * area * (wx * wx + wy * wy + wz * wz)) return;
    }
    const isFlat = !(area > SLIVER * (ux * ux + uy * uy + uz * uz) * (vx * vx + vy * vy + vz * vz));
    const second = (nx * (vy * z - vz * y) + ny * (vz * x - vx * z) + nz * (vx * y - vy * x)) / area;
    const third = (nx * (y * uz - z * uy) + ny * (z * ux - x * uz) + nz * (x * uy - y * ux)) / area;
    const first = 1 - second - third;
    if (isFlat || first < 0) this.tryEdge(j, k);
    if (isFlat || second < 0) this.tryEdge(i, k);
    if (isFlat || third < 0) this.tryEdge(i, j);
    if (isFlat || first < 0 || second < 0 || third < 0) return;
    // Along the normal, and not from the weights: so its direction stays true however short it is.
    trial.x = nx * (offset / area);
    trial.y = ny * (offset / area);
    trial.z = nz * (offset / area);
    if (!this.improves()) return;
    weights[i] = first;
    weights[j] = second;
    weights[k] = third;
  }

  private tryTetrahedron(): void {
    for (let i = 0; i < 4; i++) this.tryTriangle((i + 1) % 4, (i + 2) % 4, (i + 3) % 4, this.corners[i]);
    if (this.square < Infinity) return;
    this.square = 0;
    this.nearest.set(0, 0, 0);
    this.weights.fill(0.25);
  }
}
