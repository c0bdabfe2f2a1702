import { Vec } from "./vec.js";

/** In metres: shapes that are no further apart than this touch. It absorbs rounding. */
export const TOUCHING = 1e-9;

/** How two shapes lie to each other. */
export class Gap {
  /** Set by who asks: shapes that are further apart than this are of no interest. */
  limit: number;
  /** Negative where they overlap: then moving the second this far along the normal parts them. */
  distance = -0;
  /** From the first to the second, of length 1. */
  readonly normal = new Vec();
  /** On the second's surface. */
  readonly point = new Vec();

  constructor(limit = TOUCHING) {
    this.limit = limit;
  }

  take(other: Gap): void {
    this.distance = other.distance;
    this.normal.copy(other.normal);
    this.point.copy(other.point);
  }
}
