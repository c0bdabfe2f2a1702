// The one form into which every format is read. It never changes, so items and games share it.
import type { Asset } from "../assets/asset.js";
import type { DecodedImage } from "../assets/image.js";
import type { Box, Vector } from "../core/geometry.js";
import type { Blend } from "../core/item.js";
import type { Frame } from "../sheets/frame.js";
import type { CellGrid } from "./cellGrid.js";
import type { Layout } from "./layout.js";
import type { Palette, Region, Tile } from "./tile.js";
import type { MapLayer, MapLevel, MapObject } from "./types.js";

export interface ObjectModel extends MapObject {
  /** What `tile` describes. */
  readonly source?: Tile;
}

export interface TileContent {
  readonly palette: Palette;
  /** Drawn one after the other. There are several where LDtk stacks tiles. */
  readonly planes: readonly CellGrid[];
  /** An int grid's values, as codes of the palette. */
  readonly values?: CellGrid;
  /** Every code in the planes. */
  readonly codes: ReadonlySet<number>;
}

export interface ImageContent {
  readonly image: DecodedImage;
  readonly repeatX: boolean;
  readonly repeatY: boolean;
}

export interface LayerModel extends MapLayer {
  readonly group?: LayerModel;
  readonly layout: Layout;
  /** The cells that it has. Absent on an infinite map. */
  readonly extent?: Box;
  readonly blend?: Blend;
  readonly scale: number;
  readonly tiles?: TileContent;
  readonly picture?: ImageContent;
  readonly objects?: readonly ObjectModel[];
  /** Whether its objects are drawn from the top of the map down, and not in the file's order. */
  readonly topDown?: boolean;
}

/** A level's picture: in a box; or all over the level, with the corner of one copy at `origin`. */
export type Backdrop =
  { readonly region: Region; readonly box: Box } | { readonly repeated: Frame; readonly origin: Vector };

export interface LevelModel extends MapLevel {
  readonly layout: Layout;
  readonly layers: readonly LayerModel[];
  /** Where the view's centre is when no layer is shifted. */
  readonly parallaxOrigin: Vector;
  /** Whether the background is part of the picture, as in LDtk, and not only of the editor's window. */
  readonly backed: boolean;
  readonly backdrop?: Backdrop;
}

export interface TilemapAsset extends Asset, LevelModel {
  readonly kind: "tilemap";
  readonly levels: readonly LevelModel[];
}

/** A class, since props compare a plain object by value and would copy it. */
class LoadedTilemap {
  readonly kind = "tilemap";
}

export function tilemapAsset(url: string, images: Asset["images"], levels: readonly LevelModel[]): TilemapAsset {
  return Object.assign(new LoadedTilemap(), levels[0]!, { url, images, levels });
}

export const NO_PROPERTIES = {};

/** What a level has unless its format says otherwise. */
export const PLAIN_LEVEL = {
  name: "",
  id: "",
  world: "",
  worldX: 0,
  worldY: 0,
  neighbours: [],
  infinite: false,
  properties: NO_PROPERTIES,
  parallaxOrigin: { x: 0, y: 0 },
  backed: false,
} as const;

export const PLAIN_LAYER = {
  className: "",
  visible: true,
  opacity: 1,
  tint: "#ffffff",
  offset: { x: 0, y: 0 },
  parallax: { x: 1, y: 1 },
  scale: 1,
  properties: NO_PROPERTIES,
} as const;

type Measures = "orientation" | "width" | "height" | "tileWidth" | "tileHeight" | "pixelWidth" | "pixelHeight";

/** The fields of a level that follow from its grid. */
export function measures(
  layout: Layout,
  width: number,
  height: number,
): Pick<LevelModel, Measures | "bounds" | "layout"> {
  const { orientation, tileWidth, tileHeight } = layout;
  const bounds = layout.boxAround({ x: 0, y: 0, width, height });
  const pixels = { pixelWidth: bounds.width, pixelHeight: bounds.height };
  return { layout, orientation, width, height, tileWidth, tileHeight, ...pixels, bounds };
}
