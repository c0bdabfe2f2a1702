import { Vec } from "../../space/collision/vec.js";
import { FIELD, PLANE, type Piece } from "../piece.js";
import type { Contact } from "./contact.js";
import type { Manifold } from "./manifold.js";

/** Cosines: a face within this of a floor is more floor; and so is an edge under a face within that. */
const ALSO_FLOOR = 0.7;
const LEVEL = 0.999;

/**
 * Where two boxes, or two triangles of a height field, lie flush, the edge of one is in the way of what slides on the
 * other. This marks such manifolds: those with a wall that does not rise above a face on which the piece already lies.
 */
export class Seams {
  private readonly walls: Manifold[] = [];
  /** Pieces with more than one. */
  private readonly walled: Piece[] = [];
  private readonly up = new Vec();
  private readonly spot = new Vec();

  markAll(contacts: readonly Contact[], step: number): void {
    const { walled } = this;
    for (let i = 0; i < contacts.length; i++) {
      const { a, b, pieceA, pieceB, manifold } = contacts[i]!;
      if (a.free === b.free || !manifold) continue;
      const piece = a.free ? pieceA : pieceB;
      if (piece.walledAt !== step) piece.walls = 0;
      piece.walledAt = step;
      if (piece.walls < 2 && (piece.walls += manifold.next ? 2 : 1) >= 2) walled.push(piece);
    }
    for (let piece = walled.pop(); piece; piece = walled.pop()) this.mark(piece);
  }

  private mark(piece: Piece): void {
    const { walls } = this;
    const { contacts } = piece;
    let count = 0;
    for (let i = 0; i < contacts.length; i++) {
      const contact = contacts[i]!;
      if ((contact.a.free && contact.b.free) || contact.passes) continue;
      for (let manifold = contact.manifold; manifold; manifold = manifold.next) walls[count++] = manifold;
    }
    for (let i = 0; i < count && count > 1; i++) {
      const floor = walls[i]!;
      const isUnder = floor.contact.pieceB === piece;
      if (floor.isSeam || floor.gap > 4 * floor.contact.slop || !(isUnder ? floor.isFlatA : floor.isFlatB)) continue;
      const up = floor.normalInto(this.up).scale(isUnder ? 1 : -1);
      const level = this.heightOf(floor, 0) - (isUnder ? 0 : floor.gapAt(0)) + floor.contact.slop;
      for (let j = 0; j < count; j++) if (j !== i) walls[j]!.isSeam ||= this.isHidden(walls[j]!, piece, up, level);
    }
  }

  private heightOf(manifold: Manifold, index: number): number {
    return manifold.pointInto(this.spot, index).dot(this.up);
  }

  private isHidden(manifold: Manifold, piece: Piece, up: Vec, level: number): boolean {
    const { pieceA, pieceB } = manifold.contact;
    const wall = pieceB === piece ? pieceA : pieceB;
    const isFlat = wall === pieceA ? manifold.isFlatA : manifold.isFlatB;
    const cosine = manifold.normalInto(this.spot).dot(up) * (wall === pieceA ? 1 : -1);
    if (wall.test === PLANE || (isFlat && (cosine > ALSO_FLOOR || wall.test === FIELD))) return false;
    if (cosine > (manifold.isFlatA || manifold.isFlatB ? LEVEL : 1 - 1e-7)) return false;
    if (wall.test !== FIELD) return wall.support(this.spot, up, 1).dot(up) + wall.radius <= level;
    for (let i = 0; i < manifold.count; i++) if (this.heightOf(manifold, i) > level) return false;
    return true;
  }
}
