// Every parser, on damaged copies of valid files. FUZZ_RUNS is the number of copies for each, and FUZZ_SEED picks them.
import { existsSync, mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { readSoundBank } from "../../src/audio/synth/soundBank.js";
import { readGlsl } from "../../src/effects/glsl.js";
import { findReferences } from "../../src/node/carry/findReferences.js";
import { readAddress } from "../../src/retro/tcp/address.js";
import { readControl } from "../../src/retro/tcp/protocol.js";
import { CORPUS, expected } from "../support/corpus.js";
import { createDice, mutate } from "./mutate.js";
import { SAMPLES } from "./samples.js";
import * as uses from "./uses.js";
import { startWatchdog } from "./watchdog.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 50);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const CAPS = { cpuSeconds: 5, megabytes: 600, waitSeconds: 50 };
/** In bytes. A larger file would add time, and nothing new. */
const LARGEST_ORIGINAL = 50_000;
/** Nothing is sent there: `fetch` is replaced. */
const ORIGIN = "https://fuzz.invalid/";

const inFolder = (folder: string) => readdirSync(folder).map((name) => `${folder}/${name}`);
const real = (...kinds: string[]) =>
  kinds
    .flatMap((kind) => Object.keys(expected[kind]))
    .flatMap((path) => (statSync(join(CORPUS, path)).size < LARGEST_ORIGINAL ? `corpus/${path}` : []));
const onText = (read) => async (url) => read(await (await fetch(url)).text(), url);

const MAPS = ["map.tmx", "oblique.tmj", "isometric.tmj", "world.ldtk"];
const SHEETS = ["packed.json", "new.atlas", "sparrow.xml", "old.sprite", "examples/art/sheets/works.tile"];
const FONTS = ["font.json", "font.xml", "examples/art/sheets/pixel.fnt"];

/** Its name, what is done with a file, our own files, and other people's. */
const PARSERS: [string, (url: string) => Promise<unknown>, string[], string[]?][] = [
  ["Tiled", uses.useMap, MAPS.slice(0, 3), real("tiled")],
  ["LDtk", uses.useMap, ["world.ldtk"], real("ldtk")],
  ["sheets", uses.useSheet, SHEETS, real("libgdx-atlas", "texturepacker", "aseprite", "render-engine")],
  ["BMFont", uses.useFont, FONTS, real("bmfont")],
  ["Atari fonts", uses.useTextFont, ["atari.fnt"]],
  ["images", uses.useImage, ["tiles.png", "examples/art/gem.svg"]],
  ["glTF", uses.useModel, ["ship.gltf", "ship.gltf", "ship.glb"], real("gltf")],
  ["sounds", uses.useSound, inFolder("test/audio/soundFiles").filter((path) => !/\.sh$|silent/.test(path))],
  ["MIDI", uses.useMidi, ["tune.mid"], real("midi")],
  ["written songs", uses.useWrittenSong, ["song.json"]],
  [
    "SoundFonts",
    async (url) => readSoundBank(new Uint8Array(await (await fetch(url)).arrayBuffer()), url),
    ["bank.sf2"],
  ],
  ["chip songs", uses.useChipSong, ["test/fixtures/chip-song-v1.json"]],
  ["SAP", uses.useSap, ["test/fixtures/scale.sap"]],
  ["recordings", uses.useRecording, ["test/fixtures/recording-v1.json"]],
  ["saves", uses.useSave, ["test/fixtures/save-v1.json"]],
  ["controls", uses.useControls, ["test/fixtures/actions-v1.json"]],
  ["colours", uses.useColors, ["colors.txt"]],
  ["shaders", onText(readGlsl), ["glow.glsl"]],
  [
    "addresses",
    onText((text) => text.split("\n").map((line) => readAddress(line) ?? readControl(line))),
    ["addresses.txt"],
  ],
  ["any file", uses.useAnyFile, [...MAPS, ...SHEETS, ...FONTS, "ship.gltf", "tune.mid"]],
  ["references in a build", onText(findReferences), [...MAPS, ...SHEETS, ...FONTS, "ship.gltf", "set.tsx"]],
];

function original(path: string): Buffer | undefined {
  const onDisk = path.replace(/^corpus/, CORPUS);
  const sample = SAMPLES[path] ?? (existsSync(onDisk) ? readFileSync(onDisk) : undefined);
  return (
    sample && Buffer.from(typeof sample === "string" || ArrayBuffer.isView(sample) ? sample : JSON.stringify(sample))
  );
}

const { fetch: realFetch } = globalThis;

function serve(contentOf: (path: string) => Buffer | undefined): void {
  vi.stubGlobal("fetch", async (url: string) => {
    if (/^data:/i.test(url)) return realFetch(url);
    const content = url.startsWith(ORIGIN) ? contentOf(url.slice(ORIGIN.length)) : undefined;
    return new Response(content, { status: content ? 200 : 404 });
  });
}

/** The files that a use reads, by path. It must go well on them, or damage to them would show nothing. */
async function filesOf(use, entry: string): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  serve((path) => original(path) && files.set(path, original(path)!).get(path));
  await use(ORIGIN + entry);
  return files;
}

describe("a damaged file gives something that works, or a PlayfieldError", () => {
  let watchdog: Awaited<ReturnType<typeof startWatchdog>>;
  beforeAll(async () => {
    watchdog = await startWatchdog(CAPS);
    // three and the SoundFont library remark on what they skip.
    for (const level of ["warn", "error"] as const) vi.spyOn(console, level).mockImplementation(() => {});
  });
  afterAll(() => watchdog.stop());

  it.for(PARSERS)("%s", { timeout: 0 }, async ([, use, own, others = []], { skip }) => {
    skip(watchdog.hasStruck(), "Work that was cut off has left Solid in no state to go on.");
    const originals = new Map<string, Map<string, Buffer>>();
    const faults = new Map<string, string>();
    for (let run = 0; run < RUNS && !watchdog.hasStruck(); run++) {
      const dice = createDice(1_000_003 * SEED + run);
      const entry = dice.pick(run % 4 === 3 && others.length > 0 ? others : own);
      if (!originals.has(entry)) originals.set(entry, await filesOf(use, entry));
      const files = originals.get(entry)!;
      const paths = [...files.keys()].filter((path) => path === entry || !/\.(png|jpg)$/.test(path)).sort();
      const victim = dice.pick([entry, ...paths]);
      const names = [...files.keys()].map((path) => basename(path)).sort();
      const damaged = Buffer.from(mutate(files.get(victim)!.toString("latin1"), dice, names), "latin1");
      serve((path) => (path === victim ? damaged : files.get(path)));
      const error = await watchdog
        .capped(() => use(ORIGIN + entry))
        .then(
          () => {},
          (thrown) => thrown,
        );
      expect({}).not.toHaveProperty("polluted");
      const kind = String(error).replace(/\d+/g, "");
      if (!error || error.name === "PlayfieldError" || faults.has(kind)) continue;
      const kept = join(mkdtempSync(join(tmpdir(), "fuzz-")), basename(victim));
      writeFileSync(kept, damaged);
      faults.set(kind, `Run ${run}, on ${entry} with ${kept}: ${error.stack.split("\n", 4).join("\n")}`);
    }
    expect([...faults.values()].join("\n\n")).toBe("");
  });
});

describe("the caps", () => {
  const hoard = (): never => {
    for (const kept = []; ;) kept.push(new Uint8Array(1e6).fill(1));
  };
  it.each([
    ["cpuSeconds", 0.2, () => /^(a+)+$/.test(`${"a".repeat(99)}b`)],
    ["megabytes", 50, hoard],
    ["waitSeconds", 0.1, () => new Promise(() => {})],
  ])("stop work that passes the one on %s", async (cap, value, work) => {
    const watchdog = await startWatchdog({ ...CAPS, [cap]: value });
    onTestFinished(async () => void (await watchdog.stop()));
    await expect(watchdog.capped(() => Promise.resolve().then(work))).rejects.toThrow(cap);
  });
});
