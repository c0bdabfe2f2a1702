// MP3 and raw AAC: rows of frames, each with a header of its own.
import { textAt, WINDOW, type Bytes } from "./bytes.js";

interface Frame {
  readonly format: "mp3" | "aac";
  readonly size: number;
  readonly samples: number;
  readonly rate: number;
}

/** In kilobits per second. */
const LAYER_2_BITRATES = [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384];
const LAYER_3_BITRATES = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG_2_BITRATES = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const MPEG_1_RATES = [44_100, 48_000, 32_000];
/** By the header's version: MPEG 2.5, none, MPEG 2 and MPEG 1. */
const RATE_DIVISORS = [4, 0, 2, 1];
const AAC_RATES = [96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025, 8000, 7350];
const AAC_HEADER = 7;
/** So many headers in a row are no accident. */
const CONVINCING_RUN = 4;

function aacFrameAt(view: DataView, at: number): Frame | undefined {
  const rate = AAC_RATES[(view.getUint8(at + 2) >> 2) & 15];
  const size = (view.getUint32(at + 3) >>> 13) & 0x1fff;
  const samples = 1024 * (1 + (view.getUint8(at + 6) & 3));
  return rate && size >= AAC_HEADER ? { format: "aac", size, samples, rate } : undefined;
}

function frameAt(view: DataView, at: number): Frame | undefined {
  if (at + AAC_HEADER > view.byteLength || view.getUint16(at) < 0xffe0) return;
  const header = view.getUint32(at);
  const version = (header >> 19) & 3;
  const layer = 4 - ((header >> 17) & 3);
  if (layer === 4) return version >= 2 ? aacFrameAt(view, at) : undefined;
  const divisor = RATE_DIVISORS[version];
  const fullRate = MPEG_1_RATES[(header >> 10) & 3];
  const bitrate = (divisor !== 1 ? MPEG_2_BITRATES : layer === 2 ? LAYER_2_BITRATES : LAYER_3_BITRATES)[
    (header >> 12) & 15
  ];
  if (!divisor || !fullRate || !bitrate || layer === 1) return;
  const rate = fullRate / divisor;
  const samples = layer === 3 && divisor > 1 ? 576 : 1152;
  return { format: "mp3", size: Math.floor((125 * samples * bitrate) / rate) + ((header >> 9) & 1), samples, rate };
}

function beginsRun(view: DataView, start: number): boolean {
  const first = frameAt(view, start);
  for (let at = start, count = 0; count < CONVINCING_RUN; count++) {
    const frame = frameAt(view, at);
    if (!frame || frame.rate !== first!.rate) return false;
    at += frame.size;
    if (at === view.byteLength || textAt(view, at, 3) === "TAG") return count > 0;
  }
  return true;
}

/** The count of samples that an encoder has put in the first frame, less the silence that it added at both ends. */
function statedSamples(view: DataView, at: number, frame: Frame): number | undefined {
  if (textAt(view, at + 36, 4) === "VBRI") return view.getUint32(at + 50) * frame.samples;
  const offset = textAt(view, at, 42).search(/Xing|Info/);
  const flags = offset < 0 ? 0 : view.getUint32(at + offset + 4);
  if (!(flags & 1)) return;
  const samples = view.getUint32(at + offset + 8) * frame.samples;
  const encoder = at + offset + 12 + (flags & 2 ? 4 : 0) + (flags & 4 ? 100 : 0) + (flags & 8 ? 4 : 0);
  const gaps = /LAME|Lav[cf]/.test(textAt(view, encoder, 4)) ? view.getUint32(encoder + 20) : 0;
  return samples > 0 ? samples - ((gaps >> 12) & 0xfff) - (gaps & 0xfff) : undefined;
}

function countSamples(view: DataView, rate: number): number {
  let samples = 0;
  for (let at = 0, inStep = true; at < view.byteLength;) {
    // Tags and damage lie between frames, and may hold what looks like a header.
    const frame: Frame | undefined = inStep || beginsRun(view, at) ? frameAt(view, at) : undefined;
    inStep = frame?.rate === rate;
    if (inStep) samples += frame!.samples;
    at += inStep ? frame!.size : 1;
  }
  return samples;
}

/** Gives nothing for a file that is not of this kind. */
export async function measureFrames(bytes: Bytes, start: number): Promise<number | undefined> {
  const head = await bytes.read(start, WINDOW);
  let at = 0;
  while (at < head.byteLength && !beginsRun(head, at)) at++;
  const frame = frameAt(head, at);
  if (!frame) return;
  const stated = frame.format === "mp3" ? statedSamples(head, at, frame) : undefined;
  const samples = stated ?? countSamples(await bytes.read(start + at, bytes.size), frame.rate);
  return samples / frame.rate;
}
