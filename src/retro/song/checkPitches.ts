import { quote } from "../../core/errors.js";
import { CHANNELS } from "../pokey/registers.js";
import { cyclesPerCount } from "../pokey/tuning.js";
import { nameOfNote } from "./notation.js";
import type { ParsedMeasure, ParsedStep, ParsedVoice } from "./parsed.js";
import type { Spot } from "./spot.js";
import { reaches } from "./tuning.js";

const REMEDY = 'Move it by an octave, or use another instrument: "bass" goes low, and one of 16 bits low and high.';

/** Every value that a chip's AUDCTL has in the song. */
function controlsOf(chip: number, first: number, measures: readonly ParsedMeasure[]): number[] {
  const later = measures.flatMap(({ events }) => events.flatMap(({ audctl }) => audctl?.[chip] ?? []));
  return [...new Set([first, ...later])];
}

/** Refuses a note that would sound as another on every clock that the song gives its channel. */
export function checkPitches(song: Spot, voices: readonly ParsedVoice[], measures: readonly ParsedMeasure[]): void {
  voices.forEach(({ name, channel }, voice) => {
    const chip = Math.floor(channel / CHANNELS);
    const controls = controlsOf(chip, song.rules.audctl[chip]!, measures);
    const passed = new Set<string>();
    const checkStep = ({ tones, instrument }: ParsedStep, measure: number): void => {
      for (const tone of tones) {
        if (typeof tone !== "number" || passed.has(`${tone} ${instrument.name}`)) continue;
        if (!controls.some((audctl) => reaches(instrument, tone, cyclesPerCount(channel, instrument.bits, audctl)))) {
          const spot = song.inside(`measure ${measure + 1}, voice ${quote(name)}`, "pattern");
          spot.fail(`${nameOfNote(tone)} is out of the reach of instrument ${quote(instrument.name)}`, REMEDY);
        }
        passed.add(`${tone} ${instrument.name}`);
      }
    };
    measures.forEach(({ patterns }, measure) => patterns[voice]?.steps.forEach((step) => checkStep(step, measure)));
  });
}
