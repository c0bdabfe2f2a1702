import { quote } from "../../core/errors.js";
import { suggest } from "../../core/suggest.js";
import { largestDivider } from "../pokey/tuning.js";
import { LOUDEST, type ParsedInstrument, type ParsedPattern, type ParsedStep, type Tone } from "./parsed.js";
import type { Spot } from "./spot.js";

export const LONGEST_MEASURE = 4096;
const MOST_WORDS = 2 * LONGEST_MEASURE;
const LARGEST_CHORD = 8;

const SEMITONES: Readonly<Record<string, number>> = { c: 0, d: 2, e: 4, f: 5, g: 7, a: 9, b: 11 };
const NOTE_NAMES = "C C# D D# E F F# G G# A A# B";
const ACCIDENTALS: Readonly<Record<string, number>> = { "": 0, "#": 1, "♯": 1, b: -1, "♭": -1 };
const WORD = /\(|\)(?:\*\d+)?|~?\[[^[\]]*\][^\s()|]*|[^\s()|]+/g;

/** The MIDI number of a name such as `F#3`. */
export function noteOf(name: string): number | undefined {
  const [, letter, accidental, octave] = /^([a-g])([#♯b♭]?)(\d)$/.exec(name.toLowerCase()) ?? [];
  return letter ? 12 * (Number(octave) + 1) + SEMITONES[letter]! + ACCIDENTALS[accidental!]! : undefined;
}

export function toneOf(word: string): Tone | undefined {
  return /^=(\d+|\$[\da-f]+)$/i.test(word) ? { divider: Number(word.slice(1).replace("$", "0x")) } : noteOf(word);
}

export function nameOfNote(note: number): string {
  return NOTE_NAMES.split(" ")[note % 12]! + String(Math.floor(note / 12) - 1);
}

export function checkTone(spot: Spot, tone: Tone, instrument: ParsedInstrument): Tone {
  if (typeof tone !== "number") spot.integer("a divider", tone.divider, 0, largestDivider(instrument.bits));
  return tone;
}

/** The words of a pattern, with its groups written out. */
function expand(spot: Spot, text: string): string[] {
  const words: string[] = [];
  const starts: number[] = [];
  const makeRoom = (count: number): void => {
    if (words.length + count > MOST_WORDS) spot.fail(`it has over ${MOST_WORDS} words`, "Split it into measures.");
  };
  for (const [word] of text.matchAll(WORD)) {
    if (word === "(") starts.push(words.length);
    else if (word.startsWith(")")) {
      const group = words.slice(starts.pop() ?? spot.fail('a ")" closes no group', 'Add its "(".'));
      const times = spot.integer("a group's count", Number(word.slice(2) || 1), 1, LONGEST_MEASURE);
      makeRoom(group.length * (times - 1));
      for (let time = 1; time < times && group.length > 0; time++) words.push(...group);
    } else {
      makeRoom(1);
      words.push(word);
    }
  }
  return starts.length === 0 ? words : spot.fail('a "(" is never closed', 'Add its ")".');
}

/** What the words of a pattern may name. */
export interface Vocabulary {
  readonly instruments: ReadonlyMap<string, ParsedInstrument>;
  /** The one that it starts with. */
  readonly instrument: ParsedInstrument;
  /** For the remedy, where a mistyped name was taken for notes. */
  readonly patternNames: readonly string[];
}

export function readNotes(spot: Spot, text: string, vocabulary: Vocabulary): ParsedPattern {
  const { instruments, patternNames } = vocabulary;
  const steps: ParsedStep[] = [];
  let { instrument } = vocabulary;
  let loudness = LOUDEST;
  let at = 0;

  const misread = (word: string): never => {
    const drums = [...instruments.values()].filter(({ tone }) => tone !== undefined).map(({ name }) => name);
    const hint = /^[a-g][#b]?$/i.test(word) ? "" : suggest(word, [...patternNames, ...drums]);
    return spot.fail(`${quote(word)} is no note, drum or pattern`, `Notes are written C4, F#3:2 or Bb5. ${hint}`);
  };
  const soundOf = (body: string): Pick<ParsedStep, "tones" | "instrument"> => {
    if (body === ".") return { tones: [], instrument };
    const drum = instruments.get(body);
    if (drum?.tone !== undefined) return { tones: [drum.tone], instrument: drum };
    const names = /^\[.*\]$/s.test(body) ? body.slice(1, -1).trim().split(/\s+/) : [body];
    spot.integer("the size of a chord", names.length, 1, LARGEST_CHORD);
    return { tones: names.map((name) => checkTone(spot, toneOf(name) ?? misread(name), instrument)), instrument };
  };

  for (const word of expand(spot, text)) {
    if (word.startsWith("@")) instrument = spot.lookUp("instrument", word.slice(1), instruments);
    else if (/^v\d+$/i.test(word)) loudness = spot.integer("a loudness", Number(word.slice(1)), 0, LOUDEST);
    else {
      const [, slur, body, periods = 1] = /^(~?)(.+?)(?::(\d+))?$/s.exec(word)!;
      if (body !== "-") steps.push({ at, ...soundOf(body!), legato: !!slur, loudness });
      at += spot.integer(`the length of ${quote(word)}`, Number(periods), 1, LONGEST_MEASURE);
    }
  }
  return { length: spot.integer("its length", at, 0, LONGEST_MEASURE), steps };
}
