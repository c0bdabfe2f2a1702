import { Circle, Line, Polygon } from "solid-playfield";
import { Body, DistanceJoint, HingeJoint, SpringJoint } from "solid-playfield/physics2d";
import { describe, expect, it } from "vitest";
import { Ball, Box, error, Floor, G, periodOf, simulate, WEIGHTLESS } from "./support.js";

const radians = (degrees) => (degrees * Math.PI) / 180;

describe.each([30, 60, 120])("at %i steps a second", (stepRate) => {
  const run = (Scene, world) => simulate(Scene, world, { stepRate });

  it("falls by gt²/2, whatever its mass", async () => {
    const { play, get, body } = await run(() => [
      <Ball name="a" body={{ mass: 0.01 }} />,
      <Box name="b" x={99} body={{ mass: 900 }} />,
    ]);
    for (const seconds of [0.1, 1.9]) {
      play.advance(seconds);
      const { time } = play.game;
      expect([get("a").y, get("b").y, body("b").velocity.y]).toEqual(
        [(G * time * time) / 2, (G * time * time) / 2, G * time].map((value) => expect.closeTo(value, 6)),
      );
    }
  });

  it.each([
    [300, 0.2, 0.2],
    [500, 0.9, 0.4],
    [60, 0.3, 0.3],
  ])("slides v²/2μg from %i, with frictions %f and %f", async (speed, friction, floor) => {
    const { play, get } = await run(() => [
      <Floor body={{ friction: floor }} />,
      <Box name="box" width={40} y={-10} body={{ friction, velocity: { x: speed, y: 0 } }} />,
    ]);
    play.advance(5);
    expect(error(get("box").x, (speed * speed) / (2 * Math.sqrt(friction * floor) * G))).toBeLessThan(0.03);
  });

  it.each([
    [300, 1],
    [300, 0.5],
    [20, 0.8],
    [3, 0.8],
  ])("rebounds from %i to e²h, with e = %f", async (height, restitution) => {
    for (const Shape of [Ball, Box]) {
      const { trace, get, body } = await run(() => [
        <Floor />,
        <Shape name="it" y={-10 - height} body={{ restitution }} />,
      ]);
      // The height that its energy is worth, since the top of a small bounce falls between steps.
      const states = trace(1.5, () => ({ height: -10 - get("it").y, speed: -body("it").velocity.y }));
      const rising = states.find(({ speed }) => speed > 0);
      expect(
        error(rising.height + (rising.speed * rising.speed) / (2 * G), restitution * restitution * height),
      ).toBeLessThan(0.02);
      expect(get("it").rotation).toBeCloseTo(0, 3);
    }
  });

  it.each([
    ["a rod", DistanceJoint, 150],
    ["a hinge", HingeJoint, 150 + 50 / 150],
  ])("swings on %s with the period 2π√(l/g), and keeps its swing", async (_, Joint, length) => {
    const [x, y] = [150 * Math.sin(radians(8)), 150 * Math.cos(radians(8))];
    const { trace, get } = await run(() => [
      <Ball name="bob" x={x} y={y} />,
      <Joint b="bob" anchor={{ x: 0, y: 0 }} />,
    ]);
    const xs = trace(20, () => get("bob").x);
    expect(error(periodOf(xs, stepRate), 2 * Math.PI * Math.sqrt(length / G))).toBeLessThan(0.005);
    expect(error(Math.max(...xs.slice(-4 * stepRate)), x)).toBeLessThan(0.03);
  });

  it.each([0.2, 0.5, 1])("holds on a slope exactly while tan θ < %f", async (friction) => {
    const slip = async (degrees) => {
      const [x, y] = [30 * Math.sin(radians(degrees)), -30 * Math.cos(radians(degrees))];
      const { play, get } = await run(() => [
        <Floor y={0} rotation={degrees} body={{ friction }} />,
        <Box name="box" width={60} x={x} y={y} rotation={degrees} body={{ friction }} />,
      ]);
      play.advance(4);
      return Math.hypot(get("box").x - x, get("box").y - y);
    };
    const limit = (Math.atan(friction) * 180) / Math.PI;
    const over = radians(limit + 0.5);
    expect(await slip(limit - 0.5)).toBeLessThan(0.05);
    expect(error(await slip(limit + 0.5), (G * (Math.sin(over) - friction * Math.cos(over)) * 16) / 2)).toBeLessThan(
      0.05,
    );
  });

  it.each([
    [0, true],
    [0, false],
    [0.6, false],
  ])("keeps a stack of ten standing for 20 s, with friction %f (asleep: %s)", async (friction, canSleep) => {
    const { play, get, body } = await run(() => [
      <Floor body={{ friction }} />,
      Array.from({ length: 10 }, (_, i) => <Box name={`${i}`} y={-10 - 20.5 * i} body={{ friction, canSleep }} />),
    ]);
    play.advance(20);
    expect(Math.hypot(get("9").x, get("9").y + 190)).toBeLessThan(1);
    expect(body("9").sleeping).toBe(canSleep);
  });

  it("stops a bullet of 9,000 px/s at a wall of 4 px, from any distance, and reports it once", async () => {
    const shots = Array.from({ length: 40 }, (_, i) => ({ Shape: i % 2 ? Ball : Box, x: -100 - 7.7 * i, y: 30 * i }));
    const { play, log } = await run(
      () => [
        <Floor x={0} y={0} width={4} height={4000} />,
        shots.map(({ Shape, x, y }, i) => (
          <Shape
            name={`${i}`}
            tags={["shot"]}
            x={x}
            y={y}
            {...(i % 2 ? { radius: 2 } : { width: 4, height: 4 })}
            body={{ velocity: { x: 9000, y: 0 } }}
          />
        )),
      ],
      WEIGHTLESS,
    );
    play.advance(1);
    for (const shot of play.getAll({ tag: "shot" })) expect(shot.x).toBeCloseTo(-4, 1);
    expect(log.filter((line) => line.startsWith("begin")).sort()).toEqual(
      shots.map((_, i) => `begin floor ${i}`).sort(),
    );
  });
});

it.each([0, 0.5, 1])("conserves momentum and angular momentum in a glancing blow with e = %f", async (restitution) => {
  const { play, body, log } = await simulate(
    () => [
      <Box
        name="a"
        rotation={20}
        body={{ mass: 3, restitution, friction: 0.5, velocity: { x: 200, y: 10 }, angularVelocity: 40 }}
      />,
      <Ball name="b" x={100} y={12} body={{ mass: 1, friction: 0.5, velocity: { x: -120, y: 0 } }} />,
    ],
    WEIGHTLESS,
  );
  const totals = () =>
    ["a", "b"].map(body).reduce(
      (sum, { mass, inertia, velocity: v, centerOfMass: at, angularVelocity }) => ({
        x: sum.x + mass * v.x,
        y: sum.y + mass * v.y,
        turn: sum.turn + mass * (at.x * v.y - at.y * v.x) + inertia * radians(angularVelocity),
        energy: sum.energy + (mass * (v.x * v.x + v.y * v.y) + inertia * radians(angularVelocity) ** 2) / 2,
      }),
      { x: 0, y: 0, turn: 0, energy: 0 },
    );
  const before = totals();
  play.advance(1);
  const after = totals();
  expect(log[0]).toBe("begin a b");
  expect([after.x, after.y]).toEqual([expect.closeTo(before.x, 8), expect.closeTo(before.y, 8)]);
  expect(error(after.turn, before.turn)).toBeLessThan(0.1);
  expect(after.energy).toBeLessThan(before.energy);
});

it.each([0.5, 5, 500, 9000])("bounces off a wall at %f px/s, on time and with all its speed", async (speed) => {
  const { play, get, body } = await simulate(
    () => [
      <Floor x={12} width={4} height={400} />,
      <Ball name="ball" x={-0.71 * speed} body={{ restitution: 1, canSleep: false, velocity: { x: speed, y: 0 } }} />,
    ],
    WEIGHTLESS,
  );
  play.advance(1);
  expect([get("ball").x, body("ball").velocity.x]).toEqual([
    expect.closeTo(-0.29 * speed, 2),
    expect.closeTo(-speed, 6),
  ]);
});

it("passes a blow down a row of balls", async () => {
  const { play, body } = await simulate(
    () =>
      [0, 1, 2, 3, 4].map((i) => (
        <Ball
          name={`${i}`}
          x={i < 4 ? 20 * i : 130}
          body={{ restitution: 1, velocity: { x: i < 4 ? 0 : -200, y: 0 } }}
        />
      )),
    WEIGHTLESS,
  );
  play.advance(0.5);
  expect([0, 1, 2, 3, 4].map((i) => Math.round(body(`${i}`).velocity.x) + 0)).toEqual([-200, 0, 0, 0, 0]);
});

it("rolls a disc down a slope at two thirds of g sin θ", async () => {
  const [x, y] = [30 * Math.sin(radians(20)), -30 * Math.cos(radians(20))];
  const { play, get } = await simulate(() => [
    <Floor y={0} rotation={20} body={{ friction: 1 }} />,
    <Ball name="ball" x={x} y={y} body={{ friction: 1 }} />,
  ]);
  play.advance(2);
  const distance = ((2 / 3) * G * Math.sin(radians(20)) * 4) / 2;
  expect(error(Math.hypot(get("ball").x - x, get("ball").y - y), distance)).toBeLessThan(0.01);
  expect(error(radians(get("ball").rotation) * 10, distance)).toBeLessThan(0.01);
});

it("swings on a spring with the period 2π√(m/k), and hangs at mg/k", async () => {
  const scene = (damping) => () => [
    <Ball name="bob" y={100} body={{ mass: 2 }} />,
    <SpringJoint b="bob" anchor={{ x: 0, y: 0 }} stiffness={80} damping={damping} />,
  ];
  const free = await simulate(scene(0));
  const offsets = free.trace(10, () => free.get("bob").y - 100 - (2 * G) / 80);
  expect(error(periodOf(offsets), 2 * Math.PI * Math.sqrt(2 / 80))).toBeLessThan(0.005);
  expect(error(Math.max(...offsets.slice(-70)), (2 * G) / 80)).toBeLessThan(0.02);
  const damped = await simulate(scene(20));
  damped.play.advance(3);
  expect(damped.get("bob").y).toBeCloseTo(100 + (2 * G) / 80, 0);
});

it("has the mass, centre and inertia of its shape", async () => {
  const ELL = [0, 0, 100, 0, 100, 50, 50, 50, 50, 100, 0, 100].flatMap((x, i, all) =>
    i % 2 ? [] : { x, y: all[i + 1] },
  );
  const { body } = await simulate(() => [
    <Box name="box" width={100} height={50} body={{ density: 3 }} />,
    <Circle name="disc" x={500} radius={25} scale={2} children={<Body />} />,
    <Polygon name="ell" x={1000} points={ELL} children={<Body />} />,
  ]);
  expect([body("box").mass, body("box").inertia]).toEqual([6, expect.closeTo((6 * (100 ** 2 + 50 ** 2)) / 12)]);
  expect([body("disc").mass, body("disc").inertia]).toEqual([
    expect.closeTo(Math.PI),
    expect.closeTo((Math.PI * 2500) / 2),
  ]);
  // Three squares of a metre, whose centres are a third and two thirds of one from the whole's.
  expect(body("ell").centerOfMass).toEqual({ x: expect.closeTo(1000 + 125 / 3), y: expect.closeTo(125 / 3) });
  expect(body("ell").inertia).toBeCloseTo(2500 * (3 / 6 + 2 / 9 + 5 / 9 + 5 / 9));
});

describe("continuous detection", () => {
  it("keeps fast balls in a thin pen, through every bounce", async () => {
    const corners = [
      [-60, -60],
      [60, -60],
      [60, 60],
      [-60, 60],
      [-60, -60],
    ].map(([x, y]) => ({ x, y }));
    const { trace, play } = await simulate(
      () => [
        <Line points={corners} children={<Body type="static" />} />,
        Array.from({ length: 8 }, (_, i) => (
          <Ball
            tags={["ball"]}
            radius={2}
            x={10 * i - 40}
            y={5 * i}
            body={{ restitution: 1, velocity: { x: 9000 * Math.cos(i), y: 9000 * Math.sin(i) } }}
          />
        )),
      ],
      WEIGHTLESS,
    );
    const furthest = trace(5, () =>
      Math.max(...play.getAll({ tag: "ball" }).flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)])),
    );
    expect(Math.max(...furthest)).toBeLessThan(60);
  });

  it("lets a bullet hit a thin dynamic body, and miss one by a hair", async () => {
    const { play, body, log } = await simulate(
      () =>
        [0, 1].map((i) => [
          <Box name={`plank${i}`} y={200 * i} width={4} height={40} body={{ mass: 3 }} />,
          <Ball
            name={`shot${i}`}
            radius={2}
            x={-333}
            y={200 * i + 22.2 * i}
            body={{ mass: 1, velocity: { x: 9000, y: 0 } }}
          />,
        ]),
      WEIGHTLESS,
    );
    play.advance(0.1);
    expect(["plank0", "shot0", "plank1", "shot1"].map((name) => Math.round(body(name).velocity.x))).toEqual([
      2250, 2250, 0, 9000,
    ]);
    expect(log).toEqual(["begin plank0 shot0"]);
  });
});

it.each([
  ["box", Box, 0],
  ["ball", Ball, 0],
  ["box that lands", Box, 37],
])("slides a %s over the seams of a row of tiles", async (_, Shape, height) => {
  for (const speed of [30, 200, -900]) {
    const { trace, get, body } = await simulate(() => [
      Array.from({ length: 260 }, (_, i) => <Floor x={16 * (i - 130)} y={8} width={16} height={16} />),
      <Shape name="it" y={-10 - height} body={{ velocity: { x: speed, y: 0 } }} />,
    ]);
    const heights = trace(2, () => -10 - get("it").y);
    expect(body("it").velocity.x).toBeCloseTo(speed, 1);
    expect(Math.max(...heights.slice(30).map(Math.abs))).toBeLessThan(0.05);
  }
});
