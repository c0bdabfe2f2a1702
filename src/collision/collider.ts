import { Capability } from "../core/capability.js";
import * as check from "../core/checks.js";
import type { Vector } from "../core/geometry.js";
import type { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import { NO_NODE } from "./boxTree.js";
import { CollisionWorld, type Participant } from "./collisionWorld.js";
import { convexOutline, Hull } from "./convex.js";

/** In the item's own space. `x` and `y` move the shape's centre away from the item's position. */
export type ColliderShape = ({ radius: number } | { width: number; height: number } | { points: readonly Vector[] }) &
  Partial<Vector>;

/** A circle is its centre and a radius; a polygon has radius 0. No points, no shape. */
interface LocalShape {
  readonly points: readonly Vector[];
  readonly radius: number;
}

/** A circle that is scaled unevenly is an ellipse, which collides as a polygon with this many sides. */
const ELLIPSE_SIDES = 32;
const ELLIPSE_COSINE = 0.9807852804032304;
const ELLIPSE_SINE = 0.19509032201612825;

function boxShape(left: number, top: number, width: number, height: number): LocalShape {
  const right = left + width;
  const bottom = top + height;
  const points = [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
  return { points: width === 0 && height === 0 ? [] : points, radius: 0 };
}

function givenShape(where: check.Where, shape: ColliderShape): LocalShape {
  const given = typeof shape === "object" ? shape : ({} as ColliderShape);
  const x = check.finite(where, "shape.x", given.x ?? 0);
  const y = check.finite(where, "shape.y", given.y ?? 0);
  if ("radius" in given) return { points: [{ x, y }], radius: check.atLeast(0, where, "shape.radius", given.radius) };
  if ("points" in given) {
    const points = convexOutline(where, "shape.points", check.points(where, "shape.points", given.points));
    return { points: points.map((point) => ({ x: point.x + x, y: point.y + y })), radius: 0 };
  }
  if (!("width" in given)) check.refuse(where, "shape", shape, "{ radius }, { width, height } or { points }");
  const width = check.atLeast(0, where, "shape.width", given.width);
  const height = check.atLeast(0, where, "shape.height", given.height);
  return boxShape(x - width / 2, y - height / 2, width, height);
}

function ownShape(where: check.Where, node: SceneNode): LocalShape {
  const { points, radius } = node;
  const { outline } = node.kind;
  if (outline === "box") return boxShape(node.left, node.top, node.width, node.height);
  if (outline === "circle") return { points: [{ x: node.left + radius, y: node.top + radius }], radius };
  return { points: points.length > 2 ? convexOutline(where, "points", points) : points, radius: 0 };
}

/** One shape of an item that takes part in collisions. */
export class Collider extends Capability {
  readonly hull = new Hull();
  leaf = NO_NODE;
  participant: Participant | undefined = undefined;
  /** The item's shape version that the hull was made from; -1 when a prop has changed since. */
  builtVersion = -1;
  layerName = "default";
  maskNames: readonly string[] | undefined = undefined;
  private given: LocalShape | undefined = undefined;
  private local: LocalShape = { points: [], radius: 0 };
  private readonly enclosing: SceneNode;

  constructor(enclosing: SceneNode) {
    super();
    this.enclosing = enclosing;
  }

  set shape(value: ColliderShape | undefined) {
    this.given = value === undefined ? value : givenShape(this, value);
    this.builtVersion = -1;
  }

  set layer(value: string) {
    this.layerName = check.string(this, "layer", value);
    this.builtVersion = -1;
  }

  set mask(value: string | readonly string[] | undefined) {
    this.maskNames =
      typeof value === "string" ? [value] : value === undefined ? value : check.strings(this, "mask", value);
    this.builtVersion = -1;
  }

  meets(other: Collider): boolean {
    return (this.maskNames?.includes(other.layerName) ?? true) && (other.maskNames?.includes(this.layerName) ?? true);
  }

  /** Refuses an item whose own shape cannot collide, so that the mistake shows at mount and not on the first step. */
  checkShape(): void {
    if (this.given) return;
    const { enclosing } = this;
    if (!enclosing.kind.painter && enclosing.width === 0 && enclosing.height === 0) {
      check.refuse(this, "shape", undefined, "given, since the item has no size", "Or put the collider in a shape.");
    }
    ownShape(this, enclosing);
  }

  /** Puts the hull where the item is. Answers whether there is one. */
  place(node: SceneNode, world: Matrix): boolean {
    if (this.builtVersion !== node.shapeVersion) {
      this.builtVersion = node.shapeVersion;
      try {
        this.local = this.given ?? ownShape(this, node);
      } catch (error) {
        node.engine.fail(error);
      }
    }
    const { points, radius } = this.local;
    const { a, b, c, d } = world;
    const determinant = a * d - b * c;
    if (points.length === 0 || determinant === 0) return false;

    const squaredScale = a * a + b * b;
    const isEven = Math.abs(squaredScale - c * c - d * d) + Math.abs(a * c + b * d) <= 1e-9 * squaredScale;
    const isEllipse = radius > 0 && !isEven;
    const count = isEllipse ? ELLIPSE_SIDES : points.length;
    const vertices = this.hull.resize(count);
    let spokeX = isEllipse ? radius : 0;
    let spokeY = 0;
    for (let i = 0; i < count; i++) {
      const point = points[isEllipse ? 0 : i]!;
      const x = point.x + spokeX;
      const y = point.y + spokeY;
      vertices[2 * i] = a * x + c * y + world.x;
      vertices[2 * i + 1] = b * x + d * y + world.y;
      const turnedX = spokeX * ELLIPSE_COSINE - spokeY * ELLIPSE_SINE;
      spokeY = spokeX * ELLIPSE_SINE + spokeY * ELLIPSE_COSINE;
      spokeX = turnedX;
    }
    this.hull.radius = isEllipse ? 0 : radius * Math.sqrt(squaredScale);
    this.hull.updateBounds();
    return true;
  }

  protected switchOn(node: SceneNode): void {
    this.builtVersion = -1;
    node.engine.service(CollisionWorld).add(this, node);
  }

  protected switchOff(node: SceneNode): void {
    node.engine.service(CollisionWorld).remove(this);
  }

  override toString(): string {
    return `<Collider> of ${this.enclosing.toString()}`;
  }
}
