import { createSignal, Show } from "solid-js";
import { Camera, Circle, Group, Line, Polygon, Rect, useInput } from "solid-playfield";
import { describe, expect, it } from "vitest";
import { near, start } from "../support/start.js";

const HANDLERS = ["PointerDown", "PointerUp", "PointerMove", "PointerEnter", "PointerLeave", "Click", "Drag", "Wheel"];
const at = (x, y) => ({ x, y });
const Box = (props) => <Rect x={100} y={100} width={100} height={100} {...props} />;

/** `scene` gets a function that gives logging handlers. `after` acts, steps, and gives what was logged. */
async function startLogging(scene, options) {
  const log = [];
  const hear = (...kinds) =>
    Object.fromEntries(kinds.map((kind) => [`on${kind}`, ({ item }) => log.push(`${item.name} ${kind}`)]));
  let input;
  const play = await start(() => ((input = useInput()), scene(hear)), options);
  const after = (act) => (act(), play.step(), log.splice(0));
  return { play, input, after, clickAt: (x, y) => after(() => play.click(at(x, y))) };
}

describe("the target", () => {
  it("is the frontmost visible item, edges included", async () => {
    const { play, clickAt } = await startLogging((hear) =>
      ["back", "front"].map((name) => <Box name={name} {...hear("Click")} />),
    );
    expect([clickAt(150, 150), clickAt(150.01, 150)]).toEqual([["front Click"], []]);
    for (const change of [{ zIndex: -1 }, { zIndex: 0, visible: false }, { visible: true, hitArea: "none" }]) {
      Object.assign(play.get("front"), change);
      expect(clickAt(100, 100)).toEqual(["back Click"]);
    }
  });

  it("turns and scales with the item, and moves with its anchor", async () => {
    const { clickAt } = await startLogging((hear) => (
      <Box name="bar" height={10} anchor={at(0, 0.5)} rotation={90} scale={2} {...hear("Click")} />
    ));
    expect([clickAt(109, 299), clickAt(111, 200), clickAt(100, 99)]).toEqual([["bar Click"], [], []]);
  });

  it("can be the shape and not its box", async () => {
    const { clickAt } = await startLogging((hear) => [
      <Circle name="disc" x={100} y={100} radius={50} hitArea="shape" {...hear("Click")} />,
      <Polygon
        name="dart"
        x={300}
        points={[at(0, 0), at(90, 45), at(0, 90), at(40, 45)]}
        hitArea="shape"
        {...hear("Click")}
      />,
      <Line name="wire" x={500} points={[at(0, 0), at(100, 100)]} {...hear("Click")} />,
    ]);
    expect([clickAt(134, 134), clickAt(350, 45), clickAt(551, 50)].flat()).toEqual([
      "disc Click",
      "dart Click",
      "wire Click",
    ]);
    expect([clickAt(137, 137), clickAt(320, 45), clickAt(580, 20)].flat()).toEqual([]);
  });

  it("passes an event that it does not handle to its nearest ancestor that does", async () => {
    const { clickAt } = await startLogging((hear) => (
      <Group name="parent" {...hear("PointerDown", "Click")}>
        <Box name="child" {...hear("PointerDown")} />
      </Group>
    ));
    expect(clickAt(100, 100)).toEqual(["child PointerDown", "parent Click"]);
  });

  it("is not beneath a paused group", async () => {
    const { clickAt } = await startLogging((hear) => <Group paused children={<Box {...hear("Click")} />} />);
    expect(clickAt(100, 100)).toEqual([]);
  });
});

it("tells moves from drags, which stay with the pressed item and click nothing", async () => {
  const { play, after } = await startLogging((hear) => <Box name="box" {...hear(...HANDLERS)} />);
  expect(after(() => play.pointerMove(at(60, 60)))).toEqual(["box PointerEnter", "box PointerMove"]);
  expect(after(() => play.pointerDown())).toEqual(["box PointerDown"]);
  expect(after(() => play.pointerMove(at(400, 60)))).toEqual(["box PointerLeave", "box Drag"]);
  expect(after(() => play.pointerUp(at(70, 70)))).toEqual(["box PointerEnter", "box PointerUp"]);
  expect(after(() => play.wheel(at(70, 70), 3))).toEqual(["box Wheel"]);
});

it("notices an item that moves under a still pointer", async () => {
  const { play, after } = await startLogging((hear) => <Box name="box" {...hear("PointerEnter", "PointerLeave")} />);
  expect(after(() => play.pointerMove(at(300, 100)))).toEqual([]);
  expect(after(() => (play.get("box").x = 300))).toEqual(["box PointerEnter"]);
  expect(after(() => (play.get("box").visible = false))).toEqual(["box PointerLeave"]);
});

it("gives nothing more to an item that a handler unmounted", async () => {
  const [shown, setShown] = createSignal(true);
  const { clickAt } = await startLogging((hear) => (
    <Show when={shown()}>
      <Box {...hear("PointerUp", "Click", "PointerLeave")} onPointerDown={() => setShown(false)} />
    </Show>
  ));
  expect(clickAt(100, 100)).toEqual([]);
  expect(shown()).toBe(false);
});

it("streams every event to the game, the mouse's before the keys', with counts and movement", async () => {
  const { play, input } = await startLogging((hear) => <Box name="box" {...hear(...HANDLERS)} />);
  const events = [];
  for (const type of ["keyDown$", "pointerDown$", "drag$", "wheel$"])
    input[type].subscribe((event) => events.push({ type, ...event }));
  play.press("KeyA");
  play.click(at(100, 100));
  play.pointerDown(at(100, 100));
  play.pointerMove(at(103, 96));
  play.wheel(at(500, 500), -120);
  play.step();
  expect(events).toMatchObject([
    { type: "pointerDown$", button: "MouseLeft", count: 1, target: play.get("box") },
    { type: "pointerDown$", count: 2 },
    { type: "drag$", dx: 3, dy: -4 },
    { type: "wheel$", amount: 120, target: undefined },
    { type: "keyDown$" },
  ]);
});

it("finds the world through a camera's offset, zoom and rotation, also when only the camera moves", async () => {
  const { play, input, clickAt } = await startLogging((hear) => (
    <Camera name="camera" x={1000} y={500} zoom={2} rotation={90}>
      <Rect name="gem" x={1010} y={500} width={2} height={2} {...hear("Click")} />
    </Camera>
  ));
  expect(clickAt(400, 280)).toEqual(["gem Click"]);
  expect(input.pointer).toMatchObject({ x: 400, y: 280, world: near(at(1010, 500)) });
  play.get("camera").x = 0;
  expect(input.pointer.world).toEqual(near(at(10, 500)));
});

it("shows a click between two steps to one step, whether a frame runs none or several", async () => {
  const polls = [];
  const poll = () => polls.push([input.pressed("MouseLeft"), input.released("MouseLeft")].join());
  const { play, input } = await startLogging(() => <Group onUpdate={poll} />);
  play.click(at(1, 1));
  play.frame(1 / 240);
  play.frame(2 / 60);
  expect(polls).toEqual(["true,true", "false,false"]);
});

it("gives a held button one release, and no click, when the focus is lost, and takes the next press", async () => {
  const { play, after, clickAt } = await startLogging((hear) => <Box name="box" {...hear("PointerUp", "Click")} />);
  after(() => play.pointerDown(at(100, 100)));
  expect(after(() => (play.blur(), play.pointerUp(at(100, 100))))).toEqual(["box PointerUp"]);
  expect(clickAt(100, 100)).toEqual(["box PointerUp", "box Click"]);
});

it("counts clicks that are within doublePressTime of each other", async () => {
  const counts = [];
  const play = await start(() => <Box onClick={({ count }) => counts.push(count)} />, { doublePressTime: 1 });
  for (const wait of [0.9, 1.1, 0.1]) {
    play.click(at(100, 100));
    play.advance(wait);
  }
  expect(counts).toEqual([1, 2, 1]);
});
