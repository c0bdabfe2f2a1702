import { createHash } from "node:crypto";
import { imageMeta } from "image-meta";
import { corrupt, tooLarge } from "../../assets/files.js";
import { decodePixels } from "../../assets/nodePixels.js";
import { PlayfieldError, quote } from "../../core/errors.js";
import { shown } from "../paths.js";
import { crop, visibleBox, type Bitmap } from "./bitmap.js";
import { readNinePatch } from "./ninePatch.js";
import { badArgument, type Settings } from "./settings.js";
import { compareText, regionName, type Source } from "./sources.js";

/** Pixels that take room on a page. Regions that look alike share one. */
export interface Patch {
  image: Bitmap;
  mayRotate: boolean;
}

export interface Region {
  name: string;
  index: number;
  path: string;
  patch: Patch;
  /** The size before trimming. */
  orig: number[];
  /** What was trimmed from the left and the bottom. */
  offset: number[];
  split?: number[];
  pad?: number[];
}

export interface SourceImage extends Source {
  bytes: Buffer;
}

/** In pixels. The header is asked first, so that no memory is taken for an image that could never be drawn. */
const LONGEST_SIDE = 16_384;

function decode({ path, bytes }: SourceImage): Bitmap {
  let header;
  try {
    header = imageMeta(new Uint8Array(bytes));
  } catch (cause) {
    throw corrupt(shown(path), "it is damaged, or is not an image", "Export it again as PNG, JPEG or GIF.", cause);
  }
  const { width, height, orientation } = header;
  if (Math.max(width, height) <= LONGEST_SIDE) return decodePixels(shown(path), bytes, orientation);
  const cause = `it is ${width} x ${height} pixels, and the limit is ${LONGEST_SIDE} a side`;
  throw tooLarge(shown(path), cause, "Split it or scale it down.");
}

function checkSize(path: string, { width, height }: Bitmap, { maxSize, extrude }: Settings): void {
  const needed = Math.max(width, height) + 2 * extrude;
  if (needed <= maxSize) return;
  throw new PlayfieldError(
    "asset-too-large",
    `Could not pack ${shown(path)}: at ${width} x ${height} pixels it needs a page of ${needed} a side, and the limit is ${maxSize}. Scale it down, or raise --max-size (maxSize in the plugin).`,
  );
}

/** One region for each image, ordered by name and then by index, with -1 last. */
export function cutRegions(sources: readonly SourceImage[], settings: Settings): Region[] {
  const patches = new Map<string, Patch>();
  const share = (image: Bitmap): Patch => {
    const key = `${image.width} ${createHash("sha256").update(image.data).digest("base64")}`;
    if (!patches.has(key)) patches.set(key, { image, mayRotate: settings.rotate });
    return patches.get(key)!;
  };

  const regions = sources.map((source): Region => {
    const { path } = source;
    const { name, index, ninePatch } = regionName(source);
    const decoded = decode(source);
    const nine = ninePatch ? readNinePatch(shown(path), decoded) : undefined;
    const whole = nine?.image ?? decoded;
    // As in libGDX, whose NinePatch draws neither, a nine-patch is never trimmed or turned.
    const box = settings.trim && !nine ? visibleBox(whole) : undefined;
    const patch = share(box ? crop(whole, box) : whole);
    if (nine) patch.mayRotate = false;
    checkSize(path, patch.image, settings);
    const offset = box ? [box.x, whole.height - box.y - box.height] : [0, 0];
    return { name, index, path, patch, orig: [whole.width, whole.height], offset, split: nine?.split, pad: nine?.pad };
  });

  regions.sort((a, b) => compareText(a.name, b.name) || (a.index >>> 0) - (b.index >>> 0));
  regions.forEach(({ name, index, path }, at) => {
    const twin = regions[at - 1];
    if (twin?.name !== name || twin.index !== index) return;
    const both = index < 0 ? quote(name) : `${quote(name)} with index ${index}`;
    throw badArgument(`Could not pack ${shown(path)}: it and ${shown(twin.path)} would both be ${both}. Rename one.`);
  });
  return regions;
}
