import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { chromium } from "playwright";
import { afterAll, describe, expect, it } from "vitest";
import { findChromium, launchOptions } from "../../scripts/chromium.js";
import { swatch, write } from "./folder.js";
import { GAME } from "./hotProject.js";
import { projectOf } from "./project.js";

const PATIENCE = { timeout: 40_000, interval: 50 };

let browser;
afterAll(() => browser?.close());

/** Serves the game and opens it. What is given to `read` runs in the page. */
async function open(options) {
  const project = projectOf(GAME, options);
  // The watcher would take two writes in quick succession for one, and reload for an edit to this repository.
  const watch = { awaitWriteFinish: { stabilityThreshold: 60, pollInterval: 20 }, ignored: [`${resolve(".")}/**`] };
  const { url } = await project.serve({ optimizeDeps: {}, server: { watch } });
  const page = await (browser ??= await chromium.launch(launchOptions())).newPage({
    viewport: { width: 160, height: 100 },
  });
  const logged = [];
  let loads = 0;
  page.on("console", (message) => logged.push(message.text()));
  page.on("load", () => loads++);
  const read = (code) => page.evaluate(code);
  const soon = (code) => expect.poll(() => read(code), PATIENCE);
  await page.goto(url);
  await soon("window.game?.steps > 0").toBe(true);

  const ids = () => read("game.findAll({}).map(({ id }) => id)");
  return {
    page,
    read,
    soon,
    loads: () => loads,
    write: (files) => write(project.root, files),
    logs: (pattern) => expect.poll(() => logged.splice(0).join("\n"), PATIENCE).toMatch(pattern),
    edit(file, from, to) {
      const text = readFileSync(join(project.root, file), "utf8");
      expect(text).toContain(from);
      write(project.root, { [file]: text.replace(from, to) });
    },
    /** The names of the items that `change` makes anew. All must be in the same order as before. */
    async remadeBy(change) {
      const before = await ids();
      await change();
      const after = await ids();
      const nameOf = (id) => id.split("#")[0];
      expect(after.map(nameOf), logged.join("\n")).toEqual(before.map(nameOf));
      return after.filter((id) => !before.includes(id)).map(nameOf);
    },
  };
}

describe.skipIf(!findChromium())("under the dev server", { timeout: 180_000 }, () => {
  it("an edit swaps what it touches, leaves nothing behind, and may be wrong for a while", async () => {
    const { page, read, soon, edit, write, logs, loads, remadeBy } = await open();
    const swapped = (file, from, to, code, value) => remadeBy(() => (edit(file, from, to), soon(code).toEqual(value)));
    const heroWidth = 'game.find("hero")?.width';
    const alert = "document.querySelector('[role=alert]:not([hidden])')?.textContent";
    await read('game.find("wall").x = 90');

    // A component, with all that it had started.
    await read("window.beats = []");
    expect(await swapped("Hero.tsx", "width = 10", "width = 20", heroWidth, 20)).toEqual(["hero"]);
    expect(await read('beats.filter((beat) => beat.startsWith("cleanup"))')).toEqual(["cleanup10"]);
    await read("window.beats = []");
    await page.keyboard.press("Space");
    await soon('game.find("hero").y').toBe(140);
    await soon("[...new Set(beats)].sort()").toEqual(["stream20", "timer20", "update20"]);
    expect(await read("sounds.map((sound) => sound.playing)")).toEqual([false, true]);
    expect(await read("collisions.near({ x: 200, y: 145 }, 20).length")).toBe(1);

    // One of several in a file, in lists; a capability; constants and behaviors; a context; the entry file.
    const coins = ["coin", "coin", "coin"];
    expect(await swapped("Level.tsx", "gold", "blue", 'game.find("coin").fill', "blue")).toEqual(coins);
    expect(await swapped("Solid.tsx", "5", "15", "collisions.at({ x: 102, y: 100 }).length", 1)).toEqual([]);
    expect(await swapped("tuning.ts", "= 4", "= 6", 'game.find("coin").radius', 6)).toEqual([
      "coin",
      "coin",
      "hero",
      "coin",
    ]);
    expect(await swapped("theme.tsx", "theme ", "is ", 'game.find("label").text', "is dark")).toEqual(["label"]);
    expect(await swapped("main.tsx", "red", "green", 'game.find("banner").fill', "green")).toEqual(["banner"]);

    // A component that is called as a function takes its user with it.
    const remade = await swapped(
      "Level.tsx",
      "(x) => <Coin x={x}",
      "(x) => <Coin x={-x}",
      'game.findAll("coin")[2].x',
      -30,
    );
    expect(remade).toContain("level");
    await read('game.find("wall").x = 90');

    // A constant that a file of components exports.
    edit("Solid.tsx", "export", "export const TALL = 10; export");
    await logs(/hot updated: \/Solid/);
    edit("Hero.tsx", "import { hop }", 'import { TALL } from "./Solid"; import { hop }');
    expect(await swapped("Hero.tsx", "height={10}", "height={TALL + 1}", 'game.find("hero").height', 11)).toEqual([
      "hero",
    ]);
    expect(await swapped("Solid.tsx", "TALL = 10", "TALL = 30", 'game.find("hero").height', 31)).toEqual(["hero"]);
    // The wall is at 90, and a collider that had stayed behind would reach this far.
    await swapped("Solid.tsx", "15", "5", "collisions.at({ x: 102, y: 100 }).length", 0);

    // Code that does not load leaves the old code running.
    for (const mistake of ["const = ;", "missing();"]) {
      expect(await remadeBy(() => (edit("Hero.tsx", "import", `${mistake} import`), logs(/Failed to reload/)))).toEqual(
        [],
      );
      expect(await read("game.paused")).toBe(false);
      await remadeBy(() => (edit("Hero.tsx", `${mistake} `, ""), logs(/hot updated: \/Hero/)));
    }
    // Code that throws, as it mounts or later, pauses the game until it is mended.
    for (const mistake of ["missing();", "useUpdate(() => missing());"]) {
      const remade = await remadeBy(async () => {
        edit("Hero.tsx", "const width", `${mistake} const width`);
        await soon(`[game.paused, ${alert}]`).toEqual([true, "missing is not defined"]);
        edit("Hero.tsx", `${mistake} `, "");
        await soon(`[game.paused, ${alert}, ${heroWidth}]`).toEqual([false, undefined, 20]);
      });
      expect(remade).toEqual(["hero"]);
    }
    // A game that the player has paused stays so.
    await read("game.pause()");
    await swapped("Hero.tsx", "width = 20", "width = 30", `[game.paused, ${heroWidth}]`, [true, 30]);
    await read("game.run()");

    // Images, sheets and maps.
    const changed = (files, code, value) => remadeBy(() => (write(files), soon(code).toEqual(value)));
    write({ "public/picture.png": "half a file" });
    await logs(/picture\.png/);
    expect(await changed({ "public/picture.png": swatch(1, 6) }, 'game.find("picture").width', 6)).toEqual([]);
    expect(await swapped("art/hero.atlas", "0, 0, 4, 4", "0, 0, 2, 4", 'game.find("framed").width', 2)).toEqual([]);
    await swapped("art/cave.tmx", 'tilewidth="4"', 'tilewidth="8"', 'game.find("cave").width', 8);
    expect([await read('game.find("wall").x'), loads()]).toEqual([90, 1]);

    // The props of <Game> make a new one, on the same page.
    edit("main.tsx", "320", "400");
    await soon('[game.width, game.find("wall").x, document.querySelectorAll("canvas").length]').toEqual([400, 100, 1]);
    expect(loads()).toBe(1);

    // One that fails in its first mount has shut down, and the fix loads the page again.
    edit("main.tsx", "400", "NaN");
    await soon("game.root.attached").toBe(false);
    edit("main.tsx", "NaN", "500");
    await soon("window.game?.steps > 0 && game.width").toBe(500);
    await page.close();
  });

  it("with replay, the input so far is played into the new code", async () => {
    const { page, read, soon, edit, loads } = await open({ hot: { replay: true } });
    const heroY = 'window.game?.find("hero")?.y';
    const hop = async (y) => (await page.keyboard.press("Space"), await soon(heroY).toBe(y));
    await hop(140);
    await hop(130);
    const [steps, seed] = await read("[game.steps, game.seed]");
    const caughtUp = (y) => soon(`window.game?.steps > ${steps} && [${heroY}, game.seed]`).toEqual([y, seed]);

    edit("tuning.ts", "-= 10", "-= 25");
    await caughtUp(100);
    await soon("game.steps").toBeGreaterThan(await read("game.steps"));
    await hop(75);
    edit("main.tsx", "320", "400");
    await soon("game.width").toBe(400);
    await caughtUp(75);
    expect([await read("game.width"), loads()]).toEqual([400, 1]);

    // It outlasts broken code, and the reload that follows.
    edit("Hero.tsx", "const width", "missing(); const width");
    await soon("game.root.attached").toBe(false);
    edit("Hero.tsx", "missing(); const width = 10", "const width = 20");
    await soon('window.game?.find("hero")?.width').toBe(20);
    await caughtUp(75);
    await page.close();
  });
});

it("none of it reaches a build", async () => {
  const files = { "main.tsx": GAME["main.tsx"], "Level.tsx": "export const Level = () => null;" };
  const [withIt, without] = [{ replay: true }, false].map((hot) => projectOf(files, { hot }));
  expect(await withIt.build()).toEqual(await without.build());
});
