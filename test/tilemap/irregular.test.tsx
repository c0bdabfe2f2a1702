// Files that their editors open without complaint, though a strict reading of the format would not.
import { loadTilemap, Tilemap } from "solid-playfield/tilemap";
import { describe, expect, it } from "vitest";
import { near, refusal, start } from "../support/start.js";
import {
  ldtk,
  ldtkLayer,
  ldtkLevel,
  objectLayer,
  tileLayer,
  TILESET,
  TILESET_XML,
  tmx,
  write,
  writeTiled,
} from "./files.js";

/** The props that the one object of the class "Thing" is given. */
async function placed(src) {
  let given;
  await start(() => <Tilemap src={src} objects={{ Thing: (props) => void (given = props) }} />);
  return given;
}

describe("a Tiled map", () => {
  it.each([
    ["an animation", { id: 1, type: "odd", animation: [{ tileid: 99, duration: 9 }] }, /animated with tile 99/],
    ["a part of an image", { id: 8, image: "tiles.png", x: 50 }, /tile id 9 .* in no tileset/],
  ])("with %s that its tileset has outgrown fails only if it uses that", async (_, tile, message) => {
    const using = (id) => writeTiled([tileLayer("a", [[id]])], { tilesets: [{ ...TILESET, tiles: [tile] }] });
    expect((await loadTilemap(using(1))).layers[0].tileCount).toBe(1);
    expect((await refusal(() => loadTilemap(using(tile.id + 1)))).message).toMatch(message);
  });

  it("may have blank attributes and data, short colours, and flags in any letter case", async () => {
    const properties = '<properties><property name="open" type="bool" value="False"/></properties>';
    const layers = `<layer name="a" opacity=""><data encoding="csv"/></layer><layer name="b"><data/></layer>
      <objectgroup><object gid="2147483648" width=""/><object><text pixelsize="-1">a</text></object></objectgroup>`;
    const m = tmx(properties + TILESET_XML + layers, 'width="2" height="2" backgroundcolor="#a0C"');
    expect(await loadTilemap(write({ m }))).toMatchObject({
      backgroundColor: "#aa00cc",
      properties: { open: false },
      layers: [
        { tileCount: 0, opacity: 1 },
        { tileCount: 0 },
        { objects: [{ shape: "rectangle", width: 0 }, { text: { fontSize: 16 } }] },
      ],
    });
  });

  it.each([
    [{}, { x: 25, y: 27 }],
    [{ gid: 1 }, { x: 25, y: 33, scaleX: -1, scaleY: -1 }],
  ])("may have an object %j that was dragged inside out", async (more, wanted) => {
    const object = { type: "Thing", x: 30, y: 30, width: -10, height: -6, ...more };
    expect(await placed(writeTiled([objectLayer("a", [object])]))).toMatchObject({ ...wanted, width: 10, height: 6 });
  });

  it("tests a point against the cells that it has, however far a tile's shape reaches", async () => {
    const tiles = [{ id: 0, objectgroup: { objects: [{ width: 1e8, height: 1e8 }] } }];
    const src = writeTiled([tileLayer("a", ["1."])], { tilesets: [{ ...TILESET, tiles }] });
    const play = await start(() => <Tilemap name="map" src={src} solid />);
    expect([-5, 5e7].map((x) => play.get("map").solidAt({ x, y: 5e7 }))).toEqual([false, true]);
  });
});

describe("an LDtk project", () => {
  const project = (layer, definition = {}) => ldtk({ levels: [ldtkLevel("A", [layer])] }, definition);
  const tiles = (gridTiles, more = {}) => ldtkLayer("T", "Tiles", { __tilesetDefUid: 7, gridTiles, ...more });

  it("may give an entity a picture from a tileset that has been deleted", async () => {
    const entity = { __identifier: "Thing", px: [0, 0], __tile: { tilesetUid: 99, x: 0, y: 0, w: 5, h: 5 } };
    const m = project(ldtkLayer("E", "Entities", { entityInstances: [entity] }));
    expect(await placed(write({ m }))).toMatchObject({ x: 5, y: 5, object: { type: "Thing" } });
  });

  it("takes the PNG beside an Aseprite file, or asks for one", async () => {
    const drawnIn = (relPath) => {
      const m = project(tiles([{ px: [0, 0], t: 1 }]));
      m.defs.tilesets[0].relPath = relPath;
      return write({ m, [relPath]: "pixels" });
    };
    expect((await loadTilemap(drawnIn("tiles.aseprite"))).images).toMatchObject([{ width: 40, height: 20 }]);
    const error = await refusal(() => loadTilemap(drawnIn("rocks.ASE")));
    expect(error.message).toMatch(/rocks\.png.*Export rocks\.ASE/);
    expect(error.code).toBe("asset-missing");
  });

  // The editor scales a layer, offset and all, by 1 - its x factor about the level's corner, and adds the view's centre
  // times the factors. Without scaling, it takes half the level's size times the factors off again.
  it.each([
    [true, { x: 0.5 * (8 + 5) + 20 * 0.5, y: 0.5 * (4 + 5) + 15 * 0.2 }],
    [false, { x: 8 + 5, y: 4 + 5 }],
  ])("has a layer with parallaxScaling %s where its editor does, seen from the middle", async (scaling, wanted) => {
    const parallax = { parallaxFactorX: 0.5, parallaxFactorY: 0.2, parallaxScaling: scaling };
    const src = write({ m: project(tiles([], { __pxTotalOffsetX: 8, __pxTotalOffsetY: 4 }), parallax) });
    const play = await start(() => <Tilemap name="map" src={src} />);
    expect(play.get("map").cellToWorld({ x: 0, y: 0 }, "T")).toEqual(near(wanted));
    expect(play.get("map").data.layers[0].parallax).toEqual({ x: 0.5, y: 0.8 });
  });
});
