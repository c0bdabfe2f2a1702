import fc from "fast-check";
import { createSignal, For, Show } from "solid-js";
import { Circle, Collider, Group, Polygon, Rect, useCollisions, useStream } from "solid-playfield";
import { describe, expect, it } from "vitest";
import { near, start } from "../support/start.js";

const Ball = (props) => <Circle radius={5} children={<Collider />} {...props} />;
const Box = (props) => <Rect width={10} height={10} children={<Collider />} {...props} />;
const WEDGE = [0, 0, 0, 20, 20, 0].flatMap((x, i, all) => (i % 2 ? [] : { x, y: all[i + 1] }));

async function startLogging(scene) {
  const events = [];
  const play = await start(() => {
    const { begin$, end$ } = useCollisions();
    useStream(begin$, (event) => events.push({ type: "begin", ...event }));
    useStream(end$, (event) => events.push({ type: "end", ...event }));
    return scene();
  });
  const next = (count = 1) => (
    play.step(count),
    events.splice(0).map(({ type, a, b }) => `${type} ${a.name} ${b.name}`)
  );
  return { play, events, next };
}

describe("a contact has the normal and depth of the shortest way out", () => {
  it.each([
    ["two circles", () => [<Ball />, <Ball x={8} />], [1, 0, 2]],
    ["exact touching", () => [<Box />, <Box y={-10} />], [0, -1, 0]],
    ["a circle on a corner", () => [<Box />, <Ball x={5 + 1.8} y={5 + 2.4} />], [0.6, 0.8, 2]],
    ["a circle inside a box", () => [<Ball x={40} />, <Box width={100} height={100} />], [-1, 0, 15]],
    ["a turned box", () => [<Box rotation={45} />, <Box x={11} />], [1, 0, 5 * Math.SQRT2 - 6]],
    ["a scaled parent", () => [<Group scale={3} children={<Ball />} />, <Ball y={19} />], [0, 1, 1]],
    ["an anchor", () => [<Box anchor={{ x: 0, y: 0.5 }} />, <Box x={14} />], [1, 0, 1]],
    [
      "a shape of its own",
      () => [<Box children={<Collider shape={{ radius: 20 }} />} />, <Ball x={-22} />],
      [-1, 0, 3],
    ],
    [
      "a slope",
      () => [<Polygon points={WEDGE} children={<Collider />} />, <Ball x={12} y={12} />],
      [Math.SQRT1_2, Math.SQRT1_2, 5 - 2 * Math.SQRT2],
    ],
  ])("%s", async (_, scene, [x, y, depth]) => {
    const { play, events } = await startLogging(scene);
    play.step();
    expect(events).toMatchObject([{ normal: near({ x, y }), ...near({ depth }) }]);
  });

  it("from each item towards the other", async () => {
    const heard = [];
    const hear = ({ item, other, normal }) => heard.push([item.name, other.name, normal.x]);
    (
      await start(() => [<Ball name="a" onCollisionBegin={hear} />, <Ball name="b" x={8} onCollisionBegin={hear} />])
    ).step();
    expect(heard).toEqual([
      ["a", "b", 1],
      ["b", "a", -1],
    ]);
  });
});

it.each([
  ["boxes that overlap only in their bounds", () => [<Box rotation={45} />, <Box x={9} y={9} />]],
  ["an item without a collider", () => [<Box />, <Rect width={10} height={10} />]],
  ["a parent and its child", () => <Box children={[<Collider />, <Box />]} />],
  ["a layer that a mask leaves out", () => [<Box children={<Collider mask="wall" />} />, <Box />]],
])("nothing is reported for %s", async (_, scene) => {
  expect(await (await startLogging(scene)).next(2)).toEqual([]);
});

it("reports a passage once at each end", async () => {
  const { next } = await startLogging(() => [
    <Box name="post" />,
    <Ball name="ball" x={-20} onUpdate={(ball) => ball.x++} />,
  ]);
  expect([next(9), next(1), next(20), next(1), next(50)]).toEqual([[], ["begin post ball"], [], ["end post ball"], []]);
});

it("ends a contact when a collider is switched off or an item unmounted, and tells the survivor", async () => {
  const [solid, setSolid] = createSignal(true);
  const [shown, setShown] = createSignal(true);
  const ends = [];
  const hear = ({ item }) => ends.push(item.name);
  const { next } = await startLogging(() => [
    <Box name="a" onCollisionEnd={hear} children={<Show when={solid()} children={<Collider />} />} />,
    <Show when={shown()} children={<Box name="b" onCollisionEnd={hear} />} />,
  ]);
  const changes = [() => {}, () => setSolid(false), () => setSolid(true), () => setShown(false), () => {}];
  expect(changes.map((change) => (change(), next()))).toEqual([
    ["begin a b"],
    ["end a b"],
    ["begin a b"],
    ["end a b"],
    [],
  ]);
  expect(ends).toEqual(["a", "b", "a"]);
});

it("starts no further contact for an item that a handler removed", async () => {
  const [flying, setFlying] = createSignal(true);
  const { next } = await startLogging(() => [
    <Show when={flying()} children={<Ball name="shot" onCollisionBegin={() => setFlying(false)} />} />,
    <Box name="left" x={-8} />,
    <Box name="right" x={8} />,
  ]);
  expect(next(3)).toEqual(["begin shot left", "end shot left"]);
});

it("keeps the same contacts as a test of every pair, as circles come, go, move and grow", async () => {
  const place = fc.integer({ min: 0, max: 60 });
  const ball = fc.record({
    id: fc.nat(9),
    x: place,
    y: place,
    radius: fc.integer({ min: 1, max: 20 }).map((r) => r + 0.01),
  });
  const frames = fc.array(fc.uniqueArray(ball, { selector: ({ id }) => id }), { maxLength: 12 });
  const check = async (sequence) => {
    const [balls, setBalls] = createSignal([]);
    const { next } = await startLogging(() => (
      <For each={balls().map(({ id }) => id)}>
        {(id) => <Ball name={`${id}`} {...balls().find((one) => one.id === id)} />}
      </For>
    ));
    const touching = new Set();
    for (const frame of sequence) {
      setBalls(frame);
      for (const [type, ...pair] of next().map((event) => event.split(" "))) {
        const key = pair.sort().join();
        expect(touching.has(key)).toBe(type === "end");
        touching[type === "end" ? "delete" : "add"](key);
      }
      const meet = (a, b) => a.id < b.id && Math.hypot(a.x - b.x, a.y - b.y) <= a.radius + b.radius;
      expect(touching).toEqual(
        new Set(frame.flatMap((a) => frame.filter((b) => meet(a, b)).map((b) => `${a.id},${b.id}`))),
      );
    }
  };
  await fc.assert(fc.asyncProperty(frames, check), { numRuns: 60 });
});
