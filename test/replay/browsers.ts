// Builds browsers.page.tsx as a game is built, and hands it tasks in a real browser.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright";
import { build, preview } from "vite";
import { launchOptions } from "../../scripts/chromium.js";
import { playfield } from "../../src/node/vitePlugin.js";
import { openInFirefox } from "./firefox.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const entryPoint = (name) =>
  here(process.env.TEST_BUILD ? `../../dist/components/${name}/index.js` : `../../components/${name}/index.ts`);

export async function buildSite() {
  const folder = mkdtempSync(join(tmpdir(), "playfield-"));
  const outDir = join(folder, "site");
  const alias = [
    { find: /^solid-playfield$/, replacement: entryPoint("main") },
    { find: /^solid-playfield\/(\w+)$/, replacement: entryPoint("$1") },
  ];
  const rollupOptions = { input: here("browsers.page.tsx"), output: { entryFileNames: "page.js" } };
  const common = { configFile: false, root: here("../.."), logLevel: "silent" };
  await build({
    ...common,
    plugins: [playfield({ stories: "examples" })],
    resolve: { alias },
    build: { outDir, minify: false, rollupOptions },
  });
  writeFileSync(join(outDir, "index.html"), '<!doctype html><script type="module" src="/page.js"></script>');

  /** Opens the page with `open`, which gives a `close` and whatever else that browser offers. */
  async function visit(open) {
    let waiting = [];
    let current;
    const tasks = [];
    const handOut = () =>
      tasks.length > 0 && waiting.length > 0 && waiting.pop().end(JSON.stringify((current = tasks.shift()).task));
    const configurePreviewServer = ({ middlewares }) => {
      middlewares.use("/task", (_, response) => ((waiting = [response]), handOut()));
      middlewares.use("/report", async (request, response) => (current.done(await json(request)), response.end()));
    };
    const plugins = [{ name: "tasks", configurePreviewServer }];
    const server = await preview({ ...common, plugins, build: { outDir }, preview: { host: "127.0.0.1", port: 0 } });
    const opened = await open(server.resolvedUrls.local[0]);
    return {
      ...opened,
      ask: (task) => new Promise((done) => (tasks.push({ task, done }), handOut())),
      close: async () => (await opened.close(), server.close()),
    };
  }

  return {
    inChromium: () =>
      visit(async (url) => {
        const browser = await chromium.launch(launchOptions());
        await (await browser.newPage({ viewport: { width: 120, height: 100 } })).goto(url, { waitUntil: "commit" });
        return { close: () => browser.close() };
      }),
    inFirefox: () => visit((url) => openInFirefox(url, mkdtempSync(join(folder, "profile-")))),
    remove: () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }),
  };
}
