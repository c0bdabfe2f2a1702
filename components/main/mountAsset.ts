import { createContext, useContext, type JSX } from "solid-js";
import type { AssetItem, Gate } from "../../src/assets/assetItem.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import { asElement } from "./children.js";
import { mountNode, type ItemKind } from "./mount.js";

/** That of the nearest `<Preload>`. */
export const GateContext = /* @__PURE__ */ createContext<Gate>();

/** Mounts an item that shows a file, which an enclosing `<Preload>` then waits for. */
export function mountAssetNode(kind: ItemKind, props: Parameters<typeof mountNode>[1]): SceneNode {
  const node = mountNode(kind, props);
  (node.item as AssetItem).standBehind(useContext(GateContext));
  return node;
}

export function mountAssetItem(kind: ItemKind, props: Parameters<typeof mountNode>[1]): JSX.Element {
  return asElement(mountAssetNode(kind, props));
}
