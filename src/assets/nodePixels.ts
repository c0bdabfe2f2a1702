// Only under Node. The decoders are required at run time, so that a browser bundle never sees them.
import type * as Jpeg from "jpeg-js";
import type * as Gif from "omggif";
import type * as Png from "pngjs";
import { toError } from "../core/errors.js";
import { corrupt } from "./files.js";
import type { Pixels } from "./image.js";

function library<T>(name: string): T {
  return process.getBuiltinModule("node:module").createRequire(import.meta.url)(name) as T;
}

function decodePng(bytes: Buffer): Pixels {
  // Browsers ignore what some tools append to the file, and this decoder does not.
  const end = bytes.lastIndexOf("IEND") + 8;
  return library<typeof Png>("pngjs").PNG.sync.read(bytes.subarray(0, end));
}

function decodeGif(bytes: Buffer): Pixels {
  const gif = new (library<typeof Gif>("omggif").GifReader)(bytes);
  const data = new Uint8Array(4 * gif.width * gif.height);
  gif.decodeAndBlitFrameRGBA(0, data);
  return { width: gif.width, height: gif.height, data };
}

function decodeJpeg(bytes: Buffer): Pixels {
  return library<typeof Jpeg>("jpeg-js").decode(bytes, { useTArray: true });
}

/** Turns and flips a photograph as its EXIF orientation, from 1 to 8, says. */
function orient(pixels: Pixels, orientation: number): Pixels {
  if (!(orientation > 1 && orientation <= 8)) return pixels;
  const swapped = orientation > 4;
  const [width, height] = swapped ? [pixels.height, pixels.width] : [pixels.width, pixels.height];
  const data = new Uint8Array(4 * width * height);
  const mirrorX = [2, 3, 7, 8].includes(orientation);
  const mirrorY = [3, 4, 6, 7].includes(orientation);
  for (let i = 0; i < width * height; i++) {
    const [x, y] = swapped ? [Math.floor(i / width), i % width] : [i % width, Math.floor(i / width)];
    const from = 4 * ((mirrorY ? pixels.height - 1 - y : y) * pixels.width + (mirrorX ? pixels.width - 1 - x : x));
    data.set(pixels.data.subarray(from, from + 4), 4 * i);
  }
  return { width, height, data };
}

const DECODERS = { "\x89PNG": decodePng, GIF8: decodeGif, "\xff\xd8": decodeJpeg };

/** The pixels of a PNG, a JPEG or a GIF's first frame. `orientation` is the file's EXIF one. */
export function decodePixels(name: string, bytes: Uint8Array, orientation = 1): Pixels {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = buffer.toString("latin1", 0, 4);
  const decode = Object.entries(DECODERS).find(([signature]) => head.startsWith(signature))?.[1];
  if (!decode) throw corrupt(name, "under Node, only a PNG, JPEG or GIF has pixels to read", "Export it as PNG.");
  try {
    const { width, height, data } = decode(buffer);
    return orient({ width, height, data: new Uint8Array(data.buffer, data.byteOffset, data.length) }, orientation);
  } catch (cause) {
    throw corrupt(name, `it is damaged (${toError(cause).message})`, undefined, cause);
  }
}
