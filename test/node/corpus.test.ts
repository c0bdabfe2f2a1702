import { createHash } from "node:crypto";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { loadFont, loadSheet } from "solid-playfield";
import { loadTilemap } from "solid-playfield/tilemap";
import { expect, it } from "vitest";
import { readPixels } from "../../src/assets/pixels.js";
import { CORPUS, expected, hasCorpus } from "../support/corpus.js";
import { projectOf } from "./project.js";

const digest = (image) => createHash("sha1").update(readPixels(image).data).digest("hex");

async function describeSheet(path) {
  const { frames, images } = await loadSheet(path);
  return [frames.map(({ name, x, y }) => [name, x, y]).join(), images.map(digest).sort()];
}

async function describeMap(path) {
  const { layers, images } = await loadTilemap(path);
  return [
    layers.map(({ name, tileCount, objects }) => [name, tileCount, objects?.length]),
    [...new Set(images.map(digest))].sort(),
  ];
}

const KINDS = {
  ...Object.fromEntries(
    ["libgdx-atlas", "texturepacker", "aseprite", "render-engine"].map((kind) => [kind, describeSheet]),
  ),
  bmfont: async (path) => (await loadFont(path)).images.map(digest),
  tiled: describeMap,
  ldtk: describeMap,
};

it.skipIf(!hasCorpus).each(Object.entries(KINDS))(
  "real %s files load the same from a build",
  async (kind, describe) => {
    const paths = Object.keys(expected[kind]);
    const imports = paths.map((path, at) => `import url${at} from "./${path}?url";`).join("");
    const project = projectOf({ "main.tsx": `${imports} globalThis.urls = [${paths.map((_, at) => `url${at}`)}];` });
    cpSync(join(CORPUS, kind), join(project.root, kind), { recursive: true });
    const urls = await project.runBuilt(await project.build({ build: { modulePreload: false } }));
    expect(urls).toHaveLength(paths.length);
    for (const [at, path] of paths.entries()) {
      expect(await describe(join(project.root, "dist", urls[at])), path).toEqual(await describe(join(CORPUS, path)));
    }
  },
);
