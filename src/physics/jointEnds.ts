import { resolveRef, type ItemRef } from "../core/query.js";
import type { SceneNode } from "../core/sceneNode.js";
import type { PresenceBase } from "./presenceBase.js";
import type { WorldBase } from "./worldBase.js";

/** The body that a joint's `a` or `b` stands for, if it is there. `from` is where a name is looked for first. */
export function bodyAt<Body extends PresenceBase>(
  world: WorldBase<Body>,
  from: SceneNode | undefined,
  ref: ItemRef | undefined,
): Body | undefined {
  const node = ref && resolveRef(from ?? world.node, ref);
  return node ? world.bodies.get(node) : undefined;
}

/** Names a joint in errors, by its element and those of its ends that have names. */
export function nameJoint(kind: string, ends: { readonly a?: ItemRef; readonly b?: ItemRef }): string {
  const names = (["a", "b"] as const).flatMap((end) => {
    const ref = ends[end];
    return ref && typeof ref !== "function" ? ` ${end}="${typeof ref === "string" ? ref : ref.name}"` : [];
  });
  return `<${kind}${names.join("")}>`;
}
