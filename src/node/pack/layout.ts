import { MaxRectsBin, Rectangle } from "maxrects-packer/dist/maxrects-packer.mjs";
import type { Patch } from "./regions.js";
import type { Settings } from "./settings.js";

/** Where a patch's own pixels start, inside any extrusion. */
export interface Place {
  x: number;
  y: number;
  rotated: boolean;
}

export interface Page {
  width: number;
  height: number;
  places: Map<Patch, Place>;
}

/** By how much the area of a page that proved too small grows for the next try. */
const GROWTH = 1.1;

/** The library's time for each image grows with the square of the number of gaps, so past this the narrowest go. */
const MOST_GAPS = 200;

function forgetNarrowGaps(bin: MaxRectsBin): void {
  if (bin.freeRects.length <= MOST_GAPS) return;
  const breadth = ({ width, height }: Rectangle): number => Math.min(width, height);
  bin.freeRects = bin.freeRects.toSorted((a, b) => breadth(b) - breadth(a)).slice(0, MOST_GAPS);
}

/** Fills a page, which is then cut down to what is used. Gives nothing if a larger one would hold more. */
function fill(patches: readonly Patch[], width: number, height: number, settings: Settings): Page | undefined {
  const { padding, extrude, maxSize } = settings;
  // The library's own way of growing a page misjudges the size of turned rectangles.
  const bin = new MaxRectsBin(width, height, padding, { smart: false, pot: false, square: false });
  const page: Page = { width: 0, height: 0, places: new Map() };
  for (const patch of patches) {
    const box = new Rectangle(patch.image.width + 2 * extrude, patch.image.height + 2 * extrude);
    box.allowRotation = patch.mayRotate;
    if (bin.add(box)) {
      page.places.set(patch, { x: box.x + extrude, y: box.y + extrude, rotated: box.rot });
      page.width = Math.max(page.width, box.x + box.width);
      page.height = Math.max(page.height, box.y + box.height);
      forgetNarrowGaps(bin);
    } else if (Math.min(width, height) < maxSize) return undefined;
  }
  return page;
}

/** Near to a square, unless one long image calls for a strip. */
function nextPage(patches: readonly Patch[], settings: Settings): Page {
  const { padding, extrude, maxSize } = settings;
  let [area, widest, tallest] = [0, 0, 0];
  for (const { image } of patches) {
    const [width, height] = [image.width + 2 * extrude, image.height + 2 * extrude];
    area += (width + padding) * (height + padding);
    widest = Math.max(widest, width);
    tallest = Math.max(tallest, height);
  }
  const side = (wanted: number, least: number): number => Math.min(maxSize, Math.max(least, Math.ceil(wanted)));
  for (; ; area *= GROWTH) {
    const width = side(area / Math.max(Math.sqrt(area), tallest), widest);
    const page = fill(patches, width, side(area / width, tallest), settings);
    if (page) return page;
  }
}

/** As few and as small pages as will hold `patches`, each of which must fit on one. */
export function layOut(patches: readonly Patch[], settings: Settings): Page[] {
  const longer = ({ image }: Patch): number => Math.max(image.width, image.height);
  const shorter = ({ image }: Patch): number => Math.min(image.width, image.height);
  let waiting = patches.toSorted((a, b) => longer(b) - longer(a) || shorter(b) - shorter(a));
  const pages: Page[] = [];
  while (waiting.length > 0) {
    const page = nextPage(waiting, settings);
    pages.push(page);
    waiting = waiting.filter((patch) => !page.places.has(patch));
  }
  return pages;
}
