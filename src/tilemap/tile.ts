import type { Cutout, DecodedImage } from "../assets/image.js";
import { NONE, type Box } from "../core/geometry.js";
import { sineOfDegrees } from "../core/math/kernels.js";
import { Matrix } from "../core/matrix.js";
import type { Layout } from "./layout.js";
import type { Shape } from "./shapes.js";
import type { MapTile, Properties, TileFlips } from "./types.js";

// A cell holds a code: 0 when it is empty, else the tile's key in its palette, above four flags in Tiled's order.
export const FLAG_BITS = 4;
export const FLAG_MASK = 15;
export const FLIP_X = 8;
export const FLIP_Y = 4;
export const FLIP_DIAGONAL = 2;
const TURN_120 = 1;

/** A picture on an image, and its size in pixels. */
export interface Region {
  readonly cutout: Cutout;
  readonly width: number;
  readonly height: number;
  /** Whether it is solid at a point, given in shares of its size, if it is solid pixel by pixel. */
  readonly solidAt?: (x: number, y: number) => boolean;
}

/** Whatever of the box lies past the image's edge is left empty. */
export function regionOn(image: DecodedImage, { x, y, width, height }: Box): Region {
  const across = Math.min(width, image.width - x);
  const down = Math.min(height, image.height - y);
  const corners = [x / image.width, y / image.height, (x + across) / image.width, (y + down) / image.height];
  const shares = Float64Array.of(...corners, across / width, 0, 0, down / height, 0, 0);
  return { cutout: { image, whole: across === image.width && down === image.height, shares }, width, height };
}

export interface TileAnimation {
  readonly regions: readonly Region[];
  /** When each frame ends, in milliseconds from the start. */
  readonly ends: readonly number[];
  /** Whether the last frame stays. */
  readonly once: boolean;
}

export interface Tile {
  readonly id: number;
  readonly index: number;
  readonly tileset: string;
  readonly type: string;
  readonly tags: readonly string[];
  readonly properties: Properties;
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  readonly region?: Region;
  readonly animation?: TileAnimation;
  /** 0xRRGGBB, of an int-grid value, which has no region. */
  readonly color?: number;
  readonly opacity: number;
  /** How far right and down it is drawn. */
  readonly offsetX: number;
  readonly offsetY: number;
  /** Whether it is drawn at the size of a cell, and whether it keeps its proportions when it is resized. */
  readonly fitsCell: boolean;
  readonly keepsAspect: boolean;
  /** What is solid of it, in its own pixels. Absent if that is its whole cell. */
  readonly shapes?: readonly Shape[];
}

export const PLAIN_TILE = {
  tileset: "",
  type: "",
  tags: NONE,
  properties: {},
  opacity: 1,
  offsetX: 0,
  offsetY: 0,
  fitsCell: false,
  keepsAspect: false,
} as const;

/** The tiles that a layer can hold. */
export interface Palette {
  tile(key: number): Tile | undefined;
  /** The key of the tile with this id or name; 0 for the id that means no tile. */
  keyOf(idOrName: number | string): number | undefined;
  names(): string[];
}

/** Remembers what `make` gives for each key: a tileset may have millions of tiles, of which a map uses few. */
export function remembering<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => {
    let value = made.get(key);
    if (value === undefined && (value = make(key)) !== undefined) made.set(key, value);
    return value;
  };
}

export function flagsOf({ flipX, flipY, flipDiagonal, turn120 }: Partial<TileFlips>): number {
  return (flipX ? FLIP_X : 0) | (flipY ? FLIP_Y : 0) | (flipDiagonal ? FLIP_DIAGONAL : 0) | (turn120 ? TURN_120 : 0);
}

export function describeTile({ id, index, tileset, type, tags, properties }: Tile, code: number): MapTile {
  const [flipX, flipY] = [(code & FLIP_X) > 0, (code & FLIP_Y) > 0];
  const [flipDiagonal, turn120] = [(code & FLIP_DIAGONAL) > 0, (code & TURN_120) > 0];
  return { id, index, tileset, type, tags, properties, flipX, flipY, flipDiagonal, turn120 };
}

export function animationOf(regions: readonly Region[], milliseconds: readonly number[], once: boolean): TileAnimation {
  let end = 0;
  return { regions, ends: milliseconds.map((duration) => (end += duration)), once };
}

/** Which frame shows after so many seconds. */
export function frameAt({ ends, once }: TileAnimation, seconds: number): number {
  const length = ends[ends.length - 1]!;
  // The slack lets a frame begin on the very step on which it is due.
  const elapsed = 1000 * seconds + 1e-6;
  const time = once ? elapsed : elapsed % length;
  let frame = 0;
  while (frame < ends.length - 1 && ends[frame]! <= time) frame++;
  return frame;
}

/** From a tile's own pixels to where Tiled draws them, when it is given `box` and these flags. */
export function placeTile(tile: Tile, flags: number, box: Box, hexagonal: boolean): Matrix {
  let scaleX = box.width / tile.width;
  let scaleY = box.height / tile.height;
  if (tile.keepsAspect) scaleX = scaleY = Math.min(scaleX, scaleY);
  const matrix = new Matrix().set(scaleX, 0, 0, scaleY, (-tile.width * scaleX) / 2, (-tile.height * scaleY) / 2);
  const next = new Matrix();
  const swapped = !hexagonal && (flags & FLIP_DIAGONAL) > 0;
  if (swapped) matrix.into(next.set(0, 1, 1, 0, 0, 0));
  matrix.into(next.set(flags & FLIP_X ? -1 : 1, 0, 0, flags & FLIP_Y ? -1 : 1, 0, 0));
  if (hexagonal) matrix.into(turning(60 * ((flags & FLIP_DIAGONAL ? 1 : 0) + (flags & TURN_120 ? 2 : 0))));
  // A tile on its side still stands on the box's bottom left corner.
  const lean = swapped ? (box.height - box.width) / 2 : 0;
  matrix.x += box.x + box.width / 2 + tile.offsetX * scaleX + lean;
  matrix.y += box.y + box.height / 2 + tile.offsetY * scaleY + lean;
  return matrix;
}

/** From a tile's own pixels to those from the top left corner of its cell's box. */
export function placeInCell(tile: Tile, flags: number, layout: Layout): Matrix {
  const width = tile.fitsCell ? layout.tileWidth : tile.width;
  const height = tile.fitsCell ? layout.tileHeight : tile.height;
  const box = { x: 0, y: layout.cellHeight - height, width, height };
  return placeTile(tile, flags, box, layout.orientation === "hexagonal");
}

/** A turn by so many degrees, clockwise with y down. */
export function turning(degrees: number): Matrix {
  const sine = sineOfDegrees(degrees, 0);
  const cosine = sineOfDegrees(degrees, 1);
  return new Matrix().set(cosine, sine, 0 - sine, cosine, 0, 0);
}
