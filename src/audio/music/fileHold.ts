import type { Asset, Loader } from "../../assets/asset.js";
import type { Gate } from "../../assets/assetItem.js";
import { corrupt, type FileSource } from "../../assets/files.js";
import { AssetStore, type Entry } from "../../assets/store.js";
import type { Engine } from "../../core/engine.js";
import { readMidiFile, type MidiSong } from "./midi.js";
import type { FileAsset } from "../../assets/anyAsset.js";
import { readSoundFontFile } from "./soundFontFile.js";

interface FileKind<T extends Asset> {
  readonly loader: Loader<T>;
  readonly kind: T["kind"];
  readonly expected: string;
}

export const MIDI_FILE: FileKind<MidiSong> = { loader: readMidiFile, kind: "midi", expected: "a MIDI file" };
export const SOUND_FONT: FileKind<FileAsset> = { loader: readSoundFontFile, kind: "file", expected: "a SoundFont" };

export interface FileListener<T> {
  readonly arrived: (asset: T) => void;
  readonly failed: (error: Error) => void;
}

/** Holds a file in the game's store until the function that it gives is called. A failure does not pause the game. */
export function holdFile<T extends Asset>(
  engine: Engine,
  source: FileSource,
  { loader, kind, expected }: FileKind<T>,
  gate: Gate | undefined,
  listener: FileListener<T>,
): () => void {
  const store = engine.service(AssetStore);
  let entry: Entry | undefined = store.acquire(source, loader);
  const look = (): void => {
    const { asset, error } = entry ?? {};
    if (asset) store.watchers.delete(look);
    if (asset?.kind === kind) listener.arrived(asset as T);
    else if (asset) listener.failed(corrupt(asset.url, `it is not ${expected}`, "Check which file is meant."));
    // A <Preload> that waits for the file tells of a failure itself, and may ask for the file again.
    else if (error && error !== told && entry!.catchers === 1) listener.failed(error);
    told = error;
  };
  let told: Error | undefined;
  entry.catchers++;
  store.watchers.add(look);
  gate?.notice(entry);
  look();
  return () => {
    if (!entry) return;
    store.watchers.delete(look);
    entry.catchers--;
    store.release(entry);
    entry = undefined;
  };
}
