// Where two shapes meet, or are about to. matter-js's separating axis test gives the normal of two polygons. Its contact
// points would not do: it has none before an overlap, gives both one depth, and takes a circle for a polygon.
import Collision from "matter-js/src/collision/Collision.js";
import { Sweep } from "../collision/sweep.js";
import type { Vector } from "../core/geometry.js";
import type { Contact, ContactPoint } from "./contact.js";
import type { Shape } from "./shape.js";

/** Works on one contact at a time. Its numbers are fields, since V8 would box them as arguments. */
export class Manifolds {
  /** A pair this near is in contact, wherever it is going. */
  margin = 0;
  /** How far the second solid will move in this step, as the first sees it. */
  moveX = 0;
  moveY = 0;
  /** How far along that way the second shape is taken to be. */
  private shiftX = 0;
  private shiftY = 0;
  private normalX = 0;
  private normalY = 0;
  /** The least that the two can be apart. */
  private gap = 0;
  private pointX = 0;
  private pointY = 0;
  private readonly sweep = new Sweep();
  private readonly found = { overlap: 0, axis: { x: 0, y: 0 } };
  private readonly oneAxis: Vector[] = [this.found.axis];

  update(contact: Contact): void {
    const { shapeA, shapeB, first, second } = contact;
    const travel = Math.sqrt(this.moveX * this.moveX + this.moveY * this.moveY);
    const reach = this.margin + travel;
    first.used = second.used = false;
    this.shiftX = this.shiftY = 0;
    const apart =
      shapeA.minX - shapeB.maxX > reach ||
      shapeB.minX - shapeA.maxX > reach ||
      shapeA.minY - shapeB.maxY > reach ||
      shapeB.minY - shapeA.maxY > reach;
    if (!apart) {
      this.findNormal(contact);
      if (this.gap <= this.margin) this.findPoints(contact);
      if (!first.used && !second.used && this.gap > 0 && this.gap <= reach) this.lookAhead(contact);
    }
    contact.near = first.used || second.used;
    if (!first.used) first.impulse = 0;
    if (!second.used) second.impulse = 0;
    if (!contact.near || this.normalX * contact.normalX + this.normalY * contact.normalY < 0.9) contact.forget();
    if (!contact.near) return;
    contact.normalX = this.normalX;
    contact.normalY = this.normalY;
  }

  /** Makes the contact that a fast pair will have when it meets, if it does: so nothing tunnels, and a near miss misses. */
  private lookAhead(contact: Contact): void {
    const { sweep } = this;
    sweep.dx = this.moveX;
    sweep.dy = this.moveY;
    sweep.fraction = 1;
    if (!sweep.against(contact.shapeB.hull, contact.shapeA.hull)) return;
    this.shiftX = this.moveX * sweep.fraction;
    this.shiftY = this.moveY * sweep.fraction;
    this.normalX = sweep.normalX;
    this.normalY = sweep.normalY;
    this.gap = 0;
    this.findPoints(contact);
  }

  private findNormal({ shapeA, shapeB, slop }: Contact): void {
    if (shapeB.vertices.length === 1) this.towardsCircle(shapeA, shapeB);
    else if (shapeA.vertices.length === 1) {
      this.towardsCircle(shapeB, shapeA);
      this.normalX = 0 - this.normalX;
      this.normalY = 0 - this.normalY;
    } else {
      this.gap = -Infinity;
      // A little in favour of one, so that the choice does not flicker; and of a floor, so that its tiles agree.
      const favoursA = !shapeA.solid.free || shapeB.solid.free;
      this.tryAxes(shapeA, shapeB, (favoursA ? shapeA : shapeB).axes);
      const kept = (this.gap += slop / 5);
      this.tryAxes(shapeA, shapeB, (favoursA ? shapeB : shapeA).axes);
      if (this.gap === kept) this.gap -= slop / 5;
      this.orient(shapeA.vertices, shapeB.vertices);
    }
  }

  private tryAxes(a: Shape, b: Shape, axes: Vector[]): void {
    const { found, oneAxis } = this;
    Collision._overlapAxes(found, a.vertices, b.vertices, axes);
    // It stops at the first axis that parts them, and the widest gap is wanted.
    for (let next = found.overlap > 0 ? axes.length : axes.indexOf(found.axis) + 1; ; next++) {
      if (-found.overlap > this.gap) {
        this.gap = -found.overlap;
        this.normalX = found.axis.x;
        this.normalY = found.axis.y;
      }
      if (next >= axes.length) return;
      oneAxis[0] = axes[next]!;
      Collision._overlapAxes(found, a.vertices, b.vertices, oneAxis);
    }
  }

  /** Turns the axis to point from `a` to `b`. */
  private orient(a: readonly Vector[], b: readonly Vector[]): void {
    let lead = 0;
    for (let side = -1; side <= 1; side += 2) {
      const vertices = side < 0 ? a : b;
      let least = Infinity;
      let most = -Infinity;
      for (let i = 0; i < vertices.length; i++) {
        const along = vertices[i]!.x * this.normalX + vertices[i]!.y * this.normalY;
        if (along < least) least = along;
        if (along > most) most = along;
      }
      lead += side * (least + most);
    }
    if (lead >= 0) return;
    this.normalX = 0 - this.normalX;
    this.normalY = 0 - this.normalY;
  }

  private towardsCircle({ vertices, normals, radius }: Shape, circle: Shape): void {
    const { x, y } = circle.vertices[0]!;
    let edge = 0;
    let outside = -Infinity;
    for (let i = 0; i < normals.length; i++) {
      const gap = normals[i]!.x * (x - vertices[i]!.x) + normals[i]!.y * (y - vertices[i]!.y);
      if (gap <= outside) continue;
      outside = gap;
      edge = i;
    }
    this.normalX = normals.length > 0 ? normals[edge]!.x : 1;
    this.normalY = normals.length > 0 ? normals[edge]!.y : 0;
    this.gap = outside - circle.radius;
    if (outside < -1e-9 && vertices.length > 2) return;
    // Every edge, since several may lie in one line.
    let least = Infinity;
    for (let i = 0; i < vertices.length; i++) {
      const from = vertices[i]!;
      const to = vertices[i + 1 === vertices.length ? 0 : i + 1]!;
      const alongX = to.x - from.x;
      const alongY = to.y - from.y;
      const ahead = (x - from.x) * alongX + (y - from.y) * alongY;
      const share = ahead <= 0 ? 0 : Math.min(1, ahead / (alongX * alongX + alongY * alongY));
      const offX = x - from.x - share * alongX;
      const offY = y - from.y - share * alongY;
      const distance = Math.sqrt(offX * offX + offY * offY);
      if (distance >= least) continue;
      least = distance;
      if (distance < 1e-9) continue;
      const isOnFace = share > 0 && share < 1 && vertices.length > 2;
      this.normalX = isOnFace ? normals[i]!.x : offX / distance;
      this.normalY = isOnFace ? normals[i]!.y : offY / distance;
    }
    this.gap = least - radius - circle.radius;
  }

  private findPoints(contact: Contact): void {
    const { shapeA, shapeB } = contact;
    if (shapeA.vertices.length > 1 && shapeB.vertices.length > 1) return this.clipEdges(contact);
    const isSecond = shapeB.vertices.length === 1;
    const { x, y } = (isSecond ? shapeB : shapeA).vertices[0]!;
    const out = isSecond ? -shapeB.radius - this.gap : shapeA.radius;
    this.pointX = x + this.normalX * out + (isSecond ? this.shiftX : 0);
    this.pointY = y + this.normalY * out + (isSecond ? this.shiftY : 0);
    this.write(contact, contact.first);
    this.writeSlide(contact);
  }

  /** The edge whose normal is most like `sign` times the contact's. */
  private facingEdge({ normals }: Shape, sign: number): number {
    let edge = 0;
    let most = -Infinity;
    for (let i = 0; i < normals.length; i++) {
      const likeness = sign * (normals[i]!.x * this.normalX + normals[i]!.y * this.normalY);
      if (likeness <= most) continue;
      most = likeness;
      edge = i;
    }
    return edge;
  }

  /** Two points, at the ends of the stretch along which the facing edges lie side by side. */
  private clipEdges(contact: Contact): void {
    const { shapeA, shapeB } = contact;
    const { normalX, normalY } = this;
    const edgeA = this.facingEdge(shapeA, 1);
    const edgeB = this.facingEdge(shapeB, -1);
    const a0 = shapeA.vertices[edgeA]!;
    const a1 = shapeA.vertices[(edgeA + 1) % shapeA.vertices.length]!;
    // The second shape's edge runs the other way.
    const b1 = shapeB.vertices[edgeB]!;
    const b0 = shapeB.vertices[(edgeB + 1) % shapeB.vertices.length]!;
    const shiftAlong = normalX * this.shiftY - normalY * this.shiftX;
    const shiftOut = normalX * this.shiftX + normalY * this.shiftY;
    const fromA = normalX * a0.y - normalY * a0.x;
    const toA = normalX * a1.y - normalY * a1.x;
    const fromB = normalX * b0.y - normalY * b0.x + shiftAlong;
    const toB = normalX * b1.y - normalY * b1.x + shiftAlong;
    const from = Math.max(fromA, fromB);
    const to = Math.min(toA, toB);
    if (from > to + 1e-6 * contact.slop && this.gap >= 0) return;
    const travel = Math.abs(normalX * this.moveX + normalY * this.moveY);
    // An edge that is seen end on, as a line's can be, counts by its nearer end.
    const outA0 = normalX * a0.x + normalY * a0.y;
    const outA1 = normalX * a1.x + normalY * a1.y;
    const outB0 = normalX * b0.x + normalY * b0.y + shiftOut;
    const outB1 = normalX * b1.x + normalY * b1.y + shiftOut;
    for (let end = 0; end < (to - from > 1e-3 * contact.slop ? 2 : 1); end++) {
      const along = end === 0 ? Math.min(from, (from + to) / 2) : to;
      const shareA = toA - fromA > 1e-9 ? Math.max(0, Math.min(1, (along - fromA) / (toA - fromA))) : +(outA1 > outA0);
      const shareB = toB - fromB > 1e-9 ? Math.max(0, Math.min(1, (along - fromB) / (toB - fromB))) : +(outB1 < outB0);
      const outA = outA0 + shareA * (outA1 - outA0);
      this.gap = outB0 + shareB * (outB1 - outB0) - outA;
      if (this.gap > this.margin + travel) continue;
      this.pointX = normalX * outA - normalY * along;
      this.pointY = normalY * outA + normalX * along;
      this.write(contact, end === 0 ? contact.first : contact.second);
    }
    this.writeSlide(contact);
  }

  private write({ a, b }: Contact, point: ContactPoint): void {
    const { normalX, normalY, pointX, pointY } = this;
    point.used = true;
    point.x = pointX;
    point.y = pointY;
    point.gap = this.gap - normalX * this.shiftX - normalY * this.shiftY;
    point.armA = (pointX - a.x) * normalY - (pointY - a.y) * normalX;
    point.armB = (pointX - b.x - this.shiftX) * normalY - (pointY - b.y - this.shiftY) * normalX;
  }

  private writeSlide(contact: Contact): void {
    const { a, b, nearest } = contact;
    const { normalX, normalY } = this;
    contact.slideArmA = (nearest.x - a.x) * normalX + (nearest.y - a.y) * normalY;
    contact.slideArmB = (nearest.x - b.x) * normalX + (nearest.y - b.y) * normalY + nearest.gap;
  }
}
