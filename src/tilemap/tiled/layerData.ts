import { Gunzip, Unzlib } from "fflate";
import { tooLarge } from "../../assets/files.js";
import { PlayfieldError, quote, toError } from "../../core/errors.js";
import type { Fields } from "../fields.js";

/** Deflate expands about a thousandfold at most, so this bounds what one step can make. */
const BYTES_PER_STEP = 4096;

function fromBase64(layer: Fields, text: string): Uint8Array {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    layer.fail("has data that is not base64");
  }
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

function inflate(bytes: Uint8Array, take: (part: Uint8Array) => void): void {
  // By the header, as Tiled does, since some exporters confuse the two.
  const stream = bytes[0] === 0x1f ? new Gunzip(take) : new Unzlib(take);
  for (let at = 0; at < bytes.length; at += BYTES_PER_STEP) {
    stream.push(bytes.subarray(at, at + BYTES_PER_STEP), at + BYTES_PER_STEP >= bytes.length);
  }
}

/** Stops as soon as the data outgrows `size` bytes. */
async function unpack(layer: Fields, bytes: Uint8Array, size: number): Promise<Uint8Array> {
  const compression = layer.oneOf("compression", ["", "zlib", "gzip", "zstd"], "");
  if (!compression) return bytes;
  const overflow = (): never => {
    const cause = `the ${compression} data of ${layer.where} unpacks to more than its ${size / 4} cells`;
    throw tooLarge(layer.url, cause, "Open it in Tiled and save it again.");
  };
  const zstd =
    compression === "zstd" &&
    (await import("./zstd.js").catch((cause: unknown) => {
      const message = `Could not load ${layer.url}: the zstd decoder did not arrive. Check the network, and try again.`;
      throw new PlayfieldError("asset-unreachable", message, { cause });
    }));
  const whole = new Uint8Array(size);
  let filled = 0;
  const take = (part: Uint8Array): void => {
    if (filled + part.length > size) overflow();
    whole.set(part, filled);
    filled += part.length;
  };
  try {
    if (!zstd) inflate(bytes, take);
    else if (!zstd.unzstd(bytes, size, take)) overflow();
  } catch (error) {
    if (error instanceof PlayfieldError) throw error;
    layer.fail(`has ${compression} data that is damaged or cut short (${toError(error).message})`);
  }
  return whole.subarray(0, filled);
}

/** The global ids, flags included, that `holder` has: the layer itself, or one of its chunks. */
export async function readIds(layer: Fields, holder: Fields, count: number): Promise<Uint32Array> {
  const expectCount = (found: number): void => {
    if (found !== count) layer.fail(`has data for ${found} cells where there should be ${count}`);
  };
  const { data } = holder.raw;
  if (typeof data === "string" && layer.oneOf("encoding", ["csv", "base64"], "base64") === "base64") {
    const bytes = await unpack(layer, fromBase64(layer, data), 4 * count);
    expectCount(bytes.length / 4);
    const view = new DataView(bytes.buffer);
    // In place, and little-endian on any machine.
    const ids = new Uint32Array(bytes.buffer, 0, count);
    for (let i = 0; i < count; i++) ids[i] = view.getUint32(4 * i, true);
    return ids;
  }
  const ids = new Uint32Array(count);
  let found = 0;
  const add = (entry: unknown): void => {
    const id = typeof entry === "string" ? Number(entry) : entry;
    // Some exporters write an id with its top flag as a negative number.
    if (typeof id !== "number" || (id >>> 0 !== id && (id | 0) !== id)) layer.fail(`has ${quote(entry)} as a tile id`);
    ids[found++] = id;
  };
  if (typeof data === "string") for (const [entry] of data.matchAll(/[^,\s]+/g)) add(entry);
  else holder.array("data").forEach(add);
  expectCount(found);
  return ids;
}
