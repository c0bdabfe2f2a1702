import * as check from "../../core/checks.js";
import { Affine, Frame } from "../affine.js";
import { fromAngles } from "../quaternion.js";
import type { Shape3D } from "../shape.js";
import { checkParts } from "../vectors.js";
import { HeightGrid } from "./heightGrid.js";
import { checkHull, hullOf, type Polyhedron } from "./polyhedron.js";
import { Vec } from "./vec.js";

const MOST_SHAPES = 10_000;
const SHAPES =
  "a 3D shape: { radius }, { width, height, depth }, { radius, height }, { points }, { plane: true } or { heights, cellSize }";

export type FormKind = "sphere" | "box" | "cylinder" | "capsule" | "hull" | "plane" | "field";

/** A `Shape3D` that has been checked. It never changes. */
export class Form {
  readonly kind: FormKind;
  /** Where it lies in its item's space. The scales are 1. */
  readonly frame = new Frame();
  /** The same as a matrix, unless it is centred and unturned. */
  placement: Affine | undefined = undefined;
  /** Of a sphere, cylinder or capsule. */
  radius = 0;
  /** Half of a box's sizes. `half.y` is also half of a cylinder's height, and of a capsule's between its round ends. */
  readonly half = new Vec();
  /** Of a hull. */
  polyhedron: Polyhedron | undefined = undefined;
  /** Of a field. */
  grid: HeightGrid | undefined = undefined;

  constructor(kind: FormKind) {
    this.kind = kind;
  }

  /** Planes and fields are not convex solids, and never meet one another. */
  get isGround(): boolean {
    return this.kind === "plane" || this.kind === "field";
  }
}

type AnyShape = Partial<{ [Key in "radius" | "width" | "height" | "depth" | "cellSize"]: number }> & {
  readonly points?: Extract<Shape3D, { points: unknown }>["points"];
  readonly heights?: readonly ArrayLike<number>[];
  readonly capsule?: boolean;
  readonly plane?: boolean;
};

function kindOf(shape: AnyShape): FormKind | undefined {
  if (shape.plane) return "plane";
  if ("heights" in shape) return "field";
  if ("points" in shape) return "hull";
  if (!("radius" in shape)) return "depth" in shape ? "box" : undefined;
  return shape.capsule ? "capsule" : shape.height === undefined ? "sphere" : "cylinder";
}

function measure(where: check.Where, prefix: string, shape: AnyShape, form: Form): void {
  const { kind, half } = form;
  const size = (name: "radius" | "width" | "height" | "depth"): number =>
    check.atLeast(0, where, prefix + name, shape[name]!);
  if (kind === "hull")
    form.polyhedron = prefix ? checkHull(where, `${prefix}points`, shape.points!) : hullOf(shape.points!);
  else if (kind === "field") form.grid = new HeightGrid(where, prefix, shape.heights!, shape.cellSize!);
  else if (kind === "box") half.set(size("width") / 2, size("height") / 2, size("depth") / 2);
  else if (kind !== "plane") form.radius = size("radius");
  if (kind === "cylinder") half.y = size("height") / 2;
  if (kind === "capsule") half.y = Math.max(0, size("height") / 2 - form.radius);
}

/** `name` is that of the prop or argument; it is empty for an item's own shape, whose hull may turn out to be none. */
export function checkForm(where: check.Where, name: string, shape: Shape3D): Form {
  const isObject = !!shape && typeof shape === "object";
  const kind = isObject ? kindOf(shape) : undefined;
  if (!kind) {
    const remedy = isObject && "width" in shape ? "That is a 2D box: give it a depth." : undefined;
    check.refuse(where, name, shape, SHAPES, remedy);
  }
  const prefix = name && `${name}.`;
  const form = new Form(kind);
  const { frame } = form;
  const { rotation } = shape;
  measure(where, prefix, shape, form);
  for (const axis of ["x", "y", "z"] as const) frame[axis] = check.finite(where, prefix + axis, shape[axis] ?? 0);
  if (rotation !== undefined) {
    const angles = typeof rotation === "number" ? { y: rotation } : rotation;
    fromAngles(frame.quaternion, checkParts(where, `${prefix}rotation`, angles));
  }
  if (rotation || frame.x || frame.y || frame.z) form.placement = new Affine().compose(frame);
  return form;
}

export function checkForms(where: check.Where, name: string, value: Shape3D | readonly Shape3D[]): Form[] {
  if (!Array.isArray(value)) return [checkForm(where, name, value as Shape3D)];
  if (value.length > MOST_SHAPES) check.refuse(where, name, value, `at most ${MOST_SHAPES} shapes`);
  return Array.from(value as Shape3D[], (shape, index) => checkForm(where, name && `${name}[${index}]`, shape));
}
