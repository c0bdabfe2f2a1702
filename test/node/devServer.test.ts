import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { loadSheet } from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { readPixels } from "../../src/assets/pixels.js";
import { swatch, write } from "./folder.js";
import { atlas, FILES, SHEETS, tmx, tsx } from "./levels.js";
import { projectOf } from "./project.js";

const PATIENCE = 20_000;
const textAt = async (url, headers) => (await fetch(url, { headers })).text();
const redsAt = async (url) => (await loadSheet(url)).frames.map(({ image }) => readPixels(image).data[0]);

/** Changes files, and gives the first message of that `type` that the page is then sent. */
async function answerTo({ server, sent }, folder, change, type = "full-reload") {
  await vi.waitFor(() => expect(server.watcher.getWatched()[folder]?.length).toBeGreaterThan(0), PATIENCE);
  sent.length = 0;
  change();
  return vi.waitUntil(() => sent.find((message) => message.type === type), PATIENCE);
}

describe.each(["/", "/my game/"])("the dev server, with the base %s", (base) => {
  it("gives each sheet's URL, from which it loads with its images", async () => {
    const { url } = await projectOf(FILES).serve({ base });
    for (const [name, reds] of Object.entries(SHEETS)) {
      const module = await textAt(`${url}sheets/${name}?import${/json|xml/.test(name) ? "&url" : ""}`);
      const path = JSON.parse(/^export default (".*")/.exec(module)[1]);
      expect([path, await redsAt(new URL(path, url).href)]).toEqual([encodeURI(`${base}sheets/${name}`), reds]);
    }
  });

  it("sends tilesets and JSON as they are, and still compiles TypeScript", async () => {
    const project = projectOf({
      ...FILES,
      "public/p#.tsx": tsx("a.png"),
      "view.tsx": "<map name={String(1 as number)} />;",
    });
    const { url } = await project.serve({ base });
    const onDisk = (path) => readFileSync(join(project.root, path), "utf8");
    for (const path of ["sets/R&D.tsx", "sets/things.json", "sets/coin.tx", "maps/two.tmj"]) {
      expect(await textAt(url + path)).toBe(onDisk(path));
      expect(await textAt(`${url}@fs${project.root}/${path}?t=1`)).toBe(onDisk(path));
    }
    expect(await textAt(`${url}p%23.tsx`)).toBe(onDisk("public/p#.tsx"));
    expect(await textAt(`${url}view.tsx`)).toMatch(/template\(`<map>`\)/);
  });
});

describe("the dev server", () => {
  it("serves nothing that Vite would not, even if a map names it", async () => {
    const project = projectOf({
      "a.tmx": tmx('<tileset source="../private.tsx"/><image source="../private#.png"/><image source="key#.pem"/>'),
      "../private.tsx": tsx("PRIVATE"),
      "../private#.png": "PRIVATE",
      "key#.pem": "PRIVATE",
    });
    const { url } = await project.serve();
    await textAt(`${url}a.tmx`);
    expect(project.logged.filter((line) => line.includes("Vite may not serve"))).toHaveLength(3);
    const outside = `@fs${join(project.root, "..")}`;
    for (const path of [`${outside}/private.tsx`, `${outside}/private%23.png`, "..%2Fprivate.tsx", "key%23.pem"]) {
      expect(await textAt(url + path)).not.toContain("PRIVATE");
    }
  });

  it("reloads the page when a file that a map leads to changes, goes or comes", async () => {
    const project = projectOf({ ...FILES, "public/p.atlas": atlas("late.png") });
    const dev = await project.serve();
    await textAt(`${dev.url}maps/one.tmx?import`);
    await textAt(`${dev.url}p.atlas`);
    expect(project.logged.join()).toMatch(/p\.atlas refers to "late\.png"/);
    const [sets, publicDir] = [join(project.root, "sets"), join(project.root, "public")];
    await answerTo(dev, sets, () => write(sets, { "tiles.png": swatch(1) }));
    await answerTo(dev, sets, () => write(sets, { "R&D.tsx": tsx("gem.png") }));
    await answerTo(dev, sets, () => rmSync(join(sets, "gem.png")));
    await answerTo(dev, publicDir, () => write(publicDir, { "late.png": swatch(1) }));
    const reloads = project.logged.flatMap((line) => /^page reload .*\/(.*)/.exec(line)?.[1] ?? []);
    expect([...new Set(reloads)]).toEqual(["tiles.png", "R&D.tsx", "gem.png", "late.png"]);
  });

  it.each(["art", "../art"])(
    "packs %s again as images change, come and go, and shows what is amiss",
    async (images) => {
      const pack = { out: "public/sheets", sheets: { hero: images }, maxSize: 4 };
      const project = projectOf({ [`${images}/a.png`]: swatch(1) }, { pack });
      const dev = await project.serve();
      const art = join(project.root, images);
      const becomes = (reds) =>
        vi.waitFor(async () => expect(await redsAt(`${dev.url}sheets/hero.atlas`)).toEqual(reds), PATIENCE);
      await becomes([1]);
      await answerTo(dev, art, () => write(art, { "a.png": swatch(2) }));
      await becomes([2]);
      await answerTo(dev, art, () => write(art, { "more/b.png": swatch(3) }));
      await becomes([2, 3]);
      const { err } = await answerTo(dev, art, () => write(art, { "c.png": "half a file" }), "error");
      expect(err.message).toMatch(/c\.png: it is damaged/);
      await answerTo(dev, art, () => rmSync(join(art, "c.png")));
      await answerTo(dev, art, () => rmSync(join(art, "a.png")));
      await becomes([3]);
    },
  );
});
