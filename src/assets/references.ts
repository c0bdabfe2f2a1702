import { PlayfieldError } from "../core/errors.js";
import type { Loading } from "./asset.js";
import { isNode, nameOf, readFile } from "./files.js";
import type { DecodedImage } from "./image.js";

const FULL_URL = /^(https?|data|blob):/i;
/** A drive, a share, a home folder or a file URL. */
export const AUTHORS_MACHINE = /^([a-z]:\/|\/\/|~\/|file:)/i;

/** The scheme and host, if any, and the folders of a URL or path. */
function locate(base: string): [origin: string, folders: string[]] {
  const slashed = base.replaceAll("\\", "/");
  const origin = /^([a-z][a-z+.-]+:)?\/\/[^/]*/i.exec(slashed)?.[0] ?? "";
  // A folder on disk may have a # in its name.
  const path = origin || !isNode() ? slashed.slice(origin.length).replace(/[?#].*/s, "") : slashed;
  return [origin, path.split("/").slice(0, -1)];
}

/** TexturePacker can add a version, as in sheet.png?v=3. The path comes with forward slashes. */
export function splitVersion(reference: string): [path: string, query: string] {
  const path = reference.replaceAll("\\", "/");
  const folder = path.lastIndexOf("/") + 1;
  const mark = path.slice(folder).search(/\?(?<=\.\w+\?)/);
  return mark < 0 ? [path, ""] : [path.slice(0, folder + mark), path.slice(folder + mark)];
}

/** The URL of a file that the file at `base` names. A reference is a path, in which # and % are ordinary letters. */
export function resolveReference(base: string, reference: string): string {
  if (FULL_URL.test(reference)) return reference;
  const [path, query] = splitVersion(reference);
  const [origin, folders] = locate(base);
  if (path.startsWith("/")) folders.splice(0, folders.length, "");
  for (const part of path.replace(/[%#?]/g, encodeURIComponent).split("/")) {
    if (part !== "..") folders.push(...(part === "" || part === "." ? [] : [part]));
    else if (folders.length === 0 || folders.at(-1) === ".." || folders.at(-1) === ".") folders.push(part);
    else if (folders.at(-1) !== "") folders.pop();
  }
  return origin + folders.join("/") + query;
}

/** Where to look, in order: a path that held on the author's machine may lead nowhere, or differ in letter case. */
function candidates(base: string, reference: string): string[] {
  if (FULL_URL.test(reference)) return [reference];
  const path = reference.replaceAll("\\", "/");
  const name = path.slice(path.lastIndexOf("/") + 1);
  const paths = AUTHORS_MACHINE.test(path) ? [name] : [path, name];
  return [...new Set([...paths, ...paths.map((one) => one.toLowerCase())].map((one) => resolveReference(base, one)))];
}

/** Tries each place where the file may be. An error names both it and the file that refers to it. */
export async function followReference<T>(
  base: string,
  reference: string,
  load: (url: string) => Promise<T>,
): Promise<T> {
  if (/^(data|blob):/i.test(base) && !FULL_URL.test(reference)) {
    throw new PlayfieldError(
      "asset-missing",
      `Could not load ${nameOf(reference)}: the file that refers to it is a ${base.slice(0, 4)}: URL, which has no folder. Import that file with ?no-inline, or put both in public/.`,
    );
  }
  let failure: PlayfieldError | undefined;
  for (const url of candidates(base, reference)) {
    try {
      return await load(url);
    } catch (error) {
      if (!(error instanceof PlayfieldError)) throw error;
      // Some servers answer 403 for what they do not have.
      const absent = error.code === "asset-missing" || error.status === 403;
      failure = absent ? (failure ?? error) : error;
      if (!absent) break;
    }
  }
  const { code, message, status } = failure!;
  throw new PlayfieldError(code, `${message} It is needed by ${nameOf(base)}.`, { status, cause: failure });
}

/** The name of the PNG that is called like the file at `url`, as a reference. */
export function namesakeImage(url: string): string {
  const path = url.replaceAll("\\", "/").replace(/[?#][^/]*$/, "");
  const name = path.slice(path.lastIndexOf("/") + 1).replace(/(\.\w+)?$/, ".png");
  try {
    return decodeURIComponent(name);
  } catch {
    // A path on disk, with a plain % in it.
    return name;
  }
}

export function readReferenced(base: string, reference: string): Promise<{ url: string; file: Blob }> {
  return followReference(base, reference, async (url) => ({ url, file: await readFile(url) }));
}

export function loadReferencedImage(loading: Loading, base: string, reference: string): Promise<DecodedImage> {
  return followReference(base, reference, (url) => loading.image(url));
}
