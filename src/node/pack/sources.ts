import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { PlayfieldError, quote } from "../../core/errors.js";
import { shown } from "../paths.js";
import { badArgument } from "./settings.js";

export const IMAGE = /\.(png|jpe?g|gif)$/i;
/** What systems and tools leave about, and nobody needs to hear of. */
const CLUTTER = /^(\..*|node_modules|__MACOSX|Thumbs\.db|desktop\.ini)$/is;
/** libGDX reads an index as a 32-bit integer. A longer number is a date or the like, and stays in the name. */
const HIGHEST_INDEX = 0x7fffffff;

export interface Source {
  path: string;
  /** The path from the folder that was asked for, with forward slashes. */
  label: string;
}

export interface RegionName {
  name: string;
  /** -1 for none. */
  index: number;
  ninePatch: boolean;
}

/** By code unit, so that the order is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function walk(path: string, label: string, above: readonly string[]): Source[] {
  // A link to nowhere is a file that cannot be read, and is reported as such if it is named like an image.
  if (!existsSync(path) || !statSync(path).isDirectory()) return [{ path, label: label || basename(path) }];
  const real = realpathSync(path);
  if (above.includes(real)) return [];
  return readdirSync(path)
    .filter((name) => !CLUTTER.test(name))
    .sort(compareText)
    .flatMap((name) => walk(join(path, name), label ? `${label}/${name}` : name, [...above, real]));
}

/** Every file among `inputs`, which are files and folders. A file that two of them hold is listed once. */
export function listFiles(inputs: readonly string[]): Source[] {
  const files = new Map<string, Source>();
  for (const input of inputs) {
    if (!existsSync(input)) {
      throw new PlayfieldError(
        "asset-missing",
        `Could not pack ${shown(input)}: there is no such folder or file. Check the path and its letter case.`,
      );
    }
    for (const file of walk(input, "", [])) if (!files.has(file.path)) files.set(file.path, file);
  }
  return [...files.values()];
}

/** Why an atlas cannot hold `name` on a line of its own, if it cannot. */
export function faultInName(name: string): string | undefined {
  if (name.trim() === "") return "is empty";
  if (name.includes(":")) return "has a colon";
  if (/[\p{Cc}\u2028\u2029]/u.test(name)) return "has a line break or another control character";
  return name === name.trim() ? undefined : "starts or ends with a space";
}

export function regionName({ path, label }: Source): RegionName {
  // macOS hands out accents as separate characters, and an editor types them joined.
  const bare = label.normalize().replace(IMAGE, "");
  const ninePatch = /.\.9\.png$/is.test(label);
  const whole = ninePatch ? bare.slice(0, -2) : bare;
  const [, stem, digits] = /^(.*[^/])_(\d+)$/s.exec(whole) ?? [];
  const [name, index] = stem && Number(digits) <= HIGHEST_INDEX ? [stem, Number(digits)] : [whole, -1];
  const fault = faultInName(name);
  if (!fault) return { name, index, ninePatch };
  throw badArgument(
    `Could not pack ${shown(path)}: its name, ${quote(name)}, ${fault}, which an atlas cannot hold. Rename the file.`,
  );
}
