import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { PNG } from "pngjs";
import { onTestFinished } from "vitest";

/** `colourAt` gives the four channels of a pixel. */
export function png(width, height, colourAt) {
  const image = new PNG({ width, height });
  for (let at = 0; at < width * height; at++) image.data.set(colourAt(at % width, Math.floor(at / width)), at * 4);
  return PNG.sync.write(image);
}

/** An opaque image of one colour, by which it can be told from others. */
export const swatch = (red, width = 4, height = width) => png(width, height, () => [red, 0, 0, 255]);

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isData = typeof content === "object" && !ArrayBuffer.isView(content);
    writeFileSync(join(folder, name), isData ? JSON.stringify(content, null, 1) : content);
  }
}

/** A folder of these files, which lasts as long as the test. */
export function folderOf(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "playfield-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  write(folder, files);
  return folder;
}

export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();
}
