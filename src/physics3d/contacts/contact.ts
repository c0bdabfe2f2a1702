import type { Touch3D } from "../../space/collision/touch.js";
import type { Piece } from "../piece.js";
import type { Solid } from "../solid.js";
import type { Manifold } from "./manifold.js";

/** In metres: a length too small to see. */
export const SLOP = 0.005;

function thicknessOf({ solid, thickness }: Piece): number {
  return solid.type === "static" ? Infinity : thickness;
}

/** Two pieces whose filed boxes overlap. Normals point from `a`, whose piece has the later kind of test, to `b`. */
export class Contact {
  readonly a: Solid;
  readonly b: Solid;
  readonly pieceA: Piece;
  readonly pieceB: Piece;
  /** A length too small to matter between these two. */
  readonly slop: number;
  readonly isDynamic: boolean;
  /** The first of its manifolds, if the two are near. Only a height field gives more than one. */
  manifold: Manifold | undefined = undefined;
  /** Near, and yet no obstacle: joined, or ignored by a handler. */
  passes = false;
  /** The step in which it was last looked at. */
  seenAt = -1;
  /** Set while it counts as touching. */
  touch: Touch3D | undefined = undefined;
  /** Whether the game has heard of that touch. */
  isOld = false;

  constructor(pieceA: Piece, pieceB: Piece) {
    this.pieceA = pieceA;
    this.pieceB = pieceB;
    this.a = pieceA.solid;
    this.b = pieceB.solid;
    this.isDynamic = this.a.type === "dynamic" || this.b.type === "dynamic";
    this.slop = Math.min(SLOP, Math.max(SLOP / 100, Math.min(thicknessOf(pieceA), thicknessOf(pieceB)) / 25));
  }
}
