import type { ParsedMeasure } from "./parsed.js";

/** Where a song stands in its form. */
export interface Stop {
  /** The measure's index. */
  readonly index: number;
  readonly verse: number;
  /** How often the repeat of each measure has been taken, by index. */
  readonly taken: ReadonlyMap<number, number>;
}

const NONE_TAKEN: ReadonlyMap<number, number> = /* @__PURE__ */ new Map();

function isPlayed({ ending, verses }: ParsedMeasure, { verse, taken }: Stop): boolean {
  const pass = ending?.repeats.reduce((sum, index) => sum + (taken.get(index) ?? 0), 1);
  return (!ending || ending.passes.includes(pass!)) && (!verses || verses.includes(verse));
}

/** The first measure from `from` on that is played. */
function firstPlayed(measures: readonly ParsedMeasure[], from: Stop): Stop | undefined {
  for (let { index } = from; index < measures.length; index++) {
    if (isPlayed(measures[index]!, from)) return { ...from, index };
  }
  return undefined;
}

/** Goes round at most once, so that a loop with nothing left to play ends the song. */
function onwardFrom(measures: readonly ParsedMeasure[], from: Stop, loopTo: number | undefined): Stop | undefined {
  const next = firstPlayed(measures, from);
  if (next || loopTo === undefined) return next;
  return firstPlayed(measures, { index: loopTo, verse: from.verse + 1, taken: NONE_TAKEN });
}

export function firstStop(measures: readonly ParsedMeasure[], loopTo: number | undefined): Stop | undefined {
  return onwardFrom(measures, { index: 0, verse: 0, taken: NONE_TAKEN }, loopTo);
}

/** What follows `stop`; nothing at the song's end. */
export function stopAfter(
  measures: readonly ParsedMeasure[],
  stop: Stop,
  loopTo: number | undefined,
): Stop | undefined {
  const { index, verse } = stop;
  const { repeat, ending } = measures[index] ?? {};
  const count = stop.taken.get(index) ?? 0;
  if (!repeat || count >= repeat.times) return onwardFrom(measures, { ...stop, index: index + 1 }, loopTo);
  // The repeats inside this one start afresh, but not those of its fellow endings, which count the passes with it.
  const isKept = (at: number): boolean => at < repeat.to || at > index || !!ending?.repeats.includes(at);
  const taken = new Map([...stop.taken].filter(([at]) => isKept(at))).set(index, count + 1);
  return onwardFrom(measures, { index: repeat.to, verse: verse + 1, taken }, loopTo);
}

/** A jump that the game has asked for. It keeps the verse, and the repeats from there on start afresh. */
export function stopAt(index: number, from: Stop | undefined): Stop {
  return { index, verse: from?.verse ?? 0, taken: new Map([...(from?.taken ?? [])].filter(([at]) => at < index)) };
}
