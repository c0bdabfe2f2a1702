import type { Box } from "../core/geometry.js";

export const BLOCK_BITS = 5;
export const BLOCK = 32;
export const BLOCK_CELLS = 1024;

/** Names the block around a cell. A small integer for every cell within the limit. */
export function blockKey(x: number, y: number): number {
  return ((y >> BLOCK_BITS) << 15) + (x >> BLOCK_BITS);
}

export function placeInBlock(x: number, y: number): number {
  return ((y & (BLOCK - 1)) << BLOCK_BITS) | (x & (BLOCK - 1));
}

/** A whole number for every cell, 0 unless set. It is kept in square blocks, so that empty land takes no memory. */
export class CellGrid {
  /** The cells that have ever been set lie from `left`, `top` to just before `right`, `bottom`. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  private readonly blocks = new Map<number, Int32Array>();
  private readonly original: CellGrid | undefined;

  /** Starts out as `original`, whose blocks it copies only when they are written to. */
  constructor(original?: CellGrid) {
    this.original = original;
    if (!original) return;
    this.blocks = new Map(original.blocks);
    this.left = original.left;
    this.top = original.top;
    this.right = original.right;
    this.bottom = original.bottom;
  }

  get used(): Box {
    return { x: this.left, y: this.top, width: this.right - this.left, height: this.bottom - this.top };
  }

  /** The first cell of each block that exists. */
  *blockCorners(): Generator<{ x: number; y: number }> {
    for (const key of this.blocks.keys()) {
      const row = Math.round(key / (1 << 15));
      yield { x: (key - (row << 15)) << BLOCK_BITS, y: row << BLOCK_BITS };
    }
  }

  block(key: number): Int32Array | undefined {
    return this.blocks.get(key);
  }

  get(x: number, y: number): number {
    if (x < this.left || x >= this.right || y < this.top || y >= this.bottom) return 0;
    return this.blocks.get(blockKey(x, y))?.[placeInBlock(x, y)] ?? 0;
  }

  /** `budget` is asked before a block is made. */
  set(x: number, y: number, value: number, budget?: { spendCells(cells: number): void }): void {
    const key = blockKey(x, y);
    let block = this.blocks.get(key);
    if (!block) {
      if (value === 0) return;
      budget?.spendCells(BLOCK_CELLS);
      if (this.blocks.size === 0) [this.left, this.top, this.right, this.bottom] = [x, y, x, y];
      this.blocks.set(key, (block = new Int32Array(BLOCK_CELLS)));
    } else if (block === this.original?.blocks.get(key)) this.blocks.set(key, (block = block.slice()));
    block[placeInBlock(x, y)] = value;
    if (x < this.left) this.left = x;
    if (x >= this.right) this.right = x + 1;
    if (y < this.top) this.top = y;
    if (y >= this.bottom) this.bottom = y + 1;
  }
}
