import { createComponent, createContext, mergeProps, useContext, type JSX } from "solid-js";
import { PlayfieldError } from "../../../src/core/errors.js";
import type { Item } from "../../../src/core/item.js";
import type { Pane, PatchItem } from "../../../src/retro/text/patchItem.js";
import type { TextScreenItem } from "../../../src/retro/text/textScreenItem.js";
import { ITEM_DEFAULTS, withoutDefaults, type ItemProps } from "../../main/itemProps.js";
import { mountItem, type ItemKind } from "../../main/mount.js";
import type { Defaults } from "../../main/props.js";

/** What a component stands in. */
export interface Surroundings {
  readonly screenItem: TextScreenItem;
  /** That of the nearest `<TextFrame>`, or else the screen's. */
  readonly pane: Pane;
}

export const PaneContext = /* @__PURE__ */ createContext<Surroundings>();

/** The props that mean nothing for what is made of cells. */
const PICTORIAL = ["rotation", "scale", "scaleX", "scaleY", "anchor", "opacity", "tint", "blend"] as const;

/** What `<Print>` and `<TextFrame>` have in common. */
export interface PatchProps<Self> extends Omit<ItemProps<Self>, (typeof PICTORIAL)[number] | "children"> {
  /** The column, in the screen or the frame around it. Rounded down. Default 0. */
  x?: number;
  /** The row. Default 0. */
  y?: number;
  /** Inverse video. Default false. */
  inverse?: boolean;
}

export const PATCH_DEFAULTS: Defaults = {
  ...Object.fromEntries(Object.entries(ITEM_DEFAULTS).filter(([name]) => !PICTORIAL.some((other) => other === name))),
  ...withoutDefaults("columns", "rows"),
  inverse: false,
};

/** Mounts an item, and lets `prepare` have it before its `ref` does. Its children stand in what `prepare` gives. */
export function mountPrepared<Self extends Item>(
  kind: ItemKind,
  props: { readonly ref?: unknown; readonly children?: JSX.Element },
  prepare: (item: Self) => Surroundings | undefined,
): JSX.Element {
  let inside: Surroundings | undefined;
  const prepared = mergeProps(props, {
    ref(item: Self) {
      inside = prepare(item);
      if (typeof props.ref === "function") (props.ref as (item: Self) => void)(item);
    },
    get children() {
      // Not undefined, which would let the children of `props` through.
      if (!inside) return null;
      return createComponent(PaneContext.Provider, {
        value: inside,
        get children() {
          return props.children;
        },
      });
    },
  });
  return mountItem(kind, prepared);
}

/** Puts the item in the screen or frame around it, and gives that screen's item. */
export function placePatch(item: PatchItem): TextScreenItem {
  const around = useContext(PaneContext);
  if (!around) {
    const remedy = "Put it inside one; text with no cells is a <Text>.";
    throw new PlayfieldError("bad-child", `${item.node.toString()} is outside any <TextScreen>. ${remedy}`);
  }
  item.moveInto(around.pane);
  return around.screenItem;
}
