import type { FileAsset } from "../../assets/anyAsset.js";
import { isAsset, loadAlone, type Asset, type Loader } from "../../assets/asset.js";
import { tooLarge, type FileSource } from "../../assets/files.js";
import { checkFile, type AudioFile } from "../checks.js";
import { bytesOf, type Bytes } from "./formats/bytes.js";

const MOST_BYTES = 128_000_000;

/** A sound that has been loaded or generated, which any sound's `src` takes. */
export interface SoundAsset extends Asset {
  readonly kind: "sound";
  /** In seconds. */
  readonly duration: number;
}

/** A URL, a path, a file that the player chose, a `soundEffect`, or a sound that has been loaded already. */
export type SoundSource = FileSource | Asset;

// A class, because a prop that is a plain object is copied.
export class Clip implements SoundAsset {
  readonly kind = "sound";
  readonly images = [];
  readonly url: string;
  readonly duration: number;
  private readonly content: Blob | undefined;

  /** @internal */
  constructor(url: string, duration: number, content?: Blob) {
    this.url = url;
    this.duration = duration;
    this.content = content;
  }

  /** Absent from a stream that has been left on its server. */
  get file(): Blob | undefined {
    return this.content;
  }

  /**
   * Clips with one key sound the same.
   * @internal
   */
  get key(): unknown {
    return this;
  }
}

export async function measureClip(url: string, bytes: Bytes, file?: Blob): Promise<Clip> {
  if (bytes.size > MOST_BYTES) {
    throw tooLarge(url, `it has ${bytes.size} bytes, and a sound may have ${MOST_BYTES}`, "Compress it, or split it.");
  }
  const { measure } = await import("./formats/measure.js");
  return new Clip(url, await measure(url, bytes), file);
}

export const readSound: Loader<Clip> = (file, { url }) => measureClip(url, bytesOf(file), file);

/** For a file that only begins as sounds do: a film without any shares their containers. */
export const readPossibleSound: Loader = (file, loading) =>
  readSound(file, loading).catch((): FileAsset => ({ kind: "file", url: loading.url, images: [], file }));

export async function loadClip(source: SoundSource): Promise<Clip> {
  return source instanceof Clip ? source : loadAlone(isAsset(source) ? source.url : source, readSound);
}

/** Loads a sound by itself, to learn its length. `src` takes the result, but needs no such call. */
export async function loadSound(source: AudioFile): Promise<SoundAsset> {
  return loadClip(source instanceof Clip ? source : checkFile("loadSound:", "its file", source));
}
