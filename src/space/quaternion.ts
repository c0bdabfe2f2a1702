import { asin, atan2, clamp, degrees } from "../core/math/index.js";
import { sineOfDegrees } from "../core/math/kernels.js";
import type { Vector3 } from "./vectors.js";

/** An orientation, of length 1. */
export interface Quaternion extends Vector3 {
  w: number;
}

/**
 * For a quaternion that is written in every step. All literals that begin with `x` share their hidden classes in V8, and
 * once any holds something else there, each number written to the others is garbage.
 */
export class Orientation implements Quaternion {
  x = 0;
  y = 0;
  z = 0;
  w = 1;
}

/** A sine of y beyond this is a right angle, at which x and z turn about one axis. */
const POLE = 1 - 1e-12;

/** From angles in degrees, in three's default order: about x, then the turned y, then the twice turned z. */
export function fromAngles<Out extends Quaternion>(out: Out, { x, y, z }: Readonly<Vector3>): Out {
  const sx = x === 0 ? 0 : sineOfDegrees(x / 2, 0);
  const cx = x === 0 ? 1 : sineOfDegrees(x / 2, 1);
  const sy = y === 0 ? 0 : sineOfDegrees(y / 2, 0);
  const cy = y === 0 ? 1 : sineOfDegrees(y / 2, 1);
  const sz = z === 0 ? 0 : sineOfDegrees(z / 2, 0);
  const cz = z === 0 ? 1 : sineOfDegrees(z / 2, 1);
  out.x = sx * cy * cz + cx * sy * sz;
  out.y = cx * sy * cz - sx * cy * sz;
  out.z = cx * cy * sz + sx * sy * cz;
  out.w = cx * cy * cz - sx * sy * sz;
  return out;
}

/** The reverse, with y from -90 to 90. At either end the split is ambiguous, and z is taken as 0. */
export function toAngles<Out extends Vector3>(out: Out, { x, y, z, w }: Readonly<Quaternion>): Out {
  const sine = clamp(2 * (x * z + w * y), -1, 1);
  const atPole = Math.abs(sine) > POLE;
  out.x = atPole
    ? 0 + degrees(atan2(2 * (y * z + w * x), 1 - 2 * (x * x + z * z)))
    : 0 + degrees(atan2(2 * (w * x - y * z), 1 - 2 * (x * x + y * y)));
  out.y = 0 + (atPole ? 90 * Math.sign(sine) : degrees(asin(sine)));
  out.z = atPole ? 0 : 0 + degrees(atan2(2 * (w * z - x * y), 1 - 2 * (y * y + z * z)));
  return out;
}

/** `first` seen from outside `outer`: the turn `first`, and then `outer`. `out` may be either. */
export function multiply<Out extends Quaternion>(
  out: Out,
  outer: Readonly<Quaternion>,
  first: Readonly<Quaternion>,
): Out {
  const { x, y, z, w } = outer;
  const { x: fx, y: fy, z: fz, w: fw } = first;
  out.x = w * fx + x * fw + y * fz - z * fy;
  out.y = w * fy + y * fw + z * fx - x * fz;
  out.z = w * fz + z * fw + x * fy - y * fx;
  out.w = w * fw - x * fx - y * fy - z * fz;
  return out;
}

export function normalize<Out extends Quaternion>(out: Out): Out {
  const length = Math.sqrt(out.x * out.x + out.y * out.y + out.z * out.z + out.w * out.w);
  out.x /= length;
  out.y /= length;
  out.z /= length;
  out.w /= length;
  return out;
}

/** Turns a vector; with a `sign` of -1, back. `out` may be `vector`. */
export function turn<Out extends Vector3>(
  out: Out,
  by: Readonly<Quaternion>,
  vector: Readonly<Vector3>,
  sign = 1,
): Out {
  const { x, y, z } = vector;
  const w = sign * by.w;
  const tx = 2 * (by.y * z - by.z * y);
  const ty = 2 * (by.z * x - by.x * z);
  const tz = 2 * (by.x * y - by.y * x);
  out.x = x + w * tx + by.y * tz - by.z * ty;
  out.y = y + w * ty + by.z * tx - by.x * tz;
  out.z = z + w * tz + by.x * ty - by.y * tx;
  return out;
}

/** The upright orientation whose -z points along `direction`, which is not zero. */
export function facing<Out extends Quaternion>(out: Out, { x, y, z }: Readonly<Vector3>): Out {
  const level = Math.sqrt(x * x + z * z);
  const heading = level === 0 ? 0 : degrees(atan2(-x, -z)) / 2;
  const pitch = degrees(atan2(y, level)) / 2;
  out.x = sineOfDegrees(heading, 1) * sineOfDegrees(pitch, 0);
  out.y = sineOfDegrees(heading, 0) * sineOfDegrees(pitch, 1);
  out.z = 0 - sineOfDegrees(heading, 0) * sineOfDegrees(pitch, 0);
  out.w = sineOfDegrees(heading, 1) * sineOfDegrees(pitch, 1);
  return out;
}
