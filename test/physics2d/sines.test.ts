import { expect, it } from "vitest";
import { cos, setSines, sin } from "../../src/core/math/trigonometry.js";

it("turns a body by the very sines that the rest of the game has", () => {
  const angles = [-0, 1e-300, 1.6e6, -1e300, NaN, ...Array.from({ length: 201 }, (_, i) => ((i - 100) * Math.PI) / 12)];
  const turns = angles.map((angle) => ({ angle, cos: 0, sin: 0 }));
  turns.forEach((turn) => setSines(turn));
  expect(turns).toEqual(angles.map((angle) => ({ angle, cos: cos(angle), sin: sin(angle) })));
});
