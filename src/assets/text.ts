import { encodingOf } from "../core/encoding.js";
import { toError } from "../core/errors.js";
import { corrupt, missing, nameOf, tooLarge } from "./files.js";

/** In bytes. */
const LARGEST_TEXT = 128_000_000;

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === "utf-8" }).decode(bytes);
  } catch {
    // What older Windows tools write.
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** A file's text, without its byte order mark. Refuses one that is empty, vast, or a server's page in its place. */
export async function readText(url: string, file: Blob): Promise<string> {
  if (file.size > LARGEST_TEXT) {
    throw tooLarge(url, `it has ${file.size} bytes, and the limit is ${LARGEST_TEXT}`, "Split it.");
  }
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (!/\S/.test(text)) throw corrupt(url, "it is empty");
  const opening = text.slice(0, 4096).replace(/<!--.*?-->/gs, "");
  if (/^\s*<(!doctype html|html|head|body)\b/i.test(opening))
    throw missing(nameOf(url), "an HTML page came in its place");
  return text;
}

export function parseJson(url: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    // The message quotes the file, which may be binary.
    const reason = toError(cause).message.replace(/[\p{Cc}\ufffd]+/gu, " ");
    throw corrupt(url, `it is cut short, or is not JSON (${reason})`, undefined, cause);
  }
}
