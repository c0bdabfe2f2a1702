/** A point or direction, in world units. */
export interface Vector {
  x: number;
  y: number;
}

/** The extent of a rectangle. */
export interface Size {
  width: number;
  height: number;
}

/** An upright rectangle. `x` and `y` are its least corner: top left, or bottom left with `yAxis="up"`. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const ORIGIN: Readonly<Vector> = { x: 0, y: 0 };

/** Shared by everything that has no entries yet. */
export const NONE: readonly never[] = [];

export function boundsOf(points: readonly Vector[]): Box {
  let { x: left, y: top } = points[0] ?? ORIGIN;
  let right = left;
  let bottom = top;
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Edges count as inside. */
export function boxContains({ x, y, width, height }: Box, point: Vector): boolean {
  return point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;
}

/** Positive when the points run from the x axis towards the y axis. */
export function signedArea(points: readonly Vector[]): number {
  let doubled = 0;
  for (let i = 0, j = points.length - 1; i < points.length; j = i++) {
    doubled += points[j]!.x * points[i]!.y - points[i]!.x * points[j]!.y;
  }
  return doubled / 2;
}

/** Drops each point that repeats the one before it and, in a closed outline, a last one that repeats the first. */
export function withoutRepeats(points: readonly Vector[], closed: boolean): Vector[] {
  const same = (a: Vector, b: Vector | undefined): boolean => a.x === b?.x && a.y === b.y;
  const kept = points.filter((point, index) => !same(point, points[index - 1]));
  if (closed && kept.length > 1 && same(kept[0]!, kept.at(-1))) kept.pop();
  return kept;
}

/** Clockwise from the top left. */
export function boxCorners({ x, y, width, height }: Box): Vector[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}
