import { posix } from "node:path";
import { builtInFont } from "solid-playfield/retro";
import { expect, test } from "vitest";
import { projectOf } from "../node/project.js";

test("a build carries an imported font byte for byte, whatever text its first bytes resemble", async () => {
  const starts = { plain: [], brace: [0x7b, 0x22], angle: [0x3c, 0x3c], marked: [0xff, 0xfe] };
  const fonts = Object.entries(starts).map(([name, first]) => {
    const font = Buffer.from(builtInFont());
    font.set(first);
    return [`${name}.fnt`, font];
  });
  const main = 'globalThis.urls = import.meta.glob("./*.fnt", { import: "default", eager: true });';
  const project = projectOf({ ...Object.fromEntries(fonts), "main.tsx": main });
  const files = await project.build({ build: { modulePreload: false } });
  const urls = await project.runBuilt(files);
  for (const [name, font] of fonts) {
    const url = urls[`./${name}`];
    const carried = url.startsWith("data:") ? await (await fetch(url)).arrayBuffer() : files[posix.relative("/", url)];
    expect(Buffer.from(carried).equals(font), name).toBe(true);
  }
});
