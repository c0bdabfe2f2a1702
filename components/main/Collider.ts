import type { JSX } from "solid-js";
import type { Observable } from "rxjs";
import { Collider as ColliderCapability, type ColliderShape } from "../../src/collision/collider.js";
import { CollisionWorld } from "../../src/collision/collisionWorld.js";
import type { CollisionEvent } from "../../src/core/events.js";
import { asElement } from "./children.js";
import { useNode } from "./context.js";
import { disposeOnCleanup, usePlaceAmongItems } from "./mount.js";
import { bindProps, raise, type Defaults } from "./props.js";

export interface ColliderProps {
  /** A circle, a box or a convex polygon. Default: the item's own shape. */
  shape?: ColliderShape;
  /** Default `"default"`. */
  layer?: string;
  /** The layers that it meets. Two colliders meet only if each one's mask allows it. Default: all. */
  mask?: string | readonly string[];
}

const DEFAULTS: Defaults = { shape: undefined, layer: "default", mask: undefined };

/** Makes the item around it report contacts with other items that have one, except its parent and its children. */
export function Collider(props: ColliderProps): JSX.Element {
  const { node } = usePlaceAmongItems("<Collider>");
  const collider = new ColliderCapability(node);
  disposeOnCleanup(collider);
  bindProps(node.engine, props, collider, DEFAULTS);
  try {
    collider.checkShape();
  } catch (error) {
    raise(error);
  }
  return asElement(collider);
}

/** Every contact in the game. */
export interface Collisions {
  /** Once, when two items start to touch. `a` is the one that mounted first. */
  readonly begin$: Observable<CollisionEvent>;
  /** Once for each begin: when the two part, or either loses its collider or is unmounted. */
  readonly end$: Observable<CollisionEvent>;
}

export function useCollisions(): Collisions {
  const { begin$, end$ } = useNode("useCollisions()").engine.service(CollisionWorld);
  return { begin$: begin$.asObservable(), end$: end$.asObservable() };
}
