import { isBlob, isUrl, type FileSource } from "../assets/files.js";
import { refuse, type Where } from "../core/checks.js";

/** A URL, a path, a file that the player chose, or a file's bytes. */
export type AudioFile = FileSource | ArrayBuffer | ArrayBufferView;

// Not by `instanceof`: a simulated DOM has classes of its own.
function isBytes(value: unknown): value is ArrayBuffer | ArrayBufferView {
  return ArrayBuffer.isView(value) || {}.toString.call(value) === "[object ArrayBuffer]";
}

export function isAudioFile(value: unknown): value is AudioFile {
  return (typeof value === "string" && value !== "") || isUrl(value) || isBlob(value) || isBytes(value);
}

export function checkFile(where: Where, name: string, value: AudioFile): FileSource {
  if (!isAudioFile(value)) refuse(where, name, value, "a URL, a path, a File or its bytes");
  return isBytes(value) ? new File([value as BlobPart], "the bytes given") : value;
}

/** Options that are left out come as an empty object. `example` shows the right form. */
export function optionsOf<T extends object>(where: Where, options: T | undefined, example: string): Partial<T> {
  const value: unknown = options ?? {};
  return typeof value === "object" ? (value as T) : refuse(where, "options", value, `an object such as ${example}`);
}

/** A list that is left out comes as an empty one. */
export function objects<T>(where: Where, name: string, list: readonly T[] | undefined, example: string): readonly T[] {
  const value: unknown = list ?? [];
  if (!Array.isArray(value)) return refuse(where, name, value, "an array");
  const stray = value.findIndex((member) => typeof member !== "object" || !member || Array.isArray(member));
  return stray < 0 ? (value as T[]) : refuse(where, `${name}[${stray}]`, value[stray], `an object such as ${example}`);
}
