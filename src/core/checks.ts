import { PlayfieldError, quote } from "./errors.js";
import type { Box, Vector } from "./geometry.js";

/** Who was given the value: an element such as `<Game>`, or a function such as `after:`. */
export interface Where {
  toString(): string;
}

/** For each setting, a function that gives its value back or refuses it. */
export type FieldChecks<Settings> = {
  readonly [Name in keyof Settings]-?: (
    where: Where,
    name: string,
    value: NonNullable<Settings[Name]>,
  ) => Settings[Name];
};

function usualCause(value: unknown): string {
  if (typeof value === "function") return "If it is a signal, call it.";
  return Number.isNaN(value) ? "Look for arithmetic on undefined, or for 0 / 0." : "";
}

export function refuse(
  where: Where,
  name: string,
  value: unknown,
  expected: string,
  remedy: string = usualCause(value),
): never {
  const message = `${where.toString()} ${name} must be ${expected}, got ${quote(value)}. ${remedy}`;
  throw new PlayfieldError(message.startsWith("<") ? "bad-prop" : "bad-argument", message.trim());
}

export function finite(where: Where, name: string, value: number): number {
  return Number.isFinite(value) ? value : refuse(where, name, value, "a finite number");
}

export function atLeast(least: number, where: Where, name: string, value: number): number {
  return Number.isFinite(value) && value >= least ? value : refuse(where, name, value, `a number of ${least} or more`);
}

export function between(least: number, most: number, where: Where, name: string, value: number): number {
  return typeof value === "number" && value >= least && value <= most
    ? value
    : refuse(where, name, value, `a number from ${least} to ${most}`);
}

export function positive(where: Where, name: string, value: number): number {
  return Number.isFinite(value) && value > 0 ? value : refuse(where, name, value, "a number above 0");
}

export function whole(least: number, where: Where, name: string, value: number): number {
  return Number.isInteger(value) && value >= least
    ? value
    : refuse(where, name, value, `a whole number of ${least} or more`);
}

export function string(where: Where, name: string, value: string): string {
  return typeof value === "string" ? value : refuse(where, name, value, "a string");
}

/** Takes any value as yes or no, except a signal that was not called, which would always be yes. */
export function flag(where: Where, name: string, value: unknown): boolean {
  return typeof value === "function" ? refuse(where, name, value, "true or false") : !!value;
}

export function strings(where: Where, name: string, value: readonly string[]): readonly string[] {
  const list: unknown = value;
  return Array.isArray(list) && list.every((entry) => typeof entry === "string")
    ? [...value]
    : refuse(where, name, value, "an array of strings");
}

export function callable<T>(where: Where, name: string, value: T): T {
  return typeof value === "function" ? value : refuse(where, name, value, "a function");
}

export function oneOf<T>(allowed: readonly T[], where: Where, name: string, value: T): T {
  return allowed.includes(value)
    ? value
    : refuse(where, name, value, `one of ${allowed.map((one) => quote(one)).join(", ")}`);
}

/** Returns a copy, so that the caller's object can change without a field changing unchecked. */
export function vector(where: Where, name: string, value: Vector | undefined): Vector {
  return value && Number.isFinite(value.x) && Number.isFinite(value.y)
    ? { x: value.x, y: value.y }
    : refuse(where, name, value, "{ x, y } with finite numbers");
}

export function box(where: Where, name: string, value: Box): Box {
  const { x, y, width, height } = value;
  return [x, y, width, height].every(Number.isFinite) && width > 0 && height > 0
    ? { x, y, width, height }
    : refuse(where, name, value, "{ x, y, width, height } with a size above 0");
}

const MOST_POINTS = 100_000;

export function points(where: Where, name: string, value: readonly Vector[]): Vector[] {
  const list: unknown = value;
  if (!Array.isArray(list) || list.length > MOST_POINTS) {
    refuse(where, name, value, `an array of at most ${MOST_POINTS} { x, y }`);
  }
  return Array.from(value, (point, index) => vector(where, `${name}[${index}]`, point));
}
