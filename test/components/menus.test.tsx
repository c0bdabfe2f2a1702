import { createSignal, Show } from "solid-js";
import { after, Binding, Button, Column, Group, Rect, Row, Slider, Toggle, tween } from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { refusal, start } from "../support/start.js";

const places = (item) => item.children.map(({ x, y }) => [x, y]);
const Box = (props) => <Rect width={20} height={10} {...props} />;

describe("rows and columns", () => {
  it("line their children up as they mount, and take their size", async () => {
    const play = await start(() => (
      <Row name="row" gap={5} padding={2} children={[<Box />, <Box scale={2} />, <Box anchor={{ x: 0, y: 0 }} />]} />
    ));
    expect(play.get("row")).toMatchObject({ width: 94, height: 24 });
    expect(places(play.get("row"))).toEqual([
      [-35, 0],
      [0, 0],
      [25, -5],
    ]);
  });

  it.each([
    ["down", 1],
    ["up", -1],
  ])("go down the screen with y %s, aligned, around nested rows and plain groups", async (yAxis, down) => {
    const scene = () => (
      <Column name="column" gap={0} align="start">
        <Row gap={0} children={[<Box />, <Box />]} />
        <Group children={<Box x={100} />} />
      </Column>
    );
    expect(places((await start(scene, { yAxis })).get("column"))).toEqual([
      [0, -5 * down],
      [-110, 5 * down],
    ]);
  });

  it("follow children that come or grow", async () => {
    const [more, setMore] = createSignal(false);
    const play = await start(() => (
      <Row name="row" gap={0} children={[<Box name="first" />, <Show when={more()} children={<Box />} />]} />
    ));
    setMore(true);
    expect(play.get("first").x).toBe(-10);
    play.get("first").width = 60;
    play.step();
    expect(places(play.get("row"))).toEqual([
      [-10, 0],
      [30, 0],
    ]);
  });
});

async function startControl(Control, props) {
  const heard = [];
  const play = await start(() => (
    <Control x={400} y={300} label="It" autofocus onChange={(value) => heard.push(value)} {...props} />
  ));
  return { play, heard, press: (...keys) => (keys.forEach((key) => play.press(key)), play.step()) };
}

it("a button works by pointer, finger, keys and gamepad, unless it is disabled", async () => {
  for (const [disabled, clicks] of [
    [false, 4],
    [true, 0],
  ]) {
    const onClick = vi.fn();
    const { play, press } = await startControl(Button, { onClick, disabled });
    play.click(play.get("It").toWorld());
    play.tap({ x: 529, y: 323 });
    play.pointerDown({ x: 400, y: 300 });
    play.pointerUp({ x: 400, y: 400 });
    press("Enter", "PadSouth");
    expect(onClick).toHaveBeenCalledTimes(clicks);
  }
});

it("a toggle flips, and follows its prop when that changes", async () => {
  const [checked, setChecked] = createSignal(false);
  const heard = [];
  const play = await start(() => <Toggle autofocus checked={checked()} onChange={(value) => heard.push(value)} />);
  for (const act of [
    () => play.press("Space"),
    () => play.click({ x: 1, y: 1 }),
    () => (setChecked(true), play.press("PadSouth")),
  ]) {
    act();
    play.step();
  }
  expect(heard).toEqual([true, false, false]);
});

describe("a slider", () => {
  it("steps by keys and gamepad within its range, without stray digits", async () => {
    const { heard, press } = await startControl(Slider, { value: 0.1, step: 0.1 });
    press("ArrowRight", "PadRight", "PadLeftStickLeft", "End", "ArrowRight", "Home", "ArrowUp");
    expect(heard).toEqual([0.2, 0.3, 0.2, 1, 0]);
  });

  it("passes through exactly 0", async () => {
    const { heard, press } = await startControl(Slider, { min: -0.3, max: 0.3, step: 0.1 });
    press("ArrowRight", "ArrowRight", "ArrowRight");
    expect(heard).toEqual([-0.2, -0.1, 0]);
  });

  it("repeats while a key is held", async () => {
    const { play, heard } = await startControl(Slider, { max: 100, step: 1 });
    play.keyDown("ArrowRight");
    play.advance(0.39);
    expect(heard).toEqual([1]);
    play.advance(0.8);
    play.keyUp("ArrowRight");
    play.advance(1);
    expect(heard.at(-1)).toBe(11);
  });

  it("follows a pointer that went down on its bar, beyond its ends too", async () => {
    const { play, heard } = await startControl(Slider, { label: "", min: -50, max: 50, step: 5, width: 242 });
    play.pointerDown({ x: 400, y: 300 });
    for (const x of [452, 799]) play.pointerMove({ x, y: 0 });
    play.pointerUp();
    play.pointerMove({ x: 400, y: 300 });
    play.step();
    expect(heard).toEqual([0, 25, 50]);
  });

  it("refuses a value that is no number", async () => {
    expect((await refusal(() => startControl(Slider, { value: NaN }))).message).toContain('<Slider label="It"> value');
  });
});

it.each([
  ["keyboard", (play) => ["ArrowDown", "Enter"].forEach((key) => play.press(key))],
  ["gamepad", (play) => ["PadDown", "PadSouth"].forEach((key) => play.press(key))],
  ["pointer", (play) => play.click(play.get("Resume").toWorld())],
])("a menu over a paused level animates, and resumes it by %s", async (_, choose) => {
  const [paused, setPaused] = createSignal(false);
  const [alarm, jump] = [vi.fn(), vi.fn()];
  const Level = () => (
    after(1, alarm),
    (
      <Box
        name="hero"
        behaviors={[tween({ x: 60 }, 1)]}
        children={<Binding input={["Enter", "PadSouth", "MouseLeft"]} run={jump} />}
      />
    )
  );
  const play = await start(() => [
    <Group paused={paused()} children={<Level />} />,
    <Show when={paused()}>
      <Column name="menu" x={400} behaviors={[tween({ y: 300 }, 0.2)]}>
        <Toggle label="Music" autofocus />
        <Button label="Resume" onClick={() => setPaused(false)} />
      </Column>
    </Show>,
  ]);
  play.advance(0.5);
  setPaused(true);
  play.advance(10);
  expect([play.get("hero").x, play.get("menu").y, alarm.mock.calls]).toEqual([expect.closeTo(30), 300, []]);
  choose(play);
  play.advance(0.5);
  expect([paused(), play.get("hero").x, alarm.mock.calls.length, jump.mock.calls]).toEqual([false, 60, 1, []]);
});
