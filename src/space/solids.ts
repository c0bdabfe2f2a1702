import * as check from "../core/checks.js";
import type { ItemState } from "../core/item.js";
import type { SceneNode } from "../core/sceneNode.js";
import { Item3D } from "./item3D.js";
import type { Shape3D } from "./shape.js";

/** An item that is one simple solid. */
export class SolidItem extends Item3D {
  private givenDepth = 1;

  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    node.width = node.height = this.givenWidth = this.givenHeight = 1;
    node.radius = 0.5;
  }

  get depth(): number {
    return this.givenDepth;
  }
  set depth(value: number) {
    this.givenDepth = check.atLeast(0, this.node, "depth", value);
    this.layOut();
  }

  /** @internal */
  override ownShape(): Shape3D | undefined {
    const { kind, width, height, depth, radius } = this;
    if (kind === "Sphere") return { radius };
    if (kind === "Plane") return { plane: true };
    return kind === "Box" ? { width, height, depth } : { radius, height, capsule: kind === "Capsule" };
  }

  override toJSON(): ItemState {
    return { ...super.toJSON(), ...this.ownShape() };
  }
}
