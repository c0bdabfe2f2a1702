import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { PlayfieldError, quote, toError } from "../../core/errors.js";
import { shown } from "../paths.js";
import { pageName, writeAtlas } from "./atlasText.js";
import { layOut } from "./layout.js";
import { Output } from "./output.js";
import { encodePage, signatureOf } from "./pageFile.js";
import { cutRegions, type SourceImage } from "./regions.js";
import { badArgument, type Settings } from "./settings.js";
import { faultInName, IMAGE, listFiles } from "./sources.js";

/** One sheet to make. Its paths are absolute. */
export interface SheetJob {
  name: string;
  /** Folders and files. */
  inputs: readonly string[];
  out: string;
  settings: Settings;
}

export interface PackResult {
  atlas: string;
  pages: { path: string; width: number; height: number }[];
  images: number;
  /** Files among the inputs that are not PNG, JPEG or GIF. */
  skipped: string[];
}

/** Goes up when the same input comes to give other output, so that older sheets count as stale. */
const EDITION = 1;
const MOST_NAMED = 5;

function checkSheetName(name: string): void {
  const fault = /[\\/]/.test(name) ? "has a slash" : faultInName(name);
  if (fault) throw badArgument(`A sheet cannot be named ${quote(name)}, which ${fault}. Choose another name.`);
}

function gather({ inputs }: SheetJob): { sources: SourceImage[]; skipped: string[] } {
  const files = listFiles(inputs);
  const skipped = files.map(({ path }) => path).filter((path) => !IMAGE.test(path) && !/\.atlas$/i.test(path));
  const sources = files
    .filter(({ path }) => IMAGE.test(path))
    .map((file) => ({ ...file, bytes: readFileSync(file.path) }))
    .filter(({ path, bytes }) => !signatureOf(path, bytes));
  if (sources.length > 0) return { sources, skipped };
  throw new PlayfieldError(
    "asset-missing",
    `Could not pack ${inputs.map(shown).join(", ")}: found no PNG, JPEG or GIF images there. Check the path, or export the art in one of those formats.`,
  );
}

function fingerprint(sources: readonly SourceImage[], settings: Settings, atlas: string): string {
  const listing = sources.map(({ label, bytes }) => [label.normalize(), bytes.length]);
  const hash = createHash("sha256").update(JSON.stringify([EDITION, settings, listing, atlas.replaceAll("\r", "")]));
  for (const { bytes } of sources) hash.update(bytes);
  return hash.digest("base64url");
}

function pack(job: SheetJob, onlyIfStale: boolean): PackResult | undefined {
  const { name, settings } = job;
  checkSheetName(name);
  const { sources, skipped } = gather(job);
  const output = new Output(job.out, name);
  if (onlyIfStale && output.madeFrom() === fingerprint(sources, settings, output.text)) return undefined;

  const regions = cutRegions(sources, settings);
  const pages = layOut([...new Set(regions.map(({ patch }) => patch))], settings);
  const text = writeAtlas(name, pages, regions);
  const files = pages.map((page, at) => {
    const origin = at === 0 && { madeFrom: fingerprint(sources, settings, text) };
    return encodePage(page, settings.extrude, { file: pageName(name, at), sheet: name, ...origin });
  });
  const paths = output.write(text, files, sources);
  return {
    atlas: output.atlas,
    pages: pages.map(({ width, height }, at) => ({ path: paths[at]!, width, height })),
    images: regions.length,
    skipped,
  };
}

/** Writes `<name>.atlas` and its pages. With `onlyIfStale`, gives nothing if they are up to date. */
export function packSheet(job: SheetJob, onlyIfStale = false): PackResult | undefined {
  try {
    return pack(job, onlyIfStale);
  } catch (cause) {
    if (!(cause as NodeJS.ErrnoException).syscall) throw cause;
    throw new PlayfieldError(
      "asset-unreachable",
      `Could not pack ${job.name}.atlas: ${toError(cause).message}. Check that path and its permissions.`,
      { cause },
    );
  }
}

/** What to tell the user: a line of news, and perhaps one of warning. */
export function describeResult({ atlas, pages, images, skipped }: PackResult): { news: string; warning?: string } {
  const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
  const some = (all: string[]): string => all.slice(0, MOST_NAMED).join(", ") + (all.length > MOST_NAMED ? ", …" : "");
  const sizes = some(pages.map(({ width, height }) => `${width} x ${height}`));
  const news = `Packed ${count(images, "image")} into ${shown(atlas)}, on ${count(pages.length, "page")} (${sizes}).`;
  if (skipped.length === 0) return { news };
  return {
    news,
    warning: `Skipped ${count(skipped.length, "file")} (not PNG, JPEG or GIF): ${some(skipped.map(shown))}`,
  };
}
