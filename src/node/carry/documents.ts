import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { AUTHORS_MACHINE, splitVersion } from "../../assets/references.js";
import { PlayfieldError, quote } from "../../core/errors.js";
import { isGlb, splitGlb } from "../../space/model/glb.js";
import { shown } from "../paths.js";
import { findReferences } from "./findReferences.js";
import type { Reference } from "./reference.js";

/** What Vite lets a project read. Paths are absolute. */
export interface Site {
  root: string;
  /** Empty if there is none. */
  publicDir: string;
  mayServe(path: string): boolean;
  /** Whether `server.fs.deny` names it. */
  isDenied(path: string): boolean;
}

export interface Link extends Reference {
  target: SiteFile;
}

/** A file on disk, with what it refers to. */
export interface SiteFile {
  path: string;
  /** Present if it is a sheet, a font, a map or a model. */
  text?: string;
  /** Of a GLB model: the chunks that follow its text. */
  rest?: Uint8Array;
  links: Link[];
  /** Everywhere that its references were looked for, found or not. */
  sought: string[];
  /** The references that lead to nothing that may be read. */
  broken: { error: PlayfieldError; optional: boolean }[];
}

const REMOTE = /^(?!file:)[a-z][a-z\d+.-]+:/i;
export const IMAGE = /\.(png|jpe?g|gif|webp|avif|bmp|svg)$/i;

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function headOf(path: string): Buffer {
  const [head, handle] = [Buffer.alloc(512), openSync(path, "r")];
  try {
    return head.subarray(0, readSync(handle, head));
  } finally {
    closeSync(handle);
  }
}

/** Decoded as the loaders do. Gives nothing for a binary file, which may be large, and is not read. */
function textOf(path: string): string | undefined {
  const head = headOf(path);
  const wide = { fffe: "utf-16le", feff: "utf-16be" }[head.toString("hex", 0, 2)];
  if (!wide && head.includes(0)) return undefined;
  const bytes = readFileSync(path);
  return new TextDecoder(wide ?? (isUtf8(bytes) ? "utf-8" : "windows-1252")).decode(bytes);
}

/** Where the loaders look for `reference`, in order. `base` is the file from which its path starts. */
function candidates({ path: written, otherwise }: Reference, base: string, site: Site): string[] {
  const [path] = splitVersion(written);
  const folder = dirname(base);
  // To a browser, a leading slash means the site's root. It never leads to the root of the disk.
  const tops = path.startsWith("/") ? [site.publicDir, site.root].filter(Boolean) : [folder];
  const places = [path, path.toLowerCase()].flatMap((spelling) => [
    ...(AUTHORS_MACHINE.test(path) ? [] : tops.map((top) => join(top, spelling))),
    join(folder, basename(spelling)),
  ]);
  if (otherwise) places.push(join(folder, otherwise));
  return [...new Set(places)];
}

/** Reads files with all that they refer to, each once. */
export class Documents {
  private readonly files = new Map<string, SiteFile>();
  private readonly site: Site;

  constructor(site: Site) {
    this.site = site;
  }

  /** `base` is the file from which its paths start: for an LDtk level, that is the project. */
  read(path: string, base = path): SiteFile {
    const known = this.files.get(path);
    if (known) return known;
    const file: SiteFile = { path, links: [], sought: [], broken: [] };
    // Before its references are followed, since they may lead back here.
    this.files.set(path, file);
    const glb = isGlb(headOf(path)) ? splitGlb(readFileSync(path)) : undefined;
    const { text, rest } = typeof glb === "object" ? glb : { text: textOf(path), rest: undefined };
    const references = text === undefined ? undefined : findReferences(text, path);
    if (references) Object.assign(file, { text, rest });
    for (const reference of references ?? []) {
      if (reference.path.trim() !== "" && !REMOTE.test(reference.path)) this.follow(file, reference, base);
    }
    return file;
  }

  private follow(file: SiteFile, reference: Reference, base: string): void {
    const places = candidates(reference, base, this.site);
    const allowed = places.filter((place) => this.mayRead(file, place, reference));
    file.sought.push(...allowed);
    const found = allowed.find(isFile);
    if (found) {
      file.links.push({ ...reference, target: this.read(found, reference.role === "level" ? base : found) });
      return;
    }
    const expected = /^[\\/]/.test(reference.path) ? join(dirname(base), basename(places[0]!)) : places[0]!;
    const barred = places.find(isFile);
    const cause = barred
      ? `Vite may not serve ${shown(barred)}. Move it into the project, or see server.fs.allow and server.fs.deny.`
      : `there is no ${shown(expected)}. Put the file there, or mend the path and its letter case.`;
    const message = `${shown(file.path)} refers to ${quote(reference.path, 300)}, but ${cause}`;
    file.broken.push({ error: new PlayfieldError("asset-missing", message), optional: reference.role === "optional" });
  }

  /** A document that was imported from outside the project may bring the images and documents that it cannot do without. */
  private mayRead(from: SiteFile, path: string, { role }: Reference): boolean {
    if (this.site.mayServe(path)) return true;
    if (this.site.mayServe(from.path) || this.site.isDenied(path) || !isFile(path)) return false;
    if (IMAGE.test(path) || /\.bin$/i.test(path)) return true;
    return role !== "optional" && findReferences(textOf(path) ?? "", path) !== undefined;
  }
}

/** `roots` and all that they lead to, in an order that depends only on their contents. */
export function reachable(...roots: SiteFile[]): SiteFile[] {
  const files = new Set(roots);
  for (const file of files) for (const { target } of file.links) files.add(target);
  return [...files];
}
