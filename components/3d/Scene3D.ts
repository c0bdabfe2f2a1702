import type { JSX } from "solid-js";
import type { Color } from "../../src/core/color.js";
import type { Box } from "../../src/core/geometry.js";
import { scenePainter } from "../../src/scene3d/scenePainter.js";
import { vetNesting } from "../../src/space/nesting.js";
import { Scene3DItem, type Fog } from "../../src/space/sceneItem.js";
import type { ItemProps } from "../main/itemProps.js";
import { mountItem, type ItemKind } from "../main/mount.js";
import { itemDefaultsWithout } from "./item3DProps.js";

const POSE = ["x", "y", "rotation", "scale", "scaleX", "scaleY", "anchor"] as const;

export interface Scene3DProps extends Omit<ItemProps<Scene3DItem>, (typeof POSE)[number]> {
  /** Default none: what lies behind the scene shows through. */
  background?: Color;
  /** Fades what is far away. Default none. */
  fog?: Fog;
  /** Smooths edges. Default true. */
  antialias?: boolean;
  /** The part of the screen, or of the 2D item around it, that it fills. Default: all of the screen. */
  viewport?: Box;
}

const SCENE: ItemKind = {
  name: "Scene3D",
  outline: "box",
  painter: scenePainter,
  vet: vetNesting,
  Class: Scene3DItem,
  defaults: {
    ...itemDefaultsWithout(POSE),
    background: "transparent",
    fog: undefined,
    antialias: true,
    viewport: undefined,
  },
};

/** A world of 3D items. It is itself one 2D item, so whatever comes after it is drawn over it. */
export function Scene3D(props: Scene3DProps): JSX.Element {
  return mountItem(SCENE, props);
}
