// TexturePacker's JSON (hash, array, and both kinds of multi-pack), which Aseprite and most other packers also write.
import type { Loading } from "../../assets/asset.js";
import { corrupt } from "../../assets/files.js";
import { namesakeImage, readReferenced } from "../../assets/references.js";
import { parseJson, readText } from "../../assets/text.js";
import { isRecord, type Raw } from "../../assets/values.js";
import { quote } from "../../core/errors.js";
import type { Box } from "../../core/geometry.js";
import { animationOver, groupIntoAnimations, type Animation } from "../animation.js";
import type { Frame, FrameData, Insets } from "../frame.js";
import { Sheet, withoutExtension, type Page } from "../sheet.js";
import { readSlices, readTags } from "./aseprite.js";
import { loadPage, Values } from "./common.js";
import { insetsAround, readBox, readPoint } from "./jsonGeometry.js";

interface Pack {
  readonly values: Values;
  readonly json: Raw;
  readonly meta: Raw;
  readonly frames: readonly Frame[];
  readonly pages: readonly Page[];
}

/** What all the files of a multi-pack have come to so far. */
interface Tally {
  frames: number;
  pages: number;
}

function readSplit(values: Values, place: string, entry: Raw, original: Box): Insets | undefined {
  if (entry.scale9Borders)
    return insetsAround(readBox(values, `${place}.scale9Borders`, entry.scale9Borders), original);
  if (!entry.borders) return;
  const borders = values.record(`${place}.borders`, entry.borders);
  const side = (name: string): number => values.number(`${place}.borders.${name}`, borders[name], 0);
  return { left: side("left"), right: side("right"), top: side("top"), bottom: side("bottom") };
}

function readFrame(values: Values, name: string, given: unknown, scale: number): FrameData {
  const place = `the frame ${quote(name)}`;
  const entry = values.record(place, given);
  const area = readBox(values, `the box of ${place}`, entry.frame);
  const { spriteSourceSize, sourceSize } = entry.trimmed === false ? ({} as Raw) : entry;
  const trim = spriteSourceSize ? readPoint(values, `the trim of ${place}`, spriteSourceSize) : undefined;
  const original = sourceSize ? readBox(values, `the size of ${place}`, { x: 0, y: 0, ...sourceSize }) : area;
  const pivot = entry.pivot ?? entry.anchor;
  return {
    name,
    ...area,
    // Clockwise.
    turn: entry.rotated === true || entry.rotated === "true" ? 270 : 0,
    offsetX: trim?.x,
    offsetY: trim?.y,
    originalWidth: original.width || area.width,
    originalHeight: original.height || area.height,
    scale,
    pivot: pivot ? readPoint(values, `the pivot of ${place}`, pivot) : undefined,
    split: readSplit(values, place, entry, original),
    duration:
      entry.duration === undefined ? undefined : values.number(`the duration of ${place}`, entry.duration, 0) / 1000,
  };
}

function readFrames(values: Values, given: unknown, scale: number): FrameData[] {
  const nameIn = (entry: unknown, place: number): string => {
    const name = isRecord(entry) ? (entry.filename ?? entry.name) : undefined;
    return typeof name === "string" || typeof name === "number" ? String(name) : String(place);
  };
  const entries = Array.isArray(given)
    ? given.map((entry: unknown, place) => [nameIn(entry, place), entry] as const)
    : Object.entries(values.record("frames", given));
  values.limit(entries.length);
  // JavaScript lists the key "10" before "09", and Aseprite's tags go by the order.
  if (!Array.isArray(given) && entries.every(([name]) => /^\d+$/.test(name))) entries.sort(([a], [b]) => +a - +b);
  return entries.map(([name, entry]) => readFrame(values, name, entry, scale));
}

async function readPack(loading: Loading, url: string, given: unknown, tally: Tally): Promise<Pack> {
  const values = new Values(url);
  const json = values.record("its content", given);
  const meta = values.record("meta", json.meta ?? {});
  const textures = json.textures ? values.list("textures", json.textures) : [{ ...meta, frames: json.frames }];
  const parsed = textures.map((texture) => {
    // Aseprite's may name no image.
    const { image = namesakeImage(url), scale = meta.scale ?? 1, frames } = values.record("a texture", texture);
    return {
      file: values.string("image", image),
      frames: readFrames(values, frames, values.number("scale", scale, 1e-3)),
    };
  });
  const count = parsed.reduce((sum, page) => sum + page.frames.length, 0);
  values.limit((tally.frames += count), (tally.pages += parsed.length));
  if (count === 0) throw corrupt(url, "it has no frames");
  const premultiplied = meta.premultipliedAlpha === true;
  const images = await Promise.all(parsed.map(({ file }) => loadPage(loading, url, file, premultiplied)));
  const frames = parsed.flatMap((page, place) => page.frames.map((frame) => values.frame(images[place]!, frame)));
  return { values, json, meta, frames, pages: images.map((image) => ({ image, premultiplied })) };
}

/** Each file of a multi-pack lists all the others, so only the first one's list is followed. */
async function readRelated(loading: Loading, { values, meta }: Pack, tally: Tally): Promise<Pack[]> {
  const names = new Set(values.list("related_multi_packs", meta.related_multi_packs ?? []));
  values.limit(0, names.size);
  return Promise.all(
    [...names].map(async (name) => {
      const { url, file } = await readReferenced(values.url, values.string("a related pack", name));
      return readPack(loading, url, parseJson(url, await readText(url, file)), tally);
    }),
  );
}

function listedAnimations(sheet: Sheet, { values, json }: Pack): [string, Animation][] {
  return Object.entries(values.record("animations", json.animations ?? {})).flatMap(([name, names]) => {
    const place = `the animation ${quote(name)}`;
    const frames = values.list(place, names).map((entry) => {
      const frame = sheet.frame(typeof entry === "number" ? entry : values.string(`a frame of ${place}`, entry));
      return frame ?? values.refuse(`a frame of ${place}`, entry, "one that the sheet has");
    });
    return frames.length > 0 ? [[name, animationOver(frames)] as [string, Animation]] : [];
  });
}

/** walk_01.png and walk_02.png make "walk". */
export function animationsByName(frames: readonly Frame[]): Map<string, Animation> {
  const groups = groupIntoAnimations(frames, ({ name }) => {
    const bare = withoutExtension(name);
    const [ending, digits] = /[-_ ./]?(\d{1,9})$/.exec(bare) ?? [];
    return ending && ending !== bare ? [bare.slice(0, -ending.length), Number(digits)] : undefined;
  });
  return new Map([...groups].filter(([, animation]) => animation.frames.length > 1));
}

export async function readPackedJson(json: Raw, loading: Loading): Promise<Sheet> {
  const tally = { frames: 0, pages: 0 };
  const pack = await readPack(loading, loading.url, json, tally);
  const packs = [pack, ...(await readRelated(loading, pack, tally))];
  const { values, meta, frames } = pack;
  const all = packs.flatMap((one) => one.frames);
  const { slices, sliceFrames } = readSlices(values, meta.slices, frames);
  const otherFrames = [...all.slice(frames.length), ...sliceFrames];
  return new Sheet(loading.url, { frames, otherFrames, slices, pages: packs.flatMap((one) => one.pages) }, (sheet) => {
    const named = [
      ...readTags(values, meta.frameTags, frames),
      ...packs.flatMap((one) => listedAnimations(sheet, one)),
    ];
    const isTimed = frames[0]!.duration !== undefined;
    return named.length > 0 || isTimed ? new Map(named) : animationsByName(all);
  });
}
