import type { Box } from "../core/geometry.js";
import { CellGrid } from "./cellGrid.js";
import type { Layout } from "./layout.js";
import type { TileContent } from "./model.js";
import { FLAG_BITS, type Palette, type Tile } from "./tile.js";

/** Mixes a cell and its code into 32 bits. */
function hash(x: number, y: number, code: number): number {
  let mixed = 0x9e3779b9;
  for (const part of [x, y, code]) {
    mixed = Math.imul(mixed ^ part, 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
    mixed ^= mixed >>> 16;
  }
  return mixed;
}

/** The cells of one mounted tile layer: those of the file, with the game's changes. */
export class LayerCells {
  readonly layout: Layout;
  readonly palette: Palette;
  readonly planes: readonly CellGrid[];
  /** The grids that say what a cell holds, topmost first: an int grid's values, or else the planes. */
  readonly meaning: readonly CellGrid[];
  /** Every code that has been in a cell, in the order in which they came. */
  readonly codes: number[];
  /** Depends only on how the cells differ from the file's, so a snapshot need not read them. */
  digest = 0;
  private readonly known: Set<number>;
  private readonly grids: readonly CellGrid[];

  constructor({ palette, planes, values, codes }: TileContent, layout: Layout) {
    this.layout = layout;
    this.palette = palette;
    this.planes = planes.map((plane) => new CellGrid(plane));
    this.meaning = values ? [new CellGrid(values)] : this.planes.toReversed();
    this.grids = values ? [...this.planes, ...this.meaning] : this.planes;
    this.known = new Set(codes);
    this.codes = [...codes];
  }

  /** The cells in which something may be. */
  get used(): Box[] {
    return this.meaning.map((grid) => grid.used);
  }

  tileOf(code: number): Tile {
    return this.palette.tile(code >> FLAG_BITS)!;
  }

  /** From the top down. */
  codesAt(x: number, y: number): number[] {
    return this.meaning.map((grid) => grid.get(x, y)).filter(Boolean);
  }

  /** Replaces all that the cell holds. Answers whether that changed it. */
  set(x: number, y: number, code: number): boolean {
    const { grids, meaning } = this;
    const isIntGrid = grids !== this.planes;
    // Its auto tiles stay for as long as its value does.
    if (isIntGrid && meaning[0]!.get(x, y) === code) return false;
    let changed = false;
    grids.forEach((grid, index) => {
      const next = index === 0 || (isIntGrid && grid === meaning[0]) ? code : 0;
      const old = grid.get(x, y);
      if (old === next) return;
      changed = true;
      grid.set(x, y, next);
      this.digest ^= hash(x, y, hash(index, 0, old)) ^ hash(x, y, hash(index, 0, next));
    });
    if (code !== 0 && !this.known.has(code)) this.codes.push(code);
    this.known.add(code);
    return changed;
  }
}
