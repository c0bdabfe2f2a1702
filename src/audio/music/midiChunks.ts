// midi-file refuses unknown chunks and harmless oddities, reads on past the end of a truncated file, and overflows
// the stack on a long text. So it is given a copy that has been checked, and holds only what it reads well.
import { corrupt, tooLarge } from "../../assets/files.js";
import { CHUNK_HEAD_BYTES, HEADER_BYTES, joinChunks } from "./midiBytes.js";

const MOST_EVENTS = 1_000_000;
const MOST_TRACKS = 1000;
const RIFF_HEAD_BYTES = 12;
const MAC_BINARY_BYTES = 128;

const [META, SYSEX, ESCAPE] = [0xff, 0xf0, 0xf7];
const [TRACK_NAME, PORT, END_OF_TRACK, TEMPO, UNKNOWN] = [0x03, 0x21, 0x2f, 0x51, 0x60];
const LONGEST_NAME = 1000;
/** The bytes that follow those messages that belong on a cable, and not in a file. */
const CABLE_DATA: Readonly<Record<number, number>> = { 0xf1: 1, 0xf2: 2, 0xf3: 1 };

function tagAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + 4));
}

function sizeAt(bytes: Uint8Array, at: number): number {
  return bytes.subarray(at, at + 4).reduce((size, byte) => size * 256 + byte, 0);
}

/** Where the content of a RIFF file's "data" chunk begins. Others may come before it. */
function findRiffData(bytes: Uint8Array): number {
  let at = RIFF_HEAD_BYTES;
  while (at < bytes.length && tagAt(bytes, at) !== "data") {
    const size = sizeAt(bytes.subarray(at + 4, at + CHUNK_HEAD_BYTES).toReversed(), 0);
    at += CHUNK_HEAD_BYTES + size + (size % 2);
  }
  return at + CHUNK_HEAD_BYTES;
}

/** Where the header is: at the start, or within the wrapper of a RIFF or MacBinary file. */
function findHeader(url: string, bytes: Uint8Array): number {
  const places = tagAt(bytes, 0) === "RIFF" ? [findRiffData(bytes)] : [0, MAC_BINARY_BYTES];
  const start = places.find((at) => tagAt(bytes, at) === "MThd");
  if (start !== undefined) return start;
  const problem = bytes.length === 0 ? "it is empty" : "it is not a MIDI file";
  throw corrupt(url, problem, "Give a standard MIDI file; a recording is for <Sound>.");
}

/** Gives the track's events up to its end, and how many they are. */
function copyTrack(url: string, index: number, data: Uint8Array, mostEvents: number): [number[], number] {
  const copy: number[] = [];
  let at = 0;
  const fail = (problem: string): never => {
    throw corrupt(url, `track ${index} ${problem}`);
  };
  const take = (): number => {
    const byte = data[at++] ?? fail("is cut short");
    copy.push(byte);
    return byte;
  };
  const takeNumber = (): number => {
    for (let number = 0, count = 0; count < 4; count++) {
      const byte = take();
      number = number * 128 + (byte & 0x7f);
      if (byte < 0x80) return number;
    }
    return fail(`has a number of more than four bytes at byte ${at}`);
  };
  const takeMany = (count: number): void => {
    for (let i = 0; i < count; i++) take();
  };
  // Some writers let a loud velocity overflow its seven bits.
  const takeValue = (): void => void (take() > 0x7f && (copy[copy.length - 1] = 0x7f));

  let events = 0;
  for (let running = 0, ended = false; at < data.length && !ended && events <= mostEvents; events++) {
    takeNumber();
    const status = take();
    if (status === META) {
      const [place, type, length] = [copy.length, take(), takeNumber()];
      const wanted =
        type === TRACK_NAME ? length <= LONGEST_NAME : length === (type === TEMPO ? 3 : type === PORT ? 1 : -1);
      if (!wanted) copy[place] = UNKNOWN;
      ended = type === END_OF_TRACK;
      takeMany(length);
    } else if (status === SYSEX || status === ESCAPE) takeMany(takeNumber());
    else if (status > SYSEX) {
      copy.splice(-1, 1, META, UNKNOWN, 0);
      at += CABLE_DATA[status] ?? 0;
    } else {
      if (status >= 0x80) {
        running = status;
        takeValue();
      } else if (!running) fail("begins with data that belongs to no message");
      if (running < 0xc0 || running >= 0xe0) takeValue();
    }
  }
  return [copy, events];
}

/** The file's header and tracks, fit for midi-file. */
export function vetMidi(url: string, bytes: Uint8Array): Uint8Array {
  const start = findHeader(url, bytes);
  const headerSize = sizeAt(bytes, start + 4);
  if (bytes.length < start + HEADER_BYTES || headerSize < 6) throw corrupt(url, "its header is cut short");
  const declared = bytes[start + 10]! * 256 + bytes[start + 11]!;
  if (declared > MOST_TRACKS) throw tooLarge(url, `it has ${declared} tracks, past ${MOST_TRACKS}`, "Merge some.");

  const tracks: number[][] = [];
  let events = 0;
  for (let at = start + CHUNK_HEAD_BYTES + headerSize; tracks.length < declared;) {
    const end = at + CHUNK_HEAD_BYTES + sizeAt(bytes, at + 4);
    if (end > bytes.length) throw corrupt(url, `it is cut short after ${tracks.length} of its ${declared} tracks`);
    if (tagAt(bytes, at) === "MTrk") {
      const [track, count] = copyTrack(
        url,
        tracks.length,
        bytes.subarray(at + CHUNK_HEAD_BYTES, end),
        MOST_EVENTS - events,
      );
      tracks.push(track);
      events += count;
      if (events > MOST_EVENTS) throw tooLarge(url, `it has more than ${MOST_EVENTS} events`, "Split it.");
    }
    at = end;
  }
  return joinChunks(bytes.subarray(start), tracks);
}
