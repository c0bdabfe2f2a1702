import { FLIP, UNGATED } from "../pokey/registers.js";
import { extraCounts, hertzOfNote, largestDivider } from "../pokey/tuning.js";
import { CLOCK, TV_SYSTEMS, type TvSystem } from "../system.js";
import type { ParsedInstrument } from "./parsed.js";

/** A way to get a steady pitch: the wave repeats after so many pulses, if they are `cycles` apart. */
interface Wave {
  readonly pulses: number;
  readonly allows: (cycles: number) => boolean;
}

const SQUARE: readonly Wave[] = [{ pulses: 2, allows: () => true }];
// Pulses sample a counter that runs on regardless, so a spacing that shares a factor with its length shortens the wave.
const BUZZ: readonly Wave[] = [
  { pulses: 15, allows: (cycles) => cycles % 3 !== 0 && cycles % 5 !== 0 },
  { pulses: 5, allows: (cycles) => cycles % 3 === 0 && cycles % 5 !== 0 },
];
const REED: readonly Wave[] = [{ pulses: 62, allows: (cycles) => cycles % 31 !== 0 }];

/** An instrument's first wave is kept while it is within this ratio of the pitch, about 15 cents. */
const CLOSE_ENOUGH = 1.009;
/** Further than this ratio from its pitch, a note is nearer to the next. */
const QUARTER_TONE = 1.03;
/** No wave refuses this many dividers in a row, unless it refuses all. */
const SEARCHED = 4;

/** Nothing for a noise. */
function wavesOf(distortion: number): readonly Wave[] | undefined {
  const kind = distortion & 0xe0;
  return kind === 0xc0 ? BUZZ : !(kind & FLIP) ? undefined : kind & UNGATED ? SQUARE : REED;
}

interface Tuned {
  readonly divider: number;
  /** The ratio by which it misses the pitch, from 1 up. */
  readonly error: number;
}

/** The default tables. Gives nothing for a note that is too low for the divider. */
function tune(
  { bits, distortion }: ParsedInstrument,
  note: number,
  system: TvSystem,
  count: number,
): Tuned | undefined {
  const extra = extraCounts(bits, count);
  const cyclesPerWave = CLOCK[system] / hertzOfNote(note);
  let best: Tuned | undefined;
  // Noises have no pitch, and take the square wave's dividers: a higher note is brighter.
  for (const { pulses, allows } of wavesOf(distortion) ?? SQUARE) {
    const ideal = cyclesPerWave / (pulses * count);
    const nearest = Math.max(0, Math.round(ideal) - extra);
    if (nearest > largestDivider(bits)) continue;
    const last = Math.min(nearest + SEARCHED, largestDivider(bits));
    for (let divider = Math.max(0, nearest - SEARCHED); divider <= last; divider++) {
      const error = 1 + Math.abs(divider + extra - ideal) / ideal;
      if (error < (best?.error ?? Infinity) && allows((divider + extra) * count)) best = { divider, error };
    }
    if (best && best.error <= CLOSE_ENOUGH) break;
  }
  return best;
}

/** Whether the instrument plays the note at its pitch on both systems, where each count takes `count` cycles. */
export function reaches(instrument: ParsedInstrument, note: number, count: number): boolean {
  const { table, distortion } = instrument;
  return TV_SYSTEMS.every((system) => {
    if (table) return Math.round(note) - table.first in table.dividers[system];
    const tuned = tune(instrument, note, system, count);
    return !!tuned && (tuned.error < QUARTER_TONE || !wavesOf(distortion));
  });
}

/** The divider for a MIDI note. One that is too low, or outside its table, moves by octaves. */
export function dividerOf(instrument: ParsedInstrument, note: number, system: TvSystem, count: number): number {
  const { table } = instrument;
  if (!table) return tune(instrument, note, system, count)?.divider ?? dividerOf(instrument, note + 12, system, count);
  const dividers = table.dividers[system];
  let index = Math.round(note) - table.first;
  while (index < 0) index += 12;
  while (index >= dividers.length && index >= 12) index -= 12;
  return dividers[index] ?? (note < table.first ? dividers[0]! : dividers.at(-1)!);
}
