import { refuse } from "../core/checks.js";
import { encodingOf } from "../core/encoding.js";
import { LONGEST_SAVE } from "./format.js";

/** An exported save: its text, its bytes, or the file itself. */
export type SaveFile = string | Uint8Array | ArrayBuffer | Blob;

/** A character takes at most three bytes, so this many are enough to find that a file is too long. */
const MOST_BYTES = 3 * (LONGEST_SAVE + 2);

function decode(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes.subarray(0, MOST_BYTES), {
    stream: bytes.length > MOST_BYTES,
  });
}

export function checkSaveFile(file: SaveFile): void {
  const isFile = typeof file === "string" || "byteLength" in Object(file) || "arrayBuffer" in Object(file);
  if (!isFile) refuse("save.import:", "its argument", file, "a save's text, its bytes or a File");
}

/** Only a Blob has to be waited for. */
export function readSaveFile(file: SaveFile): string | Promise<string> {
  if (typeof file === "string") return file;
  if ("byteLength" in file) return decode(new Uint8Array(file));
  return file
    .slice(0, MOST_BYTES + 1)
    .arrayBuffer()
    .then((bytes) => decode(new Uint8Array(bytes)));
}

/** Gives nothing if the player cancels. */
export function askForFile(): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = document.createElement("input");
    input.type = "file";
    input.accept = ".json,application/json";
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}
