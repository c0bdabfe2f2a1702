import { quote } from "../../core/errors.js";
import { boundsOf, type Box } from "../../core/geometry.js";
import type { Blend } from "../../core/item.js";
import { clamp } from "../../core/math/index.js";
import { BLOCK_CELLS, blockKey, CellGrid } from "../cellGrid.js";
import type { Fields } from "../fields.js";
import type { MapFiles } from "../files.js";
import { extend, Layout, ORIENTATIONS, unionOf } from "../layout.js";
import { DEEPEST_NESTING, MOST_LAYERS, MOST_MAP_CELLS, WIDEST_REACH } from "../limits.js";
import { measures, PLAIN_LEVEL, type LayerModel, type LevelModel } from "../model.js";
import { boxOfShape } from "../shapes.js";
import { FLAG_BITS, FLAG_MASK, placeInCell, type Tile } from "../tile.js";
import { readIds } from "./layerData.js";
import { FLAGS_SHIFT, ID_MASK, Library } from "./library.js";
import { propertiesOf } from "./properties.js";

const LAYER_TYPES = ["tilelayer", "objectgroup", "imagelayer", "group"] as const;

/** Tiled's other modes cannot be had from the graphics card's blending, and get the one that looks most like them. */
const BLENDS: [string, Blend][] = [
  ["add", "add"],
  ["color-dodge", "add"],
  ["multiply", "multiply"],
  ["darken", "multiply"],
  ["color-burn", "multiply"],
  ["screen", "screen"],
  ["lighten", "screen"],
];

interface Entry {
  readonly layer: Fields;
  readonly layout: Layout;
  readonly type: LayerModel["type"];
  readonly group: Entry | undefined;
  /** The chunks, or the layer itself, with the cells that each covers. */
  readonly parts: readonly (readonly [Fields, Box])[];
}

function layoutOf(map: Fields): Layout {
  const layout = new Layout({
    orientation: map.oneOf("orientation", ORIENTATIONS, "orthogonal"),
    tileWidth: map.whole("tilewidth", 1),
    tileHeight: map.whole("tileheight", 1),
    rows: map.whole("height", 0),
    staggerAxis: map.oneOf("staggeraxis", ["x", "y"], "y"),
    staggerIndex: map.oneOf("staggerindex", ["odd", "even"], "odd"),
    hexSideLength: map.whole("hexsidelength", 0, 0),
    skewX: map.number("skewx", 0),
    skewY: map.number("skewy", 0),
    renderOrder: map.text("renderorder", ""),
  });
  return layout.lattice.determinant === 0 ? map.fail("has cells with no area") : layout;
}

function isBlank(holder: Fields): boolean {
  const { data } = holder.raw;
  return typeof data === "string" ? !data.trim() : holder.array("data").length === 0;
}

function partsOf(map: Fields, layer: Fields): Entry["parts"] {
  // The size of an infinite map's layer means nothing.
  const holders = layer.has("chunks") || (map.flag("infinite") && isBlank(layer)) ? layer.records("chunks") : [layer];
  return holders.map((holder) => {
    // An infinite map's layer may have plain data in JSON, and then says where that starts.
    const start = (axis: string): number =>
      holder.whole(axis, -Infinity, 0) + holder.whole(`start${axis}`, -Infinity, 0);
    const [x, y] = [start("x"), start("y")];
    const width = holder.whole("width", 0, map.number("width"));
    return [holder, { x, y, width, height: holder.whole("height", 0, map.number("height")) }];
  });
}

/** Every layer, each group before what it holds, once it is sure that they are all within the limits. */
function listLayers({ budget }: MapFiles, map: Fields, layout: Layout): Entry[] {
  const entries: Entry[] = [];
  let cells = 0;
  let blocks = 0;
  const visit = (holder: Fields, group: Entry | undefined, depth: number): void => {
    for (const fields of holder.records("layers")) {
      budget.within(depth, DEEPEST_NESTING, "groups within one another");
      budget.within(entries.length + 1, MOST_LAYERS, "or more layers");
      const layer = fields.called(`layer ${quote(fields.text("name", ""))}`);
      const type = layer.oneOf("type", LAYER_TYPES);
      const entry = { layer, layout, type, group, parts: type === "tilelayer" ? partsOf(map, layer) : [] };
      for (const [, { x, y, width, height }] of entry.parts) {
        budget.checkArea(layer.where, x, y, width, height);
        budget.within((cells += width * height), MOST_MAP_CELLS, "or more cells over all its layers");
      }
      // Small chunks that lie apart take a block each.
      blocks += new Set(entry.parts.map(([, { x, y }]) => blockKey(x, y))).size;
      budget.within(blocks * BLOCK_CELLS, MOST_MAP_CELLS, "or more cells in the blocks that its chunks lie in");
      budget.spendObjects(layer.array("objects").length);
      entries.push(entry);
      if (type === "group") visit(layer, entry, depth + 1);
    }
  };
  visit(map, undefined, 0);
  return entries;
}

/** Drawing and collisions search every cell from which a tile could reach a place, and chunks may lie far apart. */
function checkReach({ budget }: MapFiles, layout: Layout, tile: Tile, code: number): void {
  const reach = boundsOf(layout.outline);
  const matrix = placeInCell(tile, code & FLAG_MASK, layout);
  extend(reach, matrix.enclose({ x: 0, y: 0, width: tile.width, height: tile.height }));
  for (const shape of tile.shapes ?? []) extend(reach, matrix.enclose(boxOfShape(shape)));
  const { width, height } = layout.cellsNear({ x: 0, y: 0, width: 0, height: 0 }, reach);
  const remedy = "Check the tile's offset and shapes, or place it as an object.";
  budget.within(Math.max(width, height) - 1, WIDEST_REACH, `cells under one side of tile ${tile.id}`, remedy);
}

async function readTiles(
  files: MapFiles,
  library: Library,
  { layer, layout, parts }: Entry,
): Promise<Partial<LayerModel>> {
  const grid = new CellGrid();
  const codes = new Set<number>();
  let tileCount = 0;
  for (const [holder, { x: left, y: top, width, height }] of parts) {
    if (isBlank(holder)) continue;
    const ids = await readIds(layer, holder, width * height);
    for (let i = 0; i < ids.length; i++) {
      const id = ids[i]! & ID_MASK;
      if (id === 0) continue;
      const x = left + (i % width);
      const y = top + Math.floor(i / width);
      const tile = library.tile(id) ?? library.refuseId(layer, id, ` at column ${x}, row ${y}`);
      const code = (id << FLAG_BITS) | (ids[i]! >>> FLAGS_SHIFT);
      if (parts.length > 1 && !codes.has(code)) checkReach(files, layout, tile, code);
      codes.add(code);
      grid.set(x, y, code, files.budget);
      tileCount++;
    }
  }
  return { tileCount, tiles: { palette: library, planes: [grid], codes } };
}

async function readContent(files: MapFiles, library: Library, entry: Entry): Promise<Partial<LayerModel>> {
  const { layer, type } = entry;
  if (type === "tilelayer") return readTiles(files, library, entry);
  if (type === "objectgroup") {
    const objects = await library.readObjects(layer.records("objects"), layer);
    return { objects, topDown: layer.text("draworder", "") !== "index" };
  }
  const image = await files.imageOf(layer);
  return image ? { picture: { image, repeatX: layer.flag("repeatx"), repeatY: layer.flag("repeaty") } } : {};
}

function readSettings({ layer, layout, type }: Entry): LayerModel {
  // Tiled takes other colours without their #, but not this one.
  const tint = layer.text("tintcolor", "").startsWith("#") ? layer.color("tintcolor")! : "#ffffff";
  // Before Tiled 0.15, an image layer had a position in place of an offset.
  const offset = (axis: string): number =>
    layer.number(`offset${axis}`, type === "imagelayer" ? layer.number(axis, 0) : 0);
  return {
    name: layer.text("name", ""),
    type,
    className: layer.text("class", ""),
    visible: layer.flag("visible", true),
    opacity: clamp(layer.number("opacity", 1), 0, 1),
    tint,
    blend: BLENDS.find(([mode]) => mode === layer.text("mode", ""))?.[1],
    offset: { x: offset("x"), y: offset("y") },
    parallax: { x: layer.number("parallaxx", 1), y: layer.number("parallaxy", 1) },
    scale: 1,
    tileWidth: layout.tileWidth,
    tileHeight: layout.tileHeight,
    properties: propertiesOf(layer),
    layout,
  };
}

export async function readTiledMap(files: MapFiles, map: Fields): Promise<LevelModel> {
  const layout = layoutOf(map);
  const infinite = map.flag("infinite");
  const size = { x: 0, y: 0, width: map.whole("width", 0), height: map.whole("height", 0) };
  const entries = listLayers(files, map, layout);
  if (!infinite) files.budget.checkArea("its grid", 0, 0, size.width, size.height);
  const library = new Library(files, { x: layout.orientation === "isometric" ? 0.5 : 0, y: 1 });
  await library.load(map);
  // Tile layers wait for one another, so that one at a time is unpacked. The others wait for files, side by side.
  let turn: Promise<Partial<LayerModel>> = Promise.resolve({});
  const contents = await Promise.all(
    entries.map((entry) => {
      const read = (): Promise<Partial<LayerModel>> => readContent(files, library, entry);
      return entry.type === "tilelayer" ? (turn = turn.then(read)) : read();
    }),
  );
  const models = new Map<Entry | undefined, LayerModel>();
  entries.forEach((entry, index) => {
    const group = models.get(entry.group);
    const own = { ...readSettings(entry), ...contents[index], extent: infinite ? undefined : size };
    models.set(entry, group ? { ...own, group, parent: group.name } : own);
  });
  const layers = [...models.values()];
  const used = unionOf(layers.flatMap(({ tiles }) => tiles?.planes[0]!.used ?? []));
  return {
    ...PLAIN_LEVEL,
    ...measures(layout, size.width, size.height),
    ...(infinite && used.width > 0 && { bounds: layout.boxAround(used) }),
    infinite,
    backgroundColor: map.color("backgroundcolor"),
    parallaxOrigin: { x: map.number("parallaxoriginx", 0), y: map.number("parallaxoriginy", 0) },
    properties: propertiesOf(map),
    layers,
  };
}
