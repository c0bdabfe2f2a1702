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
const CONVEX = 2;
export const PLANE = 3;
export const FIELD = 4;

/**
 * What the quick tests need of a piece lies side by side, since V8 scatters an object's numbers over the heap. After its
 * position come: its axes, of length 1; its half sizes or radius; its solid's centre of mass; the move that its velocity
 * would give it in this step, and how much further spin and acceleration may take it; the root of its friction; and
 * its restitution.
 */
export const PIECE_LAYOUT = {
  AXES: 3,
  HALVES: 12,
  CENTRE: 15,
  COURSE: 18,
  LEEWAY: 21,
  ROUGHNESS: 22,
  RESTITUTION: 23,
} as const;
const { AXES, HALVES, CENTRE, COURSE, LEEWAY, ROUGHNESS, RESTITUTION } = PIECE_LAYOUT;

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
  readonly numbers = new Float64Array(RESTITUTION + 1);
  /** Where the broad phase has it. */
  row = 0;
  leaf = NO_NODE;
  filed = false;
  dead = false;
  foundBy = 0;
  /** The step in which it last met what cannot yield, and how many of those, up to two or three. */
  walledAt = -1;
  walls = 0;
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
    this.numbers.set(kind === "box" ? [half.x * x, half.y * y, half.z * z] : [this.radius], HALVES);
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

  /** `world` leads from its item's space. */
  moveTo(world: Affine): void {
    const { numbers: n, matrix: m, scales } = this;
    const { position } = this.solid.body;
    this.place(this.form, world);
    n[0] = m.x;
    n[1] = m.y;
    n[2] = m.z;
    n[CENTRE] = position.x;
    n[CENTRE + 1] = position.y;
    n[CENTRE + 2] = position.z;
    if (this.test !== BOX) return;
    n[AXES] = m.xx / scales.x;
    n[AXES + 1] = m.xy / scales.x;
    n[AXES + 2] = m.xz / scales.x;
    n[AXES + 3] = m.yx / scales.y;
    n[AXES + 4] = m.yy / scales.y;
    n[AXES + 5] = m.yz / scales.y;
    n[AXES + 6] = m.zx / scales.z;
    n[AXES + 7] = m.zy / scales.z;
    n[AXES + 8] = m.zz / scales.z;
  }

  /** Gets ready for a step of `seconds`, which are 0 if it is not to move. */
  plan(seconds: number): void {
    const { numbers: n, solid } = this;
    const { drift, driftSpin, acceleration: pull } = solid;
    const { velocity, angularVelocity: spin } = solid.body;
    const turn = hypot(spin.x + driftSpin.x, spin.y + driftSpin.y, spin.z + driftSpin.z) * seconds;
    n[COURSE] = (velocity.x + drift.x) * seconds;
    n[COURSE + 1] = (velocity.y + drift.y) * seconds;
    n[COURSE + 2] = (velocity.z + drift.z) * seconds;
    n[LEEWAY] = Math.min(1, turn) * solid.reach + hypot(pull.x, pull.y, pull.z) * seconds * seconds;
    n[ROUGHNESS] = Math.sqrt(solid.friction);
    n[RESTITUTION] = solid.restitution;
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
