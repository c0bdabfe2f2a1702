import { expect, it } from "vitest";
import { refusal, start } from "../support/start.js";

const randomOf = async (seed) => (await start(() => undefined, { seed })).game.random;
const draw = (count, one) => Array.from({ length: count }, one);

it("repeats for a seed, and differs between seeds", async () => {
  const [a, again, b, named] = await Promise.all([7, 7, 8, "seven"].map(randomOf));
  const sequence = draw(20, a.next);
  expect(draw(20, again.next)).toEqual(sequence);
  expect(new Set([...sequence, ...draw(20, b.next), ...draw(20, named.next)]).size).toBe(60);
});

it("rolls a fair die, with both ends included", async () => {
  const random = await randomOf(1);
  const rolls = draw(60_000, () => random.int(1, 6));
  const counts = [1, 2, 3, 4, 5, 6].map((face) => rolls.filter((roll) => roll === face).length);
  expect(counts.reduce((sum, count) => sum + count)).toBe(60_000);
  // The 99.9th percentile of χ² with five degrees of freedom.
  expect(counts.reduce((sum, count) => sum + (count - 10_000) ** 2 / 10_000, 0)).toBeLessThan(20.52);
});

it("keeps to a range and to a list, and refuses empty ones", async () => {
  const random = await randomOf(1);
  expect(draw(500, () => random.range(-2, 3)).filter((value) => value < -2 || value >= 3)).toEqual([]);
  expect(new Set(draw(100, () => random.pick(["a", "b", "c"])))).toEqual(new Set("abc"));
  expect((await refusal(() => random.pick([]))).message).toContain("random.pick");
  expect((await refusal(() => random.int(5, 4))).message).toContain("random.int");
});
