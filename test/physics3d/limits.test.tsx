import { Plane } from "solid-playfield/3d";
import { Body3D, HingeJoint3D, Joint3D, SliderJoint3D } from "solid-playfield/physics3d";
import { expect, it } from "vitest";
import { refusal } from "../support/start.js";
import { Ball, Crate, Floor, simulate, size, WEIGHTLESS } from "./support.js";

const joined = (Joint, props) => [<Crate name="a" />, <Crate name="b" x={2} />, <Joint a="a" b="b" {...props} />];

/** What the error names, a value near the largest that it takes, and a scene and a world with a value. */
const CASES = [
  ...["friction", "restitution", "gravityScale"].map((name) => [
    name,
    1e12,
    (value) => <Crate body={{ [name]: value }} />,
  ]),
  ["position", 1e12, (z) => <Crate z={z} />],
  ["size", 9e11, (radius) => <Ball radius={radius} />],
  ["size", 1.9e12, (width) => <Crate width={width} body={{ type: "static" }} />],
  ["size", 1.9e12, (scale) => <Crate scale={scale} />],
  ["size", 5e11, (scale) => <Plane y={-5} scale={scale} children={<Body3D type="static" />} />],
  ["gravity", 1e12, () => <Crate />, (y) => ({ gravity: { y } })],
  ["anchor", 1e12, (x) => joined(HingeJoint3D, { anchor: { x, y: x } })],
  ["frameA", 1e12, (x) => joined(Joint3D, { frameA: { x } })],
  ["limits.min", 1e12, (min) => joined(SliderJoint3D, { limits: { min } })],
  ["linear.x.max", 1e12, (far) => joined(Joint3D, { linear: { x: { max: -far } } })],
  ["spring.stiffness", 1e30, (stiffness) => joined(SliderJoint3D, { spring: { stiffness } })],
];

it.each(CASES)("%s works at %d, and is refused beyond", async (name, most, scene, world) => {
  const run = async (value) => {
    const { play, physics } = await simulate(
      () => [<Floor y={-1} body={{ friction: 1 }} />, <Crate x={0.2} y={1.05} />, scene(value)],
      world?.(value),
    );
    play.step(10);
    return physics.children.flatMap(({ x, y, z, quaternion }) => [x, y, z, quaternion.w]);
  };
  expect((await run(most)).every(Number.isFinite)).toBe(true);
  for (const value of [2 * most, 1e300]) expect((await refusal(() => run(value))).message).toContain(`${name} must be`);
});

it("caps what a bounce or a motor gives at 10,000 m/s", async () => {
  const { play, body } = await simulate(
    () => [
      <Floor />,
      <Ball y={0.501} body={{ restitution: 1e12, velocity: { y: -2 } }} />,
      <Crate y={-9} />,
      <SliderJoint3D b="crate" motor={{ speed: 1e300, maxForce: Infinity }} />,
    ],
    WEIGHTLESS,
  );
  play.step();
  expect(["ball", "crate"].map((name) => size(body(name).velocity))).toEqual([1e4, 1e4].map((v) => expect.closeTo(v)));
});

it("takes the least softness for a hard stop", async () => {
  const { play, get } = await simulate(() => [
    <Crate />,
    <SliderJoint3D b="crate" axis="y" limits={[-1, 1]} softness={Number.MIN_VALUE} />,
  ]);
  play.advance(2);
  expect(get("crate").y).toBeCloseTo(-1, 2);
});
