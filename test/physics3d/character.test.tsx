import fc from "fast-check";
import { createSignal, Show } from "solid-js";
import { Collider, useCollisions } from "solid-playfield";
import { Box, Capsule, Cylinder, Group3D, HeightField, Hull, Plane, Scene3D, Sphere } from "solid-playfield/3d";
import { Body3D, Character3D, Physics3D } from "solid-playfield/physics3d";
import { describe, expect, it, vi } from "vitest";
import { near, refusal, start } from "../support/start.js";

const G = 9.81;
const RUNS = Number(process.env.FUZZ_RUNS ?? 1);
const SHAPES = {
  capsule: (props) => <Capsule radius={0.4} height={2} {...props} />,
  box: (props) => <Box width={0.8} height={2} depth={0.8} {...props} />,
  cylinder: (props) => <Cylinder radius={0.4} height={2} {...props} />,
};

const fixed = () => <Body3D type="static" friction={0.5} />;
const Floor = () => <Plane name="floor" children={fixed()} />;
/** From its least x, up to its top, and centred on z. */
const Block = ({ from, top, width = 4, height = top, depth = 20, type = "static", ...props }) => (
  <Box
    x={from + width / 2}
    y={top - height / 2}
    {...{ width, height, depth }}
    {...props}
    children={<Body3D type={type} />}
  />
);
const Crate = ({ mass = 1, ...props }) => (
  <Box name="crate" y={0.5} {...props} children={<Body3D mass={mass} friction={0.5} />} />
);
const slope = (degrees) => Math.tan((degrees * Math.PI) / 180);
const RAMPS = {
  hull: ({ degrees }) => {
    const outline = [
      [1, 0],
      [3, 2],
      [5, 2],
      [7, 0],
    ];
    const points = outline.flatMap(([x, run]) => [-9, 9].map((z) => ({ x, y: run * slope(degrees), z })));
    return [<Floor />, <Hull points={points} children={fixed()} />];
  },
  field: ({ degrees }) => {
    const row = [0, 0, 0, 0, 1, 2, 2, 2, 1, 0, 0, 0, 0].map((run) => run * slope(degrees));
    return <HeightField x={4} heights={Array(13).fill(row)} children={fixed()} />;
  },
};

/** Its feet start at the origin. */
async function walk(Level, { shape = "capsule", at, gravity, options, ...props } = {}) {
  let hero;
  let collisions;
  const Shape = SHAPES[shape];
  const play = await start(() => {
    collisions = useCollisions();
    return (
      <Scene3D>
        <Physics3D gravity={gravity}>
          <Level />
          <Shape name="hero" y={1} {...at} children={<Character3D ref={hero} {...props} />} />
        </Physics3D>
      </Scene3D>
    );
  }, options);
  const item = play.get("hero");
  const trace = (seconds, read) =>
    Array.from({ length: seconds * (options?.stepRate ?? 60) }, () => (play.step(), read()));
  play.step();
  return { play, hero, item, trace, collisions, height: () => item.y - 1 };
}

describe.each(Object.keys(SHAPES))("a %s", (shape) => {
  describe.each(Object.entries(RAMPS))("on a %s", (_, Ramp) => {
    it("walks across 40 degrees at an even pace, never leaving the ground, and stands on it", async () => {
      const { hero, item, trace, height, play } = await walk(() => <Ramp degrees={40} />, { shape });
      hero.move({ x: 4, z: 1 });
      expect(trace(0.5, () => hero.grounded)).not.toContain(false);
      hero.move({});
      const { x, y, z } = item;
      play.advance(0.3);
      expect([item.x, item.y, item.z]).toEqual([x, y, z]);
      expect(hero.groundNormal).toEqual(
        near({ x: -Math.sin((40 * Math.PI) / 180), y: Math.cos((40 * Math.PI) / 180), z: 0 }, 3),
      );
      hero.move({ x: 4, z: 1 });
      expect(trace(1.5, () => hero.grounded)).not.toContain(false);
      expect({ x: item.x, y: height(), z: item.z }).toEqual(near({ x: 8, y: 0, z: 2 }, 3));
    });

    it("goes along what is steeper than maxSlope, and slides down it", async () => {
      const { hero, play, height, item } = await walk(() => <Ramp degrees={60} />, { shape });
      hero.move({ x: 3, z: 1 });
      play.advance(1);
      expect([height(), item.z, hero.wallNormal.x < 0]).toEqual([expect.closeTo(0, 2), expect.closeTo(1, 2), true]);
      hero.move({});
      item.teleport(2, 4, 0);
      play.advance(1.5);
      expect([height(), item.x < 1, hero.grounded]).toEqual([expect.closeTo(0, 2), true, true]);
    });
  });

  it.each([
    [0.3, true],
    [0.32, false],
  ])("takes a step of %f, aslant, with a stepHeight of 0.3: %s", async (top, climbs) => {
    const { hero, play, height, trace, item } = await walk(() => [<Floor />, <Block from={1} top={top} width={2} />], {
      shape,
      stepHeight: 0.3,
    });
    hero.move({ x: 2, z: 2 });
    play.advance(1);
    expect(height()).toBeCloseTo(climbs ? top : 0, 3);
    expect(trace(1, () => hero.grounded)).not.toContain(false);
    expect([height(), item.z]).toEqual([expect.closeTo(0, 3), expect.closeTo(4, 2)]);
  });

  it("takes several stairs in one stride, and creeps up one", async () => {
    const stairs = () => [
      <Floor />,
      [1, 2, 3, 4, 5, 6].map((i) => <Block from={0.5 + i / 2} top={i / 4} width={20} />),
    ];
    const { hero, play, height, item } = await walk(stairs, { shape });
    hero.move({ x: 60 });
    play.step(6);
    expect([item.x, height()]).toEqual([expect.closeTo(6, 2), expect.closeTo(1.5, 3)]);
    item.teleport(0.55, 1, 0);
    hero.move({ x: 0.3 });
    play.advance(1.6);
    expect(height()).toBeCloseTo(0.25, 2);
  });

  it("never catches on the seams of a floor, a wall or a ceiling, and stops still in a corner", async () => {
    const tiles = (props) =>
      Array.from({ length: 8 }, (_, i) => <Block from={i - 1} width={1} height={1} {...props} />);
    const level = () => [
      tiles({ top: 0 }),
      tiles({ top: 3 }),
      tiles({ top: 1, depth: 1, z: -1 }),
      <Block from={6} top={2} rotation={-20} />,
    ];
    const { hero, play, item, trace } = await walk(level, { shape, stepHeight: 0, cornerCorrection: 0 });
    hero.move({ x: 4.7, z: -1 });
    play.advance(1);
    expect({ x: item.x, y: item.y, z: item.z }).toEqual(near({ x: 4.7, y: 1, z: -0.1 }, 3));
    play.advance(0.5);
    expect(new Set(trace(0.2, () => [item.x, item.z].map((at) => at.toFixed(4)).join())).size).toBe(1);
  });

  it("is pushed by a wall, and caught by a lift, however thin and fast", async () => {
    const { play, item, height } = await walk(
      () => [
        <Floor />,
        <Block name="wall" from={-2} top={3} width={0.02} type="kinematic" />,
        <Block name="lift" from={5} top={-1} height={0.02} type="kinematic" />,
      ],
      { shape },
    );
    for (let i = 0; i < 3; i++) {
      play.get("wall").x += 3;
      play.step();
    }
    expect(item.x).toBeCloseTo(7.02 + 0.4, 2);
    for (let i = 0; i < 3; i++) {
      play.get("lift").y += 3;
      play.step();
    }
    expect(height()).toBeCloseTo(8, 2);
  });

  it("never ends up within hills or blocks, however it is driven", async () => {
    const heights = Array.from({ length: 13 }, (_, row) =>
      Array.from({ length: 13 }, (_, column) => 1.2 * Math.sin(row * 1.7) * Math.cos(column * 1.1) - 2),
    );
    const level = () => [
      <HeightField heights={heights} children={fixed()} />,
      [0, 90, 180, 270].map((angle) => (
        <Group3D rotation={angle} children={<Plane z={-5} rotationX={90} children={fixed()} />} />
      )),
      <Box x={2} y={-1} scale={2} rotation={{ x: 30, y: 20 }} children={fixed()} />,
      <Cylinder x={-2} z={1} height={5} rotationZ={50} children={fixed()} />,
      <Sphere z={-3} y={-1} radius={1.5} children={fixed()} />,
      <Box z={3} y={1} width={9} height={0.01} children={fixed()} />,
    ];
    const { hero, play, item, collisions } = await walk(level, { shape, at: { y: 3 } });
    const core = {
      capsule: { radius: 0.398, height: 1.996, capsule: true },
      box: { width: 0.796, height: 1.996, depth: 0.796 },
      cylinder: { radius: 0.398, height: 1.996 },
    }[shape];
    const speeds = fc.integer({ min: -80, max: 80 }).map((n) => n / 10);
    const orders = fc.record({
      x: speeds,
      z: speeds,
      boost: fc.constantFrom(1, 1, 1, 12),
      jump: fc.constantFrom(0, 0, 6),
    });
    for (const { x, z, boost, jump } of fc.sample(fc.noBias(orders), { seed: 6, numRuns: 25 * RUNS })) {
      hero.move({ x: x * boost, z: z * boost });
      if (jump) hero.jump(jump);
      for (let step = 0; step < 12; step++) {
        play.step();
        expect(collisions.inShape({ ...core, ...item.toWorld() }, { ignore: item }).map(({ kind }) => kind)).toEqual(
          [],
        );
      }
      expect(item.y).toBeGreaterThan(-2.3);
    }
    hero.move({});
    play.advance(3);
    expect(collisions.near(item, 1.2).map(({ kind }) => kind)).toContain(hero.ground.kind);
  });
});

it.each([30, 120])("jumps v²/2g high at %i steps a second, and less when cut short", async (stepRate) => {
  const [onJump, onLand] = [vi.fn(), vi.fn()];
  const { hero, trace, height, play } = await walk(Floor, { options: { stepRate }, onJump, onLand, jumpCut: 0.5 });
  onLand.mockClear();
  hero.jump(5);
  expect(Math.max(...trace(1.5, height))).toBeCloseTo(25 / (2 * G), 2);
  expect(onJump).toHaveBeenCalledOnce();
  expect(onLand.mock.calls.map(([{ ground, speed }]) => [ground.name, speed])).toEqual([
    ["floor", expect.closeTo(5, 0)],
  ]);
  hero.jump(5);
  play.advance(0.1);
  hero.endJump();
  const expected = height() + ((5 - G / 10) / 2) ** 2 / (2 * G);
  expect(Math.max(...trace(1, height))).toBeCloseTo(expected, 2);
});

it.each([
  [6, true],
  [7, false],
])("jumps %i steps after leaving a ledge, or asked as many before landing: %s", async (steps, jumps) => {
  const { hero, play, item } = await walk(() => <Block from={-1} top={0} width={2} height={1} />, { shape: "box" });
  hero.move({ x: 3 });
  for (let i = 0; i < 60 && hero.grounded; i++) play.step();
  play.step(steps - 1);
  hero.jump(5);
  play.step();
  expect(hero.velocity.y > 0).toBe(jumps);
  play.step(10);
  hero.move({});
  hero.velocity = {};
  item.teleport(0, 1 + (G * (29.5 / 60) ** 2) / 2, 0);
  play.step(30 - steps);
  hero.jump(5);
  play.step(steps + 2);
  expect(hero.velocity.y > 0).toBe(jumps);
});

it.each([
  [0.1, false],
  [0.3, true],
])("jumping under a ledge that starts at %f, gets past it: %s", async (from, passes) => {
  const { hero, trace, height } = await walk(() => [<Floor />, <Block from={from} top={3} height={0.5} />], {
    shape: "box",
  });
  hero.jump(6);
  expect(Math.max(...trace(1, height))).toBeCloseTo(passes ? 36 / (2 * G) : 0.5, 2);
});

it("gathers speed by its acceleration, and heeds a change to a part of its velocity", async () => {
  const { hero, play } = await walk(Floor, { acceleration: 10 });
  hero.move({ x: 6, y: 9, z: -8 });
  play.advance(0.5);
  expect(hero.velocity).toEqual(near({ x: 3, y: 0, z: -4 }));
  hero.velocity.y = 4;
  play.step();
  expect([hero.grounded, hero.velocity.y]).toEqual([false, expect.closeTo(4 - G / 60)]);
});

it("stands in a cleft and in a pit, and can jump out", async () => {
  for (const angles of [
    [0, 180],
    [0, 120, 240],
  ]) {
    const sides = () =>
      angles.map((angle) => <Group3D rotation={angle} children={<Plane rotationX={70} children={fixed()} />} />);
    const { hero, play, item, trace } = await walk(sides, { at: { x: 0.1, y: 4, z: 0.2 } });
    play.advance(2);
    expect(trace(0.2, () => hero.grounded)).not.toContain(false);
    expect(item.y).toBeCloseTo(0.6 + 0.4 / Math.cos((70 * Math.PI) / 180), 2);
    hero.jump(4);
    play.advance(0.3);
    expect(item.y).toBeGreaterThan(2.4);
  }
});

it("rides a moving platform, and lands on it again from a jump; a teleport leaves it behind", async () => {
  const glide = (lift, dt) => Object.assign(lift, { x: lift.x + 2 * dt, y: lift.y - 3 * dt, z: lift.z - dt });
  const { hero, play, item, trace } = await walk(() => (
    <Block name="lift" from={-2} top={0} height={1} type="kinematic" onUpdate={glide} />
  ));
  const lift = play.get("lift");
  const seat = () => ({ x: item.x - lift.x, y: item.y - lift.y, z: item.z - lift.z });
  play.advance(1);
  const before = seat();
  expect(trace(0.5, () => hero.ground?.name)).toEqual(Array(30).fill("lift"));
  hero.jump(2);
  play.advance(1.5);
  expect(seat()).toEqual(near({ ...before, y: 1.5 }, 1));
  const { x } = item;
  lift.teleport(99, lift.y);
  play.step();
  expect([hero.grounded, item.x]).toEqual([false, expect.closeTo(x, 1)]);
});

it.each(["capsule", "box"])("as a %s, goes round with a turntable", async (shape) => {
  const turn = (table, dt) => (table.rotationY += 90 * dt);
  const { play, item } = await walk(
    () => <Cylinder x={-3} y={-0.5} radius={5} onUpdate={turn} children={<Body3D type="kinematic" />} />,
    { shape },
  );
  play.advance(1);
  expect({ x: item.x, y: item.y, z: item.z }).toEqual(near({ x: -3, y: 1, z: -3 }, 3));
});

it("is pressed against a thin floor, and never through it", async () => {
  const press = (item, dt) => (item.y = Math.max(2, item.y - 4 * dt));
  const { hero, trace, height } = await walk(() => [
    <Block from={-2} top={0} height={0.01} />,
    <Block from={-9} width={18} top={4} height={1} type="kinematic" onUpdate={press} />,
  ]);
  expect(Math.min(...trace(1, height))).toBeGreaterThan(-1e-3);
  expect(hero.squeezed).toBe(true);
});

it("pushes a crate up to a wall and no further, and not one that is too heavy", async () => {
  for (const [mass, end] of [
    [1, 4.5],
    [100, 2],
  ]) {
    const { hero, play, item } = await walk(() => [<Floor />, <Crate x={2} mass={mass} />, <Block from={5} top={2} />]);
    hero.move({ x: 3 });
    play.advance(2.5);
    expect([play.get("crate").x, item.x]).toEqual([end, end - 0.9].map((x) => expect.closeTo(x, 1)));
  }
});

it("stands on a crate, tips a plank that overhangs, and turns a ball aside", async () => {
  const onCrate = await walk(() => [<Floor />, <Crate />], { at: { y: 2.5 } });
  onCrate.play.advance(1.5);
  expect([onCrate.hero.ground.name, onCrate.height(), onCrate.item.x]).toEqual([
    "crate",
    expect.closeTo(1, 1),
    expect.closeTo(0, 2),
  ]);

  const plank = await walk(() => [
    <Block from={1} top={-0.2} height={1} />,
    <Crate x={1.5} y={-0.1} width={4} height={0.2} mass={0.5} />,
  ]);
  plank.play.advance(0.6);
  expect(plank.play.get("crate").rotationZ).toBeGreaterThan(10);

  const shot = await walk(() => [
    <Floor />,
    <Sphere name="ball" x={-3} y={1} radius={0.2} children={<Body3D velocity={{ x: 20 }} restitution={0.5} />} />,
  ]);
  shot.play.advance(0.5);
  expect([shot.play.get("ball").x < -2, shot.item.x]).toEqual([true, 0]);
});

it("reports each touch once: the floor, a wall, a plain collider and a sensor, which do not hold it up", async () => {
  const heard = [];
  const level = () => [
    <Floor />,
    <Sphere name="coin" x={2} y={1} children={<Collider />} />,
    <Box name="gate" x={4} y={1} children={<Body3D type="static" sensor />} />,
    <Box name="mist" x={6} y={1} children={[<Collider onCollide={() => "ignore"} />, fixed()]} />,
    <Block name="wall" from={8} top={2} />,
  ];
  const at = {
    onCollisionBegin: ({ other }) => heard.push(`+${other.name}`),
    onCollisionEnd: ({ other }) => heard.push(`-${other.name}`),
  };
  const { hero, play, item } = await walk(level, { at });
  hero.move({ x: 6 });
  play.advance(2);
  hero.jump(3);
  play.advance(1);
  expect(heard.join(" ")).toBe("+floor +coin -coin +gate -gate +wall -floor +floor");
  expect(item.x).toBeCloseTo(7.6, 3);
});

it("is stopped by another character, and falls when its floor goes", async () => {
  const [floor, setFloor] = createSignal(true);
  const { hero, play, item } = await walk(() => [
    <Show when={floor()} children={<Floor />} />,
    <SHAPES.capsule x={2} y={1} children={<Character3D />} />,
  ]);
  hero.move({ x: 3 });
  play.advance(1);
  expect(item.x).toBeCloseTo(1.2, 2);
  setFloor(false);
  play.advance(0.5);
  expect([hero.grounded, item.y]).toEqual([false, expect.closeTo(1 - G / 8, 1)]);
});

it("gets out of the ground that it was put in, freezes while paused, and walks under any gravity", async () => {
  const { hero, play, item } = await walk(() => <Plane rotationZ={90} children={fixed()} />, {
    gravity: { x: 5, y: 0, z: 0 },
    at: { x: 0.2 },
  });
  hero.move({ x: -9, y: 2 });
  play.advance(1);
  expect([hero.grounded, item.x, item.y]).toEqual([true, expect.closeTo(-0.4, 3), expect.closeTo(3, 3)]);
  item.paused = true;
  play.advance(1);
  expect(item.y).toBeCloseTo(3, 3);
});

it.each([
  [
    "a hull",
    { points: [-1, 1].flatMap((x) => [-1, 1].flatMap((z) => [0, 2].map((y) => ({ x: x / 2, y, z: z / 2 })))) },
  ],
  ["a stretched sphere", { radius: 0.5, y: 0.5 }, { y: 2 }],
  ["a compound", [0.5, 1.5].map((y) => ({ radius: 0.5, y }))],
])("walks as %s that turns, far out on a vast floor, up to a wall", async (_, shape, scale = undefined) => {
  let legs;
  const turn = (item) => (item.rotationY += 90);
  const { play, trace } = await walk(() => [
    <Block from={-5000} width={10_000} depth={10_000} top={0} height={1} />,
    <Block from={4003} top={3} depth={10_000} />,
    <Group3D name="walker" x={4000} z={3000} scale={scale} onUpdate={turn}>
      <Collider shape={shape} />
      <Character3D ref={legs} />
    </Group3D>,
  ]);
  legs.move({ x: 4, z: 1 });
  expect(trace(1, () => legs.grounded)).not.toContain(false);
  expect(play.get("walker").toWorld()).toEqual(near({ x: 4002.5, y: 0, z: 3001 }, 2));
});

it("may be unmounted by its own landing, which ends its contacts", async () => {
  const [shown, setShown] = createSignal(true);
  const onLand = vi.fn(() => setShown(false));
  const { play, collisions } = await walk(() => [
    <Floor />,
    <Show when={shown()} children={<Sphere x={5} y={0.7} children={<Character3D onLand={onLand} />} />} />,
  ]);
  play.advance(0.5);
  expect(onLand).toHaveBeenCalledOnce();
  expect(collisions.contactsOf(play.get("floor")).map(({ other }) => other.name)).toEqual(["hero"]);
});

it("flies without gravity, along a wall", async () => {
  const { hero, play, item } = await walk(() => <Block from={1} top={20} height={40} />, { gravityScale: 0 });
  hero.move({ x: 3, y: 2, z: -1 });
  play.advance(1);
  expect({ x: item.x, y: item.y, z: item.z }).toEqual(near({ x: 0.6, y: 3, z: -1 }, 3));
});

it("refuses a bad prop, a bad velocity, and ground for a shape", async () => {
  expect((await refusal(() => walk(Floor, { maxSlope: 90 }))).message).toMatch(
    '<Character3D> of <Capsule name="hero"> maxSlope must be below 90',
  );
  expect((await refusal(() => walk(() => <Plane children={<Character3D />} />))).message).toMatch(
    "plane or a height field",
  );
  const { hero } = await walk(Floor);
  expect((await refusal(() => hero.move({ x: NaN }))).message).toMatch("move's velocity");
});
