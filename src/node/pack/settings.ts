import { PlayfieldError, quote } from "../../core/errors.js";

/** How images are laid out on a sheet's pages. */
export interface PackSettings {
  /** The longest side of a page, in pixels. Default 4096. */
  maxSize?: number;
  /** Clear pixels between neighbours. Default 2. */
  padding?: number;
  /** Pixels by which each image's edge is repeated outwards. Default 0. */
  extrude?: number;
  /** Whether to leave out transparent borders. An image is still drawn at its full size. Default false. */
  trim?: boolean;
  /** Whether an image may be stored on its side, to fit better. Default false. */
  rotate?: boolean;
}

export type Settings = Required<PackSettings>;

export const DEFAULTS: Settings = { maxSize: 4096, padding: 2, extrude: 0, trim: false, rotate: false };

const RANGES: Partial<Record<keyof Settings, [number, number]>> = {
  maxSize: [1, 16_384],
  padding: [0, 256],
  extrude: [0, 256],
};

export function badArgument(message: string): PlayfieldError {
  return new PlayfieldError("bad-argument", message);
}

/** Checks what is `given`, and fills in the rest. `label` gives a setting's name as the user wrote it. */
export function settle(
  given: Partial<Record<keyof Settings, unknown>>,
  label: (key: string) => string,
  defaults = DEFAULTS,
): Settings {
  const entries = (Object.keys(DEFAULTS) as (keyof Settings)[]).map((key) => {
    const value = given[key] ?? defaults[key];
    const range = RANGES[key];
    const fits = range
      ? Number.isInteger(value) && Number(value) >= range[0] && Number(value) <= range[1]
      : typeof value === "boolean";
    if (fits) return [key, value];
    const expected = range ? `a whole number from ${range[0]} to ${range[1]}` : "true or false";
    throw badArgument(`${label(key)} must be ${expected}, got ${quote(value)}.`);
  });
  return Object.fromEntries(entries) as Settings;
}
