import { mergeProps, onMount, type JSX } from "solid-js";
import type { ItemRef } from "../../src/core/query.js";
import { Casting } from "../../src/scene3d/actor.js";
import { CameraActor } from "../../src/scene3d/cameraActor.js";
import { Camera3DItem } from "../../src/space/cameraItem.js";
import type { Target3D } from "../../src/space/item3D.js";
import { LENS_DEFAULTS, type LensFields } from "../../src/space/lens3D.js";
import type { OrbitOptions } from "../../src/space/orbit.js";
import type { Vector3 } from "../../src/space/vectors.js";
import { asElement } from "../main/children.js";
import { withGetters } from "../main/elements.js";
import { withoutDefaults } from "../main/itemProps.js";
import { mountNode } from "../main/mount.js";
import { kind3D, type Item3DProps } from "./item3DProps.js";
import { withWholeVectors } from "./wholeVectors.js";

export interface Camera3DProps extends Item3DProps<Camera3DItem>, Partial<LensFields> {
  /** A point or an item to keep in the middle of the view. Default: what it follows; else, orbiting, the origin. */
  lookAt?: Target3D;
  /** An item to keep `offset` from. */
  follow?: ItemRef;
  /** Along the world's axes. Default: the camera's own `x`, `y` and `z`; if it has none, 4 up and 8 back. */
  offset?: Partial<Vector3>;
  /** Seconds in which it closes 63 % of the gap to the item that it follows. Default 0. */
  smoothing?: number;
  /** Lets the player swing it by dragging, and come nearer by the wheel or a pinch. Default false. */
  orbit?: boolean | OrbitOptions;
}

const CAMERA = /* @__PURE__ */ kind3D("Camera3D", Camera3DItem, /* @__PURE__ */ new Casting(CameraActor), {
  ...LENS_DEFAULTS,
  ...withoutDefaults("lookAt", "follow", "offset"),
  smoothing: 0,
  orbit: false,
});

/** Following moves `x`, `y` and `z`, so those props stay live as the default `offset`. */
function withDefaultOffset(props: Camera3DProps): Camera3DProps {
  const offset = (): Camera3DProps["offset"] => {
    if (props.offset) return props.offset;
    const { x = 0, y = 0, z = 0 } = props;
    return (x || y || z) && Number.isFinite(x + y + z) ? { x, y, z } : undefined;
  };
  return "follow" in props ? mergeProps(props, withGetters<Camera3DProps>({}, { offset })) : props;
}

/** Shows the scene that it is in, looking along its own -z. Of several, the latest that is visible does. */
export function Camera3D(props: Camera3DProps): JSX.Element {
  const node = mountNode(CAMERA, withWholeVectors(withDefaultOffset(props)));
  // A game that starts paused is drawn before its first step.
  onMount(() => (node.item as Camera3DItem).track(0));
  return asElement(node);
}
