import { PlayfieldError } from "../../core/errors.js";
import { crop, type Bitmap } from "./bitmap.js";

/** Insets are left, right, top, bottom. */
export interface NinePatch {
  image: Bitmap;
  split: number[];
  /** -1 on an axis that has no mark. */
  pad?: number[];
}

const MARK = "0,0,0,255";
/** Android's tools take white for no mark, and put layout bounds in red. */
const NO_MARK = /,0$|^255,(255,255|0,0),255$/;

/** Takes off the one-pixel border, whose black lines mark what stretches (top, left) and holds content (bottom, right). */
export function readNinePatch(file: string, framed: Bitmap): NinePatch {
  const [width, height] = [framed.width - 2, framed.height - 2];
  const refuse = (cause: string): never => {
    throw new PlayfieldError(
      "asset-corrupt",
      `Could not pack ${file}: ${cause}. Give it a one-pixel border that is clear or black, or take ".9" out of its name.`,
    );
  };
  if (width < 1 || height < 1) refuse("it is too small for a nine-patch");

  const isMarked = (x: number, y: number): boolean => {
    const start = (y * framed.width + x) * 4;
    const colour = framed.data.subarray(start, start + 4).join();
    if (colour !== MARK && !NO_MARK.test(colour)) refuse(`its border has the colour rgba(${colour}) at ${x}, ${y}`);
    return colour === MARK;
  };
  // Of several lines on one edge, the format has room for the first.
  const insets = (length: number, marked: (along: number) => boolean): number[] | undefined => {
    const marks = Array.from({ length }, (_, along) => marked(along + 1));
    const start = marks.indexOf(true);
    return start < 0 ? undefined : [start, length - [...marks, false].indexOf(false, start)];
  };
  const [top, bottom] = [0, height + 1].map((y) => insets(width, (x) => isMarked(x, y)));
  const [left, right] = [0, width + 1].map((x) => insets(height, (y) => isMarked(x, y)));
  return {
    image: crop(framed, { x: 1, y: 1, width, height }),
    split: [...(top ?? [0, 0]), ...(left ?? [0, 0])],
    pad: (bottom ?? right) && [...(bottom ?? [-1, -1]), ...(right ?? [-1, -1])],
  };
}
