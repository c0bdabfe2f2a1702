import { SCANLINES_PER_FRAME } from "../system.js";
import { checkTune } from "./check.js";
import { UNKNOWN, type SapInput } from "./tune.js";

const LONGEST_TEXT = 120;
/** `TIME` has two digits for the minutes. */
const MOST_MILLISECONDS = 100 * 60_000 - 1;

/** Keeps to the characters that ASCII and ATASCII share, so that no text can break out of its line or its quotes. */
function quoted(text: string): string {
  const plain = text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/["`]/g, "'")
    .replace(/\s/g, " ")
    .replace(/[^ -_a-z|]/gu, "?");
  return `"${plain.slice(0, LONGEST_TEXT) || UNKNOWN}"`;
}

function timeOf(seconds: number): string {
  const milliseconds = Math.min(MOST_MILLISECONDS, Math.round(seconds * 1000));
  const minutes = String(Math.floor(milliseconds / 60_000));
  return `${minutes.padStart(2, "0")}:${((milliseconds % 60_000) / 1000).toFixed(3).padStart(6, "0")}`;
}

/** The bytes of a SAP type R file. Its `TIME` is the length of the records, unless `time` is given. */
export function writeSap(input: SapInput): Uint8Array<ArrayBuffer> {
  const tune = checkTune("writeSap:", input);
  const lines = [
    "SAP",
    `AUTHOR ${quoted(tune.author)}`,
    `NAME ${quoted(tune.name)}`,
    `DATE ${quoted(tune.date)}`,
    tune.stereo && "STEREO",
    tune.system === "ntsc" && "NTSC",
    "TYPE R",
    tune.fastplay !== SCANLINES_PER_FRAME[tune.system] && `FASTPLAY ${tune.fastplay}`,
    `TIME ${timeOf(tune.time ?? tune.duration)}${tune.loop ? " LOOP" : ""}`,
  ];
  const header = new TextEncoder().encode(`${lines.filter(Boolean).join("\r\n")}\r\n\r\n`);
  const file = new Uint8Array(header.length + tune.records.length);
  file.set(header);
  file.set(tune.records, header.length);
  return file;
}
