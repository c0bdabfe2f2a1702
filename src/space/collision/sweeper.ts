import type { Vector3 } from "../vectors.js";
import type { Hit } from "./rays.js";
import type { Volume } from "./volume.js";

/** Casts shapes. It holds scratch space: get a game's with `engine.service(Sweeper)`. */
export class Sweeper {
  /**
   * Whether `moving`, which is convex, comes within `skin` of `target` as it goes by `direction` without turning. One that
   * starts that near, or overlaps, hits at once if it is heading further in, and else not at all. `out` is written only on
   * a hit. Make volumes with `new Volume()`, and `place(form, affine)` them. Makes no garbage.
   */
  sweep(_moving: Volume, _direction: Readonly<Vector3>, _target: Volume, _out: Hit, _skin = 0): boolean {
    return false;
  }
}
