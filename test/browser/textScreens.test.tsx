import { createSignal, Show } from "solid-js";
import { Cache, Group, script } from "solid-playfield";
import { PALETTE, Print, RetroMode, TextScreen, useConsole } from "solid-playfield/retro";
import { describe, expect, it, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { frames, mount, recordPrevented, spy } from "../support/page.js";
import { draw, pictureOf } from "../support/picture.js";

/** No two rows of it are alike for long, so a wrong glyph, row or bit shows. */
const FONT = Uint8Array.from({ length: 1024 }, (_, at) => (Math.imul(at + 1, 0x9e3779b1) >>> 13) & 255);
const COLORS = { pf0: 0x29, pf1: 0xcb, pf2: 0x95, pf3: 0x47, bak: 0x73 };
const CELL = { 2: [8, 8], 3: [8, 10], 4: [8, 8], 5: [8, 16], 6: [16, 8], 7: [16, 16] };
const rgbOf = (color) => [16, 8, 0].map((shift) => (PALETTE[color & 0xfe] >> shift) & 255);

/** The colour byte that ANTIC shows at a fine pixel and scanline of a cell. */
function anticPixel({ mode, chactl = 2, fontHalf = 0 }, code, x, y) {
  const { pf0, pf1, pf2, pf3, bak } = COLORS;
  const rowOf = (glyph, row) => FONT[8 * glyph + (chactl & 4 ? 7 - row : row)];
  const glyph = code & 0x7f;
  const row = mode === 5 || mode === 7 ? y >> 1 : y;
  if (mode >= 6)
    return (rowOf((code & 0x3f) + 64 * fontHalf, row) >> (7 - (x >> 1))) & 1 ? [pf0, pf1, pf2, pf3][code >> 6] : bak;
  if (mode >= 4) return [bak, pf0, pf1, code & 0x80 ? pf3 : pf2][(rowOf(glyph, row) >> (6 - 2 * (x >> 1))) & 3];
  const fontRow = (mode === 3 && glyph >= 0x60 ? [-1, -1, 2, 3, 4, 5, 6, 7, 0, 1] : [0, 1, 2, 3, 4, 5, 6, 7, -1, -1])[
    y
  ];
  let isSet = fontRow >= 0 && !!((rowOf(glyph, fontRow) >> (7 - x)) & 1);
  if (code & 0x80 && chactl & 1) isSet = false;
  if (code & 0x80 && chactl & 2) isSet = !isSet;
  return isSet ? (pf2 & 0xf0) | (pf1 & 0x0f) : pf2;
}

const fillWithCodes = (screen) => screen.cells.forEach((_, at) => (screen.cells[at] = at));
const AllCodes = (props) => (
  <TextScreen name="screen" columns={16} rows={16} {...COLORS} ref={fillWithCodes} {...props} />
);

/** How many pixels differ from a screen of all codes, whose corner is at `left`, `top`, and around which is BAK. */
function wrongPixels({ width, height, data }, look, { left = 0, top = 0, zoom = 1, toEdge = false } = {}) {
  const [across, down] = CELL[look.mode];
  let wrong = 0;
  for (let at = 0; at < width * height; at++) {
    const x = Math.floor(((at % width) - left) / zoom);
    const y = Math.floor((Math.floor(at / width) - top) / zoom);
    const isInside = x >= 0 && y >= 0 && x < 16 * across && y < 16 * down;
    if (!isInside && !toEdge) continue;
    const code = 16 * Math.floor(y / down) + Math.floor(x / across);
    const color = isInside ? anticPixel(look, code, x % across, y % down) : COLORS.bak;
    if (rgbOf(color).some((channel, i) => channel !== data[4 * at + i])) wrong++;
  }
  return wrong;
}

describe("a text screen's picture", () => {
  it("follows the rules of each mode and of CHACTL, in one draw call", async () => {
    const [look, setLook] = createSignal({ mode: 2 });
    const scene = () => <AllCodes anchor={{ x: 0, y: 0 }} font={FONT} {...look()} />;
    const { play } = await draw(scene, { width: 256, height: 256 });
    const looks = [2, 3, 4, 5, 6, 7].map((mode) => ({ mode }));
    looks.push(
      ...[0, 1, 3, 6].map((chactl) => ({ mode: 2, chactl })),
      { mode: 5, chactl: 7 },
      { mode: 6, fontHalf: 1 },
    );
    for (const next of looks) {
      setLook(next);
      expect([next, wrongPixels(await play.game.screenshot(), next)]).toEqual([next, 0]);
    }
    expect(play.game.stats.drawCalls).toBe(1);
  });

  it.each(["down", "up"])("fits at a whole scale in its border, upright with y %s", async (yAxis) => {
    const picture = await draw(() => <AllCodes mode={2} font={FONT} fit />, { width: 300, height: 281, yAxis });
    expect(wrongPixels(picture, { mode: 2 }, { left: 22, top: 12, zoom: 2, toEdge: true })).toBe(0);
  });

  it("takes the pixels and the font file of its <RetroMode>", async () => {
    const scene = () => (
      <RetroMode pixelSize={2} font={URL.createObjectURL(new Blob([FONT]))}>
        <AllCodes mode={2} />
      </RetroMode>
    );
    const picture = await draw(scene, { width: 300, height: 280 });
    expect(wrongPixels(picture, { mode: 2 }, { left: 22, top: 12, zoom: 2 })).toBe(0);
  });

  it("has even strokes and no cracks at an odd scale and angle", async () => {
    const stripes = new Uint8Array(1024).fill(0x10, 8, 16);
    const { play, look } = await draw(
      () => <TextScreen name="screen" columns={32} rows={32} scale={1.37} font={stripes} pf1={0x0e} pf2={0} />,
      { background: "blue" },
    );
    const screen = play.get("screen");
    screen.fillCells(1);
    const { at } = await look();
    const inkAround = (x) =>
      [-3, -2, -1, 0, 1, 2, 3].reduce((sum, dx) => sum + at(Math.floor(x) + dx, 50)[0] / 0xee, 0);
    for (let column = 13; column < 19; column++) {
      expect(Math.abs(inkAround(screen.pointAt(column, 0).x) - 1.37)).toBeLessThan(0.15);
    }
    screen.clear();
    screen.rotation = 31;
    expect((await look()).data.some((value, index) => index % 4 < 3 && value > 0)).toBe(false);
  });

  it("keeps a <Cache> up to date", async () => {
    const { play, look, at } = await draw(() => (
      <Group>
        <Cache />
        <TextScreen name="screen" />
      </Group>
    ));
    const screen = play.get("screen");
    expect(at(50, 50)).toEqual(rgbOf(0x94));
    screen.pf2 = 0x34;
    expect((await look()).at(50, 50)).toEqual(rgbOf(0x34));
    screen.fillCells(0x80);
    expect((await look()).at(50, 50)).toEqual(rgbOf(0x3a));
  });

  it("is the same once a lost context is restored", async () => {
    const { game, canvas } = await mount(() => <AllCodes mode={2} font={FONT} fit />);
    const extension = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
    await pictureOf(game);
    extension.loseContext();
    await vi.waitFor(() => expect(game.contextLost).toBe(true));
    await frames();
    extension.restoreContext();
    await vi.waitFor(() => expect(game.contextLost).toBe(false), 10_000);
    expect(wrongPixels(await game.screenshot(), { mode: 2 }, { left: 72, top: 22, zoom: 2, toEdge: true })).toBe(0);
  });
});

describe("a text screen on a page", () => {
  it("mirrors its text for screen readers, as text and sparingly, and leaves nothing behind", async () => {
    const [shown, setShown] = createSignal(true);
    const { play } = await draw(() => (
      <Show when={shown()}>
        <TextScreen name="screen" label="Ship's log" announce>
          <Print y={9}>{"┌─ <b>Hi</b> ─┐"}</Print>
        </TextScreen>
      </Show>
    ));
    const mirror = document.querySelector('[role=group][aria-label="Ship\'s log"]');
    const [rows, log] = mirror.children;
    const screen = play.get("screen");
    screen.write("Docked");
    play.step();
    expect([...rows.children].map((row) => row.textContent)).toEqual(["Docked", "<b>Hi</b>"]);
    expect(log.textContent).toBe("Docked");

    const observer = new MutationObserver(() => {});
    observer.observe(rows, { childList: true, subtree: true });
    for (let i = 0; i < 300; i++) {
      screen.writeAt(0, 0, `Count ${i}`);
      play.step();
    }
    expect(observer.takeRecords().length).toBeLessThan(20);
    play.advance(0.6);
    expect(rows.firstChild.textContent).toBe("Count 299");
    screen.update({ columns: 16, rows: 2 });
    screen.writeAt(0, 1, "🮇🢰 Back");
    play.advance(0.6);
    expect([...rows.children].map((row) => row.textContent)).toEqual(["Count 299", "🢰 Back"]);
    const deleted = spy(WebGL2RenderingContext.prototype, "deleteTexture");
    setShown(false);
    await play.game.screenshot();
    expect([mirror.isConnected, deleted.mock.calls.length]).toEqual([false, 1]);
  });

  it("reads real keys, and keeps Tab, Backspace and Space from the browser meanwhile", async () => {
    const got = [];
    function Asker() {
      const { readLine } = useConsole();
      const ask = script(function* () {
        got.push(yield readLine());
      });
      return <Group behaviors={[ask]} />;
    }
    await mount(() => <TextScreen children={<Asker />} />);
    const prevented = recordPrevented();
    await userEvent.keyboard("Aaa{Backspace} b{Tab}{F3}{c>3/}{Enter}");
    await vi.waitFor(() => expect(got).toEqual(["Aa bc"]));
    await userEvent.keyboard("{Backspace}");
    expect(prevented).toEqual(["Backspace", "Space", "Tab", "F3"]);
  });
});
