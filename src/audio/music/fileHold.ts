import type { FileAsset } from "../../assets/anyAsset.js";
import type { Asset, Loader } from "../../assets/asset.js";
import type { Gate } from "../../assets/assetItem.js";
import { corrupt, type FileSource } from "../../assets/files.js";
import type { Engine } from "../../core/engine.js";
import { Claim } from "../claim.js";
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

/** Holds a file in the game's store until the function that it gives is called. */
export function holdFile<T extends Asset>(
  engine: Engine,
  source: FileSource,
  { loader, kind, expected }: FileKind<T>,
  gate: Gate | undefined,
  listener: FileListener<T>,
): () => void {
  const look = (): void => {
    const { asset, error } = claim.entry;
    if (!(asset ?? (claim.catching && error))) return;
    if (asset) claim.stopLooking();
    if (asset?.kind === kind) return listener.arrived(asset as T);
    const failure = error ?? corrupt(asset!.url, `it is not ${expected}`, "Check which file is meant.");
    claim.giveUp(failure);
    listener.failed(failure);
  };
  const claim = new Claim(engine, source, loader, gate, look);
  look();

  return () => claim.release();
}
