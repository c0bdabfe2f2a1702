import { createContext, mergeProps, useContext, type JSX } from "solid-js";
import type { Where } from "../../src/core/checks.js";
import { PlayfieldError } from "../../src/core/errors.js";
import type { Vector } from "../../src/core/geometry.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import { Physics2DItem, UNITS_PER_METER } from "../../src/physics2d/physicsItem.js";
import { useNode } from "../main/context.js";
import { provide, withGetters } from "../main/elements.js";
import { ITEM_DEFAULTS, type ItemProps } from "../main/itemProps.js";
import { mountItem, type ItemKind } from "../main/mount.js";

export interface Physics2DProps extends ItemProps<Physics2DItem> {
  /** In world units per second². Default: 9.81 m/s², down the screen. */
  gravity?: Vector;
  /** Sets the default gravity, what an area weighs, and the tolerances. Default 50. */
  unitsPerMeter?: number;
}

const PHYSICS: ItemKind = {
  name: "Physics2D",
  outline: "box",
  Class: Physics2DItem,
  defaults: { ...ITEM_DEFAULTS, gravity: undefined, unitsPerMeter: UNITS_PER_METER },
};

const PhysicsContext = /* @__PURE__ */ createContext<Physics2DItem>();

/** A group whose bodies, joints and solid map layers make one world. */
export function Physics2D(props: Physics2DProps): JSX.Element {
  let item: Physics2DItem;
  const own = withGetters<Physics2DProps>(
    { ref: (made) => ((item = made), typeof props.ref === "function" && props.ref(made)) },
    {
      children: () => provide(PhysicsContext, item, () => props.children),
    },
  );
  return mountItem(PHYSICS, mergeProps(props, own));
}

/** The world around an element. `who` names the element, for the error. */
export function physicsAround(who: Where): Physics2DItem {
  const physics = useContext(PhysicsContext);
  if (physics) return physics;
  const remedy = "Put <Physics2D> around it, or for contacts alone use a <Collider>.";
  throw new PlayfieldError("outside-physics", `${who.toString()} is outside <Physics2D>. ${remedy}`);
}

/** The nearest `<Physics2D>`, for its gravity and for `bodyOf(item)`. */
export function usePhysics(): Physics2DItem {
  let above: SceneNode | undefined = useNode("usePhysics()");
  while (above && above.kind !== PHYSICS) above = above.parent;
  return (above?.item as Physics2DItem | undefined) ?? physicsAround("usePhysics()");
}
