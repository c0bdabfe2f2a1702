import { Hud, Sprite } from "solid-playfield";
import { renderGame } from "solid-playfield/testing";
import { expect, it } from "vitest";
import robot from "./robot.png";

it("mounts", async () => {
  const play = await renderGame(() => (
    <Sprite name="robot" src={robot}>
      <Hud>
        <button onClick={() => play.game.pause()}>Pause</button>
      </Hud>
    </Sprite>
  ));
  expect(play.get("robot").width).toBe(16);
});
