import { DEFAULT_TEMPO, secondsOf, SIXTEENTH } from "../../audio/music/lengths.js";
import { CHANNELS } from "../pokey/registers.js";
import { framesPerSecond } from "../system.js";
import { BUILT_INS } from "./builtIns.js";
import { SONG_VERSION } from "./format.js";
import { lanesOf, OVERLAP, type Lane } from "./lanes.js";
import { NO_COUNTS, NO_EXTRAS } from "./parsed.js";
import type { ParsedChipSong, ParsedInstrument, ParsedPattern, ParsedStep, ParsedVoice, PerSystem } from "./parsed.js";
import type { PartNote, Parts } from "./parts.js";

const PERIODS_PER_MEASURE = 16;
/** More than this in turn is a blur. The oldest give way. */
const LARGEST_CHORD = 4;
/** C3 and D3, as MIDI numbers: where an 8-bit divider runs out, and where its steps grow too coarse. */
const LOWEST_PURE = 48;
const HIGHEST_BUZZ = 50;
/** Of drums that are struck together, the first of these is heard. */
const DRUM_ORDER = ["snare", "kick", "crash", "tom", "hat"];

/** Ticks to a sixteenth, with their fraction, so that a song keeps its tempo exactly on both systems. */
export function ratesAt(tempo: number = DEFAULT_TEMPO): PerSystem<number> {
  const seconds = secondsOf(SIXTEENTH, tempo);
  return { pal: seconds * framesPerSecond("pal"), ntsc: seconds * framesPerSecond("ntsc") };
}

/** A drum rings until the next. */
function drumSteps(notes: readonly PartNote[]): ParsedStep[] {
  const rank = (note: PartNote): number => DRUM_ORDER.indexOf(note.instrument.name);
  return notes
    .toSorted((a, b) => a.start - b.start || rank(a) - rank(b))
    .filter(({ start }, index, sorted) => start !== sorted[index - 1]?.start)
    .map(({ start, instrument, loudness }) => ({
      at: start,
      tones: [instrument.tone!],
      legato: false,
      instrument,
      loudness,
    }));
}

/** The instrument that plays some notes, and the pitches that it gives them. */
type Voicing = (own: ParsedInstrument, tones: number[]) => Pick<ParsedStep, "instrument" | "tones">;

/** A step wherever the notes that sound change. */
function pitchedSteps(notes: readonly PartNote[], voicing: Voicing): ParsedStep[] {
  const times = [...new Set(notes.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
  const steps: ParsedStep[] = [];
  let held: PartNote[] = [];
  let next = 0;
  for (const at of times) {
    const begins = notes[next]?.start === at;
    const before = held.length;
    held = held.filter(({ end }) => end > at + (begins ? OVERLAP : 0));
    if (!begins && held.length === before) continue;
    const chord: PartNote[] = [];
    while (notes[next]?.start === at) chord.push(notes[next++]!);
    held = [...chord, ...held].slice(0, LARGEST_CHORD);
    const tones = [...new Set(held.map(({ pitch }) => pitch))].sort((a, b) => a - b);
    const [lead] = held;
    const sound = lead ? { ...voicing(lead.instrument, tones), loudness: lead.loudness } : { ...steps.at(-1)!, tones };
    steps.push({ ...sound, at, legato: !begins });
  }
  return steps;
}

/** Cuts steps into measures. A note that is held over is named again, so that the song can be entered anywhere. */
function cut(steps: readonly ParsedStep[], lengths: readonly number[], carries: boolean): ParsedPattern[] {
  let next = 0;
  return lengths.map((length, index) => {
    const start = index * PERIODS_PER_MEASURE;
    const held = steps[next - 1];
    const own: ParsedStep[] = [];
    for (; next < steps.length && steps[next]!.at < start + length; next++) {
      own.push({ ...steps[next]!, at: steps[next]!.at - start });
    }
    if (carries && own[0]?.at !== 0) {
      own.unshift({ ...(held ?? { ...steps[0]!, tones: [] }), at: 0, legato: true, carried: true });
    }
    return { length, steps: own };
  });
}

/** A note too low for a pure tone goes to the buzzing bass. So does its chord, lowered to where that is in tune. */
const onOneChannel: Voicing = (instrument, tones) => {
  if (tones[0]! >= LOWEST_PURE) return { instrument, tones };
  const lowered = tones.map((tone) => tone - 12 * Math.max(0, Math.ceil((tone - HIGHEST_BUZZ) / 12)));
  return { instrument: BUILT_INS.get("bass")!, tones: [...new Set(lowered)].sort((a, b) => a - b) };
};

/** On a pair of channels everything is in tune. */
function stepsOf({ drums, notes }: Lane, paired: boolean): ParsedStep[] {
  if (drums) return drumSteps(notes);
  if (!paired) return pitchedSteps(notes, onOneChannel);
  const widened = new Map<ParsedInstrument, ParsedInstrument>();
  return pitchedSteps(notes, (instrument, tones) => {
    if (!widened.has(instrument)) widened.set(instrument, { ...instrument, bits: 16, vibrato: [] });
    return { instrument: widened.get(instrument)!, tones };
  });
}

/** Lays a `<Song>` or a MIDI file out for the chips, at the default tempo. Channels left over make voices 16-bit. */
export function arrange({ name, parts, length }: Parts, chipCount: number): ParsedChipSong {
  const channels = CHANNELS * chipCount;
  const lanes = lanesOf(parts, channels);
  const periods = Math.ceil(length - 1e-6);
  const lengths = Array.from({ length: Math.ceil(periods / PERIODS_PER_MEASURE) }, (_, index) =>
    Math.min(PERIODS_PER_MEASURE, periods - index * PERIODS_PER_MEASURE),
  );
  let taken = 0;
  const voices = lanes.map((lane, index): ParsedVoice => {
    // Drums come last, so the pairs come first and each starts on an even channel.
    const paired = !lane.drums && index < channels - lanes.length;
    taken += paired ? 2 : 1;
    return { name: lane.name, channel: taken - 1, paired, patterns: cut(stepsOf(lane, paired), lengths, !lane.drums) };
  });
  return {
    name,
    version: SONG_VERSION,
    rates: ratesAt(),
    instruments: [],
    voices,
    measures: lengths.map((length, index) => ({
      length,
      patterns: voices.map(({ patterns }) => patterns[index]),
      events: [],
    })),
    counts: { ...NO_COUNTS, voices: voices.length, measures: lengths.length },
    extras: { ...NO_EXTRAS, stereo: taken > CHANNELS },
  };
}
