import { createSignal, Show } from "solid-js";
import {
  blink,
  Camera,
  createCollection,
  createStateMachine,
  Each,
  follow,
  followPath,
  Group,
  keepInside,
  lifetime,
  moveTo,
  Rect,
  sequence,
  shake,
  spin,
  tween,
  wrapAround,
} from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { near, refusal, start } from "../support/start.js";

const Box = (props) => <Rect name="box" width={20} height={20} {...props} />;
async function startBox(props) {
  const play = await start(() => <Box {...props} />);
  return { play, box: play.get("box") };
}

it("moveTo and followPath keep their speed round corners, and can turn the item", async () => {
  const corners = [
    { x: 30, y: 40 },
    { x: 30, y: 140 },
  ];
  const { play, box } = await startBox({
    behaviors: [sequence(moveTo({ x: 30, y: 0 }, 70), followPath(corners, 70, { turn: true }))],
  });
  play.advance(2);
  expect(box).toMatchObject(near({ x: 30, y: 110, rotation: 90 }));
  play.advance(2);
  expect([box.x, box.y]).toEqual([30, 140]);
});

it("follow chases across parents, keeps its distance, and idles without a target", async () => {
  const [shown, setShown] = createSignal(false);
  const play = await start(() => [
    <Group x={100} rotation={90} children={<Box behaviors={[follow("prey", 60, { distance: 10 })]} />} />,
    <Show when={shown()} children={<Group x={150} children={<Group name="prey" x={50} />} />} />,
  ]);
  const places = [false, true, true].map((value) => (setShown(value), play.advance(1), play.get("box").toWorld()));
  expect(places).toEqual([100, 160, 190].map((x) => near({ x, y: 0 })));
});

it("spin turns for its time", async () => {
  const { play, box } = await startBox({ rotation: 10, behaviors: [spin(72, 5)] });
  play.advance(9);
  expect(box.rotation).toBeCloseTo(370, 9);
});

it("blink alternates, and ends visible even when cancelled", async () => {
  const { play, box } = await startBox();
  const cancel = box.run(blink(Infinity, 0.1));
  expect([1, 5, 6, 1].map((steps) => (play.step(steps), box.visible))).toEqual([false, true, false, false]);
  cancel();
  expect(box.visible).toBe(true);
});

it("shake stays within its strength, leaves no offset, and draws no random number", async () => {
  const [{ play, box }, calm] = [await startBox({ x: 0.1, behaviors: [shake(0.5, 6)] }), await startBox({ x: 0.1 })];
  const offsets = Array.from({ length: 30 }, () => (play.step(), Math.abs(box.x - 0.1)));
  expect(Math.max(...offsets)).toBeGreaterThan(3);
  expect(Math.max(...offsets)).toBeLessThanOrEqual(6);
  expect(play.checksum()).toBe(calm.play.checksum());
});

it("shake lets an item go on moving", async () => {
  const { play, box } = await startBox({ onUpdate: (item) => item.x++, behaviors: [shake(0.5)] });
  play.step(40);
  expect(box.x).toBeCloseTo(40);
});

it("shake spoils no position that a tween or a prop has set meanwhile", async () => {
  const [y, setY] = createSignal(0);
  const behaviors = [tween({ x: 100 }, 0.2), shake(1, 20), shake(0.7)];
  const play = await start(() => <Box y={y()} behaviors={behaviors} />);
  play.advance(0.5);
  setY(300);
  play.advance(1);
  expect(play.get("box")).toMatchObject({ x: 100, y: 300 });
});

it("nothing is moved beneath a parent of scale 0", async () => {
  const behaviors = [follow("prey", 99), wrapAround(), keepInside()];
  const play = await start(() => [
    <Group name="prey" />,
    <Group scale={0} children={<Box x={70} behaviors={behaviors} />} />,
  ]);
  play.step();
  expect(play.get("box").x).toBe(70);
});

it("lifetime takes a member out of its collection, or calls back", async () => {
  const sparks = createCollection(["a"]);
  const onEnd = vi.fn();
  const play = await start(() => [
    <Each of={sparks}>{() => <Group behaviors={[lifetime(1)]} />}</Each>,
    <Box behaviors={[lifetime(1, onEnd)]} />,
  ]);
  play.step(59);
  expect(sparks.size).toBe(1);
  play.step();
  expect([sparks.size, play.game.stats.items, onEnd.mock.calls]).toEqual([0, 1, [[play.get("box")]]]);
  play.get("box").run(lifetime(0));
  expect((await refusal(play.step)).message).toContain("<Each> shows directly");
});

it("wrapAround waits until the item is wholly out", async () => {
  const { play, box } = await startBox({ y: 300, behaviors: [wrapAround()] });
  expect([809, 812, -15].map((x) => ((box.x = x), play.step(), box.x))).toEqual([809, -8, 805]);
});

it("keepInside holds an item to what its camera shows, or to an area", async () => {
  const play = await start(() => [
    <Camera x={1000} y={0} zoom={2} children={<Box x={9999} y={-9999} scale={2} behaviors={[keepInside()]} />} />,
    <Box name="penned" behaviors={[keepInside({ x: 50, y: -99, width: 100, height: 200 })]} />,
  ]);
  play.step();
  expect([play.get("box").toWorld(), play.get("penned").toWorld()]).toEqual([
    { x: 1180, y: -130 },
    { x: 60, y: 0 },
  ]);
});

describe("a state machine", () => {
  it("follows signals, timers and go, with a behavior per state", async () => {
    const log = [];
    const [seen, setSeen] = createSignal(false);
    let guard;
    const play = await start(() => {
      guard = createStateMachine("patrol", {
        patrol: { behavior: spin(60), when: { chase: seen }, exit: () => log.push("leaves patrol") },
        chase: { when: { patrol: () => !seen() }, enter: () => log.push("chases") },
        stunned: { after: [1, "patrol"] },
      });
      return <Box behaviors={[guard.behavior()]} />;
    });
    play.advance(1);
    setSeen(true);
    play.advance(1);
    expect([guard.state(), play.get("box").rotation, log]).toEqual([
      "chase",
      expect.closeTo(60),
      ["leaves patrol", "chases"],
    ]);
    guard.go("stunned");
    expect([59, 1].map((steps) => (play.step(steps), guard.state()))).toEqual(["stunned", "chase"]);
    expect((await refusal(() => guard.go("stuned"))).message).toContain('Did you mean "stunned"?');
  });

  it("stands still beneath a paused group, and enters a state before that state's behavior starts", async () => {
    const [hit, setHit] = createSignal(false);
    const log = [];
    const Actor = () => {
      const { behavior } = createStateMachine("well", {
        well: { when: { hurt: hit } },
        hurt: { enter: () => log.push("enter"), behavior: () => log.push("behavior") },
      });
      return <Box behaviors={[behavior()]} />;
    };
    const play = await start(() => <Group name="level" paused children={<Actor />} />);
    setHit(true);
    expect(log).toEqual([]);
    play.get("level").paused = false;
    expect(log).toEqual(["enter", "behavior"]);
  });

  it("changes any number of times in turn, but reports a circle", async () => {
    let machine;
    const run = (states) => start(() => void (machine = createStateMachine("a", states)));
    (await run({ a: { after: [0.001, "b"] }, b: { after: [0.001, "a"] } })).advance(1);
    const byCondition = { a: { when: { b: () => true } }, b: { when: { a: () => true } } };
    const byEntering = { a: { enter: () => machine.go("b") }, b: { enter: () => machine.go("a") } };
    for (const states of [byCondition, byEntering]) expect((await refusal(() => run(states))).code).toBe("endless");
  });
});
