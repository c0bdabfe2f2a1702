import { deflateSync, gzipSync } from "node:zlib";
import { createSignal } from "solid-js";
import { createTilemap, loadTilemap, Tilemap } from "solid-playfield/tilemap";
import { describe, expect, it } from "vitest";
import { refusal, start } from "../support/start.js";
import { ldtk, ldtkLayer, ldtkLevel, objectLayer, tiled, tileLayer, TILESET, tmx, write, writeTiled } from "./files.js";

const packed = (compression, bytes, size = 2) =>
  tiled([
    {
      name: "a",
      type: "tilelayer",
      width: size,
      height: size,
      encoding: "base64",
      compression,
      data: Buffer.from(bytes).toString("base64"),
    },
  ]);
const ZSTD = [0x28, 0xb5, 0x2f, 0xfd];
/** Blocks that each repeat one byte 131,072 times. */
const runs = (count) => Array.from({ length: count }, (_, at) => [at === count - 1 ? 3 : 2, 0, 16, 0]).flat();
const chunks = (count, at) => Array.from({ length: count }, (_, i) => ({ ...at(i), width: 1, height: 1, data: [1] }));
const infinite = (list) => tiled([{ name: "a", type: "tilelayer", chunks: list }], { infinite: true });
const nested = (depth) => (depth === 0 ? [] : [{ name: "g", type: "group", layers: nested(depth - 1) }]);
const withSet = (source) => tiled([], { tilesets: [{ firstgid: 1, source }] });
const withProperty = (type, value) => tiled([], { properties: [{ name: "a", type, value }] });
const withTiles = (more) => tiled([tileLayer("a", ["1"])], { tilesets: [{ ...TILESET, ...more }] });
const outline = (count) => ({ polyline: Array.from({ length: count }, (_, x) => ({ x: x % 10, y: 0 })) });
const inOwnFile = (name, externalRelPath) => ldtkLevel(name, null, { externalRelPath });

describe("a bad file", () => {
  it.each([
    ["cut short", { m: JSON.stringify(tiled([])).slice(0, 30) }, "corrupt", /cut short/],
    ["XML cut short", { m: tmx("").slice(0, -4) }, "corrupt", /cut short/],
    ["a web page", { m: "<!DOCTYPE html><html></html>" }, "missing", /HTML page/],
    ["something else", { m: { frames: [] } }, "corrupt", /neither a Tiled map nor/],
    ["a tileset", { m: '<tileset name="a"/>' }, "corrupt", /is a Tiled tileset/],
    ["no tileset", { m: withSet("gone.tsx") }, "missing", /gone\.tsx.*needed by/],
    ["no image", { m: tiled([], { tilesets: [{ ...TILESET, image: "gone.png" }] }) }, "missing", /gone\.png/],
    [
      "a stray id",
      { m: tiled([tileLayer("a", ["19"])]) },
      "corrupt",
      /"a" has the tile id 9 at column 1, row 0, which is in no tileset/,
    ],
    ["a stray object", { m: tiled([objectLayer("a", [{ id: 4, gid: 99 }])]) }, "corrupt", /object 4 .* tile id 99/],
    [
      "too few cells",
      { m: tiled([tileLayer("a", ["11"], { height: 2 })]) },
      "corrupt",
      /2 cells where there should be 4/,
    ],
    ["a word for a cell", { m: tiled([tileLayer("a", ["1"], { data: ["x"] })]) }, "corrupt", /"x" as a tile id/],
    ["cells of no size", { m: tiled([], { tilewidth: 0 }) }, "corrupt", /tilewidth/],
    ["an unknown packing", { m: packed("lzma", [1]) }, "corrupt", /"lzma"/],
    [
      "zlib cut short",
      { m: packed("zlib", deflateSync(Buffer.alloc(16, 1)).subarray(0, 5)) },
      "corrupt",
      /cut short|should be 4/,
    ],
    ["zstd cut short", { m: packed("zstd", [...ZSTD, 0x20, 16, 129, 0, 0, 1]) }, "corrupt", /cut short/],
    ["a map as its own tileset", { m: withSet("m") }, "corrupt", /cycle of references/],
    [
      "tilesets in a ring",
      { m: withSet("a"), a: '<tileset source="b"/>', b: { source: "a" } },
      "corrupt",
      /cycle.*a → .*b → .*a/,
    ],
    [
      "templates in a ring",
      {
        m: tiled([objectLayer("o", [{ template: "a" }, { template: "b" }])]),
        a: { object: { template: "b" } },
        b: { object: { template: "a" } },
      },
      "corrupt",
      /cycle of references/,
    ],
    ["a vast layer", { m: packed("", [], 100_000) }, "too-large", /10,000,000,000 cells.*16,777,216/],
    ["many large layers", { m: tiled(Array(5).fill(packed("", [], 4096).layers[0])) }, "too-large", /67,108,864/],
    [
      "a gzip bomb",
      { m: packed("gzip", gzipSync(Buffer.alloc(20e6))) },
      "too-large",
      /unpacks to more than its 4 cells/,
    ],
    ["a zstd bomb", { m: packed("zstd", [...ZSTD, 0, 0x38, ...runs(50_000)]) }, "too-large", /unpacks to more/],
    ["a vast zstd window", { m: packed("zstd", [...ZSTD, 0, 0xa0, ...runs(1)]) }, "too-large", /unpacks to more/],
    [
      "a vast zstd size",
      { m: packed("zstd", [...ZSTD, 0xa0, 0, 0, 0, 0x7f, ...runs(1)]) },
      "too-large",
      /unpacks to more/,
    ],
    ["a chunk too far out", { m: infinite(chunks(1, () => ({ x: -2e9, y: 0 }))) }, "too-large", /500,000/],
    [
      "chunks scattered everywhere",
      { m: infinite(chunks(70_000, (i) => ({ x: 32 * (i % 300), y: 32 * Math.floor(i / 300) }))) },
      "too-large",
      /67,108,864/,
    ],
    ["a word for a number", { m: withProperty("int", "many") }, "corrupt", /"many" as its "value", not a number/],
    ["a deep class", { m: withProperty("class", { a: nested(20) }) }, "corrupt", /nests more than 32 deep/],
    [
      "a tile far off its cell",
      {
        m: {
          ...infinite(chunks(2, (i) => ({ x: 4e5 * i, y: 4e5 * i }))),
          tilesets: [{ ...TILESET, tileoffset: { x: 1e9 } }],
        },
      },
      "too-large",
      /tile 1.*limit is 1,024/,
    ],
    [
      "a tile of many corners",
      { m: withTiles({ tiles: [{ id: 0, objectgroup: { objects: [outline(1001)] } }] }) },
      "too-large",
      /1,001 corners/,
    ],
    [
      "an intricate tile as many objects",
      {
        m: tiled([objectLayer("o", Array(100_000).fill({ gid: 1 }))], {
          tilesets: [{ ...TILESET, tiles: [{ id: 0, objectgroup: { objects: [outline(1000)] } }] }],
        }),
      },
      "too-large",
      /points and properties.*5,000,000/,
    ],
    [
      "LDtk levels that share a file",
      { m: ldtk({ levels: [inOwnFile("A", "a"), inOwnFile("B", "./a")] }), a: ldtkLevel("A", []) },
      "corrupt",
      /two levels in one file/,
    ],
    [
      "an LDtk level with two faults, neither of which may go unhandled",
      { m: ldtk({ levels: [ldtkLevel("A", [7], { __bgPos: {}, bgRelPath: "gone.png" })] }) },
      "corrupt",
      /is 7, where a record should be/,
    ],
    ["deep groups", { m: tiled(nested(40)) }, "too-large", /limit is 32/],
    [
      "no LDtk level file",
      { m: ldtk({ levels: [ldtkLevel("A", null, { externalRelPath: "a.ldtkl" })] }) },
      "missing",
      /a\.ldtkl/,
    ],
    [
      "a stray LDtk tile",
      {
        m: ldtk({
          levels: [
            ldtkLevel("A", [ldtkLayer("T", "Tiles", { __tilesetDefUid: 7, gridTiles: [{ px: [0, 0], t: 8 }] })]),
          ],
        }),
      },
      "corrupt",
      /"T" of level "A" has the tile id 8/,
    ],
  ])("%s", async (_, files, code, message) => {
    const path = write(files);
    const error = await refusal(() => loadTilemap(path));
    expect(error.message).toMatch(message);
    expect(error.message).toContain(path.slice(0, -1));
    expect(error.code).toBe(`asset-${code}`);
  });
});

describe("a bad prop or argument", () => {
  const map = () => writeTiled([tileLayer("Ground", ["11"]), tileLayer("Walls", ["1."]), objectLayer("Things", [])]);

  it.each([
    [{ layers: ["ground"] }, /layers must be the name of a layer of .*map\.tmj, got "ground"\. The nearest: "Ground"/],
    [{ solid: "Wals" }, /solid must .* The nearest: "Walls"/],
    [{ level: "One" }, /Only LDtk projects/],
    [{ objects: { coin: 3 } }, /objects\.coin must be a function/],
  ])("%j", async (props, message) => {
    const src = map();
    expect((await refusal(() => start(() => <Tilemap src={src} {...props} />))).message).toMatch(message);
  });

  it("keeps the level that it had, and lists the near ones", async () => {
    const src = write({ m: ldtk({ levels: [ldtkLevel("Cave", []), ldtkLevel("Castle", [])] }) });
    const [level, setLevel] = createSignal("Castle");
    const errors = [];
    const play = await start(() => <Tilemap name="map" src={src} level={level()} />, {
      onError: (error) => errors.push(error.message),
    });
    setLevel("Caev");
    expect(errors).toEqual([expect.stringContaining('The nearest: "Cave", "Castle"')]);
    expect([play.get("map").level, play.get("map").data.name]).toEqual(["Castle", "Castle"]);
  });

  it("to a method", async () => {
    const src = map();
    const play = await start(() => [<Tilemap name="map" src={src} />, <Tilemap name="empty" />]);
    const item = play.get("map");
    expect(() => item.tileAt("Things", { x: 0, y: 0 })).toThrow(/name of a tile layer/);
    expect(() => item.tileAt("Walls", { x: 0.5, y: 0 })).toThrow(/worldToCell/);
    expect(() => item.setTile("Walls", { x: 2, y: 0 }, 1)).toThrow(/from 0, 0 to 1, 0/);
    expect(() => item.setTile("Walls", { x: 0, y: 0 }, 9)).toThrow(/can hold, got 9/);
    expect(() => play.get("empty").worldToCell({ x: 0, y: 0 })).toThrow(/has not loaded/);
  });

  it("to createTilemap", async () => {
    const sheet = map().replace("map.tmj", "tiles.png");
    expect(() => createTilemap({ sheet })).toThrow(/rows must be an array/);
    expect(() => createTilemap({ sheet, rows: Array(5000).fill({ length: 5000 }) })).toThrow(/16777216/);
    const shown = (options) => refusal(() => start(() => <Tilemap src={createTilemap({ sheet, ...options })} />));
    expect((await shown({ rows: [[0]] })).message).toMatch(/tileWidth must be given/);
    expect((await shown({ rows: ["..", ".#"], tileWidth: 10 })).message).toMatch(
      /row 1, column 1 of "tiles" must be in the legend.*got "#"/,
    );
  });
});
