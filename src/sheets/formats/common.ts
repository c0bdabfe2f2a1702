// What the readers of all formats share: checking a file's values, and fetching its pages.
import type { Loading } from "../../assets/asset.js";
import { corrupt, nameOf, readFile, tooLarge } from "../../assets/files.js";
import { decodeImage, type DecodedImage } from "../../assets/image.js";
import { followReference, loadReferencedImage } from "../../assets/references.js";
import { isRecord, toMeasure, type Raw } from "../../assets/values.js";
import { quote } from "../../core/errors.js";
import { Frame, type FrameData } from "../frame.js";
import type { SoliditySettings } from "../solidity.js";

const MOST_FRAMES = 200_000;
const MOST_PAGES = 1000;
/** In pixels, before trimming. */
const LONGEST_FRAME = 16_384;
/** In pixels. Tools that scale a sheet can round a frame past the image's edge. */
const OVERHANG = 2;

/** Reads the values of one file, and refuses one of the wrong kind by its place. */
export class Values {
  readonly url: string;

  constructor(url: string) {
    this.url = url;
  }

  refuse(place: string, value: unknown, expected: string): never {
    throw corrupt(this.url, `${place} is ${value === undefined ? "missing" : quote(value)}, and must be ${expected}`);
  }

  number(place: string, value: unknown, least = -Infinity): number {
    const number = toMeasure(value);
    if (number !== undefined && number >= least) return number;
    return this.refuse(place, value, least > -Infinity ? `a number of ${least} or more` : "a number");
  }

  string(place: string, value: unknown): string {
    return typeof value === "string" && value ? value : this.refuse(place, value, "a name");
  }

  record(place: string, value: unknown): Raw {
    return isRecord(value) ? value : this.refuse(place, value, "an object");
  }

  list(place: string, value: unknown): readonly unknown[] {
    return Array.isArray(value) ? (value as unknown[]) : this.refuse(place, value, "a list");
  }

  /** Call before making the frames or fetching the pages. */
  limit(frames: number, pages = 1): void {
    if (frames <= MOST_FRAMES && pages <= MOST_PAGES) return;
    const [count, what, most] = frames > MOST_FRAMES ? [frames, "frames", MOST_FRAMES] : [pages, "pages", MOST_PAGES];
    throw tooLarge(this.url, `it has ${count} ${what}, and the limit is ${most}`, "Split it.");
  }

  frame(image: DecodedImage, data: FrameData, settings?: SoliditySettings): Frame {
    const frame = new Frame(image, data, settings);
    const { x, y, width, height, rotated, originalWidth, originalHeight } = frame;
    const place = `the frame ${quote(frame.name)}`;
    if (Math.min(x, y, width, height, originalWidth, originalHeight) < 0) {
      throw corrupt(this.url, `${place} has a negative position or size`);
    }
    const [right, bottom] = rotated ? [x + height, y + width] : [x + width, y + height];
    if (right > image.width + OVERHANG || bottom > image.height + OVERHANG) {
      const size = `${nameOf(image.url)} is only ${image.width} x ${image.height}`;
      throw corrupt(this.url, `${place} reaches to ${right}, ${bottom}, and ${size}`, "Export both again, together.");
    }
    if (Math.max(originalWidth, originalHeight) <= LONGEST_FRAME) return frame;
    const size = `${originalWidth} x ${originalHeight} before trimming, and the limit is ${LONGEST_FRAME} a side`;
    throw tooLarge(this.url, `${place} is ${size}`, "Scale it down.");
  }
}

/** A premultiplied page is decoded in its own way, so it is not shared with other uses of its file. */
export function loadPage(
  loading: Loading,
  base: string,
  reference: string,
  premultiplied = false,
): Promise<DecodedImage> {
  if (!premultiplied) return loadReferencedImage(loading, base, reference);
  return followReference(base, reference, async (url) => decodeImage(url, await readFile(url), true));
}
