import type { FileAsset } from "../../assets/anyAsset.js";
import type { Asset, Loader } from "../../assets/asset.js";
import type { Gate } from "../../assets/assetItem.js";
import { corrupt, type FileSource } from "../../assets/files.js";
import { AssetStore, type Entry } from "../../assets/store.js";
import type { Engine } from "../../core/engine.js";
import { readMidiFile, type MidiSong } from "./midi.js";
import { readSoundFontFile } from "./soundFontFile.js";

interface FileKind<T extends Asset> {
  readonly loader: Loader<T>;
  readonly kind: T["kind"];
  readonly expected: string;
}

export const MIDI_FILE: FileKind<MidiSong> = { loader: readMidiFile, kind: "midi", expected: "a MIDI file" };
export const SOUND_FONT: FileKind<FileAsset> = { loader: readSoundFontFile, kind: "file", expected: "a SoundFont" };

export interface FileListener<T> {
  /** It may yet come after a failure, when something else asks for the file again. */
  readonly arrived: (asset: T) => void;
  readonly failed: (error: Error) => void;
}

class Failures {
  /** For each file, how many of those who deal with its failure are music. */
  readonly catchers = new WeakMap<Entry, number>();
  /** Those that the game has been told of, or that a `<Preload>` or `createAssets` deals with. */
  readonly told = new WeakSet<Error>();
}

/** Tells the game, once, of a file that could not be loaded. Unlike other errors it pauses nothing. */
export function reportFailure(engine: Engine, error: Error): void {
  const { told } = engine.service(Failures);
  if (told.has(error) || engine.over) return;
  told.add(error);
  engine.host.report(error);
}

/** Holds a file in the game's store until the function that it gives is called. */
export function holdFile<T extends Asset>(
  engine: Engine,
  source: FileSource,
  { loader, kind, expected }: FileKind<T>,
  gate: Gate | undefined,
  listener: FileListener<T>,
): () => void {
  const store = engine.service(AssetStore);
  const { catchers, told } = engine.service(Failures);
  const entry = store.acquire(source, loader);
  let catching = false;
  let held = true;

  const setCatching = (now: boolean): void => {
    const change = Number(now) - Number(catching);
    catching = now;
    entry.catchers += change;
    catchers.set(entry, (catchers.get(entry) ?? 0) + change);
  };
  setCatching(true);
  gate?.notice(entry);
  const isWatchedByOthers = entry.catchers > catchers.get(entry)!;

  const look = (): void => {
    const { asset, error } = entry;
    if (!held || !(asset ?? (catching && error))) return;
    // A file that nobody is catching for is asked for again by its next user.
    setCatching(false);
    if (asset) store.watchers.delete(look);
    if (error && isWatchedByOthers) told.add(error);
    if (asset?.kind === kind) listener.arrived(asset as T);
    else listener.failed(error ?? corrupt(asset!.url, `it is not ${expected}`, "Check which file is meant."));
  };
  store.watchers.add(look);
  look();

  return () => {
    if (!held) return;
    held = false;
    setCatching(false);
    store.watchers.delete(look);
    store.release(entry);
  };
}
