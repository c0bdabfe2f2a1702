import type { Behavior } from "../core/behavior.js";
import { cameraOf } from "../core/cameraView.js";
import * as check from "../core/checks.js";
import type { Box } from "../core/geometry.js";
import type { Item } from "../core/item.js";
import { clamp } from "../core/math/index.js";
import { Matrix } from "../core/matrix.js";
import { NOW, poseMatrix, screenMatrix } from "../core/transform.js";
import type { Item3D } from "../space/item3D.js";

/** From its least corner. A 3D item needs one, and is left free along z unless it has a `z` and a `depth`. */
export type Area = Box & { z?: number; depth?: number };

/** How far to move something that starts at `start`, along one axis. */
type Shift = (start: number, length: number, areaStart: number, areaLength: number) => number;

function shiftInSpace(item: Item3D, area: Area, shift: Shift, move: Move): void {
  const { min, max } = item.boundsInParent();
  const x = shift(min.x, max.x - min.x, area.x, area.width);
  const y = shift(min.y, max.y - min.y, area.y, area.height);
  move(item, x, y, area.depth === undefined ? 0 : shift(min.z, max.z - min.z, area.z ?? 0, area.depth));
}

type Move = (item: Item, x: number, y: number, z: number) => void;

/** On every step, moves the item by what `shift` gives for its box and the area, both in the parent's space. */
function atEdges(where: string, given: Area | undefined, shift: Shift, move: Move): Behavior {
  const fixed: Area | undefined = given && check.box(where, "area", given);
  if (fixed && given?.depth !== undefined) {
    fixed.z = check.finite(where, "area.z", given.z ?? 0);
    fixed.depth = check.positive(where, "area.depth", given.depth);
  }
  const matrix = new Matrix();
  const own = { x: 0, y: 0, width: 0, height: 0 };
  const seen = { ...own };
  return (item) => ({
    update(): void {
      const { node } = item;
      if (node.kind.is3D) {
        const area = fixed ?? check.refuse(where, "area", given, `given for the 3D item ${node.toString()}`);
        return shiftInSpace(item as Item3D, area, shift, move);
      }
      if (!fixed) {
        const view = cameraOf(node.parent);
        seen.x = seen.y = 0;
        seen.width = node.engine.settings.width;
        seen.height = node.engine.settings.height;
        if (view?.viewport) screenMatrix(view.node.parent, NOW, matrix).enclose(Object.assign(seen, view.viewport));
        if (screenMatrix(node.parent, NOW, matrix).determinant === 0) return;
        matrix.invert().enclose(seen);
      }
      const { x, y, width, height } = fixed ?? seen;
      poseMatrix(matrix, node, NOW).enclose(node.boxInto(own));
      move(item, shift(own.x, own.width, x, width), shift(own.y, own.height, y, height), 0);
    },
  });
}

/** So that it comes back in at the far side once wholly out. */
const wrapShift: Shift = (start, length, areaStart, areaLength) => {
  const period = areaLength + length;
  const along = start + length - areaStart;
  return along >= 0 && along <= period ? 0 : -period * Math.floor(along / period);
};

const keepShift: Shift = (start, length, areaStart, areaLength) =>
  clamp(start, areaStart, Math.max(areaStart, areaStart + areaLength - length)) - start;

/** Brings an item that has left the screen, or an `area` of its parent's space, back in at the opposite edge. */
export function wrapAround(area?: Area): Behavior {
  return atEdges("wrapAround:", area, wrapShift, (item, x, y, z) => {
    if (z !== 0) (item as Item3D).teleport(item.x + x, item.y + y, (item as Item3D).z + z);
    else if (x !== 0 || y !== 0) item.teleport(item.x + x, item.y + y);
  });
}

/** Keeps the whole item on the screen, or in an `area` of its parent's space. */
export function keepInside(area?: Area): Behavior {
  return atEdges("keepInside:", area, keepShift, (item, x, y, z) => {
    item.x += x;
    item.y += y;
    if (z !== 0) (item as Item3D).z += z;
  });
}
