import { breakLines, type Ruler } from "../core/textLayout.js";
import type { TextItem } from "../core/textItem.js";
import type { TextAtlas, Tile } from "./textAtlas.js";

const GENERIC_FAMILY =
  /^(["'].*|(sans-)?serif|monospace|cursive|fantasy|system-ui|emoji|math|ui-[a-z-]+|-apple-system)$/i;
const STARTS_RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;
const HAS_EMOJI = /[\p{Extended_Pictographic}\p{Regional_Indicator}\ufe0f]/u;

/** One line, placed in the item's space with y down. */
export interface Line {
  readonly text: string;
  /** Where it starts, on its baseline. */
  readonly x: number;
  readonly y: number;
  /** How far its ink reaches from there. */
  readonly ink: { readonly left: number; readonly right: number; readonly above: number; readonly below: number };
  /** It has colours of its own, so it cannot be rendered white and tinted. */
  readonly colored: boolean;
  /** The fill's and the stroke's, by number, as last rendered. */
  readonly tiles: readonly [Map<number, Tile>, Map<number, Tile>];
}

/** A text as laid out with its real font. */
export interface TextBlock {
  readonly atlas: TextAtlas;
  readonly shapeVersion: number;
  readonly fontVersion: number;
  readonly yUp: boolean;
  readonly font: string;
  readonly direction: CanvasDirection;
  readonly lines: readonly Line[];
  /** The pixels per unit at which it was last seen, and those at which its tiles were rendered. */
  readonly seenAt: { x: number; y: number };
  readonly renderedAt: { x: number; y: number; strokeWidth: number; rgb: number };
}

function cssFont({ font, fontSize, fontWeight, italic }: TextItem): string {
  // Quoted, since a name such as Press Start 2P is not valid CSS otherwise.
  const families = font.split(",").map((family) => family.trim());
  const quoted = families.map((family) => (GENERIC_FAMILY.test(family) ? family : JSON.stringify(family)));
  return `${italic ? "italic " : ""}${fontWeight} ${fontSize}px ${quoted.join()},sans-serif`;
}

/** By words serves scripts that put no spaces between them, such as Thai. */
function cutBy(granularity: "word" | "grapheme"): (run: string) => string[] {
  return (run) =>
    Intl.Segmenter
      ? Array.from(new Intl.Segmenter(undefined, { granularity }).segment(run), ({ segment }) => segment)
      : [...run];
}

export function layOutText(atlas: TextAtlas, item: TextItem, yUp: boolean, before: TextBlock | undefined): TextBlock {
  const { context } = atlas;
  const { text, wrapWidth, anchor } = item;
  const font = cssFont(item);
  const direction = STARTS_RIGHT_TO_LEFT.test(text) ? "rtl" : "ltr";
  atlas.awaitFont(font, text);
  context.font = font;
  context.direction = direction;

  const ruler: Ruler = { measure: (line) => context.measureText(line).width, cuts: [cutBy("word"), cutBy("grapheme")] };
  const measured = breakLines(text, wrapWidth, ruler).map((line) => ({ line, metrics: context.measureText(line) }));
  const leading = item.fontSize * item.lineHeight;
  const width =
    wrapWidth < Infinity ? wrapWidth : measured.reduce((most, { metrics }) => Math.max(most, metrics.width), 0);
  const height = item.fixedHeight ?? measured.length * leading;
  const top = -height * (yUp ? 1 - anchor.y : anchor.y) + (height - measured.length * leading) / 2;
  const indent = item.align === "left" ? 0 : item.align === "center" ? 0.5 : 1;

  const lines = measured.map(({ line, metrics }, index): Line => ({
    text: line,
    x: (width - metrics.width) * indent - width * anchor.x,
    y: top + (index + 0.5) * leading + (metrics.fontBoundingBoxAscent - metrics.fontBoundingBoxDescent) / 2,
    ink: {
      left: metrics.actualBoundingBoxLeft,
      right: metrics.actualBoundingBoxRight,
      above: metrics.actualBoundingBoxAscent,
      below: metrics.actualBoundingBoxDescent,
    },
    colored: HAS_EMOJI.test(line),
    tiles: [new Map(), new Map()],
  }));
  return {
    atlas,
    shapeVersion: item.node.shapeVersion,
    fontVersion: atlas.fontVersion,
    yUp,
    font,
    direction,
    lines: lines.filter((line) => line.text !== ""),
    seenAt: before?.seenAt ?? { x: NaN, y: NaN },
    renderedAt: { x: 0, y: 0, strokeWidth: 0, rgb: 0 },
  };
}
