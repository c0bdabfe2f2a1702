import { gridSheet, loadSheet } from "solid-playfield";
import { describe, expect, it } from "vitest";
import { folderOf, png, serve } from "../support/files.js";
import { refusal } from "../support/start.js";

const PAGE = png(64, 64);
const load = (content, others = {}) => loadSheet(folderOf({ sheet: content, "cave.png": PAGE, ...others })("sheet"));
const namesOf = (animation) => animation.frames.map((frame) => frame.name);

const OLD = `
cave.png
size: 64,64
format: RGBA8888
filter: Linear,Nearest
repeat: xy
bat
  rotate: true
  xy: 2, 4
  size: 20, 10
  orig: 24, 16
  offset: 1, 5
  index: 3
`;
const NEW = "cave.png\nsize:64,64\nbat\nindex:3\nbounds:2,4,20,10\noffsets:1,5,24,16\nrotate:true\n";
const BAT = {
  name: "bat",
  index: 3,
  x: 2,
  y: 4,
  width: 20,
  height: 10,
  rotated: true,
  turn: 90,
  offsetX: 1,
  offsetY: 1,
};

const packed = (x, more = {}) => ({ frame: { x, y: 0, w: 8, h: 6 }, ...more });
const PACKED = {
  frames: { "a1.png": packed(0), "a10.png": packed(8), "a2.png": packed(16) },
  meta: { image: "cave.png" },
};
const DESCRIPTOR = {
  bitmapImage: "cave.png",
  version: 2,
  tiles: { rock: [0, 0, 16, 16], lava: [16, 0, 16, 16, 3, 200, "toggle"] },
};

describe("an atlas", () => {
  it.each([
    ["the old syntax", OLD],
    ["the new syntax", NEW],
    ["a BOM and CRLF", `\ufeff${OLD.replaceAll("\n", "\r\n")}`],
    ["UTF-16", Buffer.from(`\ufeff${NEW}`, "utf16le")],
    ["a header, and spaces", `\n\nversion: 2\n${NEW.replaceAll(":", " : ").replaceAll(",", " , ")}\n\n`],
    ["other letter case", NEW.replace("bounds", "Bounds").replace("true", "True").replace("cave.png", "CAVE.PNG")],
    ["degrees", NEW.replace("true", "90")],
    ["the author's own path", NEW.replace("cave.png", "C:\\Users\\me\\cave.png")],
  ])("reads alike with %s", async (_, text) => {
    expect((await load(text)).frames).toMatchObject([{ ...BAT, originalWidth: 24, originalHeight: 16 }]);
  });

  it("gives each page's settings, or their defaults", async () => {
    const { pages } = await load(`${OLD}\n${NEW.replace("bat", "pma:true\nbat")}`);
    expect(pages).toMatchObject([
      { filter: ["Linear", "Nearest"], repeat: "xy", premultiplied: false },
      { format: "RGBA8888", filter: ["Nearest", "Nearest"], repeat: "none", premultiplied: true },
    ]);
  });

  it("orders the regions of one name by index, with -1 last, across pages", async () => {
    const region = (index) => `walk\nbounds:0,0,4,4\nindex:${index}\n`;
    const sheet = await load(`cave.png\n${region(-1)}${region(10)}\nb.png\n${region(2)}`, { "b.png": PAGE });
    expect(sheet.animations.get("walk").frames.map((frame) => frame.index)).toEqual([2, 10, -1]);
    const found = [sheet.frame("walk"), sheet.frame("walk", 10), sheet.frame("walk_10"), sheet.frame("walk", 5)];
    expect(found.map((frame) => frame?.index)).toEqual([2, 10, 10, undefined]);
    expect(sheet.frame("run")).toBeUndefined();
  });

  it("keeps nine-patch insets and unknown fields", async () => {
    const [frame] = (await load(`${NEW}split:1,2,3,4\npad:5,6,-1,0\nhitBox:7,-8\n`)).frames;
    expect(frame).toMatchObject({
      split: { left: 1, right: 2, top: 3, bottom: 4 },
      pad: { left: 5, right: 6, top: 3, bottom: 0 },
    });
    expect([...frame.fields]).toEqual([["hitBox", [7, -8]]]);
  });
});

describe("packed JSON", () => {
  const list = Object.entries(PACKED.frames).map(([filename, entry]) => ({ filename, ...entry }));

  it.each([
    ["a hash", PACKED],
    ["an array", { ...PACKED, frames: list }],
    ["several textures", { textures: list.map((entry) => ({ image: "cave.png", frames: [entry] })) }],
    ["a version after the image's name", { ...PACKED, meta: { image: "cave.png?v=2" } }],
    [
      "Sparrow's XML",
      `<TextureAtlas imagePath="cave.png">${list.map(({ filename, frame }) => `<SubTexture name="${filename}" x="${frame.x}" y="0" width="8" height="6"/>`).join("")}</TextureAtlas>`,
    ],
  ])("reads %s, and makes an animation of numbered frames", async (_, json) => {
    const sheet = await load(json);
    expect(sheet.frames.map((frame) => frame.x)).toEqual([0, 8, 16]);
    expect(namesOf(sheet.animations.get("a"))).toEqual(["a1.png", "a2.png", "a10.png"]);
    expect(sheet.frame("a10")).toBe(sheet.frames[1]);
  });

  it("finds the frames and animations of related packs, which refer back", async () => {
    const meta = (other) => ({ image: "cave.png", related_multi_packs: [other] });
    const second = { frames: { far: packed(30) }, meta: meta("sheet") };
    const first = { ...PACKED, animations: { both: ["far", "a2.png"] }, meta: meta("two.json") };
    const sheet = await load(first, { "two.json": second });
    expect([sheet.frames.length, sheet.frame("far").x]).toEqual([3, 30]);
    expect(namesOf(sheet.animations.get("both"))).toEqual(["far", "a2.png"]);
  });

  it("reads Aseprite's four directions, durations and slices", async () => {
    const frames = [50, 100, 250].map((duration, i) => packed(8 * i, { filename: `f${i}`, duration }));
    const frameTags = ["forward", "reverse", "pingpong", "pingpong_reverse"].map((name) => ({
      name,
      direction: name,
      from: 1,
      to: 2,
    }));
    const key = {
      frame: 1,
      bounds: { x: 1, y: 2, w: 6, h: 4 },
      center: { x: 1, y: 1, w: 2, h: 1 },
      pivot: { x: 3, y: 4 },
    };
    const sheet = await load({
      frames,
      meta: { image: "/home/me/cave.png", frameTags, slices: [{ name: "box", keys: [key] }] },
    });
    expect([...sheet.animations.values()].map(({ durations, mode }) => [mode, ...durations])).toEqual([
      ["loop", 0.1, 0.25],
      ["loop", 0.25, 0.1],
      ["toggle", 0.1, 0.25],
      ["toggle", 0.25, 0.1],
    ]);
    expect(sheet.slices.get("box")).toMatchObject([{ frame: 1, bounds: { x: 1, y: 2, width: 6, height: 4 } }]);
    const split = { left: 1, right: 3, top: 1, bottom: 2 };
    expect(sheet.frame("box")).toMatchObject({ x: 9, y: 2, width: 6, height: 4, split, pivot: { x: 0.5, y: 1 } });
  });
});

describe("a descriptor", () => {
  it.each([
    ["version 2", DESCRIPTOR],
    ["sprites for tiles", { bitmapImage: "cave.png", version: 2, sprites: DESCRIPTOR.tiles }],
    [
      "version 1, with comments and bare keys",
      `// A cave\r\n{ bitmapImage: './/cave.png', /* wide */ bitmapWidth: 64, // a "quote\r\n sprites: { rock: { f: [0,0,16,16] }, "lava": { "a": [16,0,16,16,3,200,"Toggle"] }, } }`,
    ],
    [
      "commas missing at the ends of lines",
      '{"bitmapImage": "cave.png"\n"version": 2 // new\n"tiles": {"rock": [0,0,16,16]\n"lava": [16,0,16,16,3,200,"toggle"]}}',
    ],
  ])("reads %s", async (_, content) => {
    const sheet = await load(content);
    expect(sheet.frames.map(({ name, x }) => `${name} ${x}`)).toEqual(["rock 0", "lava 16", "lava 32", "lava 48"]);
    expect([...sheet.animations]).toMatchObject([
      ["lava", { durations: [0.2, 0.2, 0.2], mode: "toggle", synced: true }],
    ]);
    expect(sheet).toMatchObject({ sparsity: 1, transparencyThreshold: 0, assumeOpaque: false });
  });

  it("gives the same tile each time, and exports those that it has", async () => {
    const [sheet, twin] = [await load(DESCRIPTOR), await load(DESCRIPTOR)];
    expect(sheet.frame("rock")).toBe(sheet.frame("rock"));
    expect(sheet.frame("rock")).not.toBe(twin.frame("rock"));
    expect([...sheet.export().keys()]).toEqual(["rock", "lava"]);
    expect([...sheet.export(["lava", "ice"])]).toEqual([["lava", sheet.frames[1]]]);
  });

  const solidity = async (settings, alpha) => {
    const sheet = await load(
      { ...DESCRIPTOR, ...settings },
      { "cave.png": png(64, 16, (x, y) => [9, 9, 9, alpha(x, y)]) },
    );
    return sheet.frames.map((frame) => frame.solidity);
  };

  it("has a solidity map for every frame, solid strictly above the threshold", async () => {
    const maps = await solidity({ transparencyThreshold: 40 }, (x, y) => [41, 40, y < 4 ? 255 : 0, 0][x >> 4]);
    expect(maps.map((map) => map.kind)).toEqual(["solid", "clear", "mixed", "clear"]);
    const tests = [maps[2].solidAt(15.9, 3.9), maps[2].solidAt(0, 4), maps[0].solidAt(16, 0), maps[0].solidAt(-0.1, 0)];
    expect(tests).toEqual([true, false, false, false]);
    expect((await solidity({ assumeOpaque: true }, () => 0)).map((map) => map.solidAt(3, 3))).toEqual(
      Array(4).fill(true),
    );
  });

  it("averages each block under sparsity, and a block at the edge over the pixels that it has", async () => {
    // Column 0 is a fifth of its block, which gives a mean of 51. Column 15 is all of its own.
    const [map] = await solidity({ sparsity: 5, transparencyThreshold: 51 }, (x) =>
      [0, 5, 6, 15].includes(x) ? 255 : 0,
    );
    expect([0, 9, 10, 15].map((x) => map.solidAt(x, 15))).toEqual([false, true, false, true]);
    expect(map).toMatchObject({ columns: 4, rows: 4, cellSize: 5 });
  });
});

describe("a grid", () => {
  const corners = async (options) =>
    (await loadSheet(folderOf({ "a.png": png(37, 26) })("a.png"), options)).frames.map(
      ({ x, y, width, height }) => `${x},${y} ${width}x${height}`,
    );

  it("is cut by sizes or by counts, with a margin and spacing", async () => {
    const cells = ["2,2", "14,2", "26,2", "2,15", "14,15", "26,15"].map((corner) => `${corner} 9x10`);
    expect(await corners({ frameWidth: 9, frameHeight: 10, margin: 2, spacing: 3 })).toEqual(cells);
    expect(await corners({ columns: 3, frameHeight: 10, margin: 2, spacing: 3, count: 4 })).toEqual(cells.slice(0, 4));
    expect(await corners({ columns: 2 })).toEqual(["0,0 18x26", "18,0 18x26"]);
    expect(await corners()).toEqual(["0,0 37x26"]);
  });

  it("names frames and animations", async () => {
    const animations = { blink: ["open", 2], fall: { frames: [1], duration: 0.5, mode: "once" } };
    const sheet = await loadSheet(
      gridSheet(folderOf({ "a.png": PAGE })("a.png"), { frameWidth: 32, names: ["open"], animations }),
    );
    expect(namesOf(sheet.animations.get("blink"))).toEqual(["open", "2"]);
    expect(sheet.animations.get("fall")).toMatchObject({ durations: [0.5], mode: "once" });
  });

  it.each([
    {},
    { frameWidth: 1.5 },
    { frameWidth: 99 },
    { frameWidth: 9, count: 99 },
    { columns: 2, animations: { a: [7] } },
  ])("refuses %j", async (options) => void (await refusal(() => corners(options))));
});

describe("a bad sheet", () => {
  const withMeta = (meta) => ({ ...PACKED, meta: { ...PACKED.meta, ...meta } });

  it.each([
    ["asset-corrupt", "it is empty", " \n"],
    ["asset-corrupt", "neither an image nor a sheet", "cave.png\n"],
    ["asset-corrupt", "line 5: bounds", NEW.replace("20", "2o")],
    ["asset-corrupt", "cut short", NEW.slice(0, NEW.indexOf("bounds"))],
    ["asset-corrupt", "45 degrees", NEW.replace("true", "45")],
    ["asset-corrupt", "is only 64 x 64", NEW.replace("2,4,", "2,400,")],
    ["asset-corrupt", "cut short", JSON.stringify(PACKED).slice(0, -1)],
    ["asset-corrupt", 'no "frames"', { layers: [] }],
    ["asset-corrupt", 'w in the box of the frame "a"', { frames: { a: { frame: { x: 0, y: 0 } } } }],
    ["asset-corrupt", '"to" of the tag "run"', withMeta({ frameTags: [{ name: "run", from: 0, to: 3 }] })],
    ["asset-corrupt", 'the mode of the entry "a"', { ...DESCRIPTOR, tiles: { a: [0, 0, 1, 1, 2, 9, "spin"] } }],
    ["asset-corrupt", "1 or 2", { ...DESCRIPTOR, version: 3 }],
    ["asset-too-large", "1000000000 frames", { ...DESCRIPTOR, tiles: { a: [0, 0, 0, 0, 1e9, 9, "loop"] } }],
    ["asset-too-large", "before trimming", NEW.replace("24,16", "99999,99999")],
    ["asset-missing", "an HTML page", "<!DOCTYPE html><title>Not found</title>"],
    ["asset-missing", "an HTML page", "<!-- 404 -->\n<html><title>Not found</title>"],
    ["asset-missing", "gone.png", withMeta({ image: "gone.png" })],
    ["asset-missing", "two.json", withMeta({ related_multi_packs: ["two.json"] })],
  ])("gives %s: %s", async (code, words, content) => {
    const error = await refusal(() => load(content));
    expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
    expect(error.message).toMatch(/playfield-\w+\/sheet/);
  });
});

it("finds a page by its path from the sheet, on a server and on disk", async () => {
  const files = { "a/b #1/sheet.atlas": NEW.replace("cave.png", "..\\50% #2\\cave.png"), "a/50% #2/cave.png": PAGE };
  const { url, requests } = await serve(files);
  await loadSheet(url("a/b%20%231/sheet.atlas?v=1/2"));
  expect(requests).toEqual(Object.keys(files));
  expect((await loadSheet(folderOf(files)("a/b #1/sheet.atlas"))).images[0].width).toBe(64);
});
