import type { Loading } from "../assets/asset.js";
import type { DecodedImage } from "../assets/image.js";
import { imageFromPixels, readPixels } from "../assets/pixels.js";
import { loadReferencedImage, readReferenced, resolveReference } from "../assets/references.js";
import { parseJson, readText } from "../assets/text.js";
import { parseXml } from "../assets/xml.js";
import { Fields } from "./fields.js";
import { Budget } from "./limits.js";
import { remembering } from "./tile.js";
import { fromXml } from "./tiled/tmx.js";

/** A file of either syntax, whatever its name says. */
export async function readDocument(url: string, file: Blob): Promise<Fields> {
  const text = await readText(url, file);
  return new Fields(url, "it", /^\s*</.test(text) ? fromXml(url, parseXml(url, text)) : parseJson(url, text));
}

function withoutColor(image: DecodedImage, color: string): Promise<DecodedImage> {
  const rgb = parseInt(color.slice(1, 7), 16);
  const data = new Uint8ClampedArray(readPixels(image).data);
  for (let i = 0; i < data.length; i += 4) {
    if (((data[i]! << 16) | (data[i + 1]! << 8) | data[i + 2]!) === rgb) data[i + 3] = 0;
  }
  return imageFromPixels(image.url, { width: image.width, height: image.height, data });
}

/** The files that one map refers to, each read once. */
export class MapFiles {
  readonly url: string;
  readonly budget: Budget;
  readonly images = new Set<DecodedImage>();
  private readonly loading: Loading;
  private readonly documents = new Map<string, Promise<Fields>>();
  private readonly keyed = remembering((image: DecodedImage) =>
    remembering((color: string) => withoutColor(image, color)),
  );

  constructor(loading: Loading) {
    this.loading = loading;
    this.url = loading.url;
    this.budget = new Budget(loading.url);
  }

  document(base: string, reference: string): Promise<Fields> {
    const key = resolveReference(base, reference);
    if (!this.documents.has(key)) {
      const read = readReferenced(base, reference).then(({ url, file }) => readDocument(url, file));
      this.documents.set(key, read);
    }
    return this.documents.get(key)!;
  }

  async image(base: string, reference: string, transparent?: string): Promise<DecodedImage> {
    const plain = await loadReferencedImage(this.loading, base, reference);
    const image = transparent ? await this.keyed(plain)(transparent) : plain;
    this.images.add(image);
    return image;
  }

  /** That of a Tiled tileset, tile or layer, if it has one. */
  async imageOf(owner: Fields): Promise<DecodedImage | undefined> {
    const reference = owner.text("image", "");
    return reference ? this.image(owner.url, reference, owner.color("transparentcolor")) : undefined;
  }
}
