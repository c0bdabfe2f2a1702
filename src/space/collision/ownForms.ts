import type { SceneNode } from "../../core/sceneNode.js";
import type { Item3D } from "../item3D.js";
import type { Shape3D } from "../shape.js";
import { checkForms, type Form } from "./form.js";

/** A list is never taken for the same, since it may have been changed in place. */
function haveSameSizes(one: object, other: object): boolean {
  const sizes = Object.entries(one) as [keyof object, unknown][];
  return (
    sizes.length === Object.keys(other).length &&
    sizes.every(([name, size]) => typeof size !== "object" && size === other[name])
  );
}

/** Keeps the forms of items' own shapes, which colliders and the pointer share, until a shape changes. */
export class OwnForms {
  private readonly known = new WeakMap<SceneNode, { version: number; forms: readonly Form[] }>();
  /** A crowd of one shape shares its forms, which then stay in the processor's cache. */
  private latest: { readonly shape: Shape3D; readonly forms: readonly Form[] } | undefined = undefined;

  of(node: SceneNode): readonly Form[] {
    const known = this.known.get(node);
    if (known?.version === node.shapeVersion) return known.forms;
    const shape = (node.item as Item3D).ownShape();
    const forms = shape ? this.formsOf(node, shape) : [];
    this.known.set(node, { version: node.shapeVersion, forms });
    return forms;
  }

  private formsOf(node: SceneNode, shape: Shape3D): readonly Form[] {
    if (this.latest && haveSameSizes(shape, this.latest.shape)) return this.latest.forms;
    // A cone may be growing from nothing.
    const forms = checkForms(node, "", shape).filter(({ kind, polyhedron }) => kind !== "hull" || polyhedron);
    this.latest = { shape, forms };
    return forms;
  }
}
