// cannon's narrow phase finds only shapes that already overlap, by when a fast one may be through. This one looks a step
// ahead, and gives the solver the gaps that may close.
import { Prisms } from "../../space/collision/prisms.js";
import { Vec } from "../../space/collision/vec.js";
import { BALL, BOX, FIELD, PLANE } from "../piece.js";
import { BallPatches } from "./ballPatches.js";
import { BoxPatches } from "./boxPatches.js";
import type { Contact } from "./contact.js";
import { ConvexPatches } from "./convexPatches.js";
import { ManifoldStore, type Manifold } from "./manifold.js";
import { Patch } from "./patch.js";

const MOST_ADVANCES = 12;

export class NarrowPhase {
  readonly store = new ManifoldStore();
  /** Set by who asks: how b moves against a in this step, and by how much more a gap may close. */
  readonly move = new Vec();
  margin = -0;
  private readonly patch = new Patch();
  private readonly balls = new BallPatches();
  private readonly boxes = new BoxPatches();
  private readonly convex = new ConvexPatches();
  private readonly prisms = new Prisms();
  private readonly ahead = new Vec();
  private readonly start = new Vec();
  private readonly lift = new Vec();
  private readonly box = new Float64Array(6);

  update(contact: Contact): void {
    const { store } = this;
    const known = contact.manifold;
    if (contact.pieceA.test === FIELD) return this.updateOnField(contact);
    if (this.isInReach(contact.pieceA.bounds, contact.pieceB.bounds) && this.foresee(contact, known)) {
      store.fill((contact.manifold ??= store.take(contact, 0)), this.patch, this.ahead);
    } else if (known) {
      store.giveBack(known);
      contact.manifold = undefined;
    }
  }

  private isInReach(a: Float64Array, b: Float64Array): boolean {
    const { move, margin } = this;
    for (let axis = 0; axis < 3; axis++) {
      const ahead = axis === 0 ? move.x : axis === 1 ? move.y : move.z;
      if (b[axis]! + Math.min(0, ahead) - a[axis + 3]! > margin) return false;
      if (a[axis]! - Math.max(0, ahead) - b[axis + 3]! > margin) return false;
    }
    return true;
  }

  /** One manifold for each triangle. Both lists are in the order of their keys. */
  private updateOnField(contact: Contact): void {
    const { store, prisms, box, move, margin } = this;
    const { pieceA: field, pieceB } = contact;
    const { left, back, cellSize, columns } = field.form.grid!;
    let old = contact.manifold;
    let last: Manifold | undefined;
    contact.manifold = undefined;
    for (let axis = 0; axis < 3; axis++) {
      const ahead = axis === 0 ? move.x : axis === 1 ? move.y : move.z;
      box[axis] = pieceB.bounds[axis]! + Math.min(0, ahead) - margin;
      box[axis + 3] = pieceB.bounds[axis + 3]! + Math.max(0, ahead) + margin;
    }
    for (prisms.begin(field, box); prisms.next();) {
      if (!this.isInReach(prisms.prism.bounds, pieceB.bounds)) continue;
      const { points } = prisms.prism.form.polyhedron!;
      const far = points[1]!.z < points[0]!.z ? 1 : 0;
      const row = Math.round((points[0]!.z - back) / cellSize) - far;
      const key = 2 * (row * columns + Math.round((points[0]!.x - left) / cellSize) - far) + far;
      while (old && old.key < key) old = this.drop(old);
      const known = old?.key === key ? old : undefined;
      if (!this.foresee(contact, known)) continue;
      const manifold = known ?? store.take(contact, key);
      if (known) old = known.next;
      manifold.next = undefined;
      store.fill(manifold, this.patch, this.ahead);
      if (last) last.next = manifold;
      else contact.manifold = manifold;
      last = manifold;
    }
    store.giveBack(old);
  }

  private drop(manifold: Manifold): Manifold | undefined {
    const { next } = manifold;
    manifold.next = undefined;
    this.store.giveBack(manifold);
    return next;
  }

  /**
   * Finds the patch where the two will meet, or come nearest. Taken where they are now, it would be a plane in the way
   * of a body that is only going to pass.
   */
  private foresee(contact: Contact, known: Manifold | undefined): boolean {
    const { patch, move, ahead, start, margin } = this;
    const { matrix } = contact.pieceB;
    const { slop } = contact;
    patch.slop = slop;
    patch.limit = margin + move.length;
    ahead.set(0, 0, 0);
    if (!this.test(contact, known)) return false;
    let closing = -patch.normal.dot(move);
    if (patch.gap > margin + Math.max(0, closing)) return false;
    if (patch.gap < slop / 10 || patch.gap > closing || contact.pieceA.test === PLANE) return patch.count > 0;
    let meets = true;
    start.copy(matrix);
    for (let round = 0, share = 0; meets && round < MOST_ADVANCES; round++) {
      share += (patch.gap - slop / 100) / closing;
      ahead.copy(move).scale(share);
      matrix.x = start.x + ahead.x;
      matrix.y = start.y + ahead.y;
      matrix.z = start.z + ahead.z;
      meets = this.test(contact, undefined) && (closing = -patch.normal.dot(move)) > 0;
      if (patch.gap < slop / 10 || patch.gap > closing * (1 - share)) break;
    }
    matrix.x = start.x;
    matrix.y = start.y;
    matrix.z = start.z;
    return meets && patch.count > 0;
  }

  private test({ pieceA: a, pieceB: b, slop }: Contact, known: Manifold | undefined): boolean {
    const { patch, lift, prisms } = this;
    patch.count = 0;
    patch.isFlatA = patch.isFlatB = false;
    if (a.test === BALL) return this.balls.onBall(a, b, patch);
    if (a.test === BOX) return b.test === BALL ? this.balls.onBox(a, b, patch) : this.boxes.between(a, b, patch);
    if (a.test === PLANE) return this.convex.onPlane(a, b, patch);
    const isSunk = known && known.gap < slop / 5 && known.gap > -slop && a.radius + b.radius === 0;
    if (isSunk) lift.copy(known.normal).scale(slop / 5 - known.gap);
    else lift.set(0, 0, 0);
    if (a.test === FIELD) return this.convex.between(prisms.prism, b, patch, lift, prisms);
    return this.convex.between(a, b, patch, lift);
  }
}
