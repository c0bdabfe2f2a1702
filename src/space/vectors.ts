import { refuse, type Where } from "../core/checks.js";
import type { Vector } from "../core/geometry.js";

/** A point or direction, in metres. The axes are right-handed, and y is up. */
export interface Vector3 extends Vector {
  z: number;
}

export const ORIGIN_3D: Readonly<Vector3> = { x: 0, y: 0, z: 0 };
export const UNSTRETCHED: Readonly<Vector3> = { x: 1, y: 1, z: 1 };

/** Returns a copy, so that the caller's object can change without a field changing unchecked. */
export function checkVector3(where: Where, name: string, value: Vector3 | undefined): Vector3 {
  return value && Number.isFinite(value.x) && Number.isFinite(value.y) && Number.isFinite(value.z)
    ? { x: value.x, y: value.y, z: value.z }
    : refuse(where, name, value, "{ x, y, z } with finite numbers");
}

/** The same for a vector whose parts may be left out, and are then those of `rest`. */
export function checkParts(where: Where, name: string, value: Partial<Vector3>, rest = ORIGIN_3D): Vector3 {
  const isVector = !!value && typeof value === "object" && !Array.isArray(value);
  const { x = rest.x, y = rest.y, z = rest.z } = isVector ? value : { x: NaN };
  return Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(z)
    ? { x, y, z }
    : refuse(where, name, value, "{ x, y, z } with finite numbers");
}
