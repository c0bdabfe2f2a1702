import { FONT_SIZE } from "./fontFile.js";
import { FONT_PICTURE } from "./fontPicture.js";

/** A new copy of the built-in font's 1,024 bytes, in which a game can redraw some glyphs. */
export function builtInFont(): Uint8Array {
  const font = new Uint8Array(FONT_SIZE);
  FONT_PICTURE.trim()
    .split(/\s+/)
    .forEach((dots, index) => {
      const glyph = 8 * (index >> 6) + (index & 7);
      font[8 * glyph + ((index >> 3) & 7)] = [...dots].reduce((bits, dot) => 2 * bits + +(dot === "#"), 0);
    });
  return font;
}

/**
 * The built-in font for mode 3, which moves the first two rows of a small letter beneath it. All text sits one row lower,
 * so that no ascender is in those rows, and the descenders are.
 */
export function builtInTallFont(): Uint8Array {
  const font = builtInFont();
  for (let glyph = 0; glyph < 128; glyph++) {
    const rows = font.subarray(8 * glyph, 8 * glyph + 8);
    const [top, bottom] = [rows[0]!, rows[7]!];
    if (glyph < 0x40 ? bottom !== 0 : glyph < 0x60) continue;
    // A picture that starts on the first row needs both of the rows beneath.
    const shift = glyph >= 0x60 && top !== 0 ? 2 : 1;
    rows.set([...rows.subarray(-shift), ...rows.subarray(0, -shift)]);
  }
  return font;
}
