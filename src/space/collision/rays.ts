import type { SceneNode } from "../../core/sceneNode.js";
import { Affine } from "../affine.js";
import { worldAffine } from "../pose.js";
import type { Vector3 } from "../vectors.js";
import { entersField } from "./fieldRay.js";
import type { Form } from "./form.js";
import { TOUCHING } from "./gap.js";
import { OwnForms } from "./ownForms.js";
import { Stretch } from "./stretch.js";
import { Vec } from "./vec.js";
import { Volume } from "./volume.js";

/** Absorbs rounding at a ray's far end, as a share of it. */
const HAIR = 1e-12;

/** Where a ray or a moving shape meets a surface. */
export class Hit {
  /** The share of the direction that it had gone. */
  share = -0;
  /** Of the surface that was met: outwards, in the world, of length 1. */
  readonly normal = new Vec();
  /** On that surface, in the world. */
  readonly point = new Vec();
}

/** Casts rays, in each shape's own space and by closed forms. Get a game's with `engine.service(RayCaster)`. */
export class RayCaster {
  /** Scratch space for `rayMeetsItem`. */
  readonly affine = new Affine();
  readonly volume = new Volume();
  private readonly line = new Stretch();
  private readonly linear = new Affine();
  private readonly normal = new Vec();

  /** As `rayMeetsItem`, for one volume and the share `limit` of the ray. */
  cast(origin: Readonly<Vector3>, direction: Readonly<Vector3>, target: Volume, out: Hit, limit = 1): boolean {
    const { line, linear } = this;
    linear.copy(target.matrix).undo(line.origin, origin);
    linear.x = linear.y = linear.z = 0;
    linear.undo(line.direction, direction);
    if (!this.enters(target.form) || line.entry > limit + HAIR) return false;
    // One that starts on the surface meets it if it is heading in.
    if (!(line.entry * line.direction.length >= -TOUCHING) || line.exit < 0) return false;
    out.share = Math.min(1, Math.max(0, line.entry));
    out.point.assign(origin).add(direction, out.share);
    target.normalInto(out.normal, line.normal);
    return true;
  }

  private enters(form: Form): boolean {
    const { kind, half, radius, polyhedron, grid } = form;
    const line = this.line.open();
    if (grid) return entersField(line, grid);
    if (kind === "capsule") return this.entersCapsule(form);
    if (kind === "plane") line.clipAxis(1, -Infinity, 0);
    else if (polyhedron) {
      const { faces } = polyhedron;
      for (let i = 0; i < faces.length; i++) line.clip(this.normal.copy(faces[i]!.normal), faces[i]!.offset);
    } else if (kind === "box") {
      line.clipAxis(0, -half.x, half.x);
      line.clipAxis(2, -half.z, half.z);
    } else line.clipRound(radius, 0, kind === "cylinder");
    if (kind === "box" || kind === "cylinder") line.clipAxis(1, -half.y, half.y);
    return line.entry <= line.exit;
  }

  /** A line enters a capsule where it enters the tube around it or else, if that is beyond an end, that end's sphere. */
  private entersCapsule({ radius, half }: Form): boolean {
    const { line } = this;
    line.clipRound(radius, 0, true);
    if (line.exit === -Infinity) return false;
    const y = line.origin.y + line.direction.y * line.entry;
    if (Math.abs(y) > half.y) line.open().clipRound(radius, y > 0 ? half.y : -half.y, false);
    return line.entry <= line.exit;
  }
}

/**
 * Whether a ray of the world enters an item's own shape, no further along than the whole of `direction`. It passes out of
 * a shape that it starts in. `out` is written only on a hit. Makes no garbage.
 */
export function rayMeetsItem(
  node: SceneNode,
  origin: Readonly<Vector3>,
  direction: Readonly<Vector3>,
  out: Hit,
): boolean {
  const caster = node.engine.service(RayCaster);
  const forms = node.engine.service(OwnForms).of(node);
  const { volume, affine } = caster;
  let found = false;
  worldAffine(affine, node);
  for (let i = 0; i < forms.length; i++) {
    if (volume.place(forms[i]!, affine) && caster.cast(origin, direction, volume, out, found ? out.share : 1))
      found = true;
  }
  return found;
}
