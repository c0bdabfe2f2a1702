import { corrupt, nameOf, readFile, tooLarge } from "../../assets/files.js";
import { checkFile, type AudioFile } from "../../audio/checks.js";
import { bytesOf } from "../../core/bytes.js";
import { refuse } from "../../core/checks.js";
import { quote } from "../../core/errors.js";
import { SCANLINES_PER_FRAME } from "../system.js";
import { MOST_FASTPLAY, MOST_SAP_BYTES, recordSize, UNKNOWN, withDuration, type SapTune } from "./tune.js";

const LONGEST_HEADER = 65_536;
const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;
const SIGNATURE = /^SAP[ \t]*(\r?\n|\r?$)/i;
/** The header ends at an empty line, or where a 6502 program begins. */
const HEADER_END = /\n\r?\n|\n(?=\xff\xff)/;
const PROGRAM_TYPES = ["B", "C", "D", "S", "M"];
const TIME = /^(\d{1,2}):([0-5]\d(?:\.\d{1,3})?)(\s+LOOP)?$/i;

/** One character for each byte, so that a place in the text is the same place in the file. */
function headOf(bytes: Uint8Array, length: number): string {
  return Array.from(bytes.subarray(0, length), (byte) => String.fromCharCode(byte)).join("");
}

/** Whether the bytes begin as a SAP file of any type does. */
export function isSap(bytes: Uint8Array): boolean {
  return SIGNATURE.test(headOf(bytes, 32).replace(BYTE_ORDER_MARK, ""));
}

/** Each tag's argument. Of a tag that is repeated, as `TIME` is for several tunes, the first counts. */
function tagsOf(header: string): Map<string, string> {
  const tags = new Map<string, string>();
  for (const line of header.split("\n").slice(1)) {
    const [, tag = "", argument = ""] = /^(\S*)\s*(.*)$/s.exec(line.trim()) ?? [];
    if (!tags.has(tag.toUpperCase())) tags.set(tag.toUpperCase(), argument);
  }
  return tags;
}

function textOf(argument = ""): string {
  const text = /^"(.*)"$/s.exec(argument)?.[1] ?? argument;
  return text === UNKNOWN ? "" : text;
}

function checkType(name: string, type: string | undefined): void {
  if (!type) throw corrupt(name, "its header has no TYPE", 'Add the line "TYPE R", if it is a dump of registers.');
  if (type.toUpperCase() === "R") return;
  const problem = PROGRAM_TYPES.includes(type.toUpperCase())
    ? `it is a SAP file of TYPE ${type}, which holds a 6502 program`
    : `its TYPE is ${quote(type)}`;
  throw corrupt(name, `${problem}, and only TYPE R can be played`, "Export it as SAP type R, a dump of registers.");
}

function checkFastplay(name: string, argument: string): number {
  const scanlines = /^\d+$/.test(argument) ? Number(argument) : 0;
  if (scanlines >= 1 && scanlines <= MOST_FASTPLAY) return scanlines;
  const problem = `its FASTPLAY is ${quote(argument)}`;
  throw corrupt(name, problem, `Give a whole number of scanlines from 1 to ${MOST_FASTPLAY}.`);
}

function checkSize(name: string, size: number): void {
  if (size <= MOST_SAP_BYTES + LONGEST_HEADER) return;
  throw tooLarge(name, `it has ${size} bytes, and a SAP file may have ${MOST_SAP_BYTES}`, "Export a shorter part.");
}

/** Reads the bytes of a SAP type R file. `name` is what an error calls it. */
export function readSap(file: ArrayBuffer | ArrayBufferView, name = "the bytes given"): SapTune {
  const bytes =
    bytesOf(file) ?? refuse("readSap:", "file", file, "a file's bytes", "For a URL, a path or a File, use loadSap.");
  checkSize(name, bytes.length);
  if (!isSap(bytes)) throw corrupt(name, 'its first line is not the signature "SAP"', "Give a SAP type R file.");
  const head = headOf(bytes, LONGEST_HEADER);
  const end = HEADER_END.exec(head);
  const tags = tagsOf(head.slice(0, end?.index));
  checkType(name, tags.get("TYPE"));
  if (!end || end[0] === "\n") throw corrupt(name, "no empty line ends its header");

  const system = tags.has("NTSC") ? "ntsc" : "pal";
  const stereo = tags.has("STEREO");
  const fastplay = tags.has("FASTPLAY") ? checkFastplay(name, tags.get("FASTPLAY")!) : SCANLINES_PER_FRAME[system];
  const records = bytes.slice(end.index + end[0].length);
  const size = recordSize(stereo);
  const spare = records.length % size;
  if (spare > 0) throw corrupt(name, `its last record is partial, with ${spare} of ${size} bytes`);
  // A TIME that cannot be read is left out, since the records give the length.
  const time = TIME.exec(tags.get("TIME") ?? "");
  return withDuration({
    author: textOf(tags.get("AUTHOR")),
    name: textOf(tags.get("NAME")),
    date: textOf(tags.get("DATE")),
    system,
    stereo,
    fastplay,
    time: time ? Number(time[1]) * 60 + Number(time[2]) : undefined,
    loop: !!time?.[3],
    records,
  });
}

/** Reads a SAP type R file from a URL, a path, a `File` or its bytes. */
export async function loadSap(file: AudioFile): Promise<SapTune> {
  const source = checkFile("loadSap:", "file", file);
  const blob = await readFile(source);
  checkSize(nameOf(source), blob.size);
  return readSap(await blob.arrayBuffer(), nameOf(source));
}
