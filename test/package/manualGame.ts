import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { PNG } from "pngjs";
import { expect, it, onTestFinished } from "vitest";
import manifest from "../../package.json";
import { findChromium } from "../../scripts/chromium.js";
import { expectMusicAt, MUSIC_FILES } from "../audio/musicPage.js";
import { write } from "../node/folder.js";
import { install, run } from "./outsideProject.js";
import { listen } from "./servers.js";
import { BUDGETS } from "./sizes.js";
import { openPage } from "./visit.js";

const GOLD = [255, 215, 0];
const BACKGROUND = [217, 217, 217];

/** The checks of the manual's first game. They change `project`, and those that take long run for the tarball alone. */
export function testManualGame(project, { fromTarball }) {
  const npx = (...args) => run(project, "npx", "--no-install", ...args);
  const node = (code) => run(project, process.execPath, "--input-type=module", "--eval", code);
  const serve = (...args) => listen(project, "node_modules/vite/bin/vite.js", ...args);

  const builtScripts = () =>
    readdirSync(join(project, "dist/assets")).map((name) => readFileSync(join(project, "dist/assets", name)));

  it("type-checks", async () => expect(await npx("tsc")).toBe(""));

  it("passes its test, and one with a Hud and an image", async () => {
    cpSync("examples/art/robot.png", join(project, "robot.png"));
    cpSync("test/package/hud.fixture.tsx", join(project, "hud.test.tsx"));
    expect(await npx("vitest", "run")).toMatch(/Tests +2 passed \(2\)/);
  });

  it("builds to a page within its budget", async () => {
    await npx("vite", "build");
    const bytes = builtScripts().reduce((sum, script) => sum + gzipSync(script).length, 0);
    expect(bytes).toBeLessThanOrEqual(BUDGETS.get(manifest.name).first);
  });

  /** The page must come to show `before` at the first coin's place, and `after` once the right arrow is held. */
  async function expectToPlay(url, before, after) {
    const { page, problems } = await openPage({ width: 816, height: 616 });
    await page.goto(url);
    const color = async () => {
      const { data } = PNG.sync.read(await page.screenshot({ clip: { x: 208, y: 308, width: 1, height: 1 } }));
      return [...data.subarray(0, 3)];
    };
    await expect.poll(color, { timeout: 30_000 }).toEqual(before);
    await page.keyboard.down("ArrowRight");
    await expect.poll(color, { timeout: 30_000 }).toEqual(after);
    expect(problems).toEqual([]);
  }

  it.skipIf(!findChromium()).each(["dev", "preview"])("plays in Chromium under vite %s", async (command) => {
    await expectToPlay(await serve(command), GOLD, BACKGROUND);
  });

  it.skipIf(!findChromium() || !fromTarball).for([
    ["dev", "/game/", ""],
    ["dev", "/", 'include: ["solid-playfield", "solid-playfield/audio"]'],
    ["preview", "./", ""],
  ])(
    "plays music from its worklets under vite %s, with the base %s and { %s }",
    async ([command, base, prebundled]) => {
      const config = `import { playfield } from "solid-playfield/vite";
      export default { base: "${base}", cacheDir: ".cache", plugins: [playfield()], optimizeDeps: { ${prebundled} } };`;
      write(join(project, "music"), {
        ...MUSIC_FILES,
        "vite.config.js": config,
        "package.json": readFileSync(join(project, "package.json")),
      });
      onTestFinished(() => rmSync(join(project, "music"), { recursive: true }));
      if (command === "preview") await npx("vite", "build", "music");
      await expectMusicAt(await serve(command, "music"));
    },
  );

  it("has the playfield command, whose sheet a test imports with its type", async () => {
    expect(await npx("playfield", "--version")).toBe(`${manifest.version}\n`);
    await expect(npx("playfield", "pack", "nowhere")).rejects.toThrow(/nowhere: there is no such folder/);
    cpSync("examples/art/robot.png", join(project, "art/robot_1.png"));
    expect(await npx("playfield", "pack", "art", "--out", "sheets")).toMatch(/^Packed 1 image into sheets.art\.atlas/);
    writeFileSync(
      join(project, "sheet.test.ts"),
      `import { loadSheet } from "solid-playfield";
      import { expect, it } from "vitest";
      import url from "./sheets/art.atlas";
      it("loads", async () => expect((await loadSheet(url)).frames).toMatchObject([{ name: "robot", index: 1 }]));`,
    );
    expect(await npx("tsc")).toBe("");
    expect(await npx("vitest", "run", "sheet")).toMatch(/Tests +1 passed \(1\)/);
  });

  it("loads the packer only for a project that packs", async () => {
    const loadsPacker = (options) =>
      node(`import { createRequire } from "node:module"; import { playfield } from "solid-playfield/vite";
        await Promise.all(playfield(${options}));
        console.log(Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes("pngjs")));`);
    expect([await loadsPacker(""), await loadsPacker("{ pack: { sheets: {} } }")]).toEqual(["false\n", "true\n"]);
  });

  it("leaves out of a build the parts that nothing mentions", async () => {
    const partsIn = async (scene, options = "") => {
      writeFileSync(
        join(project, "main.tsx"),
        `import { Collider, Game, Rect, useCollisions, useInput } from "solid-playfield";
        import { Sound } from "solid-playfield/audio"; console.log(${scene});`,
      );
      await node(`import { build } from "vite"; import { playfield } from "solid-playfield/vite";
        await build({ configFile: false, plugins: [playfield(${options})] });`);
      const traces = {
        focus: "aria-description",
        pointer: "pointercancel",
        gamepads: "getGamepads",
        debug: "draw calls",
        replay: "this game does not record",
        handle: "plain JSON",
        onCollide: "otherLayer",
        polygons: "cross itself",
        casts: "solidNow",
        colors: "papayawhip",
        keys: "BracketLeft",
      };
      return Object.keys(traces).filter((part) => builtScripts().some((script) => script.includes(traces[part])));
    };
    expect(await partsIn("<Game><Rect /></Game>")).toEqual([]);
    expect(await partsIn("<Game><Rect autofocus /></Game>")).toEqual(["focus", "pointer", "gamepads"]);
    expect(await partsIn("<Game><Rect onDrag={alert} /></Game>")).toEqual(["pointer"]);
    expect(await partsIn('<Game debug>{useInput().down("PadSouth")}</Game>')).toEqual(["gamepads", "debug"]);
    expect(await partsIn("<Game record />")).toEqual(["replay", "handle", "colors", "keys"]);
    expect(await partsIn("<Game ref={alert}><Collider /></Game>")).toEqual(["handle"]);
    expect(await partsIn("<Collider shape={{ points: [] }} onCollide={alert} />")).toEqual(["onCollide", "polygons"]);
    expect(await partsIn('<Game>{fetch("level")}<Collider /></Game>')).toEqual(["polygons", "colors", "keys"]);
    // What the package's libraries import has words of its own, such as "hsl" in a decoder's base64.
    expect(await partsIn("<Game><Sound /></Game>")).toEqual([]);
    expect(await partsIn("useCollisions().near")).toEqual([]);
    expect(await partsIn("useCollisions().castRay")).toEqual(["casts"]);
    expect(await partsIn("<Game />", '{ keep: ["debug"] }')).toEqual(["debug"]);
  });

  function globalsAddedBy(paths) {
    const imports = paths.map((path) => `await import("solid-playfield${path.slice(1)}");`).join("");
    const added = "Reflect.ownKeys(globalThis).filter((key) => !before.includes(key))";
    return node(`const before = Reflect.ownKeys(globalThis); ${imports} console.log(${added})`);
  }

  it("imports in plain Node without three, and without adding a global", async () => {
    const paths = Object.keys(manifest.exports).filter((path) => !path.endsWith(".json") && path !== "./3d");
    expect(await globalsAddedBy(paths)).toBe("[]\n");
  });

  it("renders an empty box on a server, where renderGame says what is amiss", async () => {
    writeFileSync(
      join(project, "server.js"),
      `import { renderToString, ssrElement } from "solid-js/web";
      import { Game } from "solid-playfield";
      import { renderGame } from "solid-playfield/testing";
      console.log(renderToString(() => [Game({}), ssrElement("div", {}, undefined, true)]), await renderGame(() => null).catch((error) => error.code));`,
    );
    expect(await node('await import("./server.js")')).toMatch(
      /^<div data-hk="0" data-playfield.*<div data-hk="1" ?><\/div> server-build\n$/,
    );
  });

  it.runIf(fromTarball)("checks, tests and plays a retro game that calls through the bridge", async () => {
    const echo = createServer((socket) => socket.on("error", () => {}).pipe(socket)).listen(0, "127.0.0.1");
    onTestFinished(() => void echo.close());
    await once(echo, "listening");
    const target = `127.0.0.1:${echo.address().port}`;
    const bridge = await listen(project, "node_modules/.bin/playfield", "bridge", "--allow", target);
    const scene = `<Echo bridge="${bridge}" target="${target}" />`;
    cpSync("test/package/retro.fixture.tsx", join(project, "Echo.tsx"));
    write(project, {
      "main.tsx": `import { render } from "solid-js/web"; import { Game } from "solid-playfield"; import { Echo } from "./Echo";
        import { Devtools } from "solid-playfield/devtools";
        render(() => <Game width={800} height={600} record>${scene}<Devtools open={false} /></Game>, document.body);`,
      "echo.test.tsx": `import { renderGame, replay } from "solid-playfield/testing"; import { expect, it } from "vitest"; import { Echo } from "./Echo";
        it("hears, and replays", async () => {
          const play = await renderGame(() => ${scene});
          play.keyDown("ArrowRight");
          await expect.poll(() => (play.step(), play.get("screen").text), { timeout: 4000 }).toContain("HEARD !");
          const again = await replay(() => ${scene}, play.game.recording());
          expect([again.divergedAt, again.play.checksum()]).toEqual([undefined, play.checksum()]);
          play.dispose();
        });`,
    });
    expect(await npx("tsc")).toBe("");
    expect(await npx("vitest", "run", "echo")).toMatch(/Tests +1 passed \(1\)/);
    await npx("vite", "build");
    if (findChromium())
      for (const command of ["dev", "preview"]) await expectToPlay(await serve(command), GOLD, BACKGROUND);
  });

  it.runIf(fromTarball)("asks a 3D game for three, and then checks, tests and plays it", async () => {
    cpSync("examples/art/robot.glb", join(project, "robot.glb"));
    cpSync("test/package/space.fixture.tsx", join(project, "Space.tsx"));
    write(project, {
      "main.tsx": `import { render } from "solid-js/web"; import { Game } from "solid-playfield"; import { Space } from "./Space";
        render(() => <Game width={800} height={600}><Space /></Game>, document.body);`,
      "space.test.tsx": `import { renderGame } from "solid-playfield/testing"; import { expect, it } from "vitest"; import { Space } from "./Space";
        it("loads", async () => expect((await renderGame(() => <Space />)).get("robot").height).toBeGreaterThan(1));`,
    });
    const advice = /draws with three, which is not installed. Run: npm install three/;
    await expect(npx("vite", "build")).rejects.toThrow(advice);
    await expect(npx("vitest", "run", "space")).rejects.toThrow(advice);

    const libraries = ["three", "@types/three"].map((name) => `${name}@${manifest.devDependencies[name]}`);
    await install(project, ...libraries);
    expect(await globalsAddedBy(["./3d"])).toBe("[]\n");
    expect(await npx("tsc")).toBe("");
    expect(await npx("vitest", "run", "space")).toMatch(/Tests +1 passed \(1\)/);
    await npx("vite", "build");
    if (findChromium())
      for (const command of ["dev", "preview"]) await expectToPlay(await serve(command), GOLD, BACKGROUND);
  });
}
