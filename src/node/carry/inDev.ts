import { readFileSync } from "node:fs";
import type { IncomingMessage } from "node:http";
import { basename, extname, join, resolve } from "node:path";
import type { Plugin, ResolvedConfig, ViteDevServer } from "vite";
import { isWithin, shown } from "../paths.js";
import { Documents, isFile, reachable, type Site, type SiteFile } from "./documents.js";
import { fileBehind, MAYBE_DOCUMENT, siteOf } from "./site.js";

/** The file that a plain fetch asks for, if Vite may serve it. A request for a module gives nothing. */
function requestedFile(request: IncomingMessage, base: string, site: Site): string | undefined {
  if (request.method !== "GET" && request.method !== "HEAD") return undefined;
  const [url = "", query = ""] = (request.url ?? "").split("?", 2);
  if (/(^|&)(import|url|raw|inline)\b/.test(query) || request.headers["sec-fetch-dest"] === "script") return undefined;
  let path: string;
  try {
    path = decodeURIComponent(url);
    // In middleware mode, the host server may have taken the base off already.
    if (path.startsWith(decodeURI(base))) path = path.slice(decodeURI(base).length - 1);
  } catch {
    return undefined;
  }
  const places = path.startsWith("/@fs/")
    ? [resolve(path.replace(/^\/@fs(\/(?=[a-z]:))?/i, ""))]
    : [site.publicDir, site.root].filter((top) => top && isWithin(top, join(top, path))).map((top) => join(top, path));
  const found = places.find(isFile);
  return found && site.mayServe(found) ? found : undefined;
}

/** Serves what Vite would compile or fail to find, and reloads the page when a file that it has used changes. */
export function carryInDev(): Plugin {
  /** For each file, the names of the sheets, fonts and maps that lead to it. */
  const used = new Map<string, Set<string>>();
  let config: ResolvedConfig;
  let site: Site;
  let server: ViteDevServer | undefined;

  /** Gives nothing if `path` is no sheet, font or map. */
  function track(path: string): SiteFile[] | undefined {
    const root = new Documents(site).read(path);
    if (root.text === undefined) return undefined;
    const files = reachable(root);
    for (const { path, sought, broken } of files) {
      for (const place of [path, ...sought]) {
        if (!used.has(place) && !isWithin(site.root, place) && isFile(place)) server?.watcher.add(place);
        used.set(place, (used.get(place) ?? new Set<string>()).add(basename(root.path)));
      }
      if (config.mode !== "test") for (const { error } of broken) config.logger.warnOnce(error.message);
    }
    return files;
  }

  return {
    name: "solid-playfield:carry",
    apply: "serve",
    enforce: "pre",
    async configResolved(resolved) {
      config = resolved;
      site = await siteOf(config);
    },
    configureServer(started) {
      server = started;
      server.middlewares.use((request, response, next) => {
        const path = requestedFile(request, config.base, site);
        if (!path) return next();
        const isDocument = MAYBE_DOCUMENT.test(path) && track(path) !== undefined;
        // Vite takes a tileset for TypeScript, and does not undo the escapes of # ? & + @ and their like.
        const isTileset = isDocument && extname(path) === ".tsx";
        const isEscaped = used.has(path) && /%(2[346BCF]|3[ABDF]|40)/i.test(request.url!.split("?")[0]!);
        if (!isTileset && !isEscaped) return next();
        const type = isTileset ? "application/xml" : "application/octet-stream";
        response.writeHead(200, { ...config.server.headers, "Content-Type": type, "Cache-Control": "no-cache" });
        response.end(readFileSync(path));
      });
    },
    load(id) {
      const path = fileBehind(id);
      const files = path && isFile(path) ? track(resolve(path)) : undefined;
      // By these, Vitest knows which tests to run again.
      if (config.mode === "test") for (const file of files ?? []) this.addWatchFile(file.path);
    },
    hotUpdate({ file, modules }) {
      const documents = used.get(resolve(file));
      if (this.environment.name !== "client" || !documents) return;
      // A hot update would not do: the game keeps what it has loaded. Given the names, a page may load just those again.
      const reload = { type: "full-reload", fileNames: [basename(file), ...documents] } as const;
      config.logger.info(`page reload ${shown(file)}`, { timestamp: true });
      this.environment.hot.send(reload);
      return modules.filter(({ id }) => !id || !fileBehind(id));
    },
  };
}
