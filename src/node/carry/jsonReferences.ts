import { basename, extname } from "node:path";
import { parseLooseJson } from "../../sheets/formats/looseJson.js";
import { pathOfUri } from "../../space/model/gltf.js";
import type { Reference } from "./reference.js";

type Json = Record<string, unknown>;
/** Notes a value as a reference, if it is a string. */
type Note = (value: unknown, role?: Reference["role"]) => void;

/** A comment, or a string in either quotes with the colon that makes it a key. */
const TOKENS = /\/\/[^\n\r]*|\/\*.*?(?:\*\/|$)|("[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\n]*')(\s*:)?/gs;

const isObject = (value: unknown): value is Json => typeof value === "object" && value !== null;
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const objectsIn = (value: unknown): Json[] => listOf(value).filter(isObject);

function referenceAt(start: number, literal: string, role: Reference["role"]): Reference {
  let path = literal.slice(1, -1);
  try {
    path = JSON.parse(`"${path}"`) as string;
  } catch {
    // Written by hand, with bare backslashes.
  }
  return { path, start, end: start + literal.length, spell: (other) => JSON.stringify(other), role };
}

/** Calls `visit` for each object, however deep, with the key under which it or its list lies. */
function walk(root: Json, visit: (object: Json, key: string) => void): void {
  const waiting: [Json, string][] = [[root, ""]];
  for (const [object, key] of waiting) {
    if (Array.isArray(object)) for (const member of objectsIn(object)) waiting.push([member, key]);
    else {
      visit(object, key);
      for (const [name, value] of Object.entries(object)) if (isObject(value)) waiting.push([value, name]);
    }
  }
}

/** The Render Engine's `.tile` and `.sprite`. */
function inDescriptor(root: Json, note: Note): void {
  note(root.bitmapImage);
}

/** BMFont's. */
function inFont(root: Json, note: Note): void {
  for (const page of listOf(root.pages)) note(isObject(page) ? page.file : page);
}

/** TexturePacker's and Aseprite's. */
function inSheet(root: Json, note: Note): void {
  const meta = isObject(root.meta) ? root.meta : {};
  if (!root.textures) note(meta.image);
  for (const texture of objectsIn(root.textures)) note(texture.image);
  for (const other of listOf(meta.related_multi_packs)) note(other);
}

/** A sheet that names no image uses the one named like itself. Once both are renamed, it has to say so. */
function impliedImage(text: string, root: Json, file: string): Reference[] {
  if (root.textures || (isObject(root.meta) && "image" in root.meta)) return [];
  const opening = isObject(root.meta) ? /\bmeta["']?\s*:\s*\{(?=(\s*\})?)/.exec(text) : undefined;
  const start = opening ? opening.index + opening[0].length : text.indexOf("{") + 1;
  const spell = (path: string): string => {
    const image = `"image":${JSON.stringify(path)}`;
    return opening ? image + (opening[1] ? "" : ",") : `"meta":{${image}},`;
  };
  return [{ path: `${basename(file, extname(file))}.png`, start, end: start, spell, role: "optional" }];
}

function inTiled(root: Json, note: Note, read: (value: unknown) => string | undefined): void {
  walk(root, (object, key) => {
    if (key === "properties" || key === "value") {
      if (read(object.type) === "file") note(object.value, "optional");
      return;
    }
    if (["", "tilesets", "tiles", "layers"].includes(key)) note(object.image);
    if (key === "tilesets" || key === "tileset") note(object.source);
    if (key === "objects" || key === "object") note(object.template);
    // Before Tiled 1.2, properties and a tileset's tiles were maps.
    if (key === "tiles" && !("id" in object)) for (const tile of objectsIn(Object.values(object))) note(tile.image);
    const { properties, propertytypes: types } = object;
    if (!isObject(properties) || !isObject(types)) return;
    for (const name in types) if (read(types[name]) === "file") note(properties[name], "optional");
  });
}

function inLdtk(root: Json, note: Note, read: (value: unknown) => string | undefined): void {
  walk(root, (object, key) => {
    // A project may list tilesets that no layer draws from.
    if (key === "tilesets") note(object.relPath, "optional");
    const hasTiles = listOf(object.gridTiles).length + listOf(object.autoLayerTiles).length > 0;
    note(object.__tilesetRelPath, hasTiles ? undefined : "optional");
    note(object.bgRelPath);
    note(object.externalRelPath, "level");
    if (key !== "fieldInstances" || !read(object.__type)?.includes("FilePath")) return;
    for (const value of [object.__value].flat()) note(value, "optional");
  });
}

function inModel(root: Json, note: Note): void {
  for (const { uri } of [...objectsIn(root.buffers), ...objectsIn(root.images)]) note(uri);
}

function readerOf(root: Json, type: string | undefined): typeof inTiled | undefined {
  const hasFrames = ({ frames }: Json): boolean =>
    isObject(frames) && objectsIn(Object.values(frames)).some(({ frame }) => isObject(frame));
  if ("bitmapImage" in root && ("tiles" in root || "sprites" in root)) return inDescriptor;
  if (hasFrames(root) || objectsIn(root.textures).some(hasFrames)) return inSheet;
  if (isObject(root.common) && "pages" in root && "chars" in root) return inFont;
  if ("tilewidth" in root && ("layers" in root || "image" in root || "tiles" in root)) return inTiled;
  if (isObject(root.asset) && "scenes" in root) return inModel;
  if (type === "template" && isObject(root.object)) return inTiled;
  if (("jsonVersion" in root && "defs" in root) || ("layerInstances" in root && "pxWid" in root)) return inLdtk;
  return undefined;
}

/** Gives nothing if `text` is none of the JSON formats that the loaders read. */
export function jsonReferences(text: string, file: string): Reference[] | undefined {
  // Each string value is swapped for its number in this list, so that the parsed tree still tells where it stood.
  const literals: [start: number, literal: string][] = [];
  const numbered = text.replace(
    TOKENS,
    (token, literal: string | undefined, colon: string | undefined, start: number) =>
      literal && !colon ? `"${literals.push([start, literal]) - 1}"` : token,
  );
  let root: unknown;
  try {
    root = parseLooseJson(file, numbered);
  } catch {
    return undefined;
  }
  if (!isObject(root)) return undefined;
  const lookUp = (value: unknown, role?: Reference["role"]): Reference | undefined =>
    typeof value === "string" ? referenceAt(...literals[Number(value)]!, role) : undefined;
  const read = (value: unknown): string | undefined => lookUp(value)?.path;
  const found: (Reference | undefined)[] = [];
  const reader = readerOf(root, read(root.type));
  reader?.(root, (value, role) => found.push(lookUp(value, role)), read);
  if (reader === inModel) for (const reference of found) if (reference) reference.path = pathOfUri(reference.path);
  if (reader === inSheet) found.push(...impliedImage(text, root, file));
  return reader && found.filter((reference) => reference !== undefined);
}
