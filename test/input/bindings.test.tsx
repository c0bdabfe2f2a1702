import { createSignal, Show } from "solid-js";
import { Binding, Group, InputGroup, Rect, tween, useFocus } from "solid-playfield";
import { describe, expect, it } from "vitest";
import { refusal, start } from "../support/start.js";

const Box = (props) => <Rect x={50} y={50} width={100} height={100} {...props} />;
const INSIDE = { x: 50, y: 50 };
const OUTSIDE = { x: 500, y: 500 };

/** `scene` gets a `<Binding>` that logs its `says` and the item. `after` acts, steps, and gives what was logged. */
async function startBound(scene) {
  const log = [];
  const Logs = (props) => <Binding {...props} run={(item) => log.push(`${props.says} ${item.name}`)} />;
  let focus;
  const play = await start(() => ((focus = useFocus()), scene(Logs)));
  const after = (act, steps = 1) => (act(), play.step(steps), log.splice(0));
  const chord = (...keys) =>
    after(() => (keys.forEach((key) => play.keyDown(key)), keys.reverse().forEach(play.keyUp)));
  return { play, focus, after, chord };
}

describe("look-up", () => {
  const scene = (Logs) => (
    <>
      <InputGroup
        children={["KeyA", "KeyB", "KeyC", "MouseLeft"].map((input) => (
          <Logs input={input} says="default" />
        ))}
      />
      <InputGroup
        name="room"
        children={["KeyA", "KeyB", "MouseLeft"].map((input) => (
          <Logs input={input} says="room" />
        ))}
      />
      <InputGroup name="door" children={<Logs input="KeyA" says="door" />} />
      <Group name="hall" inputGroup="room">
        <Group inputGroup="no such table" children={<Box name="gate" inputGroup="door" focusable />} />
      </Group>
    </>
  );

  it("goes from the focused item through its ancestors to the default group", async () => {
    const { focus, chord } = await startBound(scene);
    expect(chord("KeyA")).toEqual(["default root"]);
    focus.set("gate");
    expect(["KeyA", "KeyB", "KeyC", "KeyD"].map((key) => chord(key))).toEqual([
      ["door gate"],
      ["room hall"],
      ["default gate"],
      [],
    ]);
  });

  it("starts a mouse button from the item under the pointer", async () => {
    const { play, after } = await startBound(scene);
    expect([OUTSIDE, INSIDE].map((point) => after(() => play.click(point)))).toEqual([["default root"], ["room hall"]]);
  });

  it("passes over what is paused", async () => {
    const { play, focus, chord } = await startBound(scene);
    focus.set("gate");
    play.get("hall").paused = true;
    expect(chord("KeyA")).toEqual(["default root"]);
  });
});

it("runs a binding directly under an item on that item, with no focus, beside any others", async () => {
  const { play, chord } = await startBound((Logs) => [
    ["one", "two"].map((name) => <Group name={name} children={<Logs input={["Space", "PadSouth"]} says="own" />} />),
    <InputGroup children={<Logs input="Space" says="default" />} />,
  ]);
  expect(chord("Space")).toEqual(["default root", "own one", "own two"]);
  play.get("one").paused = true;
  expect(chord("Pad2South")).toEqual(["own two"]);
});

it("runs the behavior whole, and tells it of the event", async () => {
  const events = [];
  const slide = (item, event) => (events.push(event), tween({ x: 10 }, 0.5)(item));
  const play = await start(() => <Group name="door" children={<Binding input="KeyO" run={slide} />} />);
  play.press("KeyO");
  play.advance(0.5);
  expect(play.get("door").x).toBe(10);
  expect(events).toMatchObject([
    { item: play.get("door"), input: "KeyO", key: "o", trigger: "begin", count: 1, dt: 1 / 60 },
  ]);
});

describe("triggers", () => {
  const all = (input) => (Logs) =>
    ["begin", "continue", "finish"].map((trigger) => <Logs input={input} trigger={trigger} says={trigger} />);

  it.each(["Enter", "MouseLeft", "PadEast"])(
    "of %s: continue comes on every step of a hold, and once for a tap",
    async (input) => {
      const { play, after, chord } = await startBound(all(input));
      expect(after(() => play.keyDown(input), 2)).toEqual(["begin root", "continue root", "continue root"]);
      expect(after(() => play.keyUp(input), 2)).toEqual(["finish root"]);
      expect(chord(input).sort()).toEqual(["begin root", "continue root", "finish root"]);
    },
  );

  it("of movement: entering, each move, and leaving; the wheel only begins", async () => {
    const { play, after } = await startBound((Logs) => [
      <InputGroup name="pad" children={all(["MouseMove", "MouseWheel"])(Logs)} />,
      <Box name="box" inputGroup="pad" />,
    ]);
    const moves = [INSIDE, { x: 51, y: 50 }, OUTSIDE].map((point) => after(() => play.pointerMove(point)));
    expect(moves).toEqual([["begin box", "continue box"], ["continue box"], ["finish box"]]);
    expect(after(() => play.wheel(INSIDE, 1))).toEqual(["begin box"]);
  });
});

describe("modifiers", () => {
  it("must match exactly, on either side, and a key is no modifier of itself", async () => {
    const { chord } = await startBound((Logs) => [
      <Logs input="Space" says="plain" />,
      <Logs input={["Space", "MouseLeft"]} modifiers={["control"]} says="control" />,
      <Logs input="AltLeft" says="alt" />,
    ]);
    const chords = [
      ["Space"],
      ["ControlRight", "Space"],
      ["ControlLeft", "MouseLeft"],
      ["ControlLeft", "ShiftLeft", "Space"],
      ["AltLeft"],
    ];
    expect(chords.map((keys) => chord(...keys))).toEqual([
      ["plain root"],
      ["control root"],
      ["control root"],
      [],
      ["alt root"],
    ]);
  });

  it("fall back to none for a key's continue and finish", async () => {
    const { play, after } = await startBound((Logs) => [
      <Logs input="KeyW" trigger="continue" says="walk" />,
      <Logs input="KeyW" trigger="continue" modifiers={["shift"]} says="run" />,
      <Logs input="KeyW" trigger="finish" says="halt" />,
    ]);
    const acts = [
      () => play.keyDown("KeyW"),
      () => play.keyDown("ShiftLeft"),
      () => play.keyDown("AltLeft"),
      () => play.keyUp("KeyW"),
    ];
    expect(acts.flatMap((act) => after(act))).toEqual(["walk root", "run root", "walk root", "halt root"]);
  });
});

it.each(["KeyD", "MouseLeft", "PadSouth"])(
  "counts quick presses of %s, and falls back on the single binding",
  async (input) => {
    const { play, after } = await startBound((Logs) =>
      [1, 2, 9].map((count) => <Logs input={input} count={count} says={count} />),
    );
    const counts = [1, 1, 1, 31, 30, 1].map((pause) => after(() => play.press(input), pause)[0][0]);
    expect(counts.join("")).toBe("121912");
  },
);

it("binds by character, or any key, on request", async () => {
  const { play, after } = await startBound((Logs) => [
    <Logs character="z" says="zed" />,
    <Logs input="AnyKey" says="any" />,
  ]);
  expect(
    [
      ["KeyW", "z"],
      ["KeyZ", "w"],
    ].flatMap((key) => after(() => play.press(...key))),
  ).toEqual(["zed root", "any root"]);
});

it("follows signals: a binding's input, a group's name, and a later binding that replaces an earlier", async () => {
  const [state, setState] = createSignal({ input: "KeyA", name: "other" });
  const { chord } = await startBound((Logs) => (
    <InputGroup name={state().name}>
      <Logs input={state().input} says="first" />
      <Show when={state().replaced} children={<Logs input="KeyB" says="second" />} />
    </InputGroup>
  ));
  const states = [state(), { input: "KeyA" }, { input: "KeyB" }, { input: "KeyB", replaced: true }, { input: "KeyB" }];
  expect(states.map((next) => (setState(next), [chord("KeyA"), chord("KeyB")].join("/")))).toEqual([
    "/",
    "first root/",
    "/first root",
    "/second root",
    "/first root",
  ]);
});

it("keeps a press from the bindings that it mounts", async () => {
  const [open, setOpen] = createSignal(false);
  const play = await start(() => (
    <Show when={open()} fallback={<Binding input="Escape" run={() => setOpen(true)} />}>
      <Group children={<Binding input="Escape" run={() => setOpen(false)} />} />
    </Show>
  ));
  expect([1, 2].map(() => (play.press("Escape"), play.step(), open()))).toEqual([true, false]);
});

it.each([
  [{ input: "Spcae" }, /<Binding> of <InputGroup name="door"> input "Spcae" .* Did you mean "Space"/],
  [{ modifiers: ["ctrl"] }, /modifiers must be one of "control"/],
  [{ trigger: "end" }, /trigger must be one of/],
  [{ run: 5 }, /run must be a function/],
])("refuses %j", async (props, message) => {
  expect(
    (await refusal(() => start(() => <InputGroup name="door" children={<Binding {...props} />} />))).message,
  ).toMatch(message);
});

it("gives a release to the item that had the press, also after a pause or a change of focus", async () => {
  const { play, after } = await startBound((Logs) => (
    <Group name="level">
      <InputGroup name="walker" children={<Logs input="KeyD" trigger="finish" says="stop" />} />
      <Box name="a" inputGroup="walker" autofocus />
      <Box name="b" inputGroup="walker" focusable />
    </Group>
  ));
  expect(after(() => (play.keyDown("KeyD"), play.press("Tab"), play.keyUp("KeyD")))).toEqual(["stop a"]);
  after(() => play.keyDown("KeyD"));
  expect(after(() => ((play.get("level").paused = true), play.keyUp("KeyD")), 5)).toEqual([]);
  expect(after(() => (play.get("level").paused = false), 5)).toEqual(["stop b"]);
});

it("continues once a step, however many of a binding's inputs are held", async () => {
  const { play, after } = await startBound((Logs) => (
    <Logs input={["KeyA", "PadLeft"]} trigger="continue" says="walk" />
  ));
  expect(after(() => ["KeyA", "Pad1Left", "Pad2Left"].forEach((input) => play.keyDown(input)), 2)).toHaveLength(2);
});

it("hands the event on to a behavior that run gives", async () => {
  const heard = [];
  const play = await start(() => (
    <Box children={<Binding input="KeyA" run={() => (_, event) => void heard.push(event.input)} />} />
  ));
  play.press("KeyA");
  play.step();
  expect(heard).toEqual(["KeyA"]);
});
