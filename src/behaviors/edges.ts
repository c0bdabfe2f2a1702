import type { Behavior } from "../core/behavior.js";
import { cameraOf } from "../core/cameraView.js";
import * as check from "../core/checks.js";
import type { Box } from "../core/geometry.js";
import type { Item } from "../core/item.js";
import { clamp } from "../core/math/index.js";
import { Matrix } from "../core/matrix.js";
import { NOW, poseMatrix, screenMatrix } from "../core/transform.js";

/** Runs `keep` on every step with the item's box and the area, both in the parent's space. */
function atEdges(where: string, given: Box | undefined, keep: (item: Item, own: Box, area: Box) => void): Behavior {
  const fixed = given && check.box(where, "area", given);
  const matrix = new Matrix();
  const own = { x: 0, y: 0, width: 0, height: 0 };
  const seen = { ...own };
  return (item) => ({
    update(): void {
      const { node } = item;
      if (!fixed) {
        const view = cameraOf(node.parent);
        seen.x = seen.y = 0;
        seen.width = node.engine.settings.width;
        seen.height = node.engine.settings.height;
        if (view?.viewport) screenMatrix(view.node.parent, NOW, matrix).enclose(Object.assign(seen, view.viewport));
        if (screenMatrix(node.parent, NOW, matrix).determinant === 0) return;
        matrix.invert().enclose(seen);
      }
      keep(item, poseMatrix(matrix, node, NOW).enclose(node.boxInto(own)), fixed ?? seen);
    },
  });
}

/** How far to move something that starts at `start`, so that it comes back in at the far side once wholly out. */
function wrapShift(start: number, length: number, areaStart: number, areaLength: number): number {
  const period = areaLength + length;
  const along = start + length - areaStart;
  return along >= 0 && along <= period ? 0 : -period * Math.floor(along / period);
}

/** Brings an item that has left the screen, or an `area` of its parent's space, back in at the opposite edge. */
export function wrapAround(area?: Box): Behavior {
  return atEdges("wrapAround:", area, (item, own, { x, y, width, height }) => {
    const shiftX = wrapShift(own.x, own.width, x, width);
    const shiftY = wrapShift(own.y, own.height, y, height);
    if (shiftX !== 0 || shiftY !== 0) item.teleport(item.x + shiftX, item.y + shiftY);
  });
}

/** Keeps the whole item on the screen, or in an `area` of its parent's space. */
export function keepInside(area?: Box): Behavior {
  return atEdges("keepInside:", area, (item, own, { x, y, width, height }) => {
    item.x += clamp(own.x, x, Math.max(x, x + width - own.width)) - own.x;
    item.y += clamp(own.y, y, Math.max(y, y + height - own.height)) - own.y;
  });
}
