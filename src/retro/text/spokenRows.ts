import { characterOfCell } from "./codes.js";

/** Lines and blocks, whose names a screen reader would say one by one. */
const DRAWING = /[\u2500-\u259f◢◣|\u{1fb00}-\u{1fbff}]/u;

/** The code point that is read for each screen code. */
let spoken: readonly number[] | undefined;

function spokenPointOf(screenCode: number): number {
  return characterOfCell(screenCode).replace(DRAWING, " ").codePointAt(0)!;
}

/** A screen's text as a screen reader should have it. Only a row that has changed costs a new string. */
export class SpokenRows {
  /** Without the blanks at either end. */
  rows: string[] = [];
  /** The code points of each row. */
  #points: number[][] = [];

  /** Gives whether the text has changed. */
  take(codes: Uint8Array, columns: number): boolean {
    const count = codes.length / columns;
    const table = (spoken ??= Array.from({ length: 256 }, (_, code) => spokenPointOf(code)));
    if (count !== this.#points.length || columns !== this.#points[0]!.length) this.#resize(columns, count);
    let changed = false;
    for (let y = 0; y < count; y++) {
      const points = this.#points[y]!;
      let same = true;
      for (let x = 0; x < columns; x++) {
        const point = table[codes[y * columns + x]!]!;
        same &&= point === points[x];
        points[x] = point;
      }
      if (same) continue;
      this.rows[y] = String.fromCodePoint(...points).trim();
      changed = true;
    }
    return changed;
  }

  #resize(columns: number, count: number): void {
    this.rows = [];
    this.#points = Array.from({ length: count }, () => Array.from({ length: columns }, () => 0));
  }
}
