// What a game sees of a map, whichever editor made it.
import type { Asset } from "../assets/asset.js";
import type { Box, Vector } from "../core/geometry.js";

/** A colour is a CSS string, a file a URL, a reference to an object its id, and a class or a point a record. */
export type PropertyValue = null | boolean | number | string | readonly PropertyValue[] | Properties;

/** Tiled's custom properties, or LDtk's fields. */
export interface Properties {
  readonly [name: string]: PropertyValue | undefined;
}

/** How a map's cells lie, as in Tiled. */
export type Orientation = "orthogonal" | "isometric" | "staggered" | "hexagonal" | "oblique";

/** A column and a row. On an infinite map they may be negative. */
export interface Cell {
  readonly x: number;
  readonly y: number;
}

/** How a tile is mirrored. The diagonal flip, which swaps x and y, comes first. */
export interface TileFlips {
  readonly flipX: boolean;
  readonly flipY: boolean;
  /** On a hexagonal map: a turn of 60 degrees, after the other flips. */
  readonly flipDiagonal: boolean;
  /** Only on a hexagonal map: a turn of 120 degrees. */
  readonly turn120: boolean;
}

/** A tile as it lies in a cell or on an object. */
export interface MapTile extends TileFlips {
  /** What `setTile` takes: Tiled's global id, LDtk's tile id or int-grid value, or the number of a sheet's frame. */
  readonly id: number;
  /** Its number within its tileset. */
  readonly index: number;
  /** The name of its tileset. */
  readonly tileset: string;
  /** Its class in Tiled, the identifier of an int-grid value, or the name of a sheet's frame. Else empty. */
  readonly type: string;
  /** LDtk's enum tags. */
  readonly tags: readonly string[];
  /** LDtk's custom data is the text under `data`. */
  readonly properties: Properties;
}

/** What a text object of Tiled says, and how. */
export interface MapText {
  readonly text: string;
  readonly font: string;
  /** In pixels. */
  readonly fontSize: number;
  readonly color: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly wrap: boolean;
  readonly align: "left" | "center" | "right";
  readonly verticalAlign: "top" | "center" | "bottom";
}

/** An object of Tiled's or an entity of LDtk's, in the file's own coordinates, with its template applied. */
export interface MapObject {
  /** Tiled's number, or LDtk's `iid`. */
  readonly id: number | string;
  readonly name: string;
  /** Its class or else its tile's; an entity's identifier. */
  readonly type: string;
  readonly shape: "rectangle" | "ellipse" | "capsule" | "point" | "polygon" | "polyline" | "tile" | "text";
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The point of its box that lies at `x`, `y`: from 0 to 1, right and down. */
  readonly pivot: Readonly<Vector>;
  /** In degrees, clockwise about `x`, `y`. */
  readonly rotation: number;
  readonly visible: boolean;
  readonly opacity: number;
  /** Of a polygon or polyline, relative to `x`, `y`. */
  readonly points?: readonly Vector[];
  readonly text?: MapText;
  readonly tile?: MapTile;
  /** LDtk's. */
  readonly tags: readonly string[];
  /** Its own, over its template's, over its tile's. */
  readonly properties: Properties;
}

/** A layer, with its own settings: those of the groups around it apply on top. */
export interface MapLayer {
  readonly name: string;
  /** LDtk's entity layers are `"objectgroup"`, and its others `"tilelayer"`. */
  readonly type: "tilelayer" | "objectgroup" | "imagelayer" | "group";
  /** Its class in Tiled. In LDtk: `"IntGrid"`, `"AutoLayer"`, `"Tiles"` or `"Entities"`. */
  readonly className: string;
  /** The name of the group that it is in. */
  readonly parent?: string;
  readonly visible: boolean;
  readonly opacity: number;
  /** A CSS colour. */
  readonly tint: string;
  /** In pixels, right and down. */
  readonly offset: Readonly<Vector>;
  /** As a `<Parallax>`'s factor. */
  readonly parallax: Readonly<Vector>;
  /** The size of its cells in pixels, which in LDtk differs from layer to layer. */
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly properties: Properties;
  /** Of a tile layer: how many tiles it draws, counting each of a stack. */
  readonly tileCount?: number;
  /** Of an int grid: how many cells are not 0. */
  readonly valueCount?: number;
  /** Of an object layer, in the file's order. */
  readonly objects?: readonly MapObject[];
}

/** A Tiled map, or one level of an LDtk project. */
export interface MapLevel {
  /** LDtk's identifier. Else empty. */
  readonly name: string;
  /** LDtk's `iid`, by which `neighbours` and references name it. Else empty. */
  readonly id: string;
  /** The identifier of its world, in a project that has several. Else empty. */
  readonly world: string;
  /** Where LDtk has it in its world, in pixels; -1 in a linear layout. */
  readonly worldX: number;
  readonly worldY: number;
  /** The levels that it touches, with LDtk's letters for the direction: `"n"`, `"se"` and so on. */
  readonly neighbours: readonly { readonly id: string; readonly direction: string }[];
  readonly orientation: Orientation;
  readonly infinite: boolean;
  /** In cells. */
  readonly width: number;
  readonly height: number;
  /** In pixels. */
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly pixelWidth: number;
  readonly pixelHeight: number;
  /** In pixels, with y down: the box from (0, 0) of that size or, on an infinite map, the box around its tiles. */
  readonly bounds: Readonly<Box>;
  /** A CSS colour. */
  readonly backgroundColor?: string;
  readonly properties: Properties;
  /** From back to front, each group before what it holds. */
  readonly layers: readonly MapLayer[];
}

/** A loaded map. Of an LDtk project, it has the fields of the first level. */
export interface TilemapData extends MapLevel, Asset {
  readonly kind: "tilemap";
  readonly levels: readonly MapLevel[];
}
