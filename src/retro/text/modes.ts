/** 2 and 3 are text in two shades of one hue, 4 and 5 tiles in five colours, and 6 and 7 wide capitals in four. */
export type AnticMode = 2 | 3 | 4 | 5 | 6 | 7;

export const ANTIC_MODES: readonly AnticMode[] = [2, 3, 4, 5, 6, 7];

/** In fine pixels. */
export function cellWidthIn(mode: AnticMode): number {
  return mode >= 6 ? 16 : 8;
}

/** In scanlines. */
export function cellHeightIn(mode: AnticMode): number {
  return mode === 3 ? 10 : mode === 5 || mode === 7 ? 16 : 8;
}
