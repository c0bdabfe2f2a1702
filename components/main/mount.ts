import { $PROXY, onCleanup, type JSX } from "solid-js";
import type { Collider } from "../../src/collision/collider.js";
import type { Capability } from "../../src/core/capability.js";
import { PlayfieldError } from "../../src/core/errors.js";
import type { Item } from "../../src/core/item.js";
import { SceneNode, type Kind } from "../../src/core/sceneNode.js";
import { Slot } from "../../src/core/tree.js";
import { asElement, fillSlot } from "./children.js";
import { findPlace, providePlace, usePlace, type Place } from "./context.js";
import { bindProps, type Defaults } from "./props.js";

/** Solid mounts by recursion, and this leaves it room on the stack. */
const DEEPEST_NESTING = 128;

/** All that makes one element differ from another. */
export interface ItemKind extends Kind {
  readonly Class: new (node: SceneNode) => Item;
  readonly defaults: Defaults;
  /** What a `<Collider>` beneath an item of this kind is. Default: the 2D one. */
  readonly Collider?: new (node: SceneNode) => Collider;
}

interface MountedProps {
  readonly name?: string;
  readonly ref?: unknown;
  readonly children?: JSX.Element;
}

/** The place of an element that must stand among items. */
export function usePlaceAmongItems(element: string): Place {
  const place = usePlace(element);
  if (!place.inHud) return place;
  throw new PlayfieldError(
    "bad-child",
    `${element} is inside <Hud>, which holds DOM elements. Move it beside the <Hud>.`,
  );
}

/** The node around a capability that only a 2D item can have. */
export function useFlatNode(element: string, remedy: string): SceneNode {
  const { node } = usePlaceAmongItems(element);
  if (!node.kind.is3D) return node;
  throw new PlayfieldError(
    "bad-child",
    `${element} is for 2D items, and is inside the 3D ${node.toString()}. ${remedy}`,
  );
}

/** In a function of its own, so that the closure holds on to the part and not to its props. */
export function disposeOnCleanup(part: SceneNode | Capability): void {
  onCleanup(() => part.dispose());
}

/** Makes the children of `place.node`, with that item around them. */
export function mountChildren(place: Place, props: { readonly children?: JSX.Element }): void {
  const { node } = place;
  fillSlot((node.childSlot = new Slot(node)), node, () => {
    providePlace(place);
    return props.children;
  });
}

function placeFor(kind: Kind, props: MountedProps): Place {
  const place = findPlace();
  return place && !place.inHud
    ? place
    : usePlaceAmongItems(`<${kind.name}${props.name ? ` name="${props.name}"` : ""}>`);
}

export function mountNode(kind: ItemKind, props: MountedProps): SceneNode {
  const { node: parent, depth, stage } = placeFor(kind, props);
  const node = new SceneNode(parent.engine, kind);
  const item = new kind.Class(node);
  disposeOnCleanup(node);
  bindProps(node.engine, props, item, kind.defaults);
  (parent.kind.vet ?? kind.vet)?.(node, parent);
  if (depth >= DEEPEST_NESTING) {
    const problem = `${node.toString()} is nested more than ${DEEPEST_NESTING} items deep`;
    throw new PlayfieldError("too-deep", `${problem}. Look for a component that renders itself without end.`);
  }
  if (typeof props.ref === "function") (props.ref as (item: Item) => void)(item);
  if ("children" in props || $PROXY in props) mountChildren({ node, depth: depth + 1, stage, inHud: false }, props);
  return node;
}

export function mountItem(kind: ItemKind, props: MountedProps): JSX.Element {
  return asElement(mountNode(kind, props));
}
