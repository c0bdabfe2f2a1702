import type { JSX } from "solid-js";
import type { Capability } from "../../src/core/capability.js";
import { PlayfieldError } from "../../src/core/errors.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import type { PhysicsWorld3D } from "../../src/physics3d/world.js";
import { usePlaceAmongItems } from "../main/mount.js";
import { mountCapability } from "../main/mountCapability.js";
import type { Defaults } from "../main/props.js";
import { physicsAround } from "./Physics3D.js";

/** Gives back the node of a 3D item, and refuses any other. `name` is that of the element within it. */
export function solidNode(name: string, node: SceneNode): SceneNode {
  if (node.kind.is3D) return node;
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
  const who = { toString: () => `<${name}> of ${node.toString()}` };
  return mountCapability(node, props, defaults, () => create(node, physicsAround(who).world));
}
