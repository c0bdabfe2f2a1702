import { PlayfieldError, quote } from "../../core/errors.js";
import { suggest } from "../../core/suggest.js";
import { isWithin } from "../checks.js";
import { type ChipSongChecking, type ChipSongLimits } from "./limits.js";

/** The error code of a load, by the part that is at fault. Bit 7 means failure. */
export const CHIP_SONG_ERRORS = {
  none: 0,
  unreadable: 0x80,
  version: 0x81,
  voice: 0x82,
  instrument: 0x83,
  envelope: 0x84,
  vibrato: 0x85,
  table: 0x86,
  pattern: 0x87,
  systemPattern: 0x88,
  measure: 0x89,
  lyric: 0x8a,
  rate: 0x8b,
  repeat: 0x8c,
} as const;

type Fault = Exclude<keyof typeof CHIP_SONG_ERRORS, "none">;

/** What a song is read against. */
export interface SongRules {
  readonly limits: ChipSongLimits;
  readonly checking: ChipSongChecking;
  readonly chipCount: number;
  /** By chip: what AUDCTL is as the song starts. */
  readonly audctl: readonly [number, number];
}

export type Fields<T> = { readonly [Key in keyof T]?: unknown };

/** A place in a song that is being read. Its checks fail with its name and its code. */
export class Spot {
  readonly rules: SongRules;
  readonly #label: string;
  readonly #fault: Fault;

  constructor(rules: SongRules, label: string, fault: Fault = "unreadable") {
    this.rules = rules;
    this.#label = label;
    this.#fault = fault;
  }

  /** A part of this one. */
  inside(part: string, fault: Fault = this.#fault): Spot {
    return new Spot(this.rules, `${this.#label}, ${part}`, fault);
  }

  /** The same place, with another code. */
  about(fault: Fault): Spot {
    return new Spot(this.rules, this.#label, fault);
  }

  fail(problem: string, remedy = ""): never {
    const message = `${this.#label}: ${problem}. ${remedy}`.trim();
    throw new PlayfieldError("bad-song", message, { status: CHIP_SONG_ERRORS[this.#fault] });
  }

  /** Fails only at this level of checking or above. */
  object(level: ChipSongChecking, problem: string, remedy: string): void {
    if (this.rules.checking >= level) this.fail(problem, remedy);
  }

  refuse(name: string, value: unknown, expected: string, remedy?: string): never {
    return this.fail(`${name} must be ${expected}, got ${quote(value)}`, remedy);
  }

  limit(name: keyof ChipSongLimits, count: number, things: string): void {
    const most = this.rules.limits[name];
    if (count > most)
      this.fail(`it has ${count} ${things}, and the limit is ${most}`, `Cut some, or raise limits.${name}.`);
  }

  integer(name: string, value: unknown, least: number, most: number): number {
    return isWithin(least, most, value) ? value : this.refuse(name, value, `a whole number from ${least} to ${most}`);
  }

  /** One number stands for a list of it. */
  integers(name: string, value: unknown, least: number, most: number): number[] {
    return Array.from(Array.isArray(value) ? value : [value], (one) => this.integer(name, one, least, most));
  }

  words(name: string, value: unknown): string {
    return typeof value === "string" ? value : this.refuse(name, value, "a string");
  }

  array(name: string, value: unknown): unknown[] {
    return Array.isArray(value) ? Array.from(value) : this.refuse(name, value, "an array");
  }

  /** What an object holds by name, less what is undefined or null. One that is left out holds nothing. */
  named(name: string, value: unknown): Map<string, unknown> {
    const given = value ?? {};
    if (typeof given !== "object" || Array.isArray(given)) this.refuse(name, value, "an object");
    return new Map(Object.entries(given).filter(([, part]) => part !== undefined && part !== null));
  }

  /** The object at this place, whose keys should be among those `known`. */
  fields<T>(value: unknown, known: readonly (keyof T & string)[]): Fields<T> {
    const given = this.named("it", value ?? false);
    for (const key of given.keys()) {
      // So that JSON can hold a `$schema` or a `$comment`.
      if ((known as readonly string[]).includes(key) || key.startsWith("$")) continue;
      this.object(1, `${quote(key)} is not one of its fields`, suggest(key, known));
    }
    return Object.fromEntries(given) as Fields<T>;
  }

  lookUp<T>(thing: string, name: unknown, known: ReadonlyMap<string, T>): T {
    const remedy = (): string => suggest(name, known.keys()) || "The song has none.";
    return known.get(this.words(thing, name)) ?? this.fail(`there is no ${thing} ${quote(name)}`, remedy());
  }

  unused(thing: string, name: string): void {
    this.object(2, `${thing} ${quote(name)} is never used`, "Remove it.");
  }
}
