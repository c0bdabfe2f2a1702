import type { TextAlign } from "../core/textItem.js";
import { breakLines } from "../core/textLayout.js";
import type { BitmapFont, Glyph } from "./font.js";

/** Lengths are in the font's pixels. */
export interface Setting {
  readonly align: TextAlign;
  /** Infinity for no wrapping. */
  readonly width: number;
  readonly lineHeight: number;
  readonly letterSpacing: number;
}

export interface Typeset {
  readonly width: number;
  readonly height: number;
  /** Each with the top left of its picture. */
  readonly glyphs: readonly { readonly glyph: Glyph; readonly x: number; readonly y: number }[];
}

/** BMFont's glyph for characters that a font lacks. */
const INVALID = -1;

function glyphFor({ glyphs }: BitmapFont, character: string): Glyph | undefined {
  const own = glyphs.get(character.codePointAt(0)!);
  if (own || /\s/.test(character)) return own ?? glyphs.get(32);
  // Many game fonts have one letter case only.
  const otherCase = character === character.toUpperCase() ? character.toLowerCase() : character.toUpperCase();
  return glyphs.get(otherCase.codePointAt(0)!) ?? glyphs.get(INVALID) ?? glyphs.get(0xfffd) ?? glyphs.get(63);
}

/** Gives the line's width, after telling `place` where the pen stands for each glyph. */
function runPen(font: BitmapFont, line: string, spacing: number, place?: (glyph: Glyph, x: number) => void): number {
  let x = 0;
  let last: Glyph | undefined;
  for (const character of line) {
    const glyph = glyphFor(font, character);
    if (glyph && last) x += font.kernings.get(last.id)?.get(glyph.id) ?? 0;
    if (glyph) place?.(glyph, x);
    x += (glyph?.xadvance ?? Math.round(font.size / 4)) + spacing;
    last = glyph;
  }
  return line ? x - spacing : 0;
}

export function typeset(font: BitmapFont, text: string, setting: Setting): Typeset {
  const { align, lineHeight, letterSpacing } = setting;
  const measure = (line: string): number => runPen(font, line, letterSpacing);
  const lines = breakLines(text.normalize(), setting.width, { measure, cuts: [(run): string[] => [...run]] });
  const width =
    setting.width < Infinity ? setting.width : lines.reduce((most, line) => Math.max(most, measure(line)), 0);
  const glyphs: Typeset["glyphs"][number][] = [];
  lines.forEach((line, row) => {
    // On whole pixels of the font, which keeps a pixel font sharp.
    const left = Math.round((width - measure(line)) * (align === "left" ? 0 : align === "right" ? 1 : 0.5));
    const top = Math.round(row * lineHeight + (lineHeight - font.lineHeight) / 2);
    runPen(font, line, letterSpacing, (glyph, x) =>
      glyphs.push({ glyph, x: left + x + glyph.xoffset, y: top + glyph.yoffset }),
    );
  });
  return { width, height: lines.length * lineHeight, glyphs };
}
