import type { JSX } from "solid-js";
import type { Capability } from "../../src/core/capability.js";
import { PlayfieldError } from "../../src/core/errors.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import type { PhysicsWorld3D } from "../../src/physics3d/world.js";
import { asElement } from "../main/children.js";
import { disposeOnCleanup, usePlaceAmongItems } from "../main/mount.js";
import { bindProps, raise, type Defaults } from "../main/props.js";
import { physicsAround } from "./Physics3D.js";

/** Gives back the node of a 3D item, and refuses any other. `name` is that of the element within it. */
export function solidNode(name: string, node: SceneNode): SceneNode {
  if (node.kind.solid) return node;
  const problem = `<${name}> is inside ${node.toString()}, which is not a 3D item`;
  throw new PlayfieldError(
    "bad-child",
    `${problem}. Put it in one, such as a <Box>; a 2D item takes <${name.replace("3D", "")}>.`,
  );
}

/** Mounts a body, a character or a joint in the nearest world. */
export function mountPart(
  name: string,
  props: { readonly ref?: unknown },
  defaults: Defaults,
  create: (node: SceneNode, world: PhysicsWorld3D) => Capability,
): JSX.Element {
  const { node } = usePlaceAmongItems(`<${name}>`);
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
