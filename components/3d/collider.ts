import type { JSX } from "solid-js";
import { Collider3D } from "../../src/space/collision/collider.js";
import { asElement } from "../main/children.js";
import type { ColliderProps } from "../main/Collider.js";
import { disposeOnCleanup, usePlaceAmongItems } from "../main/mount.js";
import { bindProps, raise, type Defaults } from "../main/props.js";

const DEFAULTS: Defaults = { shape: undefined, layer: "default", mask: undefined, priority: 1, onCollide: undefined };

/** What `<Collider>` is beneath a 3D item. */
export function mountCollider(props: ColliderProps): JSX.Element {
  const { node } = usePlaceAmongItems("<Collider>");
  const collider = new Collider3D(node);
  disposeOnCleanup(collider);
  bindProps(node.engine, props, collider, DEFAULTS);
  try {
    collider.checkShape();
  } catch (error) {
    raise(error);
  }
  return asElement(collider);
}
