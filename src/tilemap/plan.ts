// Maps that are made in code.
import { isAsset, isSource, Recipe, type Asset, type AssetSource, type Loading } from "../assets/asset.js";
import { nameOf, readFile, urlOf } from "../assets/files.js";
import * as check from "../core/checks.js";
import { nearest } from "../core/suggest.js";
import { readPicture, type Picture } from "../sheets/pictureDemand.js";
import { CellGrid } from "./cellGrid.js";
import { Layout, ORIENTATIONS } from "./layout.js";
import { FARTHEST_CELL, MOST_LAYER_CELLS, MOST_MAP_CELLS } from "./limits.js";
import { measures, PLAIN_LAYER, PLAIN_LEVEL, tilemapAsset, type LayerModel, type LevelModel } from "./model.js";
import { SheetPalette } from "./sheetPalette.js";
import { FLAG_BITS, remembering } from "./tile.js";
import type { Orientation, Properties } from "./types.js";

/** A frame's number from 0, or the name of a frame or an animation. `null`, `undefined` and -1 are no tile. */
export type TileChoice = number | string | null | undefined;

/** From the top. A row that is a string has one tile for each character. */
export type TileRows = readonly (string | ArrayLike<TileChoice>)[];

/** The options of `createTilemap`. */
export interface TilemapOptions {
  /** A sheet, or an image to be cut into tiles. */
  sheet: AssetSource;
  /** Of a cell, in pixels. An image needs it. Default: the size of the sheet's first frame. */
  tileWidth?: number;
  /** Default: `tileWidth`. */
  tileHeight?: number;
  /** Pixels around the tiles of an image. Default 0. */
  margin?: number;
  /** Pixels between the tiles of an image. Default 0. */
  spacing?: number;
  /** One layer, named `"tiles"`. */
  rows?: TileRows;
  /** Or several, from back to front. */
  layers?: readonly { readonly name: string; readonly rows: TileRows }[];
  /** What the characters in rows stand for. Unless it says otherwise, a space and a dot are no tile. */
  legend?: Readonly<Record<string, TileChoice>>;
  /** For tiles, by name or number. */
  tileProperties?: Readonly<Record<string | number, Properties>>;
  /** What is solid of a tile: its cell, or what its frame's solidity map says. Default: `"pixels"` for a sheet. */
  solidity?: "cell" | "pixels";
  /** As in Tiled. Default `"orthogonal"`. */
  orientation?: Exclude<Orientation, "oblique">;
  /** As in Tiled. Default `"y"`. */
  staggerAxis?: "x" | "y";
  /** As in Tiled. Default `"odd"`. */
  staggerIndex?: "odd" | "even";
  /** As in Tiled, in pixels. Default: half the cell. */
  hexSideLength?: number;
}

const WHERE = "createTilemap:";

/** Unlike `Array.isArray`, it leaves the type alone. */
const isList = (value: unknown): boolean => Array.isArray(value);

function checkOptions(options: TilemapOptions): void {
  if (!isSource(options?.sheet)) check.refuse(WHERE, "sheet", options?.sheet, "a URL, a path, a Blob or a sheet");
  for (const name of ["tileWidth", "tileHeight"] as const) check.whole(1, WHERE, name, options[name] ?? 1);
  for (const name of ["margin", "spacing", "hexSideLength"] as const) check.whole(0, WHERE, name, options[name] ?? 0);
  check.oneOf(ORIENTATIONS.slice(0, 4), WHERE, "orientation", options.orientation ?? "orthogonal");
  check.oneOf(["x", "y"], WHERE, "staggerAxis", options.staggerAxis ?? "y");
  check.oneOf(["odd", "even"], WHERE, "staggerIndex", options.staggerIndex ?? "odd");
  check.oneOf(["cell", "pixels"], WHERE, "solidity", options.solidity ?? "cell");
}

/** What `createTilemap` gives: a `src` for `<Tilemap>`. */
export class TilemapPlan extends Recipe {
  /** In cells. */
  readonly width: number;
  readonly height: number;
  /** @internal */
  readonly key: unknown = this;
  /** @internal */
  readonly options: TilemapOptions;
  /** @internal */
  readonly levelOn = remembering((picture: Picture) => this.build(picture));
  private readonly layers: readonly (readonly [name: string, rows: readonly (readonly TileChoice[])[]])[];

  /** @internal */
  constructor(options: TilemapOptions) {
    super();
    checkOptions(options);
    const { rows, layers = [{ name: "tiles", rows: rows! }], ...rest } = options;
    if (!isList(layers)) check.refuse(WHERE, "layers", layers, "an array of { name, rows }");
    let [width, height] = [0, 0];
    for (const layer of layers) {
      check.string(WHERE, "a layer's name", layer?.name);
      if (!isList(layer.rows) || !layer.rows.every((row) => row?.length >= 0)) {
        check.refuse(WHERE, "rows", layer.rows, "an array of strings or arrays");
      }
      height = Math.max(height, layer.rows.length);
      width = layer.rows.reduce(
        (most, row) => Math.max(most, typeof row === "string" ? [...row].length : row.length),
        width,
      );
    }
    const cells = width * height;
    if (cells > MOST_LAYER_CELLS || cells * layers.length > MOST_MAP_CELLS || Math.max(width, height) > FARTHEST_CELL) {
      const limit = `at most ${MOST_LAYER_CELLS} cells a layer, ${MOST_MAP_CELLS} in all and ${FARTHEST_CELL} a side`;
      check.refuse(WHERE, "the map's size", { width, height, layers: layers.length }, limit);
    }
    this.width = width;
    this.height = height;
    this.options = { ...rest, legend: { " ": null, ".": null, ...rest.legend } };
    // Copied, since the sheet may arrive after the caller has gone on to change the rows.
    this.layers = layers.map((layer) => [layer.name, layer.rows.map((row) => Array.from<TileChoice>(row))]);
  }

  /**
   * For `<Preload>` and the like. An item asks only for the sheet, so that a new map on the same one shows at once.
   * @internal
   */
  async make(image: Loading["image"]): Promise<Asset> {
    const { sheet } = this.options;
    const picture = isAsset(sheet)
      ? sheet
      : await (sheet instanceof Recipe
          ? sheet.make(image)
          : readPicture(await readFile(sheet), { url: urlOf(sheet), image }));
    return tilemapAsset(picture.url, picture.images, [this.levelOn(picture as Picture)]);
  }

  override toString(): string {
    return `a map of ${nameOf(this.options.sheet)}`;
  }

  private build(picture: Picture): LevelModel {
    const { options, width, height } = this;
    const palette = new SheetPalette(picture, options);
    const { tileWidth, tileHeight } = palette;
    const hexSideLength =
      options.hexSideLength ?? Math.floor((options.staggerAxis === "x" ? tileWidth : tileHeight) / 2);
    const layout = new Layout({ ...options, tileWidth, tileHeight, hexSideLength, rows: height });
    const legend = new Map<unknown, TileChoice>(Object.entries(options.legend!));
    const keyOf = remembering((entry: TileChoice) =>
      palette.keyOf((legend.has(entry) ? legend.get(entry) : entry) ?? -1),
    );
    const layers = this.layers.map(([name, rows]): LayerModel => {
      const grid = new CellGrid();
      const codes = new Set<number>();
      let tileCount = 0;
      rows.forEach((row, y) =>
        row.forEach((entry, x) => {
          const key = keyOf(entry);
          if (key === undefined) {
            const meant = legend.get(entry) ?? entry;
            const hint =
              typeof meant === "string" ? nearest(meant, [...palette.names(), ...Object.keys(options.legend!)]) : "";
            const expected = `in the legend, or a tile of ${nameOf(picture.url)} (0 to ${palette.count - 1}, or a name)`;
            check.refuse(WHERE, `row ${y}, column ${x} of "${name}"`, meant, expected, hint);
          }
          if (key === 0) return;
          grid.set(x, y, key << FLAG_BITS);
          codes.add(key << FLAG_BITS);
          tileCount++;
        }),
      );
      const shape = { layout, tileWidth, tileHeight, extent: { x: 0, y: 0, width, height } };
      return {
        ...PLAIN_LAYER,
        ...shape,
        name,
        type: "tilelayer",
        tileCount,
        tiles: { palette, planes: [grid], codes },
      };
    });
    return { ...PLAIN_LEVEL, ...measures(layout, width, height), layers };
  }
}

/** Describes a map by rows of tiles. Nothing is loaded until the result is given to a `<Tilemap>` as its `src`. */
export function createTilemap(options: TilemapOptions): TilemapPlan {
  return new TilemapPlan(options);
}
