// Tags are scanned and not parsed: an XML parser does not tell where an attribute stood, and font tools write bad XML.
import { parse } from "node:path";
import { parseXml } from "@rgrove/parse-xml";
import type { Reference } from "./reference.js";

const TAGS = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<(\w+)((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)/gs;
const ATTRIBUTES = /([\w:.-]+)\s*=\s*("[^"]*"|'[^']*')/g;

/** For each root element, the attribute by which an element refers to a file. */
const TILED = { tileset: "source", image: "source", object: "template", property: "value", item: "value" };
const FORMATS: Record<string, Record<string, string>> = {
  map: TILED,
  tileset: TILED,
  template: TILED,
  font: { page: "file" },
  TextureAtlas: { TextureAtlas: "imagePath" },
};

function unescape(literal: string): string {
  try {
    return parseXml(`<a b=${literal}/>`).root!.attributes.b!;
  } catch {
    return literal.slice(1, -1);
  }
}

function spell(path: string): string {
  return `"${path.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
}

/** Gives nothing if `text` is not the XML of Tiled, BMFont or Starling. */
export function xmlReferences(text: string, file: string): Reference[] | undefined {
  let format: Record<string, string> | undefined;
  const references: Reference[] = [];
  for (const { 0: tag, 1: name, 2: rest = "", index } of text.matchAll(TAGS)) {
    if (!name) continue;
    if (!format) {
      // TypeScript may open with a <map> or a <template> as well, and other XML often does.
      const isTiled = name === "template" ? /<object\b/.test(text) : /\stilewidth\s*=/.test(rest);
      if (!Object.hasOwn(FORMATS, name) || (FORMATS[name] === TILED && !isTiled)) return undefined;
      format = FORMATS[name]!;
    }
    if (!Object.hasOwn(format, name)) continue;
    const attributes = new Map([...rest.matchAll(ATTRIBUTES)].map((match) => [match[1], match]));
    const attribute = attributes.get(format[name]);
    const isProperty = format[name] === "value";
    if (!attribute || (isProperty && attributes.get("type")?.[2]?.slice(1, -1) !== "file")) continue;
    const literal = attribute[2]!;
    const end = index + tag.length - rest.length + attribute.index + attribute[0].length;
    const role = isProperty ? "optional" : undefined;
    const otherwise = name === "TextureAtlas" ? `${parse(file).name}.png` : undefined;
    references.push({ path: unescape(literal), otherwise, start: end - literal.length, end, spell, role });
  }
  return format && references;
}
