// Bodies at high speed, in small worlds, and in the hands of callbacks.
import { createSignal, Show } from "solid-js";
import { after, Collider, Group, Rect, tween } from "solid-playfield";
import { Body, Character, HingeJoint, WeldJoint } from "solid-playfield/physics2d";
import { describe, expect, it } from "vitest";
import { near } from "../support/start.js";
import { Ball, Box, Floor, simulate, WEIGHTLESS } from "./support.js";

const Pen = ({ type }) =>
  [-102, 102].map((at) => [
    <Box x={at} width={4} height={208} body={{ type }} />,
    <Box y={at} width={208} height={4} body={{ type }} />,
  ]);

describe("a fast body", () => {
  it.each([
    ["kinematic", false],
    ["dynamic", true],
  ])("stays within thin %s walls (paused: %s), through every bounce", async (type, paused) => {
    for (let angle = 0.3; angle < 1.5; angle += 0.2) {
      const velocity = { x: 8000 * Math.cos(angle), y: 8000 * Math.sin(angle) };
      const { get, trace } = await simulate(
        () => [
          <Group paused={paused} children={<Pen type={type} />} />,
          <Ball name="ball" radius={3} body={{ velocity, restitution: 1 }} />,
        ],
        WEIGHTLESS,
      );
      const ball = get("ball");
      expect(Math.max(...trace(1, () => Math.max(Math.abs(ball.x), Math.abs(ball.y))))).toBeLessThan(100);
    }
  });

  it.each([
    [{ sensor: true }, { type: "static" }],
    [{}, { type: "static", sensor: true }],
    [{ type: "kinematic" }, { type: "static" }],
    [{}, undefined],
  ])("%j passes through a thin %j, and that is reported once", async (body, wall) => {
    for (let x = -150; x < -100; x += 7) {
      const { play, get, log, events } = await simulate(
        () => [
          <Box name="shot" x={x} width={4} height={4} body={{ velocity: { x: 3000, y: 0 }, ...body }} />,
          <Rect name="wall" width={4} height={400} children={wall ? <Body {...wall} /> : <Collider />} />,
        ],
        WEIGHTLESS,
      );
      play.step(10);
      expect([get("shot").x, log]).toEqual([expect.closeTo(x + 500), ["begin shot wall", "end shot wall"]]);
      if (events[0].depth === 0) expect(events[0].normal).toEqual(near({ x: 1, y: 0 }));
    }
  });

  it("ends such a contact even if it stops, and has none that onCollide ignores", async () => {
    const { play, log, body } = await simulate(
      () => [
        <Ball
          name="shot"
          body={{ velocity: { x: 9000, y: 0 } }}
          onCollisionBegin={() => (body("shot").velocity.x = 0)}
        />,
        <Rect name="ghost" x={40} width={4} height={40} children={<Collider onCollide={() => "ignore"} />} />,
        <Rect name="wire" x={80} width={4} height={40} children={<Collider />} />,
      ],
      WEIGHTLESS,
    );
    play.step(5);
    expect(log).toEqual(["begin shot wire", "end shot wire"]);
  });
});

it("gives a kinematic item the velocity of its very first move", async () => {
  const { play, body } = await simulate(
    () => [
      <Box width={6} height={80} body={{ type: "kinematic" }} onUpdate={(bat, dt) => (bat.x += 9000 * dt)} />,
      <Ball name="ball" x={100} body={{ restitution: 1 }} />,
    ],
    WEIGHTLESS,
  );
  play.step(3);
  expect(body("ball").velocity.x).toBeCloseTo(18_000);
});

describe("onCollide", () => {
  it.each([
    [(item) => item.teleport(500, -300), { x: 500, y: -300 }],
    [(item) => (item.x = 70), { x: 70, y: -10 }],
    [(item) => (item.scale = 3), { x: 0, y: -30 }],
  ])("can change its own item: %s", async (change, expected) => {
    let calls = 0;
    const { play, get } = await simulate(
      () => [
        <Floor />,
        <Ball name="ball" y={-20} body={{ velocity: { x: 0, y: 100 }, damping: 2 }}>
          <Collider onCollide={({ item }) => void (calls++ === 0 && change(item))} />
        </Ball>,
      ],
      WEIGHTLESS,
    );
    play.advance(2);
    expect({ x: get("ball").x, y: get("ball").y }).toEqual(near(expected, -0.5));
  });

  it("can mount a character, and a body with a joint", async () => {
    const [shown, show] = createSignal(false);
    const { play, get } = await simulate(() => [
      <Floor />,
      <Ball y={-10} children={<Collider onCollide={() => void show(true)} />} />,
      <Show when={shown()}>
        <Rect name="hero" x={300} y={-100} width={20} height={20} children={<Character />} />
        <Box name="lamp" x={-600} y={-200} />
        <HingeJoint b="lamp" anchor={{ x: -600, y: -300 }} />
      </Show>,
    ]);
    play.advance(1);
    expect([get("hero").x, get("lamp").x, get("lamp").y]).toEqual([300, expect.closeTo(-600), expect.closeTo(-200, 1)]);
  });
});

it("does not stop a body that is joined to one that has just mounted", async () => {
  const [shown, show] = createSignal(false);
  const flying = { velocity: { x: 600, y: 0 } };
  const { play, body } = await simulate(() => {
    after(0.5, () => show(true));
    return [
      <Box name="ship" body={flying} />,
      <Show when={shown()}>
        <Box name="pod" x={250} body={flying} />
        <WeldJoint a="ship" b="pod" />
      </Show>,
    ];
  }, WEIGHTLESS);
  play.advance(1);
  expect(body("ship").velocity.x).toBeCloseTo(600, 0);
});

it("does not store up forces over a pause", async () => {
  const [paused, pause] = createSignal(true);
  const scene = () => <Group paused={paused()} children={<Box name="box" body={{ mass: 1 }} />} />;
  const { play, body, trace } = await simulate(scene, WEIGHTLESS);
  trace(1, () => body("box").applyForce({ x: 60, y: 0 }));
  pause(false);
  play.step();
  expect(body("box").velocity.x).toBeCloseTo(1);
});

it("keeps a body that grows on its one-way platform", async () => {
  const { play, get, log } = await simulate(() => [
    <Floor body={{ oneWay: true }} />,
    <Box name="box" y={-10} behaviors={[tween({ scale: 3 }, 1)]} />,
  ]);
  play.advance(2);
  expect([get("box").y, log]).toEqual([expect.closeTo(-30, 1), ["begin floor box"]]);
});

describe("sleep", () => {
  it("does not stop a body that drifts", async () => {
    const { play, get } = await simulate(() => <Ball name="ball" body={{ velocity: { x: 2, y: 0 } }} />, WEIGHTLESS);
    play.advance(5);
    expect(get("ball").x).toBeCloseTo(10);
  });

  it("does not cut a slide short in a world of metres that does not say so", async () => {
    const { play, get, body } = await simulate(
      () => [
        <Floor body={{ friction: 0.02 }} />,
        <Box name="box" y={-0.5} width={1} height={1} body={{ friction: 0.02, velocity: { x: 2, y: 0 } }} />,
      ],
      { gravity: { x: 0, y: 10 } },
    );
    play.advance(12);
    expect([get("box").x, body("box").sleeping]).toEqual([expect.closeTo(2 ** 2 / (2 * 0.02 * 10), 1), true]);
  });

  it.each([0.3, 0.9])("comes to a pile of balls with a restitution of %f", async (restitution) => {
    const places = Array.from({ length: 30 }, (_, i) => ({
      x: -80 + (i % 7) * 25 + i / 9,
      y: 80 - 25 * Math.floor(i / 7),
    }));
    const { play, physics } = await simulate(() => [
      <Pen type="static" />,
      places.map((place) => <Ball name="ball" {...place} body={{ friction: 0.4, restitution, angularDamping: 1 }} />),
    ]);
    play.advance(12);
    expect(play.getAll("ball").filter((ball) => !physics.bodyOf(ball).sleeping)).toHaveLength(0);
  });
});

it.each([
  ["its limit", { min: -10, max: 10 }, 10],
  // Where the bar's corner meets the floor: 100 sin θ + 5 cos θ = 50.
  ["the floor", undefined, 27.1],
])("stalls a motor that has no maxForce at %s", async (_, limits, angle) => {
  const { play, get } = await simulate(() => [
    <Floor />,
    <Box name="bar" y={-50} width={200} height={10} />,
    <HingeJoint b="bar" motor={{ speed: 180 }} limits={limits} />,
  ]);
  play.advance(3);
  expect(Math.abs(get("bar").rotation - angle)).toBeLessThan(limits ? 0.1 : 5);
  expect(Math.hypot(get("bar").x, get("bar").y + 50)).toBeLessThan(1);
});
