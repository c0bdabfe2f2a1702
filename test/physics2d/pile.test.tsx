import { expect, it } from "vitest";
import { Pile } from "../support/pile.js";
import { start } from "../support/start.js";

it("is the same to the bit in two games that take turns, and stays in its bin", async () => {
  const games = [await start(Pile), await start(Pile), await start(Pile)];
  games[2].getAll({ tag: "piece" })[0].x += 1e-9;
  for (let step = 0; step < 600; step++) for (const play of games) play.step();
  expect(games.map((play) => play.checksum() === games[0].checksum())).toEqual([true, true, false]);
  const strays = games[0].getAll({ tag: "piece" }).filter(({ x, y }) => !(Math.abs(x) < 190 && y < 200));
  expect(strays).toEqual([]);
});
