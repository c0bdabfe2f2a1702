/** Cells along each of red, green and blue. */
const CELLS = 64;
const CELL = 256 / CELLS;
/** The table is a square of 8 x 8 slices, one for each cell of blue, with a last row that holds the colours. */
export const SHADE_TABLE_SIDE = 512;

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
  return 4 * (red + CELLS * (blue & 7) + SHADE_TABLE_SIDE * (green + CELLS * (blue >> 3)));
}

const middleOf = (cell: number, cells: number): number => (cell + cells / 2) * CELL - 0.5;

function fillBlock(table: Uint8Array, colors: readonly number[], red: number, green: number, blue: number): void {
  const distances = colors.map((color) =>
    Math.sqrt(squaredDistance(color, middleOf(red, BLOCK), middleOf(green, BLOCK), middleOf(blue, BLOCK))),
  );
  const reach = Math.min(...distances) + BLOCK_DIAGONAL;
  const near = [...colors.keys()].filter((index) => distances[index]! <= reach);
  for (let r = red; r < red + BLOCK; r++) {
    for (let g = green; g < green + BLOCK; g++) {
      for (let b = blue; b < blue + BLOCK; b++) {
        let best = 0;
        let least = Infinity;
        for (let i = 0; i < near.length; i++) {
          const distance = squaredDistance(colors[near[i]!]!, middleOf(r, 1), middleOf(g, 1), middleOf(b, 1));
          if (distance >= least) continue;
          best = near[i]!;
          least = distance;
        }
        const at = shadeIndex(r, g, b);
        table[at] = table[at + 1] = best;
      }
    }
  }
}

/**
 * RGBA pixels that give, for each cell of the RGB cube, the indices of two of `colors` (each 0xRRGGBB) to choose from:
 * the nearest to its middle, twice, unless colours lie within it. Some of the 256 are so alike that they share a cell.
 */
export function makeShadeTable(colors: readonly number[]): Uint8Array {
  const table = new Uint8Array(4 * SHADE_TABLE_SIDE * (SHADE_TABLE_SIDE + 1));
  for (let red = 0; red < CELLS; red += BLOCK)
    for (let green = 0; green < CELLS; green += BLOCK)
      for (let blue = 0; blue < CELLS; blue += BLOCK) fillBlock(table, colors, red, green, blue);
  colors.forEach((color, index) => {
    const [red, green, blue] = [color >> 16, (color >> 8) & 255, color & 255];
    const at = shadeIndex(Math.floor(red / CELL), Math.floor(green / CELL), Math.floor(blue / CELL));
    table.set([index, table[at]!], at);
    table.set([red, green, blue], 4 * (SHADE_TABLE_SIDE * SHADE_TABLE_SIDE + index));
  });
  // An upload is premultiplied.
  for (let alpha = 3; alpha < table.length; alpha += 4) table[alpha] = 255;
  return table;
}
