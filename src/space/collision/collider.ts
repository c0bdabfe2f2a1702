import { Collider } from "../../collision/collider.js";
import * as check from "../../core/checks.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { Item3D } from "../item3D.js";
import type { Shape3D } from "../shape.js";
import { spaceOf } from "../space.js";
import { checkForms, type Form } from "./form.js";
import { OwnForms } from "./ownForms.js";
import type { Participant3D } from "./touch.js";
import { CollisionWorld3D, type Part } from "./world.js";

/**
 * Shapes of a 3D item that take part in collisions. Its layer, mask, priority and handler are those of a 2D collider.
 * A body with no `<Collider>` makes one, and switches it on with `setParent(node)`.
 */
export class Collider3D extends Collider {
  declare participant: Participant3D | undefined;
  /** One for each form, where the world last put them. */
  parts: readonly Part[] = [];
  private givenForms: readonly Form[] | undefined = undefined;
  private world: CollisionWorld3D | undefined = undefined;

  override set shape(value: object | undefined) {
    this.givenForms = value === undefined ? value : checkForms(this, "shape", value as Shape3D);
    this.edited();
  }

  /**
   * In the item's space; none while a model loads. They are the same objects until `participant.edits` or the node's
   * `shapeVersion` rises. Throws if the item's own shape is bad.
   */
  forms(): readonly Form[] {
    const { enclosing } = this;
    return this.givenForms ?? enclosing.engine.service(OwnForms).of(enclosing);
  }

  /** Refuses an item that will never have a shape of its own, such as a group, unless one is given. */
  override checkShape(): void {
    const item = this.enclosing.item as Item3D;
    if (!this.givenForms && item.ownShape === Item3D.prototype.ownShape) {
      check.refuse(this, "shape", undefined, "given, since the item has no size", "Or put it in a shape.");
    }
    this.forms();
  }

  protected override switchOn(node: SceneNode): void {
    (this.world = spaceOf(node)!.service(CollisionWorld3D)).add(this, node);
    this.edited();
  }

  protected override switchOff(): void {
    this.edited();
    this.world!.remove(this);
  }
}
