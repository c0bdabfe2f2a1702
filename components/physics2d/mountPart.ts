import type { JSX } from "solid-js";
import type { Capability } from "../../src/core/capability.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import type { PhysicsWorld } from "../../src/physics2d/world.js";
import { useFlatNode } from "../main/mount.js";
import { mountCapability } from "../main/mountCapability.js";
import type { Defaults } from "../main/props.js";
import { physicsAround } from "./Physics2D.js";

/** Mounts a body, a character or a joint in the nearest world. */
export function mountPart(
  name: string,
  props: { readonly ref?: unknown },
  defaults: Defaults,
  create: (node: SceneNode, world: PhysicsWorld) => Capability,
): JSX.Element {
  const node = useFlatNode(`<${name}>`, "Use its counterpart in solid-playfield/physics3d.");
  const who = { toString: () => `<${name}> of ${node.toString()}` };
  return mountCapability(node, props, defaults, () => create(node, physicsAround(who).world));
}
