import type { JSX } from "solid-js";
import type { Capability } from "../../src/core/capability.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import { asElement } from "./children.js";
import { disposeOnCleanup } from "./mount.js";
import { bindProps, raise, type Defaults } from "./props.js";

/** Makes a capability of `node`, binds its props and hands it to `ref`. One that `create` refuses is left out. */
export function mountCapability(
  node: SceneNode,
  props: { readonly ref?: unknown },
  defaults: Defaults,
  create: () => Capability,
): JSX.Element {
  let part: Capability;
  try {
    part = create();
  } catch (error) {
    return void raise(error);
  }
  disposeOnCleanup(part);
  bindProps(node.engine, props, part, defaults);
  if (typeof props.ref === "function") (props.ref as (made: Capability) => void)(part);
  return asElement(part);
}
