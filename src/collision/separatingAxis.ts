import type { Hull } from "./convex.js";

/** The shortest way to part two hulls: the second moves `depth` along the normal. Reused, to make no garbage. */
export class Overlap {
  normalX = 0;
  normalY = 0;
  depth = 0;
  /** The axis being tried, which is here because V8 would box it as arguments. */
  axisX = 0;
  axisY = 0;
}

/** Tries the axis in `out`, both ways round, and keeps it if it is the best so far. False if it shows a gap. */
function tryAxis(a: Hull, b: Hull, out: Overlap): boolean {
  const length = Math.sqrt(out.axisX * out.axisX + out.axisY * out.axisY);
  if (length === 0) return true;
  const x = out.axisX / length;
  const y = out.axisY / length;
  let minA = Infinity;
  let maxA = -Infinity;
  for (let i = 0; i < a.vertices.length; i += 2) {
    const along = a.vertices[i]! * x + a.vertices[i + 1]! * y;
    if (along < minA) minA = along;
    if (along > maxA) maxA = along;
  }
  let minB = Infinity;
  let maxB = -Infinity;
  for (let i = 0; i < b.vertices.length; i += 2) {
    const along = b.vertices[i]! * x + b.vertices[i + 1]! * y;
    if (along < minB) minB = along;
    if (along > maxB) maxB = along;
  }
  const forwards = maxA - minB;
  const backwards = maxB - minA;
  const depth = Math.min(forwards, backwards) + a.radius + b.radius;
  if (depth < 0) return false;
  if (depth < out.depth) {
    out.depth = depth;
    out.normalX = forwards <= backwards ? x + 0 : 0 - x;
    out.normalY = forwards <= backwards ? y + 0 : 0 - y;
  }
  return true;
}

/** Tries the axes that `own` contributes: its edges' normals or, for a circle, the way to the nearest vertex. */
function tryAxesOf(own: Hull, a: Hull, b: Hull, out: Overlap): boolean {
  const { vertices } = own;
  if (vertices.length > 2) {
    for (let i = 0, j = vertices.length - 2; i < vertices.length; j = i, i += 2) {
      out.axisX = vertices[i + 1]! - vertices[j + 1]!;
      out.axisY = vertices[j]! - vertices[i]!;
      if (!tryAxis(a, b, out)) return false;
    }
    return true;
  }
  const others = (own === a ? b : a).vertices;
  let nearest = Infinity;
  for (let i = 0; i < others.length; i += 2) {
    const x = others[i]! - vertices[0]!;
    const y = others[i + 1]! - vertices[1]!;
    if (x * x + y * y >= nearest) continue;
    nearest = x * x + y * y;
    // Where the two coincide, any direction will do.
    out.axisX = nearest === 0 ? 1 : x;
    out.axisY = y;
  }
  return tryAxis(a, b, out);
}

/** The separating axis test. Touching counts, with depth 0. On true, `out` holds the normal from `a` to `b`. */
export function overlaps(a: Hull, b: Hull, out: Overlap): boolean {
  if (a.minX > b.maxX || b.minX > a.maxX || a.minY > b.maxY || b.minY > a.maxY) return false;
  const compound = a.compound ?? b.compound;
  if (compound) return compound(a, b, out);
  out.depth = Infinity;
  return tryAxesOf(a, a, b, out) && tryAxesOf(b, a, b, out) && out.depth < Infinity;
}
