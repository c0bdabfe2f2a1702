import { isBlob, isUrl, nameOf, readFile, urlOf, type FileSource } from "./files.js";
import { decodeImage, type DecodedImage } from "./image.js";

/** A file once it has been read, with all that it refers to. It never changes, so items and games can share it. */
export interface Asset {
  /** Such as `"image"`, `"sheet"`, `"font"` or `"tilemap"`. */
  readonly kind: string;
  readonly url: string;
  readonly images: readonly DecodedImage[];
}

/** What a loader may ask for while it works. */
export interface Loading {
  /** Of the file, as references are resolved against it. */
  readonly url: string;
  /** In a game, each image is loaded once however many files refer to it. */
  image(source: FileSource): Promise<DecodedImage>;
}

export type Loader<T extends Asset = Asset> = (file: Blob, loading: Loading) => Promise<T>;

/** An asset that is made from a file and more, such as a grid's sizes. Those with one `key` are the same. */
export abstract class Recipe {
  /** @internal */
  abstract readonly key: unknown;
  /** @internal */
  abstract make(image: Loading["image"]): Promise<Asset>;
}

/** A URL, a path, a file that the player chose, a `gridSheet`, or an asset that has been loaded already. */
export type AssetSource = FileSource | Recipe | Asset;

export function isAsset(source: unknown): source is Asset {
  return !!(source as Partial<Asset> | undefined)?.images;
}

export function isSource(value: unknown): value is AssetSource {
  return typeof value === "string"
    ? value !== ""
    : isUrl(value) || value instanceof Recipe || isBlob(value) || isAsset(value);
}

export const readImage: Loader<DecodedImage> = (file, { url }) => decodeImage(url, file);

/** Loads a file, and what it refers to, outside any game and its cache. */
export async function loadAlone<T extends Asset>(source: FileSource, loader: Loader<T>): Promise<T> {
  const images = new Map<FileSource, Promise<DecodedImage>>();
  return loader(await readFile(source), {
    url: urlOf(source),
    image(wanted) {
      if (!images.has(wanted)) images.set(wanted, loadImage(wanted));
      return images.get(wanted)!;
    },
  });
}

/** Loads an image by itself, to read its size or pixels. `<Sprite src>` takes the result, but needs no such call. */
export async function loadImage(source: FileSource): Promise<DecodedImage> {
  return decodeImage(nameOf(source), await readFile(source));
}
