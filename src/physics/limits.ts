// The ranges within which the solvers' sums and squares stay numbers, and the checks that hold props to them.
import * as check from "../core/checks.js";
import type { Where } from "../core/checks.js";
import { PlayfieldError, quote } from "../core/errors.js";
import type { Vector } from "../core/geometry.js";

export const LEAST_MASS = 1e-9;
export const MOST_MASS = 1e15;
/** Of a place, a length or a factor. That far from the origin, a double still tells a ten-thousandth apart. */
const LARGEST = 1e12;
/** Of a spring's stiffness and damping, which grow with the masses that it holds. */
const STRONGEST = 1e30;
const RANGE = `within ±${LARGEST.toExponential()}`;

function checkUpTo(most: number, where: Where, name: string, value: number): number {
  return check.atLeast(0, where, name, value) <= most
    ? value
    : check.refuse(where, name, value, `from 0 to ${most.toExponential()}`);
}

export function checkAmount(where: Where, name: string, value: number): number {
  return checkUpTo(LARGEST, where, name, value);
}

export function checkStrength(where: Where, name: string, value: number): number {
  return checkUpTo(STRONGEST, where, name, value);
}

export function checkMass(where: Where, name: string, value: number): number {
  const fits = check.positive(where, name, value) >= LEAST_MASS && value <= MOST_MASS;
  return fits ? value : check.refuse(where, name, value, `from ${LEAST_MASS} to ${MOST_MASS}`);
}

/** False for NaN. */
export function isInRange(value: number): boolean {
  return Math.abs(value) <= LARGEST;
}

/** For what a body takes from its item, such as its position. */
export function rangeError(where: Where, name: string, value: unknown): PlayfieldError {
  const problem = `${where.toString()} ${name} must be ${RANGE}, got ${quote(value)}`;
  return new PlayfieldError("bad-prop", `${problem}. Physics cannot work at that scale.`);
}

export function checkSigned(where: Where, name: string, value: number): number {
  return isInRange(check.finite(where, name, value)) ? value : check.refuse(where, name, value, RANGE);
}

/** For a vector whose parts are known to be numbers. */
export function checkReach<V extends Vector & { z?: number }>(where: Where, name: string, value: V): V {
  return isInRange(value.x) && isInRange(value.y) && isInRange(value.z ?? 0)
    ? value
    : check.refuse(where, name, value, RANGE);
}

export function checkPoint(where: Where, name: string, value: Vector): Vector {
  return checkReach(where, name, check.vector(where, name, value));
}
