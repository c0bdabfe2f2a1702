import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, extname, posix, relative, sep } from "node:path";
import type { Rollup } from "vite";
import { joinGlb } from "../../space/model/glb.js";
import { reachable, type SiteFile } from "./documents.js";
import { rewrite } from "./reference.js";

type Emitter = Pick<Rollup.PluginContext, "emitFile" | "getFileName">;

export function hashOf(content: string | Uint8Array, digits: "base64url" | "hex" = "base64url"): string {
  return createHash("sha256").update(content).digest(digits);
}

function contentOf({ rest }: SiteFile, text: string): string | Uint8Array {
  return rest ? joinGlb(text, rest) : text;
}

/** A name that needs no escape in a URL, nor in any of the formats. */
function plainName(path: string): string {
  return basename(path).replace(/[^\p{L}\p{N}_.@-]/gu, "_");
}

/**
 * Writes `roots` and all that they refer to into a build, and gives the bundler's handle for each.
 *
 * A file that refers to nothing is named by the bundler, and so shared with any import of it. A document cannot be, as
 * its text holds the names of others that may hold its own. Its hash is taken over the sources of all that it leads to.
 */
export function emitAll(bundler: Emitter, roots: SiteFile[], root: string, assetsDir: string): Map<SiteFile, string> {
  const files = reachable(...roots);
  const documents = files.filter(({ links }) => links.length > 0);
  const originOf = ({ path }: SiteFile): string => relative(root, path).replaceAll(sep, "/");
  const handles = new Map<SiteFile, string>();
  const hashes = new Map(documents.map((file) => [file, hashOf(contentOf(file, file.text!))]));
  for (const file of files.filter(({ links }) => links.length === 0)) {
    const asset = { name: plainName(file.path), originalFileName: originOf(file), source: readFileSync(file.path) };
    handles.set(file, bundler.emitFile({ type: "asset", ...asset }));
    hashes.set(file, hashOf(asset.source));
  }
  // Only now that all are in, since files with the same bytes come to share a name.
  const names = new Map([...handles].map(([file, handle]) => [file, bundler.getFileName(handle)]));

  const identities = new Map(files.map((file) => [file, [names.get(file) ?? plainName(file.path), hashes.get(file)]]));
  for (const document of documents) {
    const order = new Map(reachable(document).map((file, at) => [file, at]));
    const graph = [...order.keys()].map((file) => [
      identities.get(file),
      file.links.map(({ start, target }) => [start, order.get(target)]),
    ]);
    const name = plainName(document.path);
    const hash = hashOf(JSON.stringify(graph)).slice(0, 8);
    names.set(document, posix.join(assetsDir, `${basename(name, extname(name))}-${hash}${extname(name)}`));
  }

  const written = new Map<string, string>();
  for (const document of documents) {
    const fileName = names.get(document)!;
    if (!written.has(fileName)) {
      const text = rewrite(document.text!, document.links, ({ target }) =>
        posix.relative(posix.join("/", assetsDir), `/${names.get(target)}`),
      );
      const source = contentOf(document, text);
      written.set(
        fileName,
        bundler.emitFile({ type: "asset", fileName, originalFileName: originOf(document), source }),
      );
    }
    handles.set(document, written.get(fileName)!);
  }
  return handles;
}
