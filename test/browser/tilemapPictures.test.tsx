// Each map against Tiled's own picture of it. Those in ../tilemap/pictures came from `tmxrasterizer --no-smoothing`.
import { loadTilemap, Tilemap } from "solid-playfield/tilemap";
import { describe, expect, it } from "vitest";
import { start } from "../support/start.js";

const OWN = Object.keys(import.meta.glob("../tilemap/pictures/*.tmx")).map((path) => /([^/]+)\.tmx$/.exec(path)[1]);
const corpus = await fetch("/corpus/expected.json").then((response) => (response.ok ? response.json() : undefined));
if (!corpus) console.warn("!!! THE PICTURES OF REAL MAPS ARE NOT COMPARED: there is no corpus. Set CORPUS_PATH.");

/** Over grey, so that what is see-through counts too. */
async function reference(url) {
  const bitmap = await createImageBitmap(await (await fetch(url)).blob());
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
  context.fillStyle = "#808080";
  context.fillRect(0, 0, bitmap.width, bitmap.height);
  context.drawImage(bitmap, 0, 0);
  return context.getImageData(0, 0, bitmap.width, bitmap.height);
}

/** The share of the pixels that differ by more than `tolerance`. */
async function mismatch(url, scene, { tolerance = 4, ...options } = {}) {
  const { width, height, data } = await reference(url);
  const play = await start(scene, { width, height, background: "#808080", ...options });
  const ours = await play.game.screenshot();
  expect([ours.width, ours.height]).toEqual([width, height]);
  const drawn = ours.data;
  let wrong = 0;
  for (let i = 0; i < data.length; i += 4) {
    const worst = Math.max(
      Math.abs(data[i] - drawn[i]),
      Math.abs(data[i + 1] - drawn[i + 1]),
      Math.abs(data[i + 2] - drawn[i + 2]),
    );
    if (worst > tolerance) wrong++;
  }
  return wrong / (width * height);
}

describe.each([
  ["smooth", {}],
  ["as pixel art", { pixelArt: true }],
  ["with y up", { yAxis: "up" }],
])("our own maps, %s", (_, options) => {
  it.each(OWN)("%s", async (name) => {
    const path = `/test/tilemap/pictures/${name}`;
    const map = await loadTilemap(`${path}.tmx`);
    const { height } = await reference(`${path}.ref.png`);
    const scene = () => <Tilemap src={map} y={options.yAxis ? height : 0} />;
    // Tiles that are turned or stretched are filtered, and in the reference they are not.
    const filtered = /turns|objects/.test(name) && !options.pixelArt;
    const most = filtered ? 0.04 : name.includes("turns") ? 0.01 : 0;
    expect(await mismatch(`${path}.ref.png`, scene, { ...options, tolerance: filtered ? 70 : 4 })).toBeLessThanOrEqual(
      most,
    );
  });
});

describe.skipIf(!corpus)("the corpus", () => {
  const maps = Object.entries(corpus?.tiled ?? { none: {} });

  it.each(maps.filter(([, facts]) => !facts.reference?.blank))("%s", async (path, { layers, reference }) => {
    const shown = layers.filter(({ type }) => type.endsWith("layer")).map(({ name }) => name);
    const [left, top] = reference.origin;
    const scene = () => <Tilemap src={`/corpus/${path}`} x={-left} y={-top} layers={shown} />;
    expect(await mismatch(`/corpus/${reference.file}`, scene, { tolerance: 4 })).toBe(0);
  });

  it.each(maps.filter(([, facts]) => facts.referenceWithObjects))("%s, with its objects", async (path, facts) => {
    // The picture lacks the objects that come from templates.
    const objects = Object.fromEntries(["hero", "block", "coin"].map((name) => [name, () => {}]));
    const scene = () => <Tilemap src={`/corpus/${path}`} objects={objects} />;
    // These objects lie between pixels, and Tiled moves them to whole ones.
    expect(
      await mismatch(`/corpus/${facts.referenceWithObjects.file}`, scene, { tolerance: 24, pixelArt: true }),
    ).toBeLessThan(0.003);
  });
});
