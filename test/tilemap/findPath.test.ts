import fc from "fast-check";
import { findPath } from "solid-playfield/tilemap";
import { expect, it } from "vitest";

const SIDE = 6;
const FIRST = -3;
const CELLS = Array.from({ length: SIDE * SIDE }, (_, at) => ({
  x: FIRST + (at % SIDE),
  y: FIRST + Math.floor(at / SIDE),
}));

/** Where a cell's centre is, on a drawing in which cells that share a side are 1 apart. */
function centre({ orientation, staggerAxis, staggerIndex }, { x, y }) {
  if (orientation === "orthogonal") return [x, y];
  const [along, line] = staggerAxis === "y" ? [x, y] : [y, x];
  const shift = Math.abs(line % 2) === (staggerIndex === "odd" ? 1 : 0) ? 0.5 : 0;
  return orientation === "hexagonal"
    ? [along + shift, (line * Math.sqrt(3)) / 2]
    : [(along + shift) * Math.SQRT2, line / Math.SQRT2];
}

/** What one step costs, from the geometry alone. */
function stepCost(grid, diagonal, from, to) {
  const apart = (a, b, length) =>
    Math.abs(Math.hypot(...centre(grid, a).map((value, axis) => value - centre(grid, b)[axis])) - length) < 1e-9;
  if (apart(from, to, 1)) return grid.cost(to.x, to.y);
  if (!diagonal || !apart(from, to, Math.SQRT2)) return Infinity;
  const beside = CELLS.filter(
    (cell) => apart(cell, from, 1) && apart(cell, to, 1) && grid.cost(cell.x, cell.y) < Infinity,
  );
  return beside.length === 2 ? Math.SQRT2 * grid.cost(to.x, to.y) : Infinity;
}

it("finds what a search of every step finds", () => {
  const shape = fc.record({
    orientation: fc.constantFrom("orthogonal", "staggered", "hexagonal"),
    staggerAxis: fc.constantFrom("x", "y"),
    staggerIndex: fc.constantFrom("odd", "even"),
  });
  const costs = fc.array(fc.constantFrom(0.5, 1, 1, 3, Infinity), { minLength: CELLS.length, maxLength: CELLS.length });
  const place = fc.nat(CELLS.length - 1);
  const property = fc.property(shape, costs, place, place, fc.boolean(), (settings, list, from, to, diagonal) => {
    const grid = {
      ...settings,
      x: FIRST,
      y: FIRST,
      width: SIDE,
      height: SIDE,
      cost: (x, y) => list[SIDE * (y - FIRST) + x - FIRST],
    };
    const steps = CELLS.map((a) => CELLS.map((b) => stepCost(grid, diagonal, a, b)));
    let best = CELLS.map((_, at) => (at === from ? 0 : Infinity));
    for (let round = 0; round < CELLS.length; round++) {
      best = best.map((own, b) => Math.min(own, ...best.map((spent, a) => spent + steps[a][b])));
    }
    const path = findPath(grid, CELLS[from], CELLS[to], { diagonal, leastCost: 0.5 });
    if (best[to] === Infinity) return void expect(path).toBeUndefined();
    expect([path[0], path.at(-1)]).toEqual([CELLS[from], CELLS[to]]);
    expect(path.slice(1).reduce((sum, cell, at) => sum + stepCost(grid, diagonal, path[at], cell), 0)).toBeCloseTo(
      best[to],
      9,
    );
  });
  fc.assert(property);
});

it("crosses open ground without looking at it all, and gives up at its limit", () => {
  let asked = 0;
  const grid = { width: 1000, height: 1000, cost: () => (asked++, 1) };
  const ends = [
    { x: 0, y: 0 },
    { x: 999, y: 600 },
  ];
  expect(findPath(grid, ...ends, { diagonal: true })).toHaveLength(1000);
  expect(asked).toBeLessThan(10_000);
  expect(findPath(grid, ...ends, { limit: 100 })).toBeUndefined();
  expect(findPath(grid, ends[0], { x: -1, y: 0 })).toBeUndefined();
});

it.each([0.5, NaN, true])("refuses a cost of %s", (cost) => {
  expect(() => findPath({ width: 2, height: 1, cost: () => cost }, { x: 0, y: 0 }, { x: 1, y: 0 })).toThrow(
    /cost of 0, 0 must be/,
  );
});
