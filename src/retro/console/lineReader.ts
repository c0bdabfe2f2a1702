import { INVERSE, screenCodeOf } from "../text/codes.js";
import type { TextGrid } from "../text/textGrid.js";
import type { Reader } from "./reading.js";
import { KEY_CHARS, type Stroke } from "./strokes.js";

export const LONGEST_LINE = 255;

/** Reads up to Return, and echoes on the screen, if there is one. */
export class LineReader implements Reader {
  readonly typesText = true;
  readonly #typed: number[] = [];
  /** How many of the last characters were dropped past the bottom of the screen. */
  #unseen = 0;
  #screen: TextGrid | undefined = undefined;
  readonly #limit: number;
  readonly #findScreen: () => TextGrid | undefined;
  readonly #convert: (atascii: number[]) => unknown;

  constructor(limit: number, findScreen: () => TextGrid | undefined, convert: (atascii: number[]) => unknown) {
    this.#limit = limit;
    this.#findScreen = findScreen;
    this.#convert = convert;
  }

  wait(): void {
    this.#promptOn(this.#findScreen());
  }

  close(): void {
    this.#promptOn(undefined);
  }

  take({ atascii, isText }: Stroke): unknown {
    if (atascii === undefined) return undefined;
    if (isText) this.#append(atascii);
    else if (atascii === KEY_CHARS.backspace) this.#erase();
    else if (atascii === KEY_CHARS.return) return this.#convert(this.#typed);
    return undefined;
  }

  #append(atascii: number): void {
    const screen = this.#screen;
    if (this.#typed.length >= this.#limit) return;
    this.#typed.push(atascii);
    screen?.put(screenCodeOf(atascii) | (screen.highlight ? INVERSE : 0));
    if (!screen || screen.cursorY >= screen.rows) this.#unseen++;
  }

  #erase(): void {
    const screen = this.#screen;
    if (this.#typed.pop() === undefined) return;
    if (this.#unseen > 0) return void this.#unseen--;
    // The start of a long line may have scrolled away.
    if (!screen || screen.cursorOffset === 0) return;
    const offset = Math.min(screen.cursorOffset, screen.size) - 1;
    screen.cells[offset] = 0;
    screen.goto(offset % screen.columns, Math.floor(offset / screen.columns));
  }

  #promptOn(screen: TextGrid | undefined): void {
    if (screen === this.#screen) return;
    if (this.#screen) this.#screen.prompts--;
    this.#screen = screen;
    if (screen) screen.prompts++;
  }
}

export function toInteger(line: string): number {
  return /^ *[+-]?\d+ *$/.test(line) ? Number(line) + 0 : NaN;
}

export function toReal(line: string): number {
  return /^ *[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)? *$/i.test(line) ? Number(line) + 0 : NaN;
}
