import { resolveReference } from "../../assets/references.js";
import { quote } from "../../core/errors.js";
import { ORIGIN } from "../../core/geometry.js";
import { clamp } from "../../core/math/index.js";
import { Frame, wholeFrame } from "../../sheets/frame.js";
import type { Fields } from "../fields.js";
import type { MapFiles } from "../files.js";
import { Layout } from "../layout.js";
import { MOST_LAYERS } from "../limits.js";
import {
  measures,
  PLAIN_LAYER,
  PLAIN_LEVEL,
  type Backdrop,
  type LayerModel,
  type LevelModel,
  type ObjectModel,
} from "../model.js";
import { describeTile, regionOn, type Tile } from "../tile.js";
import { Definitions, readImage } from "./definitions.js";
import { readTiles } from "./tiles.js";

async function tileOf(definitions: Definitions, entity: Fields): Promise<Tile | undefined> {
  const rectangle = entity.record("__tile");
  if (!rectangle) return;
  // Before LDtk 1.0 it was a list.
  const [x, y, width, height] = (
    rectangle.has("srcRect")
      ? rectangle.numbers("srcRect", 4)
      : ["x", "y", "w", "h"].map((key) => rectangle.number(key))
  ) as [number, number, number, number];
  const tileset = await definitions.iconTileset(rectangle);
  return width > 0 && height > 0 ? tileset?.cut({ x, y, width, height }) : undefined;
}

async function readEntity(definitions: Definitions, entity: Fields, gridSize: number): Promise<ObjectModel> {
  const type = entity.text("__identifier");
  const source = await tileOf(definitions, entity);
  return {
    id: entity.text("iid", ""),
    name: type,
    type,
    shape: "rectangle",
    ...entity.pair("px"),
    width: entity.number("width", gridSize),
    height: entity.number("height", gridSize),
    pivot: entity.has("__pivot") ? entity.pair("__pivot") : { x: 0, y: 0 },
    rotation: 0,
    visible: true,
    opacity: 1,
    tags: entity.texts("__tags"),
    properties: definitions.fieldsOf(entity),
    ...(source && { source, tile: describeTile(source, 0) }),
  };
}

async function readLayer(
  files: MapFiles,
  definitions: Definitions,
  level: Fields,
  fields: Fields,
): Promise<LayerModel> {
  const name = fields.text("__identifier");
  const layer = fields.called(`layer ${quote(name)} of ${level.where}`);
  const definition = definitions.find("layers", layer, "layerDefUid");
  const size = layer.whole("__gridSize", 1);
  const extent = { x: 0, y: 0, width: layer.whole("__cWid", 0), height: layer.whole("__cHei", 0) };
  files.budget.checkArea(layer.where, 0, 0, extent.width, extent.height);
  const lag = { x: definition.number("parallaxFactorX", 0), y: definition.number("parallaxFactorY", 0) };
  const scaling = definition.flag("parallaxScaling", true);
  const scale = scaling ? Math.max(0.01, 1 - lag.x) : 1;
  // LDtk measures a scaling layer's parallax from the level's corner, and any other's from its centre, as we do.
  const head = scaling ? { x: (lag.x * level.number("pxWid")) / 2, y: (lag.y * level.number("pxHei")) / 2 } : ORIGIN;
  const settings = {
    ...PLAIN_LAYER,
    name,
    className: layer.text("__type"),
    visible: layer.flag("visible", true),
    opacity: clamp(layer.number("__opacity", 1), 0, 1),
    offset: {
      x: head.x + scale * layer.number("__pxTotalOffsetX", 0),
      y: head.y + scale * layer.number("__pxTotalOffsetY", 0),
    },
    parallax: { x: 1 - lag.x, y: 1 - lag.y },
    scale,
    tileWidth: size,
    tileHeight: size,
    layout: new Layout({ tileWidth: size, tileHeight: size }),
    extent,
  };
  if (settings.className === "Entities") {
    files.budget.spendObjects(layer.array("entityInstances").length);
    const entities = layer.records("entityInstances").map((entity) => readEntity(definitions, entity, size));
    return { ...settings, type: "objectgroup", objects: await Promise.all(entities) };
  }
  const tileset = layer.has("__tilesetDefUid") ? await definitions.tileset(layer, "__tilesetDefUid") : undefined;
  return { ...settings, type: "tilelayer", ...readTiles(layer, definition, tileset, extent, files.budget) };
}

async function readBackdrop(files: MapFiles, level: Fields): Promise<Backdrop | undefined> {
  const position = level.record("__bgPos");
  if (!position || !level.text("bgRelPath", "")) return;
  const image = await readImage(files, level.text("bgRelPath"));
  const [x, y, width, height] = position.numbers("cropRect", 4) as [number, number, number, number];
  const scale = position.pair("scale");
  const box = { ...position.pair("topLeftPx"), width: width * scale.x, height: height * scale.y };
  const crop = { x, y, width, height };
  if (level.text("bgPos", "") !== "Repeat") return { region: regionOn(image, crop), box };
  const fits = Math.min(x, y, width - 1, height - 1, image.width - x - width, image.height - y - height) >= 0;
  // The picture may have been changed since the project was saved.
  const repeated = fits ? new Frame(image, { name: "", ...crop }) : wholeFrame(image);
  return { repeated, origin: position.pair("topLeftPx") };
}

function ownFileOf(level: Fields): string {
  return level.has("layerInstances") ? "" : level.text("externalRelPath", "");
}

async function readLevel(files: MapFiles, definitions: Definitions, entry: Fields, world: string): Promise<LevelModel> {
  const name = entry.text("identifier");
  const external = ownFileOf(entry);
  const level = (external ? await files.document(files.url, external) : entry).called(`level ${quote(name)}`);
  if (!level.has("layerInstances")) level.fail("has no layers, nor a file of its own that has them");
  // Before any load begins: one that is left behind would fail with nobody to hear of it.
  const instances = level.records("layerInstances");
  files.budget.within(instances.length, MOST_LAYERS, "layers in one level");
  const [backdrop, ...topFirst] = await Promise.all([
    readBackdrop(files, level),
    ...instances.map((layer) => readLayer(files, definitions, level, layer)),
  ]);
  const layers = topFirst.toReversed();
  const pixelWidth = level.whole("pxWid", 0);
  const pixelHeight = level.whole("pxHei", 0);
  // The level's own grid is the one that a game most likely moves on.
  const main = topFirst.find(({ tiles }) => tiles?.values) ?? topFirst.find(({ tiles }) => tiles) ?? topFirst[0];
  const layout = main?.layout ?? new Layout({ tileWidth: 16, tileHeight: 16 });
  return {
    ...PLAIN_LEVEL,
    ...measures(layout, Math.ceil(pixelWidth / layout.tileWidth), Math.ceil(pixelHeight / layout.tileHeight)),
    name,
    id: level.text("iid", level.text("uid", "")),
    world,
    worldX: level.number("worldX", 0),
    worldY: level.number("worldY", 0),
    neighbours: level
      .records("__neighbours")
      .map((next) => ({ id: next.text("levelIid", next.text("levelUid", "")), direction: next.text("dir", "") })),
    pixelWidth,
    pixelHeight,
    bounds: { x: 0, y: 0, width: pixelWidth, height: pixelHeight },
    backgroundColor: level.color("__bgColor"),
    backed: true,
    backdrop,
    parallaxOrigin: { x: pixelWidth / 2, y: pixelHeight / 2 },
    properties: definitions.fieldsOf(level),
    layers,
  };
}

/** Every level of every world, so that changing level never waits. */
export async function readLdtkProject(files: MapFiles, project: Fields): Promise<LevelModel[]> {
  const definitions = new Definitions(files, project);
  const entries = [project, ...project.records("worlds")].flatMap((world) =>
    world.records("levels").map((level) => [level, world === project ? "" : world.text("identifier", "")] as const),
  );
  if (entries.length === 0) project.fail("has no levels", "Add one in LDtk.");
  // Else a small file could make a large one count many times over.
  const paths = entries.flatMap(([level]) => ownFileOf(level) || []).map((path) => resolveReference(files.url, path));
  if (new Set(paths).size < paths.length) project.fail("has two levels in one file");
  return Promise.all(entries.map(([level, world]) => readLevel(files, definitions, level, world)));
}
