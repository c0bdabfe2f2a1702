// Imported only by a map that needs it.
import { decompress, Decompress } from "fzstd";

const MAGIC = 0xfd2fb528;
/** What the format asks every decoder to allow. */
const USUAL_WINDOW = 8 * 1024 * 1024;

/** The decoder takes as much memory as a frame asks for, so the frame is measured first. */
function measureFrame(bytes: Uint8Array): { window: number; content: number | undefined } {
  const read = (at: number, count: number): number =>
    bytes.subarray(at, at + count).reduceRight((value, byte) => value * 256 + byte, 0);
  if (read(0, 4) !== MAGIC) throw new Error("it is not zstd data");
  const flags = bytes[4]!;
  const single = (flags & 32) > 0;
  const sizeAt = (single ? 5 : 6) + [0, 1, 2, 4][flags & 3]!;
  const sizeBytes = [single ? 1 : 0, 2, 4, 8][flags >> 6]!;
  const content = sizeBytes > 0 ? read(sizeAt, sizeBytes) + (sizeBytes === 2 ? 256 : 0) : undefined;
  let at = sizeAt + sizeBytes;
  for (let last = false; !last && at <= bytes.length;) {
    const header = read(at, 3);
    last = (header & 1) > 0;
    at += 3 + ((header & 6) === 2 ? 1 : header >> 3);
  }
  if (at + (flags & 4 ? 4 : 0) !== bytes.length) throw new Error("it is not one whole frame");
  const window = single ? content! : 128 * ((1 << (bytes[5]! >> 3)) >>> 0) * (8 + (bytes[5]! & 7));
  return { window, content };
}

/** Hands the data to `take` in parts. Answers false, with nothing decoded, if it would need far more than `size` bytes. */
export function unzstd(bytes: Uint8Array, size: number, take: (part: Uint8Array) => void): boolean {
  const { window, content } = measureFrame(bytes);
  if ((content ?? 0) > size || window > Math.max(USUAL_WINDOW, 2 * size)) return false;
  if (content === undefined) new Decompress(take).push(bytes, true);
  else take(decompress(bytes));
  return true;
}
