import { CONTROLLER } from "../synth/voices.js";
import { DRUMS } from "./instruments.js";
import { DEFAULT_TEMPO, secondsOf } from "./lengths.js";
import type { TempoChange } from "./midi.js";
import type { Mix, Score, ScoreTrack } from "./score.js";
import { BEND, CONTROL, DRUM_KITS, NOTE, pack, slide, type Balance, type Sequence } from "./sequence.js";

/** A written song or a MIDI file, ready to be played. */
export interface Tune {
  /** What `play.sounds` calls it. */
  readonly name: string;
  readonly sequence: Sequence;
  /** In the sequence's seconds. */
  readonly tempos: readonly TempoChange[];
  /** Whether it follows the game's tempo when it is given none. A file has its own. */
  readonly written: boolean;
  /** With the channels that a written track plays on. */
  readonly tracks: readonly { readonly name: string; readonly channels: readonly number[] }[];
}

export const STEADY: readonly TempoChange[] = [{ time: 0, beat: 0, tempo: DEFAULT_TEMPO }];
/** With a track's plain channel, these make 16 for each of 64 tracks, which is all there are. */
const MOST_BENT_CHANNELS = 15;
/** How long a note's bend must outlast it, while it dies away. */
const RINGING_SECONDS = 1;

interface Rows {
  readonly notes: number[][];
  readonly controls: number[][];
  channels: number;
}

/** A bend moves all the notes of a channel, so notes that bend differently get channels of their own. Gives those used. */
function addTrack(rows: Rows, { instrument, notes }: ScoreTrack, track: number): number[] {
  const plain = rows.channels++;
  const bent: { channel: number; shape: string; freeAt: number }[] = [];
  for (const { pitch, velocity, bend, leadInBend, leadInLength, ...ticks } of notes) {
    if (velocity === 0) continue;
    const start = secondsOf(ticks.start, DEFAULT_TEMPO);
    const end = secondsOf(ticks.start + ticks.length, DEFAULT_TEMPO);
    let channel = plain;
    if (bend !== 0 || leadInBend !== 0) {
      const shape = leadInBend === bend ? `${bend}` : `${bend} ${leadInBend} ${leadInLength} ${start}`;
      let lane = bent.find((other) => other.shape === shape);
      if (!lane) {
        lane = bent.toSorted((a, b) => a.freeAt - b.freeAt)[0];
        if (!lane || (lane.freeAt > start && bent.length < MOST_BENT_CHANNELS)) {
          bent.push((lane = { channel: rows.channels++, shape, freeAt: 0 }));
        }
        lane.shape = shape;
        for (const [delay, amount] of slide(leadInBend, bend, secondsOf(leadInLength, DEFAULT_TEMPO))) {
          if (start + delay <= end) rows.controls.push([start + delay, lane.channel, BEND, amount, track]);
        }
      }
      lane.freeAt = Math.max(lane.freeAt, end + RINGING_SECONDS);
      ({ channel } = lane);
    }
    rows.notes.push([start, end, channel, pitch, velocity, instrument === DRUMS ? DRUM_KITS : instrument, track]);
  }
  return [plain, ...bent.map(({ channel }) => channel)];
}

export function tuneOfScore(score: Score, name: string | undefined): Tune {
  const rows: Rows = { notes: [], controls: [], channels: 0 };
  const tracks = score.tracks.map((track, index) => ({ name: track.name, channels: addTrack(rows, track, index) }));
  const [notes, controls] = [pack(rows.notes, NOTE.size), pack(rows.controls, CONTROL.size)];
  const sequence = { notes, controls, length: secondsOf(score.length, DEFAULT_TEMPO), resets: false };
  return { name: String(name ?? "song"), sequence, tempos: STEADY, written: true, tracks };
}

/** Whether the two differ in nothing but their mix and their names. */
export function soundAlike({ sequence: a }: Tune, { sequence: b }: Tune): boolean {
  const same = (one: Float64Array, other: Float64Array): boolean =>
    one.length === other.length && one.every((value, index) => value === other[index]);
  return a.length === b.length && same(a.notes, b.notes) && same(a.controls, b.controls);
}

/** `muted` lists tracks by index or name. */
export function balanceOf(tune: Tune, mix: Mix | undefined, muted: readonly (number | string)[] = []): Balance {
  return {
    muted: tune.tracks.flatMap(({ name }, index) => (muted.includes(index) || muted.includes(name) ? [index] : [])),
    controls: tune.tracks.flatMap(({ channels }, index) => {
      const { volume = 1, pan = 0 } = mix?.tracks[index] ?? {};
      return channels.flatMap((channel) => [
        // MIDI's volume is squared on its way to the level, and 100 is its default.
        [channel, CONTROLLER.volume, Math.round(100 * Math.sqrt(volume))] as const,
        [channel, CONTROLLER.pan, Math.round(64 + pan * (pan < 0 ? 64 : 63))] as const,
      ]);
    }),
  };
}

/** Quarter notes since the start, at `time` in the sequence's seconds. */
export function beatAt(tempos: readonly TempoChange[], time: number): number {
  let low = 0;
  let high = tempos.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (tempos[middle]!.time <= time) low = middle;
    else high = middle - 1;
  }
  const change = tempos[low]!;
  return change.beat + ((time - change.time) * change.tempo) / 60;
}
