import { Participant, Touch, type Contacts } from "../../collision/contacts.js";
import { Question } from "../../collision/onCollide.js";
import type { Contact } from "../../core/events.js";
import { Affine } from "../affine.js";
import type { Vector3 } from "../vectors.js";
import type { Collider3D } from "./collider.js";

/** A 3D item that has, or in the last step had, colliders. `edits` rises whenever one comes, goes or changes. */
export class Participant3D extends Participant {
  declare readonly colliders: Collider3D[];
  /** Where its volumes were last put. */
  readonly affine = new Affine();
  /** The tick on which that was last checked. */
  followedAt = -1;
}

function contactOf(touch: Touch3D | Question3D, sign: number): Contact {
  const normal = { x: 0 + sign * touch.normalX, y: 0 + sign * touch.normalY, z: 0 + sign * touch.normalZ };
  return { normal, depth: touch.depth, ...touch.hit };
}

/**
 * A contact of two 3D items. Between two simulated ones it lasts while `holds` is above 0: physics adds one for each
 * pair of shapes that touch, and takes it away when they part. Physics also sets `rank`, and `hit` to `{ point, impulse }`.
 */
export class Touch3D extends Touch {
  normalZ = 0;

  override contact(sign: number): Contact {
    return contactOf(this, sign);
  }
}

/** For `askHandlers`, which sets its `verdict`. `first` is the collider whose item has the lower `serial`. */
export class Question3D extends Question {
  normalZ = 0;

  override contact(sign: number): Contact {
    return contactOf(this, sign);
  }
}

/** Sets a contact's depth, and its normal, which is given as pointing away from `from`: either of its two items. */
export function aim(touch: Touch3D | Question3D, from: Participant, normal: Readonly<Vector3>, depth: number): void {
  const sign = from === touch.a ? 1 : -1;
  touch.normalX = sign * normal.x;
  touch.normalY = sign * normal.y;
  touch.normalZ = sign * normal.z;
  touch.depth = depth;
}

/** The contact of two items, in either order. It begins if they had none. */
export function touchBetween(contacts: Contacts, one: Participant3D, other: Participant3D): Touch3D {
  const isFirst = one.node.serial < other.node.serial;
  return contacts.between(isFirst ? one : other, isFirst ? other : one, Touch3D) as Touch3D;
}
