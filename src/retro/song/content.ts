// What a song's file or text holds, before it is checked against a player's limits.
import type { FileAsset } from "../../assets/anyAsset.js";
import type { Asset, Loader } from "../../assets/asset.js";
import { corrupt, nameOf, tooLarge } from "../../assets/files.js";
import { parseJson, readText } from "../../assets/text.js";
import { readMidiFile, type MidiSong } from "../../audio/music/midi.js";
import { isSap, readSap } from "../sap/read.js";
import { MOST_SAP_BYTES, type SapTune } from "../sap/tune.js";
import { arrange } from "./arrange.js";
import type { Piece } from "./parsed.js";
import { partsOfMidi } from "./parts.js";
import { readSong } from "./readSong.js";
import type { SongRules } from "./spot.js";

export type Content = { readonly dump: SapTune } | { readonly midi: MidiSong } | { readonly json: unknown };

/** To others it is a plain file, as it would be had they asked for it first. */
interface SongFile extends FileAsset {
  readonly content: Content;
}

const LARGEST_JSON = 8_000_000;
const MIDI_SIGNATURE = /^(RIFF.{4}RMID|(\0.{127})?MThd)/s;
const HEAD_BYTES = 200;
const KINDS = "Give a song in JSON, a SAP type R file or a MIDI file.";

export function isJsonText(text: string): boolean {
  return /^\s*\{/.test(text);
}

export function readJson(name: string, text: string): Content {
  if (text.length > LARGEST_JSON) {
    throw tooLarge(name, `it has ${text.length} characters, and a song may have ${LARGEST_JSON}`, "Split it.");
  }
  if (!isJsonText(text)) throw corrupt(name, "it is not a song", KINDS);
  return { json: parseJson(name, text.trim()) };
}

/** What can be read at once: a dump, or JSON in UTF-8. */
export function readBytes(name: string, bytes: Uint8Array): Content | undefined {
  if (isSap(bytes)) return { dump: readSap(bytes, name) };
  const text = bytes.length > LARGEST_JSON ? "" : new TextDecoder().decode(bytes);
  return isJsonText(text) && !/[\0\ufffd]/.test(text) ? readJson(name, text) : undefined;
}

export const readSongFile: Loader = async (file, loading) => {
  const { url } = loading;
  if (file.size > 2 * MOST_SAP_BYTES) throw tooLarge(url, `it has ${file.size} bytes`, KINDS);
  const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  if (MIDI_SIGNATURE.test(String.fromCharCode(...head))) return readMidiFile(file, loading);
  const content = isSap(head)
    ? { dump: readSap(await file.arrayBuffer(), url) }
    : readJson(url, await readText(url, file));
  const asset: SongFile = { kind: "file", url, images: [], file, content };
  return asset;
};

/** Gives the bytes of a file that something else has loaded, and so has not read as a song. */
export function contentOf(asset: Asset): Content | Blob {
  if (asset.kind === "midi") return { midi: asset as MidiSong };
  if (asset.kind !== "file") throw corrupt(asset.url, `it is of the kind "${asset.kind}"`, KINDS);
  return (asset as Partial<SongFile>).content ?? (asset as FileAsset).file;
}

/** `url` is that of its file, if it had one. */
export function pieceOf(content: Content, rules: SongRules, url?: string): Piece {
  if ("dump" in content) return content.dump;
  if ("midi" in content) return arrange(partsOfMidi(content.midi), rules.chipCount);
  return readSong(content.json, rules, url && nameOf(url));
}
