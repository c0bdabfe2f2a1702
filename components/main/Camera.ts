import type { JSX } from "solid-js";
import { CameraItem } from "../../src/core/cameraItem.js";
import type { Engine } from "../../src/core/engine.js";
import type { Box } from "../../src/core/geometry.js";
import type { ItemRef } from "../../src/core/query.js";
import { ITEM_DEFAULTS, withoutDefaults, type ItemProps } from "./itemProps.js";
import { mountItem, type ItemKind } from "./mount.js";

export interface CameraProps extends ItemProps<CameraItem> {
  /** The world point at the centre of the view. Default: the centre of the screen, which changes nothing. */
  x?: number;
  y?: number;
  /** Screen units per world unit. Default 1. */
  zoom?: number;
  /** An item to keep in view. */
  follow?: ItemRef;
  /** A part of the world that the view never leaves. */
  bounds?: Box;
  /** The part of the screen that the view fills, and is cut to. Default: all of it. */
  viewport?: Box;
}

const CAMERA: ItemKind = {
  name: "Camera",
  outline: "box",
  Class: CameraItem,
  defaults: {
    ...ITEM_DEFAULTS,
    x: (engine: Engine): number => engine.settings.width / 2,
    y: (engine: Engine): number => engine.settings.height / 2,
    zoom: 1,
    ...withoutDefaults("follow", "bounds", "viewport"),
  },
};

/** Shows its children, with `x`, `y` at the centre of the view. Items outside any camera stay fixed on the screen. */
export function Camera(props: CameraProps): JSX.Element {
  return mountItem(CAMERA, props);
}
