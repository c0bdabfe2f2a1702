import type { Touch } from "../collision/contacts.js";
import type { Shape } from "./shape.js";
import type { Solid } from "./solid.js";

/** One end of where two shapes meet. */
export class ContactPoint {
  /** Whether it is near enough to count. */
  used = false;
  /** The gap along the normal as the step began; negative where they overlap. */
  gap = 0;
  /** On the first shape's surface, in the world. */
  x = 0;
  y = 0;
  /** The lever, about each solid's centre, of a push along the normal. */
  armA = 0;
  armB = 0;
  /** Of the latest substep, with which the next one starts. */
  impulse = 0;
}

/** Two shapes whose filed boxes overlap. The normal points from `a` to `b`. */
export class Contact {
  readonly a: Solid;
  readonly b: Solid;
  normalX = 0;
  normalY = 0;
  /** In order along the tangent, which is the normal turned towards positive angles. */
  readonly first = new ContactPoint();
  readonly second = new ContactPoint();
  /** For friction, which acts along one line however many points there are. */
  slideArmA = 0;
  slideArmB = 0;
  slideImpulse = 0;
  /** Along the normal, over this step. */
  totalImpulse = 0;

  readonly shapeA: Shape;
  readonly shapeB: Shape;
  /** A length too small to matter between these two. */
  readonly slop: number;
  /** Whether it has a point in use. */
  near = false;
  /** Near, and yet no obstacle: on the open side of a one-way solid, ignored by a handler, or behind a seam. */
  passes = false;
  /** Whether a handler has just said to ignore it. */
  isRefused = false;
  /** Whether a one-way solid held it in the last step. */
  held = false;
  /** Set while it counts as touching. */
  touch: Touch | undefined = undefined;

  constructor(shapeA: Shape, shapeB: Shape, slop: number) {
    this.shapeA = shapeA;
    this.shapeB = shapeB;
    this.a = shapeA.solid;
    this.b = shapeB.solid;
    this.slop = slop;
  }

  /** The point with the least gap. */
  get nearest(): ContactPoint {
    const { first, second } = this;
    return first.used && !(second.used && second.gap < first.gap) ? first : second;
  }

  get closingSpeed(): number {
    const { a, b, nearest, normalX, normalY } = this;
    return normalX * (a.vx - b.vx) + normalY * (a.vy - b.vy) + nearest.armA * a.spin - nearest.armB * b.spin;
  }

  forget(): void {
    this.first.impulse = this.second.impulse = this.slideImpulse = 0;
  }
}
