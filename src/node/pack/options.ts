import { resolve } from "node:path";
import { quote } from "../../core/errors.js";
import type { SheetJob } from "./packSheet.js";
import { badArgument, DEFAULTS, settle, type PackSettings } from "./settings.js";

/** A folder, an image, or a list of them, from Vite's root. */
export type PackImages = string | readonly string[];

/** Settings given here hold for every sheet that does not give its own. */
export interface PackOptions extends PackSettings {
  /** Each sheet's name, and the images in it. */
  sheets: Record<string, PackImages | (PackSettings & { images: PackImages })>;
  /** The folder to write into, from Vite's root. Default "sheets". */
  out?: string;
  /** Which sheets to pack as Vite starts: those that no longer match their images, or all. Default "stale". */
  rebuild?: "stale" | "always";
  /** When false, nothing is packed, and the sheets on disk are used as they are. Default true. */
  enabled?: boolean;
}

const EXAMPLE = '{ sheets: { hero: "art/hero" } }';

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function refuse(option: string, expected: string, value: unknown): never {
  throw badArgument(`playfield(): ${option} must be ${expected}, got ${quote(value)}.`);
}

function checkKeys(option: string, given: object, own: string[]): void {
  const known = [...own, ...Object.keys(DEFAULTS)];
  const stray = Object.keys(given).find((key) => !known.includes(key));
  if (stray) throw badArgument(`playfield(): ${option} has no option ${quote(stray)}. It takes ${known.join(", ")}.`);
}

/** Checks the options, which may come from plain JavaScript, and gives the sheets that they ask for. */
export function jobsOf(options: PackOptions, root: string): SheetJob[] {
  if (!isRecord(options)) refuse("pack", `an object such as ${EXAMPLE}`, options);
  checkKeys("pack", options, ["sheets", "out", "rebuild", "enabled"]);
  const { sheets, out = "sheets", rebuild = "stale", enabled = true } = options;
  if (!isRecord(sheets)) refuse("pack.sheets", `each sheet's name with its images, as in ${EXAMPLE}`, sheets);
  if (typeof out !== "string") refuse("pack.out", "a folder's path", out);
  if (rebuild !== "stale" && rebuild !== "always") refuse("pack.rebuild", '"stale" or "always"', rebuild);
  if (typeof enabled !== "boolean") refuse("pack.enabled", "true or false", enabled);
  const shared = settle(options, (key) => `playfield(): pack.${key}`);
  const locate = (path: string): string => resolve(root, path.replaceAll("\\", "/"));

  return Object.entries<unknown>(sheets).map(([name, given]) => {
    const option = `pack.sheets.${name}`;
    const sheet = isRecord(given) ? given : { images: given };
    checkKeys(option, sheet, ["images"]);
    const images = [sheet.images].flat();
    if (images.length === 0 || !images.every((path) => typeof path === "string")) {
      refuse(option, "a folder, an image or a list of them", sheet.images);
    }
    const settings = settle(sheet, (key) => `playfield(): ${option}.${key}`, shared);
    return { name, inputs: images.map(locate), out: locate(out), settings };
  });
}
