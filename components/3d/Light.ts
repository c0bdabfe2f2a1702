import type { JSX } from "solid-js";
import type { Color } from "../../src/core/color.js";
import { Casting } from "../../src/scene3d/actor.js";
import { LightActor } from "../../src/scene3d/lightActor.js";
import type { Target3D } from "../../src/space/item3D.js";
import { GROUND_COLOR, LIGHT_DEFAULTS, LightItem, type LightFields } from "../../src/space/lightItem.js";
import { mountItem } from "../main/mount.js";
import { kind3D, type Item3DProps } from "./item3DProps.js";
import { withWholeVectors } from "./wholeVectors.js";

export interface LightProps extends Item3DProps<LightItem>, Partial<LightFields> {
  /** Of a hemisphere light, the sky's. Default white. */
  color?: Color;
  /** What a hemisphere light gives from below. Default dark grey. */
  groundColor?: Color;
  /** A point or an item to shine at. Default: a directional light shines at the origin, and a spot along its own -z. */
  lookAt?: Target3D;
}

const LIGHT = /* @__PURE__ */ kind3D("Light", LightItem, /* @__PURE__ */ new Casting(LightActor), {
  ...LIGHT_DEFAULTS,
  color: "white",
  groundColor: GROUND_COLOR,
  lookAt: undefined,
});

/** A scene that shows no light has plain daylight, without shadows. */
export function Light(props: LightProps): JSX.Element {
  return mountItem(LIGHT, withWholeVectors(props));
}
