import type { JSX } from "solid-js";
import type { FrameStyle } from "../../../src/retro/text/frames.js";
import { TextFrameItem } from "../../../src/retro/text/textFrameItem.js";
import type { ItemKind } from "../../main/mount.js";
import { mountPrepared, PATCH_DEFAULTS, placePatch, type PatchProps } from "./panes.js";

export interface TextFrameProps extends PatchProps<TextFrameItem> {
  /** With the border. Default: as far as the right edge. */
  columns?: number;
  /** With the border. Default: as far as the bottom. */
  rows?: number;
  /** Centred in the top of the border. */
  title?: string;
  /** Default `"line"`. */
  border?: FrameStyle;
  /** A `<Print>` among them counts from the first cell inside the border, and is cut off at the border. */
  children?: JSX.Element;
}

const TEXT_FRAME: ItemKind = {
  name: "TextFrame",
  outline: "box",
  Class: TextFrameItem,
  defaults: { ...PATCH_DEFAULTS, title: "", border: "line" },
};

/** A box that lies over the cells of the `<TextScreen>` around it, and hides what is behind it. */
export function TextFrame(props: TextFrameProps): JSX.Element {
  return mountPrepared(TEXT_FRAME, props, (item: TextFrameItem) => ({ screenItem: placePatch(item), pane: item.pane }));
}
