import type { JSX } from "solid-js";
import { Collider as ColliderCapability, type CollideHandler } from "../../src/collision/collider.js";
import type { ColliderShape } from "../../src/collision/localShapes.js";
import type { Shape3D } from "../../src/space/shape.js";
import { asElement } from "./children.js";
import { disposeOnCleanup, usePlaceAmongItems, type ItemKind } from "./mount.js";
import { bindProps, raise, type Defaults } from "./props.js";

export interface ColliderProps {
  /** A circle, a box or a polygon, convex or not; on a 3D item, one solid or several. Default: the item's own shape. */
  shape?: ColliderShape | Shape3D | readonly Shape3D[];
  /** Default `"default"`. */
  layer?: string;
  /** The layers that it meets. Two colliders meet only if each one's mask allows it. Default: all. */
  mask?: string | readonly string[];
  /** From 0 to 1. Higher goes first, in `onCollide` and in the order of begins. Default 1. */
  priority?: number;
  /** Called on every step of each contact, before its begin. */
  onCollide?: CollideHandler;
}

const DEFAULTS: Defaults = { shape: undefined, layer: "default", mask: undefined, priority: 1, onCollide: undefined };

/** Makes the item around it report contacts with other items that have one, except its parent and its children. */
export function Collider(props: ColliderProps): JSX.Element {
  const { node } = usePlaceAmongItems("<Collider>");
  const collider = new ((node.kind as ItemKind).Collider ?? ColliderCapability)(node);
  disposeOnCleanup(collider);
  bindProps(node.engine, props, collider, DEFAULTS);
  try {
    collider.checkShape();
  } catch (error) {
    raise(error);
  }
  return asElement(collider);
}
