import { quote } from "../core/errors.js";

export type Fields = Record<string, unknown>;

const DEEPEST = 100;

export function isFields(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Not by identity: an object may come from another frame.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Says which part of `value`, found at `path`, would not come back from JSON as it went in. */
export function findUnstorable(value: unknown, path: string, depth = 0): string | undefined {
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return;
  if (depth >= DEEPEST) return `${path.slice(0, 60)}… contains itself, or nests more than ${DEEPEST} deep`;
  const isList = Array.isArray(value);
  if (!isList && !isFields(value)) {
    return `${path} is ${typeof value === "object" ? `a ${value.constructor?.name}` : quote(value)}`;
  }
  for (const [key, part] of isList ? value.entries() : Object.entries(value)) {
    if (part === undefined && !isList) continue;
    const found = findUnstorable(part, `${path}.${key}`, depth + 1);
    if (found) return found;
  }
}

export const ONLY_JSON = "A save holds only plain objects, arrays, strings, finite numbers, booleans and null.";
