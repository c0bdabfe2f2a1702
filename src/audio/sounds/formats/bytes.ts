/** A file that is read a part at a time, so that a stream's length can be learned without downloading it. */
export interface Bytes {
  readonly size: number;
  /** Gives fewer bytes at the file's end, where reading past them throws a `RangeError`. */
  read(start: number, length: number): Promise<DataView>;
}

/** The least that is fetched at once. */
export const WINDOW = 65_536;
/** A file of more chunks or boxes than this is no real sound, and would take long to walk. */
export const MOST_CHUNKS = 100_000;

/** Reads through `fetchPart`, and keeps the latest part, since headers are walked in small steps. */
export function windowed(size: number, fetchPart: (start: number, end: number) => Promise<ArrayBuffer>): Bytes {
  let from = 0;
  let held = new ArrayBuffer(0);
  return {
    size,
    async read(start, length) {
      const end = Math.min(size, start + length);
      if (end <= start) return new DataView(held, 0, 0);
      if (start < from || end > from + held.byteLength) {
        held = await fetchPart(start, Math.min(size, Math.max(end, start + WINDOW)));
        from = start;
      }
      return new DataView(held, start - from, end - start);
    },
  };
}

export function bytesOf(file: Blob): Bytes {
  return windowed(file.size, (start, end) => file.slice(start, end).arrayBuffer());
}

/** Bytes as characters, one each. */
export function textAt(view: DataView, start: number, length: number): string {
  let text = "";
  for (let at = start; at < Math.min(view.byteLength, start + length); at++) {
    text += String.fromCharCode(view.getUint8(at));
  }
  return text;
}
