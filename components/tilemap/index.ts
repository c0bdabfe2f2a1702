export type { Surface } from "../../src/collision/collider.js";
export { findPath, type PathGrid, type PathOptions } from "../../src/tilemap/findPath.js";
export type { MapLayerItem } from "../../src/tilemap/layerItem.js";
export type { MapColliderOptions } from "../../src/tilemap/levelItem.js";
export { loadTilemap } from "../../src/tilemap/load.js";
export {
  createTilemap,
  type TileChoice,
  type TilemapOptions,
  type TilemapPlan,
  type TileRows,
} from "../../src/tilemap/plan.js";
export type { Surfaces } from "../../src/tilemap/surfaces.js";
export type { MapPathOptions, TilemapItem, TileValue } from "../../src/tilemap/tilemapItem.js";
export type { TileObjectItem } from "../../src/tilemap/tileObjectItem.js";
export type {
  Cell,
  MapLayer,
  MapLevel,
  MapObject,
  MapText,
  MapTile,
  Orientation,
  Properties,
  PropertyValue,
  TileFlips,
  TilemapData,
} from "../../src/tilemap/types.js";
export type { MapObjectProps } from "./objects.js";
export { Tilemap, type TilemapProps } from "./Tilemap.js";
export { TileObject, type TileObjectProps } from "./TileObject.js";
