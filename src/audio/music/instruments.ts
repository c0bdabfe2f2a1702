import { refuse, type Where } from "../../core/checks.js";
import { suggest } from "../../core/suggest.js";
import { plainName } from "./names.js";

/** One of the 128 instruments of General MIDI. */
export interface Instrument {
  /** From 0; printed charts add 1. */
  readonly number: number;
  readonly name: string;
  readonly family: string;
}

/** A number from 0 to 127, a name in any letter case, one of `INSTRUMENTS`, or `"drums"`. */
export type InstrumentChoice = number | string | Instrument;

const FAMILIES = {
  Piano:
    "Acoustic Grand Piano, Bright Acoustic Piano, Electric Grand Piano, Honky-tonk Piano, Electric Piano 1, Electric Piano 2, Harpsichord, Clavi",
  "Chromatic percussion": "Celesta, Glockenspiel, Music Box, Vibraphone, Marimba, Xylophone, Tubular Bells, Dulcimer",
  Organ: "Drawbar Organ, Percussive Organ, Rock Organ, Church Organ, Reed Organ, Accordion, Harmonica, Tango Accordion",
  Guitar:
    "Acoustic Guitar (nylon), Acoustic Guitar (steel), Electric Guitar (jazz), Electric Guitar (clean), Electric Guitar (muted), Overdriven Guitar, Distortion Guitar, Guitar Harmonics",
  Bass: "Acoustic Bass, Electric Bass (finger), Electric Bass (pick), Fretless Bass, Slap Bass 1, Slap Bass 2, Synth Bass 1, Synth Bass 2",
  Strings: "Violin, Viola, Cello, Contrabass, Tremolo Strings, Pizzicato Strings, Orchestral Harp, Timpani",
  Ensemble:
    "String Ensemble 1, String Ensemble 2, Synth Strings 1, Synth Strings 2, Choir Aahs, Voice Oohs, Synth Voice, Orchestra Hit",
  Brass: "Trumpet, Trombone, Tuba, Muted Trumpet, French Horn, Brass Section, Synth Brass 1, Synth Brass 2",
  Reed: "Soprano Sax, Alto Sax, Tenor Sax, Baritone Sax, Oboe, English Horn, Bassoon, Clarinet",
  Pipe: "Piccolo, Flute, Recorder, Pan Flute, Blown Bottle, Shakuhachi, Whistle, Ocarina",
  "Synth lead":
    "Lead 1 (square), Lead 2 (sawtooth), Lead 3 (calliope), Lead 4 (chiff), Lead 5 (charang), Lead 6 (voice), Lead 7 (fifths), Lead 8 (bass + lead)",
  "Synth pad":
    "Pad 1 (new age), Pad 2 (warm), Pad 3 (polysynth), Pad 4 (choir), Pad 5 (bowed), Pad 6 (metallic), Pad 7 (halo), Pad 8 (sweep)",
  "Synth effects":
    "FX 1 (rain), FX 2 (soundtrack), FX 3 (crystal), FX 4 (atmosphere), FX 5 (brightness), FX 6 (goblins), FX 7 (echoes), FX 8 (sci-fi)",
  Ethnic: "Sitar, Banjo, Shamisen, Koto, Kalimba, Bagpipe, Fiddle, Shanai",
  Percussive: "Tinkle Bell, Agogo, Steel Drums, Woodblock, Taiko Drum, Melodic Tom, Synth Drum, Reverse Cymbal",
  "Sound effects":
    "Guitar Fret Noise, Breath Noise, Seashore, Bird Tweet, Telephone Ring, Helicopter, Applause, Gunshot",
};

function listInstruments(): readonly Instrument[] {
  const all = Object.entries(FAMILIES).flatMap(([family, names]) =>
    names.split(", ").map((name) => ({ name, family })),
  );
  return Object.freeze(all.map((instrument, number) => Object.freeze({ number, ...instrument })));
}

/** The instruments of General MIDI, by number. */
export const INSTRUMENTS: readonly Instrument[] = /* @__PURE__ */ listInstruments();

/** Stands for the drum kit where an instrument's number is expected. */
export const DRUMS = 128;

const SHORT_NAMES: Readonly<Record<string, number>> = {
  piano: 0,
  grandpiano: 0,
  electricpiano: 4,
  clavinet: 7,
  organ: 16,
  guitar: 24,
  acousticguitar: 24,
  electricguitar: 27,
  bass: 32,
  electricbass: 33,
  synthbass: 38,
  harp: 46,
  strings: 48,
  choir: 52,
  brass: 61,
  sax: 65,
  saxophone: 65,
  square: 80,
  sawtooth: 81,
  pad: 89,
  drums: DRUMS,
  drum: DRUMS,
  drumkit: DRUMS,
  percussion: DRUMS,
};

function numberOf(name: string): number | undefined {
  const plain = plainName(name);
  if (/^\d+$/.test(name)) return INSTRUMENTS[Number(name)]?.number;
  if (Object.hasOwn(SHORT_NAMES, plain)) return SHORT_NAMES[plain];
  return INSTRUMENTS.find((instrument) => plainName(instrument.name) === plain)?.number;
}

/** Gives the instrument's number, or `DRUMS`. */
export function checkInstrument(where: Where, name: string, value: InstrumentChoice): number {
  const choice = typeof value === "object" ? value?.number : value;
  const number = typeof choice === "string" ? numberOf(choice) : INSTRUMENTS[choice]?.number;
  if (number !== undefined) return number;
  const remedy =
    typeof choice === "string"
      ? suggest(
          choice,
          INSTRUMENTS.map((instrument) => instrument.name),
        )
      : undefined;
  return refuse(where, name, value, 'a whole number from 0 to 127, a General MIDI name or "drums"', remedy);
}

/** The instrument of that number or name. */
export function getInstrument(choice: number | string): Instrument {
  const where = "getInstrument:";
  return (
    INSTRUMENTS[checkInstrument(where, "its argument", choice)] ??
    refuse(where, "its argument", choice, "one of the 128 instruments", "The drum kit has no number.")
  );
}
