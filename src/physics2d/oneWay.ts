// The open side of a one-way solid, which is no obstacle.
import type { Contact } from "./contact.js";
import type { Scale } from "./scale.js";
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
