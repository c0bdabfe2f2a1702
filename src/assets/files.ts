import { PlayfieldError, toError } from "../core/errors.js";

/** A URL, a path (with either kind of slash), or a file that the player chose. */
export type FileSource = string | URL | Blob;

const LONGEST_NAME = 200;

// Not by `instanceof`: a simulated DOM, or another frame, has classes of its own.
export function isBlob(source: unknown): source is Blob {
  return /^\[object (Blob|File)]/.test({}.toString.call(source));
}

export function isUrl(source: unknown): source is URL {
  return {}.toString.call(source) === "[object URL]";
}

/** The source's URL or path; of a file that the player chose, its name. */
export function urlOf(source: FileSource | object): string {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- a recipe names itself
  return isBlob(source) ? ((source as Partial<File>).name ?? "a Blob") : String(source);
}

/** The source as an error message names it. */
export function nameOf(source: FileSource | object): string {
  const name = urlOf(source);
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name;
}

export function corrupt(url: string, problem: string, remedy = "Export it again.", cause?: unknown): PlayfieldError {
  return new PlayfieldError("asset-corrupt", `Could not load ${nameOf(url)}: ${problem}. ${remedy}`, { cause });
}

export function tooLarge(url: string, problem: string, remedy: string): PlayfieldError {
  return new PlayfieldError("asset-too-large", `Could not load ${nameOf(url)}: ${problem}. ${remedy}`);
}

export function missing(name: string, cause: string, status?: number): PlayfieldError {
  return new PlayfieldError(
    "asset-missing",
    `Could not load ${name}: ${cause}. Check the path and its letter case, or import the file so that Vite gives its URL.`,
    { status },
  );
}

async function download(url: string, afresh: boolean): Promise<Blob> {
  const name = nameOf(url);
  const unreachable = (cause: string, details: ErrorOptions & { status?: number }): PlayfieldError =>
    new PlayfieldError("asset-unreachable", `Could not load ${name}: ${cause}. Retry, or mount it again.`, details);
  const failed = (cause: unknown): never => {
    throw unreachable(`${toError(cause).message} (is the network up, and does the server allow this origin?)`, {
      cause,
    });
  };
  const response = await fetch(url, { cache: afresh ? "reload" : "default" }).catch(failed);
  const { status } = response;
  if (status === 404 || status === 410) throw missing(name, `the server answered ${status}`, status);
  if (!response.ok) throw unreachable(`the server answered ${status}`, { status });
  const blob = await response.blob().catch(failed);
  // Development servers answer any unknown path with the index page.
  if (blob.type.startsWith("text/html")) throw missing(name, "the server sent an HTML page in its place");
  return blob;
}

/** Whether the code runs under Node, with or without a simulated DOM. */
export function isNode(): boolean {
  return typeof process === "object" && !!process.versions?.node && typeof createImageBitmap !== "function";
}

/** `afresh` goes past the browser's cache. */
export async function readFile(source: FileSource, afresh = false): Promise<Blob> {
  if (isBlob(source)) return isNode() ? (await import("./disk.js")).readableBlob(source) : source;
  const url = /^data:/i.test(String(source)) ? String(source) : String(source).replaceAll("\\", "/");
  if (!isNode() || /^(https?|data|blob):/i.test(url)) return download(url, afresh);
  const { readFromDisk } = await import("./disk.js");
  return readFromDisk(url);
}
