import fc from "fast-check";
import { createSignal, For, Show } from "solid-js";
import { Collider, Rect, useCollisions, useStream } from "solid-playfield";
import { Box, Capsule, Cone, Cylinder, Group3D, Plane, Scene3D, Sphere } from "solid-playfield/3d";
import { Body3D, Physics3D } from "solid-playfield/physics3d";
import { describe, expect, it, vi } from "vitest";
import { near, refusal, start } from "../support/start.js";

const v = (x = 0, y = 0, z = 0) => ({ x, y, z });
const Ball = (props) => <Sphere radius={1} children={<Collider />} {...props} />;
const Cube = (props) => <Box width={2} height={2} depth={2} children={<Collider />} {...props} />;
const Shaped = (props) => <Group3D {...props} children={<Collider shape={props.shape} />} />;
const RAMP = { heights: [0, 1, 2].map(() => [0, 1, 2]), cellSize: 2 };
const OCTAHEDRON = [1, -1].flatMap((sign) => [v(sign), v(0, sign), v(0, 0, sign)]);

async function startLogging(Scene, Outer = Scene3D) {
  const events = [];
  let collisions;
  const play = await start(() => {
    collisions = useCollisions();
    useStream(collisions.begin$, (event) => events.push({ type: "begin", ...event }));
    useStream(collisions.end$, (event) => events.push({ type: "end", ...event }));
    return <Outer children={<Scene />} />;
  });
  const next = (count = 1) => (
    play.step(count),
    events.splice(0).map(({ type, a, b }) => `${type} ${a.name} ${b.name}`)
  );
  return { play, events, next, ...collisions };
}

const names = (items) => items.map(({ name }) => name);

it.each([
  ["two spheres", () => [<Ball />, <Ball y={0.9} z={1.2} />], [0, 0.6, 0.8, 0.5]],
  ["exact touching", () => [<Cube y={0.1 + 0.2} />, <Cube y={-1.7} />], [0, -1, 0, 0]],
  ["a sphere on a corner", () => [<Cube />, <Ball x={1.1} y={1.2} z={1.2} />], [1 / 3, 2 / 3, 2 / 3, 0.7]],
  ["a sphere within a box", () => [<Ball z={3} />, <Cube scale={5} />], [0, 0, -1, 3]],
  ["a turned box", () => [<Cube rotation={45} />, <Cube x={2.2} />], [1, 0, 0, Math.SQRT2 - 1.2]],
  ["crossed edges", () => [<Cube rotationX={45} />, <Cube rotationZ={45} y={2.5} />], [0, 1, 0, 2 * Math.SQRT2 - 2.5]],
  [
    "a turned, scaled parent",
    () => [<Group3D scale={2} rotation={90} children={<Ball x={2} />} />, <Ball z={-6.5} />],
    [0, 0, -1, 0.5],
  ],
  ["a stretched sphere", () => [<Ball scale={{ x: 3 }} />, <Cube x={3.9} />], [1, 0, 0, 0.1]],
  [
    "crossed capsules",
    () => [<Capsule children={<Collider />} />, <Capsule rotationX={90} x={0.7} children={<Collider />} />],
    [1, 0, 0, 0.3],
  ],
  [
    "a cylinder's rim",
    () => [<Cylinder radius={1} height={2} children={<Collider />} />, <Ball x={1.3} y={1.4} />],
    [0.6, 0.8, 0, 0.5],
  ],
  [
    "a hull's face",
    () => [<Shaped shape={{ points: OCTAHEDRON }} />, <Ball x={0.8} y={0.8} z={0.8} />],
    [3 ** -0.5, 3 ** -0.5, 3 ** -0.5, 1 - 1.4 / 3 ** 0.5],
  ],
  ["a plane, far out and deep down", () => [<Plane children={<Collider />} />, <Ball x={1e4} y={-5} />], [0, 1, 0, 6]],
  ["a height field", () => [<Shaped shape={RAMP} />, <Ball y={2} />], [-(0.2 ** 0.5), 0.8 ** 0.5, 0, 1 - 0.8 ** 0.5]],
  ["a height field's side", () => [<Shaped shape={RAMP} />, <Ball x={2.75} y={0.5} />], [1, 0, 0, 0.25]],
  [
    "a moved and turned shape",
    () => [<Shaped shape={{ radius: 0.5, height: 6, y: 5, rotation: { z: 90 } }} />, <Ball x={3.8} y={5} />],
    [1, 0, 0, 0.2],
  ],
  [
    "the deeper of two shapes",
    () => [
      <Shaped
        shape={[
          { radius: 1, x: -1.9 },
          { radius: 1, z: 1.5 },
        ]}
      />,
      <Ball />,
    ],
    [0, 0, -1, 0.5],
  ],
])("gives the normal and depth of the shortest way out: %s", async (_, scene, [x, y, z, depth]) => {
  const { play, events } = await startLogging(scene);
  play.step();
  expect(events).toMatchObject([{ normal: near({ x, y, z }, 4), ...near({ depth }) }]);
});

it("tells each item, with its own normal, once at the begin and once at the end", async () => {
  const heard = [];
  const hear = ({ item, other, normal, depth }) => heard.push([item.name, other.name, normal, depth]);
  const { play, next, contactsOf } = await startLogging(() =>
    ["a", "b"].map((name, i) => <Ball name={name} z={5 * i} onCollisionBegin={hear} onCollisionEnd={hear} />),
  );
  expect(next()).toEqual([]);
  play.get("b").z = 1.5;
  expect(next(5)).toEqual(["begin a b"]);
  expect(contactsOf(play.get("b"))).toEqual([
    { item: play.get("b"), other: play.get("a"), normal: v(0, 0, -1), depth: 0.5 },
  ]);
  play.get("a").radius = 0.1;
  expect(next(5)).toEqual(["end a b"]);
  expect(heard).toEqual(
    [0.5, 0].flatMap((depth) => [
      ["a", "b", v(0, 0, 1), depth],
      ["b", "a", v(0, 0, -1), depth],
    ]),
  );
});

it("follows a parent's move, turn and scale, and a change of shape", async () => {
  const [shape, setShape] = createSignal({ radius: 1 });
  const { play, next } = await startLogging(() => [
    <Group3D name="arm" children={<Shaped name="hand" x={4} shape={shape()} />} />,
    <Ball name="ball" z={-4} />,
  ]);
  const arm = play.get("arm");
  const changes = [
    () => (arm.rotation = 90),
    () => (arm.scaleX = 9),
    () => (arm.scaleX = 1),
    () => (arm.y = 3),
    () => setShape({ radius: 3 }),
    () => (arm.scale = 0),
  ];
  expect(next(3)).toEqual([]);
  changes.forEach((change, i) => expect((change(), next(3))).toEqual([`${i % 2 ? "end" : "begin"} hand ball`]));
});

it("keeps apart layers, parent and child, scenes, and two and three dimensions", async () => {
  const { next } = await startLogging(
    () => [
      <Scene3D>
        <Ball
          name="parent"
          children={[<Collider layer="a" mask="b" />, <Ball name="child" children={<Collider layer="b" />} />]}
        />
        <Ball name="b" children={<Collider layer="b" mask={["a"]} />} />
      </Scene3D>,
      <Scene3D children={<Ball name="elsewhere" />} />,
      <Rect name="flat" width={9} height={9} children={<Collider />} />,
    ],
    (props) => props.children,
  );
  expect(next(2)).toEqual(["begin parent b"]);
});

it("neither begins nor ends a contact while paused", async () => {
  const { play, next } = await startLogging(() => [
    <Ball name="a" />,
    <Group3D name="level" paused children={<Ball name="b" />} />,
  ]);
  const level = play.get("level");
  expect(next(3)).toEqual([]);
  level.paused = false;
  expect(next()).toEqual(["begin a b"]);
  level.paused = true;
  play.get("a").x = 9;
  expect(next(3)).toEqual([]);
  level.paused = false;
  expect(next()).toEqual(["end a b"]);
});

it("lets a handler remove either item, or the scene, with one end for each begin", async () => {
  const [left, setLeft] = createSignal(["bullet", "first", "second"]);
  const [shown, setShown] = createSignal(true);
  const { next } = await startLogging(
    () => (
      <For each={left()}>
        {(name) => <Ball name={name} onCollisionBegin={() => name === "bullet" && setLeft(["first", "second"])} />}
      </For>
    ),
    (props) => <Show when={shown()} children={<Scene3D children={props.children} />} />,
  );
  expect(next(3)).toEqual(["begin bullet first", "begin first second", "end bullet first"]);
  setShown(false);
  expect(next(3)).toEqual(["end first second"]);
});

it("keeps a contact with a body that falls asleep within it, until that is removed", async () => {
  const [shown, setShown] = createSignal(true);
  let body;
  const { next, castRay } = await startLogging(() => (
    <Physics3D>
      <Plane name="floor" children={<Body3D type="static" />} />
      <Cube name="zone" y={1.1} />
      <Show when={shown()} children={<Box name="crate" y={3} children={<Body3D ref={body} />} />} />
    </Physics3D>
  ));
  expect([next(150), body.sleeping]).toEqual([["begin zone crate", "begin floor crate"], true]);
  expect(castRay(v(0, 2), { y: -9 }).point.y).toBeCloseTo(1, 1);
  setShown(false);
  expect(next(5)).toEqual(["end floor crate", "end zone crate"]);
});

it("asks onCollide once a step for two colliders, by priority, and heeds its answer", async () => {
  const onCollide = vi.fn(({ otherLayer }) => (otherLayer === "ghost" ? "ignore" : "stop"));
  const { next } = await startLogging(() => [
    <Ball name="ghost" y={1.9} children={<Collider layer="ghost" />} />,
    <Ball name="bullet" children={<Collider shape={[{ radius: 1 }, { radius: 0.95 }]} onCollide={onCollide} />} />,
    <Ball name="near" z={1.5} />,
    <Ball name="far" z={-1.5} />,
  ]);
  expect(next(2)).toEqual(["begin bullet near"]);
  const asked = [
    ["ghost", v(0, 1, 0)],
    ["near", v(0, 0, 1)],
  ];
  expect(onCollide.mock.calls.map(([{ other, normal }]) => [other.name, normal])).toEqual([...asked, ...asked]);
});

it("has the contacts that arithmetic gives, as spheres come, go and move", async () => {
  const move = fc.record({ index: fc.nat(19), at: fc.tuple(fc.nat(7), fc.nat(7), fc.nat(7)), toggles: fc.boolean() });
  const turns = fc.array(fc.array(move, { maxLength: 20, size: "max" }), { minLength: 8, maxLength: 8 });
  const property = fc.asyncProperty(turns, async (rounds) => {
    const switches = Array.from({ length: 20 }, () => createSignal(true));
    const { play, next } = await startLogging(() => [
      <Plane name="floor" children={<Collider />} />,
      switches.map(([on], i) => (
        <Ball name={`${i}`} x={i} radius={1.1} children={<Show when={on()} children={<Collider />} />} />
      )),
    ]);
    const touching = new Set();
    for (const moves of rounds) {
      for (const { index, at, toggles } of moves) {
        play.get(`${index}`).teleport(...at);
        if (toggles) switches[index][1]((on) => !on);
      }
      for (const [type, ...pair] of next().map((event) => event.split(" "))) {
        expect(touching.has(pair.join())).toBe(type === "end");
        touching[type === "end" ? "delete" : "add"](pair.join());
      }
      const balls = switches.flatMap(([on], i) => (on() ? play.get(`${i}`) : []));
      const pairs = balls.flatMap((a, i) => [
        ...(a.y < 1.1 ? [`floor,${a.name}`] : []),
        ...balls
          .slice(i + 1)
          .flatMap((b) => (Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z) < 2.2 ? `${a.name},${b.name}` : [])),
      ]);
      expect(touching).toEqual(new Set(pairs));
    }
  });
  await fc.assert(property, { seed: 6, numRuns: 8 });
});

describe("queries", () => {
  const Row = () => [
    <Plane name="floor" y={-2} children={<Collider layer="ground" />} />,
    <Cube name="cube" z={-10} tags={["crate"]} />,
    <Ball name="ball" z={-5} />,
    <Shaped name="pair" shape={[{ radius: 1 }, { radius: 1, z: -1.5 }]} />,
  ];

  it("cast rays, which pass out of the collider that they start in", async () => {
    const { play, castRay, castRayAll } = await startLogging(Row);
    const ahead = v(0, 0, -20);
    expect(castRay(v(), ahead)).toEqual({
      item: play.get("ball"),
      point: v(0, 0, -4),
      normal: v(0, 0, 1),
      distance: 4,
    });
    expect(castRayAll(v(0, 0, 5), ahead).map(({ item, distance }) => `${item.name} ${distance}`)).toEqual([
      "pair 4",
      "ball 9",
      "cube 14",
    ]);
    expect([castRay(v(), v(0, 0, -4)).distance, castRay(v(), v(0, 0, -3.99)), castRay(v(), v())]).toEqual([
      4,
      undefined,
      undefined,
    ]);
    for (const options of [
      { tag: "crate" },
      { ignore: play.get("ball") },
      { filter: ({ distance }) => distance > 5 },
    ]) {
      expect(castRay(v(), ahead, options).item.name).toBe("cube");
    }
    expect(castRay(v(0, 2, -5), { y: -9 }, { mask: "ground" })).toMatchObject({
      point: v(0, -2, -5),
      normal: v(0, 1, 0),
    });
  });

  it("cast shapes, which from a touch meet only what they head into", async () => {
    const { castShape } = await startLogging(Row);
    expect(
      castShape({ radius: 1, x: 1.2, z: -20 }, v(0, 0, 30), {
        mask: "default",
        filter: ({ item }) => item.name === "ball",
      }),
    ).toMatchObject({
      point: near(v(0.6, 0, -5.8)),
      normal: near(v(0.6, 0, -0.8)),
      ...near({ distance: 13.4 }),
    });
    const resting = { width: 1, height: 1, depth: 1, x: 9, y: -1.5 };
    expect([v(5), v(0, 1), v(5, -1)].map((way) => castShape(resting, way)?.distance)).toEqual([
      undefined,
      undefined,
      0,
    ]);
  });

  it("find what is at a point, near it, in a box or in a shape, and see a move at once", async () => {
    const { play, at, near, inBox, inShape } = await startLogging(Row);
    expect(names(at(v(0.9, 0.9, -10.9)))).toEqual(["cube"]);
    expect(names(at(v(0.9, 0.9, -5)))).toEqual([]);
    expect(names(near(v(0, 0, -7.5), 1.5))).toEqual(["cube", "ball"]);
    expect(names(inBox({ x: -1, y: -2, z: -4.5, width: 2, height: 2, depth: 9 }))).toEqual(["floor", "ball", "pair"]);
    expect(names(inShape({ radius: 0.1, height: 5, z: -7.5, rotation: { x: 90 } }))).toEqual(["cube", "ball"]);
    play.get("ball").y = 50;
    expect(names(at(play.get("ball")))).toEqual(["ball"]);
  });

  it("ask the scene around the component, or else every scene, and 2D colliders without a z", async () => {
    let inner;
    const Asker = () => void (inner = useCollisions());
    const { at } = await startLogging(
      () => [
        <Scene3D children={[<Ball name="one" />, <Asker />]} />,
        <Scene3D children={<Ball name="two" />} />,
        <Rect name="flat" width={9} height={9} children={<Collider />} />,
      ],
      (props) => props.children,
    );
    expect([inner.at(v()), at(v()), at({ x: 0, y: 0 })].map(names)).toEqual([["one"], ["one", "two"], ["flat"]]);
  });

  it("see a collider that mounts in the middle of a crowd's questions", async () => {
    const [late, setLate] = createSignal(false);
    const seen = [];
    const ask = () => {
      for (let i = 0; i < 120; i++) at(v(0, 9));
      setLate(true);
      seen.push(...names(at(v(0, 9))));
    };
    const { play, at } = await startLogging(() => [
      <Group3D onUpdate={ask} />,
      Array.from({ length: 100 }, (_, i) => <Ball x={3 * i} />),
      <Show when={late()} children={<Ball name="late" y={9} />} />,
    ]);
    play.step();
    expect(seen).toEqual(["late"]);
  });

  it("refuse what is not a point, a size or a convex shape", async () => {
    const { castRay, castShape, near, inBox } = await startLogging(Row);
    expect((await refusal(() => castRay({ x: 0, y: 0 }, v(1)))).message).toMatch("castRay: from must be { x, y, z }");
    expect((await refusal(() => near(v(), -1))).message).toMatch("near: radius must be");
    expect((await refusal(() => inBox({ ...v(), width: 1, height: 1 }))).message).toMatch("box.depth");
    expect((await refusal(() => castShape({ plane: true }, v(1)))).message).toMatch("convex");
  });
});

describe("a bad shape", () => {
  it.each([
    [undefined, "shape must be given, since the item has no size"],
    [{ width: 1, height: 1 }, "That is a 2D box: give it a depth."],
    [{ points: [{ x: 0, y: 0 }] }, "shape.points[0] must be { x, y, z }"],
    [{ points: OCTAHEDRON.filter(({ y }) => !y) }, "do not lie in one plane"],
    [[{ radius: 1 }, { radius: -1 }], "shape[1].radius must be a number of 0 or more"],
    [{ radius: 1, rotation: { x: NaN } }, "shape.rotation"],
    [{ heights: [[0, 0], [0]], cellSize: 1 }, "shape.heights[1] must be 2 numbers"],
    [
      {
        heights: [
          [0, 0],
          [0, NaN],
        ],
        cellSize: 1,
      },
      "shape.heights[1][1] must be a finite number",
    ],
    [{ heights: RAMP.heights }, "shape.cellSize"],
    ["sphere", "must be a 3D shape"],
  ])("is refused at mount: %j", async (shape, message) => {
    const error = await refusal(() => startLogging(() => <Shaped name="rock" shape={shape} />));
    expect([error.code, error.message]).toEqual(["bad-prop", expect.stringContaining(message)]);
    expect(error.message).toMatch('<Collider> of <Group3D name="rock">');
  });

  it.each([{ width: 1, height: 1, depth: 1 }, { plane: true }, RAMP])("is a 3D one on a 2D item: %j", async (shape) => {
    const error = await refusal(() => start(() => <Rect children={<Collider shape={shape} />} />));
    expect(error.message).toMatch("shape must be { radius }, { width, height } or { points }");
  });

  it("keeps the old one after mount", async () => {
    const [shape, setShape] = createSignal({ radius: 1 });
    const { play, at } = await startLogging(() => <Shaped name="rock" shape={shape()} />);
    await refusal(() => (setShape({ radius: NaN }), play.step()));
    expect(names(at(v(0.9)))).toEqual(["rock"]);
  });

  it("is not that of a cone that grows from nothing", async () => {
    const { play, next } = await startLogging(() => [
      <Cone name="cone" radius={0} children={<Collider />} />,
      <Ball name="ball" />,
    ]);
    expect(next()).toEqual([]);
    play.get("cone").radius = 1;
    expect(next()).toEqual(["begin cone ball"]);
  });
});
