// cannon's narrow phase finds only shapes that already overlap, by when a fast one may be through. This one looks a step
// ahead, and gives the solver the gaps that may close.
import { Prisms } from "../../space/collision/prisms.js";
import { Vec } from "../../space/collision/vec.js";
import { BALL, BOX, FIELD, PIECE_LAYOUT, PLANE } from "../piece.js";
import { ballOnBall, ballOnBox } from "./ballPatches.js";
import { BoxPatches } from "./boxPatches.js";
import type { Contact } from "./contact.js";
import { ConvexPatches } from "./convexPatches.js";
import { ManifoldStore, type Manifold } from "./manifold.js";
import { Patch } from "./patch.js";

const { COURSE, LEEWAY } = PIECE_LAYOUT;
const MOST_ADVANCES = 12;

export class NarrowPhase {
  readonly store = new ManifoldStore();
  /** Of the latest contact: how b moves against a in this step, and by how much more a gap may close. */
  readonly move = new Vec();
  margin = -0;
  private readonly patch = new Patch();

  private readonly boxes = new BoxPatches();
  private readonly convex = new ConvexPatches();
  private readonly prisms = new Prisms();
  private readonly ahead = new Vec();

  private readonly lift = new Vec();
  private readonly box = new Float64Array(6);

  update(contact: Contact, looksAhead: boolean): void {
    const { store, move } = this;
    const a = contact.pieceA.numbers;
    const b = contact.pieceB.numbers;
    const share = looksAhead ? 1 : 0;
    move.x = share * (b[COURSE]! - a[COURSE]!);
    move.y = share * (b[COURSE + 1]! - a[COURSE + 1]!);
    move.z = share * (b[COURSE + 2]! - a[COURSE + 2]!);
    this.margin = looksAhead ? 4 * contact.slop + a[LEEWAY]! + b[LEEWAY]! : contact.slop;
    const known = contact.manifold;
    if (contact.pieceA.test === FIELD) return this.updateOnField(contact);
    if (this.foresee(contact, known)) {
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
    const { patch, move, ahead, margin } = this;
    const { normal } = patch;
    const { slop } = contact;
    const { x, y, z } = move;
    patch.slop = slop;
    patch.limit = margin + Math.sqrt(x * x + y * y + z * z);
    ahead.x = ahead.y = ahead.z = 0;
    for (let round = 0, share = 0; this.test(contact, round === 0 ? known : undefined); round++) {
      const closing = -(normal.x * x + normal.y * y + normal.z * z);
      if (round === 0 ? patch.gap > margin + Math.max(0, closing) : closing <= 0) return false;
      const isFinal = patch.gap < slop / 10 || patch.gap > closing * (1 - share) || contact.pieceA.test === PLANE;
      if (isFinal || round === MOST_ADVANCES) return patch.count > 0;
      share += (patch.gap - slop / 100) / closing;
      ahead.set(x * share, y * share, z * share);
    }
    return false;
  }

  private test(contact: Contact, known: Manifold | undefined): boolean {
    const { patch, ahead } = this;
    const { pieceA: a, pieceB: b } = contact;
    patch.count = 0;
    patch.isFlatA = patch.isFlatB = false;
    if (a.test === BALL) return ballOnBall(a.numbers, b.numbers, ahead, patch);
    if (a.test !== BOX) return this.testAny(contact, known);
    return b.test === BALL
      ? ballOnBox(a.numbers, b.numbers, ahead, patch)
      : this.boxes.between(a.numbers, b.numbers, ahead, patch);
  }

  private testAny({ pieceA: a, pieceB: b, slop }: Contact, known: Manifold | undefined): boolean {
    const { patch, lift, prisms, ahead, convex } = this;
    if (a.test === PLANE) return convex.onPlane(a, b, patch);
    const isSunk = known && known.gap < slop / 5 && known.gap > -slop && a.radius + b.radius === 0;
    if (isSunk) known.normalInto(lift).scale(slop / 5 - known.gap);
    else lift.set(0, 0, 0);
    const { matrix } = b;
    const { x, y, z } = matrix;
    matrix.x += ahead.x;
    matrix.y += ahead.y;
    matrix.z += ahead.z;
    const isNear =
      a.test === FIELD ? convex.between(prisms.prism, b, patch, lift, prisms) : convex.between(a, b, patch, lift);
    matrix.x = x;
    matrix.y = y;
    matrix.z = z;
    return isNear;
  }
}
