import earcut from "earcut";
import type { Paint } from "../core/color.js";
import { signedArea, withoutRepeats, type Vector } from "../core/geometry.js";
import type { SceneNode } from "../core/sceneNode.js";
import { strokeAs } from "./linePainter.js";
import { PixelPath } from "./path.js";
import type { Layer, Painter, Pen } from "./pen.js";
import { QUAD } from "./shaders.js";

/** A sharp corner's soft edge reaches out at most 1 / √this half pixels. */
const SHARPEST_CORNER = 0.1;

interface Mesh {
  readonly version: number;
  readonly points: readonly Vector[];
  readonly triangles: readonly number[];
  readonly winding: number;
  /** Each point moved half a pixel in, then each moved half a pixel out. */
  readonly rim: Float64Array;
}

function meshOf(node: SceneNode): Mesh {
  const cached = node.content as Mesh | undefined;
  if (cached?.version === node.shapeVersion) return cached;
  const points = withoutRepeats(node.points, true);
  const triangles = earcut(points.flatMap(({ x, y }) => [x, y]));
  const winding = Math.sign(signedArea(points));
  return (node.content = {
    version: node.shapeVersion,
    points,
    triangles,
    winding,
    rim: new Float64Array(4 * points.length),
  });
}

function findRim({ coordinates, count }: PixelPath, rim: Float64Array, winding: number): void {
  for (let i = 0; i < count; i++) {
    const x = coordinates[2 * i]!;
    const y = coordinates[2 * i + 1]!;
    const before = 2 * ((i + count - 1) % count);
    const after = 2 * ((i + 1) % count);
    const inX = x - coordinates[before]!;
    const inY = y - coordinates[before + 1]!;
    const outX = coordinates[after]! - x;
    const outY = coordinates[after + 1]! - y;
    const inLength = Math.sqrt(inX * inX + inY * inY) || 1;
    const outLength = Math.sqrt(outX * outX + outY * outY) || 1;
    // The mean of the two edges' normals, lengthened so that both edges move by half a pixel.
    const meanX = (inY / inLength + outY / outLength) / 2;
    const meanY = -(inX / inLength + outX / outLength) / 2;
    const stretch = winding / 2 / Math.max(SHARPEST_CORNER, meanX * meanX + meanY * meanY);
    rim[2 * i] = x - meanX * stretch;
    rim[2 * i + 1] = y - meanY * stretch;
    rim[2 * (count + i)] = x + meanX * stretch;
    rim[2 * (count + i) + 1] = y + meanY * stretch;
  }
}

function addQuad(
  pen: Pen,
  layer: Layer,
  paint: Paint,
  rim: Float64Array,
  a: number,
  b: number,
  c: number,
  d: number,
): void {
  const at = pen.add(QUAD, paint, layer);
  const { floats } = pen.batch;
  for (let axis = 0; axis < 2; axis++) {
    floats[at + axis] = rim[2 * a + axis]!;
    floats[at + 2 + axis] = rim[2 * b + axis]!;
    floats[at + 4 + axis] = rim[2 * c + axis]!;
    floats[at + 6 + axis] = rim[2 * d + axis]!;
  }
  floats[at + 8] = c === d ? 1 : 0;
}

/** Solid triangles, which the rasteriser joins without gap or overlap, inside a rim that fades over one pixel. */
export const polygonPainter: Painter = {
  paint(pen, node, layer) {
    pen.frame(node, !!node.stroke);
    if (!pen.seesBox(layer.matrix)) return;
    const { points, triangles, winding, rim } = meshOf(node);
    const { fill, stroke } = node;
    const path = pen.cache(PixelPath);
    const count = points.length;
    path.set(points, layer.matrix);
    if (fill.alpha > 0 && triangles.length > 0) {
      findRim(path, rim, layer.matrix.determinant < 0 ? -winding : winding);
      for (let i = 0; i < triangles.length; i += 3) {
        addQuad(pen, layer, fill, rim, triangles[i]!, triangles[i + 1]!, triangles[i + 2]!, triangles[i + 2]!);
      }
      for (let i = 0, j = count - 1; i < count; j = i++) addQuad(pen, layer, fill, rim, j, i, count + j, count + i);
    }
    if (stroke) strokeAs(path, node, layer, stroke, true);
  },
};
