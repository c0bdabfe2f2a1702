import { createContext, mergeProps, useContext, type JSX } from "solid-js";
import type { Where } from "../../src/core/checks.js";
import { PlayfieldError } from "../../src/core/errors.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import { PhysicsAroundScene, PhysicsInScene, type Physics3DItem } from "../../src/physics3d/physicsItem.js";
import type { Actor, Casting } from "../../src/scene3d/actor.js";
import { Space } from "../../src/space/space.js";
import type { Vector3 } from "../../src/space/vectors.js";
import { kind3D, type Item3DProps } from "../3d/item3DProps.js";
import { withWholeVectors } from "../3d/wholeVectors.js";
import { findPlace, useNode } from "../main/context.js";
import { provide, withGetters } from "../main/elements.js";
import { ITEM_DEFAULTS } from "../main/itemProps.js";
import { mountItem, type ItemKind } from "../main/mount.js";

export interface Physics3DProps extends Item3DProps<Physics3DItem> {
  /** In metres per second². Default `{ x: 0, y: -9.81, z: 0 }`. */
  gravity?: Partial<Vector3>;
}

const IDLE: Pick<Actor, "perform" | "end"> = { perform() {}, end() {} };
/** It draws nothing. A group's painter would bring three in. */
const UNSEEN = { actorOf: () => IDLE } as unknown as Casting;

const IN_SCENE = /* @__PURE__ */ kind3D("Physics3D", PhysicsInScene, UNSEEN, { gravity: undefined });
const AROUND_SCENE: ItemKind = {
  name: "Physics3D",
  outline: "box",
  Class: PhysicsAroundScene,
  defaults: { ...ITEM_DEFAULTS, gravity: undefined },
};

const PhysicsContext = /* @__PURE__ */ createContext<Physics3DItem>();

/** A group whose bodies and joints make one world. It can stand inside a `<Scene3D>`, or around one. */
export function Physics3D(props: Physics3DProps): JSX.Element {
  const parent = findPlace()?.node;
  let item: Physics3DItem;
  const own = withGetters<Physics3DProps>(
    { ref: (made) => ((item = made), typeof props.ref === "function" && props.ref(made)) },
    { children: () => provide(PhysicsContext, item, () => props.children) },
  );
  return parent?.kind.is3D || parent?.content instanceof Space
    ? mountItem(IN_SCENE, mergeProps(withWholeVectors(props), own))
    : mountItem(AROUND_SCENE, mergeProps(props, own));
}

/** The world around an element. `who` names the element, for the error. */
export function physicsAround(who: Where): Physics3DItem {
  const physics = useContext(PhysicsContext);
  if (physics) return physics;
  const remedy = "Put <Physics3D> around it, or for contacts alone use a <Collider>.";
  throw new PlayfieldError("outside-physics", `${who.toString()} is outside <Physics3D>. ${remedy}`);
}

/** The nearest `<Physics3D>`, for its gravity and for `bodyOf(item)`. */
export function usePhysics3D(): Physics3DItem {
  let above: SceneNode | undefined = useNode("usePhysics3D()");
  while (above && above.kind !== IN_SCENE && above.kind !== AROUND_SCENE) above = above.parent;
  return (above?.item as Physics3DItem | undefined) ?? physicsAround("usePhysics3D()");
}
