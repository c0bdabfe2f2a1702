// Valid files that use every part of their formats, by name. Those of the examples use few.
import { deflateSync, gzipSync } from "node:zlib";
import { buildSoundFont } from "../audio/synthBank.js";
import { END, meta, midiFile, tempo, track } from "../audio/midiFiles.js";
import { BUFFER, glbOf, triangle } from "../space/gltfFiles.js";
import { png } from "../support/files.js";
import { ldtk, ldtkLayer, ldtkLevel, objectLayer, tiled, tileLayer } from "../tilemap/files.js";

const IDS = Buffer.from(Uint32Array.of(1, 0, 0x80000002, 0x60000008).buffer);
const ZSTD = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0x20, 16, 129, 0, 0, ...IDS]);
const packed = (name, bytes) => `<layer name="${name}" width="2" height="2">
<data encoding="base64" compression="${name}">${bytes.toString("base64")}</data></layer>`;

const TMX = `<map orientation="hexagonal" width="2" height="2" tilewidth="10" tileheight="10" hexsidelength="4" staggeraxis="x" staggerindex="even" backgroundcolor="#80102030" parallaxoriginx="3">
<properties>
<property name="count" type="int" value="3"/>
<property name="next" type="file" value="b.tmx"/>
<property name="glow" type="color" value="#80ff0000"/>
<property name="stats" type="class"><properties><property name="hp" type="float" value="3"/></properties></property>
<property name="loot" type="list"><item type="object" value="1"/></property>
</properties>
<tileset firstgid="1" source="set.tsx"/>
${packed("zlib", deflateSync(IDS))}
${packed("gzip", gzipSync(IDS))}
${packed("zstd", ZSTD)}
<group name="g" offsetx="2" opacity="0.5" tintcolor="#ff8080" parallaxx="0.5">
<group name="empty"/>
<layer name="csv" width="2" height="2" mode="add"><data encoding="csv">1,2,3,0</data></layer>
<imagelayer name="sky" repeatx="1" offsety="4"><image source="tiles.png" trans="ff00ff"/></imagelayer>
</group>
<objectgroup name="things">
<object id="1" template="coin.tx" x="5" y="5"/>
<object id="2" x="1" y="2" width="6" height="4" rotation="30"><ellipse/></object>
<object id="3" x="1" y="2"><polygon points="0,0 9,1 4,4 2,9"/></object>
<object id="4" x="1" y="2" width="30" height="9"><text pixelsize="8" wrap="1" halign="center">Hi there</text></object>
</objectgroup>
</map>`;

const TSX = `<tileset name="set" tilewidth="10" tileheight="10" margin="0" spacing="0" objectalignment="top">
<tileoffset x="1" y="2"/>
<grid orientation="isometric" width="10" height="5"/>
<image source="tiles.png" width="40" height="20"/>
<tile id="0" type="wall"><objectgroup>
<object x="1" y="1" width="4" height="4"><ellipse/></object>
<object x="0" y="0"><polyline points="0,0 5,5 9,0"/></object>
</objectgroup></tile>
<tile id="1"><animation>
<frame tileid="1" duration="20"/>
<frame tileid="2" duration="30"/>
</animation></tile>
</tileset>`;

const corners = (...numbers) => numbers.flatMap((x, at) => (at % 2 ? [] : { x, y: numbers[at + 1] }));
const tmj = (more) =>
  tiled(
    [
      tileLayer("a", ["12", "3."], { x: 0, offsety: 1, parallaxy: 2, opacity: 1 }),
      { name: "b", type: "tilelayer", chunks: [{ x: -2, y: 30, width: 2, height: 1, data: [9, 1] }] },
      objectLayer("c", [
        { id: 1, gid: 9, x: 1, y: 9, width: 5, height: 5, rotation: 10, opacity: 1, template: "coin.tj" },
        { x: 1, y: 1, width: 9, height: 4, capsule: true, properties: [{ name: "a", type: "class", value: { b: 1 } }] },
        { polygon: corners(0, 0, 9, 1, 4, 4, 2, 9), properties: [{ name: "a", type: "float", value: 1 }] },
        { text: { text: "Hi", pixelsize: 9, fontfamily: "serif", color: "#ff0000" }, width: 20 },
      ]),
    ],
    {
      tilesets: [
        { firstgid: 1, source: "set.tsx" },
        {
          ...{ firstgid: 9, tilerendersize: "grid", fillmode: "preserve-aspect-fit" },
          tiles: { 0: { image: "tiles.png", x: 2, y: 2, width: 8, height: 6 } },
          tileproperties: { 0: { hot: "1" } },
          tilepropertytypes: { 0: { hot: "int" } },
        },
      ],
      ...more,
    },
  );

const rectangle = { tilesetUid: 7, x: 0, y: 0, w: 5, h: 5 };
const fieldInstances = [{ __identifier: "next", __type: "Array<FilePath>", __value: ["a"] }];
const entity = { __identifier: "E", px: [5, 5], __pivot: [0.5, 1], width: 8, height: 8, __tags: ["a"] };
const LEVEL = ldtkLevel(
  "B",
  [
    ldtkLayer("E", "Entities", { entityInstances: [{ ...entity, __tile: rectangle, fieldInstances }] }),
    ldtkLayer("G", "IntGrid", { intGridCsv: [1, 5, 0, ...Array(9).fill(1)], __opacity: 1, __pxTotalOffsetX: 2 }),
    ldtkLayer("O", "IntGrid", { intGrid: [{ coordId: 3, v: 0 }] }),
    ldtkLayer("T", "Tiles", {
      __tilesetDefUid: 7,
      gridTiles: [
        { px: [3, 0], t: 5, f: 1, a: 0.5 },
        { px: [0, 0], src: [10, 0] },
      ],
    }),
  ],
  {
    ...{ bgRelPath: "tiles.png", bgPos: "Repeat", __neighbours: [{ levelIid: "A-iid", dir: "n" }] },
    __bgPos: { cropRect: [0, 0, 40, 20], scale: [1, 1], topLeftPx: [0, 5] },
  },
);

const box = (x, y, w, h) => ({ x, y, w, h });
const frame = { frame: box(0, 0, 8, 6), spriteSourceSize: box(1, 1, 8, 6), sourceSize: { w: 10, h: 10 } };
const glyph = { id: 65, x: 0, y: 0, width: 5, height: 7, xoffset: 0, yoffset: 1, xadvance: 6, page: 0 };
const attributes = (fields) => Object.entries(fields).map(([name, value]) => `${name}="${value}"`);

const MODEL = triangle("data.bin", "tiles.png");
MODEL.nodes[0] = { ...MODEL.nodes[0], rotation: [0, 0, 0, 1], scale: [1, 2, 1], extras: {} };
MODEL.nodes[1].skin = 0;
MODEL.skins = [{ joints: [0] }];
MODEL.meshes[0].primitives[0] = { ...MODEL.meshes[0].primitives[0], mode: 4, targets: [{ POSITION: 0 }] };
Object.assign(MODEL.meshes[0].primitives[0].attributes, { JOINTS_0: 5, WEIGHTS_0: 6 });
MODEL.meshes[0].primitives[0].attributes.NORMAL = 4;
MODEL.accessors.push(
  {
    ...{ componentType: 5126, count: 3, type: "VEC3" },
    sparse: { count: 1, indices: { bufferView: 0, componentType: 5121 }, values: { bufferView: 0, byteOffset: 12 } },
  },
  { bufferView: 0, componentType: 5121, count: 3, type: "VEC4" },
  { bufferView: 0, componentType: 5126, count: 3, type: "VEC4" },
);

export const SAMPLES = {
  "tiles.png": png(40, 20, (x, y) => [255, 0, 255, x > y ? 255 : 0]),
  "map.tmx": TMX,
  "set.tsx": TSX,
  "coin.tx": `<template>\n<tileset firstgid="1" source="set.tsx"/>\n<object gid="1" width="8" height="8"/>\n</template>`,
  "coin.tj": { type: "template", object: { name: "coin", template: "coin.tx" } },
  "oblique.tmj": tmj({ orientation: "oblique", skewx: 3, skewy: 1, renderorder: "left-up", infinite: true }),
  "isometric.tmj": tmj({ orientation: "isometric" }),
  "world.ldtk": ldtk(
    { worlds: [{ identifier: "W", levels: [ldtkLevel("B", null, { externalRelPath: "b.ldtkl" })] }] },
    { parallaxFactorX: 0.2, parallaxFactorY: 0.1, parallaxScaling: true, tilePivotX: 0.5 },
  ),
  "b.ldtkl": LEVEL,

  "packed.json": {
    frames: {
      "a_1.png": { ...frame, rotated: true, pivot: { x: 0.5, y: 1 }, duration: 50 },
      "a_2.png": { ...frame, scale9Borders: box(2, 2, 4, 4), duration: 20 },
    },
    animations: { a: ["a_1.png", 1] },
    meta: {
      ...{ image: "tiles.png", scale: "1", related_multi_packs: ["multi.json"] },
      frameTags: [{ name: "t", from: 0, to: 1, direction: "pingpong", repeat: "2" }],
      slices: [{ name: "s", keys: [{ frame: 0, bounds: box(1, 1, 6, 6), center: box(1, 1, 2, 2), pivot: box(1, 1) }] }],
    },
  },
  "multi.json": { textures: [{ image: "tiles.png", scale: 2, frames: [{ filename: "b", ...frame }] }] },
  "new.atlas": `tiles.png\nsize:40,20\npma:true\na\nbounds:1,1,8,6\noffsets:1,1,10,10\nrotate:90\nindex:1\nsplit:2,2,2,2\npad:1,1,-1,1\nb\nbounds:9,1,8,6\n`,
  "sparrow.xml": `<TextureAtlas imagePath="tiles.png">
<SubTexture name="a1" x="0" y="0" width="8" height="6" frameX="-1" frameY="-1" frameWidth="10" frameHeight="10" rotated="true"/>
<sprite n="a2" x="9" y="0" w="8" h="6" oX="1" oY="1" oW="10" oH="10"/>
</TextureAtlas>`,
  "old.sprite": {
    ...{ bitmapImage: "tiles.png", sparsity: 2, transparencyThreshold: 9 },
    sprites: { a: { a: [0, 0, 10, 10, 3, 20, "toggle"] }, b: { f: [0, 10, 10, 10] } },
  },

  "font.json": {
    ...{ info: { face: "A", size: -8 }, common: { lineHeight: 9, base: 7 }, pages: ["tiles.png"] },
    ...{ chars: [glyph, { ...glyph, id: 32 }], kernings: [{ first: 65, second: 65, amount: -1 }] },
  },
  "font.xml": `<font>\n<info face="A" size="8"/>\n<common lineHeight="9" base="7"/>\n<page id="0" file="tiles.png"/>
<chars count="1">\n<char ${attributes(glyph).join(" ")} letter="A"/>\n</chars>\n</font>`,
  "atari.fnt": Uint8Array.from({ length: 1024 }, (_, at) => at),

  "ship.gltf": MODEL,
  "data.bin": BUFFER,
  "ship.glb": glbOf(triangle(null)),

  "tune.mid": midiFile([
    track([0, ...tempo(400_000)], [0, ...meta(0x58, [3, 2, 24, 8])], [0, ...meta(3, [65])], [9, ...END]),
    track([0, 0xc0, 5], [0, 0xb0, 7, 90], [0, 0x90, 60, 99], [4, 0xe0, 0, 70], [0, 0xf0, 1, 0xf7], [9, 0x80, 60, 0]),
  ]),
  "bank.sf2": buildSoundFont(),
  "song.json": {
    ...{ tempo: 900, volume: 1, name: "a" },
    tracks: [
      { instrument: "Flute", pan: 0, notes: [{ pitch: "F#3", length: 24, bend: 1, delay: 2 }, { rest: 6 }] },
      { drums: true, volume: 1, notes: [{ pitches: "kick Bb2", length: 6, volume: 1 }] },
    ],
  },

  "colors.txt":
    "#f80\n#ff880080\nrebeccapurple\nrgb(1 2 3 / 50%)\nhsla(1turn, 5%, 9%, .5)\nhwb(9 5% 5%)\noklch(.5 .1 40deg)",
  "addresses.txt": "N1:TCP://example.test:23/\ntcp://[::1]\nexample.test:6502\ncredit 12",
  "glow.glsl": `#version 300 es\nin vec2 uv; // a\nuniform highp float a, b[2]; /* b */\nlayout(location = 0) out vec4 c;\nvoid main() { c = vec4(a); }\n`,
};
