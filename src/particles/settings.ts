import * as check from "../core/checks.js";
import { toPaint, type Color, type Paint } from "../core/color.js";
import { ORIGIN, type Vector } from "../core/geometry.js";
import type { ParticleArea, ParticleCurve, ParticleFields, ParticleRange, ParticleBurst } from "./fields.js";

export const MOST_PARTICLES = 1_000_000;
export const MOST_STOPS = 64;
export const SHAPES = ["dot", "circle", "square"] as const;
const LONGEST_LIFE = 3600;
const SHORTEST_REPEAT = 0.001;
const MOST_BURSTS = 1000;
/** Of any length, speed or angle. Products of several must still fit in 32 bits. */
const LARGEST = 1e9;

export interface Span {
  readonly least: number;
  readonly extent: number;
}

type Where = check.Where;

function listOf<T>(value: T | readonly T[]): readonly T[] {
  return Array.isArray(value) ? (value as readonly T[]) : [value as T];
}

function span(least: number, most: number, where: Where, name: string, value: ParticleRange): Span {
  const [from, to, ...rest] = Array.isArray(value) ? (value as number[]) : [value as number, value as number];
  if (rest.length > 0 || ![from, to].every((end) => typeof end === "number" && end >= least && end <= most))
    check.refuse(where, name, value, `a number from ${least} to ${most}, or [from, to] of two`);
  return { least: Math.min(from!, to!), extent: Math.abs(to! - from!) };
}

function signedSpan(where: Where, name: string, value: ParticleRange = 0): Span {
  return span(-LARGEST, LARGEST, where, name, value);
}

function stops<T>(where: Where, name: string, value: readonly T[], what: string): readonly T[] {
  const list: unknown = value;
  return Array.isArray(list) && list.length > 0 && list.length <= MOST_STOPS
    ? value
    : check.refuse(where, name, value, `an array of 1 to ${MOST_STOPS} ${what}`);
}

function curve(where: Where, name: string, value: ParticleCurve = [1]): number[] {
  if (typeof value !== "function")
    return Array.from(stops(where, name, value, "numbers"), (stop, i) =>
      check.atLeast(0, where, `${name}[${i}]`, stop),
    );
  const shares = Array.from({ length: MOST_STOPS }, (_, i) => i / (MOST_STOPS - 1));
  return shares.map((share) => Math.max(0, check.finite(where, `${name}(${share})`, value(share))));
}

function paints(where: Where, name: string, value: readonly Color[]): Paint[] {
  return Array.from(stops(where, name, value, "colours"), (color) => toPaint(where, name, color));
}

export function particleCount(where: Where, name: string, value: number): number {
  return check.between(0, MOST_PARTICLES, where, name, check.whole(0, where, name, value));
}

function bursts(where: Where, name: string, value: ParticleFields["burst"] = []): Required<ParticleBurst>[] {
  if (typeof value === "number") return [{ count: particleCount(where, name, value), at: 0, every: Infinity }];
  if (typeof value !== "object" || listOf(value).length > MOST_BURSTS)
    check.refuse(where, name, value, `a count, { count, at, every } or an array of at most ${MOST_BURSTS} of those`);
  return Array.from(listOf(value), (burst) => ({
    count: particleCount(where, `${name}.count`, burst?.count),
    at: check.atLeast(0, where, `${name}.at`, burst.at ?? 0),
    every: burst.every === undefined ? Infinity : check.atLeast(SHORTEST_REPEAT, where, `${name}.every`, burst.every),
  }));
}

function area(where: Where, name: string, value: ParticleArea = { radius: 0 }): SpawnArea {
  if (typeof value !== "object" || !("radius" in value || "width" in value || "height" in value))
    check.refuse(where, name, value, "{ radius } or { width, height }");
  const edge = check.flag(where, `${name}.edge`, value.edge);
  const size = (part: string, length: number): number => check.between(0, LARGEST, where, `${name}.${part}`, length);
  return "radius" in value
    ? { round: true, reachX: size("radius", value.radius), reachY: value.radius, edge }
    : { round: false, reachX: size("width", value.width) / 2, reachY: size("height", value.height) / 2, edge };
}

export interface SpawnArea {
  readonly round: boolean;
  readonly reachX: number;
  readonly reachY: number;
  readonly edge: boolean;
}

type Given<Name extends keyof ParticleFields> = Required<ParticleFields>[Name];

/** For each field: what checks its value, fills in its default and gives the form that the emitter works with. */
export const READERS = {
  rate: (where: Where, name: string, value = 0): number => check.between(0, LARGEST, where, name, value),
  burst: bursts,
  emitting: (where: Where, name: string, value = true): boolean => check.flag(where, name, value),
  duration: (where: Where, name: string, value = Infinity): number => check.between(0, Infinity, where, name, value),
  max: (where: Where, name: string, value = MOST_PARTICLES): number => particleCount(where, name, value),
  prewarm: (where: Where, name: string, value: Given<"prewarm"> = 0): number | boolean =>
    typeof value === "boolean" ? value : check.between(0, LONGEST_LIFE, where, name, value),
  seed: (where: Where, name: string, value?: Given<"seed">): ParticleFields["seed"] =>
    value === undefined || typeof value === "string" ? value : check.finite(where, name, value),
  space: (where: Where, name: string, value: Given<"space"> = "world"): Given<"space"> =>
    check.oneOf(["world", "local"], where, name, value),
  area,
  lifetime: (where: Where, name: string, value: ParticleRange = 1): Span => span(0, LONGEST_LIFE, where, name, value),
  speed: (where: Where, name: string, value: ParticleRange = 100): Span => signedSpan(where, name, value),
  direction: (where: Where, name: string, value: Given<"direction"> = [0, 360]): Span | undefined =>
    value === "outward" ? undefined : signedSpan(where, name, value),
  size: (where: Where, name: string, value?: ParticleRange): Span | undefined =>
    value === undefined ? value : span(0, LARGEST, where, name, value),
  angle: signedSpan,
  spin: signedSpan,
  align: (where: Where, name: string, value = false): boolean => check.flag(where, name, value),
  gravity: (where: Where, name: string, value: Vector = ORIGIN): Vector => check.vector(where, name, value),
  drag: (where: Where, name: string, value = 0): number => check.between(0, LARGEST, where, name, value),
  color: (where: Where, name: string, value: Given<"color"> = "white"): Int32Array =>
    Int32Array.from(paints(where, name, listOf(value)), ({ rgb, alpha }) => (alpha << 24) | rgb),
  sizeOverLife: curve,
  opacityOverLife: curve,
  colorOverLife: (where: Where, name: string, value: readonly Color[] = ["white"]): Paint[] =>
    paints(where, name, value),
  shape: (where: Where, name: string, value: Given<"shape"> = "dot"): Given<"shape"> =>
    check.oneOf(SHAPES, where, name, value),
} satisfies Record<keyof ParticleFields, unknown>;

export type Settings = { -readonly [Name in keyof typeof READERS]: ReturnType<(typeof READERS)[Name]> };

export function defaultSettings(): Settings {
  return Object.fromEntries(Object.entries(READERS).map(([name, read]) => [name, read("", name)])) as Settings;
}
