// matter-js's own modules, which spare a game its renderer, runner and mouse.
declare module "matter-js/src/body/Body.js" {
  import { Body } from "matter-js";
  export default Body;
}

declare module "matter-js/src/geometry/Vertices.js" {
  import { Vertices } from "matter-js";
  export default Vertices;
}

declare module "matter-js/src/collision/Collision.js" {
  import type { Vector } from "matter-js";
  const Collision: {
    /** The axis on which two outlines overlap least, or the first that parts them. */
    _overlapAxes(result: { overlap: number; axis: Vector }, a: Vector[], b: Vector[], axes: Vector[]): void;
  };
  export default Collision;
}
