// A song's form: its repeats, endings, verses and loop.
import { quote } from "../../core/errors.js";
import type { ChipMeasure, ChipRepeat } from "./format.js";
import type { ParsedMeasure } from "./parsed.js";
import type { Fields, Spot } from "./spot.js";

const MOST_REPEATS = 255;
const LAST_VERSE = 65_535;

export interface GivenMeasure {
  readonly spot: Spot;
  readonly given: Fields<ChipMeasure>;
}

type Form = Pick<ParsedMeasure, "repeat" | "ending" | "verses">;

/** The index of a measure that is given by name or by number. */
function indexOf(spot: Spot, field: string, value: unknown, measures: readonly GivenMeasure[]): number {
  if (typeof value !== "string") return spot.integer(field, value, 1, measures.length) - 1;
  const names = measures.flatMap(({ given: { name } }, index) =>
    typeof name === "string" ? [[name, index] as const] : [],
  );
  return spot.lookUp("measure", value, new Map(names));
}

function readRepeat(measures: readonly GivenMeasure[], index: number, usualTimes: number): Form["repeat"] {
  const { spot: measure, given } = measures[index]!;
  if (given.repeat === undefined) return undefined;
  const spot = measure.inside("repeat", "repeat");
  const repeat = spot.fields<ChipRepeat>(given.repeat, ["to", "times"]);
  const to = indexOf(spot, "to", repeat.to ?? 1, measures);
  if (to > index) spot.refuse("to", repeat.to, "this measure or an earlier one", "To skip measures, give them verses.");
  return { to, times: spot.integer("times", repeat.times ?? usualTimes, 1, MOST_REPEATS) };
}

/** The repeats among the endings next to this one; or else the nearest that goes back over it. */
function repeatsCounting(index: number, isEnding: readonly boolean[], repeats: readonly Form["repeat"][]): number[] {
  let [first, last] = [index, index];
  while (isEnding[first - 1]) first--;
  while (isEnding[last + 1]) last++;
  const all = repeats.flatMap((repeat, at) => (repeat ? [at] : []));
  const among = all.filter((at) => at >= first && at <= last && repeats[at]!.to <= first);
  return among.length > 0 ? among : all.filter((at) => at > last && repeats[at]!.to <= first).slice(0, 1);
}

export function readForms(measures: readonly GivenMeasure[]): Form[] {
  const listOf = (field: "ending" | "verses", least: number, most: number): (number[] | undefined)[] =>
    measures.map(({ spot, given }) =>
      given[field] === undefined ? undefined : spot.about("repeat").integers(field, given[field], least, most),
    );
  const endings = listOf("ending", 1, MOST_REPEATS + 1);
  const verses = listOf("verses", 0, LAST_VERSE);
  const isEnding = endings.map(Boolean);
  const repeats = endings.map((passes, index) => readRepeat(measures, index, passes?.length || 1));
  return endings.map((passes, index) => {
    const ending = passes && { passes, repeats: repeatsCounting(index, isEnding, repeats) };
    const spot = measures[index]!.spot.about("repeat");
    if (ending?.repeats.length === 0) spot.object(1, "it is an ending of no repeat", "Give the first ending a repeat.");
    const passCount = ending?.repeats.reduce((sum, at) => sum + repeats[at]!.times, 1) ?? 0;
    if (passes?.some((pass) => pass > passCount)) {
      spot.object(
        1,
        `its ending is ${quote(passes)}, and its repeat has ${passCount} passes`,
        "Raise the repeat's times.",
      );
    }
    return { repeat: repeats[index], ending, verses: verses[index] };
  });
}

/** The index of the measure that the song goes round to, if it does. */
export function readLoop(song: Spot, loop: unknown, measures: readonly GivenMeasure[]): number | undefined {
  if (loop === undefined || loop === false) return undefined;
  const spot = song.about("repeat");
  const to = loop === true ? 0 : indexOf(spot, "loop", loop, measures);
  if (measures.slice(to).every(({ given }) => given.verses !== undefined)) {
    const problem = `its loop to measure ${to + 1} would come to take no time, as every measure in it has verses`;
    spot.fail(problem, "Let one of them play in all verses.");
  }
  return to;
}
