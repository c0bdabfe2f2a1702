import fc from "fast-check";
import { expect, it } from "vitest";
import { BoxTree } from "../../src/collision/boxTree.js";

it.each([2, 3])("finds what brute force finds, in %i dimensions, through inserts, moves and removals", (dimensions) => {
  const span = fc.tuple(fc.integer({ min: 0, max: 60 }), fc.integer({ min: 0, max: 25 }));
  const box = fc
    .array(span, { minLength: dimensions, maxLength: dimensions })
    .map((spans) => [...spans.map(([least]) => least), ...spans.map(([least, size]) => least + size)]);
  const touch = (a, b) =>
    a.slice(0, dimensions).every((least, i) => least <= b[dimensions + i] && b[i] <= a[dimensions + i]);
  const change = fc.tuple(fc.constantFrom("insert", "insert", "move", "remove"), fc.nat(), box, box);

  fc.assert(
    fc.property(fc.array(change, { maxLength: 80, size: "max" }), (changes) => {
      const tree = new BoxTree(dimensions, 0);
      const entries = [];
      for (const [kind, pick, place, probe] of changes) {
        const entry = entries[pick % entries.length];
        if (kind === "insert" || !entry) {
          const added = { place };
          entries.push(Object.assign(added, { leaf: tree.insert(place, added) }));
        } else if (kind === "remove") tree.remove(entries.splice(entries.indexOf(entry), 1)[0].leaf);
        else if (tree.move(entry.leaf, place)) entry.place = place;
        const found = [];
        tree.query(probe, ({ leaf }) => void found.push(leaf));
        expect(found.sort()).toEqual(
          entries
            .filter((other) => touch(other.place, probe))
            .map(({ leaf }) => leaf)
            .sort(),
        );
      }
    }),
    { numRuns: 60 },
  );
});

it("stays within the height of an AVL tree when filled in order", () => {
  const tree = new BoxTree(2, 0.1);
  for (let x = 0; x < 4096; x++) tree.insert([x, 0, x + 1, 1], x);
  expect(tree.height).toBeLessThanOrEqual(1.44 * Math.log2(4096));
});
