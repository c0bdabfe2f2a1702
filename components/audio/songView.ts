import { createMemo, createRoot, getOwner, mapArray, mergeProps, onCleanup, type Accessor, type JSX } from "solid-js";
import { isAudioFile, type AudioFile } from "../../src/audio/checks.js";
import type { MidiSong, MidiTrack } from "../../src/audio/music/midi.js";
import type { EntryData, SongData, TrackData } from "../../src/audio/music/songData.js";
import { refuse, type Where } from "../../src/core/checks.js";
import { PlayfieldError, quote } from "../../src/core/errors.js";
import { SongElement, type SongProps, type TrackProps } from "./Song.js";

/** A `<Song>`, the same as plain data, or what `loadMidi` gave. */
export type LoadedSong = JSX.Element | SongData | MidiSong | Pick<MidiSong, "tracks"> | (() => JSX.Element | SongData);
/** A song, or a MIDI file: its URL, its path, a `File` or its bytes. */
export type SongSource = LoadedSong | AudioFile;

/** A song of any form, once it has been told which. `identity` stays the same while only its content changes. */
export type SongView = { readonly identity: unknown } & (
  | { readonly data: SongData; readonly midi?: undefined; readonly file?: undefined }
  | { readonly midi: MidiSong; readonly data?: undefined; readonly file?: undefined }
  | { readonly file: AudioFile; readonly data?: undefined; readonly midi?: undefined }
);

/** Of arrays and functions. Data that a game has fetched may nest past the stack. */
const DEEPEST_NESTING = 1000;

/** What Solid's control flow stands for, as one list. It is tracked. */
export function flatten(value: unknown, parts: unknown[] = [], depth = 0): unknown[] {
  if (depth > DEEPEST_NESTING) refuse("A song:", "its lists", value, `nested at most ${DEEPEST_NESTING} deep`);
  if (typeof value === "function") flatten((value as () => unknown)(), parts, depth + 1);
  else if (Array.isArray(value)) for (const part of value) flatten(part, parts, depth + 1);
  // `count() && <Note />` gives 0, and JSX on one line leaves spaces.
  else if (value && value !== true && !(typeof value === "string" && !value.trim())) parts.push(value);
  return parts;
}

function is(part: unknown, ...tags: SongElement["tag"][]): part is SongElement {
  return part instanceof SongElement && tags.includes(part.tag);
}

/** The element's children, which are made once, with the contexts of the place where it was written. */
function childrenOf({ props, owner }: SongElement): Accessor<unknown[]> {
  const [made, dispose] = createRoot(
    (dispose) => [createMemo(() => (props as TrackProps).children), dispose] as const,
    owner ?? getOwner(),
  );
  onCleanup(dispose);
  return () => flatten(made);
}

/** As plain data whose fields are live. */
export function entryOf(part: unknown, parent: string): EntryData {
  if (is(part, "Note")) return part.props;
  if (is(part, "Chord")) return mergeProps({ pitches: [] }, part.props);
  if (is(part, "Rest")) return mergeProps(part.props, { rest: true as const });
  const remedy = "A <Song> holds tracks, and a <Track> holds <Note>, <Chord> and <Rest>.";
  throw new PlayfieldError("bad-child", `${parent} has ${quote(part)} among its children. ${remedy}`);
}

function trackOf(element: SongElement): TrackData {
  const props = element.props as TrackProps;
  const children = childrenOf(element);
  return mergeProps(props, {
    get notes() {
      const entries = children().map((part) => entryOf(part, "<Track>"));
      return entries.length > 0 ? [...(props.notes ?? []), ...entries] : props.notes;
    },
  });
}

function songOf(props: SongProps, children: Accessor<unknown[]>): SongData {
  const parts = createMemo(children);
  const written = createMemo(mapArray(() => parts().filter((part) => is(part, "Track")), trackOf));
  const loose = (): unknown[] => parts().filter((part) => !is(part, "Track"));
  const ownTrack: TrackData = {
    get notes() {
      return loose().map((part) => entryOf(part, "<Song>"));
    },
  };
  return mergeProps(props, {
    get tracks() {
      return [...(props.tracks ?? []), ...written(), ...(loose().length > 0 ? [ownTrack] : [])];
    },
  });
}

/** Whether it is like what `loadMidi` gives, or holds some tracks of that. */
function isTimed(song: { tracks: unknown }): boolean {
  const { tracks } = song;
  if (!Array.isArray(tracks)) return false;
  const hasStarts = (track?: Partial<MidiTrack>): boolean => track?.notes?.[0]?.start !== undefined;
  return "duration" in song || (tracks as Partial<MidiTrack>[]).some(hasStarts);
}

/** Tells what kind of song `parts` are, from `flatten`. What it makes belongs to the current owner. */
export function viewSong(where: Where, parts: unknown[]): SongView | undefined {
  const [identity] = parts;
  if (parts.length === 0) return undefined;
  if (parts.length === 1 && is(identity, "Song"))
    return { identity, data: songOf(identity.props, childrenOf(identity)) };
  if (parts.every((part) => is(part, "Track", "Note", "Chord", "Rest")))
    return { identity, data: songOf({}, () => parts) };
  if (parts.length === 1 && isAudioFile(identity)) return { identity, file: identity };
  if (parts.length === 1 && typeof identity === "object" && "tracks" in identity!) {
    return isTimed(identity) ? { identity, midi: identity as MidiSong } : { identity, data: identity as SongData };
  }
  const remedy = identity instanceof Promise ? "Await it first, or give the file's URL." : undefined;
  const expected = "one <Song>, { tracks: [{ notes }] } or a MIDI file";
  return refuse(where, "song", parts.length === 1 ? identity : parts, expected, remedy);
}

/** Reads a song as it is now, with or without a game or a Solid root around. */
export function readOnce<T>(where: Where, song: unknown, read: (view: SongView) => T): T {
  return createRoot((dispose) => {
    try {
      const view = viewSong(where, flatten(song));
      return read(view ?? refuse(where, "song", song, "a <Song>, { tracks: [{ notes }] } or a MIDI file"));
    } finally {
      dispose();
    }
  });
}

export function sameParts(a: readonly unknown[] | undefined, b: readonly unknown[] | undefined): boolean {
  return !!a && !!b && a.length === b.length && a.every((part, index) => part === b[index]);
}
