// Files that a test makes for itself. Node only.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { PNG } from "pngjs";
import { onTestFinished } from "vitest";

/** A PNG whose pixels are what `rgba(x, y)` gives. */
export function png(width, height, rgba = () => [255, 255, 255, 255]) {
  const image = new PNG({ width, height });
  for (let i = 0; i < width * height; i++) image.data.set(rgba(i % width, Math.floor(i / width)), 4 * i);
  return PNG.sync.write(image);
}

const bytesOf = (content) =>
  typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content);

/** Writes the files to a folder that lasts as long as the test. Gives a function from a name to its path. */
export function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), "playfield-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytesOf(content));
  }
  return (name) => join(folder, name);
}

/** Serves `files`, which the test may change. A number is an error status, and a promise holds the answer back. */
export async function serve(files) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const name = decodeURIComponent(request.url.slice(1).replace(/\?.*/, ""));
    requests.push(name);
    const content = (await files[name]) ?? 404;
    if (typeof content === "number") response.writeHead(content).end();
    else response.end(bytesOf(content));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => void server.close().closeAllConnections());
  return { requests, url: (name) => `http://127.0.0.1:${server.address().port}/${name}` };
}
