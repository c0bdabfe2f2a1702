import {
  BoxGeometry,
  BufferGeometry,
  CapsuleGeometry,
  ConeGeometry,
  CylinderGeometry,
  Float32BufferAttribute,
  PlaneGeometry,
  SphereGeometry,
} from "three";
import type { HeightGrid } from "../space/collision/heightGrid.js";
import type { Polyhedron } from "../space/collision/polyhedron.js";
import type { HeightFieldItem, HullItem } from "../space/meshItems.js";
import type { SolidItem } from "../space/solidItem.js";
import type { PlaneItem } from "../space/solids.js";
import { UNSTRETCHED, type Vector3 } from "../space/vectors.js";

/** In metres: the side with which an endless plane is drawn. */
export const ENDLESS_SIDE = 4000;
/** A single pair of triangles that large would be drawn with cracks and shimmer. */
const ENDLESS_CELLS = 32;
const ROUND_SIDES = 40;
/** A stretch of 0 would leave three no way to work out the normals. */
const THINNEST = 1e-6;

/** A solid's geometry, as one that others may share and the stretch that makes it this one's. */
export interface Mould {
  /** The same for equal geometries. */
  readonly key: string;
  readonly size: Vector3;
  readonly make: () => BufferGeometry;
}

/** Of side or diameter 1. */
const UNIT_SOLIDS: Readonly<Record<string, () => BufferGeometry>> = {
  Box: () => new BoxGeometry(),
  Sphere: () => new SphereGeometry(0.5, ROUND_SIDES, ROUND_SIDES / 2),
  Cylinder: () => new CylinderGeometry(0.5, 0.5, 1, ROUND_SIDES),
  Cone: () => new ConeGeometry(0.5, 1, ROUND_SIDES),
  Plane: () => new PlaneGeometry().rotateX(-Math.PI / 2),
};

function hullGeometry({ points, faces }: Polyhedron): BufferGeometry {
  const [positions, normals, uvs]: [number[], number[], number[]] = [[], [], []];
  for (const { corners, normal } of faces) {
    const steepest = Math.max(Math.abs(normal.x), Math.abs(normal.y), Math.abs(normal.z));
    for (let i = 2; i < corners.length; i++) {
      for (const { x, y, z } of [corners[0]!, corners[i - 1]!, corners[i]!].map((corner) => points[corner]!)) {
        positions.push(x, y, z);
        normals.push(normal.x, normal.y, normal.z);
        // A texture is laid on from the nearest axis, once to the metre.
        uvs.push(Math.abs(normal.x) === steepest ? z : x, Math.abs(normal.y) === steepest ? -z : y);
      }
    }
  }
  return new BufferGeometry()
    .setAttribute("position", new Float32BufferAttribute(positions, 3))
    .setAttribute("normal", new Float32BufferAttribute(normals, 3))
    .setAttribute("uv", new Float32BufferAttribute(uvs, 2));
}

/** three's plane splits its cells along the same diagonal as a height field's collider. */
function fieldGeometry({ rows, columns, left, back, heights }: HeightGrid): BufferGeometry {
  const geometry = new PlaneGeometry(-2 * left, -2 * back, columns - 1, rows - 1).rotateX(-Math.PI / 2);
  const positions = geometry.getAttribute("position");
  heights.forEach((height, index) => positions.setY(index, height));
  geometry.computeVertexNormals();
  return geometry;
}

/** Nothing for a solid that has no shape yet. `serialOf` tells objects apart in a key. */
export function mouldOf(item: SolidItem, serialOf: (object: object) => number): Mould | undefined {
  const { kind, width, height, depth } = item;
  if (kind === "Hull") {
    const { polyhedron } = item as HullItem;
    return (
      polyhedron && { key: JSON.stringify(polyhedron.points), size: UNSTRETCHED, make: () => hullGeometry(polyhedron) }
    );
  }
  if (kind === "HeightField") {
    const { grid } = item as HeightFieldItem;
    return grid && { key: `field ${serialOf(grid)}`, size: UNSTRETCHED, make: () => fieldGeometry(grid) };
  }
  if ((item as PlaneItem).endless) {
    const make = (): BufferGeometry =>
      new PlaneGeometry(ENDLESS_SIDE, ENDLESS_SIDE, ENDLESS_CELLS, ENDLESS_CELLS).rotateX(-Math.PI / 2);
    return { key: "endless", size: UNSTRETCHED, make };
  }
  const [x, y, z] = [width, kind === "Plane" ? 1 : height, depth].map((side) => Math.max(side, THINNEST)) as [
    number,
    number,
    number,
  ];
  if (kind !== "Capsule") return { key: kind, size: { x, y, z }, make: UNIT_SOLIDS[kind]! };
  const waist = Number((y / x - 1).toPrecision(4));
  return { key: `capsule ${waist}`, size: { x, y: x, z }, make: () => new CapsuleGeometry(0.5, waist, 8, ROUND_SIDES) };
}
