import type { CellGrid } from "./cellGrid.js";
import { INVERSE } from "./codes.js";
import { PALETTE } from "./palette.js";

/** A sheet has the picture of each of the 256 screen codes, 16 to a row; then two plain tiles. */
export const SHEET_COLUMNS = 16;
export const SHEET_ROWS = 17;
export const BORDER_TILE = 256;
export const INK_TILE = 257;

/** Each picture is 8 pixels across, and this many down. The wide and the tall modes stretch it. */
export function tileHeight({ mode }: CellGrid): number {
  return mode === 3 ? 10 : 8;
}

/** The byte of the font that a code shows on one line of its picture. */
function bitsOf({ mode, chactl, fontHalf }: CellGrid, font: Readonly<Uint8Array>, code: number, line: number): number {
  const glyph = mode >= 6 ? (code & 0x3f) | (fontHalf << 6) : code & 0x7f;
  const isBlank = mode === 3 && (glyph >= 0x60 ? line < 2 : line >= 8);
  const bits = isBlank ? 0 : font[8 * glyph + (chactl & 4 ? 7 - (line & 7) : line & 7)]!;
  if (mode > 3 || code < INVERSE) return bits;
  return (chactl & 1 ? 0 : bits) ^ (chactl & 2 ? 0xff : 0);
}

/** Fills `pixels` with the sheet for a screen's mode and registers, as RGBA bytes in little-endian words. */
export function drawSheet(screen: CellGrid, font: Readonly<Uint8Array>, pixels: Int32Array): void {
  const { mode } = screen;
  const [bak, pf0, pf1, pf2, pf3, text] = [
    ...[screen.bak, screen.pf0, screen.pf1, screen.pf2, screen.pf3],
    (screen.pf2 & 0xf0) | (screen.pf1 & 0x0f),
  ].map((color) => {
    const rgb = PALETTE[color & 0xfe]!;
    return (0xff << 24) | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16);
  }) as [number, number, number, number, number, number];
  const playfield = [pf0, pf1, pf2, pf3];

  const colorAt = (code: number, bits: number, x: number): number => {
    if (code >= BORDER_TILE) return code === BORDER_TILE ? bak : mode <= 3 ? text : pf0;
    if (mode <= 3) return bits & (0x80 >> x) ? text : pf2;
    if (mode >= 6) return bits & (0x80 >> x) ? playfield[code >> 6]! : bak;
    const pair = (bits >> (6 - (x & 6))) & 3;
    return pair === 0 ? bak : pair === 3 && code >= INVERSE ? pf3 : playfield[pair - 1]!;
  };

  const height = tileHeight(screen);
  for (let code = 0; code <= INK_TILE; code++) {
    for (let line = 0; line < height; line++) {
      const bits = bitsOf(screen, font, code, line);
      const start = 8 * (((code >> 4) * height + line) * SHEET_COLUMNS + (code & 15));
      for (let x = 0; x < 8; x++) pixels[start + x] = colorAt(code, bits, x);
    }
  }
}
