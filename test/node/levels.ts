// One of each format, with references spelt in every awkward way. Each image has a red of its own, to know it by.
import { swatch } from "./folder.js";

const frames = (name) => ({ [name]: { frame: { x: 0, y: 0, w: 4, h: 4 } } });
const region = (name) => `size: 4, 4\r\n${name}\r\n  bounds: 0, 0, 4, 4\r\n`;

export const tmx = (inside) => `<?xml version="1.0"?>
<map orientation="orthogonal" width="1" height="1" tilewidth="4" tileheight="4">${inside}</map>`;
export const GROUND = '<layer name="Ground" width="1" height="1"><data encoding="csv">1</data></layer>';
export const tsx = (image) =>
  `<tileset name="t" tilewidth="4" tileheight="4" tilecount="1" columns="1"><image source="${image}" width="4" height="4"/></tileset>`;
export const atlas = (page, name = "idle") => `${page}\r\n${region(name)}`;

/** By document, the reds of the images that its frames show. */
export const SHEETS = {
  "Hero.ATLAS": [1, 2, 3],
  "hash.json": [4],
  "phaser.json": [5, 1],
  "multi-0.json": [6],
  "multi-1.json": [7],
  "renamed.json": [8],
  "implied.json": [9],
  "bare.json": [10],
  "cave.tile": [11],
  "wide.sprite": [12],
  "starling.xml": [2],
  "stale.xml": [13],
};

export const FILES = {
  "sheets/Hero.ATLAS": `\ufeff\r\n${atlas("..\\art\\a b.png")}\r\n${atlas("../art/#1 100%.png", "run")}\r\n${atlas("C:\\Users\\me\\beside.png", "jump")}`,
  "sheets/hash.json": { frames: frames("R&D@2x.png"), meta: { image: "R&D@2x.png?v=3" } },
  "sheets/phaser.json": {
    textures: [
      { image: "/home/me/abs.png", frames: frames("a") },
      { image: "../art/a b.png", frames: frames("b") },
    ],
  },
  "sheets/multi-0.json": { frames: frames("a"), meta: { image: "m0.png", related_multi_packs: ["multi-1.json"] } },
  "sheets/multi-1.json": { frames: frames("b"), meta: { image: "M1.PNG", related_multi_packs: ["multi-0.json"] } },
  "sheets/renamed.json": { frames: frames("a"), meta: { image: "../old/renamed.png" } },
  "sheets/implied.json": { frames: frames("a"), meta: { app: "Aseprite" } },
  "sheets/bare.json": { frames: frames("a") },
  "sheets/cave.tile": `// bitmapImage: "old.png", it's gone\n{ bitmapImage: 'cave floor.png', version: 2\n bitmapSize: [4, 4], tiles: { rock: [0, 0, 4, 4] } }`,
  "sheets/wide.sprite": Buffer.from(
    '\ufeff{ "bitmapImage": "é.png", "version": 2, "sprites": { "a": [0, 0, 4, 4] } }',
    "utf16le",
  ),
  "sheets/stale.xml":
    '<TextureAtlas imagePath="sprites.png"><SubTexture name="a" x="0" y="0" width="4" height="4"/></TextureAtlas>',
  "sheets/starling.xml":
    '<TextureAtlas imagePath="../art/#1 100%.png"><SubTexture name="a" x="0" y="0" width="4" height="4"/></TextureAtlas>',
  ...Object.fromEntries(
    [
      "../art/a b",
      "../art/#1 100%",
      "beside",
      "R&D@2x",
      "abs",
      "m0",
      "m1",
      "renamed",
      "implied",
      "bare",
      "cave floor",
      "é",
      "stale",
    ].map((name, at) => [`sheets/${name}.png`, swatch(at + 1)]),
  ),

  "fonts/text.fnt":
    'info face="x" size=4\ncommon lineHeight=4 pages=2\npage id=0 file="one page.png"\npage id=1 file=two.png\n',
  "fonts/xml.fnt": '<font><pages><page id="0" file="two.png"/></pages><chars><char id="60" letter="<"/></chars></font>',
  "fonts/json.fnt": { common: {}, pages: ["two.png"], chars: [] },
  "fonts/one page.png": swatch(21),
  "fonts/two.png": swatch(22),

  "maps/one.tmx": tmx(`<!-- <tileset source="gone.tsx"/> -->
    <properties><property name="next" type="file" value="two.tmj"/><property name="word" value="two.tmj"/></properties>
    <tileset firstgid="1" source='..\\sets\\R&amp;D.tsx'/>${GROUND}
    <imagelayer name="Sky"><image source="../art/a b.png"/></imagelayer>
    <objectgroup name="Things"><object id="1" template="../sets/coin.tx" x="0" y="4"/></objectgroup>`),
  "maps/two.tmj": {
    ...{ type: "map", orientation: "orthogonal", width: 1, height: 1, tilewidth: 4, tileheight: 4 },
    properties: [
      { name: "back", type: "file", value: "one.tmx" },
      { name: "tune", type: "file", value: "tune.bin" },
    ],
    tilesets: [
      { firstgid: 1, source: "../sets/R&D.tsx" },
      { firstgid: 2, source: "../sets/things.json" },
    ],
    layers: [
      {
        type: "group",
        name: "All",
        layers: [
          { type: "tilelayer", name: "Ground", width: 1, height: 1, data: [2] },
          { type: "imagelayer", name: "Sky", image: "sky.png" },
          { type: "objectgroup", name: "Things", objects: [{ id: 1, template: "../sets/gem.tj", x: 0, y: 4 }] },
        ],
      },
    ],
  },
  "maps/tune.bin": Buffer.from([0, 1, 2]),
  "maps/sky.png": swatch(31),
  "sets/R&D.tsx": tsx("tiles.png"),
  "sets/tiles.png": swatch(32),
  "sets/things.json": {
    type: "tileset",
    name: "things",
    tilewidth: 4,
    tileheight: 4,
    tilecount: 1,
    columns: 0,
    tiles: [{ id: 0, image: "gem.png" }],
  },
  "sets/gem.png": swatch(33),
  "sets/coin.tx":
    '<template><tileset firstgid="1" source="R&amp;D.tsx"/><object name="coin" gid="1" width="4" height="4"/></template>',
  "sets/gem.tj": {
    type: "template",
    tileset: { firstgid: 1, source: "things.json" },
    object: { name: "gem", gid: 1, width: 4, height: 4 },
  },

  "maps/world.ldtk": {
    jsonVersion: "1.5.3",
    defs: { tilesets: [{ relPath: "../sets/tiles.png" }, { relPath: null }] },
    levels: [{ externalRelPath: "world/Level_0.ldtkl" }],
  },
  "maps/world/Level_0.ldtkl": {
    pxWid: 4,
    bgRelPath: "sky.png",
    fieldInstances: [
      { __type: "Array<FilePath>", __value: ["tune.bin"] },
      { __type: "String", __value: "sky.png" },
    ],
    layerInstances: [{ __tilesetRelPath: "../sets/tiles.png", gridTiles: [{ t: 0 }] }],
  },
};
