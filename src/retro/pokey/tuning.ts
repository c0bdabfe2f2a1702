import { optionsOf } from "../../audio/checks.js";
import * as check from "../../core/checks.js";
import { pow } from "../../core/math/exponential.js";
import { CLOCK, CYCLES_PER_SCANLINE, TV_SYSTEMS, type TvSystem } from "../system.js";
import { CYCLES_PER_BASE_TICK, fastBitOf, SLOW_BASE } from "./registers.js";

/** What a divider counts: the base clock, the slow base clock, or the machine's own 1.79 MHz. */
export type PokeyClock = "64kHz" | "15kHz" | "full";

/** How a channel divides the clock. */
export interface DividerOptions {
  /** Default `"pal"`. */
  system?: TvSystem;
  /** 16 is a joined pair of channels. Default 8. */
  bits?: 8 | 16;
  /** Default `"64kHz"` for 8 bits, and `"full"` for 16. */
  clock?: PokeyClock;
}

const CLOCKS: readonly PokeyClock[] = ["64kHz", "15kHz", "full"];
const MIDI_NOTES = 128;

/** Clock cycles to each count of a divider that is on the full clock. */
const FULL_CLOCK = 1;

export function largestDivider(bits: number): number {
  return (1 << bits) - 1;
}

/** How many counts a divider takes beyond its value, where each takes `cycles`. */
export function extraCounts(bits: number, cycles: number): number {
  return cycles !== FULL_CLOCK ? 1 : bits === 16 ? 7 : 4;
}

/** Clock cycles to each count of a channel's divider, under that AUDCTL. A 16-bit note is always on the full clock. */
export function cyclesPerCount(channel: number, bits: number, audctl: number): number {
  if (bits === 16 || (channel % 2 === 0 && audctl & fastBitOf(channel))) return FULL_CLOCK;
  return audctl & SLOW_BASE ? CYCLES_PER_SCANLINE : CYCLES_PER_BASE_TICK;
}

/** A tone's frequency is `hertz / (divider + extra)`. */
function scaleOf(where: string, given?: DividerOptions): { hertz: number; extra: number; most: number } {
  const options = optionsOf(where, given, '{ system: "ntsc", bits: 16 }');
  const system = check.oneOf(TV_SYSTEMS, where, "system", options.system ?? "pal");
  const bits = check.oneOf([8, 16], where, "bits", options.bits ?? 8);
  const clock = check.oneOf(CLOCKS, where, "clock", options.clock ?? (bits === 8 ? "64kHz" : "full"));
  const cycles = clock === "full" ? FULL_CLOCK : clock === "15kHz" ? CYCLES_PER_SCANLINE : CYCLES_PER_BASE_TICK;
  return { hertz: CLOCK[system] / (2 * cycles), extra: extraCounts(bits, cycles), most: largestDivider(bits) };
}

/** The divider whose pure tone is nearest to `hertz`. A pitch out of reach gives the end of the range. */
export function pokeyDivider(hertz: number, options?: DividerOptions): number {
  const scale = scaleOf("pokeyDivider:", options);
  const divider = Math.round(scale.hertz / check.positive("pokeyDivider:", "hertz", hertz)) - scale.extra;
  return Math.max(0, Math.min(scale.most, divider));
}

/** The frequency of a divider's pure tone, in hertz. */
export function pokeyFrequency(divider: number, options?: DividerOptions): number {
  const { hertz, extra, most } = scaleOf("pokeyFrequency:", options);
  return hertz / (check.between(0, most, "pokeyFrequency:", "divider", divider) + extra);
}

/** Of a MIDI number, in equal temperament with A4 at 440 Hz. */
export function hertzOfNote(note: number): number {
  return 440 * pow(2, (note - 69) / 12);
}

/** The divider of each MIDI number from 0 to 127, where 60 is middle C. */
export function pokeyNoteTable(options?: DividerOptions): number[] {
  scaleOf("pokeyNoteTable:", options);
  return Array.from({ length: MIDI_NOTES }, (_, note) => pokeyDivider(hertzOfNote(note), options));
}
