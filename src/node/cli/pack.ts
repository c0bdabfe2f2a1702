import { existsSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { PlayfieldError, quote, toError } from "../../core/errors.js";
import { describeResult, packSheet, type SheetJob } from "../pack/packSheet.js";
import { DEFAULTS, settle, type Settings } from "../pack/settings.js";
import { IMAGE, listFiles } from "../pack/sources.js";
import { shown } from "../paths.js";
import { readArguments, UsageError, type Terminal } from "./command.js";

export const help = `Usage: playfield pack <folder> [out] [options]

Packs the PNG, JPEG and GIF images in a folder and its subfolders into <name>.atlas
and <name>.png, with more pages if one is too small.

Options:
  -o, --out <folder>       Where to write (default: the current folder)
  -n, --name <name>        The sheet's name (default: that of the folder)
      --max-size <pixels>  The longest side of a page (default: ${DEFAULTS.maxSize})
      --padding <pixels>   Clear space between images (default: ${DEFAULTS.padding})
      --extrude <pixels>   Repeat each image's edge outwards (default: ${DEFAULTS.extrude})
      --trim               Leave out transparent borders
      --rotate             Store images on their side where they fit better
  -w, --watch              Keep running, and pack again when an image changes

Example:
  playfield pack art --out public/sheets --name hero --trim`;

const FLAGS = {
  out: { type: "string", short: "o" },
  name: { type: "string", short: "n" },
  "max-size": { type: "string" },
  padding: { type: "string" },
  extrude: { type: "string" },
  trim: { type: "boolean" },
  rotate: { type: "boolean" },
  watch: { type: "boolean", short: "w" },
} as const;

const ATLAS = /\.atlas$/i;
/** In milliseconds. Polling sees every kind of save on every system, which Node's recursive watcher does not. */
const POLL = 150;

function readSettings(values: Record<string, unknown>): Settings {
  const flagOf = (key: string): string => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const given = Object.keys(DEFAULTS).map((key): [string, unknown] => {
    const value = values[flagOf(key)];
    return [key, typeof value === "string" && /^-?[\d.]+$/.test(value) ? Number(value) : value];
  });
  try {
    return settle(Object.fromEntries(given), (key) => `--${flagOf(key)}`);
  } catch (error) {
    throw new UsageError(toError(error).message);
  }
}

function readJob(values: Record<string, unknown>, [folder, ...rest]: string[], cwd: string): SheetJob {
  const flags = values as { out?: string; name?: string };
  const [target = ".", extra] = flags.out === undefined ? rest : [flags.out, ...rest];
  if (!folder) throw new UsageError("Name the folder of images to pack, as in: playfield pack art");
  if (IMAGE.test(folder) && rest.length > 0) throw new UsageError("Name the folder, and not each image in it.");
  if (extra !== undefined)
    throw new UsageError(`Give one folder of images and one for the output, got also ${quote(extra)}.`);
  const locate = (path: string): string => resolve(cwd, path.replaceAll("\\", "/"));
  const [input, out] = [locate(folder), locate(target)];
  // An output such as sheets/hero.atlas gives the name as well.
  const namesFile = ATLAS.test(out) && !(existsSync(out) && statSync(out).isDirectory());
  const name = (flags.name ?? basename(namesFile ? out : input)).replace(ATLAS, "");
  return { name, inputs: [input], out: namesFile ? dirname(out) : out, settings: readSettings(values) };
}

function packAndTell(job: SheetJob, onlyIfStale: boolean, terminal: Terminal): void {
  const result = packSheet(job, onlyIfStale);
  if (!result) return;
  const { news, warning } = describeResult(result);
  if (warning) terminal.warn(warning);
  terminal.print(news);
}

/** Changes whenever an image is added, saved or removed. */
function survey({ inputs }: SheetJob): string {
  try {
    const images = listFiles(inputs).filter(({ path }) => IMAGE.test(path));
    return images.map(({ path }) => [path, statSync(path).ctimeMs, statSync(path).size]).join();
  } catch (error) {
    return toError(error).message;
  }
}

async function watch(job: SheetJob, terminal: Terminal): Promise<void> {
  const attempt = (onlyIfStale: boolean): void => {
    try {
      packAndTell(job, onlyIfStale, terminal);
    } catch (error) {
      if (!(error instanceof PlayfieldError)) throw error;
      terminal.warn(error.message);
    }
  };
  // A mistyped folder is not worth waiting for.
  listFiles(job.inputs);
  let packed = survey(job);
  let seen = packed;
  attempt(false);
  terminal.print(`Watching ${job.inputs.map(shown).join(", ")}. Press Ctrl+C to stop.`);
  while (!terminal.signal?.aborted) {
    const now = survey(job);
    // Only once two looks agree, so that a file is not read while it is being written.
    if (now === seen && now !== packed) {
      packed = now;
      attempt(true);
    }
    seen = now;
    await sleep(POLL);
  }
}

export async function run(args: string[], terminal: Terminal): Promise<void> {
  const { values, positionals } = readArguments(args, FLAGS);
  const job = readJob(values, positionals, terminal.cwd);
  if (values.watch) await watch(job, terminal);
  else packAndTell(job, false, terminal);
}
