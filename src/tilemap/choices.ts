// Matches the names in a <Tilemap>'s props with those in its file.
import { nearest } from "../core/suggest.js";
import type { MapLayerItem } from "./layerItem.js";
import type { LevelModel } from "./model.js";
import type { MapObject } from "./types.js";

/** The props that name things in the file, and so can be checked only against it. */
export interface Choices {
  level: string | number | undefined;
  layers: readonly string[] | undefined;
  solid: readonly string[] | boolean;
}

export interface Mistake {
  readonly name: keyof Choices;
  readonly value: unknown;
  readonly hint: string;
  /** The last good choice, where the file has that, or else the default. */
  readonly mended: Partial<Choices>;
}

export function findLevel(levels: readonly LevelModel[], wanted: Choices["level"] = 0): LevelModel | undefined {
  if (typeof wanted === "number") return levels[wanted];
  return levels.find(({ name, id, world }) => wanted && [name, id, `${world}/${name}`].includes(wanted));
}

export function nearestLayers(mistyped: unknown, layers: readonly MapLayerItem[]): string {
  return nearest(mistyped, new Set(layers.map(({ model }) => model.name)));
}

export function findMistake(
  wanted: Choices,
  lastGood: Choices,
  levels: readonly LevelModel[],
  layers: readonly MapLayerItem[],
): Mistake | undefined {
  if (!findLevel(levels, wanted.level)) {
    const names = levels.flatMap(({ name }) => name || []);
    const hint = nearest(wanted.level, names) || "Only LDtk projects have several.";
    const level = findLevel(levels, lastGood.level) && lastGood.level;
    return { name: "level", value: wanted.level, hint, mended: { level } };
  }
  const lacking = (names: Choices["solid"] | undefined): string | undefined =>
    typeof names === "object" ? names.find((name) => !layers.some((layer) => layer.isCalled(name))) : undefined;
  for (const [name, usual] of [
    ["layers", undefined],
    ["solid", false],
  ] as const) {
    const value = lacking(wanted[name]);
    if (value === undefined) continue;
    const mended = { [name]: lacking(lastGood[name]) === undefined ? lastGood[name] : usual };
    return { name, value, hint: nearestLayers(value, layers), mended };
  }
}

/** By the object's class, else by its name; in the same letter case, else in any. */
export function componentFor(components: Readonly<Record<string, unknown>>, { type, name }: MapObject): unknown {
  const keys = Object.keys(components).filter((key) => key && components[key]);
  const alike = (wanted: string): string | undefined => keys.find((key) => key.toLowerCase() === wanted.toLowerCase());
  const key = [type, name].find((wanted) => keys.includes(wanted)) ?? alike(type) ?? alike(name);
  return key === undefined ? key : components[key];
}
