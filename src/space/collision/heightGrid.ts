import * as check from "../../core/checks.js";

const MOST_HEIGHTS = 4_200_000;
/** In metres: how far the ground is solid beneath its lowest point. */
const BEDROCK = 1;

/** The checked heights of a height field. Rows go along +z and columns along +x, and the grid is centred on both. */
export class HeightGrid {
  readonly rows: number;
  readonly columns: number;
  readonly cellSize: number;
  /** Row after row. */
  readonly heights: Float64Array;
  readonly top: number;
  /** The y at which it stops being solid. */
  readonly bottom: number;
  /** The x of the first column, and the z of the first row. */
  readonly left: number;
  readonly back: number;

  /** `prefix` goes before the names of `heights` and `cellSize` in errors. */
  constructor(where: check.Where, prefix: string, heights: readonly ArrayLike<number>[], cellSize: number) {
    const list: unknown = heights;
    const rows = (this.rows = Array.isArray(list) ? list.length : 0);
    const columns = (this.columns = heights?.[0]?.length ?? 0);
    if (rows < 2 || columns < 2 || rows * columns > MOST_HEIGHTS) {
      const expected = `2 or more rows of 2 or more numbers, and at most ${MOST_HEIGHTS} in all`;
      check.refuse(where, `${prefix}heights`, heights, expected);
    }
    this.cellSize = check.positive(where, `${prefix}cellSize`, cellSize);
    this.heights = new Float64Array(rows * columns);
    for (let row = 0; row < rows; row++) {
      const name = `${prefix}heights[${row}]`;
      const given = heights[row]!;
      if (given?.length !== columns) check.refuse(where, name, given, `${columns} numbers, as the first row is`);
      for (let column = 0; column < columns; column++) {
        if (!Number.isFinite(given[column])) check.finite(where, `${name}[${column}]`, given[column]!);
      }
      this.heights.set(given, row * columns);
    }
    this.top = this.heights.reduce((most, height) => Math.max(most, height));
    this.bottom = this.heights.reduce((least, height) => Math.min(least, height)) - BEDROCK;
    this.left = (-(columns - 1) * cellSize) / 2;
    this.back = (-(rows - 1) * cellSize) / 2;
  }

  at(row: number, column: number): number {
    return this.heights[row * this.columns + column]!;
  }
}
