import { isNode } from "./files.js";
import { DecodedImage, type Pixels } from "./image.js";

const known = /* @__PURE__ */ new WeakMap<DecodedImage, Pixels>();

function readBack({ width, height, bitmap }: DecodedImage): Pixels {
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true })!;
  context.drawImage(bitmap!, 0, 0);
  return { width, height, data: context.getImageData(0, 0, width, height).data };
}

/** An image's pixels, which must not be changed. Under Node, only those of a PNG, JPEG or GIF can be read. */
export function readPixels(image: DecodedImage): Pixels {
  if (!known.has(image)) known.set(image, image.decode?.() ?? readBack(image));
  return known.get(image)!;
}

export async function imageFromPixels(url: string, pixels: Pixels): Promise<DecodedImage> {
  const { width, height, data } = pixels;
  if (isNode()) return new DecodedImage(url, { width, height, decode: () => pixels });
  const source = new ImageData(new Uint8ClampedArray(data), width, height);
  return new DecodedImage(url, await createImageBitmap(source, { premultiplyAlpha: "premultiply" }));
}
