// Checks a polygon's outline, and cuts a concave one into convex pieces.
import { refuse, type Where } from "../core/checks.js";
import { signedArea, withoutRepeats, type Vector } from "../core/geometry.js";

/** The checks of a concave outline take time by the square of this. */
const MOST_CONCAVE_POINTS = 2000;

/** Positive where the way from `a` through `b` to `c` bends as an outline of positive area does; 0 where it is straight. */
function bend(a: Vector, b: Vector, c: Vector): number {
  const one = (b.x - a.x) * (c.y - b.y);
  const other = (b.y - a.y) * (c.x - b.x);
  return Math.abs(one - other) <= 1e-9 * (Math.abs(one) + Math.abs(other)) ? 0 : one - other;
}

function findDent(points: readonly Vector[]): number {
  return points.findIndex((point, i) => bend(points.at(i - 1)!, point, points[(i + 1) % points.length]!) < 0);
}

/** Whether the line from `a` to `b` meets an edge of the outline that ends at neither. */
function meetsEdge(points: readonly Vector[], a: Vector, b: Vector): boolean {
  return points.some((d, i) => {
    const c = points.at(i - 1)!;
    const apart = (axis: "x" | "y"): boolean =>
      Math.max(a[axis], b[axis]) < Math.min(c[axis], d[axis]) ||
      Math.max(c[axis], d[axis]) < Math.min(a[axis], b[axis]);
    if (c === a || c === b || d === a || d === b || apart("x") || apart("y")) return false;
    return bend(a, b, c) * bend(a, b, d) <= 0 && bend(c, d, a) * bend(c, d, b) <= 0;
  });
}

/** Cuts from a dent to the nearest corner in sight, and rather to one that leaves no dent there. Nothing if none is. */
function cut(outline: Vector[]): Vector[][] | undefined {
  const pieces: Vector[][] = [];
  for (const waiting = [outline]; waiting.length > 0;) {
    const whole = waiting.pop()!;
    const dent = findDent(whole);
    if (dent < 0) {
      pieces.push(whole);
      continue;
    }
    const points = [...whole.slice(dent), ...whole.slice(0, dent)];
    const from = points[0]!;
    const sides = (to: Vector): number[] => [bend(points.at(-1)!, from, to), bend(to, from, points[1]!)];
    const cost = ({ x, y }: Vector): number =>
      (Math.abs(x - from.x) + Math.abs(y - from.y)) * (Math.min(...sides({ x, y })) < 0 ? 1e6 : 1);
    const inside = points.slice(2, -1).filter((to) => Math.max(...sides(to)) > 0);
    const at = points.indexOf(inside.sort((a, b) => cost(a) - cost(b)).find((to) => !meetsEdge(points, from, to))!);
    if (at < 0) return;
    waiting.push(points.slice(0, at + 1), [from, ...points.slice(at)]);
  }
  return pieces;
}

/** The outline in convex pieces of positive area: one, if it has no dent. Refuses one that is flat or crosses itself. */
export function convexPieces(where: Where, name: string, given: readonly Vector[]): Vector[][] {
  const points = withoutRepeats(given, true);
  const area = signedArea(points);
  if (area < 0) points.reverse();
  // A star turns the same way at every corner too, but goes left and right more than once.
  const ways = points.map((point, i) => Math.sign(point.x - points.at(i - 1)!.x)).filter(Boolean);
  const isConvex = findDent(points) < 0 && ways.filter((way, i) => way !== ways.at(i - 1)).length <= 2;
  if (!isConvex && points.length > MOST_CONCAVE_POINTS) {
    refuse(where, name, given, `convex, or of at most ${MOST_CONCAVE_POINTS} points`);
  }
  const pieces = isConvex ? [points] : !points.some((to, i) => meetsEdge(points, points.at(i - 1)!, to)) && cut(points);
  return (area && pieces) || refuse(where, name, given, "an outline that encloses an area and does not cross itself");
}
