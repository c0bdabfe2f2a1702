import * as check from "../../core/checks.js";
import type { ItemState } from "../../core/item.js";
import { ALIGNS, checkText, type TextAlign } from "../../core/textItem.js";
import { atasciiOf, INVERSE, screenCodeOf } from "./codes.js";
import { CLEAR } from "./overlay.js";
import { PatchItem } from "./patchItem.js";

const BLANK = 0;

export function screenCodesOf(line: string): number[] {
  const codes: number[] = [];
  for (const character of line) codes.push(screenCodeOf(atasciiOf(character.codePointAt(0)!)));
  return codes;
}

/** Breaks at the last blank that fits, which it drops; within a word only if the word alone is too long. */
function wrapLine(codes: number[], columns: number): number[][] {
  const lines: number[][] = [];
  let start = 0;
  while (codes.length - start > columns) {
    let end = start + columns;
    while (end > start && codes[end] !== BLANK) end--;
    if (end === start) end += columns;
    let last = end;
    while (last > start && codes[last - 1] === BLANK) last--;
    lines.push(codes.slice(start, last));
    for (start = end; codes[start] === BLANK;) start++;
  }
  if (start < codes.length || start === 0) lines.push(codes.slice(start));
  return lines;
}

/** A `<Print>`. */
export class PrintItem extends PatchItem {
  #text = "";
  #align: TextAlign = "left";
  #wrap = false;
  #color: number | undefined = undefined;

  override get text(): string {
    return this.#text;
  }
  override set text(value: string | number) {
    this.#text = checkText(this.node, value);
    this.layOut();
  }

  get align(): TextAlign {
    return this.#align;
  }
  set align(value: TextAlign) {
    this.#align = check.oneOf(ALIGNS, this.node, "align", value);
    this.layOut();
  }

  get wrap(): boolean {
    return this.#wrap;
  }
  set wrap(value: boolean) {
    this.#wrap = check.flag(this.node, "wrap", value);
    this.layOut();
  }

  get color(): number | undefined {
    return this.#color;
  }
  set color(value: number | undefined) {
    this.#color = value === undefined ? value : check.oneOf([0, 1, 2, 3], this.node, "color", value);
    this.patch.colorBits = value === undefined ? CLEAR : value << 6;
    this.node.engine.changed = true;
  }

  override toJSON(): ItemState {
    const { text, align, wrap, color } = this;
    return { ...super.toJSON(), text, align, wrap, color };
  }

  /** @internal */
  protected override layOut(): void {
    if (!this.host) return;
    const x = Math.floor(this.x);
    const room = this.columns ?? this.host.columns - x;
    let lines = this.#text.split(/\r?\n|\x9b/).map(screenCodesOf);
    if (this.#wrap && room > 0) lines = lines.flatMap((line) => wrapLine(line, room));

    const share = ALIGNS.indexOf(this.#align) / 2;
    const indent = (length: number): number => Math.max(0, Math.floor((room - length) * share));
    const columns = this.columns ?? lines.reduce((longest, line) => Math.max(longest, line.length), 0);
    const left = indent(columns);
    const inverse = this.inverse ? INVERSE : 0;
    const padding = this.columns === undefined ? CLEAR : BLANK | inverse;
    this.cover(x + left, Math.floor(this.y), columns, this.rows ?? lines.length, (across, down) => {
      const line = lines[down];
      const code = line?.[left + across - indent(line.length)];
      return code === undefined ? padding : code | inverse;
    });
  }
}
