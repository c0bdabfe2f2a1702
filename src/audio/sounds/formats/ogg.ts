import { textAt, WINDOW, type Bytes } from "./bytes.js";
import { flacRate } from "./flac.js";

/** "OggS" */
const PAGE_MARK = 0x4f676753;
const PAGE_HEADER = 27;
const FIRST_PAGE = 2;
/** Opus counts at this rate, whatever it was recorded at. */
const OPUS_RATE = 48_000;

interface Stream {
  readonly serial: number;
  readonly rate: number;
  /** Samples that the decoder drops at the start. */
  readonly skipped: number;
}

/** A file begins with one page for each of its streams. */
function findSoundStream(head: DataView): Stream {
  for (let page = 0; head.getUint32(page) === PAGE_MARK && head.getUint8(page + 5) & FIRST_PAGE;) {
    const serial = head.getUint32(page + 14, true);
    const body = page + PAGE_HEADER + head.getUint8(page + 26);
    const name = textAt(head, body, 8);
    if (name.startsWith("\x01vorbis")) return { serial, rate: head.getUint32(body + 12, true), skipped: 0 };
    if (name.startsWith("\x7fFLAC")) return { serial, rate: flacRate(head, body + 9), skipped: 0 };
    if (name === "OpusHead") return { serial, rate: OPUS_RATE, skipped: head.getUint16(body + 10, true) };
    let next = body;
    for (let segment = page + PAGE_HEADER; segment < body; segment++) next += head.getUint8(segment);
    page = next;
  }
  throw new Error("it holds no Vorbis, Opus or FLAC");
}

/** Each page tells how many samples have ended by its own end, or -1 if none ends on it. */
function lastSampleIn(view: DataView, serial: number): number | undefined {
  for (let page = view.byteLength - PAGE_HEADER; page >= 0; page--) {
    if (view.getUint32(page) !== PAGE_MARK || view.getUint32(page + 14, true) !== serial) continue;
    const samples = Number(view.getBigInt64(page + 6, true));
    if (samples >= 0) return samples;
  }
}

export async function measureOgg(bytes: Bytes, start: number): Promise<number> {
  const { serial, rate, skipped } = findSoundStream(await bytes.read(start, WINDOW));
  const samples =
    lastSampleIn(await bytes.read(Math.max(0, bytes.size - WINDOW), WINDOW), serial) ??
    lastSampleIn(await bytes.read(0, bytes.size), serial);
  return ((samples ?? 0) - skipped) / rate;
}
