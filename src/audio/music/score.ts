// A song once it has been checked and laid out in time. It knows nothing of what will play it.
import { between, finite, flag, refuse, type Where } from "../../core/checks.js";
import { quote } from "../../core/errors.js";
import { objects } from "../checks.js";
import { checkInstrument } from "./instruments.js";
import { checkLength, checkTempo, QUARTER, SIXTEENTH, WHOLE, type NoteLength } from "./lengths.js";
import { checkPitch, checkPitches, MIDDLE_C } from "./pitch.js";
import type { ChordData, EntryData, Expression, RestData, SongData, TrackData } from "./songData.js";

export interface Touch {
  /** From 0, which is silent, to 127. */
  readonly velocity: number;
  /** In cents. */
  readonly bend: number;
  /** In cents; equal to `bend` where there is no slide. */
  readonly leadInBend: number;
  /** In ticks. */
  readonly leadInLength: number;
}

export interface ScoreNote extends Touch {
  readonly pitch: number;
  /** In ticks from the song's start. */
  readonly start: number;
  readonly length: number;
}

export interface ScoreTrack {
  readonly name: string;
  /** From 0 to 127, or `DRUMS`. */
  readonly instrument: number;
  /** By rising start. */
  readonly notes: readonly ScoreNote[];
}

export interface Score {
  readonly tracks: readonly ScoreTrack[];
  /** In ticks, closing rests included. */
  readonly length: number;
}

export interface TrackMix {
  /** 0 for a muted track. */
  readonly volume: number;
  readonly pan: number;
}

/** What can change on every step without the score being laid out again. */
export interface Mix {
  readonly tempo: number | undefined;
  readonly volume: number;
  readonly tracks: readonly TrackMix[];
}

const MOST_TRACKS = 64;
const MOST_NOTES = 200_000;
const MOST_BEATS = 100_000;
const MOST_CENTS = 200;

export function checkVolume(where: Where, value: number | undefined): number {
  return Math.max(0, Math.min(1, finite(where, "volume", value ?? 1)));
}

export function readTouch(where: Where, expression: Expression): Touch {
  const bend = between(-MOST_CENTS, MOST_CENTS, where, "bend", expression.bend ?? 0);
  const leadInLength = checkLength(where, "leadInLength", expression.leadInLength ?? SIXTEENTH);
  const leadInBend = between(-MOST_CENTS, MOST_CENTS, where, "leadInBend", expression.leadInBend ?? bend);
  // Less a hair, so that a volume of n / 127 gives n.
  const velocity = Math.abs(Math.ceil(127 * checkVolume(where, expression.volume) - 1e-9));
  return { velocity, bend, leadInBend: leadInLength > 0 ? leadInBend : bend, leadInLength };
}

function isRest(entry: EntryData): entry is RestData {
  return ((entry as Partial<RestData>).rest ?? false) !== false;
}

function isChord(entry: EntryData): entry is ChordData {
  return "pitches" in entry && (entry.pitches !== undefined || !("pitch" in entry));
}

/** A file's notes have a `duration`. In a written one it would be passed over, and the note held for a whole. */
function lengthOf(where: Where, entry: EntryData & { readonly duration?: unknown }): number {
  const length = entry.length ?? restLength(entry);
  if (length === undefined && entry.duration !== undefined) {
    refuse(where, "duration", entry.duration, "left out", "Give length, in ticks, 96 to the quarter note.");
  }
  return checkLength(where, "length", length ?? WHOLE);
}

function restLength(entry: EntryData): NoteLength | undefined {
  return isRest(entry) && entry.rest !== true ? entry.rest : undefined;
}

export function pitchesOf(where: Where, entry: EntryData): number[] {
  if (isRest(entry)) return [];
  if (isChord(entry)) return checkPitches(where, "pitches", entry.pitches ?? []);
  return [checkPitch(where, "pitch", entry.pitch ?? MIDDLE_C)];
}

function songLabel(song: SongData): string {
  return song.name ? `<Song name=${quote(song.name)}>` : "<Song>";
}

function trackLabel(track: TrackData, index: number): string {
  return track.name ? `<Track name=${quote(track.name)}>` : `<Track> ${index}`;
}

function tracksOf(song: SongData): readonly TrackData[] {
  const tracks = objects(songLabel(song), "tracks", song.tracks, "{ instrument, notes }");
  if (tracks.length <= MOST_TRACKS) return tracks;
  return refuse(songLabel(song), "tracks", tracks.length, `at most ${MOST_TRACKS}`, "Merge those of one instrument.");
}

function checkName(where: Where, name: string | undefined): string {
  return name && typeof name === "object" ? refuse(where, "name", name, "a string") : String(name ?? "");
}

/** Checks a song's notes and gives each its time. `instrument` is for the tracks that name none. */
export function readScore(song: SongData, instrument = 0): Score {
  let length = 0;
  let count = 0;
  const readTrack = (track: TrackData, trackIndex: number): ScoreTrack => {
    const label = trackLabel(track, trackIndex);
    const notes: ScoreNote[] = [];
    let start = 0;
    let lastLength = 0;
    objects(label, "notes", track.notes, "{ pitch, length }").forEach((entry, index) => {
      const kind = isRest(entry) ? "Rest" : isChord(entry) ? "Chord" : "Note";
      const where = { toString: () => `<${kind}> ${index} of ${label}:` };
      start += checkLength(where, "delay", entry.delay ?? lastLength);
      lastLength = lengthOf(where, entry);
      length = Math.max(length, start + lastLength);
      const touch = readTouch(where, entry as ChordData);
      for (const pitch of pitchesOf(where, entry)) notes.push({ pitch, start, length: lastLength, ...touch });
      if (count + notes.length > MOST_NOTES) {
        refuse(songLabel(song), "notes", count + notes.length, `at most ${MOST_NOTES}`, "Use loop to repeat a song.");
      }
    });
    count += notes.length;
    const choice = flag(label, "drums", track.drums) ? "drums" : (track.instrument ?? undefined);
    const number = choice === undefined ? instrument : checkInstrument(label, "instrument", choice);
    return { name: checkName(label, track.name), instrument: number, notes };
  };
  checkName(songLabel(song), song.name);
  const tracks = tracksOf(song).map(readTrack);
  if (length > MOST_BEATS * QUARTER) {
    refuse(songLabel(song), "length", length / QUARTER, `at most ${MOST_BEATS} beats`, "Use loop to repeat a song.");
  }
  return { tracks, length };
}

export function readMix(song: SongData): Mix {
  const where = songLabel(song);
  const tempo = song.tempo ?? undefined;
  return {
    tempo: tempo === undefined ? undefined : checkTempo(where, tempo),
    volume: checkVolume(where, song.volume),
    tracks: tracksOf(song).map((track, index) => {
      const label = trackLabel(track, index);
      const volume = checkVolume(label, track.volume);
      return {
        volume: flag(label, "muted", track.muted) ? 0 : volume,
        pan: between(-1, 1, label, "pan", track.pan ?? 0),
      };
    }),
  };
}
