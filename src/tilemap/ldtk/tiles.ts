import { quote } from "../../core/errors.js";
import type { Box } from "../../core/geometry.js";
import { clamp } from "../../core/math/index.js";
import { CellGrid } from "../cellGrid.js";
import type { Fields } from "../fields.js";
import { HIGHEST_TILE_ID, type Budget } from "../limits.js";
import type { LayerModel } from "../model.js";
import { FLAG_BITS, FLIP_X, FLIP_Y, PLAIN_TILE, type Palette, type Tile } from "../tile.js";
import type { LdtkTileset } from "./definitions.js";

const MOST_PLANES = 256;
/** How many cells a side a tile may cover. */
const WIDEST_TILE = 64;

/** Keys from 1 are the tileset's. After them come an int grid's values, then tiles that are faded or off their cells. */
class LayerPalette implements Palette {
  private readonly extras: Tile[] = [];
  private readonly values = new Map<number | string, number>();
  private readonly variants = new Map<string, number>();
  private readonly tileset: LdtkTileset | undefined;
  private readonly isIntGrid: boolean;
  private readonly firstExtra: number;

  constructor(tileset: LdtkTileset | undefined, isIntGrid: boolean) {
    this.tileset = tileset;
    this.isIntGrid = isIntGrid;
    this.firstExtra = 1 + (tileset?.count ?? 0);
  }

  tile(key: number): Tile | undefined {
    if (key >= this.firstExtra) return this.extras[key - this.firstExtra];
    return this.tileset?.tile(key - 1);
  }

  keyOf(idOrName: number | string): number | undefined {
    if (this.isIntGrid) return idOrName === 0 ? 0 : this.values.get(idOrName);
    const id = typeof idOrName === "string" ? this.tileset?.tagged.get(idOrName)?.[0] : idOrName;
    const tile = this.tileset?.tile(id as number);
    return tile && this.variant(tile, 0, 0, 1);
  }

  names(): string[] {
    return this.isIntGrid ? this.extras.flatMap(({ type }) => type || []) : [...(this.tileset?.tagged.keys() ?? [])];
  }

  valueCodes(): number[] {
    return [...this.values.values()].map((key) => key << FLAG_BITS);
  }

  addValue(value: number, type: string, color: number): void {
    const shape = { width: 1, height: 1, fitsCell: true };
    const key = this.add({ ...PLAIN_TILE, ...shape, id: value, index: value, type, color });
    this.values.set(value, key);
    if (type) this.values.set(type, key);
  }

  /** The offset is from where a tile stands in its cell. */
  variant(tile: Tile, offsetX: number, offsetY: number, opacity: number): number {
    if (offsetX === 0 && offsetY === 0 && opacity === 1) return 1 + tile.id;
    const name = `${tile.id} ${offsetX} ${offsetY} ${opacity}`;
    if (!this.variants.has(name)) this.variants.set(name, this.add({ ...tile, offsetX, offsetY, opacity }));
    return this.variants.get(name)!;
  }

  private add(tile: Tile): number {
    return this.firstExtra + this.extras.push(tile) - 1;
  }
}

/**
 * Deals tiles out to planes, so that drawing plane after plane, each row by row, puts every tile over the earlier
 * ones that it overlaps.
 */
class Stacker {
  readonly planes = [new CellGrid()];
  /** For each cell: the plane of the topmost tile that touches it, and that tile's place in the plane's order, from 1. */
  private readonly topPlane = new CellGrid();
  private readonly topOrder = new CellGrid();
  private readonly extent: Box;
  private readonly budget: Budget;

  constructor(extent: Box, budget: Budget) {
    this.extent = extent;
    this.budget = budget;
  }

  /** `covered` is in cells, and need not be whole. */
  add(x: number, y: number, code: number, covered: Box): void {
    const { width, height } = this.extent;
    const order = 1 + y * width + x;
    const eachTouched = (visit: (column: number, row: number) => void): void => {
      const bottom = clamp(Math.ceil(covered.y + covered.height), y + 1, height);
      const right = clamp(Math.ceil(covered.x + covered.width), x + 1, width);
      for (let row = clamp(Math.floor(covered.y), 0, y); row < bottom; row++) {
        for (let column = clamp(Math.floor(covered.x), 0, x); column < right; column++) visit(column, row);
      }
    };
    let plane = 0;
    eachTouched((column, row) => {
      plane = Math.max(plane, this.topPlane.get(column, row) + (this.topOrder.get(column, row) < order ? 0 : 1));
    });
    this.budget.within(plane + 1, MOST_PLANES, "tiles on top of one another");
    (this.planes[plane] ??= new CellGrid()).set(x, y, code, this.budget);
    eachTouched((column, row) => {
      this.topPlane.set(column, row, plane);
      this.topOrder.set(column, row, order);
    });
  }
}

function readValues(layer: Fields, definition: Fields, palette: LayerPalette, extent: Box, budget: Budget): CellGrid {
  definition.records("intGridValues").forEach((entry, index) => {
    const color = parseInt((entry.color("color") ?? "#000000").slice(1, 7), 16);
    palette.addValue(entry.whole("value", 0, index + 1), entry.text("identifier", ""), color);
  });
  const { width, height } = extent;
  const grid = new CellGrid();
  const set = (value: unknown, index: number): void => {
    if (!Number.isInteger(value) || index >= width * height) layer.fail(`has ${quote(value)} in cell ${index}`);
    // A value whose definition was deleted stays in the level, where LDtk shows nothing for it.
    const key = palette.keyOf(value as number) ?? 0;
    if (key > 0) grid.set(index % width, Math.floor(index / width), key << FLAG_BITS, budget);
  };
  const list = layer.array("intGridCsv");
  // Before LDtk 0.8, only the cells that had a value were listed, counting from 0.
  if (!layer.has("intGridCsv"))
    for (const cell of layer.records("intGrid")) set(cell.number("v") + 1, cell.whole("coordId", 0));
  else if (list.length === width * height) list.forEach(set);
  else layer.fail(`has values for ${list.length} cells where there should be ${width * height}`);
  return grid;
}

export function readTiles(
  layer: Fields,
  definition: Fields,
  tileset: LdtkTileset | undefined,
  extent: Box,
  budget: Budget,
): Pick<LayerModel, "tiles" | "tileCount" | "valueCount"> {
  const size = layer.whole("__gridSize", 1);
  const entries = [...layer.records("autoLayerTiles"), ...layer.records("gridTiles")];
  budget.within(tileset?.count ?? 0, HIGHEST_TILE_ID / 2, `tiles in the tileset of ${layer.where}`);
  const isIntGrid = layer.text("__type") === "IntGrid";
  const palette = new LayerPalette(tileset, isIntGrid);
  const values = isIntGrid ? readValues(layer, definition, palette, extent, budget) : undefined;
  const stacker = new Stacker(extent, budget);
  const codes = new Set(tileset ? [] : palette.valueCodes());
  // It places a tile that is not the size of a cell.
  const pivot = { x: definition.number("tilePivotX", 0), y: definition.number("tilePivotY", 0) };

  entries.forEach((entry) => {
    const at = entry.pair("px");
    const id = entry.has("t") || !tileset ? entry.number("t") : tileset.idAt(entry.pair("src").x, entry.pair("src").y);
    const tile =
      tileset?.tile(id) ?? layer.fail(`has the tile id ${id} at pixel ${at.x}, ${at.y}, which is in no tileset`);
    budget.within(tile.width / size, WIDEST_TILE, `cells under one side of a tile of ${layer.where}`);
    const x = clamp(Math.floor(at.x / size), 0, Math.max(0, extent.width - 1));
    const y = clamp(Math.floor(at.y / size), 0, Math.max(0, extent.height - 1));
    const flips = entry.whole("f", 0, 0);
    // A flip mirrors the whole cell.
    at.x += (flips & 1 ? 1 - pivot.x : pivot.x) * (size - tile.width);
    at.y += (flips & 2 ? 1 - pivot.y : pivot.y) * (size - tile.height);
    const opacity = clamp(entry.number("a", 1), 0, 1);
    const key = palette.variant(tile, at.x - x * size, at.y + tile.height - (y + 1) * size, opacity);
    const code = (key << FLAG_BITS) | (flips & 1 ? FLIP_X : 0) | (flips & 2 ? FLIP_Y : 0);
    codes.add(code);
    stacker.add(x, y, code, { x: at.x / size, y: at.y / size, width: tile.width / size, height: tile.height / size });
  });

  // As in the editor, an int grid with no tileset shows its colours.
  const planes = values && !tileset ? [values] : stacker.planes;
  const valueCount = layer.has("intGridCsv")
    ? layer.array("intGridCsv").filter(Boolean).length
    : layer.array("intGrid").length;
  return { tiles: { palette, planes, values, codes }, tileCount: entries.length, ...(values && { valueCount }) };
}
