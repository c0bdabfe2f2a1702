import * as check from "../../core/checks.js";
import { Item } from "../../core/item.js";
import { checkRef } from "../../core/query.js";
import { EFFECTS_BUS } from "../device.js";
import type { SoundPoint, SoundSettings, SoundSprite, VoiceOptions } from "./types.js";

/** Those of a browser's media element. */
export const SLOWEST_RATE = 0.0625;
export const FASTEST_RATE = 16;
const MOST_VOICES = 256;

export const VOICE_DEFAULTS: Readonly<VoiceOptions> = {
  volume: 1,
  rate: 1,
  loop: false,
  paused: false,
  bus: EFFECTS_BUS,
  sprite: undefined,
  fadeIn: 0,
  fadeOut: 0,
  pan: undefined,
  positional: false,
  at: undefined,
  position: undefined,
  near: undefined,
  far: undefined,
  onEnd: undefined,
};

export const SOUND_DEFAULTS: Readonly<SoundSettings> = {
  ...VOICE_DEFAULTS,
  sprites: {},
  restart: false,
  maxVoices: 16,
  stream: false,
};

/** The stretch of a file that a voice plays, in seconds. */
export interface Span {
  readonly start: number;
  readonly duration: number;
  readonly loop?: boolean;
}

export function spanOf(sprite: SoundSprite): Span {
  return "start" in sprite ? sprite : { start: sprite[0], duration: sprite[1], loop: sprite[2] };
}

function checkSprites(where: check.Where, name: string, sprites: SoundSettings["sprites"]): SoundSettings["sprites"] {
  if (typeof sprites !== "object" || Array.isArray(sprites)) {
    check.refuse(where, name, sprites, "{ name: [start, duration] }");
  }
  const checked = Object.entries(sprites).map(([key, sprite]): [string, SoundSprite] => {
    const { start, duration, loop } = spanOf(Object(sprite) as SoundSprite);
    if (!(Number.isFinite(start) && start >= 0 && Number.isFinite(duration) && duration > 0)) {
      check.refuse(where, `${name}.${key}`, sprite, "[start, duration] in seconds, with a duration above 0");
    }
    return [key, { start, duration, loop: !!loop }];
  });
  return Object.fromEntries(checked);
}

export function isPoint(place: VoiceOptions["at"]): place is SoundPoint {
  return typeof place === "object" && !(place instanceof Item);
}

function checkPoint(where: check.Where, name: string, point: SoundPoint): SoundPoint {
  const flat = check.vector(where, name, point);
  return point.z === undefined ? flat : { ...flat, z: check.finite(where, `${name}.z`, point.z) };
}

type Check<T> = (where: check.Where, name: string, value: NonNullable<T>) => T;

const CHECKS: { [Name in keyof SoundSettings]: Check<SoundSettings[Name]> } = {
  volume: (where, name, volume) => check.between(0, 1, where, name, volume),
  rate: (where, name, rate) => check.between(SLOWEST_RATE, FASTEST_RATE, where, name, rate),
  loop: check.flag,
  paused: check.flag,
  bus: check.string,
  sprite: check.string,
  fadeIn: (where, name, seconds) => check.atLeast(0, where, name, seconds),
  fadeOut: (where, name, seconds) => check.atLeast(0, where, name, seconds),
  pan: (where, name, pan) => check.between(-1, 1, where, name, pan),
  positional: check.flag,
  at: (where, name, place) => (isPoint(place) ? checkPoint(where, name, place) : checkRef(where, name, place)),
  position: checkPoint,
  near: check.positive,
  far: (where, name, far) => (far === Infinity ? far : check.positive(where, name, far)),
  onEnd: check.callable,
  sprites: checkSprites,
  restart: check.flag,
  maxVoices: (where, name, count) => check.between(1, MOST_VOICES, where, name, check.whole(1, where, name, count)),
  stream: check.flag,
};

/** Gives nothing for a value that is left out. */
export function checkSetting<Name extends keyof SoundSettings>(
  where: check.Where,
  name: Name,
  value: SoundSettings[Name] | undefined,
): SoundSettings[Name] | undefined {
  return value === undefined || value === null ? undefined : CHECKS[name](where, name, value);
}

/** Those of `options` that `defaults` has a name for, checked. */
export function checkOptions<T extends VoiceOptions>(where: check.Where, options: Partial<T>, defaults: T): Partial<T> {
  const checked: Record<string, unknown> = {};
  for (const name of Object.keys(options) as (keyof VoiceOptions)[]) {
    const value = Object.hasOwn(defaults, name) ? checkSetting(where, name, options[name]) : undefined;
    if (value !== undefined) checked[name] = value;
  }
  return checked as Partial<T>;
}
