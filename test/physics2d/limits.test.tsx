import { Rect } from "solid-playfield";
import { Character, HingeJoint, SliderJoint, SpringJoint } from "solid-playfield/physics2d";
import { expect, it } from "vitest";
import { refusal } from "../support/start.js";
import { Ball, Box, Floor, simulate, WEIGHTLESS } from "./support.js";

const joined = (Joint, props) => [<Box name="a" />, <Box name="b" x={50} />, <Joint a="a" b="b" {...props} />];
const walker = (props) => <Rect width={20} height={20} children={<Character {...props} />} />;

/** What the error names, the largest value that it takes, and a scene and a world with a value. */
const CASES = [
  ...["friction", "restitution", "gravityScale"].map((name) => [
    name,
    1e12,
    (value) => <Box body={{ [name]: value }} />,
  ]),
  ["position", 1e12, (x) => <Box x={x} />],
  ["size", 1e12, (radius) => <Ball radius={radius} />],
  ["size", 1e11, (scale) => <Box scale={scale} />],
  ["gravity", 1e12, () => <Box />, (x) => ({ gravity: { x, y: x } })],
  ["unitsPerMeter", 1e6, () => <Box />, (unitsPerMeter) => ({ unitsPerMeter })],
  ...["length", "frequency", "dampingRatio"].map((name) => [
    name,
    1e12,
    (value) => joined(SpringJoint, { [name]: value }),
  ]),
  ...["stiffness", "damping"].map((name) => [name, 1e30, (value) => joined(SpringJoint, { [name]: value })]),
  ["anchor", 1e12, (x) => joined(HingeJoint, { anchor: { x, y: x } })],
  ["limits.min", 1e12, (min) => joined(SliderJoint, { limits: { min } })],
  ...["gravityScale", "fallGravityScale", "stepHeight"].map((name) => [
    name,
    1e12,
    (value) => walker({ [name]: value }),
  ]),
  ["jumpCut", 1, (jumpCut) => walker({ jumpCut })],
];

it.each(CASES)("%s works at %d, and is refused beyond", async (name, most, scene, world) => {
  const run = async (value) => {
    const { play, physics } = await simulate(
      () => [<Floor y={30} body={{ friction: 1 }} />, <Box x={3} y={-21} />, scene(value)],
      world?.(value),
    );
    play.step(10);
    return physics.children.flatMap(({ x, y, rotation }) => [x, y, rotation]);
  };
  expect((await run(most)).every(Number.isFinite)).toBe(true);
  for (const value of [2 * most, 1e300]) expect((await refusal(() => run(value))).message).toContain(`${name} must be`);
});

it("refuses an item that is later put out of range", async () => {
  const { play, get } = await simulate(() => <Box name="box" />);
  get("box").x = -1e20;
  expect((await refusal(() => play.step())).message).toMatch(/<Body> of .*box.* position must be within ±1e\+12/);
});

it("caps what a bounce or a motor gives at 10,000 m/s", async () => {
  const { play, get, body } = await simulate(
    () => [
      <Floor />,
      <Ball name="ball" y={-10.1} body={{ restitution: 1e12, velocity: { x: 0, y: 100 } }} />,
      <Box name="sled" y={500} />,
      <SliderJoint b="sled" motor={{ speed: 1e300, maxForce: Infinity }} />,
    ],
    WEIGHTLESS,
  );
  play.step();
  expect(body("ball").velocity.y).toBeCloseTo(-50 * 10_000);
  expect(get("sled").x).toBeCloseTo((50 * 10_000) / 60);
});
