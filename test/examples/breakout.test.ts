import { expect, it } from "vitest";
import { Breakout } from "../../examples/breakout/Breakout.js";
import { BRICKS } from "../../examples/breakout/court.js";
import { playBreakout } from "../support/breakoutPlayer.js";
import { start } from "../support/start.js";

it.each([1, 2, 3])("can be won with the mouse, from seed %i", async (seed) => {
  const play = await start(Breakout, { seed });
  expect(playBreakout(play, (x) => play.pointerMove({ x, y: 500 }))).toBe("You win!");
  expect(play.getAll({ tag: "brick" })).toEqual([]);
  expect(Number(play.get("score").text)).toBeGreaterThanOrEqual(10 * BRICKS.length);
});

it("can be won with the keyboard", async () => {
  const play = await start(Breakout);
  const paddle = play.get("paddle");
  const steer = (x) => {
    play[x < paddle.x - 6 ? "keyDown" : "keyUp"]("ArrowLeft");
    play[x > paddle.x + 6 ? "keyDown" : "keyUp"]("ArrowRight");
  };
  expect(playBreakout(play, steer)).toBe("You win!");
});

it("is lost by dodging, and starts afresh", async () => {
  const play = await start(Breakout);
  expect(playBreakout(play, (x) => play.pointerMove({ x: x < 400 ? 800 : 0, y: 500 }))).toBe("Game over");
  play.click();
  play.step();
  expect([play.getAll({ tag: "brick" }).length, play.getAll({ tag: "life" }).length]).toEqual([BRICKS.length, 3]);
});

it("pauses on P, and plays on", async () => {
  const play = await start(Breakout);
  const heights = ["Space", "KeyP", "KeyX", "KeyP"].map(
    (key) => (play.press(key), play.step(5), play.get({ tag: "ball" }).y),
  );
  expect(heights.slice(1, 3)).toEqual([heights[0], heights[0]]);
  expect(heights[3]).toBeLessThan(heights[0]);
});
