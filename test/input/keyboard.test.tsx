import { merge, map } from "rxjs";
import { useInput, useStream, useUpdate } from "solid-playfield";
import { expect, it } from "vitest";
import { refusal, start } from "../support/start.js";

async function startPolling(name) {
  const polls = [];
  const events = [];
  let input;
  const play = await start(() => {
    input = useInput();
    useUpdate(() => polls.push(["pressed", "down", "released"].filter((state) => input[state](name)).join("+")));
    const tagged = ["keyDown$", "keyUp$"].map((type) => input[type].pipe(map((event) => ({ type, ...event }))));
    useStream(merge(...tagged), (event) => events.push(event));
  });
  return { play, polls, events, input };
}

it.each(["Space", "MouseRight"])("polls a hold of %s, with one edge at each end", async (name) => {
  const { play, polls } = await startPolling(name);
  play.keyDown(name);
  play.step();
  play.keyDown(name);
  play.step();
  play.keyUp(name);
  play.step(2);
  expect(polls).toEqual(["pressed+down", "down", "released", ""]);
});

it("shows a tap between two steps to one step, whether a frame runs none or several", async () => {
  const { play, polls, events } = await startPolling("Space");
  play.press("Space");
  play.frame(1 / 240);
  expect(events).toEqual([]);
  play.frame(3 / 60);
  expect(polls).toEqual(["pressed+released", "", ""]);
  expect(events.map(({ type }) => type)).toEqual(["keyDown$", "keyUp$"]);
});

it("releases everything once when the focus is lost, and takes the next press", async () => {
  const { play, polls, events, input } = await startPolling("ArrowRight");
  play.keyDown("ArrowRight");
  play.pointerDown({ x: 1, y: 1 });
  play.step();
  play.blur();
  play.keyUp("ArrowRight");
  play.step();
  expect(input.down("MouseLeft")).toBe(false);
  play.keyDown("ArrowRight");
  play.step();
  expect(polls).toEqual(["pressed+down", "released", "pressed+down"]);
  expect(events).toHaveLength(3);
});

it("names a key by its place, and carries its meaning and the modifiers", async () => {
  const { play, polls, events } = await startPolling("KeyW");
  play.keyDown("ShiftRight");
  play.keyDown("KeyW", "Ц");
  play.step();
  expect(polls).toEqual(["pressed+down"]);
  expect(events[1]).toMatchObject({ code: "KeyW", key: "Ц", modifiers: ["shift"] });
});

it("makes an axis of two inputs", async () => {
  const { play, input } = await startPolling("KeyA");
  const moves = [() => play.keyDown("KeyA"), () => play.keyDown("KeyD"), () => play.keyUp("KeyA")];
  expect(moves.map((move) => (move(), play.step(), input.axis("KeyA", "KeyD")))).toEqual([-1, 0, 1]);
});

it("types text, with the keys that a US keyboard has for it", async () => {
  const { play, events, input } = await startPolling("KeyA");
  let typed = "";
  input.text$.subscribe((text) => (typed += text));
  play.type("A!é😀\n");
  play.step();
  expect(typed).toBe("A!é😀");
  expect(events.filter(({ type }) => type === "keyDown$").map(({ code }) => code)).toEqual(["KeyA", "Digit1", "Enter"]);
});

it.each([
  ["Left", "ArrowLeft"],
  ["space", "Space"],
  [" ", "Space"],
  ["Esc", "Escape"],
  ["ArowUp", "ArrowUp"],
])("refuses %j and offers %s", async (wrong, right) => {
  const { play } = await startPolling("KeyA");
  expect((await refusal(() => play.keyDown(wrong))).message).toContain(`Did you mean "${right}"?`);
});
