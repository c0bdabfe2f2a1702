import { corrupt, isNode, tooLarge } from "./files.js";

/** In pixels: the most that graphics cards commonly take. */
const LONGEST_SIDE = 16_384;

/** RGBA, not premultiplied, in rows from the top. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** A box of an image, and where it lies within the box that shows it, with y down. All are shares of a whole. */
export interface Cutout {
  readonly image: DecodedImage;
  /** Whether it is all of the image, so that there is nothing around it to keep out. */
  readonly whole: boolean;
  /** The left, top, right and bottom in the image; then where that top edge runs, the left edge, and their corner. */
  readonly shares: Float64Array;
}

let decoded = 0;

/** An image in memory. */
export class DecodedImage {
  readonly kind = "image";
  readonly url: string;
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  readonly images: readonly DecodedImage[] = [this];
  /**
   * Absent under Node, where nothing is drawn.
   * @internal
   */
  readonly bitmap: ImageBitmap | undefined;
  /**
   * Under Node, reads the pixels.
   * @internal
   */
  readonly decode: (() => Pixels) | undefined;
  /**
   * Tells images apart more quickly than a map can.
   * @internal
   */
  readonly serial = decoded++;
  /** @internal */
  readonly cutout: Cutout = { image: this, whole: true, shares: Float64Array.of(0, 0, 1, 1, 1, 0, 0, 1, 0, 0) };

  /** @internal */
  constructor(url: string, from: ImageBitmap | { width: number; height: number; decode: () => Pixels }) {
    this.url = url;
    this.width = from.width;
    this.height = from.height;
    if ("decode" in from) this.decode = from.decode;
    else this.bitmap = from;
  }
}

/** Through an element, because `createImageBitmap` takes no SVG file. */
async function rasterise(file: Blob): Promise<ImageBitmap> {
  const element = new Image();
  element.src = URL.createObjectURL(new Blob([file], { type: "image/svg+xml" }));
  try {
    await element.decode();
    return await createImageBitmap(element, { premultiplyAlpha: "premultiply" });
  } finally {
    URL.revokeObjectURL(element.src);
  }
}

/** `premultiplied` says that the file's colours have been multiplied by their alpha already. */
export async function decodeImage(url: string, file: Blob, premultiplied = false): Promise<DecodedImage> {
  // The colours as stored, as editors show them and as Node reads them.
  const options = { colorSpaceConversion: "none", premultiplyAlpha: premultiplied ? "none" : "premultiply" } as const;
  const decoding = isNode()
    ? import("./disk.js").then((disk) => disk.measureImage(url, file))
    : createImageBitmap(file, options).catch(() => rasterise(file));
  const image = new DecodedImage(
    url,
    await decoding.catch((cause: unknown) => {
      throw corrupt(url, "it is damaged, or is not an image", "Export it again as PNG, JPEG, WebP, GIF or SVG.", cause);
    }),
  );
  // Under Node only the header has been read, and it may say anything.
  if (!(image.width > 0 && image.height > 0)) throw corrupt(url, "it has no width or no height");
  if (Math.max(image.width, image.height) <= LONGEST_SIDE) return image;
  const size = `it is ${image.width} x ${image.height} pixels, and the limit is ${LONGEST_SIDE} a side`;
  throw tooLarge(url, size, "Split it or scale it down.");
}
