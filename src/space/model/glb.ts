// A GLB file is a header of three words, then chunks: each a length, a type and that many bytes. The first is the JSON.

const MAGIC = 0x46546c67;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;
const HEADER = 12;
const CHUNK_HEADER = 8;

const wordsOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function isGlb(bytes: Uint8Array): boolean {
  return bytes.length >= 4 && wordsOf(bytes).getUint32(0, true) === MAGIC;
}

export interface Glb<Bytes> {
  readonly text: string;
  readonly binary: Bytes | undefined;
  /** All that follows the JSON. */
  readonly rest: Bytes;
}

/** Gives what is wrong with the file, if it cannot be split. */
export function splitGlb<Store extends ArrayBufferLike>(bytes: Uint8Array<Store>): Glb<Uint8Array<Store>> | string {
  if (bytes.length < HEADER + CHUNK_HEADER) return "it is cut short";
  const words = wordsOf(bytes);
  const word = (at: number): number => words.getUint32(at, true);
  const length = word(8);
  if (word(4) !== 2) return `it is a GLB of version ${word(4)}, not 2`;
  if (length > bytes.length) return `it is cut short, at ${bytes.length} of its ${length} bytes`;
  if (word(HEADER + 4) !== JSON_CHUNK) return "its first chunk is not JSON";
  const textEnd = HEADER + CHUNK_HEADER + word(HEADER);
  if (textEnd > length) return "its JSON runs past its end";
  const start = textEnd + CHUNK_HEADER;
  const hasBinary = start <= length && word(textEnd + 4) === BINARY_CHUNK;
  return {
    // Some exporters pad with zeros where spaces belong.
    text: new TextDecoder().decode(bytes.subarray(HEADER + CHUNK_HEADER, textEnd)).replaceAll("\0", " "),
    binary: hasBinary ? bytes.subarray(start, start + word(textEnd)) : undefined,
    rest: bytes.subarray(textEnd, length),
  };
}

export function joinGlb(text: string, rest: Uint8Array): Uint8Array {
  const json = new TextEncoder().encode(text);
  const padded = Math.ceil(json.length / 4) * 4;
  const bytes = new Uint8Array(HEADER + CHUNK_HEADER + padded + rest.length).fill(32);
  [MAGIC, 2, bytes.length, padded, JSON_CHUNK].forEach((word, index) =>
    wordsOf(bytes).setUint32(4 * index, word, true),
  );
  bytes.set(json, HEADER + CHUNK_HEADER);
  bytes.set(rest, HEADER + CHUNK_HEADER + padded);
  return bytes;
}
