import type { Box } from "../core/geometry.js";

/** In world units. */
const SQUARE = 32;
/** How far a box may reach from its centre, to be judged by the square that its centre is in. */
const REACH = 12;
const SIDE_BITS = 6;
const SIDE_MASK = (1 << SIDE_BITS) - 1;
/** Squares are numbered in 32 bits. */
const FARTHEST = 1e9;
const [COLUMN, ROW, VERDICT, WORDS] = [0, 1, 2, 3];

/** Remembers which squares of the world have no solids in or close to them, so that a crowd in the open costs little. */
export class Clearings {
  /** Squares that are 64 apart share a place, and the last one asked for has it. */
  private known: Int32Array | undefined = undefined;
  /** A verdict is this number for a clear square, its negative for another, and anything else if it is outdated. */
  private generation = 1;
  private readonly box: Box = { x: 0, y: 0, width: SQUARE + 2 * REACH + 2, height: SQUARE + 2 * REACH + 2 };
  private readonly hasSolids: (box: Readonly<Box>) => boolean;

  constructor(hasSolids: (box: Readonly<Box>) => boolean) {
    this.hasSolids = hasSolids;
  }

  /** Call when the solids have changed or moved. */
  forget(): void {
    this.generation++;
  }

  /** Of the box whose corners are in `boxes` from `from` on. False says nothing. */
  isClear(boxes: Float64Array, from: number): boolean {
    const minX = boxes[from]!;
    const minY = boxes[from + 1]!;
    const maxX = boxes[from + 2]!;
    const maxY = boxes[from + 3]!;
    if (maxX - minX > 2 * REACH || maxY - minY > 2 * REACH || Math.abs(minX) + Math.abs(minY) > FARTHEST) return false;
    const known = (this.known ??= new Int32Array(WORDS << (2 * SIDE_BITS)));
    const column = Math.floor((minX + maxX) / 2 / SQUARE) | 0;
    const row = Math.floor((minY + maxY) / 2 / SQUARE) | 0;
    const at = WORDS * (((row & SIDE_MASK) << SIDE_BITS) | (column & SIDE_MASK));
    const { generation, box } = this;
    if (Math.abs(known[at + VERDICT]!) !== generation || known[at + COLUMN] !== column || known[at + ROW] !== row) {
      box.x = column * SQUARE - REACH - 1;
      box.y = row * SQUARE - REACH - 1;
      known[at + COLUMN] = column;
      known[at + ROW] = row;
      known[at + VERDICT] = this.hasSolids(box) ? -generation : generation;
    }
    return known[at + VERDICT]! > 0;
  }
}
