import { children, createMemo, mergeProps, type Component, type JSX } from "solid-js";
import type { AssetSource } from "../../src/assets/asset.js";
import type { Item } from "../../src/core/item.js";
import { tileLayerPainter } from "../../src/render/tileLayerPainter.js";
import { tilemapPainter } from "../../src/render/tilemapPainter.js";
import type { MapLayerItem } from "../../src/tilemap/layerItem.js";
import type { MapColliderOptions, TilemapKind } from "../../src/tilemap/levelItem.js";
import { TilemapItem } from "../../src/tilemap/tilemapItem.js";
import type { MapTile } from "../../src/tilemap/types.js";
import type { Surfaces } from "../../src/tilemap/surfaces.js";
import { asElement } from "../main/children.js";
import { usePlace, type Place } from "../main/context.js";
import { element, withGetters } from "../main/elements.js";
import { ITEM_DEFAULTS, withoutDefaults, type ItemProps } from "../main/itemProps.js";
import { mountChildren, type ItemKind } from "../main/mount.js";
import { mountAssetItem } from "../main/mountAsset.js";
import { Group } from "../main/shapes.js";
import { mountObjects, type MapObjectProps } from "./objects.js";

export interface TilemapProps extends Omit<ItemProps<TilemapItem>, "ref"> {
  /** A Tiled map or an LDtk project, by URL or loaded; or what `createTilemap` gave. */
  src?: AssetSource;
  /** Of an LDtk project: an identifier, `"World/Level"`, an `iid` or a place in the list. Default: the first. */
  level?: string | number;
  /** The layers and groups to show, and to make objects of. Default: all. Those hidden in the file stay hidden. */
  layers?: string | readonly string[];
  /** The layers and groups that collide and bar paths, shown or not; or `true` for every tile layer. */
  solid?: string | readonly string[] | boolean;
  /** Which tiles and int-grid values of those layers are solid. It is asked once for each. Default: all. */
  isSolid?: (tile: MapTile, layer: string) => boolean;
  /** The `layer` and `mask` of the solid layers, as a `<Collider>` has them. */
  collider?: MapColliderOptions;
  /** How solid layers meet bodies, by name. Default: a layer's own properties of those names. */
  surfaces?: Surfaces;
  /** The component for the objects of each class or, failing that, of each name. */
  objects?: Readonly<Record<string, Component<MapObjectProps<never>> | undefined>>;
  /** Whether the level's own colour and picture are drawn. Default: for LDtk, unless `layers` is given. */
  background?: boolean;
  /** Gets the map's item, for its tiles and for paths. */
  ref?: Item | TilemapItem | ((item: TilemapItem) => void);
}

const TILEMAP: ItemKind & TilemapKind = {
  name: "Tilemap",
  outline: "box",
  painter: tilemapPainter,
  layerPainter: tileLayerPainter,
  Class: TilemapItem,
  defaults: {
    ...ITEM_DEFAULTS,
    ...withoutDefaults("src", "level", "layers", "isSolid", "collider", "surfaces", "objects", "background"),
    solid: false,
  },
};

function objectsOf(map: TilemapItem, layer: MapLayerItem): JSX.Element {
  const listed = createMemo(() => (map.revision.get(), layer.listed));
  const solid = createMemo(() => (map.revision.get(), !!layer.collider));
  const objects = children(() => listed() && mountObjects(map, layer));
  // An item never meets its parent, and those on a solid layer have to meet its walls.
  return createMemo(() => (solid() ? element(Group, {}, { children: objects }) : objects)) as unknown as JSX.Element;
}

function mountLayers(map: TilemapItem, place: Place, all: readonly MapLayerItem[], group?: MapLayerItem): JSX.Element {
  return all
    .filter((layer) => layer.group === group)
    .map((layer) => {
      const { node, model } = layer;
      const inner = { ...place, node, depth: place.depth + 1 };
      const contents = (): JSX.Element => (model.objects ? objectsOf(map, layer) : mountLayers(map, inner, all, layer));
      if (model.objects || model.type === "group") mountChildren(inner, withGetters({}, { children: contents }));
      return asElement(node);
    });
}

/** A map, with its pixel (0, 0) at `x`, `y`. Its own children are drawn in front of its layers. */
export function Tilemap(props: TilemapProps): JSX.Element {
  const contents = (): JSX.Element => {
    const place = usePlace("<Tilemap>");
    const map = place.node.item as TilemapItem;
    const items = createMemo(() => (map.revision.get(), map.layerItems));
    const layers = createMemo(() => mountLayers(map, place, items()));
    const own = createMemo(() => props.children);
    return [layers, own] as unknown as JSX.Element;
  };
  return mountAssetItem(TILEMAP, mergeProps(props, withGetters<TilemapProps>({}, { children: contents })));
}
