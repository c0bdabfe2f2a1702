import type { CellGrid } from "./cellGrid.js";

/** In a patch: lets the cell beneath show. */
export const CLEAR = -1;

/** A rectangle of screen codes that lies over the cells, as a `<Print>` does. It is wholly on the screen. */
export interface Patch {
  column: number;
  row: number;
  columns: number;
  rows: number;
  codes: Int16Array;
  /** Replaces bits 6 and 7 of each code as it is drawn, unless it is `CLEAR`. */
  colorBits: number;
}

/** What shows a screen. */
export interface Viewer {
  /** Something may look different. */
  redraw(): void;
  /** The screen's size may be different. */
  reshape(): void;
  /** Hands over its patches, from back to front. */
  gather(overlay: Overlay): void;
}

/**
 * What a screen's viewers lay over it. Patches are never written into the cells, so one that shrinks, moves or goes
 * leaves nothing behind, and the text beneath can scroll.
 */
export class Overlay {
  readonly viewers: Viewer[] = [];
  /** Only the first `#count` are current: an array that is emptied gives its memory away. */
  readonly #patches: Patch[] = [];
  #count = 0;
  #composed = new Uint8Array(0);

  redraw(): void {
    for (let i = 0; i < this.viewers.length; i++) this.viewers[i]!.redraw();
  }

  reshape(): void {
    for (const viewer of this.viewers) viewer.reshape();
  }

  lay(patch: Patch): void {
    this.#patches[this.#count++] = patch;
  }

  /** That of the frontmost patch at a cell, if there is one. */
  codeAt(x: number, y: number): number | undefined {
    for (let i = this.#gather() - 1; i >= 0; i--) {
      const { column, row, columns, rows, codes, colorBits } = this.#patches[i]!;
      if (x < column || x >= column + columns || y < row || y >= row + rows) continue;
      const code = codes[(y - row) * columns + x - column]!;
      if (code !== CLEAR) return colorBits === CLEAR ? code : (code & 0x3f) | colorBits;
    }
    return undefined;
  }

  /** The cells with the patches on them, until the next call. To be read as text, they must not be `colored`. */
  over({ cells, columns: stride }: CellGrid, colored: boolean): Uint8Array {
    const count = this.#gather();
    if (count === 0) return cells;
    if (this.#composed.length !== cells.length) this.#composed = new Uint8Array(cells.length);
    const composed = this.#composed;
    composed.set(cells);
    for (let i = 0; i < count; i++) {
      const { column, row, columns, rows, codes, colorBits } = this.#patches[i]!;
      const recolors = colored && colorBits !== CLEAR;
      for (let y = 0; y < rows; y++) {
        for (let x = 0; x < columns; x++) {
          const code = codes[y * columns + x]!;
          if (code !== CLEAR) composed[(row + y) * stride + column + x] = recolors ? (code & 0x3f) | colorBits : code;
        }
      }
    }
    return composed;
  }

  #gather(): number {
    this.#count = 0;
    for (let i = 0; i < this.viewers.length; i++) this.viewers[i]!.gather(this);
    if (this.#patches.length > this.#count) this.#patches.length = this.#count;
    return this.#count;
  }
}
