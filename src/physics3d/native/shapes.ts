import {
  type Body,
  Box,
  ConvexPolyhedron,
  Cylinder,
  Heightfield,
  Plane,
  Quaternion,
  Sphere,
  Vec3,
  type Shape,
} from "cannon-es";
import { Frame } from "../../space/affine.js";
import type { HeightGrid } from "../../space/collision/heightGrid.js";
import { Vec } from "../../space/collision/vec.js";
import type { Vector3 } from "../../space/vectors.js";
import type { Piece } from "../piece.js";

const CYLINDER_SIDES = 16;

const vec3 = ({ x, y, z }: Readonly<Vector3>): Vec3 => new Vec3(x, y, z);

/** cannon calls this by name, so the build must not shorten it. */
interface HullHooks {
  computeEdges(): void;
}

/** cannon compares each edge with all others, which takes minutes for a hull of many points. */
class Hull extends ConvexPolyhedron implements HullHooks {
  override computeEdges(): void {
    const { vertices } = this;
    this.uniqueEdges = this.faces.flatMap((corners) =>
      corners.flatMap((from, i) => {
        const to = corners[(i + 1) % corners.length]!;
        return from < to ? vertices[to]!.vsub(vertices[from]!).unit() : [];
      }),
    );
  }
}

function hullOf(piece: Piece, middle: Vec): Hull {
  const { matrix } = piece;
  const { points, faces } = piece.form.polyhedron!;
  return new Hull({
    vertices: points.map((point) => vec3(matrix.apply(new Vec(), point).add(middle, -1))),
    faces: faces.map(({ corners }) => (matrix.determinant < 0 ? corners.toReversed() : [...corners])),
    normals: faces.map(({ normal }) => vec3(piece.normalInto(new Vec(), normal))),
  });
}

function fieldOf(grid: HeightGrid, scales: Vec): Heightfield {
  const { rows, columns } = grid;
  const data = Array.from({ length: columns }, (_, column) =>
    Array.from({ length: rows }, (_, row) => scales.y * grid.at(rows - 1 - row, column)),
  );
  return new Heightfield(data, { elementSize: scales.x * grid.cellSize });
}

/** Gives a body cannon's nearest shapes to its pieces, which have not yet been placed in the world. */
export function giveShapes(body: Body, pieces: readonly Piece[], centre: Vec): void {
  body.shapes.length = body.shapeOffsets.length = body.shapeOrientations.length = 0;
  for (const piece of pieces) {
    const { form, matrix, scales } = piece;
    const { kind, half, grid } = form;
    const { x, y, z, w } = matrix.decompose(new Frame()).quaternion;
    const upright = new Quaternion(x, y, z, w);
    // Not `addShape`, which measures all the others again.
    const add = (shape: Shape, at: Readonly<Vector3>, orientation = upright): void => {
      shape.body = body;
      body.shapes.push(shape);
      body.shapeOffsets.push(vec3(matrix.apply(new Vec(), at).add(centre, -1)));
      body.shapeOrientations.push(orientation);
    };
    const radius = form.radius * Math.max(scales.x, scales.z);
    if (form.isGround) {
      // cannon's ground faces +z.
      const lying = upright.mult(new Quaternion(-Math.SQRT1_2, 0, 0, Math.SQRT1_2));
      if (grid) add(fieldOf(grid, scales), { x: grid.left, y: 0, z: -grid.back }, lying);
      else add(new Plane(), Vec3.ZERO, lying);
    } else if (kind === "hull") add(hullOf(piece, matrix.apply(new Vec(), piece.heart)), piece.heart, new Quaternion());
    else if (kind === "box") add(new Box(vec3(half).vmul(vec3(scales))), Vec3.ZERO);
    else if (kind === "sphere") add(new Sphere(radius), Vec3.ZERO);
    else {
      if (radius * half.y > 0) add(new Cylinder(radius, radius, 2 * half.y * scales.y, CYLINDER_SIDES), Vec3.ZERO);
      if (kind === "capsule") for (const end of [-half.y, half.y]) add(new Sphere(radius), { x: 0, y: end, z: 0 });
    }
  }
  body.updateBoundingRadius();
}
