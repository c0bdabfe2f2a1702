import { EFFECTS_BUS } from "../../audio/device.js";
import { checkPitch, type Pitch } from "../../audio/music/pitch.js";
import * as check from "../../core/checks.js";
import { suggest } from "../../core/suggest.js";
import { checkWhole } from "../checks.js";
import { DISTORTIONS } from "../song/builtIns.js";
import type { ChipDistortion } from "../song/format.js";
import { BOTH_CHIPS_CHANNELS, VOLUME } from "./registers.js";
import { largestDivider } from "./tuning.js";

/** One value throughout; a list with a value for each tick, of which the last is held; or an even sweep. */
export type ChipCurve<T> = T | readonly T[] | { readonly from: T; readonly to: T };

/** A short sound on one channel. A tick is a video frame: 1/50 s on PAL, and 1/60 s on NTSC. */
export interface ChipEffect {
  /** Its `src` in `play.sounds`. Default `"chip effect"`. */
  readonly name?: string;
  /** From 1 to 4, and to 8 on a machine with two chips. Default 4. */
  readonly channel?: number;
  /** MIDI numbers, or names such as `"C5"`. Default `"A4"`. */
  readonly pitch?: ChipCurve<Pitch>;
  /** In place of `pitch`: the value of AUDF, or with 16 bits of a pair. */
  readonly divider?: ChipCurve<number>;
  /** From 0 to 15. Default: a sweep from 12 to 1. */
  readonly volume?: ChipCurve<number>;
  /** A name, or bits 4 to 7 of AUDC; or a list. Default `"pure"`. */
  readonly distortion?: ChipDistortion | number | readonly (ChipDistortion | number)[];
  /** Up to 600. Default: as long as its longest list, or with none 0.25. */
  readonly seconds?: number;
  /** How long each value of a list lasts. Default 1. */
  readonly ticksPerValue?: number;
  /** 16 joins the channel's pair on the full clock, for low notes and smooth sweeps. Default 8. */
  readonly bits?: 8 | 16;
  /** Whether it repeats until it is stopped. Default false. */
  readonly loop?: boolean;
  /** It cuts off an effect on its channel, unless that has a higher priority. Default 0. */
  readonly priority?: number;
  /** Any name. Default `"effects"`. */
  readonly bus?: string;
}

/** Gives the value at a tick, of so many. */
type Curve = (tick: number, ticks: number) => number;

/** A checked effect. */
export interface EffectDesign extends Required<Pick<ChipEffect, "name" | "bits" | "loop" | "priority" | "bus">> {
  /** From 0 to 7. */
  readonly channel: number;
  /** Whether `tone` gives MIDI numbers, and not dividers. */
  readonly pitched: boolean;
  readonly tone: Curve;
  readonly volume: Curve;
  readonly distortion: Curve;
  /** Gives its length, from the seconds between ticks. */
  readonly ticksAt: (interval: number) => number;
}

const KEYS = "name channel pitch divider volume distortion seconds ticksPerValue bits loop priority bus";
const USUAL_SECONDS = 0.25;
const MOST_SECONDS = 600;
const LONGEST_LIST = 65_536;

function checkDistortion(where: string, name: string, value: ChipDistortion | number): number {
  if (typeof value === "number" && value === (value & 0xf0)) return value;
  if (typeof value === "string" && Object.hasOwn(DISTORTIONS, value)) return DISTORTIONS[value];
  const expected = `${Object.keys(DISTORTIONS).join(", ")}, or the high bits of AUDC such as 0xa0`;
  return check.refuse(where, name, value, expected);
}

export function checkEffect(where: string, effect: ChipEffect): EffectDesign {
  const known = KEYS.split(" ");
  const stray = Object.keys(effect).find((key) => !known.includes(key));
  if (stray) check.refuse(where, "each key", stray, "one that an effect has", suggest(stray, known));
  const pitched = effect.divider === undefined;
  if (!pitched && effect.pitch !== undefined) check.refuse(where, "pitch", effect.pitch, "left out beside divider");
  const bits = check.oneOf([8, 16] as const, where, "bits", effect.bits ?? 8);
  const ticksPerValue = check.whole(1, where, "ticksPerValue", effect.ticksPerValue ?? 1);
  const { seconds } = effect;
  if (seconds !== undefined) check.between(0, MOST_SECONDS, where, "seconds", seconds);

  let longestList = 0;
  function curve<T>(name: string, given: ChipCurve<T>, read: (where: string, name: string, value: T) => number): Curve {
    if (Array.isArray(given)) {
      checkWhole(1, LONGEST_LIST, where, `the length of ${name}`, given.length);
      const values = Array.from(given as T[], (value, index) => read(where, `${name}[${index}]`, value));
      longestList = Math.max(longestList, values.length);
      return (tick) => values[Math.min(values.length - 1, Math.floor(tick / ticksPerValue))]!;
    }
    if (typeof given !== "object" || name === "distortion") {
      const value = read(where, name, given as T);
      return () => value;
    }
    const from = read(where, `${name}.from`, (given as { from: T }).from);
    const to = read(where, `${name}.to`, (given as { to: T }).to);
    return (tick, ticks) => from + ((to - from) * tick) / Math.max(1, ticks - 1);
  }

  return {
    name: check.string(where, "name", effect.name ?? "chip effect"),
    channel: checkWhole(1, BOTH_CHIPS_CHANNELS, where, "channel", effect.channel ?? 4) - 1,
    bits,
    loop: check.flag(where, "loop", effect.loop),
    priority: check.finite(where, "priority", effect.priority ?? 0),
    bus: check.string(where, "bus", effect.bus ?? EFFECTS_BUS),
    pitched,
    tone: pitched
      ? curve<Pitch>("pitch", effect.pitch ?? "A4", checkPitch)
      : curve<number>("divider", effect.divider ?? NaN, (...value) => check.between(0, largestDivider(bits), ...value)),
    volume: curve<number>("volume", effect.volume ?? { from: 12, to: 1 }, (...value) =>
      check.between(0, VOLUME, ...value),
    ),
    distortion: curve<ChipDistortion | number>("distortion", effect.distortion ?? "pure", checkDistortion),
    ticksAt: (interval) =>
      seconds === undefined && longestList > 0
        ? longestList * ticksPerValue
        : Math.max(1, Math.round((seconds ?? USUAL_SECONDS) / interval)),
  };
}
