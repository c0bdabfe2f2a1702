import { loadAlone, type Loader } from "../assets/asset.js";
import { isBlob, type FileSource } from "../assets/files.js";
import { refuse } from "../core/checks.js";
import type { Fields } from "./fields.js";
import { MapFiles, readDocument } from "./files.js";
import { readLdtkProject } from "./ldtk/project.js";
import { tilemapAsset, type LevelModel, type TilemapAsset } from "./model.js";
import { readTiledMap } from "./tiled/map.js";
import type { TilemapData } from "./types.js";

async function readLevels(files: MapFiles, file: Fields): Promise<LevelModel[]> {
  if (file.has("defs") && (file.has("levels") || file.has("worlds"))) return readLdtkProject(files, file);
  const type = file.text("type", file.has("layers") ? "map" : "");
  if (type === "map") return [await readTiledMap(files, file)];
  if (file.has("layerInstances")) file.fail("is one level of an LDtk project", "Load the project, and name the level.");
  if (file.has("maps")) file.fail("is a Tiled world", "Load its maps one by one.");
  if (type === "tileset" || type === "template") file.fail(`is a Tiled ${type}`, "Load the map that uses it.");
  return file.fail("is neither a Tiled map nor an LDtk project", "Check that this is the file you meant.");
}

export const readTilemap: Loader<TilemapAsset> = async (file, loading) => {
  const files = new MapFiles(loading);
  const levels = await readLevels(files, await readDocument(loading.url, file));
  return tilemapAsset(loading.url, [...files.images], levels);
};

/** Loads a Tiled map or an LDtk project, and all that it refers to. `<Tilemap src>` takes the result, or the URL itself. */
export async function loadTilemap(source: FileSource): Promise<TilemapData> {
  if (!(source && (typeof source === "string" || source instanceof URL || isBlob(source)))) {
    refuse("loadTilemap:", "source", source, "a URL, a path or a Blob");
  }
  return loadAlone(source, readTilemap);
}
