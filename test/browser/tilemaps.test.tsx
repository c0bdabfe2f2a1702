import { Cache, Camera, Group } from "solid-playfield";
import { createTilemap, loadTilemap, Tilemap, TileObject } from "solid-playfield/tilemap";
import { describe, expect, it } from "vitest";
import { frames, mount, spy } from "../support/page.js";
import { BLACK, BLUE, difference, draw, GREEN, imageOf, pictureOf, RED, WHITE } from "../support/picture.js";
import { start } from "../support/start.js";

const paint = (width, height, colorAt) =>
  imageOf(Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => colorAt(x, y))));
const fileOf = (json) => new Blob([JSON.stringify(json)]);
/** Three tiles of 10 x 10. */
const RGB = paint(30, 10, (x) => ["red", "lime", "blue"][Math.floor(x / 10)]);
const TILESET = { firstgid: 1, image: RGB, tilewidth: 10, tileheight: 10 };

function tiled(layers, more = {}) {
  const filled = layers.map((layer) => ({
    name: "a",
    type: "tilelayer",
    width: layer.data?.length,
    height: 1,
    ...layer,
  }));
  return fileOf({ width: 10, height: 10, tilewidth: 10, tileheight: 10, tilesets: [TILESET], layers: filled, ...more });
}

describe.each([false, true])("with pixelArt %s", (pixelArt) => {
  /** The most that any pixel is off green, over many views of a map that fills them. */
  async function worstPixel(src, centre, alpha = 1) {
    const scene = () => (
      <Camera name="camera">
        <Tilemap src={src} x={-centre.x} y={-centre.y} opacity={alpha} />
      </Camera>
    );
    const play = await start(scene, { width: 80, height: 60, background: "magenta", pixelArt });
    const wanted = [255 * (1 - alpha), 255 * alpha, 255 * (1 - alpha), 255];
    let worst = 0;
    for (const zoom of [0.04, 0.37, 1, 1.5, 2.13, 3]) {
      for (const [rotation, pan] of [
        [0, 0],
        [0, 0.25],
        [0, 0.5],
        [0, 1 / 3],
        [90, 0.5],
        [33, 0.1],
        [45, 0],
      ]) {
        Object.assign(play.get("camera"), { zoom, rotation, x: pan, y: -3 * pan });
        const { data } = await play.game.screenshot();
        for (let i = 0; i < data.length; i++) worst = Math.max(worst, Math.abs(data[i] - wanted[i % 4]));
      }
    }
    return worst;
  }
  const rows = Array(600).fill("#".repeat(600));
  const among = (inside) =>
    paint(48, 24, (x, y) =>
      x >> 4 !== 1 || y >> 3 !== 1 ? "red" : inside(x - 15.5, y - 7.5) ? "lime" : "transparent",
    );
  const options = { tileWidth: 16, tileHeight: 8, rows, legend: { "#": 4 } };

  it("tiles neither part, overlap nor bleed", async () => {
    const src = createTilemap({ ...options, sheet: among(() => true) });
    expect(await worstPixel(src, { x: 4800, y: 2400 })).toBe(0);
    expect(await worstPixel(src, { x: 4800, y: 2400 }, 0.6)).toBeLessThanOrEqual(1);
  });

  it("nor do diamonds", async () => {
    const sheet = among((x, y) => Math.abs(x - 8) / 8 + Math.abs(y - 4) / 4 < 1);
    expect(
      await worstPixel(createTilemap({ ...options, sheet, orientation: "isometric" }), { x: 4800, y: 2400 }),
    ).toBeLessThanOrEqual(1);
  });
});

it("draws as many quads of a vast map as of a small one", async () => {
  const drawing = spy(WebGL2RenderingContext.prototype, "drawArraysInstanced");
  const quads = async (side, scale) => {
    const src = createTilemap({ sheet: RGB, tileWidth: 10, rows: Array(side).fill(Array(side).fill(0)) });
    await draw(() => <Tilemap src={src} x={-55 * scale} y={-55 * scale} scale={scale} />);
    return drawing.mock.lastCall[3];
  };
  expect([await quads(30, 1), await quads(1000, 1)]).toEqual([121, 121]);
  expect(await quads(1000, 0.01)).toBeLessThanOrEqual(100 * 100);
});

it("animates on game time, and shows changes", async () => {
  const tiles = [
    {
      id: 0,
      animation: [
        { tileid: 1, duration: 100 },
        { tileid: 2, duration: 200 },
      ],
    },
  ];
  const objects = [{ gid: 1, x: 20, y: 10 }];
  const src = tiled([{ data: [1, 0] }, { type: "objectgroup", objects }], { tilesets: [{ ...TILESET, tiles }] });
  const { play, look } = await draw(() => (
    <Group name="level">
      <Tilemap name="map" src={src} />
    </Group>
  ));
  const after = async (seconds) => (play.advance(seconds), look().then(({ at }) => [at(5, 5), at(15, 5), at(25, 5)]));
  expect([await after(0), await after(0.1)]).toEqual([
    [GREEN, BLACK, GREEN],
    [BLUE, BLACK, BLUE],
  ]);
  play.get("level").paused = true;
  play.get("map").setTile("a", { x: 1, y: 0 }, 2);
  expect(await after(0.2)).toEqual([BLUE, GREEN, BLUE]);
  play.get("level").paused = false;
  expect(await after(0.2)).toEqual([GREEN, GREEN, GREEN]);
});

it("shifts layers about the parallax origin, for each camera", async () => {
  const group = {
    type: "group",
    parallaxx: 0.5,
    layers: [{ name: "far", type: "tilelayer", width: 1, height: 1, data: [1], parallaxx: 0.5, offsetx: 3 }],
  };
  const src = tiled([group], { parallaxoriginx: 20 });
  const { at } = await draw(() => [
    <Camera name="main" x={120} y={25} viewport={{ x: 0, y: 0, width: 100, height: 50 }}>
      <Tilemap src={src} x={100} />
    </Camera>,
    <Camera shows="main" x={160} y={25} viewport={{ x: 0, y: 50, width: 100, height: 50 }} />,
  ]);
  // The second camera is 40 further, and the layer moves by a quarter of that.
  expect([at(32, 5), at(33, 5), at(22, 55), at(23, 55)]).toEqual([BLACK, RED, BLACK, RED]);
});

it("fits parts of a collection's images to the grid, and blends layers", async () => {
  const tiles = [{ id: 3, image: RGB, x: 10, y: 0, width: 20, height: 10 }];
  const sets = [
    TILESET,
    { firstgid: 10, tiles, tilerendersize: "grid" },
    { firstgid: 20, tiles, tilerendersize: "grid", fillmode: "preserve-aspect-fit" },
  ];
  const src = tiled([{ data: [13, 23] }, { data: [1], mode: "add" }], {
    tilewidth: 40,
    tileheight: 40,
    tilesets: sets,
  });
  const { at } = await draw(() => <Tilemap src={src} />);
  expect([at(5, 2), at(35, 38), at(5, 35)]).toEqual([GREEN, BLUE, [255, 255, 0]]);
  expect([at(45, 9), at(45, 10), at(75, 29), at(75, 30)]).toEqual([BLACK, GREEN, BLUE, BLACK]);
});

it("stands a sheet's turned and trimmed frames upright", async () => {
  const frame = { frame: { x: 0, y: 0, w: 10, h: 20 }, rotated: true, trimmed: true };
  const frames = { a: { ...frame, spriteSourceSize: { x: 10, y: 0, w: 10, h: 20 }, sourceSize: { w: 20, h: 20 } } };
  const src = createTilemap({ sheet: fileOf({ frames, meta: { image: RGB } }), rows: [["a"]] });
  const { at } = await draw(() => <Tilemap src={src} />);
  expect([at(5, 5), at(15, 5), at(15, 15)]).toEqual([BLACK, GREEN, RED]);
});

it.each(["down", "up"])("draws an LDtk level as its editor does, with y %s", async (yAxis) => {
  const layer = { __cWid: 5, __cHei: 2, __gridSize: 10, layerDefUid: 1 };
  const autoLayerTiles = [
    { px: [0, 0], t: 0 },
    { px: [0, 0], t: 2, a: 0.5 },
    { px: [20, 0], t: 0 },
    // From the cell before, but later, and so on top.
    { px: [15, 0], t: 1 },
  ];
  const level = {
    ...{ identifier: "A", pxWid: 50, pxHei: 20, __bgColor: "#ffffff", bgRelPath: RGB },
    __bgPos: { topLeftPx: [30, 10], scale: [2, 1], cropRect: [20, 0, 10, 10] },
    layerInstances: [
      { ...layer, __identifier: "Art", __type: "AutoLayer", __tilesetDefUid: 2, autoLayerTiles },
      { ...layer, __identifier: "Grid", __type: "IntGrid", intGridCsv: [0, 0, 0, 0, 0, 1, 0, 0, 0, 0] },
    ],
  };
  const defs = {
    layers: [{ uid: 1, intGridValues: [{ value: 1, color: "#ff0000" }] }],
    tilesets: [{ uid: 2, relPath: RGB, pxWid: 30, pxHei: 10, tileGridSize: 10 }],
  };
  const src = fileOf({ defs, levels: [level] });
  const { at, play, look } = await draw(() => <Tilemap name="map" src={src} y={yAxis === "up" ? 100 : 0} />, { yAxis });
  expect(difference(at(5, 5), [127, 0, 128])).toBeLessThanOrEqual(1);
  expect([12, 17, 22, 27, 55].map((x) => at(x, 5))).toEqual([WHITE, GREEN, GREEN, RED, BLACK]);
  expect([5, 25, 45].map((x) => at(x, 15))).toEqual([RED, WHITE, BLUE]);
  play.get("map").layers = ["Art"];
  expect(await look().then((picture) => [5, 45].map((x) => picture.at(x, 15)))).toEqual([BLACK, BLACK]);
});

it.each(["down", "up"])("repeats an LDtk level's picture up to its edges, with y %s", async (yAxis) => {
  const bgRelPath = paint(20, 20, (x, y) => (y >= 10 ? "blue" : x < 10 ? "red" : "lime"));
  const __bgPos = { topLeftPx: [10, 5], scale: [1, 1], cropRect: [0, 0, 20, 20] };
  const level = { identifier: "A", pxWid: 40, pxHei: 30, bgRelPath, bgPos: "Repeat", __bgPos, layerInstances: [] };
  const src = fileOf({ defs: {}, levels: [level] });
  const { at } = await draw(() => <Tilemap src={src} y={yAxis === "up" ? 100 : 0} />, { yAxis });
  expect([5, 15, 25, 35, 45].map((x) => at(x, 10))).toEqual([GREEN, RED, GREEN, RED, BLACK]);
  expect([2, 20, 27, 35].map((y) => at(15, y))).toEqual([BLUE, BLUE, RED, BLACK]);
});

it.each([
  [0, 0, { left: 20, top: 20 }],
  [0.5, 0, { left: 25, top: 25 }],
  [1, 0, { left: 30, top: 30 }],
  [0, 1, { left: 30, top: 20 }],
  [0, 2, { left: 20, top: 30 }],
])("puts a small LDtk tile with the pivot %d and the flips %d in its cell", async (pivot, f, corner) => {
  const layer = { __identifier: "T", __type: "Tiles", __cWid: 2, __cHei: 2, __gridSize: 20, layerDefUid: 1 };
  const layerInstances = [{ ...layer, __tilesetDefUid: 2, gridTiles: [{ px: [20, 20], t: 0, f }] }];
  const defs = {
    layers: [{ uid: 1, tilePivotX: pivot, tilePivotY: pivot }],
    tilesets: [{ uid: 2, relPath: RGB, pxWid: 30, pxHei: 10, tileGridSize: 10 }],
  };
  const src = fileOf({ defs, levels: [{ identifier: "A", pxWid: 40, pxHei: 40, layerInstances }] });
  expect(await draw(() => <Tilemap src={src} />)).toMatchObject({ area: 100, ink: corner });
});

it("shows the tile of whichever object a <TileObject> is given", async () => {
  const objects = [1, 3].map((gid) => ({ gid }));
  const [red, blue] = (await loadTilemap(tiled([{ type: "objectgroup", objects }]))).layers[0].objects;
  const { at, play, look } = await draw(() => <TileObject name="it" x={5} y={5} object={red} />);
  play.get("it").object = blue;
  expect([at(5, 5), (await look()).at(5, 5)]).toEqual([RED, BLUE]);
});

it("outlines what is solid in debug mode", async () => {
  const src = tiled([{ data: [3, 3, 3], offsetx: 20.5, offsety: 20.5 }]);
  const { at } = await draw(() => <Tilemap src={src} solid />, { debug: true });
  expect([at(45, 30), at(40, 26)]).toEqual([[255, 255, 0], BLUE]);
});

it("sets a text object within its box", async () => {
  const text = { text: "HH", color: "#ffffff", pixelsize: 20, halign: "right", valign: "bottom" };
  const src = tiled([{ type: "objectgroup", objects: [{ x: 10, y: 10, width: 80, height: 60, text }] }]);
  const { ink } = await draw(() => <Tilemap src={src} />);
  expect(Math.abs(ink.right - 88)).toBeLessThanOrEqual(2);
  expect(Math.abs(ink.bottom - 65)).toBeLessThanOrEqual(3);
});

it("shows a change through a cache", async () => {
  const src = tiled([{ data: [1] }]);
  const { play, at, look } = await draw(() => (
    <Tilemap name="map" src={src}>
      <Cache />
    </Tilemap>
  ));
  play.get("map").setTile("a", { x: 0, y: 0 }, 3);
  expect([at(5, 5), (await look()).at(5, 5)]).toEqual([RED, BLUE]);
});

it("draws as before once a lost context is back", async () => {
  const src = tiled([{ data: [1, 2, 3] }], { orientation: "isometric" });
  const { game, canvas } = await mount(() => <Tilemap src={src} scale={2.5} />);
  const before = await pictureOf(game);
  const context = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
  context.loseContext();
  await expect.poll(() => game.contextLost).toBe(true);
  context.restoreContext();
  await expect.poll(() => game.contextLost).toBe(false);
  await frames();
  expect(before.area).toBeGreaterThan(300);
  expect((await pictureOf(game)).data).toEqual(before.data);
});
