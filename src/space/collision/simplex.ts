import { Vec } from "./vec.js";
import type { Volume } from "./volume.js";

/** A point of the set of differences between two cores, which holds the origin exactly if they overlap. */
export class Corner extends Vec {
  /** The point of the first core that gave it. */
  readonly first = new Vec();

  /** Becomes the furthest along `direction`, which is not itself. */
  furthest(a: Volume, b: Volume, direction: Vec): this {
    a.support(this.first, direction, 1);
    return this.between(b.support(this, direction, -1), this.first);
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
  private readonly one = new Vec();
  private readonly other = new Vec();
  private readonly normal = new Vec();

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
    out.set(0, 0, 0);
    for (let i = 0; i < this.count; i++) out.add(this.corners[i]!.first, this.weights[i]);
    return out;
  }

  /** Keeps `trial` if it is the nearest yet, and then clears the weights for the caller to set. */
  private improves(): boolean {
    const { trial, weights } = this;
    const square = trial.dot(trial);
    if (!(square < this.square)) return false;
    this.square = square;
    this.nearest.copy(trial);
    weights[0] = weights[1] = weights[2] = weights[3] = 0;
    return true;
  }

  private tryEdge(i: number, j: number): void {
    const { corners, trial, one: edge } = this;
    const from = corners[i]!;
    const length = edge.between(from, corners[j]!).dot(edge);
    const share = length > 0 ? Math.min(1, Math.max(0, -edge.dot(from) / length)) : 0;
    if (share === 1) trial.copy(corners[j]!);
    else trial.copy(from).add(edge, share);
    if (!this.improves()) return;
    this.weights[j] = share;
    this.weights[i] = 1 - share;
  }

  private tryTriangle(i: number, j: number, k: number): void {
    const { corners, trial, one, other, normal, weights } = this;
    const a = corners[i]!;
    const area = normal.cross(one.between(a, corners[j]!), other.between(a, corners[k]!)).dot(normal);
    const isFlat = !(area > SLIVER * one.dot(one) * other.dot(other));
    const second = trial.cross(other, a).dot(normal) / area;
    const third = trial.cross(a, one).dot(normal) / area;
    const first = 1 - second - third;
    if (isFlat || first < 0) this.tryEdge(j, k);
    if (isFlat || second < 0) this.tryEdge(i, k);
    if (isFlat || third < 0) this.tryEdge(i, j);
    if (isFlat || first < 0 || second < 0 || third < 0) return;
    // Along the normal, and not from the weights: so its direction stays true however short it is.
    trial.copy(normal).scale(normal.dot(a) / area);
    if (!this.improves()) return;
    weights[i] = first;
    weights[j] = second;
    weights[k] = third;
  }

  private tryTetrahedron(): void {
    const { corners, one, other, normal, trial } = this;
    for (let apex = 0; apex < 4; apex++) {
      const i = (apex + 1) % 4;
      const j = (apex + 2) % 4;
      const k = (apex + 3) % 4;
      const a = corners[i]!;
      normal.cross(one.between(a, corners[j]!), other.between(a, corners[k]!));
      const height = trial.between(a, corners[apex]!).dot(normal);
      const isFlat = height * height <= SLIVER * normal.dot(normal) * trial.dot(trial);
      if (isFlat || height * normal.dot(a) > 0) this.tryTriangle(i, j, k);
    }
    if (this.square < Infinity) return;
    this.square = 0;
    this.nearest.set(0, 0, 0);
    this.weights.fill(0.25);
  }
}
