import { createSignal, getOwner } from "solid-js";
import { createStore } from "solid-js/store";
import { Camera, Circle, Group, Line, Polygon, Rect, Sprite, Text } from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { start } from "../support/start.js";

const COMMON = {
  name: "named",
  tags: ["a"],
  x: 1,
  y: 2,
  rotation: 3,
  scale: 4,
  scaleX: 5,
  scaleY: -6,
  anchor: { x: 0, y: 1 },
  opacity: 0.5,
  tint: "red",
  blend: "add",
  visible: false,
  zIndex: 7,
  paused: true,
  hitArea: "none",
  onUpdate() {},
  onClick() {},
};
const SHAPE = { fill: "blue", stroke: 0x123456, strokeWidth: 8 };
const SIZE = { width: 9, height: 10 };
const PATH = { ...SHAPE, points: [0, 1, 2].map((n) => ({ x: n, y: n * n })) };
const TYPE = { text: "hi", font: "serif", fontSize: 9, fontWeight: 700, italic: true, align: "left", lineHeight: 2 };
const BOX = { x: 0, y: 0, ...SIZE };

it.each([
  ["Group", Group, SIZE],
  ["Rect", Rect, { ...SHAPE, ...SIZE, radius: 2 }],
  ["Circle", Circle, { ...SHAPE, radius: 2 }],
  ["Polygon", Polygon, PATH],
  ["Line", Line, PATH],
  ["Text", Text, { ...SHAPE, ...SIZE, ...TYPE }],
  ["Sprite", Sprite, SIZE],
  ["Camera", Camera, { zoom: 2, follow: "hero", bounds: BOX, viewport: BOX }],
])("every prop of %s is live, and returns to its default when withdrawn", async (_, Element, own) => {
  const [props, setProps] = createSignal({});
  const play = await start(() => [<Element {...props()} />, <Element />]);
  const [item, untouched] = play.game.root.children;
  for (const [name, value] of Object.entries({ ...COMMON, ...own })) {
    expect(untouched[name], name).not.toEqual(value);
    for (const withdrawn of [{}, { [name]: undefined }]) {
      setProps({ [name]: value });
      expect(item[name], name).toEqual(value);
      setProps(withdrawn);
      expect(item[name], name).toEqual(untouched[name]);
    }
  }
});

describe("a prop writes its field only when its own value changes", () => {
  it("with getters", async () => {
    const [state, setState] = createSignal({ x: 100, fill: "red" });
    const play = await start(() => <Rect name="box" x={state().x} fill={state().fill} />);
    const box = Object.assign(play.get("box"), { x: 250 });
    setState({ x: 100, fill: "blue" });
    expect(box).toMatchObject({ x: 250, fill: "blue" });
    setState({ x: 101, fill: "blue" });
    expect(box.x).toBe(101);
  });

  it("through a spread, with vectors and tags compared by value", async () => {
    const make = (fill) => ({ name: "box", x: 100, fill, tags: ["a"], anchor: { x: 0, y: 0 }, onClick: () => fill });
    const [props, setProps] = createSignal(make("red"));
    const play = await start(() => <Rect {...props()} />);
    const moved = { x: 250, tags: ["b"], anchor: { x: 1, y: 1 } };
    const box = Object.assign(play.get("box"), moved);
    setProps(make("blue"));
    expect(box).toMatchObject({ ...moved, fill: "blue" });
  });

  it("without evaluating its neighbours again", async () => {
    const [fill, setFill] = createSignal("red");
    const roll = vi.fn(() => 4);
    await start(() => <Rect x={roll()} fill={fill()} y={roll()} />);
    setFill("blue");
    expect(roll).toHaveBeenCalledTimes(2);
  });
});

it("follows a change deep in a store", async () => {
  const [store, setStore] = createStore({ points: [0, 4].map((x) => ({ x, y: 0 })) });
  const play = await start(() => <Line name="line" points={store.points} />);
  setStore("points", 1, "x", 9);
  expect(play.get("line").width).toBe(9);
});

it("keeps no computation for a getter that reads no signal", async () => {
  const [live] = createSignal(1);
  const plan = { x: 1, y: 2 };
  const kept = [];
  await start(() => {
    const count = () => getOwner().owned?.length ?? 0;
    const before = count();
    // Called plainly, since Solid's development build wraps each element in a computation of its own.
    const getters = (read) => Object.defineProperty({}, "x", { enumerable: true, get: read });
    return [() => plan.x, live].map((read) => [Rect(getters(read)), kept.push(count() - before)][0]);
  });
  expect(kept).toEqual([0, 1]);
});
