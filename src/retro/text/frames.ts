import { atasciiOf, INVERSE, screenCodeOf } from "./codes.js";

/** The nine parts of each kind of frame, row after row; and which of them are in inverse video. */
const FRAMES = {
  line: ["┌─┐| |└─┘", "         "],
  block: ["▗▄▖▌ ▌▝▄▘", "   !   ! "],
  solid: ["         ", "!!!! !!!!"],
  none: ["         ", "         "],
} as const;

/** A thin line, half a cell, a whole cell, or blanks. */
export type FrameStyle = keyof typeof FRAMES;

export const FRAME_STYLES = Object.keys(FRAMES) as readonly FrameStyle[];

/** The screen code at `x`, `y` of a frame of the given size. */
export function frameCode(style: FrameStyle, columns: number, rows: number, x: number, y: number): number {
  const [characters, inverted] = FRAMES[style];
  const third = (at: number, count: number): number => (at === 0 ? 0 : at === count - 1 ? 2 : 1);
  const part = 3 * third(y, rows) + third(x, columns);
  return screenCodeOf(atasciiOf(characters.charCodeAt(part))) | (inverted[part] === "!" ? INVERSE : 0);
}
