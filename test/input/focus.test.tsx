import { createSignal, For, Show } from "solid-js";
import { Binding, Group, InputGroup, Rect, useFocus } from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { start } from "../support/start.js";

const Stop = (props) => <Rect width={40} height={40} focusable {...props} />;

async function startFocusing(scene, options) {
  let focus;
  const play = await start(() => ((focus = useFocus()), scene()), options);
  const after = (act) => (act(), play.step(), focus.current()?.name ?? "-");
  const press = (key) =>
    key === "Back" ? (play.keyDown("ShiftLeft"), play.press("Tab"), play.keyUp("ShiftLeft")) : play.press(key);
  return {
    play,
    focus,
    after,
    walk: (keys) =>
      keys
        .split(" ")
        .map((key) => after(() => press(key)))
        .join(""),
  };
}

describe("Tab", () => {
  it("follows JSX order as it is now, and leaves past either end", async () => {
    const [names, setNames] = createSignal([..."abc"]);
    const { walk } = await startFocusing(() => (
      <For each={names()}>{(name) => <Stop name={name} zIndex={-name.charCodeAt(0)} />}</For>
    ));
    expect(walk("Tab Tab Tab Tab Back Back Back Back")).toBe("abc-cba-");
    setNames([..."cab"]);
    expect(walk("Tab Tab Tab")).toBe("cab");
  });

  it("skips what is hidden, paused or not focusable", async () => {
    const { walk } = await startFocusing(() => [
      <Group visible={false} children={<Stop />} />,
      <Group paused children={<Stop />} />,
      <Stop focusable={false} children={<Stop name="a" />} />,
    ]);
    expect(walk("Tab Tab")).toBe("a-");
  });

  it("follows links, by name or accessor, and JSX order while a link's target is missing", async () => {
    let first;
    const { walk } = await startFocusing(() => [
      <Stop name="a" ref={first} autofocus nextFocus="c" previousFocus="b" />,
      <Stop name="b" nextFocus="gone" />,
      <Stop name="c" nextFocus={() => first} />,
    ]);
    expect(walk("Tab Tab Back Tab Back")).toBe("cabcb");
  });

  it("gives way to a binding", async () => {
    const { walk } = await startFocusing(() => [
      <InputGroup name="editor" children={<Binding input="Tab" />} />,
      <Stop name="a" />,
      <Stop name="b" inputGroup="editor" />,
    ]);
    expect(walk("Tab Tab Tab Back")).toBe("abba");
  });
});

describe("arrows and gamepads", () => {
  const Grid = () =>
    [..."abcdef"].map((name, i) => (
      <Stop name={name} autofocus={i === 0} x={100 * (i % 3)} y={60 * Math.floor(i / 3)} />
    ));

  it("move to the nearest item that way, and stop at the edge", async () => {
    const { walk } = await startFocusing(Grid);
    expect(walk("ArrowRight PadDown PadLeftStickRight ArrowRight ArrowUp PadLeft ArrowUp")).toBe("beffcbb");
  });

  it("go by the screen when y is up", async () => {
    expect((await startFocusing(Grid, { yAxis: "up" })).walk("ArrowDown ArrowUp")).toBe("ad");
  });

  it("do not take a wider item of the same column to be at the side", async () => {
    const anchor = { x: 0, y: 0 };
    const { walk } = await startFocusing(() => [
      <Stop name="a" anchor={anchor} autofocus />,
      <Stop name="b" anchor={anchor} y={50} width={300} />,
    ]);
    expect(walk("ArrowRight ArrowDown ArrowLeft")).toBe("abb");
  });
});

it("a press focuses the nearest focusable item, and empty space changes nothing", async () => {
  const { play, after } = await startFocusing(() => [
    <Stop name="a" children={<Rect x={100} width={9} height={9} />} />,
    <Rect x={200} width={9} height={9} />,
  ]);
  expect([300, 100, 200, 300].map((x) => after(() => play.click({ x, y: 0 }))).join("")).toBe("-aaa");
});

it("moves first, then tells the loser, the gainer and the game, and nobody when nothing changes", async () => {
  const log = [];
  const hear =
    (what) =>
    ({ from, to }) =>
      log.push(`${what} ${from?.name}>${to?.name} at ${focus.current()?.name}`);
  const { focus } = await startFocusing(() =>
    [..."ab"].map((name) => <Stop name={name} onFocus={hear("focus")} onBlur={hear("blur")} />),
  );
  focus.set("a");
  focus.change$.subscribe(hear("game"));
  for (const target of ["b", "b", "nobody", undefined]) focus.set(target);
  expect(log.slice(1)).toEqual([
    "blur a>b at b",
    "focus a>b at b",
    "game a>b at b",
    "blur b>undefined at undefined",
    "game b>undefined at undefined",
  ]);
});

it("is lost by an item that stops being focusable", async () => {
  const { play, focus } = await startFocusing(() => <Stop name="a" autofocus />);
  play.get("a").focusable = false;
  expect(focus.current()).toBeUndefined();
});

it("returns to where autofocus took it from, when that part unmounts", async () => {
  const [open, setOpen] = createSignal(false);
  const { after, walk } = await startFocusing(() => [
    <Group paused={open()} children={<Stop name="p" autofocus />} />,
    <Show when={open()} children={[<Stop name="a" autofocus />, <Stop name="b" />]} />,
  ]);
  expect([after(() => setOpen(true)), walk("Tab"), after(() => setOpen(false))]).toEqual(["a", "b", "p"]);
});

it("clicks the focused item on Enter, Space and the south button, ahead of the default group", async () => {
  const [onClick, run] = [vi.fn(), vi.fn()];
  const { walk } = await startFocusing(() => [
    <Stop x={5} autofocus onClick={onClick} />,
    <InputGroup children={<Binding input="Space" run={run} />} />,
  ]);
  walk("Enter Space PadSouth KeyA");
  expect(onClick.mock.calls).toMatchObject(Array(3).fill([{ device: "focus", x: 5 }]));
  expect(run).not.toHaveBeenCalled();
});

it("lets a gamepad back into a menu whose focused item has gone, but not once the menu has", async () => {
  const [open, setOpen] = createSignal(true);
  const { play, walk } = await startFocusing(() => [
    <Stop name="h" />,
    <Show when={open()} children={<Group children={[<Stop name="a" autofocus />, <Stop name="b" y={50} />]} />} />,
  ]);
  play.get("a").focusable = false;
  expect(walk("KeyA PadDown")).toBe("-b");
  setOpen(false);
  expect(walk("PadDown")).toBe("-");
});

it("holds an autofocus back until its item is shown, and returns the focus even if Tab has left since", async () => {
  const [open, setOpen] = createSignal(true);
  const { play, after, walk } = await startFocusing(() => [
    <Stop name="p" autofocus />,
    <Show when={open()} children={<Stop name="a" autofocus visible={false} />} />,
    <InputGroup children={<Binding input="AnyKey" />} />,
  ]);
  expect(
    [walk("KeyA"), after(() => (play.get("a").visible = true)), walk("Tab"), after(() => setOpen(false))].join(""),
  ).toBe("pa-p");
});

it("tells no item of a loss that was not told of a gain", async () => {
  const onBlur = vi.fn();
  const { walk, focus } = await startFocusing(() => [
    <Stop autofocus onBlur={() => focus.set("c")} />,
    <Stop onBlur={onBlur} />,
    <Stop name="c" />,
  ]);
  expect([walk("Tab"), onBlur.mock.calls]).toEqual(["c", []]);
});
