import type { Affine } from "./affine.js";
import type { Vector3 } from "./vectors.js";

/** An upright box, from its least corner to its greatest. It starts empty. */
export class Bounds {
  readonly min: Vector3 = { x: Infinity, y: Infinity, z: Infinity };
  readonly max: Vector3 = { x: -Infinity, y: -Infinity, z: -Infinity };

  get isEmpty(): boolean {
    return this.min.x > this.max.x;
  }

  /** 0 if it is empty. */
  size(axis: keyof Vector3): number {
    return Math.max(0, this.max[axis] - this.min[axis]);
  }

  add({ x, y, z }: Readonly<Vector3>): this {
    const { min, max } = this;
    min.x = Math.min(min.x, x);
    min.y = Math.min(min.y, y);
    min.z = Math.min(min.z, z);
    max.x = Math.max(max.x, x);
    max.y = Math.max(max.y, y);
    max.z = Math.max(max.z, z);
    return this;
  }

  /** Grows to hold another box, as `matrix` places it. */
  addPlaced(other: Bounds, matrix: Affine): this {
    for (const corner of other.corners()) this.add(matrix.apply(corner, corner));
    return this;
  }

  corners(): Vector3[] {
    const { min, max } = this;
    return Array.from({ length: this.isEmpty ? 0 : 8 }, (_, corner) => ({
      x: (corner & 1 ? max : min).x,
      y: (corner & 2 ? max : min).y,
      z: (corner & 4 ? max : min).z,
    }));
  }
}
