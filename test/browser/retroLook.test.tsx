import { createSignal, For, Show } from "solid-js";
import { Blur, Cache, Camera, Circle, Group, Rect, Text, useInput } from "solid-playfield";
import { Box, Camera3D, Scene3D } from "solid-playfield/3d";
import { RetroMode } from "solid-playfield/retro";
import { describe, expect, it } from "vitest";
import { frames, mount, mouse, spy } from "../support/page.js";
import { BLACK, draw, pictureOf, RED, WHITE } from "../support/picture.js";
import { channelsOf, PALETTE_BY_FORMULA } from "../support/retroPalette.js";

const pixelsOf = ({ width, height }) =>
  Array.from({ length: width * height }, (_, index) => [index % width, Math.floor(index / width)]);
const colorsIn = (picture) => new Set(pixelsOf(picture).map((at) => picture.at(...at).join()));
const IN_PALETTE = new Set(PALETTE_BY_FORMULA.map((color) => channelsOf(color).join()));
const isInBlocksOf = (size, picture) =>
  pixelsOf(picture).every(([x, y]) => picture.at(x, y).join() === picture.at(x - (x % size), y - (y % size)).join());

const Things = () => (
  <>
    <Circle x={30.3} y={30.6} radius={21} fill="tomato" stroke="white" strokeWidth={3} />
    <Rect x={70} y={50} width={50} height={20} rotation={25} fill="#2fd" opacity={0.6} />
    <Text x={50} y={80} text="Hej" fontSize={30} fill="gold" />
  </>
);

describe("the look of <RetroMode>", () => {
  it.each([
    ["shapes and text", () => <Things />],
    ["a camera's view", () => <Camera zoom={1.3} rotation={10} children={<Things />} />],
    ["effects", () => <Group children={[<Things />, <Blur radius={5} />]} />],
    [
      "a 3D scene",
      () => (
        <Scene3D background="navy">
          <Camera3D x={2} y={2} z={3} lookAt={{ x: 0, y: 0, z: 0 }} />
          <Box fill="orange" />
        </Scene3D>
      ),
    ],
  ])("gives %s large pixels in the palette's colours", async (_, Scene) => {
    const picture = await draw(() => <RetroMode pixelSize={4} children={<Scene />} />, { background: "#123456" });
    const colors = [...colorsIn(picture)];
    expect(colors.length).toBeGreaterThan(2);
    expect(colors.filter((color) => !IN_PALETTE.has(color))).toEqual([]);
    expect(isInBlocksOf(4, picture)).toBe(true);
  });

  it.each(["down", "up"])("keeps each of the 256 colours, in its place, with y %s", async (yAxis) => {
    const place = (index) => ({ x: 6 * (index % 16) + 3, y: 6 * (index >> 4) + 3 });
    const picture = await draw(
      () => (
        <RetroMode pixelSize={2}>
          <For each={PALETTE_BY_FORMULA}>{(rgb, i) => <Rect {...place(i())} width={6} height={6} fill={rgb} />}</For>
        </RetroMode>
      ),
      { yAxis },
    );
    const shown = PALETTE_BY_FORMULA.map((_, i) =>
      picture.at(place(i).x, yAxis === "up" ? 99 - place(i).y : place(i).y),
    );
    expect(shown).toEqual(PALETTE_BY_FORMULA.map(channelsOf));
  });

  it("follows its palette, beneath a <Cache> too", async () => {
    const [palette, setPalette] = createSignal([0x00, 0x0f]);
    const first = await draw(() => (
      <Group>
        <RetroMode palette={palette()} pixelSize={2} children={<Things />} />
        <Cache />
      </Group>
    ));
    expect(colorsIn(first)).toEqual(new Set([BLACK.join(), WHITE.join()]));
    setPalette(false);
    expect((await first.look()).at(30, 30)).toEqual([255, 99, 71]);
  });

  it("over other items leaves them as they are, and dithers what is see-through", async () => {
    const picture = await draw(() => (
      <>
        <Rect x={50} y={50} width={100} height={100} fill="red" />
        <RetroMode pixelSize={1}>
          <Rect x={20} y={20} width={40} height={40} fill="white" opacity={0.25} />
          <Circle x={70} y={70} radius={20} fill="white" />
        </RetroMode>
      </>
    ));
    expect(colorsIn(picture)).toEqual(new Set([RED.join(), WHITE.join()]));
    const patch = pixelsOf({ width: 32, height: 32 }).filter(([x, y]) => picture.at(x + 4, y + 4)[1] === 255);
    expect(patch.length).toBe((32 * 32) / 4);
  });

  it("with a size is a screen within the game", async () => {
    const { ink } = await draw(() => <RetroMode x={10} y={20} width={30} height={25} scale={2} background="white" />);
    expect(ink).toEqual({ left: 10, right: 70, top: 20, bottom: 70 });
  });

  it("with crt has scanlines, a glow and dark corners, each of which can be left out", async () => {
    const [crt, setCrt] = createSignal({ scanlines: 0, glow: 0, curvature: 0 });
    const flat = await draw(() => (
      <RetroMode crt={crt()} pixelSize={4}>
        <Rect x={26} y={50} width={52} height={100} fill="#aaa" />
      </RetroMode>
    ));
    const withOnly = (part) => (setCrt({ scanlines: 0, glow: 0, curvature: 0, [part]: 1 }), flat.look());
    expect(colorsIn(flat)).toEqual(new Set(["170,170,170", BLACK.join()]));

    const lined = await withOnly("scanlines");
    const column = Array.from({ length: 100 }, (_, y) => lined.at(20, y)[0]);
    expect(column.slice(4)).toEqual(column.slice(0, -4));
    expect(Math.min(...column)).toBeLessThan(0.7 * Math.max(...column));

    const glowing = await withOnly("glow");
    expect(glowing.at(54, 50)[0]).toBeGreaterThan(10);
    expect(glowing.at(95, 50)).toEqual(BLACK);

    const curved = await withOnly("curvature");
    expect(curved.at(2, 2)).toEqual(BLACK);
    expect(curved.at(2, 50)[0]).toBeGreaterThan(120);
  });
});

describe("<RetroMode> on a page", () => {
  const GAME = { width: 320, height: 192 };

  it("shrinks the picture to a whole scale, for as long as it shows anything", async () => {
    const [shown, setShown] = createSignal(true);
    const [scaling, setScaling] = createSignal("whole");
    const { canvas, game } = await mount(
      () => <RetroMode scaling={scaling()} children={<Show when={shown()} children={<Things />} />} />,
      GAME,
      "width:900px;height:700px",
    );
    const size = () => [canvas.width, canvas.height];
    expect(size()).toEqual([640, 384]);
    expect(isInBlocksOf(2, await pictureOf(game))).toBe(true);
    setShown(false);
    await frames();
    expect(size()).toEqual([900, 540]);
    setShown(true);
    setScaling("fit");
    await frames();
    expect(size()).toEqual([900, 540]);
  });

  it("gives the pointer the place that it is seen at through curved glass, except on what is in front", async () => {
    let pointer;
    const clicked = [];
    const { canvas, game } = await mount(
      () => {
        ({ pointer } = useInput());
        return (
          <>
            <RetroMode crt={{ curvature: 1, glow: 0, scanlines: 0 }}>
              <Rect name="dot" x={300} y={20} width={4} height={4} fill="white" onClick={() => clicked.push("dot")} />
            </RetroMode>
            <Rect x={10} y={180} width={4} height={4} fill="blue" onClick={() => clicked.push("front")} />
          </>
        );
      },
      GAME,
      "width:640px;height:384px",
    );
    const { ink } = await pictureOf(game);
    const seen = { x: (ink.left + ink.right) / 2, y: (ink.top + ink.bottom) / 2 };
    expect(canvas.width).toBe(640);
    expect(600 - seen.x).toBeGreaterThan(10);
    await mouse(seen, "Pressed", "Released");
    expect(Math.abs(pointer.x - 300) + Math.abs(pointer.y - 20)).toBeLessThan(1);
    await mouse({ x: 20, y: 360 }, "Pressed", "Released");
    expect(clicked).toEqual(["dot", "front"]);
  });
});

it("keeps its large pixels whole and sharp as the pixel ratio changes", async () => {
  const ratio = spy(window, "devicePixelRatio", "get");
  const Scene = () => <RetroMode children={<Things />} />;
  const { game, canvas } = await mount(Scene, { width: 100, height: 100 }, "width:100px;height:100px");
  for (const density of [2, 1]) {
    ratio.mockReturnValue(density);
    const picture = await pictureOf(game);
    expect([picture.width, canvas.clientWidth, isInBlocksOf(density, picture)]).toEqual([100 * density, 100, true]);
  }
});
