import fc from "fast-check";
import { Circle, Collider, Polygon, Rect } from "solid-playfield";
import { Body, Character, HingeJoint } from "solid-playfield/physics2d";
import { createTilemap, Tilemap } from "solid-playfield/tilemap";
import { describe, expect, it, vi } from "vitest";
import robot from "../../examples/art/robot.png";
import { Box, error, Floor, G, simulate, WEIGHTLESS } from "./support.js";

const SHAPES = {
  box: (props) => <Rect width={20} height={32} {...props} />,
  ball: (props) => <Circle radius={16} {...props} />,
};

/** Its feet start at (0, 0). */
async function walk(Level, { shape = "box", at, world, options, ...props } = {}) {
  let hero;
  const Shape = SHAPES[shape];
  const scene = await simulate(
    () => [<Level />, <Shape name="hero" y={-16} {...at} children={<Character ref={hero} {...props} />} />],
    world,
    options,
  );
  const item = scene.get("hero");
  scene.play.step();
  return { ...scene, hero, item, height: () => -16 - item.y };
}

const Block = (props) => <Floor anchor={{ x: 0, y: 0 }} {...props} />;
const Ramp = ({ degrees }) => {
  const rise = 100 * Math.tan((degrees * Math.PI) / 180);
  const points = [
    [50, 0],
    [150, -rise],
    [250, -rise],
    [350, 0],
  ].map(([x, y]) => ({ x, y }));
  return [<Floor />, <Polygon points={points} children={<Body type="static" />} />];
};

describe.each(["box", "ball"])("a %s", (shape) => {
  it.each([20, 45])(
    "walks up and down %i degrees at an even pace, never leaving the ground, and stands on it",
    async (degrees) => {
      const { hero, item, trace, height, play } = await walk(() => <Ramp degrees={degrees} />, { shape });
      hero.move({ x: 100 });
      expect(trace(1, () => hero.grounded)).not.toContain(false);
      hero.move({ x: 0 });
      const { x, y } = item;
      play.advance(1);
      expect([item.x, item.y, hero.groundNormal.x]).toEqual(
        [x, y, -Math.sin((degrees * Math.PI) / 180)].map((value) => expect.closeTo(value, 4)),
      );
      hero.move({ x: 100 });
      expect(trace(3, () => hero.grounded)).not.toContain(false);
      expect([item.x, height()]).toEqual([expect.closeTo(400, 0), expect.closeTo(0, 3)]);
    },
  );

  it("cannot climb what is steeper than maxSlope, and slides down it", async () => {
    const { hero, play, height, item } = await walk(() => <Ramp degrees={60} />, { shape });
    hero.move({ x: 100 });
    play.advance(2);
    expect([height() < 0.1, hero.wallNormal.x < 0]).toEqual([true, true]);
    hero.move({ x: 0 });
    item.teleport(100, -200);
    play.advance(2);
    expect([height() < 0.1, item.x < 50, hero.grounded]).toEqual([true, true, true]);
  });

  it.each([
    [8, true],
    [9, false],
  ])("takes a step of %i with a stepHeight of 8: %s", async (step, climbs) => {
    const { hero, play, height, trace } = await walk(() => [<Floor />, <Block x={50} y={-step} width={100} />], {
      shape,
    });
    hero.move({ x: 100 });
    play.advance(1);
    expect(height()).toBeCloseTo(climbs ? step : 0, 2);
    expect(trace(1, () => hero.grounded)).not.toContain(false);
    expect(height()).toBeCloseTo(0, 2);
  });

  it("never catches on the seams of a floor, a wall or a ceiling", async () => {
    const tiles = (place) => Array.from({ length: 60 }, (_, i) => <Block {...place(16 * i)} width={16} height={16} />);
    const half = shape === "box" ? 10 : 16;
    const { hero, play, item, height } = await walk(
      () => [
        tiles((x) => ({ x: x - 50, y: 0 })),
        tiles((x) => ({ x: x - 560, y: -48 })),
        tiles((y) => ({ x: 700, y: -y })),
      ],
      { shape, stepHeight: 0, cornerCorrection: 0 },
    );
    hero.move({ x: 317 });
    play.advance(2);
    expect(item.x).toBeCloseTo(634, 6);
    play.advance(1);
    hero.jump(G);
    play.advance(1);
    expect([item.x, height()]).toEqual([expect.closeTo(700 - half, 3), expect.closeTo(G / 2, 3)]);
  });
});

it.each([30, 60, 120])("jumps v²/2g high at %i steps a second, and less when cut short", async (stepRate) => {
  const [onJump, onLand] = [vi.fn(), vi.fn()];
  const { hero, trace, height, play, get } = await walk(Floor, { options: { stepRate }, onJump, onLand, jumpCut: 0.5 });
  onLand.mockClear();
  hero.jump(300);
  expect(error(Math.max(...trace(2, height)), 300 ** 2 / (2 * G))).toBeLessThan(0.002);
  expect([onJump.mock.calls.length, onLand.mock.calls]).toMatchObject([
    1,
    [[{ ground: get("floor"), speed: expect.closeTo(300, -1.5) }]],
  ]);
  hero.jump(300);
  play.advance(0.1);
  hero.endJump();
  const expected = height() + ((300 - G / 10) / 2) ** 2 / (2 * G);
  expect(error(Math.max(...trace(2, height)), expected)).toBeLessThan(0.002);
});

it.each([
  [6, true],
  [7, false],
])("jumps %i steps after leaving a ledge: %s, and never twice", async (steps, jumps) => {
  const { hero, play } = await walk(() => <Floor width={20} />);
  hero.move({ x: 100 });
  while (hero.grounded) play.step();
  play.step(steps - 1);
  hero.jump(300);
  play.step();
  expect(hero.velocity.y < 0).toBe(jumps);
  hero.jump(900);
  play.step();
  expect(hero.velocity.y).toBeGreaterThan(-300);
});

it.each([
  [6, true],
  [7, false],
])("remembers a jump asked for %i steps before it can be made: %s", async (early, jumps) => {
  const { hero, play } = await walk(Floor, { at: { y: -16 - (G * (29.5 / 60) ** 2) / 2 } });
  play.step(29 - early);
  hero.jump(300);
  play.step(early + 2);
  expect(hero.velocity.y < 0).toBe(jumps);
});

it("bumps its head, unless it only grazes a corner", async () => {
  for (const [x, passes] of [
    [6, true],
    [4, false],
  ]) {
    const { hero, trace, height } = await walk(() => [<Floor />, <Block x={x} y={-90} width={99} />]);
    hero.jump(300);
    expect(Math.max(...trace(2, height))).toBeCloseTo(passes ? 300 ** 2 / (2 * G) : 18, 1);
  }
});

it("gathers speed by its acceleration", async () => {
  const { hero, play } = await walk(Floor, { acceleration: 600 });
  hero.move({ x: 200, y: -999 });
  expect([0.25, 1].map((seconds) => (play.advance(seconds), hero.velocity))).toEqual([
    { x: expect.closeTo(150), y: 0 },
    { x: 200, y: 0 },
  ]);
});

it.each([false, true])("rides a moving platform (one-way: %s), and lands on it again from a jump", async (oneWay) => {
  const sway = (item) => Object.assign(item, { x: item.x + 2, y: 5 + 60 * (Math.cos(item.x / 40) - 1) });
  const { hero, item, get, trace, play } = await walk(
    () => <Floor y={5} height={10} width={60} onUpdate={sway} body={{ type: "kinematic", oneWay }} />,
    {},
  );
  play.advance(1);
  const offset = () => [hero.grounded, Math.round(item.x - get("floor").x), Math.round(item.y - get("floor").y)].join();
  const first = offset();
  expect([first.startsWith("true"), ...new Set(trace(4, offset))]).toEqual([true, first]);
  hero.jump(100);
  play.advance(3);
  expect([hero.grounded, Math.abs(item.x - get("floor").x) < 40]).toEqual([true, true]);
});

it("is pushed by a moving wall", async () => {
  const { item, play } = await walk(() => [
    <Floor />,
    <Box x={-50} y={-20} height={40} body={{ type: "kinematic", velocity: { x: 100, y: 0 } }} />,
  ]);
  play.advance(1);
  expect(item.x).toBeCloseTo(100 * play.game.time - 30, 1);
});

it("jumps up through a one-way platform, stands on it, and drops through it", async () => {
  const { hero, play, height, log } = await walk(() => [
    <Floor />,
    <Floor name="plank" y={-55} height={10} body={{ oneWay: true }} />,
  ]);
  hero.jump(300);
  play.advance(2);
  expect([height(), hero.ground.name]).toEqual([expect.closeTo(60, 3), "plank"]);
  hero.dropThrough();
  play.advance(2);
  hero.dropThrough();
  play.advance(1);
  expect(height()).toBeCloseTo(0, 3);
  expect(log.map((line) => line.replace(" hero", ""))).toEqual([
    "begin floor",
    "end floor",
    "begin plank",
    "end plank",
    "begin floor",
  ]);
});

it("pushes a crate up to a wall and no further, stands on one, and tips a seesaw", async () => {
  const pushing = await walk(() => [
    <Floor body={{ friction: 0.5 }} />,
    <Box name="crate" x={40} y={-15} width={30} height={30} body={{ friction: 0.5 }} />,
    <Block x={150} y={-99} height={99} />,
  ]);
  pushing.hero.move({ x: 100 });
  pushing.play.advance(3);
  expect([pushing.get("crate").x, pushing.item.x]).toEqual([expect.closeTo(135, 0), expect.closeTo(110, 0)]);
  expect(pushing.log.filter((line) => line.includes("crate hero"))).toEqual(["begin crate hero"]);
  pushing.hero.move({ x: 0 });
  pushing.item.teleport(135, -80);
  pushing.play.advance(2);
  expect([pushing.height(), pushing.hero.ground.name]).toEqual([expect.closeTo(30, 0), "crate"]);

  const { play, get, hero } = await walk(() => [
    <Box name="plank" x={-60} y={5} width={200} height={10} />,
    <HingeJoint b="plank" limits={[-10, 10]} />,
  ]);
  play.advance(3);
  expect([get("plank").rotation, hero.grounded]).toEqual([expect.closeTo(10, 0), true]);
});

it("is seen by plain colliders, and works with y up", async () => {
  const { hero, play, log, item } = await walk(
    () => [<Floor y={-20} />, <Circle name="coin" x={50} y={90} radius={5} children={<Collider />} />],
    { at: { y: 16 }, options: { yAxis: "up" } },
  );
  hero.move({ x: 100 });
  hero.jump(300);
  play.advance(2);
  expect([item.x, item.y, log.includes("begin coin hero")]).toEqual([expect.closeTo(200), expect.closeTo(16, 3), true]);
});

describe("top-down", () => {
  it("slides along a wall, and slips into a door of its own size", async () => {
    const { hero, play, item } = await walk(
      () => [<Block x={50} y={-500} width={20} height={500} />, <Block x={50} y={32} width={20} height={500} />],
      { world: WEIGHTLESS, at: { y: -200 } },
    );
    hero.move({ x: 100, y: 100 });
    play.advance(1);
    expect([item.x, item.y, hero.grounded]).toEqual([expect.closeTo(40, 3), expect.closeTo(-100, 3), false]);
    item.y = 19;
    hero.move({ x: 100, y: 0 });
    play.advance(1);
    expect([item.x, item.y]).toEqual([expect.closeTo(140, 1), expect.closeTo(16, 1)]);
  });
});

it("never ends up within a map's walls, however it is driven", async () => {
  const rows = [
    "############",
    "#..........#",
    "#..........#",
    "#....##....#",
    "#..........#",
    "#..........#",
    "#.#......###",
    "############",
  ];
  const src = createTilemap({ sheet: robot, tileWidth: 16, rows, legend: { "#": 0 } });
  const speed = fc.integer({ min: -2000, max: 2000 });
  const moves = fc.array(fc.tuple(speed, speed, fc.integer({ min: 1, max: 12 })), { maxLength: 20, size: "max" });
  await fc.assert(
    fc.asyncProperty(moves, fc.boolean(), async (all, topDown) => {
      const { hero, play, item, get } = await walk(() => <Tilemap name="map" src={src} solid />, {
        at: { x: 40, y: 40 },
        gravityScale: topDown ? 0 : 3,
      });
      for (const [x, y, steps] of all) {
        hero.move({ x, y });
        hero.jump(Math.abs(y));
        play.step(steps);
        expect(get("map").solidIn({ x: item.x - 9.98, y: item.y - 15.98, width: 19.96, height: 31.96 })).toBe(false);
        expect([item.x > 0 && item.x < 192, item.y > 0 && item.y < 128]).toEqual([true, true]);
      }
    }),
    { numRuns: 40 },
  );
});

describe.each(["box", "ball"])("a %s in a tight spot", (shape) => {
  const half = shape === "box" ? 10 : 16;

  it("is pressed against a thin floor, and never through it", async () => {
    const lower = (press, dt) => (press.y = Math.min(-40, press.y + 60 * dt));
    const { hero, play, item } = await walk(
      () => [
        <Floor y={2} height={4} />,
        <Box y={-80} width={200} height={40} body={{ type: "kinematic" }} onUpdate={lower} />,
      ],
      { shape },
    );
    expect(hero.squeezed).toBe(false);
    play.advance(2);
    expect([item.y, hero.squeezed]).toEqual([expect.closeTo(-16, 1), true]);
  });

  it("is pushed by a wall, and caught by a lift, however thin and fast", async () => {
    const Slab = ({ velocity, ...props }) => <Box name="slab" {...props} body={{ type: "kinematic", velocity }} />;
    const wall = await walk(
      () => [<Floor />, <Slab x={-113} y={-50} width={6} height={100} velocity={{ x: 2000, y: 0 }} />],
      { shape },
    );
    const lift = await walk(() => <Slab y={213} width={100} height={6} velocity={{ x: 0, y: -2000 }} />, { shape });
    for (const { play } of [wall, lift]) play.advance(1);
    expect(wall.item.x - wall.get("slab").x).toBeCloseTo(3 + half, 1);
    expect([lift.hero.grounded, lift.hero.squeezed, wall.hero.squeezed]).toEqual([true, false, false]);
  });

  it("takes several stairs in one stride", async () => {
    const stairs = () =>
      Array.from({ length: 10 }, (_, i) => <Block x={20 + 10 * i} y={-7 - 7 * i} width={500} height={7} />);
    const { hero, play, item, height } = await walk(() => [<Floor />, stairs()], { shape, options: { stepRate: 30 } });
    hero.move({ x: 600 });
    play.step(10);
    expect([item.x, height()]).toEqual([expect.closeTo(200, 1), expect.closeTo(70, 1)]);
  });

  it("stays on a one-way platform as it is squashed and stretched", async () => {
    const { hero, item, trace, play } = await walk(() => <Floor body={{ oneWay: true }} />, { shape });
    const grounded = trace(1, () => ((item.scaleY = 1 + 0.2 * Math.sin(15 * play.game.time)), hero.grounded));
    expect(grounded).not.toContain(false);
  });

  it("jumps with a crate on its head, at their common speed", async () => {
    const { hero, play, trace, height } = await walk(() => [<Floor />, <Box y={-42} body={{ mass: 1 }} />], {
      shape,
      mass: 3,
    });
    play.advance(1);
    hero.jump(300);
    expect(error(Math.max(...trace(1, height)), 225 ** 2 / (2 * G))).toBeLessThan(0.1);
  });
});
