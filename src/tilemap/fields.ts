import { corrupt } from "../assets/files.js";
import { isRecord, toMeasure, type Raw } from "../assets/values.js";
import { quote } from "../core/errors.js";
import type { Vector } from "../core/geometry.js";
import { DEEPEST_NESTING } from "./limits.js";
import type { PropertyValue } from "./types.js";

/** One record of a file. Each read checks what it finds, and an error names the file and the record. */
export class Fields {
  readonly url: string;
  /** Such as `layer "Ground"`. */
  readonly where: string;
  readonly raw: Raw;

  constructor(url: string, where: string, raw: unknown) {
    this.url = url;
    this.where = where;
    this.raw = isRecord(raw) ? raw : this.fail(`is ${quote(raw)}, where a record should be`);
  }

  fail(problem: string, remedy = "Open it in its editor and save it again."): never {
    throw corrupt(this.url, `${this.where} ${problem}`, remedy);
  }

  has(key: string): boolean {
    return this.raw[key] !== undefined && this.raw[key] !== null;
  }

  /** The same record, under a name that says which one it is. */
  called(where: string): Fields {
    return new Fields(this.url, where, this.raw);
  }

  number(key: string, fallback?: number): number {
    const value = this.raw[key] === "" ? fallback : (this.raw[key] ?? fallback);
    return toMeasure(value) ?? this.refuse(key, "a number");
  }

  whole(key: string, least: number, fallback?: number): number {
    const value = this.number(key, fallback);
    if (Number.isInteger(value) && value >= least) return value;
    return this.refuse(key, least === -Infinity ? "a whole number" : `a whole number of ${least} or more`);
  }

  text(key: string, fallback?: string): string {
    const value = this.raw[key] ?? fallback;
    return typeof value === "string" || typeof value === "number" ? String(value) : this.refuse(key, "a text");
  }

  flag(key: string, fallback = false): boolean {
    const value = this.raw[key] ?? fallback;
    return typeof value === "string" ? !/^(0|false)$/i.test(value) : !!value;
  }

  oneOf<const T extends string>(key: string, allowed: readonly T[], fallback?: T): T {
    const value = (this.text(key, fallback).toLowerCase() || fallback) as T;
    return allowed.includes(value) ? value : this.refuse(key, `one of ${allowed.map((one) => quote(one)).join(", ")}`);
  }

  /** `#AARRGGBB`, `#RRGGBB` or `#RGB`, with or without the `#`, as CSS. */
  color(key: string): string | undefined {
    const text = this.text(key, "");
    return text ? (cssColor(text) ?? this.refuse(key, "a colour such as #rrggbb")) : undefined;
  }

  array(key: string): readonly unknown[] {
    const value = this.raw[key] ?? [];
    return Array.isArray(value) ? value : this.refuse(key, "a list");
  }

  numbers(key: string, count?: number): number[] {
    const list = this.array(key).map(toMeasure);
    const fits = list.length === (count ?? list.length) && !list.includes(undefined);
    return fits ? (list as number[]) : this.refuse(key, `${count ?? "a list of"} numbers`);
  }

  texts(key: string): readonly string[] {
    const list = this.array(key);
    return list.every((one) => typeof one === "string") ? list : this.refuse(key, "a list of texts");
  }

  /** Whatever the file has there, for the game to read. */
  anything(key: string): PropertyValue | undefined {
    const value = this.raw[key];
    if (nestsPast(value, DEEPEST_NESTING)) this.fail(`nests more than ${DEEPEST_NESTING} deep`, "Flatten it.");
    return value as PropertyValue | undefined;
  }

  pair(key: string): Vector {
    const [x, y] = this.numbers(key, 2) as [number, number];
    return { x, y };
  }

  record(key: string): Fields | undefined {
    return this.has(key) ? new Fields(this.url, `"${key}" of ${this.where}`, this.raw[key]) : undefined;
  }

  records(key: string): Fields[] {
    const where = `an entry in "${key}" of ${this.where}`;
    return this.array(key).map((raw) => new Fields(this.url, where, raw));
  }

  refuse(key: string, expected: string): never {
    return this.fail(
      this.has(key) ? `has ${quote(this.raw[key])} as its "${key}", not ${expected}` : `has no "${key}"`,
    );
  }
}

function nestsPast(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || !value) return false;
  return depth === 0 || Object.values(value).some((part) => nestsPast(part, depth - 1));
}

export function cssColor(text: string): string | undefined {
  const digits = text.trim().toLowerCase().replace(/^#/, "");
  const full = digits.length === 3 ? digits.replace(/./g, "$&$&") : digits;
  const [, alpha = "ff", rgb] = /^([\da-f]{2})?([\da-f]{6})$/.exec(full) ?? [];
  return rgb && `#${rgb}${alpha === "ff" ? "" : alpha}`;
}
