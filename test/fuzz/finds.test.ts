// What long runs have found that a short one is unlikely to meet again. Maps and sheets have theirs in their folders.
import { readFileSync } from "node:fs";
import { loadModel } from "solid-playfield/3d";
import { exportMidi } from "solid-playfield/audio";
import { loadChipSong } from "solid-playfield/retro";
import { replay } from "solid-playfield/testing";
import { expect, it } from "vitest";
import { readAnyAsset } from "../../src/assets/anyAsset.js";
import { parseXml } from "../../src/assets/xml.js";
import { readGlsl } from "../../src/effects/glsl.js";
import { line } from "../retro/songSupport.js";
import { refusal } from "../support/start.js";

/** JSON that `String` throws on. */
const UNPRINTABLE = { toString: 0 };
const RECORDING = JSON.parse(readFileSync("test/fixtures/recording-v1.json", "utf8"));

it.each([
  ["name", () => exportMidi({ name: UNPRINTABLE, tracks: [] })],
  ["name", () => exportMidi({ tracks: [{ name: UNPRINTABLE, notes: [] }] })],
  ["distortion", () => loadChipSong(line("C4", { distortion: UNPRINTABLE }))],
  ["name", () => replay(() => null, { ...RECORDING, inputs: [{ type: "setting", name: UNPRINTABLE }] })],
])("refuses a %s that cannot be made a string", async (field, work) => {
  expect((await refusal(work)).message).toContain(field);
});

it("refuses a song that nests past the stack", async () => {
  const nest = JSON.parse("[".repeat(20_000) + "]".repeat(20_000));
  expect((await refusal(() => exportMidi(nest))).message).toContain("at most 1000 deep");
});

// A pattern that scans these again from each place takes minutes, and the test runs out of time.
it.each(["uniform a ", "uniform a[;", "layout(", "a["])("reads a shader that is %j many times over", (scrap) => {
  expect(readGlsl(`uniform float b ${scrap.repeat(1e6 / scrap.length)}${scrap === "a[" ? ";" : ""}`).hasMain).toBe(
    false,
  );
});

it("reads XML with a million Windows line breaks", () => {
  expect(parseXml("a.xml", `<a>${"\r\n".repeat(1e6)}\r</a>`).text).toHaveLength(1e6 + 1);
});

it("replays a recording whose release cannot be made a string", async () => {
  const { play, steps } = await replay(() => null, { ...RECORDING, release: UNPRINTABLE }, { ignoreChecksums: true });
  play.dispose();
  expect(steps).toBe(RECORDING.steps);
});

it("takes XML whose root is named as a member of every object for a plain file", async () => {
  expect(await readAnyAsset(new Blob(["<constructor />"]), { url: "a.xml" })).toMatchObject({ kind: "file" });
});

it("refuses a small model that shows a million primitives", async () => {
  const model = {
    asset: { version: "2.0" },
    meshes: [{ primitives: Array(1000).fill({ attributes: {} }) }],
    nodes: Array(1000).fill({ mesh: 0 }),
    scenes: [{ nodes: [...Array(1000).keys()] }],
  };
  const { message } = await refusal(() => loadModel(new Blob([JSON.stringify(model)])));
  expect(message).toContain("more than 200000 nodes and primitives");
});
