// Tiled's XML in the shape of its JSON, so that one reader serves both. Numbers stay text, which `Fields` accepts.
import { tooLarge } from "../../assets/files.js";
import type { Raw } from "../../assets/values.js";
import type { XmlNode } from "../../assets/xml.js";
import { DEEPEST_NESTING } from "../limits.js";

const LAYER_TYPES = new Map([
  ["layer", "tilelayer"],
  ["objectgroup", "objectgroup"],
  ["imagelayer", "imagelayer"],
  ["group", "group"],
]);

const all = (node: XmlNode | undefined, name: string): XmlNode[] =>
  node?.children.filter((child) => child.name === name) ?? [];
const first = (node: XmlNode | undefined, name: string): XmlNode | undefined =>
  node?.children.find((child) => child.name === name);

/** A class's members become a list of properties, as the record's own are. */
function property(node: XmlNode): Raw {
  const { type, value = node.text } = node.attributes;
  if (type === "class") return { ...node.attributes, members: properties(node) };
  return { ...node.attributes, value: type === "list" ? all(node, "item").map(property) : value };
}

function properties(node: XmlNode): Raw[] {
  return all(node, "properties").flatMap((list) => all(list, "property").map(property));
}

function record(node: XmlNode): Raw {
  return { ...node.attributes, properties: properties(node) };
}

function image(owner: XmlNode): Raw {
  const node = first(owner, "image");
  if (!node) return {};
  const { source, trans, format = "png" } = node.attributes;
  const embedded = first(node, "data")?.text.replace(/\s/g, "");
  return { image: embedded ? `data:image/${format};base64,${embedded}` : source, transparentcolor: trans };
}

function points(node: XmlNode | undefined): Raw[] | undefined {
  return (node && (node.attributes.points?.match(/\S+/g) ?? []))?.map((pair) => {
    const [x, y] = pair.split(",");
    return { x, y };
  });
}

/** Only what the element has, since the rest may come from a template. */
function object(node: XmlNode): Raw {
  const found: Record<string, unknown> = record(node);
  for (const child of node.children) {
    const { name } = child;
    if (name === "ellipse" || name === "capsule" || name === "point") found[name] = true;
    else if (name === "polygon" || name === "polyline") found[name] = points(child);
    else if (name === "text") found.text = { ...child.attributes, text: child.text };
  }
  return found;
}

function cells(node: XmlNode, encoding: string | undefined): unknown {
  return encoding ? node.text : all(node, "tile").map((tile) => Number(tile.attributes.gid ?? 0));
}

function layerData(node: XmlNode | undefined): Raw {
  if (!node) return {};
  const { encoding } = node.attributes;
  const chunks = all(node, "chunk").map((chunk) => ({ ...chunk.attributes, data: cells(chunk, encoding) }));
  return { ...node.attributes, ...(chunks.length > 0 ? { chunks } : { data: cells(node, encoding) }) };
}

function layer(node: XmlNode): Raw {
  return {
    ...record(node),
    ...image(node),
    ...layerData(first(node, "data")),
    type: LAYER_TYPES.get(node.name),
    objects: all(node, "object").map(object),
    layers: layers(node),
  };
}

function layers(node: XmlNode): Raw[] {
  return node.children.filter((child) => LAYER_TYPES.has(child.name)).map(layer);
}

function tile(node: XmlNode): Raw {
  const shapes = first(node, "objectgroup");
  const animation = all(first(node, "animation"), "frame").map((frame) => frame.attributes);
  return { ...record(node), ...image(node), objectgroup: shapes && layer(shapes), animation };
}

function tileset(node: XmlNode): Raw {
  return {
    ...record(node),
    ...image(node),
    tileoffset: first(node, "tileoffset")?.attributes,
    grid: first(node, "grid")?.attributes,
    tiles: all(node, "tile").map(tile),
  };
}

function nestsPast(node: XmlNode, depth: number): boolean {
  return depth < 0 || node.children.some((child) => nestsPast(child, depth - 1));
}

/** A map, a tileset or a template. Its `type` is the name of the root element. */
export function fromXml(url: string, root: XmlNode): Raw {
  const type = root.name;
  // Groups, and within the deepest of them classes, which take two elements for each level.
  if (nestsPast(root, 4 * DEEPEST_NESTING)) {
    throw tooLarge(url, `its groups or classes nest more than ${DEEPEST_NESTING} deep`, "Flatten them.");
  }
  if (type === "tileset") return { ...tileset(root), type };
  const tilesets = all(root, "tileset").map(tileset);
  if (type === "template") return { type, tileset: tilesets[0], object: all(root, "object").map(object)[0] };
  return { ...record(root), type, tilesets, layers: layers(root) };
}
