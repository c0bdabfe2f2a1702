// libGDX's .atlas, in its old syntax and its new.
import type { Loading } from "../../assets/asset.js";
import { corrupt } from "../../assets/files.js";
import { quote } from "../../core/errors.js";
import { groupIntoAnimations } from "../animation.js";
import type { FrameData, Insets } from "../frame.js";
import { Sheet, type Page } from "../sheet.js";
import { loadPage, Values } from "./common.js";

interface Field {
  readonly key: string;
  readonly values: readonly string[];
  readonly line: number;
}

/** A name, and the fields beneath it by their keys in lower case. */
interface Block {
  readonly name: string;
  readonly line: number;
  readonly fields: Map<string, Field>;
}

const KNOWN_FIELDS = ["rotate", "xy", "size", "bounds", "offset", "orig", "offsets", "index", "split", "pad"];
/** libGDX reads them in 32 bits. */
const INTEGER = /^[+-]?\d{1,10}$/;

/** Each page's block, followed by those of its regions. */
function readBlocks(text: string): Block[][] {
  const pages: Block[][] = [];
  let block: Block | undefined;
  let pageIsNext = true;
  text.split(/\r\n?|\n/).forEach((raw, index) => {
    const content = raw.trim();
    // A page's name may be an absolute path, with a drive's colon in it.
    const colon = /^[a-z]:[\\/]/i.test(content) ? -1 : content.indexOf(":");
    if (!content) pageIsNext = true;
    else if (colon >= 0) {
      const key = content.slice(0, colon).trim();
      const values = content.slice(colon + 1).split(",");
      block?.fields.set(key.toLowerCase(), { key, values: values.map((value) => value.trim()), line: index + 1 });
    } else {
      if (pageIsNext) pages.push([]);
      pages.at(-1)!.push((block = { name: content, line: index + 1, fields: new Map() }));
      pageIsNext = false;
    }
  });
  return pages;
}

function integers(url: string, block: Block, key: string, count: number): number[] | undefined {
  const field = block.fields.get(key);
  if (!field) return;
  const values = field.values.slice(0, count);
  if (values.length === count && values.every((value) => INTEGER.test(value))) return values.map(Number);
  const needs = count === 1 ? "a whole number" : `${count} whole numbers`;
  throw corrupt(
    url,
    `line ${field.line}: ${key} of ${quote(block.name)} needs ${needs}, and has ${quote(values.join())}`,
  );
}

function readTurn(url: string, block: Block): number {
  const value = block.fields.get("rotate")?.values[0]!.toLowerCase() ?? "false";
  if (value === "true" || value === "false") return value === "true" ? 90 : 0;
  const [degrees] = integers(url, block, "rotate", 1)!;
  if (degrees! % 90 === 0) return ((degrees! % 360) + 360) % 360;
  throw corrupt(url, `${quote(block.name)} is turned by ${degrees} degrees`, "Pack it with right angles only.");
}

function readRegion(url: string, block: Block): FrameData {
  const read = (key: string, count: number): number[] | undefined => integers(url, block, key, count);
  const [x, y, width, height] = read("bounds", 4) ?? [...(read("xy", 2) ?? [0, 0]), ...(read("size", 2) ?? [])];
  if (width === undefined || height === undefined) {
    throw corrupt(
      url,
      `line ${block.line}: ${quote(block.name)} has no bounds, so the file is cut short or is no atlas`,
    );
  }
  const [offsetX, fromBottom, wide, high] = read("offsets", 4) ?? [
    ...(read("offset", 2) ?? [0, 0]),
    ...(read("orig", 2) ?? []),
  ];
  // A packer writes -1 for a side that is not marked. A pad is then as wide as the border.
  const borders = read("split", 4)?.map((value) => Math.max(0, value));
  const insets = (key: string): Insets | undefined => {
    const [left, right, top, bottom] =
      read(key, 4)?.map((value, side) => (value < 0 ? (borders?.[side] ?? 0) : value)) ?? [];
    return left === undefined ? undefined : { left, right: right!, top: top!, bottom: bottom! };
  };
  const others = [...block.fields].filter(([key]) => !KNOWN_FIELDS.includes(key)).map(([, field]) => field);
  const numbersOf = ({ values }: Field): number[] => values.map((value) => (INTEGER.test(value) ? Number(value) : 0));
  return {
    name: block.name,
    index: read("index", 1)?.[0],
    ...{ x: x!, y: y!, width, height },
    turn: readTurn(url, block),
    offsetX,
    offsetY: (high || height) - height - fromBottom!,
    originalWidth: wide || width,
    originalHeight: high || height,
    split: insets("split"),
    pad: insets("pad"),
    fields: others.length > 0 ? new Map(others.map((field) => [field.key, numbersOf(field)])) : undefined,
  };
}

function readPageSettings(url: string, block: Block): Omit<Page, "image"> {
  const word = (key: string, place = 0): string | undefined => block.fields.get(key)?.values[place];
  // The image's own size is the one that counts, but a malformed number still shows a damaged file.
  integers(url, block, "size", 2);
  return {
    format: word("format") ?? "RGBA8888",
    filter: [word("filter") ?? "Nearest", word("filter", 1) ?? "Nearest"],
    repeat: word("repeat") ?? "none",
    premultiplied: word("pma")?.toLowerCase() === "true",
  };
}

export async function readAtlas(text: string, loading: Loading): Promise<Sheet> {
  const { url } = loading;
  const values = new Values(url);
  const blocks = readBlocks(text);
  const count = blocks.reduce((sum, page) => sum + page.length - 1, 0);
  values.limit(count, blocks.length);
  const parsed = blocks.map(([page, ...regions]) => {
    if (regions.length === 0) throw corrupt(url, `line ${page!.line}: the page ${quote(page!.name)} has no regions`);
    return {
      file: page!.name,
      settings: readPageSettings(url, page!),
      regions: regions.map((one) => readRegion(url, one)),
    };
  });
  const images = await Promise.all(
    parsed.map(({ file, settings }) => loadPage(loading, url, file, settings.premultiplied)),
  );
  const frames = parsed.flatMap(({ regions }, page) => regions.map((region) => values.frame(images[page]!, region)));
  const pages = parsed.map(({ settings }, page) => ({ ...settings, image: images[page]! }));
  const numbered = new Set(frames.filter(({ index }) => index >= 0).map(({ name }) => name));
  return new Sheet(url, { frames, pages }, () =>
    groupIntoAnimations(frames, ({ name, index }) => (numbered.has(name) ? [name, index >>> 0] : undefined)),
  );
}
