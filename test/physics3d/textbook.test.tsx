import { For } from "solid-js";
import { Collider } from "solid-playfield";
import { Capsule, Cylinder, Group3D, Plane } from "solid-playfield/3d";
import { BallJoint3D, Body3D, HingeJoint3D, Joint3D } from "solid-playfield/physics3d";
import { describe, expect, it } from "vitest";
import { near } from "../support/start.js";
import {
  Ball,
  bodied,
  Crate,
  error,
  Floor,
  G,
  periodOf,
  radians,
  RATES,
  simulate,
  size,
  WEIGHTLESS,
} from "./support.js";

const Drum = bodied(Cylinder, { name: "drum", radius: 0.5, height: 1 });
const Pill = bodied(Capsule, { name: "pill", radius: 0.5, height: 2 });
const ROUGH = { friction: 1 };

/** Gravity as it is on a slope that falls towards +x. */
const slope = (angle) => ({ gravity: { x: G * Math.sin(radians(angle)), y: -G * Math.cos(radians(angle)) } });

const FLAT = Array.from({ length: 9 }, () => Array(21).fill(0));
const GROUNDS = {
  box: Floor,
  plane: (props) => <Plane children={<Body3D type="static" {...props.body} />} />,
  "height field": (props) => (
    <Group3D
      children={[<Collider shape={{ heights: FLAT, cellSize: 1.3 }} />, <Body3D type="static" {...props.body} />]}
    />
  ),
  tiles: (props) => (
    <For each={[...Array(14).keys()]}>{(x) => <Floor x={x} width={1} depth={9} body={props.body} />}</For>
  ),
};

describe.each(RATES)("at %i steps a second", (stepRate) => {
  const run = (Scene, world) => simulate(Scene, world, { stepRate });

  it("throws along a parabola", async () => {
    const { play, get } = await run(() => <Ball body={{ velocity: { x: 3, y: 4, z: -1 } }} />);
    play.advance(2);
    expect(get("ball")).toMatchObject(near({ x: 6, y: 8 - 2 * G, z: -2 }, 9));
  });

  it.each(Object.keys(GROUNDS))("slides for v² / 2μg on a %s, in a straight line", async (name) => {
    const Ground = GROUNDS[name];
    const { play, get } = await run(() => [
      <Ground body={{ friction: 0.8 }} />,
      <Crate y={0.5} body={{ friction: 0.2, velocity: { x: 7.68, z: 2.24 } }} />,
    ]);
    play.advance(2.5);
    const { x, y, z, rotation } = get("crate");
    expect(error(Math.hypot(x, z), 64 / (2 * 0.4 * G))).toBeLessThan(0.01);
    expect(z / x).toBeCloseTo(2.24 / 7.68, 2);
    expect(y).toBeCloseTo(0.5, 2);
    expect(size(rotation)).toBeLessThan(2);
  });

  it.each(Object.keys(GROUNDS))("rolls down a %s at g sin θ / (1 + I/mr²)", async (name) => {
    const Ground = GROUNDS[name];
    const { get, trace } = await run(
      () => [
        <Ground body={ROUGH} />,
        <Ball y={0.5} z={-2} body={ROUGH} />,
        <Drum y={0.5} z={-0.5} rotation={{ x: 90 }} body={ROUGH} />,
        <Pill y={0.5} z={1.5} rotation={{ x: 90 }} body={ROUGH} />,
      ],
      slope(20),
    );
    const heights = trace(2.5, () => ["ball", "drum", "pill"].map((shape) => Math.abs(get(shape).y - 0.5)));
    // The capsule is 3/5 cylinder and 2/5 ball.
    for (const [shape, inertia] of Object.entries({ ball: 0.4, drum: 0.5, pill: 0.46 })) {
      expect(error(get(shape).x, (G * Math.sin(radians(20)) * 2.5 ** 2) / 2 / (1 + inertia))).toBeLessThan(0.01);
    }
    expect(Math.max(...heights.flat())).toBeLessThan(0.003);
  });

  it("holds a box on a slope up to tan θ = μ", async () => {
    const slip = async (angle) => {
      const body = { friction: Math.tan(radians(25)) };
      const { play, get } = await run(() => [<Floor body={body} />, <Crate y={0.5} body={body} />], slope(angle));
      play.advance(2);
      return get("crate").x;
    };
    expect(await slip(24.5)).toBeLessThan(0.002);
    expect(await slip(25.5)).toBeGreaterThan(0.15);
  });

  it.each([0.3, 0.8, 1])("rebounds to e²h for e = %f", async (restitution) => {
    const { get, body, trace } = await run(() => [
      <Floor body={{ restitution }} />,
      <Ball y={3.5} body={{ restitution: 0.1 }} />,
      <Crate x={3} y={3.5} />,
    ]);
    const peak = (name) => get(name).y - 0.5 + body(name).velocity.y ** 2 / (2 * G);
    const [ball, crate] = trace(0.9, () => [peak("ball"), peak("crate")]).at(-1);
    expect(error(ball, 3 * restitution ** 2)).toBeLessThan(0.02);
    expect(error(crate, 3 * restitution ** 2)).toBeLessThan(0.02);
    expect(size(body("crate").angularVelocity)).toBeLessThan(1);
  });

  it.each([
    ["ball joint", () => <BallJoint3D b="ball" anchor={{}} />],
    ["hinge", () => <HingeJoint3D b="ball" anchor={{}} axis="z" />],
  ])("swings on a %s in 2π√(I/mgl), and keeps swinging", async (_, Pivot) => {
    const { get, trace } = await run(() => [<Ball x={0.2} y={-Math.sqrt(4 - 0.04)} />, <Pivot />]);
    const series = trace(12, () => get("ball").x);
    expect(error(periodOf(series, stepRate), 2 * Math.PI * Math.sqrt((4 + 0.1) / (2 * G)))).toBeLessThan(0.005);
    expect(Math.max(...series.slice(-3 * stepRate))).toBeGreaterThan(0.195);
  });

  it("holds limits within 1 cm and 2° under a load", async () => {
    let slider, hinge;
    const { body, trace } = await run(() => [
      <Crate name="sliding" z={5} body={{ mass: 1 }} />,
      <Joint3D ref={slider} b="sliding" linear={{ y: { min: -0.5, max: 0 } }} />,
      <Crate name="swinging" x={2} body={{ mass: 1 }} />,
      <Joint3D ref={hinge} b="swinging" anchor={{}} angular={{ z: { min: -30, max: 30 } }} />,
    ]);
    const series = trace(2, () => {
      for (const name of ["sliding", "swinging"]) body(name).applyForce({ y: -1000 * G });
      return [slider.offset.y, hinge.angles.z];
    });
    expect(Math.min(...series.map(([offset]) => offset))).toBeGreaterThan(-0.51);
    expect(Math.min(...series.map(([, angle]) => angle))).toBeGreaterThan(-32);
    expect(series.at(-1)).toEqual([expect.closeTo(-0.5, 2), expect.closeTo(-30, 0)]);
  });

  it.each([
    [1.02, true],
    [0.98, false],
  ])("with %f of the force that a weight needs, a motor lifts it: %s", async (share, lifts) => {
    const { play, get } = await run(() => [
      <Crate name="lifted" z={5} body={{ mass: 10 }} />,
      <Joint3D b="lifted" linear={{ y: { motor: { speed: 0.1, maxForce: share * 10 * G } } }} />,
      <Crate name="raised" x={2} body={{ mass: 10 }} />,
      <Joint3D b="raised" anchor={{}} angular={{ z: { motor: { speed: 3, maxForce: share * 20 * G } } }} />,
    ]);
    play.advance(1.5);
    for (const name of ["lifted", "raised"]) expect(lifts ? get(name).y : -get(name).y).toBeGreaterThan(0.1);
  });

  it.each([0.1, 1, 4])("lets a stack of ten boxes of %f m stand still, and sleep", async (side) => {
    const { play, get, body } = await run(() => [
      <Floor body={{ friction: 0.5 }} />,
      <For each={[...Array(10).keys()]}>
        {(i) => (
          <Crate
            name={`box ${i}`}
            x={(i % 2) * 0.02 * side}
            y={(i + 0.5) * side}
            scale={side}
            body={{ friction: 0.5 }}
          />
        )}
      </For>,
    ]);
    play.advance(3);
    expect(body("box 9").sleeping).toBe(true);
    const { x, y, z } = get("box 9");
    expect(Math.hypot(x - 0.02 * side, y - 9.5 * side, z)).toBeLessThan(0.01);
  });
});

it("lets a tower of eighteen floors of crossed planks stand still, and sleep", async () => {
  const planks = Array.from({ length: 54 }, (_, i) => {
    const [floor, aside] = [Math.floor(i / 3), 0.52 * ((i % 3) - 1)];
    return { name: `${i}`, y: 0.15 + 0.3 * floor, ...(floor % 2 ? { x: aside } : { z: aside, rotation: 90 }) };
  });
  const { play, get, body } = await simulate(() => [
    <Floor body={ROUGH} />,
    <For each={planks}>
      {(plank) => <Crate {...plank} width={0.5} height={0.3} depth={1.5} body={{ friction: 0.4 }} />}
    </For>,
  ]);
  play.advance(1.5);
  expect(body("53").sleeping).toBe(true);
  const { x, y, z } = get("53");
  expect(Math.hypot(x - 0.52, y - 5.25, z)).toBeLessThan(0.012);
});

it("keeps momentum and energy in an elastic blow", async () => {
  const { play, body } = await simulate(
    () => [
      <Ball name="light" body={{ mass: 1, restitution: 1, velocity: { z: 6 } }} />,
      <Ball name="heavy" z={3} body={{ mass: 2 }} />,
    ],
    WEIGHTLESS,
  );
  play.advance(1);
  expect([body("light").velocity.z, body("heavy").velocity.z]).toEqual([expect.closeTo(-2, 6), expect.closeTo(4, 6)]);
});

it.each([1, -1])("hands a blow along a row of balls to the last, in direction %i", async (way) => {
  const row = [0, 1, 2, 3, 4, 5];
  const { play, body } = await simulate(
    () => [
      <For each={row}>{(i) => <Ball name={`${i}`} x={i} body={{ restitution: 1 }} />}</For>,
      <Ball x={2.5 - 4 * way} body={{ restitution: 1, velocity: { x: 3 * way } }} />,
    ],
    WEIGHTLESS,
  );
  play.advance(0.5);
  const speeds = (way > 0 ? row : row.toReversed()).map((i) => way * body(`${i}`).velocity.x);
  expect(speeds).toEqual([0, 0, 0, 0, 0, 3].map((speed) => expect.closeTo(speed, 6)));
});

it("has a skidding ball roll on at 5/7 of its speed", async () => {
  const body = { friction: 0.3 };
  const world = await simulate(() => [<Floor body={body} />, <Ball y={0.5} body={{ ...body, velocity: { x: 7 } }} />]);
  world.play.advance(2);
  expect(world.body("ball").velocity.x).toBeCloseTo(5, 2);
  expect(radians(world.body("ball").angularVelocity.z)).toBeCloseTo(-10, 1);
});

it("keeps the angular momentum of a tumbling brick", async () => {
  const { play, get, body } = await simulate(
    () => <Crate height={2} depth={3} body={{ mass: 12, angularVelocity: { x: 40, y: 120, z: 10 } }} />,
    WEIGHTLESS,
  );
  const momentum = () => {
    const { x, y, z } = get("crate").toLocal(body("crate").angularVelocity);
    return get("crate").toWorld({ x: 13 * x, y: 10 * y, z: 5 * z });
  };
  const before = momentum();
  play.advance(4);
  const after = momentum();
  expect(Math.hypot(after.x - before.x, after.y - before.y, after.z - before.z) / size(before)).toBeLessThan(0.03);
  expect(Math.abs(body("crate").angularVelocity.x - 40)).toBeGreaterThan(5);
});

it("takes friction from the load, not from gravity: a box pressed to a floor slows by μN / m", async () => {
  const press = () => body("crate").applyForce({ y: -8 });
  const { play, body } = await simulate(
    () => [
      <Floor body={{ friction: 0.25 }} />,
      <Crate y={0.5} onUpdate={press} body={{ mass: 2, friction: 0.25, velocity: { x: 3 } }} />,
    ],
    WEIGHTLESS,
  );
  play.advance(1);
  expect(body("crate").velocity.x).toBeCloseTo(3 - (0.25 * 8) / 2, 1);
});
