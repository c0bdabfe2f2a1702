// ln 2 in two parts; the first has 32 bits, so its product with any exponent is exact.
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
const TWO_TO_64 = 18446744073709551616;
const SMALLEST_NORMAL = 2.2250738585072014e-308;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

function timesPowerOfTwo(value: number, exponent: number): number {
  if (Math.abs(exponent) > 2000) return exponent > 0 ? Infinity : 0;
  // In two halves, since the whole power may not fit where the product does.
  const half = exponent >> 1;
  return value * powerOfTwo(half) * powerOfTwo(exponent - half);
}

/** The n for which x / 2ⁿ lies between √½ and √2. */
function binaryExponent(x: number): number {
  if (x < SMALLEST_NORMAL) return binaryExponent(x * TWO_TO_64) - 64;
  bits.setFloat64(0, x * Math.SQRT2);
  return (bits.getUint32(0) >>> 20) - 1023;
}

/** eˣ · 2^doublings. */
function scaledExp(x: number, doublings: number): number {
  const halvings = Math.round(x * Math.LOG2E);
  const rest = x - halvings * LN2_HIGH - halvings * LN2_LOW;
  let sum = 1;
  for (let k = 14; k > 0; k--) sum = 1 + (sum * rest) / k;
  return timesPowerOfTwo(sum, halvings + doublings);
}

/** e to the power of `x`. */
export function exp(x: number): number {
  return x > 710 ? Infinity : x < -746 ? 0 : scaledExp(x, 0);
}

/** By the series of 2·artanh((x − 1) / (x + 1)). */
function logNearOne(x: number): number {
  const s = (x - 1) / (x + 1);
  let sum = 0;
  for (let k = 23; k > 1; k -= 2) sum = 1 / k + s * s * sum;
  return 2 * (s + s * s * s * sum);
}

/** The natural logarithm. */
export function log(x: number): number {
  if (!(x > 0)) return x === 0 ? -Infinity : NaN;
  if (x === Infinity) return x;
  const exponent = binaryExponent(x);
  return exponent * LN2_HIGH + (logNearOne(timesPowerOfTwo(x, -exponent)) + exponent * LN2_LOW);
}

function wholePower(base: number, exponent: number): number {
  let result = 1;
  for (let left = exponent, square = base; left > 0; left >>= 1, square *= square) {
    if (left & 1) result *= square;
  }
  return result;
}

function powerOfPositive(base: number, exponent: number): number {
  if (base === 1) return Number.isFinite(exponent) ? 1 : NaN;
  const logarithm = exponent * log(base);
  if (!(Math.abs(logarithm) < 750)) return exp(logarithm);
  if (exponent === 0.5) return Math.sqrt(base);
  if (Number.isInteger(exponent) && Math.abs(exponent) <= 64 && Math.abs(logarithm) < 700) {
    return exponent < 0 ? 1 / wholePower(base, -exponent) : wholePower(base, exponent);
  }
  // With base = m·2ⁿ, the whole part of n·exponent is split off exactly, so a large base costs no precision.
  const n = binaryExponent(base);
  if (n === 0) return exp(logarithm);
  const high = Math.fround(exponent);
  const doublings = Math.round(n * high);
  const fraction = n * high - doublings + n * (exponent - high);
  return scaledExp(exponent * logNearOne(timesPowerOfTwo(base, -n)) + fraction * Math.LN2, doublings);
}

/** `base` to the power of `exponent`. Use it in place of the `**` operator too. */
export function pow(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  if (base < 0 && Number.isFinite(base) && Math.floor(exponent) !== exponent) return NaN;
  const size = powerOfPositive(Math.abs(base), exponent);
  return (base < 0 || Object.is(base, -0)) && Math.abs(exponent % 2) === 1 ? -size : size;
}
