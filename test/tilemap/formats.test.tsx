import { dirname, join } from "node:path";
import { deflateSync, gzipSync } from "node:zlib";
import { loadTilemap, Tilemap } from "solid-playfield/tilemap";
import { describe, expect, it } from "vitest";
import { start } from "../support/start.js";
import {
  ldtk,
  ldtkLayer,
  ldtkLevel,
  objectLayer,
  png,
  tiled,
  tileLayer,
  TILESET,
  TILESET_XML,
  tmx,
  write,
  writeTiled,
} from "./files.js";

const mounted = async (src, props = {}) => (await start(() => <Tilemap name="map" src={src} {...props} />)).get("map");

describe("Tiled", () => {
  const IDS = [1, 0, 0x80000002, 0x60000008];
  const bytes = Buffer.from(Uint32Array.from(IDS).buffer);
  // A frame of one raw block: with its size stated, and with only a window.
  const zstd = (...header) => Buffer.from([0x28, 0xb5, 0x2f, 0xfd, ...header, (16 << 3) | 1, 0, 0, ...bytes]);
  const base64 = (compression, data) =>
    `<data encoding="base64" compression="${compression}">\r\n ${data.toString("base64")}\r\n</data>`;

  it.each([
    ["CSV", `<data encoding="csv">\r\n1,0,\r\n${IDS.slice(2)}\r\n</data>`],
    ["XML", `<data>${IDS.map((id) => (id ? `<tile gid="${id}"/>` : "<tile/>")).join("")}</data>`],
    ["base64", base64("", bytes)],
    ["zlib", base64("zlib", deflateSync(bytes))],
    ["gzip", base64("gzip", gzipSync(bytes))],
    ["zstd", base64("zstd", zstd(0x20, 16))],
    ["streamed zstd", base64("zstd", zstd(0, 0))],
  ])("reads %s data, whatever the file is called", async (_, data) => {
    const text = `\ufeff${tmx(`${TILESET_XML}<layer name="a" width="2" height="2">${data}</layer>`)}`;
    const map = await mounted(write({ "map.json": text }));
    expect([0, 1, 2, 3].map((at) => map.tileAt("a", { x: at % 2, y: at >> 1 }))).toMatchObject([
      { id: 1, index: 0, tileset: "tiles", flipX: false },
      undefined,
      { id: 2, flipX: true, flipY: false, flipDiagonal: false },
      { id: 8, flipX: false, flipY: true, flipDiagonal: true },
    ]);
  });

  it("types properties alike in both syntaxes", async () => {
    const xml = tmx(`<properties>
      <property name="text">two\nlines</property><property name="count" type="int" value="-3"/>
      <property name="share" type="float" value="0.5"/><property name="off" type="bool" value="false"/>
      <property name="glow" type="color" value="#80ff0000"/><property name="next" type="file" value="../b.tmx"/>
      <property name="door" type="object" value="12"/><property name="__proto__" value="harmless"/>
      <property name="stats" type="class"><properties><property name="hp" type="int" value="3"/></properties></property>
      <property name="loot" type="list"><item type="int" value="1"/><item value="key"/></property></properties>`);
    const properties = [
      ["text", "string", "two\nlines"],
      ["count", "int", -3],
      ["share", "float", 0.5],
      ["off", "bool", false],
      ["glow", "color", "#80ff0000"],
      ["next", "file", "../b.tmx"],
      ["door", "object", 12],
      ["__proto__", "string", "harmless"],
      ["stats", "class", { hp: 3 }],
      [
        "loot",
        "list",
        [
          { type: "int", value: 1 },
          { type: "string", value: "key" },
        ],
      ],
    ].map(([name, type, value]) => ({ name, type, value }));
    for (const path of [
      write({ "maps/a.tmx": xml }),
      write({ "maps/a.tmj": tiled([], { properties, tilesets: [] }) }),
    ]) {
      expect((await loadTilemap(path)).properties).toEqual({
        ...{
          text: "two\nlines",
          count: -3,
          share: 0.5,
          off: false,
          glow: "#ff000080",
          door: 12,
          ["__proto__"]: "harmless",
        },
        ...{ next: join(dirname(path), "../b.tmx"), stats: { hp: 3 }, loot: [1, "key"] },
      });
    }
  });

  it("reads the JSON of Tiled 1.0", async () => {
    const old = { properties: { hp: "3", kind: "rat" }, propertytypes: { hp: "int" } };
    const tileset = {
      ...TILESET,
      tiles: { 1: { type: "ice" } },
      tileproperties: { 1: { slip: true } },
      tilepropertytypes: { 1: { slip: "bool" } },
    };
    const layers = [tileLayer("a", ["2"]), objectLayer("b", [{ x: 0, y: 0, ...old }])];
    const map = await mounted(writeTiled(layers, { type: undefined, tilesets: [tileset] }));
    expect(map.tileAt("a", { x: 0, y: 0 })).toMatchObject({ type: "ice", properties: { slip: true } });
    expect(map.data.layers[1].objects[0].properties).toEqual({ hp: 3, kind: "rat" });
  });

  it("lays an object over its template, and that over its tile", async () => {
    const property = (name, value) => `<property name="${name}" value="${value}"/>`;
    const objects = [
      { id: 1, template: "things\\Chest.TX", x: 5, y: 6, properties: [{ name: "c", value: "own" }] },
      { id: 2, template: "things/chest.tx", name: "big", class: "Boss", width: 30, gid: 1 },
    ];
    const { layers } = await loadTilemap(
      write({
        "map.tmj": tiled([objectLayer("o", objects)], {
          tilesets: [TILESET, { firstgid: 50, source: "sets/more.tsx" }],
        }),
        "things/chest.tx": `<template><tileset firstgid="1" source="../sets/more.tsx"/>
          <object name="chest" gid="${0x80000003}" width="20" height="20"><properties>${property("b", "template")}${property("c", "template")}</properties></object></template>`,
        "sets/more.tsx": `<tileset name="more" tilewidth="10" tileheight="10"><image source="C:\\Users\\me\\more.png"/>
          <tile id="2" class="Chest"><properties>${property("a", "tile")}${property("b", "tile")}</properties></tile></tileset>`,
        "sets/more.png": png(30, 10),
      }),
    );
    expect(layers[0].objects).toMatchObject([
      {
        name: "chest",
        type: "Chest",
        x: 5,
        width: 20,
        tile: { id: 52, index: 2, flipX: true },
        properties: { a: "tile", b: "template", c: "own" },
      },
      { name: "big", type: "Boss", width: 30, height: 20, tile: { id: 1, flipX: false } },
    ]);
  });

  it("keeps chunks that lie far apart", async () => {
    const chunks = [-400_000, 400_000].map((at) => ({ x: at, y: -at, width: 2, height: 1, data: [0, 3] }));
    const map = await mounted(writeTiled([{ name: "a", type: "tilelayer", chunks }], { infinite: true }), {
      solid: "a",
    });
    expect(map.tileAt("a", { x: -399_999, y: 400_000 }).id).toBe(3);
    expect(map.data.bounds).toEqual({ x: -3_999_990, y: -4_000_000, width: 8_000_010, height: 8_000_010 });
    expect(map.solidIn({ x: 0, y: -5e6, width: 5e6, height: 5e6 })).toBe(true);
    expect(map.solidIn({ x: 0, y: 0, width: 5e6, height: 5e6 })).toBe(false);
  });
});

describe("LDtk", () => {
  const grid = ldtkLayer("Ground", "IntGrid", {
    __tilesetDefUid: 7,
    intGridCsv: [1, 5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
    autoLayerTiles: [
      { px: [0, 0], t: 0 },
      { px: [0, 0], t: 1, a: 0.5 },
    ],
  });
  const tiles = ldtkLayer("Decor", "Tiles", {
    ...{ __tilesetDefUid: 7, __pxTotalOffsetX: 3, __opacity: 0.5 },
    gridTiles: [
      { px: [10, 20], t: 2 },
      { px: [10, 20], src: [10, 10], f: 3 },
    ],
  });
  const door = {
    ...{ __identifier: "Door", iid: "d", px: [20, 30], __pivot: [0.5, 1], width: 10, height: 20, __tags: ["exit"] },
    fieldInstances: [
      { __identifier: "to", __type: "Point", __value: { cx: 1, cy: 2 } },
      { __identifier: "keys", __type: "Array<LocalEnum.Key>", __value: ["Red"] },
      { __identifier: "note", __type: "String", __value: null },
    ],
  };
  const things = ldtkLayer("Things", "Entities", { entityInstances: [door] });
  const project = () =>
    write({
      "game.ldtk": ldtk({
        levels: [],
        worlds: [
          { identifier: "Over", levels: [ldtkLevel("Start", [things, tiles, grid])] },
          { identifier: "Under", levels: [ldtkLevel("Start", null, { externalRelPath: "game/0.ldtkl" })] },
        ],
      }),
      "game/0.ldtkl": ldtkLevel("Start", [grid], { worldX: 80, __neighbours: [{ levelIid: "x", dir: "w" }] }),
    });

  it("reads worlds, levels in their own files, and entities", async () => {
    const map = await loadTilemap(project());
    expect(map.levels).toMatchObject([
      { world: "Over" },
      { world: "Under", worldX: 80, neighbours: [{ id: "x", direction: "w" }] },
    ]);
    expect(map).toMatchObject({ width: 4, height: 3, pixelWidth: 40, tileWidth: 10, backgroundColor: "#102030" });
    expect(map.layers).toMatchObject([
      { name: "Ground", type: "tilelayer", tileCount: 2, valueCount: 2 },
      { name: "Decor", opacity: 0.5, offset: { x: 3, y: 0 } },
      {
        type: "objectgroup",
        objects: [{ id: "d", tags: ["exit"], properties: { to: { cx: 1, cy: 2 }, keys: ["Red"], note: null } }],
      },
    ]);
    expect((await mounted(map, { level: "Under/Start" })).data.worldX).toBe(80);
  });

  it("gives values, tags and custom data, and places entities by their pivots", async () => {
    let placed;
    const isSolid = (tile) => tile.type === "wall";
    const map = await mounted(project(), {
      objects: { Door: (props) => void (placed = props) },
      solid: "Ground",
      isSolid,
    });
    expect(placed).toMatchObject({ x: 20, y: 20, width: 10, height: 20, name: "Door" });
    expect(map.tileAt("Ground", { x: 1, y: 0 })).toMatchObject({ id: 5, type: "water" });
    expect(map.tileAt("Decor", { x: 1, y: 2 })).toMatchObject({
      id: 5,
      tags: ["Hot"],
      properties: { data: "lava" },
      flipX: true,
      flipY: true,
    });
    expect(map.cellToWorld({ x: 0, y: 0 }, "Decor")).toEqual({ x: 8, y: 5 });
    expect([5, 15].map((x) => map.solidAt({ x, y: 5 }))).toEqual([true, false]);
    map.setTile("Ground", { x: 0, y: 0 }, 0);
    map.setTile("Ground", { x: 1, y: 0 }, "wall");
    expect([5, 15].map((x) => map.solidAt({ x, y: 5 }))).toEqual([false, true]);
    map.setTile("Decor", { x: 1, y: 2 }, 0);
    expect(map.tileAt("Decor", { x: 1, y: 2 }).id).toBe(0);
  });
});
