import { Circle, Rect, Text, tween } from "solid-playfield";
import { describe, expect, it } from "vitest";
import { refusal, start } from "../support/start.js";

const startBox = async (behavior, props, options) => {
  const play = await start(() => <Rect name="box" behaviors={[behavior]} {...props} />, options);
  return { play, box: play.get("box") };
};

it.each([30, 60, 144])("is linear and lands exactly, on time, at %i steps a second", async (stepRate) => {
  const { play, box } = await startBox(tween({ x: 0.7, width: 30, scale: 3 }, 1), { x: 0.1 }, { stepRate });
  play.advance(0.5);
  expect([box.x, box.width, box.scale]).toEqual([0.4, 15, 2].map((value) => expect.closeTo(value, 9)));
  play.step(stepRate / 2 - 1);
  expect(box.x).toBeLessThan(0.7);
  play.step();
  expect([box.x, box.width, box.scale]).toEqual([0.7, 30, 3]);
  box.x = 5;
  play.step();
  expect(box.x).toBe(5);
});

it("serves many items, each from its own start, and takes a target from the start", async () => {
  const hop = tween({ y: (from) => from - 10 }, 0.5);
  const play = await start(() => [0, 100].map((y) => <Text name="hopper" y={y} behaviors={[hop]} />));
  play.advance(1);
  expect(play.getAll("hopper").map((item) => item.y)).toEqual([-10, 90]);
});

it("with no duration sets its fields at once", async () => {
  expect((await startBox(tween({ x: 9, fill: "red" }, 0))).box).toMatchObject({ x: 9, fill: "red" });
});

describe("colours", () => {
  it("go channel by channel, and end as they were spelled", async () => {
    const { play, box } = await startBox(tween({ fill: "blue", tint: 0x204060 }, 1), { fill: "#c80000" });
    play.advance(0.25);
    expect([box.fill, box.tint]).toEqual([0x960040, 0xc7cfd7]);
    play.advance(1);
    expect([box.fill, box.tint]).toEqual(["blue", 0x204060]);
  });

  it("keep their hue on the way from transparent", async () => {
    const { play, box } = await startBox(tween({ stroke: "orange" }, 1));
    play.advance(0.2);
    expect(box.stroke).toBe("#ffa50033");
  });
});

const bounceOut = (t) =>
  t < 1 / 2.75
    ? 7.5625 * t ** 2
    : t < 2 / 2.75
      ? 7.5625 * (t - 1.5 / 2.75) ** 2 + 0.75
      : t < 2.5 / 2.75
        ? 7.5625 * (t - 2.25 / 2.75) ** 2 + 0.9375
        : 7.5625 * (t - 2.625 / 2.75) ** 2 + 0.984375;

it.each(
  Object.entries({
    Quad: (t) => t ** 2,
    Cubic: (t) => t ** 3,
    Quart: (t) => t ** 4,
    Quint: (t) => t ** 5,
    Sine: (t) => 1 - Math.cos((t * Math.PI) / 2),
    Circ: (t) => 1 - Math.sqrt(1 - t * t),
    Expo: (t) => 2 ** (10 * t - 10),
    Back: (t) => 2.70158 * t ** 3 - 1.70158 * t ** 2,
    Elastic: (t) => -(2 ** (10 * t - 10)) * Math.sin(((10 * t - 10.75) * 2 * Math.PI) / 3),
    Bounce: (t) => 1 - bounceOut(1 - t),
  }),
)("eases along the usual %s curves", async (name, curve) => {
  const sides = {
    In: curve,
    Out: (t) => 1 - curve(1 - t),
    InOut: (t) => (t < 0.5 ? curve(2 * t) / 2 : 1 - curve(2 - 2 * t) / 2),
  };
  for (const [side, expected] of Object.entries(sides)) {
    const { play, box } = await startBox(tween({ x: 1 }, 1, `ease${side}${name}`));
    for (let step = 1; step < 60; step++) {
      play.step();
      expect(box.x, `${side} at step ${step}`).toBeCloseTo(expected(step / 60), 6);
    }
  }
});

it("takes an easing function, and keeps an overshoot within what a field allows", async () => {
  const play = await start(() => (
    <Circle name="dot" radius={10} behaviors={[tween({ x: 10, radius: 0, opacity: 0 }, 1, (t) => 4 * t)]} />
  ));
  play.advance(0.5);
  expect(play.get("dot")).toMatchObject({ x: expect.closeTo(20), radius: 0, opacity: 0 });
});

it.each([
  [
    () => tween({ rotaton: 9 }, 1),
    /<Rect name="box"> has no number or colour field "rotaton"\. Did you mean "rotation"\?/,
  ],
  [() => tween({ name: 9 }, 1), /no number or colour field "name"/],
  [() => tween({ x: NaN }, 1), /<Rect name="box">: x must be a finite number/],
  [() => tween({ fill: "rde" }, 1), /Did you mean "red"/],
  [() => tween({ x: 1 }, -1), /seconds must be a number of 0 or more/],
  [() => tween({ x: 1 }, 1, "easeOutBak"), /Did you mean "easeOutBack"/],
  [() => tween({ x: 1 }, 1, () => NaN), /easing's result/],
])("refuses a mistake: %#", async (make, message) => {
  expect((await refusal(async () => (await startBox(make())).play.step())).message).toMatch(message);
});
