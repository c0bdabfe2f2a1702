import type { JSX } from "solid-js";
import type { AssetSource } from "../../src/assets/asset.js";
import type { Color } from "../../src/core/color.js";
import type { TextAlign } from "../../src/core/textItem.js";
import { BitmapTextItem } from "../../src/fonts/bitmapTextItem.js";
import { bitmapTextPainter } from "../../src/render/bitmapTextPainter.js";
import { ITEM_DEFAULTS, SIZE_DEFAULTS, withoutDefaults, type ItemProps } from "./itemProps.js";
import type { ItemKind } from "./mount.js";
import { mountAssetItem } from "./mountAsset.js";

export interface BitmapTextProps extends ItemProps<BitmapTextItem> {
  /** A BMFont. */
  src?: AssetSource;
  /** `\n` starts a new line. At most 100,000 characters. */
  text?: string | number;
  /** In world units. Default: the size that the font was rendered at. */
  fontSize?: number;
  /** Multiplies the font's colours. Default white. */
  fill?: Color;
  /** Of the lines within the text's box; `anchor` places the box. Default `"center"`. */
  align?: TextAlign;
  /** As a multiple of `fontSize`. Default: the font's own. */
  lineHeight?: number;
  /** Added between characters, in world units. Default 0. */
  letterSpacing?: number;
  /** Lines wrap at this width. Default: no wrapping. */
  width?: number;
  /** Of the box, in which the lines are centred. Default: that of the lines. */
  height?: number;
}

const BITMAP_TEXT: ItemKind = {
  name: "BitmapText",
  outline: "box",
  painter: bitmapTextPainter,
  Class: BitmapTextItem,
  defaults: {
    ...ITEM_DEFAULTS,
    ...SIZE_DEFAULTS,
    ...withoutDefaults("src", "fontSize", "lineHeight"),
    text: "",
    fill: "white",
    align: "center",
    letterSpacing: 0,
  },
};

/** Text in a bitmap font. */
export function BitmapText(props: BitmapTextProps): JSX.Element {
  return mountAssetItem(BITMAP_TEXT, props);
}
