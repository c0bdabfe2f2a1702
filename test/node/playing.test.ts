import { symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { chromium } from "playwright";
import { PNG } from "pngjs";
import { expect, it, onTestFinished } from "vitest";
import { findChromium, launchOptions } from "../../scripts/chromium.js";
import { run } from "../package/outsideProject.js";
import { pixelAt } from "./atlasReader.js";
import { swatch, write } from "./folder.js";
import { FILES } from "./levels.js";
import { projectOf } from "./project.js";

const PACK = { sheets: { packed: "drawings" } };
const SOURCES = {
  ...FILES,
  "drawings/gem_1.png": swatch(200),
  "urls.ts": `import hero from "./sheets/Hero.ATLAS";
    import hash from "./sheets/hash.json?url";
    import packed from "./sheets/packed.atlas";
    const [cave] = Object.values(import.meta.glob("./sheets/*.tile", { query: "?url", import: "default", eager: true }));
    export const pictures = [
      [hero, "run"], [hash, "R&D@2x.png"], [packed, "gem"], [cave, "rock"],
      [new URL("./sheets/multi-0.json", import.meta.url), "b"],
    ];
    export const map = new URL("./maps/one.tmx", import.meta.url);`,
  "main.tsx": `import { render } from "solid-js/web";
    import { Game, Sprite } from "solid-playfield";
    import { Tilemap } from "solid-playfield/tilemap";
    import { map, pictures } from "./urls";
    const sprites = () => pictures.map(([src, frame], at) => <Sprite src={src} frame={frame} x={4 * at + 2} y={2} />);
    render(() => <Game width={24} height={4} pixelArt>{sprites()}<Tilemap src={map} x={20} layers={["Ground"]} /></Game>, document.body);`,
  "urls.test.ts": `import { loadSheet } from "solid-playfield";
    import { loadTilemap } from "solid-playfield/tilemap";
    import { expect, it } from "vitest";
    import { map, pictures } from "./urls";
    it.each(pictures)("loads %s", async (src, name) => expect((await loadSheet(src)).frame(name).width).toBe(4));
    it("loads a map", async () => expect((await loadTilemap(map)).layers[0].tileCount).toBe(1));`,
};
const REDS = [2, 4, 200, 11, 7, 32];

async function visit(url) {
  const browser = await chromium.launch(launchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 240, height: 40 } });
  await page.goto(url);
  const reds = async () => {
    const shot = PNG.sync.read(await page.screenshot());
    return REDS.map((_, at) => pixelAt(shot, 40 * at + 20, 20)[0]);
  };
  return () => expect.poll(reds, { timeout: 40_000 });
}

it.skipIf(!findChromium())("a build plays in Chromium under a base", async () => {
  const project = projectOf(SOURCES, { pack: PACK });
  await project.build({ base: "/game/" });
  const shown = await visit(await project.preview({ base: "/game/" }));
  await shown().toEqual(REDS);
});

it.skipIf(!findChromium())("the dev server plays under a base, and shows a changed image at once", async () => {
  const project = projectOf(SOURCES, { pack: PACK });
  const shown = await visit((await project.serve({ base: "/game/", optimizeDeps: {} })).url);
  await shown().toEqual(REDS);
  write(project.root, { "sets/tiles.png": swatch(100) });
  await shown().toEqual(REDS.with(5, 100));
  write(project.root, { "drawings/gem_1.png": swatch(150) });
  await shown().toEqual(REDS.with(5, 100).with(2, 150));
  expect(project.logged.filter((line) => /error|fail/i.test(line))).toEqual([]);
});

const HOSTS = [
  ["Node", ".", []],
  ["Node, started in another folder", "..", ["--root", "game"]],
  ["jsdom", ".", ["--environment", "jsdom"]],
  ...(findChromium() ? [["Chromium", ".", []]] : []),
];

it.each(HOSTS)("Vitest loads the same files in %s", async (host, folder, flags) => {
  const { root, alias } = projectOf(SOURCES);
  for (const name of ["vitest", "@vitest", "jsdom"])
    symlinkSync(resolve("node_modules", name), join(root, "node_modules", name));
  write(root, {
    "vite.config.js": `import { playwright } from "@vitest/browser-playwright";
      import { playfield } from ${JSON.stringify(resolve("src/node/vitePlugin.ts"))};
      const provider = playwright({ launchOptions: ${JSON.stringify(launchOptions())} });
      export default {
        base: "/game/",
        plugins: [playfield({ pack: ${JSON.stringify(PACK)} })],
        resolve: { alias: [${alias.map(({ find, replacement }) => `{ find: ${find}, replacement: ${JSON.stringify(replacement)} }`)}] },
        test: { browser: { enabled: ${host === "Chromium"}, headless: true, provider, instances: [{ browser: "chromium" }] } },
      };`,
  });
  expect(
    await run(join(root, folder), process.execPath, resolve("node_modules/vitest/vitest.mjs"), "run", ...flags),
  ).toMatch(/Tests +6 passed \(6\)/);
});
