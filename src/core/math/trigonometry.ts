import { cosineNearZero, sineNearZero, sineOfQuarters } from "./kernels.js";

// π/2 in three parts. The first two have 33 bits, so their products with a quarter count below 2²⁰ are exact.
const HALF_PI_HIGH = 1.5707963267341256;
const HALF_PI_MIDDLE = 6.077100506303966e-11;
const HALF_PI_LOW = 2.0222662487959506e-21;
const LARGEST_QUICK_ANGLE = 1.6e6;

const FRACTION_BITS = 1200n;
let wideHalfPi: bigint | undefined;

function wideArccotangent(n: bigint): bigint {
  let sum = 0n;
  for (let k = 1n, term = (1n << FRACTION_BITS) / n; term; k += 2n, term /= -n * n) sum += term / k;
  return sum;
}

/** Reduces in fixed point, with π from Machin's formula to more bits than any double spans. */
function sineOfHugeAngle(radians: number, lead: number): number {
  if (!Number.isFinite(radians)) return NaN;
  wideHalfPi ??= 8n * wideArccotangent(5n) - 2n * wideArccotangent(239n);
  const scaled = Number.isInteger(radians) ? BigInt(radians) << 32n : BigInt(radians * 0x100000000);
  const angle = scaled << (FRACTION_BITS - 32n);
  const quarters = (angle + (radians < 0 ? -wideHalfPi : wideHalfPi) / 2n) / wideHalfPi;
  const rest = (angle - quarters * wideHalfPi) >> (FRACTION_BITS - 128n);
  return sineOfQuarters(Number(quarters & 3n) + lead, Number(rest) / Number(1n << 128n));
}

function sine(radians: number, lead: number): number {
  if (!(Math.abs(radians) < LARGEST_QUICK_ANGLE)) return sineOfHugeAngle(radians, lead);
  const quarters = Math.round(radians * (2 / Math.PI));
  const rest = radians - quarters * HALF_PI_HIGH - quarters * HALF_PI_MIDDLE - quarters * HALF_PI_LOW;
  return sineOfQuarters(quarters + lead, rest);
}

/** The sine of an angle in radians. */
export function sin(radians: number): number {
  return radians === 0 ? radians : sine(radians, 0);
}

/** The cosine of an angle in radians. */
export function cos(radians: number): number {
  return sine(radians, 1);
}

/** Gives `out` the `cos` and `sin` of its `angle`. No number is passed or returned, so V8 has none to box. */
export function setSines(out: { readonly angle: number; cos: number; sin: number }): void {
  const { angle } = out;
  if (!(Math.abs(angle) < LARGEST_QUICK_ANGLE)) return void Object.assign(out, { cos: cos(angle), sin: sin(angle) });
  const quarters = Math.round(angle * (2 / Math.PI));
  const rest = angle - quarters * HALF_PI_HIGH - quarters * HALF_PI_MIDDLE - quarters * HALF_PI_LOW;
  const along = cosineNearZero(rest);
  const across = sineNearZero(rest);
  const cosine = quarters & 1 ? across : along;
  const sine = quarters & 1 ? along : across;
  out.cos = (quarters + 1) & 2 ? 0 - cosine : cosine;
  out.sin = angle === 0 ? angle : quarters & 2 ? 0 - sine : sine;
}

/** The tangent of an angle in radians. */
export function tan(radians: number): number {
  return sin(radians) / cos(radians);
}

function arctangentNearZero(x: number): number {
  const z = x * x;
  let sum = 0;
  for (let k = 43; k > 1; k -= 2) sum = 1 / k - z * sum;
  return x - x * z * sum;
}

/** The angle whose tangent is `x`, in radians. */
export function atan(x: number): number {
  if (x === 0) return x;
  if (x < 0) return -atan(-x);
  if (x > Math.SQRT2 + 1) return Math.PI / 2 - arctangentNearZero(1 / x);
  if (x > Math.SQRT2 - 1) return Math.PI / 4 + arctangentNearZero((x - 1) / (x + 1));
  return arctangentNearZero(x);
}

function isNegative(x: number): boolean {
  return x < 0 || Object.is(x, -0);
}

/** The angle of the direction (x, y), from -π to π radians. */
export function atan2(y: number, x: number): number {
  if (Number.isNaN(x) || Number.isNaN(y)) return NaN;
  const acute = y === 0 ? 0 : Math.abs(y) === Math.abs(x) ? Math.PI / 4 : atan(Math.abs(y / x));
  const angle = isNegative(x) ? Math.PI - acute : acute;
  return isNegative(y) ? -angle : angle;
}

/** The angle whose sine is `x`, in radians. */
export function asin(x: number): number {
  return atan2(x, Math.sqrt((1 - x) * (1 + x)));
}

/** The angle whose cosine is `x`, in radians. */
export function acos(x: number): number {
  return atan2(Math.sqrt((1 - x) * (1 + x)), x);
}
