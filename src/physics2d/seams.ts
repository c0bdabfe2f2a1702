import type { Contact } from "./contact.js";
import type { Shape } from "./shape.js";

/** Of one shape's contacts, how many are tried as the surface in front. Trying all would cost their number squared. */
const MOST_FRONTS = 64;

/** Whether all of `hidden` lies behind the surface that `front` has found, seen from `shape`. */
function hides(front: Contact, hidden: Shape, shape: Shape): boolean {
  const isFirst = front.shapeA !== shape;
  const { x, y, gap } = front.nearest;
  const outX = isFirst ? front.normalX : -front.normalX;
  const outY = isFirst ? front.normalY : -front.normalY;
  const level = outX * x + outY * y - (isFirst ? 0 : gap) + front.slop / 4 - hidden.radius;
  const { vertices } = hidden;
  for (let i = 0; i < vertices.length; i++) if (outX * vertices[i]!.x + outY * vertices[i]!.y > level) return false;
  return true;
}

function isAgainstFixed(contact: Contact): boolean {
  return contact.near && !contact.passes && !(contact.a.free && contact.b.free);
}

/**
 * A body that slides along a row of tiles would catch on the side or corner of each next one. That tile lies wholly
 * behind the surface that the body is on, so it can only matter as more of that surface.
 */
export class Seams {
  private readonly fronts: (Contact | undefined)[] = [];

  /** Lets the shape pass such tiles. */
  open(shape: Shape): void {
    const { contacts } = shape;
    const { fronts } = this;
    let count = 0;
    for (let i = 0; i < contacts.length && count < MOST_FRONTS; i++)
      if (isAgainstFixed(contacts[i]!)) fronts[count++] = contacts[i];
    for (let i = 0; count > 1 && i < contacts.length; i++) {
      const contact = contacts[i]!;
      if (!isAgainstFixed(contact)) continue;
      const isFirst = contact.shapeA === shape;
      for (let j = 0; j < count && !contact.passes; j++) {
        const front = fronts[j]!;
        if (front === contact || front.passes) continue;
        const likeness = contact.normalX * front.normalX + contact.normalY * front.normalY;
        const isLevel =
          (isFirst === (front.shapeA === shape) ? likeness : -likeness) > (shape.radius > 0 ? 1 - 1e-9 : 0.99);
        contact.passes = !isLevel && hides(front, isFirst ? contact.shapeB : contact.shapeA, shape);
      }
    }
    while (count > 0) fronts[--count] = undefined;
  }
}
