import Vertices from "matter-js/src/geometry/Vertices.js";
import type { LocalShape } from "../collision/localShapes.js";
import type { Vector } from "../core/geometry.js";
import { hypot } from "../core/math/index.js";
import { centreOf } from "./shape.js";

export interface MassSpread {
  readonly area: number;
  readonly centre: Vector;
  /** The moment of inertia about the centre, for a mass of 1. */
  readonly gyration: number;
}

function spreadOfPiece(piece: LocalShape, lineWidth: number): MassSpread {
  const { points, radius } = piece;
  const centre = centreOf(piece);
  const around = points.map(({ x, y }) => ({ x: x - centre.x, y: y - centre.y }));
  if (points.length === 1) return { centre, area: Math.PI * radius * radius, gyration: (radius * radius) / 2 };
  // Not a Matter body's own inertia, which is four times the true one.
  if (points.length > 2) return { centre, area: Vertices.area(around, false), gyration: Vertices.inertia(around, 1) };
  const length = 2 * hypot(around[0]!.x, around[0]!.y);
  return { centre, area: length * lineWidth, gyration: (length * length) / 12 };
}

/** Of pieces of one density. A line weighs as if it had `lineWidth`. */
export function spreadOf(pieces: readonly LocalShape[], lineWidth: number): MassSpread {
  const spreads = pieces.map((piece) => spreadOfPiece(piece, lineWidth));
  const area = spreads.reduce((sum, spread) => sum + spread.area, 0);
  const mean = (value: (spread: MassSpread) => number): number =>
    area > 0 ? spreads.reduce((sum, spread) => sum + value(spread) * (spread.area / area), 0) : 0;
  const centre = { x: mean((spread) => spread.centre.x), y: mean((spread) => spread.centre.y) };
  const gyration = mean(
    ({ gyration: own, centre: { x, y } }) => own + (x - centre.x) * (x - centre.x) + (y - centre.y) * (y - centre.y),
  );
  return { area, centre, gyration };
}
