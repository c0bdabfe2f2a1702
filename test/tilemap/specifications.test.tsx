// Corners of the TMX, JSON and LDtk formats that the editors' own samples do not show.
import { loadTilemap, Tilemap } from "solid-playfield/tilemap";
import { describe, expect, it } from "vitest";
import { boxCorners } from "../../src/core/geometry.js";
import { convexPieces } from "../../src/tilemap/shapes.js";
import { ObjectSolids } from "../../src/tilemap/solids.js";
import { start } from "../support/start.js";
import { ldtk, ldtkLayer, ldtkLevel, objectLayer, tiled, tileLayer, TILESET, write, writeTiled } from "./files.js";

const LINE = [0, 9].map((x) => ({ x, y: x }));

async function mounted(src, props = {}) {
  return (await start(() => <Tilemap name="map" src={src} {...props} />)).get("map");
}

async function instanceOf(template, own) {
  const map = tiled([objectLayer("o", [{ template: "t.tj", ...own }])]);
  return (await loadTilemap(write({ map, "t.tj": { object: template } }))).layers[0].objects[0];
}

describe("Tiled", () => {
  it("lets an object's shape replace its template's", async () => {
    expect(await instanceOf({ polygon: LINE }, { ellipse: true })).toMatchObject({ shape: "ellipse" });
    expect(await instanceOf({ polygon: [] }, { polyline: LINE })).toMatchObject({ shape: "polyline", points: LINE });
    expect(await instanceOf({ polygon: LINE }, { ellipse: false })).toMatchObject({ shape: "polygon" });
  });

  it("keeps a template's size where the object's is 0", async () => {
    expect(await instanceOf({ width: 7, height: 5 }, { width: 0, height: 0 })).toMatchObject({ width: 7, height: 5 });
  });

  it("gives a point no size, and so leaves it where it is", async () => {
    let props;
    const point = { name: "spot", point: true, x: 3, y: 4, width: 10, height: 10 };
    await mounted(writeTiled([objectLayer("o", [point])]), { objects: { spot: (given) => void (props = given) } });
    expect([props.x, props.y, props.width]).toEqual([3, 4, undefined]);
  });

  it("starts an infinite layer's plain data at startx, starty", async () => {
    const map = await mounted(writeTiled([tileLayer("a", ["12"], { startx: -16, starty: 32 })], { infinite: true }));
    expect(map.tileAt("a", { x: -15, y: 32 })?.id).toBe(2);
  });

  it("gives a tile the properties of its layer of shapes, beneath its own", async () => {
    const listed = (value, ...names) => names.map((name) => ({ name, value }));
    const tiles = [{ id: 0, properties: listed("tile", "b"), objectgroup: { properties: listed("layer", "a", "b") } }];
    const map = await mounted(writeTiled([tileLayer("a", ["1"])], { tilesets: [{ ...TILESET, tiles }] }));
    expect(map.tileAt("a", { x: 0, y: 0 }).properties).toEqual({ a: "layer", b: "tile" });
  });

  it("makes a concave polygon of over 2,000 points solid along its outline only", async () => {
    // A comb, whose teeth hang from y = 50, closed by a box up to y = 0.
    const teeth = Array.from({ length: 2001 }, (_, x) => ({ x, y: 50 + (x % 2) }));
    const polygon = [...teeth, { x: 2000, y: 0 }, { x: 0, y: 0 }];
    const map = await mounted(writeTiled([objectLayer("o", [{ polygon }])]), { solid: "o" });
    expect([-5, 20].map((x) => map.solidIn({ x, y: 20, width: 10, height: 10 }))).toEqual([true, false]);
  });

  it("has one solid for objects that lie exactly on one another", () => {
    const box = { x: 0, y: 0, width: 9, height: 9 };
    const solids = new ObjectSolids([box, box, { ...box, x: 1 }].flatMap((one) => convexPieces(boxCorners(one))));
    let count = 0;
    solids.near(box, () => count++);
    expect(count).toBe(2);
  });
});

it("takes only LDtk's FilePath fields for paths", async () => {
  const types = ["FilePath", "LocalEnum.FilePathKind"];
  const fieldInstances = types.map((__type) => ({ __identifier: __type, __type, __value: "a" }));
  const path = write({ m: ldtk({ levels: [ldtkLevel("A", [ldtkLayer("T", "Tiles")], { fieldInstances })] }) });
  expect(Object.values((await loadTilemap(path)).properties)).toEqual([path.replace(/m$/, "a"), "a"]);
});
