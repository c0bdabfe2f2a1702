// Character classes are spelled as ranges: `\p{…}` follows each engine's Unicode version, and so is not portable.
const IDEOGRAPH = "\\u2e80-\\u9fff\\uf900-\\ufaff\\uff00-\\uffef\\u{20000}-\\u{3ffff}";
const CLOSING = "、。，．：；！？）」』】〕〉》ー…";
const OPENING = "（「『【〔〈《";

/** A word with the spaces after it, or one ideograph with the punctuation that clings to it. */
const UNBREAKABLE = /* @__PURE__ */ new RegExp(
  `[${OPENING}]*[${IDEOGRAPH}][${CLOSING}]* *|[^ \\u200b${IDEOGRAPH}-]+-*[ \\u200b]*|-+ *|[ \\u200b]+`,
  "gu",
);

/** How text is measured and where it may be cut. */
export interface Ruler {
  /** The width of one line. */
  measure(text: string): number;
  /** Cuts a run that is too wide for a line, and has no spaces, into ever smaller pieces: one function per size. */
  readonly cuts: readonly ((run: string) => string[])[];
}

/** Splits at line breaks, and wherever a line would grow wider than `width`. */
export function breakLines(text: string, width: number, ruler: Ruler): string[] {
  const paragraphs = text.replaceAll("\t", "    ").split(/\r\n?|\n/);
  if (width === Infinity) return paragraphs;
  const lines: string[] = [];
  let line = "";
  const fits = (candidate: string): boolean => ruler.measure(candidate.trimEnd()) <= width;
  const place = (piece: string, cutsUsed: number): void => {
    if (fits(line + piece)) {
      line += piece;
      return;
    }
    const cut = ruler.cuts[cutsUsed];
    if (line.trim()) lines.push(line.trimEnd());
    line = !cut || fits(piece) ? piece : "";
    if (!line) for (const smaller of cut!(piece)) place(smaller, cutsUsed + 1);
  };
  for (const paragraph of paragraphs) {
    for (const piece of paragraph.match(UNBREAKABLE) ?? []) place(piece, 0);
    lines.push(line.trimEnd());
    line = "";
  }
  return lines;
}

function estimateEms(character: string): number {
  const code = character.codePointAt(0)!;
  if (code < 0x80)
    return " .,:;!|'ijlftrI()".includes(character)
      ? 0.3
      : "mwMW@%".includes(character)
        ? 0.87
        : code >= 0x41 && code <= 0x5a
          ? 0.68
          : 0.56;
  const takesNoRoom = (code >= 0x300 && code < 0x370) || (code >= 0x200b && code < 0x2010) || code >> 4 === 0xfe0;
  return takesNoRoom ? 0 : code >= 0x2e80 ? 1 : 0.58;
}

/** Measures as a typical sans-serif font would, with no font at hand: the same on every machine. */
export function estimatingRuler(fontSize: number): Ruler {
  return {
    measure(text: string): number {
      let ems = 0;
      for (const character of text) ems += estimateEms(character);
      return ems * fontSize;
    },
    cuts: [(run): string[] => [...run]],
  };
}
