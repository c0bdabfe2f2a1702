import type { FileSource } from "../../../src/assets/files.js";
import { checkFile, isAudioFile } from "../../../src/audio/checks.js";
import type { SongData } from "../../../src/audio/music/songData.js";
import { bytesOf } from "../../../src/core/bytes.js";
import { refuse, type Where } from "../../../src/core/checks.js";
import { checkTune } from "../../../src/retro/sap/check.js";
import type { SapInput } from "../../../src/retro/sap/tune.js";
import { isJsonText, readBytes, readJson, type Content } from "../../../src/retro/song/content.js";
import type { ChipSong } from "../../../src/retro/song/format.js";
import { SongElement } from "../../audio/Song.js";
import { viewSong, type SongSource } from "../../audio/songView.js";

/**
 * A song in the chip's own format, as an object or as JSON text; a dump of registers; a `<Song>`, or anything else that
 * `<Music>` takes; or a JSON, SAP type R or MIDI file, by its URL, its path, a `File` or its bytes.
 */
export type ChipSongSource = ChipSong | SapInput | SongSource;

/** A song of any form, once it has been told which. */
export type ChipSongView = { readonly content: Content } | { readonly data: SongData } | { readonly file: FileSource };

const EXPECTED = "{ version, measures }, a <Song>, a SAP tune, or a file of JSON, SAP type R or MIDI";

/** Tells what kind of song `parts` are, from `flatten`. What it makes belongs to the current owner. */
export function viewChipSong(where: Where, parts: unknown[]): ChipSongView {
  const [song] = parts;
  const isAlone = parts.length === 1;
  if (isAlone && typeof song === "string" && isJsonText(song)) return { content: readJson("the text given", song) };
  if (isAlone && isAudioFile(song)) {
    const bytes = bytesOf(song);
    const content = bytes && readBytes("the bytes given", bytes);
    return content ? { content } : { file: checkFile(where, "song", song) };
  }
  const has = (key: string): boolean => isAlone && typeof song === "object" && key in song!;
  if (has("records")) return { content: { dump: checkTune(String(where), song as SapInput) } };
  if (has("tracks") || song instanceof SongElement) {
    const { data, midi } = viewSong(where, parts)!;
    return data ? { data } : { content: { midi: midi! } };
  }
  if (has("measures") || has("version")) return { content: { json: song } };
  const remedy = song instanceof Promise ? "Await it first, or give the file's URL." : undefined;
  return refuse(where, "song", parts.length > 1 ? parts : song, EXPECTED, remedy);
}
