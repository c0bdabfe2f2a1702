import { createSignal, Show } from "solid-js";
import {
  BitmapText,
  gridSheet,
  Group,
  loadImage,
  NineSlice,
  readPixels,
  Rect,
  Scenes,
  Sprite,
  TilingSprite,
  transitions,
} from "solid-playfield";
import { describe, expect, it } from "vitest";
import { spy } from "../support/page.js";
import { BLACK, BLUE, difference, draw, GREEN, imageOf, RED, WHITE } from "../support/picture.js";

const COLORS = { r: "red", g: "lime", b: "blue", w: "white", k: "black", m: "magenta", ".": "transparent" };
const LETTERS = { [RED]: "r", [GREEN]: "g", [BLUE]: "b", [WHITE]: "w", [BLACK]: ".", "255,0,255": "m" };
const CORNER = { x: 0, y: 0 };
const pictureFrom = (rows) => imageOf(rows.split(" ").map((row) => [...row].map((letter) => COLORS[letter])));
const fileOf = (content) => new Blob([typeof content === "string" ? content : JSON.stringify(content)]);

/** The top left of a picture as letters, one for each square of `size` pixels. */
function spell({ at }, columns, rows, size = 10) {
  const cell = (x, y) => LETTERS[at(x * size + (size >> 1), y * size + (size >> 1))] ?? "?";
  return Array.from({ length: rows }, (_, y) => Array.from({ length: columns }, (_, x) => cell(x, y)).join("")).join(
    " ",
  );
}

// Upright, each is "rgb wmr", with one column trimmed from its left and two rows from its top, of 5 x 4.
const packed = (page, rotated) => {
  const frame = {
    frame: { x: 1, y: 0, w: 3, h: 2 },
    rotated,
    spriteSourceSize: { x: 1, y: 2 },
    sourceSize: { w: 5, h: 4 },
  };
  return { frames: { a: frame }, meta: { image: pictureFrom(page) } };
};
const STORED = [
  ["upright", packed("wrgb wwmr", false)],
  ["clockwise", packed("wwr wmg wrb", true)],
];

describe.each(STORED)("a trimmed frame stored %s", (_, json) => {
  const src = fileOf(json);
  const UPRIGHT = "..... ..... .rgb. .wmr.";

  it.each([
    [{}, {}],
    [{ rotation: 0 }, {}],
    [{ y: 60 }, { yAxis: "up" }],
    [{ y: 60, rotation: 0 }, { yAxis: "up" }],
  ])("is drawn as it was, with %j in %j", async (props, options) => {
    const picture = await draw(() => <Sprite src={src} anchor={CORNER} width={50} {...props} />, {
      pixelArt: true,
      ...options,
    });
    expect(spell(picture, 5, 4)).toBe(UPRIGHT);
  });

  it.each(["down", "up"])("tiles, with y %s", async (yAxis) => {
    const scene = () => (
      <TilingSprite
        src={src}
        anchor={CORNER}
        y={yAxis === "up" ? 20 : 0}
        width={100}
        height={80}
        tileScale={10}
        offsetX={-10}
      />
    );
    expect(spell(await draw(scene, { pixelArt: true, yAxis }), 10, 8)).toBe(
      Array(2).fill(".......... .......... rgb..rgb.. wmr..wmr..").join(" "),
    );
  });

  it.each(["down", "up"])("stretches only its middle, with y %s", async (yAxis) => {
    const border = { left: 2, right: 2, top: 2, bottom: 1 };
    const scene = () => (
      <NineSlice
        src={src}
        anchor={CORNER}
        y={yAxis === "up" ? 50 : 0}
        width={70}
        height={50}
        border={border}
        borderScale={10}
      />
    );
    expect(spell(await draw(scene, { pixelArt: true, yAxis }), 7, 5)).toBe("....... ....... .rgggb. .rgggb. .wmmmr.");
  });
});

it.each([
  ["false", 3, 2],
  ["true", 2, 3],
  ["180", 3, 2],
  ["270", 2, 3],
])("turns back an atlas's region with rotate: %s", async (rotate, width, height) => {
  // The page is "rg bw mr" when stored on its side, and "rgb wmr" when not.
  const image = await (await fetch(pictureFrom(width === 2 ? "rg bw mr" : "rgb wmr"))).blob();
  const real = fetch;
  spy(window, "fetch").mockImplementation((url) =>
    url === "page.png" ? Promise.resolve(new Response(image)) : real(url),
  );
  const src = fileOf(`page.png\nsize:${width},${height}\na\nbounds:0,0,3,2\noffsets:0,0,3,3\nrotate:${rotate}`);
  const upright = { false: "rgb wmr", true: "mbr rwg", 180: "rmw bgr", 270: "gwr rbm" }[rotate];
  expect(spell(await draw(() => <Sprite src={src} anchor={CORNER} width={30} />, { pixelArt: true }), 3, 3)).toBe(
    `... ${upright}`,
  );
});

it.each([0.1, 0.37, 1, 1.5, 3])("shows nothing of a frame's neighbours at the scale %s", async (scale) => {
  const page = Array.from({ length: 45 }, (_, y) =>
    Array.from({ length: 45 }, (_, x) => (Math.min(x, y) >= 15 && Math.max(x, y) < 30 ? "lime" : "red")),
  );
  const src = gridSheet(imageOf(page), { frameWidth: 15 });
  for (const pixelArt of [false, true]) {
    const { data, at } = await draw(
      () =>
        [0, 33].map((rotation, i) => (
          <Sprite src={src} frame={4} x={25.3 + 49 * i} y={50.6} scale={scale} rotation={rotation} />
        )),
      { pixelArt },
    );
    expect([Math.max(...data.filter((_, i) => i % 4 === 0)), at(25, 50)]).toEqual([0, GREEN]);
  }
});

it("shows a fine pattern, drawn small, as its mean", async () => {
  const page = Array.from({ length: 96 }, () => Array.from({ length: 192 }, (_, x) => (x % 3 ? "black" : "white")));
  const { at } = await draw(() => <Sprite src={gridSheet(imageOf(page), { columns: 2 })} anchor={CORNER} width={32} />);
  for (let x = 1; x < 31; x++) expect(difference(at(x, 9), [85, 85, 85])).toBeLessThan(4);
});

it("draws frames of one sheet, a panel and shapes in one call, and frees the textures with them", async () => {
  const src = fileOf(STORED[0][1]);
  const [shown, setShown] = createSignal(true);
  const deleted = spy(WebGL2RenderingContext.prototype, "deleteTexture");
  const scene = () => [
    <Sprite src={src} />,
    <Rect width={9} height={9} />,
    <NineSlice src={src} border={1} />,
    <TilingSprite src={src} width={1e5} height={1e5} />,
  ];
  const { play, look } = await draw(() => <Show when={shown()} children={scene()} />);
  expect(play.game.stats.drawCalls).toBe(1);
  setShown(false);
  await look();
  expect(deleted).toHaveBeenCalledTimes(2);
});

it("does not multiply a premultiplied page again", async () => {
  const meta = { image: imageOf([["rgb(128 128 128 / 50.2%)"]]), premultipliedAlpha: true };
  const src = fileOf({ frames: { a: { frame: { x: 0, y: 0, w: 1, h: 1 } } }, meta });
  expect(difference((await draw(() => <Sprite src={src} width={20} />)).at(2, 2), [128, 128, 128])).toBeLessThan(3);
});

it("scrolls a pattern between steps by the shorter way", async () => {
  const scroll = (item) => (item.offsetX = (item.offsetX + 20) % 80);
  const { play, look } = await draw(
    () => <TilingSprite src={pictureFrom("r.......")} anchor={CORNER} tileScale={10} offsetX={60} onUpdate={scroll} />,
    { pixelArt: true },
  );
  play.frame(1.5 / 60);
  expect(spell(await look(), 8, 1)).toBe(".......r");
});

it.each([
  ["with alpha", "w.w .ww"],
  ["of grey on black", "wkw kww"],
])("draws bitmap text from a page %s, in its fill", async (_, page) => {
  const char = (id, x, width, yoffset) => ({ id, x, y: 0, width, height: 2, xoffset: 0, yoffset, xadvance: width + 1 });
  const src = fileOf({
    common: { lineHeight: 3 },
    pages: [pictureFrom(page)],
    chars: [char(65, 0, 2, 0), char(66, 2, 1, 1)],
  });
  for (const yAxis of ["down", "up"]) {
    const text = () => (
      <BitmapText
        src={src}
        text={"AB\nB"}
        fontSize={30}
        align="right"
        fill="red"
        anchor={CORNER}
        y={yAxis === "up" ? 40 : 0}
      />
    );
    const picture = await draw(text, { pixelArt: true, background: "blue", yAxis });
    expect(spell(picture, 5, 6)).toBe("rbbbb brbrb bbbrb bbbbb bbbrb bbbrb");
  }
});

it("reads an image's pixels", async () => {
  expect([...readPixels(await loadImage(pictureFrom("g."))).data]).toEqual([0, 255, 0, 255, 0, 0, 0, 0]);
});

it.each([
  ["fade", [1, "blue"], 30, "bbbbbbbbbb"],
  ["wipe", [1, "right", "blue"], 15, "bbbbbrrrrr"],
  ["wipe", [1, "right", "blue"], 45, "gggggbbbbb"],
  ["iris", [1, "blue"], 43, "bbggggggbb"],
  ["iris", [1, "blue"], 30, "bbbbbbbbbb"],
  ["slide", [1], 30, "rrrrrggggg"],
])("shows a %s %j after %s steps", async (name, options, steps, row) => {
  const wide = (fill) => () => <Rect width={900} height={900} fill={fill} />;
  let scenes;
  const { play, look } = await draw(() => (
    <Group children={<Scenes scenes={{ a: wide("red"), b: wide("lime") }} ref={scenes} />} />
  ));
  scenes.go("b", { transition: transitions[name](...options) });
  play.step(steps);
  const picture = await look();
  expect(Array.from({ length: 10 }, (_, x) => LETTERS[picture.at(10 * x + 5, 50)]).join("")).toBe(row);
});
