import { refuse, type Where } from "../../core/checks.js";
import { suggest } from "../../core/suggest.js";
import { checkWhole } from "../checks.js";
import { CHANNELS } from "../pokey/registers.js";

/** The most that a song may hold. */
export interface ChipSongLimits {
  /** From 1 to 8. Default: 4 for each chip. */
  readonly voices: number;
  /** From 1 to 128. Default 10. */
  readonly instruments: number;
  /** In each envelope, up to 125. Default 20. */
  readonly envelopeEntries: number;
  /** In each vibrato, up to 80. Default 10. */
  readonly vibratoEntries: number;
  /** Up to 128, and 0 rules out 8-bit instruments. Default 8. */
  readonly tables8: number;
  /** Up to 128, and 0 rules out 16-bit instruments. Default 4. */
  readonly tables16: number;
  /** For each voice, from 1 to 128. Default 40. */
  readonly patterns: number;
  /** From 1 to 128. Default 40. */
  readonly systemPatterns: number;
  /** From 1 to 128. Default 80. */
  readonly measures: number;
  /** Different karaoke strings, up to 128, and 0 turns karaoke off. Default 40. */
  readonly lyrics: number;
}

/** 0 refuses what cannot be played, 1 also what would not sound as it is written, and 2 also what is left over. */
export type ChipSongChecking = 0 | 1 | 2;

const RANGES: Readonly<Record<keyof ChipSongLimits, readonly [least: number, usual: number, most: number]>> = {
  voices: [1, CHANNELS, 8],
  instruments: [1, 10, 128],
  envelopeEntries: [0, 20, 125],
  vibratoEntries: [0, 10, 80],
  tables8: [0, 8, 128],
  tables16: [0, 4, 128],
  patterns: [1, 40, 128],
  systemPatterns: [1, 40, 128],
  measures: [1, 80, 128],
  lyrics: [0, 40, 128],
};
const NAMES = /* @__PURE__ */ Object.keys(RANGES) as (keyof ChipSongLimits)[];

/** Gives a copy of those that are set. */
export function checkLimits(where: Where, given: Partial<ChipSongLimits>): Partial<ChipSongLimits> {
  if (typeof given !== "object" || !given) refuse(where, "limits", given, "an object such as { measures: 128 }");
  const limits: Partial<Record<keyof ChipSongLimits, number>> = {};
  for (const [name, value] of Object.entries(given) as [keyof ChipSongLimits, number | undefined][]) {
    if (!NAMES.includes(name)) refuse(where, "a key of limits", name, "a limit's name", suggest(name, NAMES));
    if (value === undefined) continue;
    limits[name] = checkWhole(RANGES[name][0], RANGES[name][2], where, `limits.${name}`, value);
  }
  if (limits.tables8 === 0 && limits.tables16 === 0) {
    refuse(where, "limits.tables16", 0, "above 0 where tables8 is 0", "Together they rule out every instrument.");
  }
  return limits;
}

export function withDefaultLimits(given: Partial<ChipSongLimits>, chipCount: number): ChipSongLimits {
  const usual = Object.fromEntries(NAMES.map((name) => [name, RANGES[name][1]])) as unknown as ChipSongLimits;
  return { ...usual, voices: CHANNELS * chipCount, ...given };
}
