import { readFileSync } from "node:fs";
import { dirname, isAbsolute, posix, resolve } from "node:path";
import { isFile } from "../carry/documents.js";
import { importsOf, parseScript, SCRIPT } from "../stories/syntax.js";

/** Vite's, which knows the project's aliases. */
export type Resolver = (specifier: string, importer: string) => Promise<{ id: string } | null>;

/** A game with more files shows its first ones. */
const MAX_FILES = 200;
const LIBRARY = /^(solid-playfield|vitest)(\/|$)/;

const textOf = (path: string): string =>
  readFileSync(path, "utf8")
    .replace(/^\uFEFF/, "")
    .replaceAll("\r\n", "\n");

function specifiersIn(path: string): string[] {
  try {
    return SCRIPT.test(path) ? importsOf(parseScript(path, textOf(path))) : [];
  } catch {
    // Whoever opens the story hears of the mistake from the compiler.
    return [];
  }
}

/** A story file, and then the project's own files that it imports, nearest first. Pictures and sounds are among them. */
export async function filesBehind(storyFile: string, resolveImport: Resolver): Promise<string[]> {
  const found = new Set([storyFile]);
  for (const importer of found) {
    for (const specifier of specifiersIn(importer).filter((each) => !LIBRARY.test(each))) {
      const resolved = await resolveImport(specifier, importer).catch(() => null);
      const path = (resolved?.id ?? resolve(dirname(importer), specifier)).split("?")[0]!;
      const isOwn = isAbsolute(path) && !/[\\/]node_modules[\\/]/.test(path) && isFile(path);
      if (isOwn && found.size < MAX_FILES) found.add(path);
    }
  }
  return [...found];
}

/** Those of the files that are code, as the gallery shows them. A Tiled tileset is also called .tsx. */
export function sourcesOf(root: string, paths: readonly string[]): { file: string; text: string }[] {
  return paths
    .filter((path) => SCRIPT.test(path) || path.endsWith(".css"))
    .map((path) => ({ file: posix.relative(root, path), text: textOf(path) }))
    .filter(({ text }) => !text.startsWith("<?xml"));
}
