// AngelCode's BMFont, as text, XML or JSON.
import { loadAlone, type Loader } from "../assets/asset.js";
import { corrupt, isNode, type FileSource } from "../assets/files.js";
import type { DecodedImage } from "../assets/image.js";
import { imageFromPixels, readPixels } from "../assets/pixels.js";
import { parseJson, readText } from "../assets/text.js";
import { isRecord, toMeasure, toNumber, type Raw } from "../assets/values.js";
import type { XmlNode } from "../assets/xml.js";
import { loadPage, Values } from "../sheets/formats/common.js";
import { BitmapFont, type Glyph } from "./font.js";

/** All three syntaxes come down to these. */
type Tag = readonly [name: string, fields: Raw];

/** Some tools are out by one in the count that they give. */
const COUNT_SLACK = 2;
const ALL_CHANNELS = 15;

function textTags(text: string): Tag[] {
  return text.split(/\r\n?|\n/).map((line) => {
    const pairs = [...line.matchAll(/\b(\w+)=(?:"([^"]*)"|(\S*))/g)];
    return [
      /\w*/.exec(line.trimStart())![0],
      Object.fromEntries(pairs.map(([, key, quoted, bare]) => [key!, quoted ?? bare])),
    ];
  });
}

/** Font tools write each character unescaped, in a comment or a `letter` attribute, and the face's name too. */
function mendXml(text: string): string {
  return text.replace(/<!--.*?(-->|$)|\sletter="("|[^"]*)"/gs, "").replace(/&(?!#?\w+;)/g, "&amp;");
}

function xmlTags(node: XmlNode): Tag[] {
  return [[node.name, node.attributes], ...node.children.flatMap(xmlTags)];
}

function jsonTags(values: Values, given: unknown): Tag[] {
  const json = values.record("its content", given);
  const each = (tag: string): Tag[] =>
    values
      .list(`${tag}s`, json[`${tag}s`] ?? [])
      .map((entry, id) => [tag, isRecord(entry) ? entry : { id, file: entry }]);
  const one = (tag: string): Tag[] => (isRecord(json[tag]) ? [[tag, json[tag]]] : []);
  return [...one("info"), ...one("common"), ...each("page"), ...each("char"), ...each("kerning")];
}

/** Names and keys come in lower case. */
async function readTags(values: Values, text: string): Promise<(name: string) => Raw[]> {
  const { url } = values;
  if (text.startsWith("BMF")) throw corrupt(url, "it is in BMFont's binary form", "Export it as text or XML.");
  const tags = /^\s*</.test(text)
    ? xmlTags((await import("../assets/xml.js")).parseXml(url, mendXml(text)))
    : /^\s*\{/.test(text)
      ? jsonTags(values, parseJson(url, text))
      : textTags(text);
  const lowered = (fields: Raw): Raw =>
    Object.fromEntries(Object.entries(fields).map(([key, value]) => [key.toLowerCase(), value]));
  return (wanted) => tags.filter(([name]) => name.toLowerCase() === wanted).map(([, fields]) => lowered(fields));
}

/** An 8-bit page is grey on black, with no alpha: its brightness is the glyphs' coverage. */
async function withAlpha(image: DecodedImage): Promise<DecodedImage> {
  if (isNode()) return image;
  const { width, height, data: grey } = readPixels(image);
  const data = new Uint8Array(grey.length).fill(255);
  for (let i = 0; i < grey.length; i += 4) {
    if (grey[i + 3] !== 255 || grey[i] !== grey[i + 1] || grey[i] !== grey[i + 2]) return image;
    data[i + 3] = grey[i]!;
  }
  return imageFromPixels(image.url, { width, height, data });
}

function readGlyph(values: Values, char: Raw, pages: ReadonlyMap<number, DecodedImage>): Glyph {
  const id = values.number("a char's id", char.id);
  const read = (key: string, fallback?: number): number => values.number(`${key} of char ${id}`, char[key] ?? fallback);
  const box = { x: read("x"), y: read("y"), width: read("width"), height: read("height") };
  const page = read("page", 0);
  const image = pages.get(page) ?? values.refuse(`the page of char ${id}`, page, "one that the font lists");
  const frame = values.frame(image, { name: `char ${id}`, ...box });
  return { id, page, ...box, xoffset: read("xoffset"), yoffset: read("yoffset"), xadvance: read("xadvance"), frame };
}

function readKernings(values: Values, pairs: readonly Raw[]): BitmapFont["kernings"] {
  const kernings = new Map<number, Map<number, number>>();
  for (const pair of pairs) {
    const read = (key: string): number => values.number(`${key} of a kerning`, pair[key]);
    if (!kernings.has(read("first"))) kernings.set(read("first"), new Map());
    kernings.get(read("first"))!.set(read("second"), read("amount"));
  }
  return kernings;
}

function checkChars(url: string, chars: readonly Raw[], promised: number, packed: boolean): void {
  const { length } = chars;
  if (length < promised - COUNT_SLACK) throw corrupt(url, `it is cut short, at ${length} of ${promised} chars`);
  if (!packed || chars.every(({ chnl }) => toNumber(chnl) === ALL_CHANNELS)) return;
  const remedy = 'Export it without "Pack chars in multiple channels".';
  throw corrupt(url, "its chars are packed into colour channels", remedy);
}

export const readFont: Loader<BitmapFont> = async (file, loading) => {
  const { url } = loading;
  const values = new Values(url);
  const all = await readTags(values, await readText(url, file));
  const [[info = {}], [common], chars, pageTags] = [all("info"), all("common"), all("char"), all("page")];
  if (!common || chars.length === 0) throw corrupt(url, "it is no BMFont, or is cut short");
  checkChars(url, chars, toNumber(all("chars")[0]?.count), toNumber(common.packed) === 1);
  values.limit(chars.length, pageTags.length);
  const lineHeight = values.number("lineHeight", common.lineheight, 1);
  const base = values.number("base", common.base ?? lineHeight);
  const kernings = readKernings(values, all("kerning"));
  const files = pageTags.map(
    ({ id, file: name }) => [values.number("a page's id", id), values.string("a page's file", name)] as const,
  );
  const pages = new Map(
    await Promise.all(
      files.map(async ([id, name]) => [id, await withAlpha(await loadPage(loading, url, name))] as const),
    ),
  );
  const glyphs = new Map(chars.map((char) => readGlyph(values, char, pages)).map((glyph) => [glyph.id, glyph]));
  // A negative size says that it is the characters' height, and not the cell's.
  const size = Math.abs(toMeasure(info.size) ?? 0) || lineHeight;
  const face = typeof info.face === "string" ? info.face : "";
  return new BitmapFont({ url, face, size, lineHeight, base, glyphs, kernings, images: [...pages.values()] });
};

/** Loads a BMFont and its pages, outside any game. */
export function loadFont(source: FileSource): Promise<BitmapFont> {
  return loadAlone(source, readFont);
}
