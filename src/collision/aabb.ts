import { refuse, type Where } from "../core/checks.js";
import type { Box } from "../core/geometry.js";

/** With `z`, in three dimensions. */
export interface Point {
  x: number;
  y: number;
  z?: number;
}

/** An upright box, by its least and greatest corners. */
export interface Aabb {
  min: Point;
  max: Point;
}

/** The same, or by its least corner and its size. */
export type AabbLike = Aabb | (Box & { z?: number; depth?: number });

export function coordinatesOf(where: Where, name: string, point: Point, dimensions: number): number[] {
  const coordinates = [point?.x, point?.y, point?.z ?? 0].slice(0, dimensions);
  return coordinates.every(Number.isFinite)
    ? coordinates
    : refuse(where, name, point, "{ x, y, z? } with finite numbers");
}

export function pointOf(coordinates: ArrayLike<number>, at: number, dimensions: number): Point {
  const [x, y] = [coordinates[at]!, coordinates[at + 1]!];
  return dimensions === 2 ? { x, y } : { x, y, z: coordinates[at + 2]! };
}

/** The least coordinates followed by the greatest: four numbers, or six. */
export function cornersOf(where: Where, box: AabbLike, dimensions?: number): number[] {
  const { min, max, x, y, z, width, height, depth = 0 } = Object(box) as Aabb & Box & { z?: number; depth?: number };
  const low = min ? [min.x, min.y, min.z] : [x, y, z];
  const high = min ? [max?.x, max?.y, max?.z] : [x + width, y + height, z! + depth];
  const count = low[2] === undefined ? 2 : 3;
  const corners = [...low.slice(0, count), ...high.slice(0, count)] as number[];
  if (!corners.every((value, i) => Number.isFinite(value) && value >= corners[i % count]!)) {
    refuse(where, "box", box, "{ min, max } with finite numbers and min <= max, or { x, y, width, height }");
  }
  return count === (dimensions ?? count) ? corners : refuse(where, "box", box, `in ${dimensions} dimensions`);
}
