import { atan2 } from "../core/math/index.js";
import { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import { worldMatrix } from "../core/transform.js";

/** The space of an item's children, which all the bodies among them share. */
export class ParentFrame {
  /** To the world, and back. */
  readonly matrix = new Matrix();
  readonly inverse = new Matrix();
  /** In radians. */
  angle = 0;
  /** -1 where it mirrors, so that rotations run the other way. */
  sign = 1;
  /** Rises whenever it has changed. */
  version = 0;
  /** The teleports of the item and of all above it. */
  jumps = 0;
  private lookedAt = -1;
  private readonly node: SceneNode;

  constructor(node: SceneNode) {
    this.node = node;
  }

  /** Looks at the item, unless it has for this `look` already. */
  follow(look: number): this {
    const { node, matrix, inverse } = this;
    if (look === this.lookedAt) return this;
    this.lookedAt = look;
    this.jumps = 0;
    for (let above: SceneNode | undefined = node; above && !above.view; above = above.parent) this.jumps += above.jumps;
    // A camera only shows the world.
    if (node.view) return this;
    if (!worldMatrix(inverse, node).equals(matrix)) {
      this.version++;
      matrix.copy(inverse);
      this.angle = atan2(matrix.b, matrix.a);
      this.sign = matrix.determinant < 0 ? -1 : 1;
    }
    if (matrix.determinant !== 0) inverse.invert();
    return this;
  }
}
