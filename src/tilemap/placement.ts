// Where an object is among the map's pixels, once its pivot, its rotation and the map's projection have had their say.
import { boundsOf, boxCorners, type Box, type Vector } from "../core/geometry.js";
import { Matrix } from "../core/matrix.js";
import type { Layout } from "./layout.js";
import type { ObjectModel } from "./model.js";
import { convexPieces, linesOf, roundedOutline, transformShape, type Shape } from "./shapes.js";
import { flagsOf, placeTile, turning } from "./tile.js";

/** A box that is turned about its centre, with y down. */
export interface Placement {
  readonly centre: Vector;
  readonly width: number;
  readonly height: number;
  /** From the centre, before the turn: of a polygon, a polyline, or a rectangle that the map's projection skews. */
  readonly points?: readonly Vector[];
}

function ownBox({ width, height, pivot }: ObjectModel): Box {
  return { x: 0 - pivot.x * width, y: 0 - pivot.y * height, width, height };
}

/** From the space in which the object is upright, with its `x`, `y` at the origin. */
function poseOf(object: ObjectModel, layout: Layout): Matrix {
  return Object.assign(turning(object.rotation), layout.projection.apply(object));
}

/** Pictures and texts stand upright on an isometric map; other shapes lie on its ground. */
function skewOf({ shape }: ObjectModel, { projection }: Layout): Matrix {
  const { a, b, c, d } = projection;
  return shape === "tile" || shape === "text" ? new Matrix() : new Matrix().set(a, b, c, d, 0, 0);
}

function tileMatrix(object: ObjectModel, layout: Layout): Matrix {
  return placeTile(object.source!, flagsOf(object.tile!), ownBox(object), layout.orientation === "hexagonal");
}

export function placeObject(object: ObjectModel, layout: Layout): Placement {
  const pose = poseOf(object, layout);
  const { source, shape, width, height } = object;
  if (shape === "tile") {
    const middle = tileMatrix(object, layout).apply({ x: source!.width / 2, y: source!.height / 2 });
    return { centre: pose.apply(middle), width, height };
  }
  const skew = skewOf(object, layout);
  const outline = (object.points ?? boxCorners(ownBox(object))).map((point) => skew.apply(point));
  const box = boundsOf(outline);
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const skewed = skew.b !== 0 || skew.c !== 0;
  const listed = object.points || (skewed && shape === "rectangle" && width > 0);
  return {
    centre: pose.apply(middle),
    width: skewed || object.points ? box.width : width,
    height: skewed || object.points ? box.height : height,
    points: listed ? outline.map(({ x, y }) => ({ x: x - middle.x, y: y - middle.y })) : undefined,
  };
}

function uprightShapes(object: ObjectModel, layout: Layout): readonly Shape[] {
  const { shape, source, points = [], width, height } = object;
  const box = ownBox(object);
  if (shape === "polyline") return linesOf(points);
  if (shape === "polygon") return convexPieces(points);
  if (shape === "point" || shape === "text") return [];
  if (shape === "tile") {
    const whole = convexPieces(boxCorners({ x: 0, y: 0, width: source!.width, height: source!.height }));
    return (source!.shapes ?? whole).map((piece) => transformShape(piece, tileMatrix(object, layout)));
  }
  if (shape === "rectangle" || width <= 0 || height <= 0) return convexPieces(boxCorners(box));
  const radius = Math.min(width, height) / 2;
  if (width === height) return [{ points: [{ x: box.x + radius, y: box.y + radius }], radius }];
  const [radiusX, radiusY] = shape === "ellipse" ? [width / 2, height / 2] : [radius, radius];
  return [{ points: roundedOutline(box, radiusX, radiusY), radius: 0 }];
}

/** What is solid of the object, in the pixels of its layer. */
export function shapesOfObject(object: ObjectModel, layout: Layout): Shape[] {
  const matrix = skewOf(object, layout).into(poseOf(object, layout));
  return uprightShapes(object, layout).map((shape) => transformShape(shape, matrix));
}
