import { refuse, type Where } from "../core/checks.js";

/** A list of bytes. */
export type Bytes = Uint8Array | readonly number[];

export function isWithin(least: number, most: number, value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
}

export function checkWhole(least: number, most: number, where: Where, name: string, value: number): number {
  return isWithin(least, most, value) ? value : refuse(where, name, value, `a whole number from ${least} to ${most}`);
}

export function checkByte(where: Where, name: string, value: number): number {
  return checkWhole(0, 255, where, name, value);
}

/** Not by `instanceof`: a simulated DOM, or another frame, has classes of its own. */
export function isByteArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

export function checkBytes(where: Where, name: string, value: Bytes, expected = "a list of bytes"): Bytes {
  if (isByteArray(value)) return value;
  const list: unknown = value;
  if (!Array.isArray(list)) refuse(where, name, value, expected);
  for (let i = 0; i < value.length; i++) checkByte(where, `${name}[${i}]`, value[i]!);
  return value;
}
