import { withRoom } from "../core/withRoom.js";
import { NO_NODE } from "./boxTree.js";
import type { Participant } from "./contacts.js";

// What is known of each leaf. It starts with its box's four sides, from its item's position.
const X = 4;
const Y = 5;
const ROTATION = 6;
const SCALE_X = 7;
const SCALE_Y = 8;
const VERSION = 9;
const WORDS = 10;
/** A slid box is wider by this share of its distance from the origin, and this much more: more than any rounding. */
const SLACK = 1e-6;

/**
 * Most of a crowd only slides: it neither turns nor changes its shape. This moves such a member's box and leaves its
 * hull lagging, to be placed only if another comes near. That spares some fifteen cache misses for each.
 */
export class Slides {
  private known = new Float64Array(0);

  /** Call when the participant's hulls have been placed. */
  note(participant: Participant): void {
    const { node, colliders, matrix } = participant;
    const collider = colliders[0]!;
    if (colliders.length !== 1 || collider.leaf === NO_NODE || collider.handler || collider.terrain) return;
    for (let above = node.parent; above && !above.view; above = above.parent) if (above.turnedOrScaled) return;
    const at = WORDS * (participant.slidingLeaf = collider.leaf);
    const known = (this.known = withRoom(this.known, at + WORDS));
    const { hull } = collider;
    known[at] = hull.minX - matrix.x;
    known[at + 1] = hull.minY - matrix.y;
    known[at + 2] = hull.maxX - matrix.x;
    known[at + 3] = hull.maxY - matrix.y;
    known[at + X] = matrix.x;
    known[at + Y] = matrix.y;
    known[at + ROTATION] = node.rotation;
    known[at + SCALE_X] = node.scale * node.scaleX;
    known[at + SCALE_Y] = node.scale * node.scaleY;
    known[at + VERSION] = node.shapeVersion + participant.edits;
  }

  /** Writes the participant's box into `boxes`, by its leaf. Answers false if more than its position has changed. */
  slide(participant: Participant, boxes: Float64Array): boolean {
    const { node, slidingLeaf: leaf } = participant;
    const { known } = this;
    const at = WORDS * leaf;
    if (leaf === NO_NODE || participant.stale || node.frozen) return false;
    if (known[at + VERSION] !== node.shapeVersion + participant.edits) return false;
    if (node.turnedOrScaled) {
      if (known[at + ROTATION] !== node.rotation) return false;
      if (known[at + SCALE_X] !== node.scale * node.scaleX) return false;
      if (known[at + SCALE_Y] !== node.scale * node.scaleY) return false;
    }
    let { x, y } = node;
    for (let above = node.parent; above && !above.view; above = above.parent) {
      if (above.turnedOrScaled) return false;
      x += above.x;
      y += above.y;
    }
    if (x === known[at + X] && y === known[at + Y]) return true;
    known[at + X] = x;
    known[at + Y] = y;
    const slack = SLACK * (1 + Math.abs(x) + Math.abs(y));
    boxes[4 * leaf] = x + known[at]! - slack;
    boxes[4 * leaf + 1] = y + known[at + 1]! - slack;
    boxes[4 * leaf + 2] = x + known[at + 2]! + slack;
    boxes[4 * leaf + 3] = y + known[at + 3]! + slack;
    participant.moved = participant.lagging = true;
    return true;
  }
}
