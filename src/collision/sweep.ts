import type { Hull } from "./convex.js";

/** A straight move, and the first thing that it has met so far. Reused, to make no garbage. */
export class Sweep {
  dx = 0;
  dy = 0;
  /** The share of the move after which it meets something. Only an earlier hit replaces one. */
  fraction = 1;
  /** Of the surface that was met, pointing against the move. */
  normalX = 0;
  normalY = 0;
  /** Where on that surface. */
  x = 0;
  y = 0;
  // The point being moved, the way that it goes (1 or -1), and how near it may come.
  private fromX = 0;
  private fromY = 0;
  private sign = 1;
  private reach = 0;
  private targetRadius = 0;

  start(dx: number, dy: number): this {
    this.dx = dx;
    this.dy = dy;
    // A hair more, so that a ray that just reaches a surface hits it.
    this.fraction = 1 + 1e-12;
    return this;
  }

  /**
   * Moves `moving` against `target`, which it must not overlap at the start, and answers whether that gave an earlier hit.
   * Two convex shapes first meet where a corner of one meets the other, so each corner is tried as a ray.
   */
  against(moving: Hull, target: Hull): boolean {
    const before = this.fraction;
    this.reach = moving.radius + target.radius;
    this.targetRadius = target.radius;
    this.castCorners(moving.vertices, target.vertices, 1);
    if (moving.vertices.length > 2) this.castCorners(target.vertices, moving.vertices, -1);
    return this.fraction < before;
  }

  private castCorners(corners: Float64Array, outline: Float64Array, sign: number): void {
    this.sign = sign;
    for (let i = 0; i < corners.length; i += 2) {
      this.fromX = corners[i]!;
      this.fromY = corners[i + 1]!;
      for (let to = 0, from = outline.length - 2; to < outline.length; from = to, to += 2) {
        if (outline.length > 2) this.meetEdge(outline, from, to);
        if (this.reach > 0 && sign > 0) this.meetCorner(outline, to);
      }
    }
  }

  private meetEdge(outline: Float64Array, from: number, to: number): void {
    const dx = this.sign * this.dx;
    const dy = this.sign * this.dy;
    const alongX = outline[to]! - outline[from]!;
    const alongY = outline[to + 1]! - outline[from + 1]!;
    const length = Math.sqrt(alongX * alongX + alongY * alongY);
    const across = alongY * dx - alongX * dy;
    // A move along an edge does not meet it, whatever rounding says.
    if (Math.abs(across) <= 1e-9 * length * (Math.abs(dx) + Math.abs(dy))) return;
    const facing = (across < 0 ? 1 : -1) / length;
    const offX = this.fromX - outline[from]!;
    const offY = this.fromY - outline[from + 1]!;
    const gap = (alongY * offX - alongX * offY) * facing - this.reach;
    const fraction = Math.max(0, gap) / (-across * facing);
    if (gap < -1e-9 || fraction >= this.fraction) return;
    const place = ((offX + dx * fraction) * alongX + (offY + dy * fraction) * alongY) / length;
    if (place < -1e-9 || place > length + 1e-9) return;
    this.fraction = fraction;
    this.normalX = this.sign * alongY * facing + 0;
    this.normalY = 0 - this.sign * alongX * facing;
    this.locate();
  }

  private meetCorner(outline: Float64Array, at: number): void {
    const { dx, dy, reach } = this;
    const offX = this.fromX - outline[at]!;
    const offY = this.fromY - outline[at + 1]!;
    const closing = -(offX * dx + offY * dy);
    const squared = dx * dx + dy * dy;
    const aside = offX * dy - offY * dx;
    const room = reach * reach * squared - aside * aside;
    if (closing <= 0 || room < 0) return;
    const fraction = Math.max(0, closing - Math.sqrt(room)) / squared;
    if (fraction >= this.fraction) return;
    this.fraction = fraction;
    this.normalX = (offX + dx * fraction) / reach + 0;
    this.normalY = (offY + dy * fraction) / reach + 0;
    this.locate();
  }

  private locate(): void {
    const travelled = this.sign > 0 ? this.fraction : 0;
    const out = this.sign > 0 ? this.targetRadius - this.reach : this.targetRadius;
    this.x = this.fromX + this.dx * travelled + this.normalX * out;
    this.y = this.fromY + this.dy * travelled + this.normalY * out;
  }
}
