import { Hud, Rect } from "solid-playfield";
import { matchers } from "solid-playfield/testing";
import { expect, it, onTestFinished } from "vitest";
import { commands, server } from "vitest/browser";
import { imageOf } from "../support/picture.js";
import { start } from "../support/start.js";

expect.extend(matchers);

const SIDE = 20;

it("compares a game's picture with a baseline file, within a tolerance, and draws the difference", async () => {
  const baseline = `test/browser/__screenshots__/testKit.test.tsx/square-chromium-${server.platform}.png`;
  const rows = Array.from({ length: SIDE }, (_, y) =>
    Array.from({ length: SIDE }, (_, x) => (x < 10 && y < 10 ? "red" : "black")),
  );
  await commands.writeFile(baseline, imageOf(rows).split(",")[1], "base64");
  onTestFinished(() => commands.removeFile(baseline));
  const play = await start(() => <Rect name="square" x={5} y={5} width={10} height={10} fill="red" />, {
    width: SIDE,
    height: SIDE,
    background: "black",
  });
  await expect(await play.picture()).toMatchScreenshot("square");

  // One column of 10 pixels goes, and one comes.
  play.get("square").x++;
  const within = async (allowedMismatchedPixels) =>
    expect(await play.picture()).toMatchScreenshot("square", { comparatorOptions: { allowedMismatchedPixels } });
  await within(20);
  await expect(within(19)).rejects.toThrow(/20 pixels[^]*Diff image/);
});

it("finds text in a Hud", async () => {
  const play = await start(() => <Hud children={<p>Lives: 3</p>} />);
  expect(play).toShowText("Lives: 3");
  play.game.root.visible = false;
  expect(play).not.toShowText("Lives");
});
