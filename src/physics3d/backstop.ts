import { Form } from "../space/collision/form.js";
import { Hit } from "../space/collision/rays.js";
import { Sweeper } from "../space/collision/sweeper.js";
import { Vec } from "../space/collision/vec.js";
import { Volume } from "../space/collision/volume.js";
import { Affine } from "../space/affine.js";
import type { Pairs } from "./contacts/pairs.js";
import type { Piece } from "./piece.js";
import type { Solid } from "./solid.js";

/** Grows a box to hold all that it passes on a move. */
export function sweptBounds(out: Float64Array, bounds: Float64Array, { x, y, z }: Vec): Float64Array {
  out.set(bounds);
  out[x < 0 ? 0 : 3]! += x;
  out[y < 0 ? 1 : 4]! += y;
  out[z < 0 ? 2 : 5]! += z;
  return out;
}

/**
 * Contacts foresee what a body will meet on the course that it has as a step begins. A bounce or a blow within the step
 * gives it another, so afterwards each fast piece's core is swept against what cannot yield, and stopped there.
 */
export class Backstop {
  private readonly core = new Volume();
  private readonly ball = new Form("sphere");
  private readonly place = new Affine();
  private readonly sweeper = new Sweeper();
  private readonly hit = new Hit();
  private readonly move = new Vec();
  private readonly lever = new Vec();
  private readonly box = new Float64Array(6);
  private readonly pairs: Pairs;
  private piece!: Piece;

  constructor(pairs: Pairs) {
    this.pairs = pairs;
  }

  /** Shortens the move that the solid is about to make. */
  hold({ pieces, move }: Solid, hasMovingWalls: boolean): void {
    const { core, ball, place } = this;
    for (let i = 0; i < pieces.length; i++) {
      const piece = pieces[i]!;
      // A sensor's pieces are not filed.
      if (
        !piece.filed ||
        4 * (move.x * move.x + move.y * move.y + move.z * move.z) <= piece.thickness * piece.thickness
      )
        continue;
      this.piece = piece;
      ball.radius = piece.thickness / 4;
      core.place(ball, piece.matrix.apply(place, piece.heart));
      this.pairs.near(sweptBounds(this.box, core.bounds, move), this.meet, !hasMovingWalls);
    }
  }

  private readonly meet = (wall: Piece): void => {
    const { piece, move, lever, hit, core } = this;
    const { solid } = piece;
    const { solid: other } = wall;
    if (other.free || wall.dead || !piece.meets(wall) || solid.isJoinedTo(other)) return;
    // The move as the wall sees it.
    move.copy(solid.move);
    if (other.owesMove) {
      const spin = hit.normal.assign(other.body.angularVelocity).add(other.driftSpin);
      move.add(other.move, -1).add(lever.cross(spin, lever.between(other.body.position, core.matrix)), -this.pairs.dt);
    }
    if (!this.sweeper.sweep(core, move, wall, hit)) return;
    // Deep within a wall, a slow move is its way out. A fast one would press it on through.
    if (hit.share === 0 && -hit.normal.dot(move) < core.radius) return;
    if (piece.contacts.some(({ passes, pieceA, pieceB }) => passes && (pieceA === wall || pieceB === wall))) return;
    solid.move.add(move, hit.share - 1);
  };
}
