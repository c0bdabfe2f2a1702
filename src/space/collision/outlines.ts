import { sineOfDegrees } from "../../core/math/kernels.js";
import type { DrawLine } from "../space.js";
import type { Form } from "./form.js";
import type { HeightGrid } from "./heightGrid.js";
import { Vec } from "./vec.js";
import type { Volume } from "./volume.js";

/** In degrees. */
const ARC_STEP = 15;
/** A plane is shown as a grid of this many metres each way. */
const PLANE_REACH = 10;
/** A large field is shown by no more lines than this each way. */
const MOST_GRID_LINES = 64;

/** Goes to a point of the form's own space: drawing a line there, or not. */
type Pen = (x: number, y: number, z: number, draws: boolean) => void;

function traceBox(pen: Pen, { half: { x, y, z } }: Form): void {
  for (const one of [-1, 1]) {
    for (const other of [-1, 1]) {
      for (const end of [-1, 1]) pen(end * x, one * y, other * z, end > 0);
      for (const end of [-1, 1]) pen(one * x, end * y, other * z, end > 0);
      for (const end of [-1, 1]) pen(one * x, other * y, end * z, end > 0);
    }
  }
}

/** Rings around y, and two outlines through the ends, which are flat for a cylinder. */
function traceRound(pen: Pen, { kind, radius, half }: Form): void {
  const across = (angle: number): number => radius * sineOfDegrees(angle, 1);
  const along = (angle: number): number => radius * sineOfDegrees(angle, 0);
  for (const y of half.y > 0 ? [-half.y, half.y] : [0]) {
    for (let angle = 0; angle <= 360; angle += ARC_STEP) pen(across(angle), y, along(angle), angle > 0);
  }
  for (const [x, z] of [[1, 0] as const, [0, 1] as const]) {
    pen(x * radius, -half.y, z * radius, false);
    for (const end of [1, -1]) {
      for (let angle = 0; angle <= 180; angle += kind === "cylinder" ? 180 : ARC_STEP) {
        pen(x * end * across(angle), end * (half.y + along(angle)), z * end * across(angle), true);
      }
    }
  }
}

function tracePlane(pen: Pen): void {
  for (let at = -PLANE_REACH; at <= PLANE_REACH; at += 2) {
    for (const end of [-PLANE_REACH, PLANE_REACH]) pen(at, 0, end, end > 0);
    for (const end of [-PLANE_REACH, PLANE_REACH]) pen(end, 0, at, end > 0);
  }
}

function traceField(pen: Pen, grid: HeightGrid): void {
  const picks = (count: number): number[] => {
    const lines = Math.min(count, MOST_GRID_LINES);
    return Array.from({ length: lines }, (_, i) => Math.round((i * (count - 1)) / (lines - 1)));
  };
  const [rows, columns] = [picks(grid.rows), picks(grid.columns)];
  const go = (row: number, column: number, draws: boolean): void =>
    pen(grid.left + column * grid.cellSize, grid.at(row, column), grid.back + row * grid.cellSize, draws);
  for (const row of rows) for (const column of columns) go(row, column, column > 0);
  for (const column of columns) for (const row of rows) go(row, column, row > 0);
}

/** Gives the lines that show a volume, in the world. */
export function outline({ form, matrix }: Volume, draw: DrawLine, rgb: number): void {
  const [from, to] = [new Vec(), new Vec()];
  const pen: Pen = (x, y, z, draws) => {
    from.copy(to);
    matrix.apply(to, to.set(x, y, z));
    if (draws) draw(from, to, rgb);
  };
  if (form.polyhedron) {
    const { points, faces } = form.polyhedron;
    for (const { corners } of faces) {
      // Each edge is in two faces, which go along it in opposite ways.
      [...corners, corners[0]!].forEach((corner, i) => {
        const { x, y, z } = points[corner]!;
        pen(x, y, z, i > 0 && corners[i - 1]! < corner);
      });
    }
  } else if (form.grid) traceField(pen, form.grid);
  else if (form.kind === "box") traceBox(pen, form);
  else if (form.kind === "plane") tracePlane(pen);
  else traceRound(pen, form);
}
