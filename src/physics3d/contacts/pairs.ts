import { BoxTree, NO_NODE } from "../../collision/boxTree.js";
import { Vec } from "../../space/collision/vec.js";
import { PIECE_LAYOUT, PLANE, type Piece } from "../piece.js";
import type { Solid } from "../solid.js";
import { Contact, SLOP } from "./contact.js";

const { COURSE, LEEWAY } = PIECE_LAYOUT;
/** In metres: how far a piece can stray before the tree has to be changed. */
const ROOM = 0.1;
/** A piece's row is the box that it is filed under, and then the box of all that it may reach in this step. */
const REACH = 6;
const ROW_SIZE = 12;
export const UP = { x: 0, y: 1, z: 0 } as const;

function unlist(list: Contact[], contact: Contact): void {
  const at = list.indexOf(contact);
  if (at < 0) return;
  list[at] = list[list.length - 1]!;
  list.pop();
}

function overlap(t: Float64Array, a: number, b: number): boolean {
  // prettier-ignore
  return t[a]! <= t[b + 3]! && t[b]! <= t[a + 3]! && t[a + 1]! <= t[b + 4]! && t[b + 1]! <= t[a + 4]! && t[a + 2]! <= t[b + 5]! && t[b + 2]! <= t[a + 5]!;
}

function isPaired({ contacts }: Piece, other: Piece): boolean {
  return contacts.some(({ pieceA, pieceB }) => pieceA === other || pieceB === other);
}

/**
 * The broad phase, in place of cannon's, which tests every two bodies. It keeps a contact for each two pieces whose filed
 * boxes overlap, and looks for new ones only when a piece has left its box. No id of cannon's bears on their order.
 */
export class Pairs {
  /** Those whose pieces may reach each other in this step. */
  readonly close: Contact[] = [];
  /** The length and the number of the step in hand. */
  dt = -0;
  steps = 0;
  private readonly contacts: Contact[] = [];
  /** For each contact: its two pieces' rows, and whether it was close. Most are dismissed without a look at any object. */
  private readonly index: number[] = [];
  private table = new Float64Array(16 * ROW_SIZE);
  private rows = 0;
  private readonly freeRows: number[] = [];
  private readonly deadRows: number[] = [];
  private readonly fixed = new BoxTree<Piece>(3, 0);
  private readonly moving = new BoxTree<Piece>(3, 0);
  private readonly planes: Piece[] = [];
  private readonly refiled: Piece[] = [];
  private readonly release: (contact: Contact) => void;
  private readonly box = new Float64Array(6);
  private readonly normal = new Vec();
  private seeker!: Piece;
  private searches = 0;

  /** `release` hears of each contact as it stops being close. */
  constructor(release: (contact: Contact) => void) {
    this.release = release;
  }

  /** Makes sure that each piece's filed box holds all that it may reach in this step. */
  file(solid: Solid): void {
    const { pieces } = solid;
    const isFixed = solid.type === "static";
    for (let i = 0; i < pieces.length; i++) {
      const piece = pieces[i]!;
      if (!piece.filed) piece.row = this.takeRow();
      const { table, box } = this;
      const { row, bounds, numbers } = piece;
      const margin = 2 * SLOP + numbers[LEEWAY]!;
      let isHeld = piece.leaf !== NO_NODE;
      for (let axis = 0, at = row; axis < 3; axis++, at++) {
        const ahead = numbers[COURSE + axis]!;
        const least = (table[at + REACH] = bounds[axis]! + (ahead < 0 ? ahead : 0) - margin);
        const most = (table[at + REACH + 3] = bounds[axis + 3]! + (ahead > 0 ? ahead : 0) + margin);
        isHeld &&= table[at]! <= least && table[at + 3]! >= most;
      }
      if (isHeld) continue;
      const room = isFixed ? 0 : Math.min(ROOM, Math.max(SLOP, piece.thickness / 4));
      for (let axis = 0, at = row; axis < 3; axis++, at++) {
        const ahead = 2 * numbers[COURSE + axis]!;
        box[axis] = table[at] = table[at + REACH]! + Math.min(0, ahead) - room;
        box[axis + 3] = table[at + 3] = table[at + REACH + 3]! + Math.max(0, ahead) + room;
      }
      const tree = isFixed ? this.fixed : this.moving;
      if (piece.leaf !== NO_NODE) tree.move(piece.leaf, box);
      else if (piece.test !== PLANE) piece.leaf = tree.insert(box, piece);
      else if (!piece.filed) this.planes.push(piece);
      piece.filed = true;
      this.refiled.push(piece);
    }
  }

  /** Call before its solid changes type. Its contacts end with the next `update`. */
  unfile(piece: Piece): void {
    piece.dead = true;
    if (!piece.filed) return;
    if (piece.leaf !== NO_NODE) (piece.solid.type === "static" ? this.fixed : this.moving).remove(piece.leaf);
    else this.planes.splice(this.planes.indexOf(piece), 1);
    piece.leaf = NO_NODE;
    piece.filed = false;
    this.table[piece.row] = NaN;
    this.deadRows.push(piece.row);
  }

  /** Visits the pieces that may be in a box: all of them, or only the static ones and the planes. */
  near(box: Float64Array, visit: (piece: Piece) => void, fixedOnly = false): void {
    if (!fixedOnly) this.moving.query(box, visit);
    this.fixed.query(box, visit);
    for (let i = 0; i < this.planes.length; i++) visit(this.planes[i]!);
  }

  update(): void {
    this.findNew();
    this.sift();
    while (this.deadRows.length > 0) this.freeRows.push(this.deadRows.pop()!);
  }

  private takeRow(): number {
    const row = this.freeRows.pop() ?? ROW_SIZE * this.rows++;
    const { table } = this;
    if (row >= table.length) (this.table = new Float64Array(2 * table.length)).set(table);
    return row;
  }

  private findNew(): void {
    const { refiled, box, table } = this;
    for (let piece = refiled.pop(); piece; piece = refiled.pop()) {
      if (piece.dead) continue;
      const search = (piece.foundBy = ++this.searches);
      this.seeker = piece;
      for (let j = 0; j < piece.contacts.length; j++) {
        piece.contacts[j]!.pieceA.foundBy = piece.contacts[j]!.pieceB.foundBy = search;
      }
      for (let side = 0; side < 6; side++) box[side] = table[piece.row + side]!;
      if (piece.solid.type !== "static") this.near(box, this.pairWith);
      else {
        this.moving.query(box, this.pairWith);
        this.planes.forEach(this.pairWith);
      }
    }
  }

  /** Ends the contacts whose boxes have parted, and lists those that are close. */
  private sift(): void {
    const { contacts, index, table, close } = this;
    let kept = 0;
    let count = 0;
    for (let i = 0; i < contacts.length; i++) {
      const contact = contacts[i]!;
      const a = index[3 * i]!;
      const b = index[3 * i + 1]!;
      const lasts = overlap(table, a, b) && (table[a]! > -Infinity || this.reachesPlane(contact.pieceA, b));
      const isClose = lasts && overlap(table, a + REACH, b + REACH);
      if (isClose) close[count++] = contact;
      else if (index[3 * i + 2]) this.release(contact);
      if (lasts) {
        index[3 * kept] = a;
        index[3 * kept + 1] = b;
        index[3 * kept + 2] = isClose ? 1 : 0;
        if (kept++ < i) contacts[kept - 1] = contact;
        continue;
      }
      if (!contact.pieceA.dead) unlist(contact.pieceA.contacts, contact);
      if (!contact.pieceB.dead) unlist(contact.pieceB.contacts, contact);
    }
    contacts.length = kept;
    index.length = 3 * kept;
    close.length = count;
  }

  private reachesPlane(plane: Piece, row: number): boolean {
    if (plane.solid.type !== "static") return true;
    const { table: t } = this;
    const { matrix } = plane;
    const { x, y, z } = plane.normalInto(this.normal, UP);
    return (
      x * (t[row + (x < 0 ? 3 : 0)]! - matrix.x) +
        y * (t[row + (y < 0 ? 4 : 1)]! - matrix.y) +
        z * (t[row + (z < 0 ? 5 : 2)]! - matrix.z) <=
      0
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
    if (first.test === PLANE && !this.reachesPlane(first, second.row)) return;
    const contact = new Contact(first, second);
    if (!isFixed) seeker.contacts.push(contact);
    if (!isOtherFixed) other.contacts.push(contact);
    this.contacts.push(contact);
    this.index.push(first.row, second.row, 0);
  };
}
