import { BroadPhase, Cache, Collider, Group, Rect } from "solid-playfield";
import { Box, Camera3D, Scene3D } from "solid-playfield/3d";
import { SpatialGrid } from "solid-playfield/collision";
import { Body, DistanceJoint, Physics2D } from "solid-playfield/physics2d";
import { Body3D, Physics3D } from "solid-playfield/physics3d";
import { expect, it } from "vitest";
import { BLACK, draw, GREEN, RED } from "../support/picture.js";

const [YELLOW, SKY] = [
  [255, 255, 0],
  [64, 128, 255],
];
const DEBUG = { debug: true };
/** Its right side runs down the middle of the pixels at x = 70. */
const Square = (props) => <Rect x={50} y={50} width={41} height={41} fill="black" {...props} />;

it("shows outlines, each item's axes and the stats, once it is switched on", async () => {
  const { play, look, at } = await draw(() => <Square children={[<Collider />, <Group x={0.5} y={0.5} />]} />);
  expect([at(70, 40), at(56, 50), play.container.textContent]).toEqual([
    BLACK,
    BLACK,
    expect.not.stringMatching("fps"),
  ]);
  play.game.debug = true;
  play.step();
  const after = await look();
  expect([after.at(70, 40), after.at(56, 50), after.at(50, 56)]).toEqual([YELLOW, RED, [0, 192, 0]]);
  expect(play.container.textContent).toContain("2 items");
});

it("outlines a body in blue, a joint in red and a cache in green", async () => {
  const { play, look } = await draw(
    () => (
      <Physics2D gravity={{ x: 0, y: 0 }}>
        <Square name="a" children={<Body />} />
        <Square name="b" y={200} children={<Body />} />
        <DistanceJoint a="a" b="b" />
        <Group x={-40} children={[<Cache />, <Square />]} />
      </Physics2D>
    ),
    DEBUG,
  );
  play.step();
  const { at } = await look();
  expect([at(70, 40), at(50, 90)[0] > 150, at(50, 90)[1], at(30, 40)]).toEqual([SKY, true, 0, GREEN]);
});

it("outlines a 3D body in blue", async () => {
  const { data } = await draw(
    () => (
      <Scene3D antialias={false}>
        <Camera3D z={3} />
        <Physics3D children={<Box children={<Body3D type="static" />} />} />
      </Scene3D>
    ),
    DEBUG,
  );
  expect(data.some((_, at) => at % 4 === 0 && SKY.every((channel, i) => Math.abs(data[at + i] - channel) < 2))).toBe(
    true,
  );
});

it("draws the cells of a grid", async () => {
  const model = new SpatialGrid({ width: 161, height: 161, divisions: 2 });
  const { at } = await draw(() => [<BroadPhase model={model} />, <Square children={<Collider />} />], DEBUG);
  expect([at(80, 10), at(75, 10)]).toEqual([YELLOW, BLACK]);
});
