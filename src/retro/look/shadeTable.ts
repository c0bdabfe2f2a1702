/** Cells along each of red, green and blue. */
export const SHADE_CELLS = 64;
/** The table is a square of 8 x 8 slices, one for each cell of blue. */
export const SHADE_TABLE_SIDE = 512;

const CELL = 256 / SHADE_CELLS;
/** In cells. A block of cells is compared only with the colours that could be nearest to any of them. */
const BLOCK = 8;
const BLOCK_DIAGONAL = Math.sqrt(3) * BLOCK * CELL;

function squaredDistance(color: number, red: number, green: number, blue: number): number {
  const reds = (color >> 16) - red;
  const greens = ((color >> 8) & 255) - green;
  const blues = (color & 255) - blue;
  return reds * reds + greens * greens + blues * blues;
}

/** The index in the table of the first of a cell's four bytes. */
export function shadeIndex(red: number, green: number, blue: number): number {
  return 4 * (red + SHADE_CELLS * (blue & 7) + SHADE_TABLE_SIDE * (green + SHADE_CELLS * (blue >> 3)));
}

function write(table: Uint8Array, at: number, color: number): void {
  table[at] = color >> 16;
  table[at + 1] = color >> 8;
  table[at + 2] = color;
  table[at + 3] = 255;
}

function fillBlock(table: Uint8Array, colors: readonly number[], red: number, green: number, blue: number): void {
  const middleOf = (cell: number, cells: number): number => (cell + cells / 2) * CELL - 0.5;
  const distances = colors.map((color) =>
    Math.sqrt(squaredDistance(color, middleOf(red, BLOCK), middleOf(green, BLOCK), middleOf(blue, BLOCK))),
  );
  const reach = Math.min(...distances) + BLOCK_DIAGONAL;
  const near = colors.filter((_, index) => distances[index]! <= reach);
  for (let r = red; r < red + BLOCK; r++) {
    for (let g = green; g < green + BLOCK; g++) {
      for (let b = blue; b < blue + BLOCK; b++) {
        let best = 0;
        let least = Infinity;
        for (let i = 0; i < near.length; i++) {
          const distance = squaredDistance(near[i]!, middleOf(r, 1), middleOf(g, 1), middleOf(b, 1));
          if (distance >= least) continue;
          best = near[i]!;
          least = distance;
        }
        write(table, shadeIndex(r, g, b), best);
      }
    }
  }
}

/** For each cell of the RGB cube, the nearest of `colors` (each 0xRRGGBB), as RGBA pixels. */
export function makeShadeTable(colors: readonly number[]): Uint8Array {
  const table = new Uint8Array(4 * SHADE_TABLE_SIDE * SHADE_TABLE_SIDE);
  for (let red = 0; red < SHADE_CELLS; red += BLOCK)
    for (let green = 0; green < SHADE_CELLS; green += BLOCK)
      for (let blue = 0; blue < SHADE_CELLS; blue += BLOCK) fillBlock(table, colors, red, green, blue);
  // A colour of the palette must stay itself, even if another is nearer to the middle of its cell.
  const cellOf = (channel: number): number => Math.floor((channel & 255) / CELL);
  for (const color of colors) write(table, shadeIndex(cellOf(color >> 16), cellOf(color >> 8), cellOf(color)), color);
  return table;
}
