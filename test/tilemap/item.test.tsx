import fc from "fast-check";
import { batch, createSignal, Show } from "solid-js";
import { Circle, Group, Polygon, Preload, Rect, Sprite } from "solid-playfield";
import { createTilemap, loadTilemap, Tilemap, TileObject } from "solid-playfield/tilemap";
import { describe, expect, it } from "vitest";
import { near, start } from "../support/start.js";
import { ldtk, ldtkLayer, ldtkLevel, objectLayer, png, tileLayer, write, writeTiled } from "./files.js";

const names = (item) => item.children.map((child) => child.name);

describe("objects", () => {
  const Box = (props) => <Rect {...props} />;

  it("become components by class, else by name, in their layers", async () => {
    const objects = [
      { name: "low", type: "crate", x: 0, y: 50, width: 20, height: 10, rotation: 90 },
      { name: "coin", type: "pickup", x: 5, y: 6, point: true, properties: [{ name: "worth", type: "int", value: 3 }] },
      {
        name: "ramp",
        type: "Slope",
        x: 10,
        y: 10,
        polygon: [
          { x: 0, y: 0 },
          { x: 20, y: 0 },
          { x: 20, y: -10 },
        ],
      },
      { name: "ignored", type: "constructor", x: 0, y: 0 },
      { name: "picture", gid: 0x80000001, x: 0, y: 20 },
      { name: "sign", x: 0, y: 30, width: 40, height: 10, text: { text: "Hello", halign: "right" } },
    ];
    const src = writeTiled([tileLayer("Back", ["1"]), objectLayer("Things", objects), tileLayer("Front", ["1"])]);
    const coin = (props) => <Circle {...props} radius={props.properties.worth} />;
    const play = await start(() => (
      <Tilemap name="map" src={src} x={100} objects={{ crate: Box, coin, slope: Polygon }}>
        <Group name="own" />
      </Tilemap>
    ));
    expect(names(play.get("map"))).toEqual(["Back", "Things", "Front", "own"]);
    expect(names(play.get("Things"))).toEqual(["coin", "ramp", "picture", "sign", "low"]);
    expect(play.get("low")).toMatchObject({ x: -5, y: 60, width: 20, height: 10, rotation: 90 });
    expect([play.get("coin").toWorld(), play.get("coin").radius]).toEqual([{ x: 105, y: 6 }, 3]);
    expect(play.get("ramp").points.map((point) => play.get("ramp").toWorld(point))).toEqual([
      { x: 110, y: 10 },
      { x: 130, y: 10 },
      { x: 130, y: 0 },
    ]);
    expect(play.get("picture")).toMatchObject({ kind: "TileObject", x: 5, y: 15, width: 10, scaleX: -1 });
    expect(play.get("sign").children[0].text).toBe("Hello");
  });

  it("hang below the map's corner with y up, and follow its anchor", async () => {
    const src = writeTiled([
      objectLayer("Things", [{ name: "a", x: 10, y: 20, width: 4, height: 2, rotation: 90 }], { offsety: 5 }),
    ]);
    const [anchor, setAnchor] = createSignal();
    const play = await start(() => <Tilemap name="map" src={src} anchor={anchor()} objects={{ a: Box }} />, {
      yAxis: "up",
    });
    expect([play.get("a").toWorld(), play.get("a").rotation]).toEqual([{ x: 9, y: -27 }, -90]);
    setAnchor({ x: 0, y: 0 });
    expect(play.get("a").toWorld()).toEqual({ x: 9, y: 73 });
    expect(play.get("map").cellToWorld({ x: 0, y: 9 })).toEqual({ x: 5, y: 5 });
  });

  it("are projected on an isometric map", async () => {
    const layers = [objectLayer("Things", [{ name: "a", x: 10, y: 0, width: 10, height: 10 }])];
    const src = writeTiled(layers, { orientation: "isometric", tilewidth: 20 });
    const play = await start(() => <Tilemap name="map" src={src} objects={{ a: Box }} />);
    expect(play.get("a")).toMatchObject({ ...play.get("map").cellToWorld({ x: 1, y: 0 }), width: 20, height: 10 });
  });

  it("can read the map as they mount, and their own files are waited for", async () => {
    const src = writeTiled([objectLayer("Things", [{ name: "a", x: 15, y: 5, gid: 1 }]), tileLayer("Above", [".4"])]);
    const a = (props) => (
      <TileObject {...props} tags={[`on ${props.map.tileAt("Above", { x: 1, y: 0 }).id}`]}>
        <Sprite name="sprite" src={src.replace("map.tmj", "tiles.png")} />
      </TileObject>
    );
    const play = await start(() => <Tilemap src={src} objects={{ a }} />);
    expect([play.get("a").tags, play.get("sprite").width]).toEqual([["on 4"], 40]);
  });
});

describe("props", () => {
  it("are live, and remake only what they must", async () => {
    const things = objectLayer("Things", [{ name: "a" }, { name: "b" }]);
    const src = writeTiled([tileLayer("Walls", ["1"]), { name: "All", type: "group", layers: [things] }]);
    const [layers, setLayers] = createSignal();
    const [solid, setSolid] = createSignal();
    const [objects, setObjects] = createSignal({ a: Rect, b: Rect });
    const play = await start(() => (
      <Tilemap name="map" src={src} layers={layers()} solid={solid()} objects={objects()} />
    ));
    const [map, a] = [play.get("map"), play.get("a")];
    map.setTile("Walls", { x: 0, y: 0 }, 2);
    setObjects({ a: Rect, b: Circle });
    setSolid(["Walls", "All/Things"]);
    setLayers(["All"]);
    expect([play.get("a") === a, play.get("b").kind, map.solidAt({ x: 5, y: 5 })]).toEqual([true, "Circle", true]);
    setSolid();
    expect([play.get("a") === a, map.solidAt({ x: 5, y: 5 })]).toEqual([true, false]);
    setLayers(["Walls"]);
    expect([play.getAll("a"), map.tileAt("Walls", { x: 0, y: 0 }).id]).toEqual([[], 2]);
  });

  it("may change file, level and names at once, from an object's own callback", async () => {
    const first = await loadTilemap(writeTiled([tileLayer("Walls", ["1"]), objectLayer("Things", [{ name: "exit" }])]));
    const rock = ldtkLayer("Rock", "IntGrid", { intGridCsv: Array(12).fill(1) });
    const second = await loadTilemap(write({ m: ldtk({ levels: [ldtkLevel("A", []), ldtkLevel("B", [rock])] }) }));
    const [place, setPlace] = createSignal({ src: first, solid: "Walls" });
    const [shown, setShown] = createSignal(true);
    const exit = () => <Group onUpdate={() => batch(() => setPlace({ src: second, solid: "Rock", level: "B" }))} />;
    const play = await start(() => (
      <Show when={shown()}>
        <Tilemap name="map" solid={place().solid} src={place().src} level={place().level} objects={{ exit }} />
      </Show>
    ));
    play.step(2);
    expect([names(play.get("map")), play.get("map").solidAt({ x: 35, y: 25 })]).toEqual([["Rock"], true]);
    const layer = play.get("Rock");
    setShown(false);
    expect(layer.attached).toBe(false);
  });

  it("work under <Preload>", async () => {
    const src = writeTiled([tileLayer("Walls", ["1"])]);
    const made = createTilemap({ sheet: src.replace("map.tmj", "tiles.png"), tileWidth: 10, rows: [[0, 1]] });
    const play = await start(() => (
      <Preload assets={[src, made]}>
        <Tilemap name="map" src={src} />
        <Tilemap name="made" src={made} />
      </Preload>
    ));
    expect([play.get("map").width, play.get("made").width]).toEqual([10, 20]);
  });
});

describe("tiles", () => {
  it("change on one item only, and count in the checksum", async () => {
    const src = await loadTilemap(writeTiled([tileLayer("a", ["12"])]));
    const play = await start(() => [<Tilemap name="one" src={src} />, <Tilemap name="other" src={src} />]);
    const [one, other, cell] = [play.get("one"), play.get("other"), { x: 1, y: 0 }];
    const original = one.tileAt("a", cell);
    const sums = [null, 3, { id: 3, flipY: true }, original].map((tile) => {
      const before = play.checksum();
      one.setTile("a", cell, tile);
      expect([one.tileAt("a", cell)?.id, other.tileAt("a", cell).id]).toEqual([tile?.id ?? tile ?? undefined, 2]);
      return before;
    });
    expect(new Set(sums).size).toBe(4);
    expect(play.checksum()).toBe(sums[0]);
  });

  // The centre of cell 1, 1 on a map of 10 x 10 cells of 20 x 10 pixels.
  it.each([
    [{ orientation: "orthogonal" }, 30, 15],
    [{ orientation: "oblique", skewx: 4, skewy: 2 }, 36, 18],
    [{ orientation: "isometric" }, 100, 15],
    [{ orientation: "staggered", staggeraxis: "y", staggerindex: "odd" }, 40, 10],
    [{ orientation: "staggered", staggeraxis: "x", staggerindex: "even" }, 20, 15],
    [{ orientation: "hexagonal", staggeraxis: "y", staggerindex: "even", hexsidelength: 4 }, 30, 12],
    [{ orientation: "hexagonal", staggeraxis: "x", staggerindex: "odd", hexsidelength: 10 }, 25, 20],
  ])("are found in the world: %j", async (settings, x, y) => {
    const src = writeTiled([tileLayer("a", Array(10).fill("1".repeat(10)))], { ...settings, tilewidth: 20 });
    const play = await start(() => <Tilemap name="map" src={src} x={7} rotation={30} scale={2} solid />);
    const map = play.get("map");
    expect(map.cellToWorld({ x: 1, y: 1 })).toEqual(near(map.toWorld({ x, y })));
    const coordinate = fc.integer({ min: -50, max: 50 });
    const property = fc.property(
      fc.record({ x: coordinate, y: coordinate }),
      fc.integer({ min: 0, max: 359 }),
      (cell, angle) => {
        // Every outline holds a circle of 4 pixels about its centre.
        const { x, y } = map.cellToWorld(cell);
        const point = { x: x + 7.9 * Math.cos(angle), y: y + 7.9 * Math.sin(angle) };
        expect(map.worldToCell(point)).toEqual({ x: cell.x, y: cell.y });
        const inside = [cell.x, cell.y].every((value) => value >= 0 && value < 10);
        expect([map.solidAt(point), map.solidIn({ ...point, width: 0.01, height: 0.01 })]).toEqual([inside, inside]);
      },
    );
    fc.assert(property);
  });
});

describe("a map made in code", () => {
  it("takes numbers and a legend, and a new one on the same sheet at once", async () => {
    const sheet = write({ "tiles.png": png(40, 20) });
    const [rows, setRows] = createSignal(["#.", [7, null, -1]]);
    const plan = () =>
      createTilemap({ sheet, tileWidth: 10, rows: rows(), legend: { "#": 0 }, tileProperties: { 7: { hot: true } } });
    const map = (await start(() => <Tilemap name="map" src={plan()} solid />)).get("map");
    expect(map.data).toMatchObject({ width: 3, height: 2, layers: [{ name: "tiles", tileCount: 2 }] });
    expect([0, 1].map((y) => map.tileAt("tiles", { x: 0, y }))).toMatchObject([
      { id: 0 },
      { id: 7, properties: { hot: true } },
    ]);
    setRows([".#"]);
    expect(() => (map.src = createTilemap({ sheet, tileWidth: 10, rows: [[8]] }))).toThrow(/0 to 7/);
    expect([5, 15].map((x) => map.solidAt({ x, y: 5 }))).toEqual([false, true]);
  });

  it("tests points against the frame that a descriptor's tile shows, on game time", async () => {
    const tiles = { wedge: [0, 0, 10, 10], piston: [10, 0, 10, 10, 3, 200, "toggle"] };
    // The piston's frames are solid in their first, second and third column.
    const image = png(40, 10, (x, y) => (x < 10 ? y >= x : [10, 21, 32].includes(x)) * 255);
    const sheet = write({
      "a.tile": { bitmapImage: "a.png", bitmapSize: [40, 10], version: 2, tiles },
      "a.png": image,
    });
    const src = createTilemap({ sheet, rows: [["wedge", "piston"]] });
    const play = await start(() => (
      <Group name="level">
        <Tilemap name="map" src={src} solid />
      </Group>
    ));
    const map = play.get("map");
    expect([map.solidAt({ x: 2, y: 8 }), map.solidAt({ x: 8, y: 2 })]).toEqual([true, false]);
    expect([2, 6].map((x) => map.solidIn({ x, y: 2, width: 2, height: 2 }))).toEqual([true, false]);
    const frame = () => [0, 1, 2].findIndex((column) => map.solidAt({ x: 10.5 + column, y: 5 }));
    expect([0, 0.2, 0.2, 0.2, 0.2, 0.2].map((seconds) => (play.advance(seconds), frame()))).toEqual([0, 1, 2, 1, 0, 1]);
    play.get("level").paused = true;
    play.advance(0.2);
    expect([frame(), map.tileAt("tiles", { x: 1, y: 0 }).type]).toEqual([1, "piston"]);
  });
});
