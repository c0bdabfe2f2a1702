import { symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { chromium } from "playwright";
import { expect, it, onTestFinished, vi } from "vitest";
import { findChromium, launchOptions } from "../../scripts/chromium.js";
import { write } from "../node/folder.js";
import { projectOf } from "../node/project.js";
import { run } from "../package/outsideProject.js";
import { HOSTILE } from "./hostile.js";

const mainWith = (imports, children) => `import { Show } from "solid-js";
  import { render } from "solid-js/web";
  import { Game, Rect } from "solid-playfield";
  ${imports}
  render(() => <Game width={80} height={60} record ref={(game) => (window.game = game)}>${children}</Game>, document.body);`;

const IMPORT = 'import { Devtools } from "solid-playfield/devtools";';

it("adds nothing to a build that does not use it", async () => {
  vi.stubEnv("NODE_ENV", "production");
  onTestFinished(() => vi.unstubAllEnvs());
  const built = async (imports, children) => {
    const files = await projectOf({ "main.tsx": mainWith(imports, children) }).build();
    return Object.entries(files)
      .flatMap(([name, bytes]) => (name.endsWith(".js") ? String(bytes) : []))
      .join("");
  };
  const marks = (code) =>
    ["data-playfield-devtools", "Copy as test", "attachShadow"].filter((mark) => code.includes(mark));
  expect(
    marks(await built(`${IMPORT} const Tools = import.meta.env.DEV ? Devtools : () => null;`, "<Rect /><Tools />")),
  ).toEqual([]);
  expect(marks(await built("", "<Rect />"))).toEqual([]);
  expect(marks(await built(IMPORT, "<Rect /><Devtools />"))).toHaveLength(3);
});

const SOURCES = {
  "words.json": JSON.stringify(HOSTILE),
  "src/my level.tsx": `import { createSignal } from "solid-js";
    import { Text, useGame, useInput, useStream } from "solid-playfield";
    import words from "../words.json";
    export default function Level(props) {
      const input = useInput();
      const [said, setSaid] = createSignal(words);
      useStream(useGame().events$, (event) => {
        if (event.name === "crash") throw new Error(words);
        setSaid(JSON.stringify(event));
      });
      return <Text name={words} text={said()} onUpdate={(text) => (text.x += props.speed * +input.down("KeyD"))} />;
    }`,
  "src/Floor.tsx": `import { Rect } from "solid-playfield";
    const Floor = () => <Rect y={50} width={80} height={9} />;
    export { Floor as Ground };`,
  "main.tsx": mainWith(
    `${IMPORT} import Level from "./src/my level"; import { Ground } from "./src/Floor";`,
    "<Level speed={2} /><Ground /><Show when={import.meta.env.DEV}><Devtools /></Show>",
  ),
};

it.skipIf(!findChromium())(
  "finds the scene under the dev server, and writes tests that pass as they are",
  async () => {
    const project = projectOf(SOURCES);
    const browser = await chromium.launch(launchOptions());
    onTestFinished(() => browser.close());
    const page = await browser.newPage({
      viewport: { width: 780, height: 600 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    await page.goto((await project.serve({ base: "/game/", optimizeDeps: {} })).url);
    const click = (name) => page.getByRole("button", { name, exact: true }).click();
    const copy = async () => {
      await page.getByRole("tab", { name: "Test" }).click();
      await click("Copy as test");
      await page.getByText("Copied a test").waitFor();
      await click("Dismiss");
      return page.evaluate(() => navigator.clipboard.readText());
    };

    await page.getByRole("treeitem").nth(1).click();
    await page.mouse.click(100, 300);
    await page.keyboard.down("KeyD");
    await page.evaluate((words) => {
      const key = JSON.stringify(JSON.parse(words));
      window.game.dispatch(JSON.parse(words), JSON.parse(`{ ${key}: [${key}], "__proto__": { "x": 1 } }`));
    }, JSON.stringify(HOSTILE));
    await page.waitForFunction(() => window.game.root.children[0].x > 20);
    await click("Pause");
    await page.getByRole("textbox", { name: "y", exact: true }).fill("17");
    await page.keyboard.press("Enter");
    await page.getByRole("tab", { name: "Test" }).click();
    await page.getByLabel("Title").fill('"); process.exit(1); // </script>');
    const played = await copy();
    await page.evaluate(() => window.game.dispatch("crash"));
    await click("Step");
    const crashed = await copy();

    expect(played).toContain('import { default as Part1 } from "/src/my level.tsx"');
    expect(played).toContain("y: 17");
    expect(played + crashed).toMatch(/^[\n -~]+$/);
    expect(played + crashed).not.toMatch(/<\/script|@vitest/);
    for (const name of ["vitest", "@vitest"])
      symlinkSync(resolve("node_modules", name), join(project.root, "node_modules", name));
    write(project.root, {
      "played.test.ts": played,
      "deep/down/crashed.test.ts": crashed,
      "changed.test.ts": played.replace("speed: 2", "speed: 3").replace("\ntest(", "\ntest.fails("),
      "vite.config.js": `import { playfield } from ${JSON.stringify(resolve("src/node/vitePlugin.ts"))};
      export default {
        plugins: [playfield()],
        resolve: { alias: [${project.alias.map(({ find, replacement }) => `{ find: ${find}, replacement: ${JSON.stringify(replacement)} }`)}] },
        test: { isolate: false, maxWorkers: 1 },
      };`,
    });
    const printed = await run(project.root, process.execPath, resolve("node_modules/vitest/vitest.mjs"), "run");
    expect(printed).toMatch(/Tests +2 passed \| 1 expected fail \(3\)/);
  },
  180_000,
);
