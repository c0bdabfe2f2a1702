import type { SceneNode } from "../../core/sceneNode.js";
import type { Item3D } from "../item3D.js";
import { checkForms, type Form } from "./form.js";

/** Keeps the forms of items' own shapes, which colliders and the pointer share, until a shape changes. */
export class OwnForms {
  private readonly known = new WeakMap<SceneNode, { version: number; forms: readonly Form[] }>();

  of(node: SceneNode): readonly Form[] {
    const known = this.known.get(node);
    if (known?.version === node.shapeVersion) return known.forms;
    const checked = checkForms(node, "", (node.item as Item3D).ownShape() ?? []);
    // A cone may be growing from nothing.
    const forms = checked.filter(({ kind, polyhedron }) => kind !== "hull" || polyhedron);
    this.known.set(node, { version: node.shapeVersion, forms });
    return forms;
  }
}
