import fc from "fast-check";
import { createSignal, Show } from "solid-js";
import {
  BroadPhase,
  Circle,
  Collider,
  Group,
  Line,
  Polygon,
  Rect,
  Sprite,
  useCollisions,
  useStream,
} from "solid-playfield";
import { AabbTree, SpatialGrid } from "solid-playfield/collision";
import { createTilemap, Tilemap } from "solid-playfield/tilemap";
import { describe, expect, it } from "vitest";
import { folderOf, png } from "../support/files.js";
import { near, refusal, start } from "../support/start.js";
import { circle, concave, convex, gapBetween, marchTo, point } from "./geometry.js";

const namesOf = (items) => items.map((item) => (item.item ?? item).name).join(" ");
const Box = (props) => <Rect width={20} height={20} {...props} children={<Collider {...props.collider} />} />;

async function mount(Scene, options) {
  const log = [];
  let collisions;
  const play = await start(() => {
    collisions = useCollisions();
    useStream(collisions.begin$, ({ a, b }) => log.push(`begin ${a.name} ${b.name}`));
    useStream(collisions.end$, ({ a, b }) => log.push(`end ${a.name} ${b.name}`));
    return <Scene />;
  }, options);
  return { play, ...collisions, next: () => (play.step(), log.splice(0)) };
}

describe.each([
  ["the built-in tree", () => undefined],
  ["a grid", () => new SpatialGrid({ width: 60, height: 60, divisions: 6 })],
  ["an AabbTree", () => new AabbTree()],
])("through %s", (_, createModel) => {
  it("queries and casts agree with brute force", async () => {
    const shapes = fc.array(fc.oneof(circle, convex, concave), { minLength: 1, maxLength: 6 });
    let hits = 0;
    const property = fc.asyncProperty(
      shapes,
      fc.oneof(circle, convex),
      point,
      fc.integer({ min: 0, max: 359 }),
      async (all, probe, from, degrees) => {
        const world = await mount(() => [
          <BroadPhase model={createModel()} />,
          all.map((shape, i) => <Group name={`${i}`} children={<Collider shape={shape} />} />),
        ]);
        const meeting = (shape) => all.flatMap((other, i) => (gapBetween(shape, other) <= 0 ? i : [])).join(" ");
        expect(namesOf(world.inShape(probe))).toBe(meeting(probe));
        expect(namesOf(world.near(from, 9.0001))).toBe(meeting({ ...from, radius: 9.0001 }));

        const unit = { x: Math.cos(degrees), y: Math.sin(degrees) };
        const way = { x: 80 * unit.x, y: 80 * unit.y };
        const start = { x: from.x + 0.0011, y: from.y + 0.0007 };
        const cases = [
          [start, world.castRay(start, way)],
          ...(meeting(probe) ? [] : [[probe, world.castShape(probe, way)]]),
        ];
        for (const [shape, hit] of cases) {
          const distance = Math.min(
            ...all.filter((other) => gapBetween(shape, other) > 0).map((other) => marchTo(shape, unit, other, 80)),
          );
          expect(hit?.distance ?? Infinity).toBeCloseTo(distance, 3);
          if (hit)
            expect([
              gapBetween(hit.point, all[hit.item.name]) < 1e-6,
              hit.normal.x * way.x + hit.normal.y * way.y < 0,
              ++hits > 0,
            ]).toEqual([true, true, true]);
        }
        world.play.dispose();
      },
    );
    await fc.assert(property, { numRuns: 120 });
    expect(hits).toBeGreaterThan(15);
  });
});

describe("a query", () => {
  const Row = () => [
    <Box name="a" />,
    <Box name="b" x={50} tags={["glass"]} />,
    <Box name="c" x={100} collider={{ layer: "wall" }} />,
  ];
  const [FROM, RIGHT] = [
    { x: 0, y: 0 },
    { x: 200, y: 0 },
  ];

  it("leaves the collider that its ray starts in, and is as long as its vector", async () => {
    const { castRay, castRayAll, play } = await mount(Row);
    expect(castRay(FROM, RIGHT)).toEqual({
      item: play.get("b"),
      point: { x: 40, y: 0 },
      normal: { x: -1, y: 0 },
      distance: 40,
    });
    expect([39.9, 40, 0].map((x) => !!castRay(FROM, { x, y: 0 }))).toEqual([false, true, false]);
    expect(namesOf(castRayAll({ x: 150, y: 0 }, { x: -1e6, y: 0 }))).toBe("c b a");
  });

  it("is filtered by layer, tag, item or a callback that hears the hits in order", async () => {
    const { castRay, inBox, at, play } = await mount(Row);
    const heard = [];
    const options = [
      { mask: "wall" },
      { mask: ["default"] },
      { tag: "glass" },
      { ignore: [play.get("b")] },
      { filter: ({ item }) => heard.push(item) > 1 },
    ];
    expect([namesOf(options.map((one) => castRay(FROM, RIGHT, one))), namesOf(heard)]).toEqual(["c b b c c", "b c"]);
    const box = { x: 10, y: 10, width: 80, height: 5 };
    expect(
      [inBox(box), inBox(box, { ignore: play.get("a") }), at({ x: 59, y: 9 }), at({ x: 61, y: 9 })].map(namesOf),
    ).toEqual(["a b c", "b c", "b", ""]);
  });

  it("sees what has just moved, mounted or gone, within a step too", async () => {
    const [shown, setShown] = createSignal(false);
    const { at, play } = await mount(() => [<Row />, <Show when={shown()} children={<Box name="d" />} />]);
    const changes = [
      () => {},
      () => (play.get("c").x = 0),
      () => setShown(true),
      () => (play.get("c").x = 99),
      () => setShown(false),
    ];
    let seen;
    play.get("a").onUpdate = () => (seen = changes.map((change) => (change(), namesOf(at(FROM)))));
    play.step();
    expect(seen).toEqual(["a", "a c", "a c d", "a d", "a"]);
  });

  it("follows scaled and turned parents, and the segments of a line", async () => {
    const bend = [
      { x: 0, y: 0 },
      { x: 10, y: 10 },
      { x: 20, y: 0 },
    ];
    const { castRay, at } = await mount(() => [
      <Group x={100} rotation={90} scaleX={3} children={<Circle radius={10} children={<Collider />} />} />,
      <Line x={300} points={bend} children={<Collider />} />,
    ]);
    expect([castRay(FROM, RIGHT).distance, castRay({ x: 100, y: -99 }, { x: 0, y: 99 }).point.y]).toEqual([
      expect.closeTo(90),
      expect.closeTo(-30),
    ]);
    expect([at({ x: 310, y: 3 }), castRay({ x: 305, y: -5 }, { x: 0, y: 50 }).point]).toEqual([
      [],
      near({ x: 305, y: 5 }),
    ]);
  });

  it.each([
    (world) => world.near({ x: NaN, y: 0 }, 1),
    (world) => world.near(FROM, -1),
    (world) => world.castRay(FROM, { x: Infinity, y: 0 }),
    (world) => world.castRay(FROM, RIGHT, 100),
    (world) => world.inBox({ x: 0, y: 0 }),
  ])("refuses bad arguments (%#)", async (ask) =>
    expect((await refusal(async () => ask(await mount(Row)))).code).toBe("bad-argument"),
  );
});

describe("against solid pixels", () => {
  // A slope that rises to the right, and a bar that is 2 and then 12 pixels high.
  const alpha = (x, y) => (x < 16 ? y >= 15 - x : y >= (x < 32 ? 14 : 4));
  const tiles = { slope: [0, 0, 16, 16], piston: [16, 0, 16, 16, 2, 1000, "loop"] };
  const sheet = () =>
    folderOf({
      "a.png": png(48, 16, (x, y) => [0, 0, 0, 255 * alpha(x, y)]),
      "a.tile": { bitmapImage: "a.png", version: 2, tiles },
    })("a.tile");
  const DOWN = { x: 0, y: 500 };

  it.each([[["slope"]], [["slope", "piston"]]])("a ray meets a map of %j where its pixels are", async (row) => {
    const src = createTilemap({ sheet: sheet(), rows: [[], row] });
    const { castRay, castShape, near: within } = await mount(() => <Tilemap src={src} solid x={100} scale={2} />);
    for (const column of [0, 5, 15]) {
      expect(castRay({ x: 101 + 2 * column, y: -300 }, DOWN)).toMatchObject({
        point: near({ y: 2 * (31 - column) }),
        normal: { x: 0, y: -1 },
      });
    }
    expect(castRay({ x: 0, y: 43 }, { x: 500, y: 0 })).toMatchObject({
      distance: expect.closeTo(120),
      normal: { x: -1, y: 0 },
    });
    expect(castShape({ x: 100, y: -10, width: 10, height: 20 }, DOWN).distance).toBeCloseTo(2 * 29);
    expect([1, 30].map((radius) => within({ x: 102, y: 34 }, radius).length)).toEqual([0, 1]);
  });

  it("a ray meets the frame that an animated tile or a sprite shows", async () => {
    const src = sheet();
    const map = createTilemap({ sheet: src, rows: [["piston"]] });
    const { castRay, play } = await mount(() => [
      <Tilemap src={map} solid />,
      <Sprite src={src} animation="piston" x={108} y={8} children={<Collider />} />,
    ]);
    const tops = () =>
      [
        castRay({ x: 8, y: -9 }, DOWN),
        castRay({ x: 108, y: -9 }, DOWN, { pixels: true }),
        castRay({ x: 108, y: -9 }, DOWN),
      ].map(({ point: { y } }) => Math.round(y) + 0);
    expect([tops(), (play.advance(1.5), tops())]).toEqual([
      [14, 14, 0],
      [4, 4, 0],
    ]);
  });

  it("a concave collider meets a map by its pieces", async () => {
    const arch = [
      [-20, 20],
      [-20, -20],
      [20, -20],
      [20, 20],
      [15, 20],
      [15, -15],
      [-15, -15],
      [-15, 20],
    ].map(([x, y]) => ({ x, y }));
    const src = createTilemap({ sheet: sheet(), rows: [["slope"]] });
    const { next, play } = await mount(() => [
      <Tilemap src={src} solid />,
      <Polygon name="arch" x={8} y={8} points={arch} children={<Collider />} />,
    ]);
    expect([next(), ((play.get("arch").x += 8), next())]).toEqual([[], ["begin arch tiles"]]);
  });
});

describe("onCollide", () => {
  it("runs on every step by falling priority, which also orders the begins", async () => {
    const calls = [];
    const asker = (name, priority, x) => (
      <Box
        name={name}
        x={x}
        collider={{ priority, onCollide: ({ other, normal }) => void calls.push(`${name}>${other.name}${normal.x}`) }}
      />
    );
    const { next, contactsOf, play } = await mount(() => [
      asker("a", 0.2, 0),
      asker("b", 0.4, 15),
      asker("c", 0.3, 100),
      asker("d", 1, 115),
    ]);
    expect([next(), next()]).toEqual([["begin c d", "begin a b"], []]);
    expect(calls.join(" ")).toBe("d>c-1 b>a-1 c>d1 a>b1 d>c-1 b>a-1 c>d1 a>b1");
    expect(contactsOf(play.get("b"))).toEqual([
      { item: play.get("b"), other: play.get("a"), normal: { x: -1, y: 0 }, depth: 5 },
    ]);
    await refusal(() => mount(() => asker("e", 1.1)));
  });

  it('makes no contact of what it answers "ignore" to, and takes no more after a "stop"', async () => {
    let answer = "ignore";
    const { next } = await mount(() => [
      <Box name="shot" collider={{ onCollide: () => answer }} />,
      <Box name="a" x={-15} />,
      <Box name="b" x={15} />,
    ]);
    const after = (given) => ((answer = given), next());
    expect(["ignore", "stop", undefined, "stop", "ignore"].map(after)).toEqual([
      [],
      ["begin shot a"],
      ["begin shot b"],
      [],
      ["end shot a", "end shot b"],
    ]);
  });
});

it("swaps the broad phase without a break in the contacts, and lists what is in it", async () => {
  const grid = new SpatialGrid({ width: 400, height: 400, divisions: 4 });
  const [gridded, setGridded] = createSignal(false);
  const [shown, setShown] = createSignal(true);
  const { next, broadPhase, play } = await mount(() => [
    <Show when={gridded()} children={<BroadPhase model={grid} />} />,
    <Box name="a" x={20} y={20} />,
    <Box name="b" x={30} y={20} tags={["foe"]} />,
    <Box name="c" x={80} y={80} />,
    <Show when={shown()} children={<Box name="d" x={350} y={350} />} />,
  ]);
  const [a, d] = [play.get("a"), play.get("d")];
  expect([next(), namesOf(broadPhase.candidates(a))]).toEqual([["begin a b"], "b"]);
  setGridded(true);
  expect([
    next(),
    broadPhase.model,
    namesOf(broadPhase.candidates(a)),
    namesOf(broadPhase.candidates({ x: 999, y: 999 })),
  ]).toEqual([[], grid, "b c", "d"]);
  expect([undefined, "foe", ({ x }) => x > 50].map((which) => namesOf(broadPhase.all(which)))).toEqual([
    "a b c d",
    "b",
    "c d",
  ]);
  for (const item of [a, d]) broadPhase.data(item).set("seen", 1);
  setShown(false);
  expect([a, d].map((item) => broadPhase.data(item).get("seen"))).toEqual([1, undefined]);
  broadPhase.reset();
  expect([grid.size, broadPhase.data(a).size, next(), grid.size]).toEqual([0, 0, [], 3]);
  setGridded(false);
  a.x = 200;
  expect([grid.size, next()]).toEqual([0, ["end a b"]]);
});

it.each([-0.1, 1.1])("refuses a priority of %d", async (priority) => {
  const error = await refusal(() => start(() => <Rect children={<Collider priority={priority} />} />));
  expect(error.message).toContain("priority");
});
