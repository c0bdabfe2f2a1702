import { expect, it } from "vitest";
import { Pile } from "../physics3d/pile.js";
import { start } from "../support/start.js";

it("a 3D pile has the same bits as in Node", async () => {
  const play = await start(Pile);
  play.step(240);
  await expect(play.checksum()).toMatchFileSnapshot("../physics3d/pile.txt");
});
