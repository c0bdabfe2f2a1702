// The tests of a ball against another, and against a box. Each takes two pieces' numbers, with b moved by `ahead`.
import type { Vec } from "../../space/collision/vec.js";
import { PIECE_LAYOUT } from "../piece.js";
import type { Patch } from "./patch.js";

const { AXES, HALVES } = PIECE_LAYOUT;

export function ballOnBall(a: Float64Array, b: Float64Array, ahead: Vec, patch: Patch): boolean {
  const { normal } = patch;
  const x = b[0]! + ahead.x - a[0]!;
  const y = b[1]! + ahead.y - a[1]!;
  const z = b[2]! + ahead.z - a[2]!;
  const length = Math.sqrt(x * x + y * y + z * z);
  const radius = a[HALVES]!;
  const gap = length - radius - b[HALVES]!;
  if (gap > patch.limit) return false;
  normal.x = length > 0 ? x / length : 0;
  normal.y = length > 0 ? y / length : 1;
  normal.z = length > 0 ? z / length : 0;
  patch.add(a[0]! + normal.x * radius, a[1]! + normal.y * radius, a[2]! + normal.z * radius, (patch.gap = gap));
  return true;
}

export function ballOnBox(a: Float64Array, b: Float64Array, ahead: Vec, patch: Patch): boolean {
  const { normal } = patch;
  const dx = b[0]! + ahead.x - a[0]!;
  const dy = b[1]! + ahead.y - a[1]!;
  const dz = b[2]! + ahead.z - a[2]!;
  const ownX = a[AXES]! * dx + a[AXES + 1]! * dy + a[AXES + 2]! * dz;
  const ownY = a[AXES + 3]! * dx + a[AXES + 4]! * dy + a[AXES + 5]! * dz;
  const ownZ = a[AXES + 6]! * dx + a[AXES + 7]! * dy + a[AXES + 8]! * dz;
  const outX = Math.abs(ownX) - a[HALVES]!;
  const outY = Math.abs(ownY) - a[HALVES + 1]!;
  const outZ = Math.abs(ownZ) - a[HALVES + 2]!;
  let x = outX > 0 ? outX : 0;
  let y = outY > 0 ? outY : 0;
  let z = outZ > 0 ? outZ : 0;
  let length = Math.sqrt(x * x + y * y + z * z);
  if (length - b[HALVES]! > patch.limit) return false;
  if (length > 0) {
    x /= length;
    y /= length;
    z /= length;
  } else {
    length = Math.max(outX, outY, outZ);
    if (length === outY) y = 1;
    else if (length === outX) x = 1;
    else z = 1;
  }
  patch.isFlatA = Math.max(x, y, z) > 1 - 1e-9;
  if (ownX < 0) x = -x;
  if (ownY < 0) y = -y;
  if (ownZ < 0) z = -z;
  normal.x = a[AXES]! * x + a[AXES + 3]! * y + a[AXES + 6]! * z;
  normal.y = a[AXES + 1]! * x + a[AXES + 4]! * y + a[AXES + 7]! * z;
  normal.z = a[AXES + 2]! * x + a[AXES + 5]! * y + a[AXES + 8]! * z;
  patch.gap = length - b[HALVES]!;
  patch.add(a[0]! + dx - normal.x * length, a[1]! + dy - normal.y * length, a[2]! + dz - normal.z * length, patch.gap);
  return true;
}
