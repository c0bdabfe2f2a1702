import { BoxTree, NO_NODE } from "../../collision/boxTree.js";
import { Vec } from "../../space/collision/vec.js";
import { PLANE, type Piece } from "../piece.js";
import type { Solid } from "../solid.js";
import { Contact, SLOP } from "./contact.js";

/** In metres: how far a piece can stray before the tree has to be changed. */
const ROOM = 0.1;
export const UP = { x: 0, y: 1, z: 0 } as const;

function unlist(list: Contact[], contact: Contact): void {
  const at = list.indexOf(contact);
  if (at < 0) return;
  list[at] = list[list.length - 1]!;
  list.pop();
}

/**
 * The broad phase, in place of cannon's, which tests every two bodies. It keeps a contact for each two pieces whose filed
 * boxes overlap, and looks for new ones only when a piece has left its box. No id of cannon's bears on their order.
 */
export class Pairs {
  readonly contacts: Contact[] = [];
  /** The length and the number of the step in hand. */
  dt = -0;
  steps = 0;
  private readonly fixed = new BoxTree<Piece>(3, 0);
  private readonly moving = new BoxTree<Piece>(3, 0);
  private readonly planes: Piece[] = [];
  private readonly refiled: Piece[] = [];
  private readonly release: (contact: Contact) => void;
  private readonly ahead = new Float64Array(3);
  private readonly normal = new Vec();
  private seeker!: Piece;
  private searches = 0;

  /** `release` hears of each contact as it ends. */
  constructor(release: (contact: Contact) => void) {
    this.release = release;
  }

  /** Makes sure that each piece's filed box holds all that it may reach in this step. */
  file(solid: Solid): void {
    const { dt, ahead } = this;
    const { pieces, course } = solid;
    const isFixed = solid.type === "static";
    ahead[0] = course.x;
    ahead[1] = course.y;
    ahead[2] = course.z;
    const margin = isFixed ? 0 : 4 * SLOP + solid.acceleration.length * dt * dt + solid.sway;
    for (let i = 0; i < pieces.length; i++) {
      const piece = pieces[i]!;
      const { fat, bounds } = piece;
      let isHeld = piece.leaf !== NO_NODE;
      for (let axis = 0; axis < 3 && isHeld; axis++) {
        isHeld =
          fat[axis]! <= bounds[axis]! + Math.min(0, ahead[axis]!) - margin &&
          fat[axis + 3]! >= bounds[axis + 3]! + Math.max(0, ahead[axis]!) + margin;
      }
      if (isHeld) continue;
      const room = isFixed ? 0 : margin + Math.min(ROOM, Math.max(SLOP, piece.thickness / 4));
      for (let axis = 0; axis < 3; axis++) {
        fat[axis] = bounds[axis]! + Math.min(0, 3 * ahead[axis]!) - room;
        fat[axis + 3] = bounds[axis + 3]! + Math.max(0, 3 * ahead[axis]!) + room;
      }
      const tree = isFixed ? this.fixed : this.moving;
      if (piece.leaf !== NO_NODE) tree.move(piece.leaf, fat);
      else if (piece.test !== PLANE) piece.leaf = tree.insert(fat, piece);
      else if (!piece.filed) this.planes.push(piece);
      piece.filed = true;
      this.refiled.push(piece);
    }
  }

  /** Call before its solid changes type. Its contacts end with the next `prune`. */
  unfile(piece: Piece): void {
    piece.dead = true;
    if (piece.leaf !== NO_NODE) (piece.solid.type === "static" ? this.fixed : this.moving).remove(piece.leaf);
    else if (piece.filed) this.planes.splice(this.planes.indexOf(piece), 1);
    piece.leaf = NO_NODE;
    piece.filed = false;
  }

  /** Visits the pieces that may be in a box: all of them, or only the static ones and the planes. */
  near(box: Float64Array, visit: (piece: Piece) => void, fixedOnly = false): void {
    if (!fixedOnly) this.moving.query(box, visit);
    this.fixed.query(box, visit);
    for (let i = 0; i < this.planes.length; i++) visit(this.planes[i]!);
  }

  findNew(): void {
    const { refiled } = this;
    for (let i = 0; i < refiled.length; i++) {
      const piece = (this.seeker = refiled[i]!);
      if (piece.dead) continue;
      const search = (piece.foundBy = ++this.searches);
      for (let j = 0; j < piece.contacts.length; j++) {
        piece.contacts[j]!.pieceA.foundBy = piece.contacts[j]!.pieceB.foundBy = search;
      }
      if (piece.solid.type !== "static") this.near(piece.fat, this.pairWith);
      else {
        this.moving.query(piece.fat, this.pairWith);
        this.planes.forEach(this.pairWith);
      }
    }
    refiled.length = 0;
  }

  prune(): void {
    const { contacts } = this;
    let kept = 0;
    for (let i = 0; i < contacts.length; i++) {
      const contact = contacts[i]!;
      const { pieceA, pieceB } = contact;
      const isSettled = !contact.a.active && !contact.b.active;
      if (!pieceA.dead && !pieceB.dead && (isSettled || this.overlap(pieceA, pieceB))) {
        contacts[kept++] = contact;
        continue;
      }
      if (!pieceA.dead) unlist(pieceA.contacts, contact);
      if (!pieceB.dead) unlist(pieceB.contacts, contact);
      this.release(contact);
    }
    contacts.length = kept;
  }

  private overlap(first: Piece, second: Piece): boolean {
    const { fat: a, matrix } = first;
    const b = second.fat;
    if (first.test !== PLANE) {
      return a[0]! <= b[3]! && b[0]! <= a[3]! && a[1]! <= b[4]! && b[1]! <= a[4]! && a[2]! <= b[5]! && b[2]! <= a[5]!;
    }
    if (first.solid.type !== "static") return true;
    const { x, y, z } = first.normalInto(this.normal, UP);
    return (
      x * (b[x < 0 ? 3 : 0]! - matrix.x) + y * (b[y < 0 ? 4 : 1]! - matrix.y) + z * (b[z < 0 ? 5 : 2]! - matrix.z) <= 0
    );
  }

  private readonly pairWith = (other: Piece): void => {
    const { seeker } = this;
    if (other.foundBy === this.searches || !seeker.meets(other)) return;
    const isFixed = seeker.solid.type === "static";
    const isOtherFixed = other.solid.type === "static";
    if (isFixed && (isOtherFixed || isPaired(other, seeker))) return;
    const order =
      seeker.test - other.test || other.solid.participant!.node.serial - seeker.solid.participant!.node.serial;
    const first = order > 0 ? seeker : other;
    const second = order > 0 ? other : seeker;
    if (!this.overlap(first, second)) return;
    const contact = new Contact(first, second);
    if (!isFixed) seeker.contacts.push(contact);
    if (!isOtherFixed) other.contacts.push(contact);
    this.contacts.push(contact);
  };
}

function isPaired({ contacts }: Piece, other: Piece): boolean {
  return contacts.some(({ pieceA, pieceB }) => pieceA === other || pieceB === other);
}
