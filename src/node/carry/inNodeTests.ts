import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "vite";
import { IMAGE, isFile } from "./documents.js";
import { fileBehind, MAYBE_DOCUMENT, MUSIC } from "./site.js";
import { findUrlLiterals } from "./urlExpressions.js";

const SOUND = /\.(wav|og[ga]|opus|mp3|flac|m4a|aac|web[am])$/i;

const isMedia = (path: string): boolean => IMAGE.test(path) || SOUND.test(path) || MUSIC.test(path);

/** Under Node there is no server, so the URL of a game's file has to lead to the disk. */
export function carryInNodeTests(): Plugin[] {
  let isNodeTest = false;
  let isRootElsewhere = false;

  // A path from Vite's root is looked for in the working folder, which in a workspace is another.
  const imports: Plugin = {
    name: "solid-playfield:test-imports",
    apply: "serve",
    enforce: "pre",
    configResolved({ mode, root, plugins }) {
      isNodeTest = mode === "test" && !plugins.some(({ name }) => name === "vitest:browser");
      isNodeTest &&= plugins.some(({ name }) => name.startsWith("vitest"));
      isRootElsewhere = resolve(root) !== process.cwd();
    },
    load(id) {
      if (!isNodeTest || !isRootElsewhere) return;
      const bare = id.replace(/\?(url|no-inline)$/, "");
      const path = isMedia(bare) ? bare : fileBehind(id);
      if (!path || !isFile(path)) return;
      return { code: `export default ${JSON.stringify(pathToFileURL(path).href)};`, moduleType: "js" };
    },
  };

  // With a simulated DOM, Vite and Vitest would point these at localhost. They pass over any but a bare literal.
  const urls: Plugin = {
    name: "solid-playfield:test-urls",
    apply: "serve",
    transform(code) {
      if (!isNodeTest || this.environment.config.consumer !== "client") return;
      let rewritten = code;
      for (const { url, start, end } of findUrlLiterals(this, code).reverse()) {
        if (url.startsWith("/") || !(MAYBE_DOCUMENT.test(url) || isMedia(url))) continue;
        rewritten = `${rewritten.slice(0, start)}(${code.slice(start, end)})${rewritten.slice(end)}`;
      }
      return rewritten === code ? undefined : { code: rewritten, map: null };
    },
  };
  return [imports, urls];
}
