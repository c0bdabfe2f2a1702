// Plain geometry by other means than the engine's, to hold it against.
import fc from "fast-check";

const coordinate = fc.integer({ min: -600, max: 600 }).map((tenths) => tenths / 10 + 0.003);
export const point = fc.record({ x: coordinate, y: coordinate });
const radius = fc.integer({ min: 2, max: 40 });
const angles = fc
  .uniqueArray(fc.integer({ min: 0, max: 35 }), { minLength: 3, maxLength: 8 })
  .map((tens) => tens.toSorted((a, b) => a - b));
const around = ({ x, y }, tens, reach) => ({
  x: x + reach * Math.cos((tens * Math.PI) / 18),
  y: y + reach * Math.sin((tens * Math.PI) / 18),
});

export const circle = fc.record({ x: coordinate, y: coordinate, radius });
/** In either winding. */
export const convex = fc.tuple(point, radius, angles, fc.boolean()).map(([centre, reach, all, flips]) => {
  const points = all.map((tens) => around(centre, tens, reach));
  return { points: flips ? points.reverse() : points };
});
/** Spokes of any length around a centre. */
export const concave = fc
  .tuple(point, fc.array(radius, { minLength: 12, maxLength: 12 }))
  .map(([centre, reaches]) => ({ points: reaches.map((reach, i) => around(centre, 3 * i, reach)) }));

export const moved = (shape, x, y) =>
  shape.points
    ? { points: shape.points.map((at) => ({ x: at.x + x, y: at.y + y })) }
    : { ...shape, x: shape.x + x, y: shape.y + y };

const cornersOf = (shape) => shape.points ?? [shape];
const edgesOf = (shape) => cornersOf(shape).map((to, i, all) => [all.at(i - 1), to]);
const side = (a, b, c) => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));

function toEdge({ x, y }, [a, b]) {
  const share = Math.max(
    0,
    Math.min(1, ((x - a.x) * (b.x - a.x) + (y - a.y) * (b.y - a.y)) / ((b.x - a.x) ** 2 + (b.y - a.y) ** 2) || 0),
  );
  return Math.hypot(x - a.x - share * (b.x - a.x), y - a.y - share * (b.y - a.y));
}

const holds = (shape, { x, y }) =>
  edgesOf(shape).filter(([a, b]) => a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y)).length %
    2 ===
  1;

/** The distance between two shapes: 0 or less where they meet. */
export function gapBetween(one, other) {
  const crosses = edgesOf(one).some(([a, b]) =>
    edgesOf(other).some(([c, d]) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0),
  );
  if (crosses || holds(one, cornersOf(other)[0]) || holds(other, cornersOf(one)[0])) return -Infinity;
  const from = (shape, to) => cornersOf(shape).flatMap((corner) => edgesOf(to).map((edge) => toEdge(corner, edge)));
  return Math.min(...from(one, other), ...from(other, one)) - (one.radius ?? 0) - (other.radius ?? 0);
}

/** How far `shape` can go along a unit vector before it meets `other`, by steps that are each no longer than the gap. */
export function marchTo(shape, { x, y }, other, most) {
  for (let gone = 0, steps = 0; gone <= most && steps < 5000; steps++) {
    const gap = gapBetween(moved(shape, x * gone, y * gone), other);
    if (gap < 1e-7) return gone;
    gone += gap;
  }
  return Infinity;
}
