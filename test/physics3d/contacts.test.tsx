import { createSignal, For, Show } from "solid-js";
import { Collider } from "solid-playfield";
import { Box, Capsule, Cylinder, HeightField, Sphere } from "solid-playfield/3d";
import { Body3D, Joint3D } from "solid-playfield/physics3d";
import { describe, expect, it } from "vitest";
import { near } from "../support/start.js";
import { Ball, bodied, Crate, Floor, G, RATES, simulate, WEIGHTLESS } from "./support.js";

const Wall = (props) => <Crate name="wall" width={0.1} height={9} depth={9} body={{ type: "static" }} {...props} />;

describe("events", () => {
  it("tell of a blow once, with its normal, point and impulse, and of its end", async () => {
    const heard = [];
    const { play, log, events, body } = await simulate(() => [
      <Floor />,
      <Ball x={2} y={5.5} z={3} body={{ mass: 2 }} onCollisionBegin={(event) => heard.push(event)} />,
    ]);
    play.advance(3);
    expect(log).toEqual(["begin floor ball"]);
    expect(events[0]).toMatchObject({ normal: { x: 0, y: 1, z: 0 }, point: near({ x: 2, y: 0, z: 3 }, 3) });
    expect(events[0].impulse / (2 * Math.sqrt(10 * G))).toBeCloseTo(1, 1);
    expect(heard[0].normal).toEqual({ x: 0, y: -1, z: 0 });
    body("ball").velocity = { y: 5 };
    play.step(3);
    expect(log).toEqual(["begin floor ball", "end floor ball"]);
  });

  it("of a sensor are one begin, nothing while a body sleeps in it, and one end as that is removed", async () => {
    const [shown, setShown] = createSignal(true);
    const { play, log, body, get } = await simulate(() => [
      <Crate name="zone" y={0.6} body={{ type: "static", sensor: true }} />,
      <Floor />,
      <Show when={shown()} children={<Ball y={3} />} />,
    ]);
    play.advance(3);
    expect([body("ball").sleeping, get("ball").y]).toEqual([true, expect.closeTo(0.5, 2)]);
    expect(log).toEqual(["begin zone ball", "begin floor ball"]);
    setShown(false);
    play.advance(1);
    expect(log.slice(2)).toEqual(["end zone ball", "end floor ball"]);
  });

  it.each([["ball"], ["crate"], ["ball", "crate"]])("may remove %s %s", async (...names) => {
    const [gone, setGone] = createSignal([]);
    const { play, log, get } = await simulate(() => [
      <Show when={!gone().includes("crate")} children={<Crate body={{ gravityScale: 0 }} />} />,
      <Show when={!gone().includes("ball")} children={<Ball y={2} onCollisionBegin={() => setGone(names)} />} />,
      <Ball name="other" x={9} />,
    ]);
    play.advance(1);
    expect(log).toEqual(["begin crate ball", "end crate ball"]);
    expect(get("other").y).toBeCloseTo(-G / 2, 9);
  });

  it("heed layers, and a handler that ignores or removes", async () => {
    const [shown, setShown] = createSignal(true);
    const { play, log, get } = await simulate(() => [
      <Floor />,
      <Ball name="masked" y={1} children={<Collider mask={[]} />} />,
      <Ball name="ignored" x={3} y={9} children={<Collider onCollide={() => "ignore"} />} />,
      <Show
        when={shown()}
        children={<Ball x={6} y={1} children={<Collider onCollide={() => void setShown(false)} />} />}
      />,
    ]);
    play.advance(2);
    expect([log, shown(), get("masked").y < -5, get("ignored").y < -5]).toEqual([[], false, true, true]);
  });

  it("tell of a kinematic body passing through a wall", async () => {
    const { play, log } = await simulate(() => [
      <Wall />,
      <Ball x={-1} body={{ type: "kinematic", velocity: { x: 2 } }} />,
    ]);
    play.advance(1);
    expect(log).toEqual(["begin wall ball", "end wall ball"]);
  });
});

describe("a fast body", () => {
  const BULLETS = [
    bodied(Sphere, { radius: 0.1 }),
    bodied(Box, { scale: 0.2, rotation: { x: 20, y: 30 } }),
    bodied(Cylinder, { radius: 0.1, height: 0.2, rotation: { z: 60 } }),
    bodied(Capsule, { radius: 0.05, height: 0.3 }),
  ];

  it.each(RATES)("never passes a thin wall at %i steps a second, and a ball's hit is told once", async (stepRate) => {
    const shots = [50, 2000].flatMap((speed) =>
      BULLETS.flatMap((Bullet) => [1, 1.37, 2.9].map((distance) => ({ speed, Bullet, distance }))),
    );
    const { trace, play, log } = await simulate(
      () => [
        <Wall height={9000} depth={9000} />,
        <For each={shots}>
          {({ speed, Bullet, distance }, i) => (
            <Bullet
              name={`${i()}`}
              tags={["bullet"]}
              x={-distance}
              y={200 * i() - 2400}
              body={{ velocity: { x: speed } }}
            />
          )}
        </For>,
      ],
      WEIGHTLESS,
      { stepRate },
    );
    const bullets = play.getAll({ tag: "bullet" });
    expect(Math.max(...trace(0.3, () => bullets.map(({ x }) => x)).flat())).toBeLessThan(-0.05);
    for (const i of shots.keys()) expect(log).toContain(`begin wall ${i}`);
    for (const i of [0, 1, 2, 12, 13, 14]) expect(log.filter((line) => line === `begin wall ${i}`)).toHaveLength(1);
  });

  it("stays between two walls that it bounces off several times a step", async () => {
    const { trace, get, body } = await simulate(
      () => [<Wall x={-1} />, <Wall x={1} />, <Ball radius={0.1} body={{ restitution: 1, velocity: { x: 400 } }} />],
      WEIGHTLESS,
    );
    expect(Math.max(...trace(1, () => Math.abs(get("ball").x)))).toBeLessThan(0.95);
    expect(Math.abs(body("ball").velocity.x)).toBeCloseTo(400, 6);
  });

  it("lands on a height field, strikes a moving body, and is not turned by an edge that it only passes", async () => {
    const { play, get, body } = await simulate(
      () => [
        <HeightField
          y={-20}
          heights={Array(9).fill(Array(9).fill(0))}
          cellSize={1}
          children={<Body3D type="static" />}
        />,
        <Ball name="falling" y={-10} radius={0.1} body={{ velocity: { x: 20, y: -300 } }} />,
        <Crate name="target" z={20} width={0.1} body={{ mass: 1 }} />,
        <Ball name="striking" x={-3} z={20} radius={0.1} body={{ mass: 1, velocity: { x: 100 } }} />,
        <Crate body={{ type: "static" }} />,
        <Ball name="passing" x={-2} y={0.61} radius={0.1} body={{ velocity: { x: 70 } }} />,
      ],
      WEIGHTLESS,
    );
    play.step(5);
    expect(get("falling").y).toBeCloseTo(-19.9, 2);
    expect(body("target").velocity.x).toBeCloseTo(50, 0);
    expect(body("passing").velocity).toEqual({ x: 70, y: 0, z: 0 });
  });

  it("is seen by a thin sensor that it crosses within a step", async () => {
    const { play, log } = await simulate(
      () => [
        <Wall body={{ type: "static", sensor: true }} />,
        <Ball x={-2} radius={0.1} body={{ velocity: { x: 80 } }} />,
      ],
      WEIGHTLESS,
    );
    play.step(5);
    expect(log).toEqual(["begin wall ball", "end wall ball"]);
  });
});

it("contacts still report after 40,000 bodies have come and gone, and nothing of those is left", async () => {
  const [shown, setShown] = createSignal(false);
  const { play, log, physics, get } = await simulate(() => [
    <Floor />,
    <For each={[0, 1, 2, 3]}>
      {(i) => <Sphere name="ball" x={3 * i} y={500} children={<Show when={shown()} children={<Body3D />} />} />}
    </For>,
  ]);
  for (let round = 0; round < 10_000; round++) {
    setShown(true);
    if (round % 100 === 0) play.step();
    setShown(false);
  }
  get("ball").y = 1;
  setShown(true);
  play.advance(1);
  setShown(false);
  play.step();
  expect(log).toEqual(["begin floor ball", "end floor ball"]);
  expect([physics.native.bodies.length, Object.keys(physics.native.idToBodyMap).length]).toEqual([1, 1]);
}, 60_000);

it("a resting joint and box outlast a long frame", async () => {
  const { play, get } = await simulate(() => [<Floor />, <Crate y={0.5} />, <Ball y={3} />, <Joint3D b="ball" />]);
  play.frame(300);
  expect([get("crate").y, get("ball").y]).toEqual([expect.closeTo(0.5, 2), expect.closeTo(3, 3)]);
});
