import type { DecodedImage } from "../../assets/image.js";
import { isRecord, type Raw } from "../../assets/values.js";
import { quote } from "../../core/errors.js";
import type { Vector } from "../../core/geometry.js";
import { Fields } from "../fields.js";
import type { MapFiles } from "../files.js";
import { Layout } from "../layout.js";
import { MOST_TILE_CORNERS, type Budget } from "../limits.js";
import { shapesOfObject } from "../placement.js";
import type { Shape } from "../shapes.js";
import { animationOf, PLAIN_TILE, regionOn, remembering, type Region, type Tile, type TileAnimation } from "../tile.js";
import { readObject } from "./objects.js";
import { classOf, propertiesOf } from "./properties.js";

export interface Tileset {
  readonly name: string;
  /** Of its objects. Absent if it depends on the map's orientation. */
  readonly pivot: Vector | undefined;
  /** The index of the first tile of each class. */
  readonly classes: ReadonlyMap<string, number>;
  /** Its `id` is its index, until a map gives it a global one. It is read only now, so that a stale one harms no other. */
  tile(index: number): Tile | undefined;
}

/** Before Tiled 1.2, JSON had records by tile id, and the properties in two more of them. */
function entriesOf(tileset: Fields): Map<number, Fields> {
  const byId = (key: string): Raw => (isRecord(tileset.raw[key]) ? tileset.raw[key] : {});
  const entries = new Map<number, Raw>();
  if (isRecord(tileset.raw.tiles)) {
    for (const id of Object.keys(tileset.raw.tiles)) entries.set(+id, tileset.record("tiles")!.record(id)?.raw ?? {});
  } else for (const entry of tileset.records("tiles")) entries.set(entry.whole("id", 0), entry.raw);
  for (const [id, properties] of Object.entries(byId("tileproperties"))) {
    entries.set(+id, { ...entries.get(+id), properties, propertytypes: byId("tilepropertytypes")[id] });
  }
  return new Map([...entries].map(([id, raw]) => [id, new Fields(tileset.url, `tile ${id} of ${tileset.where}`, raw)]));
}

/** Counts tiles by the image as it is, as Tiled does, and not by what the file remembers of it. */
function cutting(tileset: Fields, image: DecodedImage): (index: number) => Region | undefined {
  const width = tileset.whole("tilewidth", 1);
  const height = tileset.whole("tileheight", 1);
  const margin = tileset.whole("margin", 0, 0);
  const spacing = tileset.whole("spacing", 0, 0);
  const columns = Math.max(0, Math.floor((image.width - margin + spacing) / (width + spacing)));
  const rows = Math.max(0, Math.floor((image.height - margin + spacing) / (height + spacing)));
  return (index) => {
    if (!(index < columns * rows)) return;
    const x = margin + (index % columns) * (width + spacing);
    return regionOn(image, { x, y: margin + Math.floor(index / columns) * (height + spacing), width, height });
  };
}

async function ownRegion(files: MapFiles, entry: Fields): Promise<Region | undefined> {
  const image = await files.imageOf(entry);
  if (!image) return;
  const x = entry.whole("x", 0, 0);
  const y = entry.whole("y", 0, 0);
  const width = Math.min(entry.whole("width", 0, 0) || Infinity, image.width - x);
  const height = Math.min(entry.whole("height", 0, 0) || Infinity, image.height - y);
  return width > 0 && height > 0 ? regionOn(image, { x, y, width, height }) : undefined;
}

function readAnimation(entry: Fields, regionOf: (index: number) => Region | undefined): TileAnimation | undefined {
  const frames = entry.records("animation");
  if (frames.length === 0) return;
  const regions = frames.map((frame) => {
    const index = frame.whole("tileid", 0);
    return regionOf(index) ?? entry.fail(`is animated with tile ${index}, which the tileset does not have`);
  });
  const durations = frames.map((frame) => Math.max(0, frame.number("duration", 0)));
  // Tiled stops at a frame that has no duration.
  const stop = durations.indexOf(0) + 1;
  return animationOf(regions.slice(0, stop || undefined), durations.slice(0, stop || undefined), stop > 0);
}

function readShapes(tileset: Fields, entry: Fields, { height }: Region, budget: Budget): Shape[] | undefined {
  const objects = (entry.record("objectgroup")?.records("objects") ?? []).map((object) => readObject(object));
  if (objects.length === 0) return;
  // Each cell that holds the tile has them all.
  const corners = objects.reduce((sum, { points }) => sum + (points?.length ?? 4), 0);
  budget.within(corners, MOST_TILE_CORNERS, `corners in the shapes of ${entry.where}`, "Simplify them.");
  const grid = tileset.record("grid");
  const isometric = grid?.text("orientation", "") === "isometric";
  const layout = isometric
    ? new Layout({ orientation: "isometric", tileWidth: grid.whole("width", 1), tileHeight: grid.whole("height", 1) })
    : new Layout({ tileWidth: 1, tileHeight: 1 });
  // On an isometric grid, shapes are measured on the ground that the tile stands on.
  if (isometric) layout.projection.y += height - layout.tileHeight;
  const shapes = objects.flatMap((object) => shapesOfObject(object, layout));
  return shapes.length > 0 ? shapes : undefined;
}

function pivotOf(alignment: string): Vector | undefined {
  const share = (low: string, high: string): number =>
    alignment.includes(low) ? 0 : alignment.includes(high) ? 1 : 0.5;
  return alignment === "unspecified" ? undefined : { x: share("left", "right"), y: share("top", "bottom") };
}

export async function readTileset(files: MapFiles, fields: Fields): Promise<Tileset> {
  const name = fields.text("name", "");
  const tileset = fields.called(`tileset ${quote(name)}`);
  const entries = entriesOf(tileset);
  const [image, own] = await Promise.all([
    files.imageOf(tileset),
    Promise.all([...entries].map(async ([index, entry]) => [index, await ownRegion(files, entry)] as const)),
  ]);
  const collection = new Map(own);
  const cut = image && cutting(tileset, image);
  const regionOf = (index: number): Region | undefined => collection.get(index) ?? cut?.(index);
  const shared = {
    ...PLAIN_TILE,
    tileset: name,
    offsetX: tileset.record("tileoffset")?.number("x", 0) ?? 0,
    offsetY: tileset.record("tileoffset")?.number("y", 0) ?? 0,
    fitsCell: tileset.text("tilerendersize", "") === "grid",
    keepsAspect: tileset.text("fillmode", "") === "preserve-aspect-fit",
  };
  const tile = remembering((index: number): Tile | undefined => {
    const region = regionOf(index);
    if (!region) return;
    const plain = { ...shared, id: index, index, region, width: region.width, height: region.height };
    const entry = entries.get(index);
    if (!entry) return plain;
    const animation = readAnimation(entry, regionOf);
    const shapes = readShapes(tileset, entry, region, files.budget);
    // Before Tiled 1.1, its layer of shapes could have properties too, which Tiled now moves to the tile.
    const shapeLayer = entry.record("objectgroup");
    const properties = { ...(shapeLayer && propertiesOf(shapeLayer)), ...propertiesOf(entry) };
    return { ...plain, animation, shapes, type: classOf(entry), properties };
  });
  const classes = new Map<string, number>();
  for (const [index, entry] of entries) {
    const type = classOf(entry);
    if (type && !classes.has(type) && regionOf(index)) classes.set(type, index);
  }
  return { name, pivot: pivotOf(tileset.text("objectalignment", "") || "unspecified"), classes, tile };
}
