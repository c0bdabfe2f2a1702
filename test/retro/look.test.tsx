import fc from "fast-check";
import { createSignal } from "solid-js";
import { Rect } from "solid-playfield";
import { RetroMode } from "solid-playfield/retro";
import { describe, expect, it } from "vitest";
import { makeShadeTable, shadeIndex } from "../../src/retro/look/shadeTable.js";
import { channelsOf, PALETTE_BY_FORMULA } from "../support/retroPalette.js";
import { start } from "../support/start.js";

describe("the table of nearest colours", () => {
  const table = makeShadeTable(PALETTE_BY_FORMULA);
  const distance = (one, other) => Math.hypot(...one.map((level, index) => level - other[index]));
  const lookUp = (rgb) => {
    const at = shadeIndex(...rgb.map((level) => level >> 2));
    const pair = [table[at], table[at + 1]].map((index) => channelsOf(PALETTE_BY_FORMULA[index]));
    return pair.sort((one, other) => distance(one, rgb) - distance(other, rgb))[0];
  };

  it("leaves each of the 256 colours as it is", () => {
    const colors = PALETTE_BY_FORMULA.map(channelsOf);
    expect(colors.map(lookUp)).toEqual(colors);
  });

  it("finds a colour as near as a search of all 256 does, but for the size of a cell", () => {
    const level = fc.integer({ min: 0, max: 255 });
    fc.assert(
      fc.property(fc.tuple(level, level, level), (rgb) => {
        const least = Math.min(...PALETTE_BY_FORMULA.map((color) => distance(channelsOf(color), rgb)));
        expect(distance(lookUp(rgb), rgb)).toBeLessThanOrEqual(least + 3 * Math.sqrt(3));
      }),
      { seed: 8, numRuns: 500 },
    );
  });
});

describe("<RetroMode>", () => {
  it.each([
    [256, 160, 1],
    [320, 192, 1],
    [800, 600, 2],
    [1280, 720, 3],
  ])("in a game of %i x %i has pixels of %i units", async (width, height, pixelSize) => {
    const play = await start(() => <RetroMode name="retro" />, { width, height });
    expect(play.get("retro").pixelSize).toBe(pixelSize);
  });

  it.each([false, true])("follows the size of the game, with paused %s", async (paused) => {
    const [width, setWidth] = createSignal(400);
    const play = await start(() => <RetroMode name="retro" paused={paused} />, {
      get width() {
        return width();
      },
    });
    setWidth(1000);
    play.step();
    expect(play.get("retro").pixelSize).toBe(3);
  });

  it("leaves its children the game's coordinates, with a tube too", async () => {
    const clicks = [];
    const play = await start(() => (
      <RetroMode crt>
        <Rect x={790} y={590} width={4} height={4} onClick={({ x, y }) => clicks.push([x, y])} />
      </RetroMode>
    ));
    play.click({ x: 790, y: 590 });
    play.step();
    expect(clicks).toEqual([[790, 590]]);
  });

  it("lets the pointer through only where the picture is clear, and hides what is off its screen", async () => {
    const clicked = [];
    const [crt, setCrt] = createSignal(false);
    const Target = (props) => <Rect {...props} width={20} height={20} onClick={() => clicked.push(props.name)} />;
    const play = await start(() => (
      <>
        <Target name="behind" x={700} y={500} />
        <RetroMode crt={crt()} />
        <RetroMode x={100} y={100} width={320} height={192}>
          <Target name="on screen" x={300} y={50} />
          <Target name="off screen" x={340} y={50} />
        </RetroMode>
      </>
    ));
    const clickAt = (x, y) => (play.click({ x, y }), play.step());
    clickAt(700, 500);
    clickAt(400, 150);
    clickAt(440, 150);
    setCrt(true);
    clickAt(700, 500);
    expect(clicked).toEqual(["behind", "on screen"]);
  });

  it.each([
    [{ system: "secam" }, /system must be one of "pal", "ntsc"/],
    [{ crt: { glow: 2 } }, /crt\.glow must be a number from 0 to 1/],
    [{ crt: { scanline: 1 } }, /each key of crt must be one of "scanlines"/],
    [{ palette: [] }, /palette must be .* colour bytes/],
    [{ palette: [0x0e, 0xffffff] }, /palette must be .* colour bytes/],
    [{ pixelSize: 0 }, /pixelSize must be a number above 0/],
    [{ font: new Uint8Array(3) }, /<RetroMode> font must be .*1,?024/],
    [{ maxScreens: 33 }, /maxScreens .*32/],
    [{ scaling: "round" }, /scaling must be one of/],
  ])("refuses %j", async (props, message) => {
    await expect(start(() => <RetroMode {...props} />)).rejects.toThrow(message);
  });
});
