import type { JSX } from "solid-js";
import type { Capability } from "../../src/core/capability.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import type { PhysicsWorld } from "../../src/physics2d/world.js";
import { asElement } from "../main/children.js";
import { disposeOnCleanup, useFlatNode } from "../main/mount.js";
import { bindProps, raise, type Defaults } from "../main/props.js";
import { physicsAround } from "./Physics2D.js";

/** Mounts a body, a character or a joint in the nearest world. */
export function mountPart(
  name: string,
  props: { readonly ref?: unknown },
  defaults: Defaults,
  create: (node: SceneNode, world: PhysicsWorld) => Capability,
): JSX.Element {
  const node = useFlatNode(`<${name}>`, "Use its counterpart in solid-playfield/physics3d.");
  let part: Capability;
  try {
    part = create(node, physicsAround({ toString: () => `<${name}> of ${node.toString()}` }).world);
  } catch (error) {
    return void raise(error);
  }
  disposeOnCleanup(part);
  bindProps(node.engine, props, part, defaults);
  if (typeof props.ref === "function") (props.ref as (made: Capability) => void)(part);
  return asElement(part);
}
