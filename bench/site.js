import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build, preview } from "vite";
import { playfield } from "../dist/components/vite/index.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const OUT = here("out");

/**
 * Makes a production build of one page, against the built package or, to be `readable`, its source.
 * Gives the size of all its scripts, gzipped.
 */
export async function buildPage(file, { readable = false } = {}) {
  const [name] = file.split(".");
  const outDir = join(OUT, name);
  const entryPoint = (entry) =>
    here(readable ? `../components/${entry}/index.ts` : `../dist/components/${entry}/index.js`);
  await build({
    configFile: false,
    root: here("."),
    base: `/${name}/`,
    logLevel: "error",
    plugins: [playfield()],
    resolve: {
      alias: [
        { find: /^solid-playfield$/, replacement: entryPoint("main") },
        { find: /^solid-playfield\/(\w+)$/, replacement: entryPoint("$1") },
      ],
    },
    build: {
      outDir,
      minify: !readable,
      rollupOptions: { input: here(`pages/${file}`), output: { entryFileNames: "page.js" } },
    },
  });
  writeFileSync(
    join(outDir, "index.html"),
    '<!doctype html><body style="margin:0"><script type="module" src="page.js"></script>',
  );
  const scripts = readdirSync(outDir, { recursive: true }).filter((path) => path.endsWith(".js"));
  return scripts.reduce((bytes, path) => bytes + gzipSync(readFileSync(join(outDir, path))).length, 0);
}

/** Cross-origin isolated, for the fine timer. */
export function serve() {
  const headers = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
  return preview({
    configFile: false,
    appType: "mpa",
    build: { outDir: OUT },
    preview: { host: "127.0.0.1", port: 0, headers },
  });
}
