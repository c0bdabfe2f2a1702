import * as check from "../core/checks.js";
import { AUTO } from "../core/item.js";
import { sineOfDegrees } from "../core/math/kernels.js";
import type { SceneNode } from "../core/sceneNode.js";
import type { Shape3D } from "./shape.js";
import { SolidItem } from "./solidItem.js";

/** In metres: how far a `<Plane>` that has edges is solid beneath its surface. */
const PLANE_THICKNESS = 0.1;
const CONE_SIDES = 16;

/** A `<Box>`. */
export class BoxItem extends SolidItem {
  /** @internal */
  givenDepth = 1;

  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    node.width = node.height = this.givenWidth = this.givenHeight = 1;
  }

  override get depth(): number {
    return Math.max(0, this.givenDepth);
  }
  override set depth(value: number | undefined) {
    this.givenDepth = value === undefined ? AUTO : check.atLeast(0, this.node, "depth", value);
    this.layOut();
  }

  /** @internal */
  override ownShape(): Shape3D {
    return this.measures();
  }

  /** @internal */
  protected measures(): { width: number; height: number; depth: number } {
    return { width: this.width, height: this.height, depth: this.depth };
  }
}

/** A `<Plane>`. Given only a width or a depth, it is square. */
export class PlaneItem extends BoxItem {
  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    this.givenWidth = this.givenDepth = AUTO;
    node.width = node.height = 0;
  }

  override get depth(): number {
    return this.givenDepth === AUTO ? this.width : this.givenDepth;
  }
  override set depth(value: number | undefined) {
    super.depth = value;
  }

  /** Whether it has been given no size. */
  get endless(): boolean {
    return this.givenWidth === AUTO && this.givenDepth === AUTO;
  }

  /** @internal */
  override ownShape(): Shape3D {
    return this.endless ? { plane: true } : { ...this.measures(), height: PLANE_THICKNESS, y: -PLANE_THICKNESS / 2 };
  }

  /** @internal */
  protected override layOut(): void {
    this.setBox(Math.max(0, this.givenWidth === AUTO ? this.givenDepth : this.givenWidth), 0);
  }
}

/** A `<Sphere>`, `<Cylinder>`, `<Capsule>` or `<Cone>`. */
export class RoundItem extends SolidItem {
  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    node.radius = 0.5;
    this.givenHeight = node.kind.name === "Capsule" ? 2 : 1;
    this.layOut();
  }

  override get depth(): number {
    return this.width;
  }

  /** @internal */
  override ownShape(): Shape3D {
    const { kind, radius, height } = this;
    if (kind === "Sphere") return { radius };
    if (kind !== "Cone") return { radius, height, capsule: kind === "Capsule" };
    const rim = Array.from({ length: CONE_SIDES }, (_, side) => ({
      x: radius * sineOfDegrees((360 * side) / CONE_SIDES, 0),
      y: -height / 2,
      z: radius * sineOfDegrees((360 * side) / CONE_SIDES, 1),
    }));
    return { points: [...rim, { x: 0, y: height / 2, z: 0 }] };
  }

  /** @internal */
  protected measures(): object {
    return { radius: this.radius, height: this.height };
  }

  /** @internal */
  protected override layOut(): void {
    const { kind, givenHeight } = this;
    const across = 2 * this.node.radius;
    this.setBox(across, kind === "Sphere" ? across : Math.max(givenHeight, kind === "Capsule" ? across : 0));
  }
}
