// A `<Song>` or a MIDI file as parts to put on the chip. Times are in periods, which are sixteenths.
import { objects } from "../../audio/checks.js";
import { DRUMS } from "../../audio/music/instruments.js";
import { DEFAULT_TEMPO, secondsOf, SIXTEENTH } from "../../audio/music/lengths.js";
import type { MidiSong } from "../../audio/music/midi.js";
import { checkPitch } from "../../audio/music/pitch.js";
import type { Mix, Score } from "../../audio/music/score.js";
import * as check from "../../core/checks.js";
import { BUILT_INS } from "./builtIns.js";
import { LOUDEST, type ParsedInstrument } from "./parsed.js";

export interface PartNote {
  readonly start: number;
  readonly end: number;
  /** A MIDI number, with a fraction where it is bent. */
  readonly pitch: number;
  readonly loudness: number;
  readonly instrument: ParsedInstrument;
}

export interface Part {
  readonly name: string;
  readonly drums: boolean;
  readonly notes: readonly PartNote[];
}

export interface Parts {
  readonly name: string | undefined;
  readonly parts: readonly Part[];
  readonly length: number;
}

const LONGEST_MIDI_SECONDS = 6 * 3600;
const FULL_VELOCITY = 127;

/** For each family of General MIDI, which has eight instruments. */
const BY_FAMILY = "tone bell organ pluck tone lead organ lead lead lead lead organ bell pluck pluck tone";
const DRUM_PITCHES = {
  kick: [35, 36],
  snare: [37, 38, 39, 40],
  tom: [41, 43, 45, 47, 48, 50, 60, 61, 62, 63, 64, 65, 66],
  crash: [46, 49, 52, 55, 57],
};

function instrumentOf(program: number, pitch: number): ParsedInstrument {
  if (program !== DRUMS) return BUILT_INS.get(BY_FAMILY.split(" ")[program >> 3]!)!;
  const [name = "hat"] = Object.entries(DRUM_PITCHES).find(([, pitches]) => pitches.includes(pitch)) ?? [];
  return BUILT_INS.get(name)!;
}

function heard(notes: PartNote[]): PartNote[] {
  return notes.filter(({ start, end, loudness }) => loudness > 0 && end > start);
}

/** One for each track, from 0 to 1. */
export function volumesOf(mix: Mix): number[] {
  return mix.tracks.map(({ volume }) => volume * mix.volume);
}

export function partsOfScore(score: Score, volumes: readonly number[], name: string | undefined): Parts {
  const parts = score.tracks.map((track, index) => ({
    name: track.name || `track ${index}`,
    drums: track.instrument === DRUMS,
    notes: heard(
      track.notes.map(({ start, length, pitch, bend, velocity }) => ({
        start: start / SIXTEENTH,
        end: (start + length) / SIXTEENTH,
        pitch: pitch + bend / 100,
        loudness: Math.ceil((LOUDEST * velocity * (volumes[index] ?? 1)) / FULL_VELOCITY),
        instrument: instrumentOf(track.instrument, pitch),
      })),
    ),
  }));
  return { name, parts, length: score.length / SIXTEENTH };
}

/** Each channel of each track is a part. Its times already follow its tempos, so it is laid out at the default one. */
export function partsOfMidi(song: MidiSong): Parts {
  const where = `${song.url ?? song.name ?? "The song"}:`;
  const periodsOf = (name: string, seconds: number): number =>
    check.between(0, LONGEST_MIDI_SECONDS, where, name, seconds) / secondsOf(SIXTEENTH, DEFAULT_TEMPO);
  const parts = new Map<string, Part & { notes: PartNote[] }>();
  let length = periodsOf("duration", song.duration ?? 0);
  objects(where, "tracks", song.tracks, "{ notes }").forEach((track, index) => {
    for (const note of objects(where, "notes", track.notes, "{ pitch, start, duration, velocity }")) {
      const { velocity = FULL_VELOCITY, channel = 0, instrument = 0, drums = false } = note;
      const key = `${index} ${channel} ${drums}`;
      const pitch = checkPitch(where, "pitch", note.pitch);
      const start = periodsOf("start", note.start);
      const end = start + periodsOf("duration", note.duration);
      if (!parts.has(key)) parts.set(key, { name: track.name || `track ${index}`, drums, notes: [] });
      parts.get(key)!.notes.push({
        start,
        end,
        pitch,
        loudness: Math.ceil((LOUDEST * check.between(0, FULL_VELOCITY, where, "velocity", velocity)) / FULL_VELOCITY),
        instrument: instrumentOf(drums ? DRUMS : check.between(0, DRUMS - 1, where, "instrument", instrument), pitch),
      });
      length = Math.max(length, end);
    }
  });
  const kept = Array.from(parts.values(), (part) => ({ ...part, notes: part.drums ? part.notes : heard(part.notes) }));
  return { name: song.name, parts: kept, length };
}
