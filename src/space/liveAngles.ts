import type { Item3D } from "./item3D.js";
import type { Vector3 } from "./vectors.js";

/**
 * An item's angles in degrees, each anticlockwise as seen from its axis's tip: about x, then the turned y, then the
 * twice turned z. Setting a part turns the item. As a number it is `y`, the heading, which is what 2D behaviors turn.
 */
export type Rotation3D = Vector3 & number;

const ITEM = /* @__PURE__ */ Symbol("item");
/** Between two polls of a `watch`, the view can change twice: after the one step, and in the next. */
const VIEWS = 3;

interface View {
  readonly [ITEM]: Item3D;
}

function part(field: "rotationX" | "rotationY" | "rotationZ"): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: View): number {
      return this[ITEM][field];
    },
    set(this: View, value: number): void {
      this[ITEM][field] = value;
    },
  };
}

const MEMBERS: PropertyDescriptorMap = {
  x: /* @__PURE__ */ part("rotationX"),
  y: /* @__PURE__ */ part("rotationY"),
  z: /* @__PURE__ */ part("rotationZ"),
  valueOf: {
    value(this: View): number {
      return this[ITEM].rotationY;
    },
  },
};

/**
 * What an item's `rotation` gives. `watch` tells a change by identity, and a new object for each turn would be garbage,
 * so a few equal views of the item take turns.
 */
export class LiveAngles {
  private readonly views: Rotation3D[] = [];
  private index = 0;
  /** The step in which the view last changed, and the angles then. */
  private changedOn = -1;
  private readonly seen: Vector3;
  private readonly item: Item3D;

  constructor(item: Item3D) {
    this.item = item;
    this.seen = { ...item.pose.angles };
  }

  get view(): Rotation3D {
    const { item, seen } = this;
    const { x, y, z } = item.pose.angles;
    const { steps } = item.node.engine;
    if (steps !== this.changedOn && (x !== seen.x || y !== seen.y || z !== seen.z)) {
      this.changedOn = steps;
      this.index = (this.index + 1) % VIEWS;
      seen.x = x;
      seen.y = y;
      seen.z = z;
    }
    return (this.views[this.index] ??= Object.create(Object.prototype, {
      ...MEMBERS,
      [ITEM]: { value: item },
    }) as Rotation3D);
  }
}
