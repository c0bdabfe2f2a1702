import { corrupt } from "../../../assets/files.js";
import { PlayfieldError, toError } from "../../../core/errors.js";
import { textAt, type Bytes } from "./bytes.js";
import { measureFlac } from "./flac.js";
import { measureMp4 } from "./mp4.js";
import { measureFrames } from "./mpeg.js";
import { measureOgg } from "./ogg.js";
import { measureWav } from "./wav.js";
import { measureWebm } from "./webm.js";

const REMEDY = "Export it again as WAV, Ogg, MP3, FLAC, M4A or WebM.";
const MOST_TAGS = 16;

/** Where the sound begins, after any ID3 tags. */
async function pastTags(bytes: Bytes): Promise<number> {
  let at = 0;
  for (let count = 0; count < MOST_TAGS; count++) {
    const tag = await bytes.read(at, 10);
    if (textAt(tag, 0, 3) !== "ID3") break;
    const footer = tag.getUint8(5) & 16 ? 10 : 0;
    at += 10 + footer + [6, 7, 8, 9].reduce((size, i) => size * 128 + (tag.getUint8(i) & 127), 0);
  }
  return at;
}

async function measureByContent(bytes: Bytes): Promise<number> {
  if (bytes.size === 0) throw new Error("it is empty");
  const start = await pastTags(bytes);
  const head = textAt(await bytes.read(start, 12), 0, 12);
  if (/^RIFF.{4}WAVE/s.test(head)) return measureWav(bytes, start);
  if (head.startsWith("OggS")) return measureOgg(bytes, start);
  if (head.startsWith("fLaC")) return measureFlac(bytes, start);
  if (head.startsWith("ftyp", 4)) return measureMp4(bytes, start);
  if (head.startsWith("\x1aE\xdf\xa3")) return measureWebm(bytes, start);
  const seconds = await measureFrames(bytes, start);
  if (seconds !== undefined) return seconds;
  throw new Error("it is not a sound of a known format");
}

/**
 * A file's length in seconds, from its headers. A decoder's answer would differ from browser to browser, and the
 * moment at which a sound ends is part of the simulation.
 */
export async function measure(url: string, bytes: Bytes): Promise<number> {
  if (textAt(await bytes.read(0, 4), 0, 4) === "MThd") throw corrupt(url, "it is a MIDI file", "Play it with <Music>.");
  const seconds = await measureByContent(bytes).catch((cause: unknown) => {
    if (cause instanceof PlayfieldError) throw cause;
    // A reader has run off the end of a header, or missed one.
    const isDamaged = cause instanceof RangeError || cause instanceof TypeError;
    throw corrupt(url, isDamaged ? "it is cut short or damaged" : toError(cause).message, REMEDY, cause);
  });
  if (seconds > 0 && Number.isFinite(seconds)) return seconds;
  throw corrupt(url, "it has no samples", REMEDY);
}
