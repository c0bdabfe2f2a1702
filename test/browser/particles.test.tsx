import { createSignal, Show } from "solid-js";
import { Cache, Camera, gridSheet, Group, Outline, Particles, Rect, Sprite } from "solid-playfield";
import { expect, it, vi } from "vitest";
import { frames, mount, spy } from "../support/page.js";
import { BLACK, BLUE, difference, draw, GREEN, imageOf, pictureOf, RED, WHITE } from "../support/picture.js";
import { refusal } from "../support/start.js";

const One = (props) => <Particles name="one" x={50} y={50} burst={1} speed={0} size={20} shape="square" {...props} />;
const spyOnGl = (method) => spy(WebGL2RenderingContext.prototype, method);
const QUARTERS = imageOf([
  ["red", "lime"],
  ["blue", "white"],
]);
const STRIP = gridSheet(imageOf([["red", "lime", "blue"]]), { frameWidth: 1, frameHeight: 1 });

/** The centre of all that is red. */
function centreOf({ data, width, area }) {
  const centre = { x: 0, y: 0 };
  for (let i = 0; i < data.length / 4; i++) {
    centre.x += (((i % width) + 0.5) * data[4 * i]) / 255 / area;
    centre.y += ((Math.floor(i / width) + 0.5) * data[4 * i]) / 255 / area;
  }
  return centre;
}
const about = (x, y) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });

it.each([
  ["square", 400],
  ["circle", 100 * Math.PI],
  ["dot", (100 * Math.PI) / 3],
])("draws a %s", async (shape, expected) => {
  expect(Math.abs((await draw(() => <One shape={shape} />)).area - expected)).toBeLessThan(1.5);
});

it("keeps the light of a particle that is smaller than a pixel", async () => {
  expect((await draw(() => <One x={50.3} size={0.5} />)).area).toBeCloseTo(0.25, 1);
});

it.each([0, 0.05, 3])(
  "draws a particle where the simulation has it, with drag %d and a change of wind",
  async (drag) => {
    const { play, look } = await draw(() => (
      <One size={4} lifetime={9} speed={40} direction={200} drag={drag} gravity={{ x: 30, y: 20 }} />
    ));
    for (const gravity of [{ x: 80, y: -10 }, undefined]) {
      play.advance(0.6);
      const [{ x, y }] = play.get("one").positions();
      expect(centreOf(await look())).toEqual(about(x, y));
      play.get("one").gravity = gravity;
    }
  },
);

it("moves between steps, but not while its group is paused", async () => {
  const { play, look } = await draw(() => <One size={4} speed={100} direction={0} />, { stepRate: 10 });
  play.frame(0.225);
  expect(centreOf(await look())).toEqual(about(62.5, 50));
  play.get("one").paused = true;
  play.frame(0.15);
  expect(centreOf(await look())).toEqual(about(70, 50));
});

it.each([
  ["world", 30],
  ["local", 70],
])("is drawn in %s space through a camera", async (space, x) => {
  const { play, look } = await draw(() => <Camera x={60} y={50} zoom={2} children={<One space={space} size={4} />} />);
  play.get("one").x += 20;
  const picture = await look();
  expect([centreOf(picture), picture.area]).toEqual([about(x, 50), expect.closeTo(64, 0)]);
});

it("follows its curves, and is gone at the end of its life", async () => {
  const { play, look } = await draw(() => (
    <One
      color="#ff80ff"
      sizeOverLife={[1, 3, 0]}
      opacityOverLife={(t) => 1 - t * t}
      colorOverLife={["white", "lime"]}
    />
  ));
  play.advance(0.25);
  const { at, ink } = await look();
  expect(ink).toEqual({ left: 30, right: 70, top: 30, bottom: 70 });
  expect(
    difference(
      at(50, 50),
      [255 * 0.75, 128, 255 * 0.75].map((value) => value * (15 / 16)),
    ),
  ).toBeLessThan(1.5);
  play.advance(0.75);
  expect((await look()).area).toBe(0);
});

it("takes the opacity, tint and blend above it, and its place in the draw order", async () => {
  const { at } = await draw(() => [
    <Rect x={50} y={50} width={40} height={40} fill="blue" />,
    <Group opacity={0.2} tint="red" blend="add" children={<One burst={2} />} />,
    <Rect x={60} y={50} width={10} height={10} fill="lime" />,
  ]);
  expect([at(45, 50), at(57, 50)]).toEqual([[102, 0, 255], GREEN]);
});

it.each([
  [{}, {}, [RED, GREEN, BLUE, WHITE]],
  [{}, { yAxis: "up" }, [RED, GREEN, BLUE, WHITE]],
  [{ spin: 180 }, {}, [BLUE, RED, WHITE, GREEN]],
  [{ angle: 90 }, { yAxis: "up" }, [GREEN, WHITE, RED, BLUE]],
  [{ rotation: 90 }, {}, [BLUE, RED, WHITE, GREEN]],
  [{ align: true, speed: 1, direction: 180 }, {}, [WHITE, BLUE, GREEN, RED]],
])("draws an image with %j in a game with %j", async (props, options, expected) => {
  const { play, look } = await draw(() => <One src={QUARTERS} {...props} />, { pixelArt: true, ...options });
  play.advance(0.5);
  const { at } = await look();
  expect([at(45, 45), at(55, 45), at(45, 55), at(55, 55)]).toEqual(expected);
});

it("shows one of its frames on each particle, with nothing of the neighbours", async () => {
  const { data } = await draw(() => <One src={STRIP} frame={[0, 2]} burst={40} size={8} area={{ radius: 45 }} />);
  const colors = new Set(Array.from({ length: 10_000 }, (_, i) => data.slice(4 * i, 4 * i + 3).join()));
  expect(colors).toEqual(new Set([BLACK, RED, BLUE].map(String)));
});

it.each([
  [{ mode: "loop" }, "RGBRGBR"],
  [{ mode: "toggle" }, "RGBGRGB"],
  [{ mode: "once" }, "RGBBBBB"],
  [{ mode: "toggle", repeat: 2 }, "RGBGRRR"],
  [{ duration: [0.2, 0.1, 0.3] }, "RRGBBBR"],
])("plays the animation %j from its birth", async (animation, expected) => {
  const { play, look } = await draw(() => <One src={STRIP} animation={animation} />);
  let shown = "";
  for (; shown.length < expected.length; play.advance(0.1)) shown += "RGB"[(await look()).at(50, 50).indexOf(255)];
  expect(shown).toBe(expected);
});

it("draws a trimmed, rotated frame and one from a second page as a sprite does", async () => {
  const trim = { trimmed: true, spriteSourceSize: { x: 1, y: 0, w: 1, h: 2 }, sourceSize: { w: 2, h: 2 } };
  const turned = { filename: "turned", frame: { x: 0, y: 0, w: 1, h: 2 }, rotated: true, ...trim };
  const textures = [
    { image: imageOf([["red", "lime"]]), frames: [turned] },
    { image: imageOf([["blue"]]), frames: [{ filename: "plain", frame: { x: 0, y: 0, w: 1, h: 1 } }] },
  ];
  const src = new Blob([JSON.stringify({ textures })]);
  const options = { pixelArt: true };
  const sprite = await draw(() => <Sprite src={src} frame="turned" x={50} y={50} width={20} />, options);
  const { data, play, look } = await draw(() => <One src={src} animation={{ frames: ["turned", "plain"] }} />, options);
  expect([sprite.area, data.join() === sprite.data.join()]).toEqual([100, true]);
  play.advance(0.1);
  const { at } = await look();
  expect([at(50, 50), at(57, 57)]).toEqual([BLUE, BLACK]);
});

it("refuses a frame that the sheet lacks", async () => {
  expect((await refusal(() => draw(() => <One src={STRIP} frame={7} />))).message).toMatch(
    /<Particles.* frame must be/,
  );
});

it("draws just the living of a long flow, and sends the card only the newborn", async () => {
  const { play, look } = await draw(() => (
    <One burst={0} x={0.5} y={50.5} rate={60} speed={60} direction={0} size={1} />
  ));
  for (let round = 0; round < 12; round++) {
    play.step(61);
    expect((await look()).area).toBeCloseTo(60, 1);
  }
  const send = spyOnGl("bufferSubData");
  for (let step = 0; step < 9; step++) play.frame(1 / 60);
  const lengths = send.mock.calls.map((call) => call[4]).sort((a, b) => a - b);
  expect(lengths[4]).toBe(11);
});

it("goes through effects, and keeps a cache up to date", async () => {
  const { play, look } = await draw(() => (
    <Group>
      <One speed={40} direction={0} />
      <Outline color="blue" />
      <Cache />
    </Group>
  ));
  play.advance(0.5);
  const { at } = await look();
  expect([at(45, 50), at(79, 50), at(81, 50)]).toEqual([BLACK, WHITE, BLUE]);
});

it("draws nothing for an emitter out of sight, and frees the buffers of one that is unmounted", async () => {
  const [shown, setShown] = createSignal(true);
  const deleted = spyOnGl("deleteBuffer");
  const { play, look } = await draw(() => [<One x={500} />, <Show when={shown()} children={<One />} />]);
  expect(play.game.stats.drawCalls).toBe(1);
  setShown(false);
  await look();
  expect(deleted).toHaveBeenCalledOnce();
});

it("comes back after the context has been lost", async () => {
  const { game, canvas } = await mount(() => <One src={QUARTERS} lifetime={3600} />, { pixelArt: true });
  await pictureOf(game);
  const control = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
  control.loseContext();
  await vi.waitUntil(() => game.contextLost);
  await frames();
  control.restoreContext();
  await vi.waitUntil(() => !game.contextLost);
  expect((await pictureOf(game)).at(45, 45)).toEqual(RED);
});
