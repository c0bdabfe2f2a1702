import { Group, Hud, Rect, Text, useGame } from "solid-playfield";
import { expect, it, vi } from "vitest";
import { refusal, start } from "../support/start.js";

const Scene = () => (
  <Group name="level">
    <Rect name="hero" tags={["friend"]} x={3} width={2} height={2} />
    <Text text="hi" />
    <Text text="ho" />
  </Group>
);

it("lists what there is when get finds nothing", async () => {
  const play = await start(Scene);
  const { code, message } = await refusal(() => play.get("villain"));
  expect(code).toBe("not-found");
  expect(message).toContain('"villain". It has: Group "level", Rect "hero" [friend], 2 x Text "Unnamed".');
});

it("gives the tree as plain data", async () => {
  const snapshot = (await start(Scene)).snapshot();
  expect(snapshot.children[0].children).toMatchObject([{ kind: "Rect", x: 3 }, { text: "hi" }, { text: "ho" }]);
  expect(JSON.parse(JSON.stringify(snapshot))).toStrictEqual(snapshot);
});

it("has a checksum that sees the last bit of a field, and a draw from the random sequence", async () => {
  const [play, twin] = [await start(Scene), await start(Scene)];
  expect(play.checksum()).toBe(twin.checksum());
  const changes = [
    () => {},
    () => (play.get("hero").x = 3 + 2 * Number.EPSILON),
    () => (play.get("hero").fill = "red"),
    () => (play.get("level").children[1].text = "ha"),
    () => play.game.random.next(),
  ];
  expect(new Set(changes.map((change) => (change(), play.checksum()))).size).toBe(changes.length);
});

it("runs a game with a Hud where there is no DOM, without evaluating it", async () => {
  const label = vi.fn();
  const play = await start(() => (
    <>
      <Scene />
      <Hud>
        <button onClick={() => useGame().pause()}>{label()}</button>
      </Hud>
    </>
  ));
  play.step();
  expect([typeof document, play.container, play.game.steps]).toEqual(["undefined", undefined, 1]);
  expect(label).not.toHaveBeenCalled();
  expect((await refusal(play.game.screenshot)).code).toBe("no-picture");
});
