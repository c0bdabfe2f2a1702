import { NO_NODE } from "../collision/boxTree.js";
import { Hull } from "../collision/convex.js";
import { Overlap, overlaps } from "../collision/separatingAxis.js";
import { Sweep } from "../collision/sweep.js";
import { isSolidSide } from "./oneWay.js";
import type { Pairs } from "./pairs.js";
import type { Scale } from "./scale.js";
import type { Shape } from "./shape.js";
import type { Solid } from "./solid.js";

/**
 * Contacts foresee what a body will meet on the course that it has as a step begins. A bounce or a blow within the step
 * gives it another, so afterwards each fast shape's core is swept against what cannot yield, and stopped there.
 */
export class Backstop {
  private readonly core = new Hull();
  private readonly sweep = new Sweep();
  private readonly overlap = new Overlap();
  private readonly box = new Float64Array(4);
  private readonly pairs: Pairs;
  private readonly scale: Scale;
  private shape!: Shape;

  constructor(pairs: Pairs, scale: Scale) {
    this.pairs = pairs;
    this.scale = scale;
  }

  /** Shortens the move that the solid is about to make. */
  hold(solid: Solid): void {
    const { core, box, pairs } = this;
    const { shapes, cos, sin } = solid;
    for (let i = 0; i < shapes.length; i++) {
      const { dx, dy } = solid;
      const { centre, thickness, leaf } = (this.shape = shapes[i]!);
      // A sensor's shapes are not filed.
      if (leaf === NO_NODE || 4 * (dx * dx + dy * dy) <= thickness * thickness) continue;
      core.vertices[0] = solid.x + cos * centre.x - sin * centre.y;
      core.vertices[1] = solid.y + sin * centre.x + cos * centre.y;
      core.radius = thickness / 4;
      core.updateBounds();
      core.boundsInto(box);
      box[dx < 0 ? 0 : 2]! += dx;
      box[dy < 0 ? 1 : 3]! += dy;
      pairs.near(box, this.meet, !pairs.hasMovingWalls);
    }
  }

  private readonly meet = (wall: Shape): void => {
    const { shape, core, sweep, overlap } = this;
    const { solid } = shape;
    const { solid: other } = wall;
    if (other.free || wall.dead || other.standsOn === solid || !shape.meets(wall) || solid.isJoinedTo(other)) return;
    // The move as the wall sees it.
    sweep.dx = solid.dx - other.dx + other.dAngle * (core.vertices[1]! - other.y);
    sweep.dy = solid.dy - other.dy - other.dAngle * (core.vertices[0]! - other.x);
    sweep.fraction = 1;
    if (overlaps(core, wall.hull, overlap)) {
      // It was stopped here before, and must not be pressed on through.
      const isEdgeOn =
        overlap.depth < core.radius && overlap.normalX * sweep.dx + overlap.normalY * sweep.dy > core.radius;
      if (!isEdgeOn || other.oneWay) return;
      sweep.fraction = 0;
    } else if (!sweep.against(core, wall.hull)) return;
    const ignored =
      (shape.collider.handler ?? wall.collider.handler) &&
      shape.contacts.some(({ isRefused, shapeA, shapeB }) => isRefused && (shapeA === wall || shapeB === wall));
    if (ignored || solid.oneWay || !isSolidSide(other, sweep.normalX, sweep.normalY, this.scale)) return;
    solid.dx -= sweep.dx * (1 - sweep.fraction);
    solid.dy -= sweep.dy * (1 - sweep.fraction);
  };
}
