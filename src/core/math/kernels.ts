// Everything in this folder uses only + - * / and sqrt, which IEEE 754 defines to the last bit.

export const RADIANS_PER_DEGREE = 0.017453292519943295;

/** Taylor series, good to the last bit or two for |r| ≤ π/4. */
export function sineNearZero(r: number): number {
  const z = r * r;
  const tail = 1 / 362880 + z * (-1 / 39916800 + z * (1 / 6227020800 + z * (-1 / 1307674368e3 + z / 355687428096e3)));
  return r + r * z * (-1 / 6 + z * (1 / 120 + z * (-1 / 5040 + z * tail)));
}

export function cosineNearZero(r: number): number {
  const z = r * r;
  const tail = -1 / 3628800 + z * (1 / 479001600 + z * (-1 / 87178291200 + z / 20922789888e3));
  return 1 - z * (1 / 2 - z * (1 / 24 + z * (-1 / 720 + z * (1 / 40320 + z * tail))));
}

/** The sine of `quarters` right angles plus `rest` radians, where |rest| ≤ π/4. */
export function sineOfQuarters(quarters: number, rest: number): number {
  const value = quarters & 1 ? cosineNearZero(rest) : sineNearZero(rest);
  return quarters & 2 ? 0 - value : value;
}

/** Reduces in degrees, so that right angles give exactly 0 and ±1. `lead` adds right angles: 1 gives the cosine. */
export function sineOfDegrees(degrees: number, lead: number): number {
  const angle = degrees % 360;
  const quarters = Math.round(angle / 90);
  return sineOfQuarters(quarters + lead, (angle - quarters * 90) * RADIANS_PER_DEGREE);
}
