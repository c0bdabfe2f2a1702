// What can be read off, and done to, the instances that wait in a batch, whichever painter wrote them.
import { MODE, STRIDE, type Batch } from "../batch.js";
import { QUAD, SEGMENT } from "../shaders.js";
import type { Area } from "./area.js";

/** Sets `area` to the pixels of `within` that the instances may touch. */
export function measureInstances({ floats, used }: Batch, within: Area, area: Area): Area {
  const { ceil, floor, max, min } = Math;
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let at = 0; at < used; at += STRIDE) {
    const mode = floats[at + MODE];
    const a = floats[at]!;
    const b = floats[at + 1]!;
    const c = floats[at + 2]!;
    const d = floats[at + 3]!;
    const x = floats[at + 4]!;
    const y = floats[at + 5]!;
    // Comparisons, which pass over a NaN where min and max would spread it.
    let fromX, fromY, toX, toY;
    if (mode === QUAD) {
      fromX = min(a, c, x, floats[at + 6]!);
      fromY = min(b, d, y, floats[at + 7]!);
      toX = max(a, c, x, floats[at + 6]!);
      toY = max(b, d, y, floats[at + 7]!);
    } else if (mode === SEGMENT) {
      const reach = floats[at + 8]!;
      fromX = min(a, c) - reach;
      fromY = min(b, d) - reach;
      toX = max(a, c) + reach;
      toY = max(b, d) + reach;
    } else {
      // The soft edge of a turned box passes its corners.
      const soft = a * b === 0 && c * d === 0 ? 0 : 1;
      fromX = x + min(0, a) + min(0, c) - soft;
      fromY = y + min(0, b) + min(0, d) - soft;
      toX = x + max(0, a) + max(0, c) + soft;
      toY = y + max(0, b) + max(0, d) + soft;
    }
    if (fromX < left) left = fromX;
    if (fromY < top) top = fromY;
    if (toX > right) right = toX;
    if (toY > bottom) bottom = toY;
  }
  left = max(within.left, floor(left));
  top = max(within.top, floor(top));
  right = min(within.right, ceil(right));
  bottom = min(within.bottom, ceil(bottom));
  return left < right && top < bottom ? area.set(left, top, right, bottom) : area.clear();
}

export function shiftInstances({ floats, used }: Batch, x: number, y: number): void {
  for (let at = 0; at < used; at += STRIDE) {
    const allPoints = floats[at + MODE] === QUAD || floats[at + MODE] === SEGMENT;
    for (let point = allPoints ? 0 : 4; point < (allPoints ? 8 : 6); point += 2) {
      floats[at + point]! += x;
      floats[at + point + 1]! += y;
    }
  }
}
