import type { Vector } from "../core/geometry.js";
import { cos, radians, sin } from "../core/math/index.js";
import { RADIANS_PER_DEGREE } from "../core/math/kernels.js";
import { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import { NOW, poseMatrix } from "../core/transform.js";
import { isInRange } from "../physics/limits.js";
import type { ParentFrame } from "./frames.js";
import type { Solid } from "./solid.js";

const TURN = 2 * Math.PI;

/** Carries a pose between an item and its solid, either way, and notices when the game's code has changed the item's. */
export class ItemPose {
  /** What is left of the item's map to the world without its position and angle: its scale, which the shapes take. */
  readonly stretch = new Matrix();
  /** The item's position and angle in the world, as `read` found them. */
  worldX = 0;
  worldY = 0;
  worldAngle = 0;
  readonly parent: ParentFrame;
  private x = NaN;
  private y = 0;
  private rotation = 0;
  private scaleX = 0;
  private scaleY = 0;
  private parentVersion = -1;
  private jumps = -1;
  private readonly node: SceneNode;

  constructor(node: SceneNode, parent: ParentFrame) {
    this.node = node;
    this.parent = parent;
  }

  get hasChanged(): boolean {
    const { node } = this;
    return (
      node.x !== this.x ||
      node.y !== this.y ||
      node.rotation !== this.rotation ||
      node.scale * node.scaleX !== this.scaleX ||
      node.scale * node.scaleY !== this.scaleY ||
      this.hasParentChanged
    );
  }

  /** In the world, as `read` found it. */
  get position(): Vector {
    return { x: this.worldX, y: this.worldY };
  }

  get isInRange(): boolean {
    return isInRange(this.worldX) && isInRange(this.worldY);
  }

  get isRead(): boolean {
    return this.parentVersion >= 0;
  }

  get hasParentChanged(): boolean {
    return this.parent.version !== this.parentVersion;
  }

  /** Whether the item, or one above it, has been teleported since this was last asked. */
  takeJump(): boolean {
    const before = this.jumps;
    return (this.jumps = this.node.jumps + this.parent.jumps) !== before;
  }

  /** Answers whether the stretch has changed. Of the angles that look alike, it takes the nearest to the solid's. */
  read(solid: Solid): boolean {
    const { node, parent, stretch } = this;
    const { a, b, c, d, x, y } = poseMatrix(node.engine.scratch, node, NOW).into(parent.matrix);
    const angle = parent.angle + parent.sign * radians(node.rotation);
    const cosine = cos(angle);
    const sine = sin(angle);
    this.worldX = x;
    this.worldY = y;
    this.worldAngle = angle - TURN * Math.round((angle - solid.angle) / TURN);
    this.remember();
    const next = node.engine.scratch.set(
      cosine * a + sine * b,
      cosine * b - sine * a,
      cosine * c + sine * d,
      cosine * d - sine * c,
      0,
      0,
    );
    const change =
      Math.abs(next.a - stretch.a) +
      Math.abs(next.b - stretch.b) +
      Math.abs(next.c - stretch.c) +
      Math.abs(next.d - stretch.d);
    if (change <= 1e-9) return false;
    stretch.copy(next);
    return true;
  }

  /** Moves the item to the solid, except where a handler has changed it since `read`: that stays for the next one. */
  write(solid: Solid): void {
    const { node, parent } = this;
    const { a, b, c, d, x, y } = parent.inverse;
    const worldX = solid.x - solid.cos * solid.centreX + solid.sin * solid.centreY;
    const worldY = solid.y - solid.sin * solid.centreX - solid.cos * solid.centreY;
    const localX = a * worldX + c * worldY + x;
    const localY = b * worldX + d * worldY + y;
    const turn = parent.sign * (solid.angle - parent.angle) - radians(node.rotation);
    const turns = this.hasParentChanged || solid.angle !== this.worldAngle;
    const hasJumped = node.jumps + parent.jumps !== this.jumps && (node.x !== this.x || node.y !== this.y);
    node.willMove();
    // Rounding must not nudge an item along an axis on which it has not moved.
    if (!hasJumped && node.x === this.x && Math.abs(localX - node.x) > 1e-12) this.x = node.x = localX;
    if (!hasJumped && node.y === this.y && Math.abs(localY - node.y) > 1e-12) this.y = node.y = localY;
    if (turns && node.rotation === this.rotation) {
      const expected = parent.sign * (solid.angle - this.worldAngle);
      node.turnedOrScaled = true;
      // Not by `degrees`: in a large world V8 does not inline that, and boxes its numbers.
      this.rotation = node.rotation += (turn - TURN * Math.round((turn - expected) / TURN)) / RADIANS_PER_DEGREE;
    }
    this.worldAngle = solid.angle;
    this.parentVersion = parent.version;
  }

  private remember(): void {
    const { node } = this;
    this.x = node.x;
    this.y = node.y;
    this.rotation = node.rotation;
    this.scaleX = node.scale * node.scaleX;
    this.scaleY = node.scale * node.scaleY;
    this.parentVersion = this.parent.version;
  }
}
