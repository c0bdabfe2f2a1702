// Which near contacts are no obstacle after all: the open side of a one-way solid, and the faces within a seam.
import type { Contact } from "./contact.js";
import type { Scale } from "./scale.js";
import type { Shape } from "./shape.js";
import type { Solid } from "./solid.js";

/** Whether a surface's normal is within 60 degrees of the way that a one-way solid faces. */
export function isSolidSide({ oneWay, cos, sin }: Solid, normalX: number, normalY: number, scale: Scale): boolean {
  if (typeof oneWay === "boolean") return !oneWay || normalX * scale.upX + normalY * scale.upY > 0.5;
  return normalX * (cos * oneWay.x - sin * oneWay.y) + normalY * (sin * oneWay.x + cos * oneWay.y) > 0.5;
}

/** What has entered from the open side passes until it is clear of the solid one. */
export function passesOneWay(contact: Contact, scale: Scale): boolean {
  const { a, b, normalX, normalY } = contact;
  if (a.isCharacter || b.isCharacter) return a.standsOn !== b && b.standsOn !== a;
  const faces = isSolidSide(a, normalX, normalY, scale) && isSolidSide(b, -normalX, -normalY, scale);
  const { gap } = contact.nearest;
  const settles = gap > -2 * contact.slop && contact.closingSpeed * scale.dt > -contact.slop;
  contact.held = faces && (contact.held || gap > 0 || settles);
  return !contact.held;
}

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
export function passSeams(shape: Shape): void {
  const { contacts } = shape;
  for (let i = 0; i < contacts.length; i++) {
    const contact = contacts[i]!;
    if (!isAgainstFixed(contact)) continue;
    const isFirst = contact.shapeA === shape;
    for (let j = 0; j < contacts.length && !contact.passes; j++) {
      const front = contacts[j]!;
      if (i === j || !isAgainstFixed(front)) continue;
      const likeness = contact.normalX * front.normalX + contact.normalY * front.normalY;
      const isLevel =
        (isFirst === (front.shapeA === shape) ? likeness : -likeness) > (shape.radius > 0 ? 1 - 1e-9 : 0.99);
      contact.passes = !isLevel && hides(front, isFirst ? contact.shapeB : contact.shapeA, shape);
    }
  }
}
