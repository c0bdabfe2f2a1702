import type { Vector3 } from "./vectors.js";

/** Where a shape lies in its item's space. Default: centred on the item, and unturned. */
export interface ShapePlace extends Partial<Vector3> {
  /** In degrees, as an item's. */
  rotation?: Partial<Vector3>;
}

/** A solid, in metres. */
export type Shape3D = ShapePlace &
  (
    | /** A sphere. */ { radius: number }
    | /** A box. */ { width: number; height: number; depth: number }
      /** A cylinder along y; with `capsule`, one with round ends, which `height` includes. */
    | { radius: number; height: number; capsule?: boolean }
    | /** The convex hull of the points. */ { points: readonly Vector3[] }
    | /** Everything below y = 0. */ { plane: true }
      /**
       * Ground, centred on x and z. `heights[row][column]` is its y, with rows along +z and columns along +x, `cellSize`
       * apart. Each cell is two triangles, which meet on the diagonal from its (+x, -z) corner to its (-x, +z) one.
       */
    | { heights: readonly (readonly number[])[]; cellSize: number }
  );
