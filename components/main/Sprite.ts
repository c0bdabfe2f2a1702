import type { JSX } from "solid-js";
import type { AssetSource } from "../../src/assets/files.js";
import { SpriteItem } from "../../src/assets/spriteItem.js";
import { spritePainter } from "../../src/render/spritePainter.js";
import { ITEM_DEFAULTS, SIZE_DEFAULTS, type ItemProps } from "./itemProps.js";
import { mountItem, type ItemKind } from "./mount.js";

export interface SpriteProps extends ItemProps<SpriteItem> {
  /** An image of at most 16,384 pixels a side. */
  src?: AssetSource;
  /** Default: the image's. Given one of the two, the other keeps the image's proportions. */
  width?: number;
  height?: number;
}

const SPRITE: ItemKind = {
  name: "Sprite",
  outline: "box",
  painter: spritePainter,
  Class: SpriteItem,
  defaults: { ...ITEM_DEFAULTS, ...SIZE_DEFAULTS, src: undefined },
};

export function Sprite(props: SpriteProps): JSX.Element {
  return mountItem(SPRITE, props);
}
