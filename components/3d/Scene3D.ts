import type { JSX } from "solid-js";
import { Item } from "../../src/core/item.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import { vetNesting } from "../../src/space/nesting.js";
import { Space } from "../../src/space/space.js";
import { ITEM_DEFAULTS, type ItemProps } from "../main/itemProps.js";
import { mountItem, type ItemKind } from "../main/mount.js";

class Scene3DItem extends Item {
  constructor(node: SceneNode) {
    super(node);
    node.content = new Space(node);
  }
}

const SCENE: ItemKind = {
  name: "Scene3D",
  outline: "box",
  vet: vetNesting,
  Class: Scene3DItem,
  defaults: ITEM_DEFAULTS,
};

export function Scene3D(props: ItemProps): JSX.Element {
  return mountItem(SCENE, props);
}
