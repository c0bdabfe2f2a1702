import type { TextAlign } from "../core/textItem.js";
import { breakLines } from "../core/textLayout.js";
import type { BitmapFont, Glyph } from "./font.js";

/** BMFont's glyph for characters that a font lacks. */
const INVALID = -1;

/** What stands in for a character that the font lacks. */
function substitute({ glyphs }: BitmapFont, character: string): Glyph | undefined {
  if (/\s/.test(character)) return glyphs.get(32);
  // Many game fonts have one letter case only.
  const otherCase = character === character.toUpperCase() ? character.toLowerCase() : character.toUpperCase();
  return glyphs.get(otherCase.codePointAt(0)!) ?? glyphs.get(INVALID) ?? glyphs.get(0xfffd) ?? glyphs.get(63);
}

/** Whether a text has no tab, no line break and nothing to normalise. */
function isPrintableAscii(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) < 0x20 || text.charCodeAt(i) > 0x7e) return false;
  return true;
}

/** A text set in a bitmap font. Lengths are in the font's pixels. It keeps its arrays, so a counter makes no garbage. */
export class Typeset {
  align: TextAlign = "center";
  wrapWidth = Infinity;
  lineHeight = 0;
  letterSpacing = 0;
  /** The item's units per pixel of the font. */
  scale = 1;

  width = 0;
  height = 0;
  /** How many of `glyphs` are in use. */
  count = 0;
  readonly glyphs: Glyph[] = [];
  /** For each glyph, the left and the top of its picture. */
  readonly corners: number[] = [];
  /** For each line, its width and how many glyphs there are up to its end. */
  private readonly lines: number[] = [];
  private lineCount = 0;

  set(font: BitmapFont, text: string): void {
    const lines = this.wrapWidth === Infinity && isPrintableAscii(text) ? undefined : this.break(font, text);
    this.count = this.lineCount = 0;
    if (lines) for (const line of lines) this.addLine(font, line);
    else this.addLine(font, text);
    this.arrange(font);
  }

  private break(font: BitmapFont, text: string): string[] {
    const measure = (line: string): number => {
      this.count = this.lineCount = 0;
      this.addLine(font, line);
      return this.lines[0]!;
    };
    return breakLines(text.normalize(), this.wrapWidth, { measure, cuts: [(run): string[] => [...run]] });
  }

  /** Notes where the pen stands for each glyph, from the start of the line. */
  private addLine(font: BitmapFont, line: string): void {
    const { glyphs, corners, letterSpacing } = this;
    const kerns = font.kernings.size > 0;
    let x = 0;
    let last: Glyph | undefined;
    for (let i = 0; i < line.length; i++) {
      const code = line.codePointAt(i)!;
      if (code > 0xffff) i++;
      const glyph = font.glyphs.get(code) ?? substitute(font, String.fromCodePoint(code));
      if (glyph) {
        if (last && kerns) x += font.kernings.get(last.id)?.get(glyph.id) ?? 0;
        corners[2 * this.count] = x;
        corners[2 * this.count + 1] = 0;
        glyphs[this.count++] = glyph;
      }
      x += (glyph?.xadvance ?? Math.round(font.size / 4)) + letterSpacing;
      last = glyph;
    }
    this.lines[2 * this.lineCount] = line ? x - letterSpacing : 0;
    this.lines[2 * this.lineCount++ + 1] = this.count;
  }

  /** Aligns and stacks the lines. */
  private arrange(font: BitmapFont): void {
    const { glyphs, corners, lines, lineCount, lineHeight, align } = this;
    let widest = 0;
    for (let row = 0; row < lineCount; row++) widest = Math.max(widest, lines[2 * row]!);
    this.width = this.wrapWidth < Infinity ? this.wrapWidth : widest;
    this.height = lineCount * lineHeight;
    for (let row = 0, i = 0; row < lineCount; row++) {
      // On whole pixels of the font, which keeps a pixel font sharp.
      const left = Math.round((this.width - lines[2 * row]!) * (align === "left" ? 0 : align === "right" ? 1 : 0.5));
      const top = Math.round(row * lineHeight + (lineHeight - font.lineHeight) / 2);
      for (; i < lines[2 * row + 1]!; i++) {
        corners[2 * i] = left + corners[2 * i]! + glyphs[i]!.xoffset;
        corners[2 * i + 1] = top + glyphs[i]!.yoffset;
      }
    }
  }
}
