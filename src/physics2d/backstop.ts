import { Hull } from "../collision/convex.js";
import { Overlap, overlaps } from "../collision/separatingAxis.js";
import { Sweep } from "../collision/sweep.js";
import { isSolidSide } from "./obstacles.js";
import type { Pairs } from "./pairs.js";
import type { Scale } from "./scale.js";
import type { Shape } from "./shape.js";
import type { Solid } from "./solid.js";

/**
 * Contacts foresee what a body will meet on the course that it has as a step begins. A bounce or a blow within the step
 * gives it another, so afterwards each fast shape's core is swept against what is static, and stopped there.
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
    const { core, sweep, box } = this;
    const { dx, dy, shapes, cos, sin } = solid;
    sweep.dx = dx;
    sweep.dy = dy;
    sweep.fraction = 1;
    for (let i = 0; i < shapes.length; i++) {
      const { centre, thickness, dead } = (this.shape = shapes[i]!);
      if (dead || 4 * (dx * dx + dy * dy) <= thickness * thickness) continue;
      core.vertices[0] = solid.x + cos * centre.x - sin * centre.y;
      core.vertices[1] = solid.y + sin * centre.x + cos * centre.y;
      core.radius = thickness / 4;
      core.updateBounds();
      core.boundsInto(box);
      box[dx < 0 ? 0 : 2]! += dx;
      box[dy < 0 ? 1 : 3]! += dy;
      this.pairs.near(box, this.meet, true);
    }
    solid.dx *= sweep.fraction;
    solid.dy *= sweep.fraction;
  }

  private readonly meet = (wall: Shape): void => {
    const { shape, core, sweep, overlap } = this;
    const { fraction } = sweep;
    if (!shape.meets(wall) || shape.solid.isJoinedTo(wall.solid)) return;
    if (overlaps(core, wall.hull, overlap)) {
      // It was stopped here before, and must not be pressed on through.
      const isEdgeOn =
        overlap.depth < core.radius && overlap.normalX * sweep.dx + overlap.normalY * sweep.dy > core.radius;
      if (!isEdgeOn || wall.solid.oneWay) return;
      sweep.fraction = 0;
    } else if (!sweep.against(core, wall.hull)) return;
    const ignored =
      (shape.collider.handler ?? wall.collider.handler) &&
      shape.contacts.some(({ isRefused, shapeA, shapeB }) => isRefused && (shapeA === wall || shapeB === wall));
    const isOpen = !isSolidSide(wall.solid, sweep.normalX, sweep.normalY, this.scale) || shape.solid.oneWay;
    if (ignored || isOpen) sweep.fraction = fraction;
  };
}
