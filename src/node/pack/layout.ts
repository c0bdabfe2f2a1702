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

/** By how much a page that proved too small grows for the next try. */
const GROWTH = 1.06;

/** Puts what it can on a square page, which is then cut down to what is used. */
function fill(patches: readonly Patch[], side: number, { padding, extrude, maxSize }: Settings): Page | undefined {
  // The library's own way of growing a page misjudges the size of turned rectangles.
  const bin = new MaxRectsBin(side, side, padding, { smart: false, pot: false, square: false });
  const page: Page = { width: 0, height: 0, places: new Map() };
  for (const patch of patches) {
    const box = new Rectangle(patch.image.width + 2 * extrude, patch.image.height + 2 * extrude);
    box.allowRotation = patch.mayRotate;
    if (bin.add(box)) {
      page.places.set(patch, { x: box.x + extrude, y: box.y + extrude, rotated: box.rot });
      page.width = Math.max(page.width, box.x + box.width);
      page.height = Math.max(page.height, box.y + box.height);
    } else if (side < maxSize) return undefined;
  }
  return page;
}

function nextPage(patches: readonly Patch[], settings: Settings): Page {
  const gap = settings.padding + 2 * settings.extrude;
  const area = patches.reduce((sum, { image }) => sum + (image.width + gap) * (image.height + gap), 0);
  for (let side = Math.sqrt(area); ; side = side * GROWTH + 1) {
    const page = fill(patches, Math.min(Math.ceil(side), settings.maxSize), settings);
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
