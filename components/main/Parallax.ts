import type { JSX } from "solid-js";
import { ParallaxItem } from "../../src/camera/parallaxItem.js";
import type { Vector } from "../../src/core/geometry.js";
import { ITEM_DEFAULTS, type ItemProps } from "./itemProps.js";
import { mountItem, type ItemKind } from "./mount.js";

export interface ParallaxProps extends ItemProps<ParallaxItem> {
  /** How much of the camera's movement the layer shows: 0 stands still on the screen, 1 is the world. Default 1. */
  factor?: number | Vector;
}

const PARALLAX: ItemKind = {
  name: "Parallax",
  outline: "box",
  Class: ParallaxItem,
  defaults: { ...ITEM_DEFAULTS, factor: 1 },
};

/** A layer beneath a `<Camera>` that scrolls slower or faster than the world. */
export function Parallax(props: ParallaxProps): JSX.Element {
  return mountItem(PARALLAX, props);
}
