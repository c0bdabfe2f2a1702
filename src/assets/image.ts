import { PlayfieldError } from "../core/errors.js";
import { isNode, nameOf, readFile, type AssetSource } from "./files.js";

/** In pixels: the most that graphics cards commonly take. */
const LONGEST_SIDE = 16_384;

export interface DecodedImage {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  /** Absent under Node, where nothing is drawn. */
  readonly pixels?: ImageBitmap;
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

async function decode(file: Blob): Promise<Omit<DecodedImage, "name">> {
  if (isNode()) return (await import("./disk.js")).measureImage(file);
  const pixels = await createImageBitmap(file, { premultiplyAlpha: "premultiply" }).catch(() => rasterise(file));
  return { width: pixels.width, height: pixels.height, pixels };
}

export async function loadImage(source: AssetSource): Promise<DecodedImage> {
  const name = nameOf(source);
  const image = await decode(await readFile(source)).catch((cause: unknown) => {
    throw new PlayfieldError(
      "asset-corrupt",
      `Could not load ${name}: it is damaged, or is not an image. Export it again as PNG, JPEG, WebP, GIF or SVG.`,
      { cause },
    );
  });
  if (Math.max(image.width, image.height) <= LONGEST_SIDE) return { name, ...image };
  image.pixels?.close();
  throw new PlayfieldError(
    "asset-too-large",
    `Could not load ${name}: it is ${image.width} x ${image.height} pixels, and the limit is ${LONGEST_SIDE} a side. Split it or scale it down.`,
  );
}
