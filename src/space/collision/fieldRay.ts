import type { HeightGrid } from "./heightGrid.js";
import { cellAt } from "./prisms.js";
import type { Stretch } from "./stretch.js";

/** In cells: triangles overlap by this much, so that no ray slips between two. */
const HAIR = 1e-9;

/** Whether the line goes down through one triangle of a cell. If so, that is its entry. */
function entersTriangle(line: Stretch, grid: HeightGrid, row: number, column: number, far: number): boolean {
  const { origin, direction } = line;
  const { cellSize } = grid;
  const sign = far ? -1 : 1;
  const height = grid.at(row + far, column + far);
  const slopeX = (sign * (grid.at(row + far, column + 1 - far) - height)) / cellSize;
  const slopeZ = (sign * (grid.at(row + 1 - far, column + far) - height)) / cellSize;
  const x = origin.x - grid.left - (column + far) * cellSize;
  const z = origin.z - grid.back - (row + far) * cellSize;
  const descent = slopeX * direction.x + slopeZ * direction.z - direction.y;
  const above = origin.y - height - slopeX * x - slopeZ * z;
  if (descent <= 0 || above < -HAIR * cellSize) return false;
  const share = above / descent;
  const alongX = (sign * (x + direction.x * share)) / cellSize;
  const alongZ = (sign * (z + direction.z * share)) / cellSize;
  if (alongX < -HAIR || alongZ < -HAIR || alongX + alongZ > 1 + HAIR) return false;
  line.entry = Math.max(0, share);
  line.normal.set(-slopeX, 1, -slopeZ);
  return true;
}

function isBeneath(grid: HeightGrid, { origin, direction, entry }: Stretch): boolean {
  const x = (origin.x + direction.x * entry - grid.left) / grid.cellSize;
  const z = (origin.z + direction.z * entry - grid.back) / grid.cellSize;
  const column = cellAt(x, grid.columns);
  const row = cellAt(z, grid.rows);
  const far = +(x - column + z - row > 1);
  const corner = grid.at(row + far, column + far);
  const height =
    corner +
    (grid.at(row + far, column + 1 - far) - corner) * Math.abs(x - column - far) +
    (grid.at(row + 1 - far, column + far) - corner) * Math.abs(z - row - far);
  return origin.y + direction.y * entry < height;
}

/** Whether a ray of a field's own space enters it, by going from cell to cell. If so, the line's entry is there. */
export function entersField(line: Stretch, grid: HeightGrid): boolean {
  const { origin, direction } = line;
  const { left, back, cellSize, rows, columns } = grid;
  line.clipAxis(0, left, -left);
  line.clipAxis(1, grid.bottom, grid.top + cellSize);
  line.clipAxis(2, back, -back);
  const first = Math.max(0, line.entry);
  const last = Math.min(1, line.exit);
  if (first > last) return false;
  if (line.entry >= 0 && isBeneath(grid, line)) return true;
  let column = cellAt((origin.x + direction.x * first - left) / cellSize, columns);
  let row = cellAt((origin.z + direction.z * first - back) / cellSize, rows);
  while (column >= 0 && row >= 0 && column < columns - 1 && row < rows - 1) {
    const near = +(direction.x + direction.z < 0);
    if (entersTriangle(line, grid, row, column, near) || entersTriangle(line, grid, row, column, 1 - near)) return true;
    const toX = direction.x ? (left + (column + +(direction.x > 0)) * cellSize - origin.x) / direction.x : Infinity;
    const toZ = direction.z ? (back + (row + +(direction.z > 0)) * cellSize - origin.z) / direction.z : Infinity;
    if (Math.min(toX, toZ) > last) break;
    if (toX < toZ) column += direction.x > 0 ? 1 : -1;
    else row += direction.z > 0 ? 1 : -1;
  }
  return false;
}
