import { refuse, type Where } from "../../core/checks.js";
import { readScore } from "./score.js";
import type { EntryData, SongData, TrackData } from "./songData.js";

/** A track that is put together by calls. */
export interface TrackBuilder extends TrackData {
  readonly notes: readonly EntryData[];
  /** Appends copies of notes, chords and rests, and gives the track. */
  readonly add: (...entries: EntryData[]) => TrackBuilder;
  /** Takes out the entry at that index, from 0, and gives it. */
  readonly remove: (index: number) => EntryData;
}

/** A song that is put together by calls. It is played as it is at the time. */
export interface SongBuilder extends SongData {
  readonly tracks: readonly TrackBuilder[];
  /** Gives a new, empty track. Unless it names an instrument, it keeps the one that is current now. */
  readonly addTrack: (settings?: Omit<TrackData, "notes">) => TrackBuilder;
  /** The track at that index, from 0. */
  readonly track: (index: number) => TrackBuilder;
}

function checkIndex(where: Where, list: readonly unknown[], index: number): number {
  if (Number.isInteger(index) && index >= 0 && index < list.length) return index;
  return refuse(where, "index", index, `a whole number from 0, below the ${list.length} that there are`);
}

function createTrack(settings: TrackData): TrackBuilder {
  const notes: EntryData[] = [];
  const track: TrackBuilder = {
    ...settings,
    notes,
    add(...entries) {
      readScore({ tracks: [{ ...settings, notes: entries }] });
      for (const entry of entries) notes.push({ ...entry });
      return track;
    },
    remove: (index) => notes.splice(checkIndex("track.remove:", notes, index), 1)[0]!,
  };
  return track.add();
}

export function createSongBuilder(
  settings: Omit<SongData, "tracks">,
  current: () => TrackData["instrument"],
): SongBuilder {
  const tracks: TrackBuilder[] = [];
  return {
    ...settings,
    tracks,
    addTrack(track = {}) {
      tracks.push(createTrack({ ...track, instrument: track.instrument ?? current() }));
      return tracks.at(-1)!;
    },
    track: (index) => tracks[checkIndex("song.track:", tracks, index)]!,
  };
}
