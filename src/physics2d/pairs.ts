import { BoxTree, NO_NODE } from "../collision/boxTree.js";
import type { Collider } from "../collision/collider.js";
import { Contact } from "./contact.js";
import type { Scale } from "./scale.js";
import type { Shape } from "./shape.js";
import type { Solid } from "./solid.js";
import type { TerrainBody } from "./terrain.js";

function overlap(a: Float64Array, b: Float64Array): boolean {
  return a[0]! <= b[2]! && b[0]! <= a[2]! && a[1]! <= b[3]! && b[1]! <= a[3]!;
}

function unlist(list: Contact[], contact: Contact): void {
  const at = list.indexOf(contact);
  if (at < 0) return;
  list[at] = list[list.length - 1]!;
  list.pop();
}

/**
 * The broad phase. It keeps a contact for each two shapes whose filed boxes overlap, and looks for new ones only when a
 * shape has left its box. Contacts stay in the order in which they were found, which no id of matter-js's bears on.
 */
export class Pairs {
  readonly contacts: Contact[] = [];
  readonly terrains = new Map<Collider, TerrainBody>();
  /** Whether any solid that is not static is as firm as a wall: a kinematic or paused body, or a character. */
  hasMovingWalls = false;
  private readonly fixed = new BoxTree<Shape>(2, 0);
  private readonly moving = new BoxTree<Shape>(2, 0);
  /** Only the first `refiledCount`: emptying the list would give up its room. */
  private readonly refiled: (Shape | undefined)[] = [];
  private refiledCount = 0;
  private readonly scale: Scale;
  private readonly release: (contact: Contact) => void;
  private seeker!: Shape;
  private searches = 0;
  private prunings = 0;
  private box!: Float64Array;
  private visit!: (shape: Shape) => void;

  /** `release` hears of each contact as it ends. */
  constructor(scale: Scale, release: (contact: Contact) => void) {
    this.scale = scale;
    this.release = release;
  }

  /** Makes sure that each shape's filed box holds all that it may reach in this step. */
  file(solid: Solid): void {
    const { scale } = this;
    const { dt } = scale;
    const isFixed = solid.type === "static";
    const aheadX = solid.vx * dt;
    const aheadY = solid.vy * dt;
    const margin = isFixed ? 0 : scale.margin + Math.min(1, Math.abs(solid.spin) * dt) * solid.reach;
    for (let i = 0; i < solid.shapes.length; i++) {
      const shape = solid.shapes[i]!;
      const { fat, leaf } = shape;
      const minX = shape.minX + Math.min(0, aheadX) - margin;
      const minY = shape.minY + Math.min(0, aheadY) - margin;
      const maxX = shape.maxX + Math.max(0, aheadX) + margin;
      const maxY = shape.maxY + Math.max(0, aheadY) + margin;
      if (leaf !== NO_NODE && fat[0]! <= minX && fat[1]! <= minY && fat[2]! >= maxX && fat[3]! >= maxY) continue;
      const room = isFixed ? 0 : Math.min(scale.room, Math.max(scale.slop, shape.thickness / 4));
      fat[0] = minX + Math.min(0, 2 * aheadX) - room;
      fat[1] = minY + Math.min(0, 2 * aheadY) - room;
      fat[2] = maxX + Math.max(0, 2 * aheadX) + room;
      fat[3] = maxY + Math.max(0, 2 * aheadY) + room;
      const tree = isFixed ? this.fixed : this.moving;
      if (leaf === NO_NODE) shape.leaf = tree.insert(fat, shape);
      else tree.move(leaf, fat);
      shape.refiledAt = this.prunings;
      this.lineUp(shape);
    }
  }

  /** Call before its solid changes type. Its contacts end with the next `prune`. */
  unfile(shape: Shape): void {
    shape.dead = true;
    if (shape.leaf !== NO_NODE) (shape.solid.type === "static" ? this.fixed : this.moving).remove(shape.leaf);
    shape.leaf = NO_NODE;
  }

  /** Visits the shapes that may be in a box: all of them, or only the static ones. */
  near(box: Float64Array, visit: (shape: Shape) => void, fixedOnly = false): void {
    if (!fixedOnly) this.moving.query(box, visit);
    this.fixed.query(box, visit);
    this.box = box;
    this.visit = visit;
    if (this.terrains.size > 0) this.terrains.forEach(this.searchTerrain);
  }

  findNew(): void {
    const { refiled } = this;
    for (let i = 0; i < this.refiledCount; i++) {
      const shape = (this.seeker = refiled[i]!);
      refiled[i] = undefined;
      shape.isLinedUp = false;
      if (shape.dead) continue;
      this.markKnown(shape);
      if (shape.solid.type === "static") this.moving.query(shape.fat, this.pairWith);
      else this.near(shape.fat, this.pairWith);
    }
    this.refiledCount = 0;
  }

  /** Ends the contacts with those of a terrain's shapes that are gone, and has `shape` look for new ones. */
  recheck(shape: Shape, terrain: TerrainBody, isGone: boolean): void {
    if (shape.leaf === NO_NODE) return;
    const search = ++this.searches;
    if (!isGone) terrain.near(shape.fat, (found) => (found.foundBy = search));
    for (const { shapeA, shapeB } of shape.contacts) {
      const other = shapeA === shape ? shapeB : shapeA;
      if (other.solid === terrain.solid && other.foundBy !== search && overlap(other.fat, shape.fat)) other.dead = true;
    }
    this.lineUp(shape);
  }

  prune(): void {
    const { contacts } = this;
    const now = this.prunings++;
    let kept = 0;
    for (let i = 0; i < contacts.length; i++) {
      const contact = contacts[i]!;
      const { shapeA, shapeB } = contact;
      const isAsItWas = shapeA.refiledAt !== now && shapeB.refiledAt !== now;
      if (!shapeA.dead && !shapeB.dead && (isAsItWas || overlap(shapeA.fat, shapeB.fat))) {
        contacts[kept++] = contact;
        continue;
      }
      if (!shapeA.dead) unlist(shapeA.contacts, contact);
      if (!shapeB.dead) unlist(shapeB.contacts, contact);
      this.release(contact);
    }
    contacts.length = kept;
  }

  /** Once, however many of a map's layers ask. */
  private lineUp(shape: Shape): void {
    if (!shape.isLinedUp) this.refiled[this.refiledCount++] = shape;
    shape.isLinedUp = true;
  }

  private readonly searchTerrain = (terrain: TerrainBody): void => terrain.near(this.box, this.visit);

  private markKnown(shape: Shape): void {
    const { contacts } = shape;
    const search = (shape.foundBy = ++this.searches);
    for (let i = 0; i < contacts.length; i++) contacts[i]!.shapeA.foundBy = contacts[i]!.shapeB.foundBy = search;
  }

  private readonly pairWith = (other: Shape): void => {
    const { seeker } = this;
    if (other.foundBy === this.searches || !overlap(seeker.fat, other.fat) || !seeker.meets(other)) return;
    const isFixed = seeker.solid.type === "static";
    if (isFixed && other.contacts.some(({ shapeA, shapeB }) => shapeA === seeker || shapeB === seeker)) return;
    const isFirst = seeker.solid.participant!.node.serial < other.solid.participant!.node.serial;
    const contact = new Contact(isFirst ? seeker : other, isFirst ? other : seeker, this.scale.slopOf(seeker, other));
    if (!isFixed) seeker.contacts.push(contact);
    if (other.solid.type !== "static") other.contacts.push(contact);
    this.contacts.push(contact);
  };
}
