import { MOST_CHUNKS, textAt, type Bytes } from "./bytes.js";

/** PCM, floats, A-law, µ-law and the extensible header: those in which a block is one sample of each channel. */
const UNCOMPRESSED = [1, 3, 6, 7, 0xfffe];
/** No browser decodes more samples to the second. */
const FASTEST_RATE = 768_000;

export async function measureWav(bytes: Bytes, start: number): Promise<number> {
  let format: DataView | undefined;
  let statedSamples = 0;
  let dataSize: number | undefined;
  for (let at = start + 12, count = 0; !format || dataSize === undefined; count++) {
    if (count > MOST_CHUNKS) throw new Error("it has no samples");
    const chunk = await bytes.read(at, 24);
    const size = chunk.getUint32(4, true);
    const name = textAt(chunk, 0, 4);
    const left = bytes.size - at - 8;
    if (name === "fmt ") format = chunk;
    if (name === "fact") statedSamples = chunk.getUint32(8, true);
    // A program that writes to a pipe cannot go back to fill in the size, and leaves it 0 or huge.
    if (name === "data") dataSize = Math.min(size || left, left);
    at += 8 + size + (size % 2);
  }
  const rate = format.getUint32(12, true);
  if (rate === 0 || rate > FASTEST_RATE) throw new Error(`its header gives a sample rate of ${rate}`);
  if (format.getUint16(10, true) === 0) throw new Error("its header gives no channels");
  if (UNCOMPRESSED.includes(format.getUint16(8, true))) {
    return Math.floor(dataSize / format.getUint16(20, true)) / rate;
  }
  return statedSamples ? statedSamples / rate : dataSize / format.getUint32(16, true);
}
