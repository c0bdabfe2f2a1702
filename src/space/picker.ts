import type { SceneNode } from "../core/sceneNode.js";
import { Hit, rayMeetsItem } from "./collision/rays.js";
import type { Ray3D } from "./lens3D.js";

/** Finds the nearest item along a ray, by the items' own shapes. It makes no garbage, since hovering asks on every step. */
export class Picker {
  /** The share of the ray at which the latest find lay. */
  share = 0;
  private found: SceneNode | undefined = undefined;
  private readonly hit = new Hit();

  /** Beneath `scene`, of the items that are visible and not frozen. */
  nearest(scene: SceneNode, ray: Ray3D): SceneNode | undefined {
    this.share = Infinity;
    this.search(scene, ray);
    const { found } = this;
    this.found = undefined;
    return found;
  }

  private search(parent: SceneNode, ray: Ray3D): void {
    const { children } = parent;
    for (let i = 0; i < children.length; i++) {
      const node = children[i]!;
      if (!node.shown || node.frozen || !node.kind.is3D || node.hitArea === "none") continue;
      // Of two at one distance, the later is in front, as in 2D.
      if (rayMeetsItem(node, ray.origin, ray.direction, this.hit) && this.hit.share <= this.share) {
        this.share = this.hit.share;
        this.found = node;
      }
      if (node.childSlot) this.search(node, ray);
    }
  }
}
