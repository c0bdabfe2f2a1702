import * as check from "./checks.js";
import { boundsOf, NONE, type Vector } from "./geometry.js";
import { Item, type ItemState } from "./item.js";

/** A `<Polygon>` or a `<Line>`. */
export class PathItem extends Item {
  private givenPoints: readonly Vector[] = NONE;

  /** Relative to the item's position. Assign a new array to change them. */
  override get points(): readonly Vector[] {
    return this.givenPoints;
  }
  override set points(value: readonly Vector[]) {
    this.givenPoints = check.points(this.node, "points", value);
    this.layOut();
  }

  override toJSON(): ItemState {
    return { ...super.toJSON(), points: this.points };
  }

  /** @internal */
  protected override layOut(): void {
    const { node, givenPoints } = this;
    const bounds = boundsOf(givenPoints);
    this.setBox(bounds.width, bounds.height);
    if (node.anchor) {
      node.points = givenPoints.map(({ x, y }) => ({ x: x - bounds.x + node.left, y: y - bounds.y + node.top }));
    } else {
      node.points = givenPoints;
      node.left = bounds.x;
      node.top = bounds.y;
    }
  }
}
