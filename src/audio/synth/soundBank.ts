import { type BasicSoundBank, SoundBankLoader } from "spessasynth_core";
import { corrupt, tooLarge } from "../../assets/files.js";
import { PlayfieldError, toError } from "../../core/errors.js";
import { checkHead } from "./soundFontHead.js";

/** Of all the samples, which may overlap in the file and are each copied. */
const MOST_BYTES = 512_000_000;
const DEEPEST_LIST = 16;
const HIGHEST_SAMPLE_RATE = 768_000;
const SAMPLE_HEADER = { size: 46, start: 20, end: 24, type: 44 };
const SAMPLE_TYPE = { compressed: 0x10, inRom: 0x8000 };

/** Reads an SF2, SF3 or DLS file, or throws a `PlayfieldError`. */
export function readSoundBank(bytes: Uint8Array, name: string): BasicSoundBank {
  checkHead(name, bytes.length, bytes);
  try {
    // spessasynth_core trusts every size and offset: it reads a truncated file as zeros, and copies what overlaps.
    const chunks = new Map<string, Uint8Array>();
    findChunks(bytes.subarray(12, 8 + numberAt(bytes, 4)), chunks, 0);
    if (textAt(bytes, 8, 4) === "sfbk") checkSamples(chunks, name);
    const isWhole = bytes.buffer instanceof ArrayBuffer && bytes.length === bytes.buffer.byteLength;
    const bank = SoundBankLoader.fromArrayBuffer(isWhole ? bytes.buffer : Uint8Array.from(bytes).buffer);
    if (bank.presets.length === 0 || bank.samples.length === 0) throw new Error("it has no instruments");
    // It would take a step through such a sample's loop for so long as to stall the audio thread.
    const odd = bank.samples.find(({ sampleRate }) => !(sampleRate >= 0 && sampleRate <= HIGHEST_SAMPLE_RATE));
    if (odd) throw new Error(`a sample has a rate of ${odd.sampleRate} Hz`);
    return bank;
  } catch (error) {
    if (error instanceof PlayfieldError) throw error;
    throw corrupt(name, `it is damaged (${toError(error).message})`, "Download or export it again.", error);
  }
}

function findChunks(list: Uint8Array, found: Map<string, Uint8Array>, depth: number): void {
  if (depth > DEEPEST_LIST) throw new Error("its lists are nested too deeply");
  for (let at = 0; at + 8 <= list.length;) {
    const id = textAt(list, at, 4);
    const end = at + 8 + numberAt(list, at + 4);
    if (end > list.length) throw new Error("it is cut short");
    if (id !== "LIST") found.set(id, list.subarray(at + 8, end));
    // Lists of text are often padded wrongly, and nothing depends on them.
    else if (textAt(list, at + 8, 4) !== "INFO") findChunks(list.subarray(at + 12, end), found, depth + 1);
    // A chunk of odd size should be followed by a zero, which SF3 files leave out.
    at = (end - at) % 2 === 1 && list[end] === 0 ? end + 1 : end;
  }
}

function checkSamples(chunks: Map<string, Uint8Array>, name: string): void {
  const [headers, data] = [chunks.get("shdr"), chunks.get("smpl")];
  if (!headers || !data) throw new Error("its samples are missing");
  let total = 0;
  // The last header only marks the end.
  for (let at = 0; at + 2 * SAMPLE_HEADER.size <= headers.length; at += SAMPLE_HEADER.size) {
    const type = numberAt(headers, at + SAMPLE_HEADER.type, 2);
    const unit = type & SAMPLE_TYPE.compressed ? 1 : 2;
    const start = unit * numberAt(headers, at + SAMPLE_HEADER.start);
    const end = unit * numberAt(headers, at + SAMPLE_HEADER.end);
    total += Math.max(0, Math.min(end, data.length) - start);
    if (type & SAMPLE_TYPE.inRom) continue;
    // Editors differ over whether the end is the last point or the one after it.
    if (start > end || end > data.length + 2) throw new Error("a sample lies outside the file");
    if (unit === 1 && textAt(data, start, 4) !== "OggS") throw new Error("a compressed sample is not Ogg Vorbis");
  }
  if (total > MOST_BYTES)
    throw tooLarge(name, `its samples come to ${total} bytes, past ${MOST_BYTES}`, "Use a smaller SoundFont.");
}

const textAt = (bytes: Uint8Array, at: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + length));

const numberAt = (bytes: Uint8Array, at: number, length = 4): number =>
  bytes.subarray(at, at + length).reduceRight((sum, byte) => 256 * sum + byte, 0);
