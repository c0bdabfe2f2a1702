import * as check from "../core/checks.js";
import { leftOut } from "../core/errors.js";
import type { Flags } from "../core/flags.js";
import { boxCorners, withoutRepeats, type Vector } from "../core/geometry.js";
import type { SceneNode } from "../core/sceneNode.js";
import { convexPieces } from "./outlines.js";

/** In the item's own space. `x` and `y` move the shape's centre away from the item's position. */
export type ColliderShape = ({ radius: number } | { width: number; height: number } | { points: readonly Vector[] }) &
  Partial<Vector>;

/** A circle is its centre and a radius. With radius 0 it is a convex polygon or, with two points, a line. */
export interface LocalShape {
  readonly points: readonly Vector[];
  readonly radius: number;
}

function boxShapes(x: number, y: number, width: number, height: number): LocalShape[] {
  return width === 0 && height === 0 ? [] : [{ points: boxCorners({ x, y, width, height }), radius: 0 }];
}

function polygonShapes(where: check.Where, name: string, outline: readonly Vector[]): LocalShape[] {
  if ((globalThis as Flags).__PLAYFIELD_WITHOUT_POLYGONS__) throw leftOut(`${where.toString()} ${name}`, "polygons");
  return convexPieces(where, name, outline).map((points) => ({ points, radius: 0 }));
}

export function givenShapes(where: check.Where, shape: ColliderShape): LocalShape[] {
  const given = Object(shape) as ColliderShape;
  const x = check.finite(where, "shape.x", given.x ?? 0);
  const y = check.finite(where, "shape.y", given.y ?? 0);
  if ("radius" in given) return [{ points: [{ x, y }], radius: check.atLeast(0, where, "shape.radius", given.radius) }];
  if ("points" in given) {
    const points = check.points(where, "shape.points", given.points);
    return polygonShapes(
      where,
      "shape.points",
      points.map((point) => ({ x: point.x + x, y: point.y + y })),
    );
  }
  if (!("width" in given) || "depth" in given)
    check.refuse(where, "shape", shape, "{ radius }, { width, height } or { points }");
  const width = check.atLeast(0, where, "shape.width", given.width);
  const height = check.atLeast(0, where, "shape.height", given.height);
  return boxShapes(x - width / 2, y - height / 2, width, height);
}

export function ownShapes(where: check.Where, node: SceneNode): LocalShape[] {
  const { points, radius } = node;
  const { outline } = node.kind;
  if (outline === "box") return boxShapes(node.left, node.top, node.width, node.height);
  if (outline === "circle") return [{ points: [{ x: node.left + radius, y: node.top + radius }], radius }];
  if (outline === "polygon" && points.length > 0) return polygonShapes(where, "points", points);
  const path = withoutRepeats(points, false);
  return path.slice(1).map((to, i) => ({ points: [path[i]!, to], radius: 0 }));
}
