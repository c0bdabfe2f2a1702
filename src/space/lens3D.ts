import type { Vector } from "../core/geometry.js";
import { hypot } from "../core/math/index.js";
import { sineOfDegrees } from "../core/math/kernels.js";
import { Frame } from "./affine.js";
import { turn } from "./quaternion.js";
import type { Vector3 } from "./vectors.js";

/** How a camera flattens its scene. */
export interface LensFields {
  /** Shows far things as large as near ones. Default false. */
  orthographic: boolean;
  /** The degrees from the bottom of the view to its top, with perspective. Default 50. */
  fov: number;
  /** The metres from the bottom of the view to its top, without. Default 10. */
  viewHeight: number;
  /** Magnifies the view. Default 1. */
  zoom: number;
  /** In metres ahead: what is nearer is not shown. Default 0.1. */
  near: number;
  /** Nor is what is further. Default 1,000. */
  far: number;
}

export const LENS_DEFAULTS: Readonly<LensFields> = {
  orthographic: false,
  fov: 50,
  viewHeight: 10,
  zoom: 1,
  near: 0.1,
  far: 1000,
};

/** A stretch of a line: it starts at `origin`, and is as long as `direction`. */
export interface Ray3D {
  readonly origin: Vector3;
  readonly direction: Vector3;
}

/** A camera as it stands. Points of its view go from -1 to 1, with y up. */
export class Lens3D {
  readonly frame = new Frame();
  fields: Readonly<LensFields> = LENS_DEFAULTS;
  /** The view's width over its height. */
  aspect = 1;

  /** Half the view's height in metres: with perspective, one metre ahead. */
  get reach(): number {
    const { orthographic, fov, viewHeight, zoom } = this.fields;
    return (orthographic ? viewHeight / 2 : sineOfDegrees(fov / 2, 0) / sineOfDegrees(fov / 2, 1)) / zoom;
  }

  /** All that is shown at a point of the view, from `near` to `far`. */
  rayThrough(out: Ray3D, { x, y }: Readonly<Vector>): Ray3D {
    const { frame, reach } = this;
    const { orthographic, near, far } = this.fields;
    const { origin, direction } = out;
    const right = x * reach * this.aspect;
    const up = y * reach;
    const spread = orthographic ? 0 : far - near;
    origin.x = right * (orthographic ? 1 : near);
    origin.y = up * (orthographic ? 1 : near);
    origin.z = -near;
    direction.x = right * spread;
    direction.y = up * spread;
    direction.z = near - far;
    turn(direction, frame.quaternion, direction);
    turn(origin, frame.quaternion, origin);
    origin.x += frame.x;
    origin.y += frame.y;
    origin.z += frame.z;
    return out;
  }

  /** Where in the view a point of the world is. `z` is how far ahead it is: what is behind lands far outside the view. */
  project(point: Readonly<Vector3>): Vector3 {
    const { frame, fields } = this;
    const seen = { x: point.x - frame.x, y: point.y - frame.y, z: point.z - frame.z };
    const ahead = 0 - turn(seen, frame.quaternion, seen, -1).z;
    const reach = this.reach * (fields.orthographic ? 1 : Math.max(ahead, 1e-6 * hypot(seen.x, seen.y), 1e-9));
    return { x: seen.x / (reach * this.aspect), y: seen.y / reach, z: ahead };
  }
}
