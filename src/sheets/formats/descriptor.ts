// The Render Engine's .tile and .sprite descriptors, versions 1 and 2.
import type { Loading } from "../../assets/asset.js";
import { isRecord, type Raw } from "../../assets/values.js";
import { quote } from "../../core/errors.js";
import type { Animation } from "../animation.js";
import type { FrameData } from "../frame.js";
import { MODES, type AnimationMode } from "../modes.js";
import { Sheet } from "../sheet.js";
import type { SoliditySettings } from "../solidity.js";
import { loadPage, Values } from "./common.js";

interface Entry {
  readonly first: FrameData;
  readonly count: number;
  readonly timing?: { readonly seconds: number; readonly mode: AnimationMode; readonly synced: boolean };
}

function readEntry(values: Values, name: string, given: unknown): Entry {
  const place = `the entry ${quote(name)}`;
  // Version 1 wraps its entries, and says so only by leaving out its number.
  const list = values.list(place, isRecord(given) ? (given.f ?? given.a) : given);
  const [x, y, width, height] = ["left", "top", "width", "height"].map((part, i) =>
    values.number(`the ${part} of ${place}`, list[i], 0),
  ) as [number, number, number, number];
  const first = { name, x, y, width, height };
  if (list.length === 4) return { first, count: 1 };
  const count = Math.floor(values.number(`the frame count of ${place}`, list[4], 1));
  const seconds = values.number(`the delay of ${place}`, list[5], 0) / 1000;
  const word = values.string(`the mode of ${place}`, list[6] ?? "loop").toLowerCase();
  const mode = MODES.find((known) => known === word) ?? values.refuse(`the mode of ${place}`, word, MODES.join(" or "));
  return { first, count, timing: { seconds, mode, synced: !list[7] && mode !== "once" } };
}

function readSettings(values: Values, json: Raw): SoliditySettings {
  const threshold = values.number("transparencyThreshold", json.transparencyThreshold ?? 0, 0);
  if (threshold > 255) values.refuse("transparencyThreshold", threshold, "from 0 to 255");
  return {
    transparencyThreshold: threshold,
    sparsity: Math.max(1, Math.round(values.number("sparsity", json.sparsity ?? 1, 0))),
    assumeOpaque: json.assumeOpaque === true || json.assumeOpaque === "true",
  };
}

export async function readDescriptor(json: Raw, loading: Loading): Promise<Sheet> {
  const { url } = loading;
  const values = new Values(url);
  const version = values.number("version", json.version ?? 1);
  if (version !== 1 && version !== 2) values.refuse("version", version, "1 or 2");
  const given = { ...values.record("sprites", json.sprites ?? {}), ...values.record("tiles", json.tiles ?? {}) };
  const entries = Object.entries(given).map(([name, entry]) => readEntry(values, name, entry));
  if (entries.length === 0) values.refuse('"tiles" or "sprites"', json.tiles ?? json.sprites, "given, with an entry");
  values.limit(entries.reduce((sum, { count }) => sum + count, 0));
  const settings = readSettings(values, json);
  const image = await loadPage(loading, url, values.string("bitmapImage", json.bitmapImage));

  const animations = new Map<string, Animation>();
  const frames = entries.flatMap(({ first, count, timing }) => {
    const run = Array.from({ length: count }, (_, index) =>
      values.frame(image, { ...first, x: first.x + index * first.width, index: timing ? index : -1 }, settings),
    );
    if (!timing) return run;
    const { seconds, mode, synced } = timing;
    animations.set(first.name, { frames: run, durations: run.map(() => seconds), mode, synced });
    return run;
  });
  return new Sheet(url, { frames, pages: [{ image }], settings }, () => animations);
}
