// @vitest-environment jsdom
import { createSignal, Show } from "solid-js";
import { Hud, Rect, Sprite, useGame, useStream } from "solid-playfield";
import { expect, it } from "vitest";
import robot from "../../examples/art/robot.png";
import { refusal, start } from "../support/start.js";

it("shows a Hud, whose buttons reach the game through dispatch", async () => {
  const [shown, setShown] = createSignal(true);
  const play = await start(() => {
    const game = useGame();
    const [gold, setGold] = createSignal(0);
    useStream(game.events$, ({ data }) => setGold(gold() + data));
    return (
      <Show when={shown()}>
        <Hud>
          <button onClick={() => game.dispatch("dig", 5)}>{gold()} gold</button>
        </Hud>
      </Show>
    );
  });
  const button = play.container.querySelector("button");
  button.click();
  expect(button.textContent).toBe("0 gold");
  play.step();
  expect(button.textContent).toBe("5 gold");
  setShown(false);
  expect(button.isConnected).toBe(false);
  play.dispose();
  expect(document.body.children).toHaveLength(0);
});

it("loads images from disk", async () => {
  const play = await start(() => <Sprite name="robot" src={robot} />);
  expect(play.get("robot").width).toBe(16);
});

it("refuses a DOM element among items, and an item among DOM elements", async () => {
  expect((await refusal(() => start(() => <p />))).message).toContain("the DOM element <p>");
  expect((await refusal(() => start(() => <Hud children={<Rect />} />))).message).toContain("<Rect> is inside <Hud>");
});
