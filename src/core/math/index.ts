import { RADIANS_PER_DEGREE } from "./kernels.js";

export { exp, log, pow } from "./exponential.js";
export { acos, asin, atan, atan2, cos, sin, tan } from "./trigonometry.js";

/** The square root. `Math.sqrt` is portable already; this is here so that nobody has to remember that. */
export function sqrt(x: number): number {
  return Math.sqrt(x);
}

/** The length of the vector (x, y, z). */
export function hypot(x: number, y: number, z = 0): number {
  return Math.sqrt(x * x + y * y + z * z);
}

/** `value`, kept between `min` and `max`. */
export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

/** The number that lies `fraction` of the way from `from` to `to`; exactly those two at 0 and 1. */
export function lerp(from: number, to: number, fraction: number): number {
  return fraction === 1 ? to : from + (to - from) * fraction;
}

/** Converts degrees to radians. */
export function radians(angle: number): number {
  return angle * RADIANS_PER_DEGREE;
}

/** Converts radians to degrees. */
export function degrees(angle: number): number {
  return angle / RADIANS_PER_DEGREE;
}
