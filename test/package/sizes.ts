import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import manifest from "../../package.json";
import { rowsOf } from "../docs/pages.js";
import { write } from "../node/folder.js";
import { install, run } from "./outsideProject.js";

/** These run in tests and in Node, and are in no player's page. */
const TOOLS = ["testing", "stories", "vite", "package.json"].map((name) => `${manifest.name}/${name}`);

const bytesIn = (cell) => Math.round(1000 * parseFloat(cell));

/** The manual's table, by entry point: the most bytes that its page may fetch `first` and `later`, and its `libraries`. */
export const BUDGETS = new Map(
  rowsOf("docs/size.md")
    .filter(([name]) => name.startsWith(`\`${manifest.name}`))
    .map(([name, , , first, , later, libraries]) => [
      name.replaceAll("`", ""),
      { first: bytesIn(first), later: bytesIn(later), libraries: libraries.match(/(?<=`)[^`, ]+(?=`)/g) ?? [] },
    ]),
);

const pageOf = (entryPoint) => entryPoint.split("/")[1] ?? "main";

/** Builds a page for each entry point in `project`, which has the manual's game and the package installed. */
export function testSizes(project) {
  let measured;

  beforeAll(async () => {
    await install(project, `three@${manifest.devDependencies.three}`);
    const folder = join(project, "pages");
    cpSync("test/package/pages", folder, { recursive: true });
    cpSync(join(project, "Coins.tsx"), join(folder, "Coins.tsx"));
    const pages = [...BUDGETS.keys()].map(pageOf);
    for (const page of pages) write(folder, { [`${page}.html`]: `<script type="module" src="/${page}.tsx"></script>` });
    measured = JSON.parse(await run(folder, process.execPath, "measure.js", ...pages));
    console.table(measured);
  });

  it("has a budget for every entry point that a page can import", () => {
    const entryPoints = Object.keys(manifest.exports).map((path) => manifest.name + path.slice(1));
    expect([...BUDGETS.keys(), ...TOOLS].sort()).toEqual(entryPoints.sort());
  });

  it.for([...BUDGETS])("of %s is within its budget, and has no other library", ([entryPoint, budget]) => {
    const { first, later, libraries } = measured[pageOf(entryPoint)];
    expect(libraries.split(" ").filter(Boolean)).toEqual(budget.libraries.toSorted());
    expect(first).toBeLessThanOrEqual(budget.first);
    expect(later).toBeLessThanOrEqual(budget.later);
    // Or else the page has lost what it is meant to weigh, or the budget has grown slack.
    expect(first).toBeGreaterThan(0.85 * budget.first);
  });
}
