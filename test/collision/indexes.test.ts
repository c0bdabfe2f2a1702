import fc from "fast-check";
import { AabbTree, SpatialGrid } from "solid-playfield/collision";
import { describe, expect, it } from "vitest";
import { near, refusal } from "../support/start.js";

const span = (from, to) => ({ min: { x: from, y: 0 }, max: { x: to, y: 1 } });

function boxesIn(axes) {
  const range = fc.tuple(fc.integer({ min: -10, max: 60 }), fc.integer({ min: 0, max: 25 }));
  const corner = (ranges, end) => Object.fromEntries(axes.map((axis, i) => [axis, ranges[i][0] + end * ranges[i][1]]));
  return fc.tuple(...axes.map(() => range)).map((ranges) => ({ min: corner(ranges, 0), max: corner(ranges, 1) }));
}

/** Calls `check` with the entries and a further box after each of a series of changes. */
function throughChanges(axes, create, check) {
  const change = fc.tuple(
    fc.constantFrom("insert", "insert", "move", "remove"),
    fc.nat(),
    boxesIn(axes),
    boxesIn(axes),
  );
  const property = fc.property(fc.array(change, { maxLength: 80, size: "max" }), (changes) => {
    const index = create();
    const entries = [];
    for (const [kind, pick, box, probe] of changes) {
      const entry = entries[pick % entries.length];
      if (kind === "insert" || !entry)
        entries.push(((added) => Object.assign(added, { id: index.insert(box, added) }))({ box }));
      else if (kind === "remove") index.remove(entries.splice(entries.indexOf(entry), 1)[0].id);
      else index.move(entry.id, (entry.box = box));
      check(index, entries, probe);
    }
  });
  fc.assert(property, { numRuns: 40 });
}

const touch = (a, b) => Object.keys(a.min).every((axis) => a.min[axis] <= b.max[axis] && b.min[axis] <= a.max[axis]);
const idsOf = (entries) => entries.map(({ id }) => id).sort();

describe.each([["xy"], ["xyz"]])("an AabbTree in %s", (letters) => {
  const axes = [...letters];

  it("finds what brute force finds, and stays balanced", () => {
    throughChanges(
      axes,
      () => new AabbTree(),
      (tree, entries, probe) => {
        expect(idsOf(tree.query(probe))).toEqual(idsOf(entries.filter(({ id }) => touch(tree.boxOf(id), probe))));
        expect(tree.query(probe)).toEqual(expect.arrayContaining(entries.filter(({ box }) => touch(box, probe))));
        expect([tree.size, tree.nodes().length, tree.computeHeight()]).toEqual([
          entries.length,
          tree.nodeCount,
          tree.height,
        ]);
        expect(tree.maxBalance).toBeLessThanOrEqual(1);
      },
    );
  });

  it("gives a ray the box that a walk along it first enters", () => {
    throughChanges(
      axes,
      () => new AabbTree(),
      (tree, entries, { min, max }) => {
        const from = Object.fromEntries(axes.map((axis, i) => [axis, min[axis] + 0.31 + i / 7]));
        const way = Object.fromEntries(axes.map((axis) => [axis, 5 * (max[axis] - min[axis] - 12)]));
        const at = (share) => Object.fromEntries(axes.map((axis) => [axis, from[axis] + share * way[axis]]));
        const isIn = (box, share, slack) =>
          axes.every((axis) => at(share)[axis] >= box.min[axis] - slack && at(share)[axis] <= box.max[axis] + slack);
        const hit = tree.castRay(from, way);
        const share = hit ? hit.distance / Math.hypot(...Object.values(way)) || 0 : 1;
        if (hit) expect([isIn(hit.item.box, share, 1e-9), hit.point]).toEqual([true, near(at(share))]);
        for (let before = 0; before < share - 1e-6; before += 0.05)
          expect(entries.some(({ box }) => isIn(box, before, 0))).toBe(false);
      },
    );
  });
});

describe("an AabbTree", () => {
  it("stores fat boxes, stretched the way that they move", () => {
    const tree = new AabbTree();
    const id = tree.insert({ x: 0, y: 0, width: 1, height: 1 }, "a");
    const stored = () => [tree.boxOf(id).min.x, tree.boxOf(id).max.x];
    expect([stored(), tree.move(id, span(0.1, 1.1), { x: 9, y: 0 }), stored()]).toEqual([
      [-0.1, 1.1],
      false,
      [-0.1, 1.1],
    ]);
    expect([tree.move(id, span(1, 2), { x: 1, y: 0 }), stored()]).toEqual([true, [0.9, 4.1]]);
    tree.move(id, span(9, 9));
    expect([tree.move(id, span(1, 2), { x: -1, y: 0 }), stored(), tree.get(id)]).toEqual([true, [-1.1, 2.1], "a"]);
  });

  it("keeps its statistics from empty up, and shrugs at ids that are no leaves", () => {
    const tree = new AabbTree({ margin: 0 });
    const figures = () => [tree.height, tree.nodeCount, tree.perimeterRatio];
    expect([...figures(), tree.root, tree.query(span(0, 1))]).toEqual([0, 0, 0, -1, []]);
    const first = tree.insert(span(0, 1), "a");
    expect(figures()).toEqual([0, 1, 1]);
    tree.insert(span(2, 3), "b");
    for (const id of [tree.root, -1, 99, 0.5]) tree.remove(id);
    expect([...figures(), tree.move(99, span(0, 1)), tree.boxOf(99), tree.get(tree.root)]).toEqual([
      1,
      3,
      2,
      false,
      undefined,
      undefined,
    ]);
    tree.remove(first);
    tree.remove(first);
    expect([tree.size, tree.boxOf(first), tree.insert(span(0, 1), "c"), tree.capacity]).toEqual([
      1,
      undefined,
      first,
      16,
    ]);
  });

  it("stays within the height of an AVL tree when filled in order, and stops early when told", () => {
    const tree = new AabbTree();
    for (let x = 0; x < 4096; x++) tree.insert(span(x, x + 1), x);
    expect([tree.height <= 1.44 * 12, tree.capacity]).toEqual([true, 8192]);
    expect(tree.query(span(0, 4096), () => false)).toHaveLength(1);
    expect(tree.castRay({ x: -5, y: 0.5 }, { x: 99, y: 0 }, (x) => x > 6)).toMatchObject({
      item: 7,
      distance: expect.closeTo(12),
    });
  });

  it.each([span(2, 1), span(NaN, 1), { min: { x: 0, y: 0, z: 0 }, max: { x: 1, y: 1, z: 1 } }, undefined])(
    "refuses %j",
    async (box) => {
      const tree = new AabbTree();
      tree.insert(span(0, 1), "a");
      await refusal(() => tree.insert(box, "b"));
      expect(tree.size).toBe(1);
    },
  );
});

describe("a SpatialGrid", () => {
  it("misses nothing and repeats nothing, outside its world too", () => {
    throughChanges(
      ["x", "y"],
      () => new SpatialGrid({ width: 50, height: 70, divisions: 7 }),
      (grid, entries, probe) => {
        const found = grid.query(probe);
        expect(found).toEqual(expect.arrayContaining(entries.filter(({ box }) => touch(box, probe))));
        expect(found.filter((entry) => entries.includes(entry))).toEqual([...new Set(found)]);
      },
    );
  });

  it("clamps points, files an item once, and empties", () => {
    const grid = new SpatialGrid({ width: 800, height: 600, divisions: 4 });
    expect(grid.normalize(Object.freeze({ x: -5, y: 900 }))).toEqual({ x: 0, y: 600 });
    grid.insert(span(10, 20), "a");
    grid.insert(span(390, 410), "a");
    expect(grid.occupiedCells().map(({ column, items }) => [column, items])).toEqual([
      [1, ["a"]],
      [2, ["a"]],
    ]);
    expect([grid.cellAt({ x: 9999, y: 160 }), grid.query(span(0, 5))]).toEqual([
      { column: 3, row: 1, x: 600, y: 150, width: 200, height: 150, items: [] },
      [],
    ]);
    grid.remove(99);
    grid.clear();
    expect([grid.size, grid.occupiedCells()]).toEqual([0, []]);
  });
});
