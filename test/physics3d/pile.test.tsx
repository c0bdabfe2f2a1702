import { expect, it } from "vitest";
import { start } from "../support/start.js";
import { Pile } from "./pile.js";

it("is the same to the bit in two games that take turns, however it is watched, and as in a browser", async () => {
  const games = [await start(Pile), await start(Pile)];
  for (let step = 0; step < 240; step++) {
    for (const play of games) play.step();
    if (step % 10 === 0) games[1].snapshot();
  }
  expect(games[1].checksum()).toBe(games[0].checksum());
  await expect(games[0].checksum()).toMatchFileSnapshot("./pile.txt");
  expect(games[0].getAll({ tag: "piece" }).filter(({ x, y, z }) => !(y > 0 && y < 3 && Math.hypot(x, z) < 5))).toEqual(
    [],
  );
});
