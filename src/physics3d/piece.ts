import { NO_NODE } from "../collision/boxTree.js";
import { hypot } from "../core/math/index.js";
import type { Affine } from "../space/affine.js";
import type { Collider3D } from "../space/collision/collider.js";
import type { Form } from "../space/collision/form.js";
import { Vec } from "../space/collision/vec.js";
import { Volume } from "../space/collision/volume.js";
import type { Contact } from "./contacts/contact.js";
import type { Solid } from "./solid.js";

/** Which test a piece gets. In a pair, the later kind is taken as the obstacle. */
export const BALL = 0;
export const BOX = 1;
export const CONVEX = 2;
export const PLANE = 3;
export const FIELD = 4;

/** One shape of a solid, in the world. It is made in its item's scaled space. */
export class Piece extends Volume {
  readonly solid: Solid;
  readonly collider: Collider3D;
  readonly test: number;
  /** The lengths of its form's axes. */
  readonly scales = new Vec();
  /** A point deep within it, in its form's space, and about how far that is from its surface. */
  readonly heart = new Vec();
  readonly thickness: number;
  /** The box that it is filed under. */
  readonly fat = new Float64Array(6);
  leaf = NO_NODE;
  filed = false;
  dead = false;
  foundBy = 0;
  /** Not kept for a static solid, which may have thousands. */
  readonly contacts: Contact[] = [];

  constructor(solid: Solid, collider: Collider3D, form: Form, stretch: Affine) {
    super();
    this.solid = solid;
    this.collider = collider;
    this.place(form, stretch);
    const { xx, xy, xz, yx, yy, yz, zx, zy, zz } = this.matrix;
    const { x, y, z } = this.scales.set(hypot(xx, xy, xz), hypot(yx, yy, yz), hypot(zx, zy, zz));
    const isSquare = Math.abs(this.matrix.determinant) > (1 - 1e-12) * x * y * z;
    const { kind, half, radius, polyhedron } = form;
    if (form.isGround) this.test = kind === "plane" ? PLANE : FIELD;
    else this.test = kind === "sphere" && this.isRound ? BALL : kind === "box" && isSquare ? BOX : CONVEX;

    if (polyhedron) {
      for (const point of polyhedron.points) this.heart.add(point, 1 / polyhedron.points.length);
      const depth = polyhedron.faces.reduce(
        (least, face) => Math.min(least, face.offset - this.heart.dot(face.normal)),
        Infinity,
      );
      this.thickness = depth * Math.min(x, y, z);
    } else if (form.isGround) this.thickness = Infinity;
    else if (kind === "box") this.thickness = Math.min(half.x * x, half.y * y, half.z * z);
    else this.thickness = Math.min(radius * x, (kind === "cylinder" ? half.y : half.y + radius) * y, radius * z);
  }

  /** As for plain colliders: by their layers, and never an item with its parent. */
  meets(other: Piece): boolean {
    const { solid } = this;
    const own = solid.participant!.node;
    const theirs = other.solid.participant!.node;
    if (own === theirs || own.parent === theirs || theirs.parent === own) return false;
    return (
      solid.space === other.solid.space &&
      Math.min(this.test, other.test) < PLANE &&
      this.collider.meets(other.collider)
    );
  }
}
