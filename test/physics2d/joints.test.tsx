import { createSignal, Show } from "solid-js";
import { Camera } from "solid-playfield";
import {
  DistanceJoint,
  DragJoint,
  HingeJoint,
  SliderJoint,
  SpringJoint,
  WeldJoint,
  WheelJoint,
} from "solid-playfield/physics2d";
import { expect, it, vi } from "vitest";
import { near, refusal } from "../support/start.js";
import { Ball, Box, error, Floor, G, simulate, WEIGHTLESS } from "./support.js";

const ORIGIN = { x: 0, y: 0 };
const Arm = (props) => <Box name="arm" x={50} width={100} height={10} body={{ mass: 2, ...props }} />;

it("stops a hinge at its limits, in degrees from the pose in which it was made", async () => {
  let joint;
  const [limits, setLimits] = createSignal({ min: -10, max: 30 });
  const { play, get, physics } = await simulate(() => [
    <Arm mass={500} />,
    <HingeJoint ref={joint} b="arm" anchor={ORIGIN} limits={limits()} />,
  ]);
  const after = (change) => (change(), play.advance(2), [get("arm").rotation, joint.angle]);
  for (const [change, angle] of [
    [() => {}, 30],
    [() => setLimits([-10, 45]), 45],
    [() => (physics.gravity = { x: 0, y: -G }), -10],
  ]) {
    expect(after(change)).toEqual([expect.closeTo(angle, 0), expect.closeTo(angle, 0)]);
  }
  expect(get("arm").toWorld({ x: -50, y: 0 })).toEqual(near(ORIGIN, 1));
});

it.each([
  [1.02, true],
  [0.98, false],
])("lifts with a motor of %f times the load: %s", async (share, lifts) => {
  const { play, get } = await simulate(() => [
    <Arm />,
    <HingeJoint b="arm" anchor={ORIGIN} motor={{ speed: -5, maxForce: share * 2 * G * 50 }} />,
    <Box name="lift" x={300} body={{ mass: 3 }} />,
    <SliderJoint b="lift" axis={{ x: 0, y: -2 }} motor={{ speed: 5, maxForce: share * 3 * G }} />,
  ]);
  play.advance(1.5);
  expect([get("arm").rotation < -3, get("lift").y < -3, get("arm").rotation > 3, get("lift").y > 3]).toEqual([
    lifts,
    lifts,
    !lifts,
    !lifts,
  ]);
});

it("drives b against a at a motor's speed, and turns a the other way", async () => {
  let joint;
  const { play, body } = await simulate(
    () => [
      <Ball name="a" body={{ mass: 3 }} />,
      <Ball name="b" body={{ mass: 1 }} />,
      <HingeJoint ref={joint} a="a" b="b" motor={{ speed: 400 }} />,
    ],
    WEIGHTLESS,
  );
  play.advance(2);
  expect([body("a").angularVelocity, body("b").angularVelocity, joint.angle]).toEqual(
    [-100, 300, 800].map((value) => expect.closeTo(value, 3)),
  );
});

it("runs a slider down its axis to its limit, without turning", async () => {
  let joint;
  const { play, get } = await simulate(() => [
    <Box name="box" body={{ angularVelocity: 500 }} />,
    <SliderJoint ref={joint} b="box" axis={{ x: 4, y: 3 }} limits={{ max: 100 }} />,
  ]);
  play.advance(0.5);
  expect(error(joint.distance, (0.6 * G * 0.25) / 2)).toBeLessThan(0.015);
  play.advance(2);
  expect(get("box")).toMatchObject(near({ x: 80, y: 60, rotation: 0 }, 1));
});

it("holds a weld rigid, and tells its load", async () => {
  let joint;
  const { play, get } = await simulate(() => [
    <Floor name="wall" x={-10} y={0} width={20} />,
    <Arm />,
    <WeldJoint ref={joint} a="wall" b="arm" anchor={ORIGIN} />,
  ]);
  play.advance(2);
  expect(get("arm")).toMatchObject(near({ x: 50, y: 0, rotation: 0 }, 1));
  expect([error(joint.force.y, -2 * G), error(joint.torque, -2 * G * 50)].every((off) => off < 0.01)).toBe(true);
});

it("lets a rope go slack, and not stretch", async () => {
  const { play, get } = await simulate(() => [
    <Ball name="ball" y={20} />,
    <DistanceJoint b="ball" anchor={ORIGIN} limits={{ max: 200 }} />,
  ]);
  play.advance(0.5);
  expect(error(get("ball").y - 20, G / 8)).toBeLessThan(0.01);
  play.advance(2);
  expect(get("ball").y).toBeCloseTo(200, 1);
});

it("keeps a chain of twenty links together under ten times a link's mass", async () => {
  const links = Array.from({ length: 20 }, (_, i) => i);
  const { trace, get } = await simulate(() => [
    links.map((i) => <Box name={`${i}`} x={10 + 20 * i} height={6} body={{ mass: i === 19 ? 10 : 1 }} />),
    <HingeJoint b="0" anchor={ORIGIN} />,
    links.slice(1).map((i) => <HingeJoint a={`${i - 1}`} b={`${i}`} anchor={{ x: 20 * i, y: 0 }} />),
  ]);
  expect(Math.max(...trace(10, () => Math.hypot(get("19").x, get("19").y)))).toBeLessThan(390 * 1.05);
});

it("drives a car on sprung wheels at the speed of their rims", async () => {
  const { play, body, get } = await simulate(() => [
    <Floor body={{ friction: 1 }} />,
    <Box name="car" y={-30} width={80} body={{ mass: 4 }} />,
    [-30, 30].map((x) => [
      <Ball name={`${x}`} x={x} y={-10} body={{ mass: 1, friction: 1 }} />,
      <WheelJoint a="car" b={`${x}`} stiffness={200} motor={{ speed: 720, maxForce: 4000 }} />,
    ]),
  ]);
  play.advance(5);
  expect(error(body("car").velocity.x, 4 * Math.PI * 10)).toBeLessThan(0.01);
  expect(get("car").y).toBeCloseTo(-30 + (4 * G) / 400, 0);
});

it.each([HingeJoint, DistanceJoint, WeldJoint])(
  "breaks just under its load and holds just over it (%#)",
  async (Joint) => {
    const onBreak = vi.fn();
    const { play, get } = await simulate(() =>
      [0.95, 1.3].map((share, i) => [
        <Ball name={`${i}`} x={99 * i} y={50} body={{ mass: 2 }} />,
        <Joint b={`${i}`} anchor={{ x: 99 * i, y: 0 }} breakForce={share * 2 * G} onBreak={onBreak} />,
      ]),
    );
    play.advance(2);
    expect([get("0").y > 500, get("1").y]).toEqual([true, expect.closeTo(50, 1)]);
    expect(onBreak.mock.calls).toMatchObject([[{ a: undefined, b: get("0") }]]);
  },
);

it("keeps joined bodies from colliding, unless told", async () => {
  const { play, log } = await simulate(
    () =>
      [false, true].map((collide) => [
        <Box name={`a${collide}`} y={99 * +collide} />,
        <Box name={`b${collide}`} x={15} y={99 * +collide} />,
        <SliderJoint a={`a${collide}`} b={`b${collide}`} collide={collide} />,
      ]),
    WEIGHTLESS,
  );
  play.step();
  expect(log).toEqual(["begin atrue btrue"]);
});

it("waits for its bodies, and goes when one of them or itself unmounts", async () => {
  const [hook, setHook] = createSignal();
  const [hooked, setHooked] = createSignal(true);
  const [tied, setTied] = createSignal(true);
  let joint;
  const { play, get, body } = await simulate(() => [
    <Show when={tied()} children={<SpringJoint ref={joint} a={hook()} b="ball" frequency={20} dampingRatio={1} />} />,
    <Show when={hooked()} children={<Box ref={setHook} y={-50} body={{ type: "static" }} />} />,
    <Ball name="ball" />,
  ]);
  const fall = (change) => {
    body("ball").velocity = ORIGIN;
    change();
    const { y } = get("ball");
    play.advance(1);
    return [Math.round((get("ball").y - y) / (G / 2)) + 0, joint.connected];
  };
  expect([
    fall(() => {}),
    fall(() => setHooked(false)),
    fall(() => setHooked(true)),
    fall(() => setTied(false)),
  ]).toEqual([
    [0, true],
    [1, false],
    [0, true],
    [1, false],
  ]);
});

it("drags a body by the point that was pressed, through a camera, and throws it", async () => {
  const { play, get, body } = await simulate(
    () => (
      <Camera x={0} y={0} zoom={2}>
        {[<Box name="box" />, <Box name="fixed" x={-99} body={{ type: "static" }} />, <DragJoint />]}
      </Camera>
    ),
    WEIGHTLESS,
  );
  play.pointerDown({ x: 410, y: 300 });
  play.step();
  play.pointerMove({ x: 600, y: 200 });
  play.advance(1);
  expect(get("box").toWorld({ x: 5, y: 0 })).toEqual(near({ x: 100, y: -50 }, 0));
  for (let i = 1; i <= 30; i++) {
    play.pointerMove({ x: 600 + 4 * i, y: 200 });
    play.step();
  }
  play.pointerUp({ x: 720, y: 200 });
  play.advance(1);
  expect(error(body("box").velocity.x, 120)).toBeLessThan(0.25);
});

it.each([
  [/<HingeJoint a="box" b="box"> b must be another item than a/, () => <HingeJoint a="box" b="box" />],
  [/limits must be .* min <= max/, () => <HingeJoint b="box" limits={{ min: 5, max: -5 }} />],
  [/motor.speed/, () => <SliderJoint b="box" motor={{}} />],
  [/axis must be a direction/, () => <SliderJoint b="box" axis={ORIGIN} />],
  [/<WeldJoint> b must be an item/, () => <WeldJoint />],
])("refuses %s", async (message, Joint) => {
  expect((await refusal(() => simulate(() => [<Box name="box" />, <Joint />]))).message).toMatch(message);
});
