// Map files that tests write for themselves.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { PNG } from "pngjs";
import { onTestFinished } from "vitest";

/** `alphaAt` makes it solid white, or not. */
export function png(width, height, alphaAt = (_x, _y) => 255) {
  const image = new PNG({ width, height });
  for (let at = 0; at < width * height; at++) {
    image.data.set([255, 255, 255, alphaAt(at % width, Math.floor(at / width))], 4 * at);
  }
  return PNG.sync.write(image);
}

/** Writes the files to a folder that lasts for the test, with a `tiles.png` of 4 x 2 tiles. Gives the first one's path. */
export function write(files) {
  const folder = mkdtempSync(join(tmpdir(), "tilemap-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries({ "tiles.png": png(40, 20), ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isData = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isData ? content : JSON.stringify(content));
  }
  return join(folder, Object.keys(files)[0]);
}

export const TILESET = { firstgid: 1, name: "tiles", image: "tiles.png", tilewidth: 10, tileheight: 10 };

export const TILESET_XML = `<tileset firstgid="1" name="tiles" tilewidth="10" tileheight="10"><image source="tiles.png"/></tileset>`;

/** A layer from rows of digits, or of ids. */
export function tileLayer(name, rows, more = {}) {
  const data = rows.flatMap((row) => [...row].map((id) => (id === "." ? 0 : Number(id))));
  return { name, type: "tilelayer", width: rows[0].length, height: rows.length, data, ...more };
}

export const objectLayer = (name, objects, more = {}) => ({ name, type: "objectgroup", objects, ...more });

/** Tiled's JSON, with cells of 10 pixels, as large as its first layer. */
export function tiled(layers, more = {}) {
  const { width = 10, height = 10 } = layers[0] ?? {};
  return { type: "map", width, height, tilewidth: 10, tileheight: 10, tilesets: [TILESET], layers, ...more };
}

export const writeTiled = (layers, more = {}) => write({ "map.tmj": tiled(layers, more) });

export const tmx = (body, attributes = 'width="2" height="2"') =>
  `<?xml version="1.0"?>\n<map ${attributes} tilewidth="10" tileheight="10">${body}</map>`;

/** An LDtk layer of 4 x 3 cells of 10 pixels. */
export function ldtkLayer(name, type, more = {}) {
  return { __identifier: name, __type: type, __cWid: 4, __cHei: 3, __gridSize: 10, layerDefUid: 1, ...more };
}

export function ldtkLevel(identifier, layerInstances, more = {}) {
  return { identifier, iid: `${identifier}-iid`, pxWid: 40, pxHei: 30, __bgColor: "#102030", layerInstances, ...more };
}

export function ldtk(more, layer = {}) {
  const intGridValues = [
    { value: 1, identifier: "wall", color: "#ff0000" },
    { value: 5, identifier: "water", color: "#0000ff" },
  ];
  const tileset = {
    ...{ uid: 7, identifier: "Tiles", relPath: "tiles.png", pxWid: 40, pxHei: 20, tileGridSize: 10 },
    enumTags: [{ enumValueId: "Hot", tileIds: [5] }],
    customData: [{ tileId: 5, data: "lava" }],
  };
  const unused = { uid: 8, identifier: "Unused", relPath: "nowhere.png", tileGridSize: 10 };
  return {
    jsonVersion: "1.5.3",
    defs: { layers: [{ uid: 1, intGridValues, ...layer }], tilesets: [tileset, unused] },
    ...more,
  };
}
