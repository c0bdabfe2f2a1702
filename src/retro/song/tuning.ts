import { CYCLES_PER_BASE_TICK } from "../pokey/registers.js";
import { hertzOfNote } from "../pokey/tuning.js";
import { CLOCK, type TvSystem } from "../system.js";
import type { ParsedInstrument, ParsedTable } from "./parsed.js";

/** Clock cycles to each count of a divider that is on the full clock. */
export const FULL_CLOCK = 1;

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
/** No wave refuses this many dividers in a row, unless it refuses all. */
const SEARCHED = 4;

/** Noises have no pitch, and take the square wave's dividers: a higher note is brighter. */
function wavesOf(distortion: number): readonly Wave[] {
  const kind = distortion & 0xe0;
  return kind === 0xc0 ? BUZZ : kind === 0x20 || kind === 0x60 ? REED : SQUARE;
}

export function largestDivider(bits: number): number {
  return (1 << bits) - 1;
}

/** The default tables. Gives nothing for a note that is too low for the divider. */
function tunedDivider(instrument: ParsedInstrument, note: number, system: TvSystem, count: number): number | undefined {
  const { bits, distortion } = instrument;
  const extra = count !== FULL_CLOCK ? 1 : bits === 16 ? 7 : 4;
  const cyclesPerWave = CLOCK[system] / hertzOfNote(note);
  let best: number | undefined;
  let bestError = Infinity;
  for (const { pulses, allows } of wavesOf(distortion)) {
    const ideal = cyclesPerWave / (pulses * count);
    const nearest = Math.max(0, Math.round(ideal) - extra);
    if (nearest > largestDivider(bits)) continue;
    const last = Math.min(nearest + SEARCHED, largestDivider(bits));
    for (let divider = Math.max(0, nearest - SEARCHED); divider <= last; divider++) {
      const error = 1 + Math.abs(divider + extra - ideal) / ideal;
      if (error < bestError && allows((divider + extra) * count)) [best, bestError] = [divider, error];
    }
    if (bestError <= CLOSE_ENOUGH) break;
  }
  return best;
}

function listedDivider({ first, dividers }: ParsedTable, note: number, system: TvSystem): number | undefined {
  return dividers[system][Math.round(note) - first];
}

/** Whether the instrument's table has the note, with AUDCTL at 0. */
export function reaches(instrument: ParsedInstrument, note: number): boolean {
  const { table, bits } = instrument;
  if (table) return listedDivider(table, note, "ntsc") !== undefined;
  return tunedDivider(instrument, note, "ntsc", bits === 16 ? FULL_CLOCK : CYCLES_PER_BASE_TICK) !== undefined;
}

/** The divider for a MIDI note, where each of its counts takes `count` cycles. A note out of reach moves by octaves. */
export function dividerOf(instrument: ParsedInstrument, note: number, system: TvSystem, count: number): number {
  const { table } = instrument;
  if (!table) return tunedDivider(instrument, note, system, count) ?? dividerOf(instrument, note + 12, system, count);
  const dividers = table.dividers[system];
  let index = Math.round(note) - table.first;
  while (index < 0) index += 12;
  while (index >= dividers.length && index >= 12) index -= 12;
  return dividers[index] ?? (note < table.first ? dividers[0]! : dividers.at(-1)!);
}
