import { corrupt } from "../assets/text.js";
import { quote } from "../core/errors.js";
import type { Vector } from "../core/geometry.js";

export type Raw = Readonly<Record<string, unknown>>;

export function isRaw(value: unknown): value is Raw {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Past any map, and low enough that sums and products stay finite. */
const LARGEST_NUMBER = 1e12;

/** One record of a file. Each read checks what it finds, and an error names the file and the record. */
export class Fields {
  readonly url: string;
  /** Such as `layer "Ground"`. */
  readonly where: string;
  readonly raw: Raw;

  constructor(url: string, where: string, raw: unknown) {
    this.url = url;
    this.where = where;
    this.raw = isRaw(raw) ? raw : this.fail(`is ${quote(raw)}, where a record should be`);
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

  /** XML, and old JSON, hold numbers as text. */
  number(key: string, fallback?: number): number {
    const value = this.raw[key] === "" ? fallback : (this.raw[key] ?? fallback);
    const number = typeof value === "string" && value.trim() ? Number(value) : value;
    return typeof number === "number" && Math.abs(number) <= LARGEST_NUMBER ? number : this.refuse(key, "a number");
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

  numbers(key: string, count: number): number[] {
    const list = this.array(key);
    const fits = list.length === count && list.every((n) => typeof n === "number" && Math.abs(n) <= LARGEST_NUMBER);
    return fits ? (list as number[]) : this.refuse(key, `${count} numbers`);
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

  private refuse(key: string, expected: string): never {
    return this.fail(
      this.has(key) ? `has ${quote(this.raw[key])} as its "${key}", not ${expected}` : `has no "${key}"`,
    );
  }
}

export function cssColor(text: string): string | undefined {
  const digits = text.trim().toLowerCase().replace(/^#/, "");
  const full = digits.length === 3 ? digits.replace(/./g, "$&$&") : digits;
  const [, alpha = "ff", rgb] = /^([\da-f]{2})?([\da-f]{6})$/.exec(full) ?? [];
  return rgb && `#${rgb}${alpha === "ff" ? "" : alpha}`;
}
