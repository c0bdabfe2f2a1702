// Loaded only under Node. Its modules are asked for at run time, so that a browser bundle never sees them.
import { imageMeta } from "image-meta";
import { missing } from "./files.js";
import type { Pixels } from "./image.js";
import { decodePixels } from "./nodePixels.js";

function unescape(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escaped) => Buffer.from(escaped.replaceAll("%", ""), "hex").toString());
}

/** Where a URL may be on disk: Vite writes an imported file's as a path from the project's root, or behind /@fs. */
function candidates(url: string): string[] {
  if (/^file:/i.test(url)) return [process.getBuiltinModule("node:url").fileURLToPath(url)];
  const paths = process.getBuiltinModule("node:path");
  const path = unescape(url.replace(/[?#].*/s, "").replace(/^\/@fs/, ""));
  return [url, path, unescape(url), paths.join(".", path), paths.join("public", path)];
}

export async function readFromDisk(url: string): Promise<Blob> {
  const { readFile } = process.getBuiltinModule("node:fs/promises");
  // Node's own Blob, since a simulated DOM's cannot be read back.
  const { Blob: NodeBlob } = process.getBuiltinModule("node:buffer");
  let cause = "there is no such file";
  for (const path of candidates(url)) {
    try {
      return new NodeBlob([await readFile(path)]) as Blob;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "ENOENT" && code !== "ENOTDIR") cause = code === "EISDIR" ? "it is a folder" : String(error);
    }
  }
  throw missing(url, cause);
}

/** A simulated DOM's Blob may be readable only through its FileReader. */
export async function readableBlob(blob: Blob): Promise<Blob> {
  if (typeof blob.text === "function") return blob;
  const reader = new FileReader();
  await new Promise((ended) => ((reader.onloadend = ended), reader.readAsArrayBuffer(blob)));
  return new (process.getBuiltinModule("node:buffer").Blob)([new Uint8Array(reader.result as ArrayBuffer)]) as Blob;
}

/** An image's size, from its header. Throws if the file is not an image, or is a PNG that has been cut short. */
export async function measureImage(
  url: string,
  file: Blob,
): Promise<{ width: number; height: number; decode: () => Pixels }> {
  // Not a Buffer: under jsdom, that is no instance of the global Uint8Array.
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { width, height, type, orientation = 1 } = imageMeta(bytes);
  if (type === "png" && !Buffer.from(bytes.buffer).includes("IEND")) throw new Error("The PNG has no end.");
  const decode = (): Pixels => decodePixels(url, bytes, orientation);
  // Browsers turn a photograph as its EXIF data say.
  return orientation > 4 ? { width: height, height: width, decode } : { width, height, decode };
}
