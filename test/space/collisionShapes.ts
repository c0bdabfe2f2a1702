// Shapes as three and plain arithmetic see them: what the colliders are checked against.
import fc from "fast-check";
import { BoxGeometry, BufferGeometry, CapsuleGeometry, CylinderGeometry, Euler, Matrix4, Mesh } from "three";
import { PlaneGeometry, Quaternion, SphereGeometry, Vector3 } from "three";
import { ConvexGeometry } from "three/examples/jsm/geometries/ConvexGeometry.js";
import { Affine } from "../../src/space/affine.js";
import { checkForm } from "../../src/space/collision/form.js";
import { Volume } from "../../src/space/collision/volume.js";

export const RUNS = Number(process.env.FUZZ_RUNS ?? 1);
export const v = (x = 0, y = 0, z = 0) => ({ x, y, z });
export const vec = ({ x = 0, y = 0, z = 0 }) => new Vector3(x, y, z);

const between = (least, most) => fc.noBias(fc.integer({ min: least * 1e4, max: most * 1e4 })).map((n) => n / 1e4);
export const vectors = (least, most) =>
  fc.record({ x: between(least, most), y: between(least, most), z: between(least, most) });
const roundVectors = (...values) =>
  fc.record(Object.fromEntries(["x", "y", "z"].map((axis) => [axis, fc.constantFrom(...values)])));
const size = fc.oneof(between(0.3, 2), fc.constantFrom(0.5, 1));
const TETRAHEDRON = [v(0.5, 0.5, 0.5), v(0.5, -0.5, -0.5), v(-0.5, 0.5, -0.5), v(-0.5, -0.5, 0.5)];

export const FLAT_SHAPES = fc.oneof(
  fc.record({ width: size, height: size, depth: size }),
  fc.array(vectors(-1, 1), { maxLength: 8 }).map((more) => ({ points: [...TETRAHEDRON, ...more] })),
);
export const CONVEX_SHAPES = fc.oneof(
  FLAT_SHAPES,
  fc.record({ radius: size }),
  fc.record({ radius: size, height: size }),
  fc.tuple(size, size).map(([radius, more]) => ({ radius: radius / 2, height: radius + more, capsule: true })),
);
export const FIELDS = fc.record({
  heights: fc.array(fc.array(between(-0.6, 0.6), { minLength: 6, maxLength: 6 }), { minLength: 5, maxLength: 5 }),
  cellSize: between(0.5, 1.5),
});

/** Half of them are square to the axes and a round distance apart, which is where geometry breaks. */
export const placed = (shapes, reach) =>
  fc.record({
    shape: shapes,
    at: fc.oneof(vectors(-reach, reach), roundVectors(0, 0, 0.5, -1)),
    angles: fc.oneof(vectors(-180, 180), roundVectors(0, 0, 90, 45)),
    scale: fc.oneof(fc.constant(v(1, 1, 1)), fc.constantFrom(v(2, 2, 2), v(-1, 1, 1)), vectors(0.5, 2)),
  });

export function matrixOf({ at, angles, scale }) {
  const turn = new Quaternion().setFromEuler(new Euler().setFromVector3(vec(angles).multiplyScalar(Math.PI / 180)));
  return new Matrix4().compose(vec(at), turn, vec(scale));
}

export function volumeOf({ shape, at = v(), angles = v(), scale = v(1, 1, 1) }) {
  const [xx, xy, xz, , yx, yy, yz, , zx, zy, zz, , x, y, z] = matrixOf({ at, angles, scale }).elements;
  const volume = new Volume();
  volume.place(
    checkForm("test:", "shape", shape),
    Object.assign(new Affine(), { xx, xy, xz, yx, yy, yz, zx, zy, zz, x, y, z }),
  );
  return volume;
}

/** Gives how far a convex shape reaches in a direction. */
export function reachOf(solid) {
  const { points, width, height, depth, radius, capsule } = solid.shape;
  const back = matrixOf(solid).setPosition(0, 0, 0).transpose();
  return (direction) => {
    const way = vec(direction).applyMatrix4(back);
    const [x, y, z] = way.toArray().map(Math.abs);
    const centre = vec(solid.at).dot(direction);
    if (points) return centre + Math.max(...points.map((point) => way.dot(point)));
    if (width) return centre + (x * width + y * height + z * depth) / 2;
    if (capsule) return centre + radius * way.length() + y * (height / 2 - radius);
    return centre + (height ? radius * Math.hypot(x, z) + (y * height) / 2 : radius * way.length());
  };
}

function fieldGeometry({ heights, cellSize }) {
  const [rows, columns] = [heights.length - 1, heights[0].length - 1];
  const geometry = new PlaneGeometry(columns * cellSize, rows * cellSize, columns, rows).rotateX(-Math.PI / 2);
  heights.flat().forEach((height, i) => geometry.attributes.position.setY(i, height));
  return geometry;
}

function geometryOf(shape): BufferGeometry {
  const { points, width, height, depth, radius, capsule } = shape;
  if (shape.heights) return fieldGeometry(shape);
  if (points) return new ConvexGeometry(points.map(vec));
  if (width) return new BoxGeometry(width, height, depth);
  if (capsule) return new CapsuleGeometry(radius, height - 2 * radius, 12, 48);
  return height ? new CylinderGeometry(radius, radius, height, 48) : new SphereGeometry(radius, 48, 24);
}

export function meshOf(solid) {
  const mesh = new Mesh(geometryOf(solid.shape));
  mesh.matrixWorld.copy(matrixOf(solid));
  return mesh;
}

/** Directions spread evenly over the sphere. */
export const DIRECTIONS = Array.from({ length: 300 }, (_, i) =>
  new Vector3().setFromSphericalCoords(1, Math.acos(1 - (2 * i + 1) / 300), i * Math.PI * (3 - Math.sqrt(5))),
);
