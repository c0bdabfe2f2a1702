import { loadFont, loadImage, loadSheet, Sprite } from "solid-playfield";
import { createTilemap, Tilemap } from "solid-playfield/tilemap";
import { expect, it } from "vitest";
import { folderOf, png } from "../support/files.js";
import { refusal, start } from "../support/start.js";

const write = (content) => folderOf({ content, "a.png": png(4, 4) })("content");
const packed = (entry) =>
  write({ frames: [{ frame: { x: 0, y: 0, w: 4, h: 4 }, ...entry }], meta: { image: "a.png" } });

it.each([
  ["JSON", () => packed({ pivot: { x: 1e300, y: 0 } })],
  ["an atlas", () => write(`a.png\nsize:4,4\na\nbounds:0,0,4,4\npad:1,${"9".repeat(400)},1,1`)],
])("refuses a number in %s that is too large to calculate with", async (_, file) => {
  expect((await refusal(() => loadSheet(file()))).code).toBe("asset-corrupt");
});

it.each([1e300, 5e-324, { toString: 0 }])("takes a font's line height for a size of %j", async (size) => {
  const chars = [{ id: 65, x: 0, y: 0, width: 4, height: 4, xoffset: 0, yoffset: 0, xadvance: 4 }];
  const font = await loadFont(write({ info: { size }, common: { lineHeight: 9 }, pages: ["a.png"], chars }));
  expect(font.size).toBe(9);
});

it("refuses an image whose header gives it no height", async () => {
  expect((await refusal(() => loadImage(write(png(4, 4).fill(0, 20, 24))))).code).toBe("asset-corrupt");
});

it("gives a sprite of a frame with no width no height, and not an endless one", async () => {
  const src = packed({ frame: { x: 0, y: 0, w: 0, h: 4 } });
  expect((await start(() => <Sprite name="a" src={src} width={9} />)).get("a").height).toBe(0);
});

it("finds the solid pixels of a small frame that was trimmed from a vast one", async () => {
  const sheet = await loadSheet(packed({ spriteSourceSize: { x: 900, y: 500 }, sourceSize: { w: 16_384, h: 16_384 } }));
  const { solidity } = sheet.frames[0];
  expect(solidity).toMatchObject({ kind: "mixed", columns: 16_384 });
  expect([899, 900, 903, 904].map((x) => solidity.solidAt(x, 501))).toEqual([false, true, true, false]);
  expect([499, 500, 503, 504].map((y) => solidity.solidAt(901, y))).toEqual([false, true, true, false]);
  const map = (await start(() => <Tilemap name="map" src={createTilemap({ sheet, rows: [[0]] })} solid />)).get("map");
  expect([898, 899.5, 904].map((x) => map.solidIn({ x, y: 501, width: 1, height: 1 }))).toEqual([false, true, false]);
});
