import { refuse, type Where } from "../../core/checks.js";
import { suggest } from "../../core/suggest.js";
import { plainName } from "./names.js";

/** A MIDI number from 0 to 127, where 60 is middle C; a name such as `"C4"`, `"F#3"` or `"Bb5"`; or a drum's name. */
export type Pitch = number | string;

export const MIDDLE_C = 60;

const SEMITONES = { c: 0, d: 2, e: 4, f: 5, g: 7, a: 9, b: 11 };
const NOTE_NAME = /^([a-g])([#♯]{0,2})([b♭]{0,2})(-?\d+)?$/;

const FIRST_DRUM = 35;
const DRUM_NAMES =
  "Acoustic Bass Drum, Bass Drum 1, Side Stick, Acoustic Snare, Hand Clap, Electric Snare, Low Floor Tom, " +
  "Closed Hi-Hat, High Floor Tom, Pedal Hi-Hat, Low Tom, Open Hi-Hat, Low-Mid Tom, Hi-Mid Tom, Crash Cymbal 1, " +
  "High Tom, Ride Cymbal 1, Chinese Cymbal, Ride Bell, Tambourine, Splash Cymbal, Cowbell, Crash Cymbal 2, " +
  "Vibraslap, Ride Cymbal 2, Hi Bongo, Low Bongo, Mute Hi Conga, Open Hi Conga, Low Conga, High Timbale, " +
  "Low Timbale, High Agogo, Low Agogo, Cabasa, Maracas, Short Whistle, Long Whistle, Short Guiro, Long Guiro, " +
  "Claves, Hi Wood Block, Low Wood Block, Mute Cuica, Open Cuica, Mute Triangle, Open Triangle";
const SHORT_DRUM_NAMES = { kick: 36, snare: 38, clap: 39, hihat: 42, tom: 45, openhat: 46, crash: 49, ride: 51 };

function listDrums(): ReadonlyMap<string, number> {
  const named = DRUM_NAMES.split(", ").map((name, index) => [plainName(name), FIRST_DRUM + index] as const);
  return new Map([...named, ...Object.entries(SHORT_DRUM_NAMES)]);
}

const DRUM_PITCHES = /* @__PURE__ */ listDrums();

function numberOf(name: string): number | undefined {
  if (/^\d+$/.test(name)) return Number(name);
  const [, letter, sharps = "", flats = "", octave = 4] = NOTE_NAME.exec(name.trim().toLowerCase()) ?? [];
  if (!letter) return DRUM_PITCHES.get(plainName(name));
  return 12 * (Number(octave) + 1) + SEMITONES[letter as keyof typeof SEMITONES] + sharps.length - flats.length;
}

export function checkPitch(where: Where, name: string, value: Pitch): number {
  const number = typeof value === "string" ? numberOf(value) : value;
  if (number !== undefined && Number.isInteger(number) && number >= 0 && number <= 127) return number;
  const isWord = typeof value === "string" && /^[a-z]{3}/i.test(value);
  const remedy = isWord ? suggest(value, [...Object.keys(SHORT_DRUM_NAMES), ...DRUM_NAMES.split(", ")]) : undefined;
  return refuse(where, name, value, 'a whole number from 0 to 127, a name from "C-1" to "G9", or a drum', remedy);
}

const MOST_PITCHES = 128;

export function checkPitches(where: Where, name: string, value: readonly Pitch[] | string): number[] {
  const list: unknown = typeof value === "string" ? value.split(/[\s,]+/).filter(Boolean) : value;
  if (!Array.isArray(list) || list.length > MOST_PITCHES) {
    refuse(where, name, value, `an array of at most ${MOST_PITCHES} pitches`);
  }
  return Array.from(list as Pitch[], (pitch, index) => checkPitch(where, `${name}[${index}]`, pitch));
}
