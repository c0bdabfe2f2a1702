import { dirname, relative, resolve, sep } from "node:path";
import type { Plugin, ResolvedConfig } from "vite";
import { isWithin } from "../paths.js";
import { Documents, isFile, reachable, type Site, type SiteFile } from "./documents.js";
import { emitAll, hashOf } from "./emit.js";
import { ASSET, fileBehind, MAYBE_DOCUMENT, siteOf } from "./site.js";
import { findUrlLiterals } from "./urlExpressions.js";

/** Stands for a URL until files have their names. It is a variable, which no optimiser folds into another string. */
const STAND_IN = /__PLAYFIELD_URL_\w+?__/g;

/** What is known of one environment's build. */
interface Build {
  documents: Documents;
  /** By stand-in. */
  imported: Map<string, SiteFile>;
  handles: Map<SiteFile, string>;
}

function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** Puts each imported sheet, font and map into a build as a file, along with all that it refers to. */
export function carryInBuilds(): Plugin[] {
  const builds = new WeakMap<object, Build>();
  let config: ResolvedConfig;
  let site: Site;

  /** Gives nothing for a file that is Vite's to deal with. */
  function carried({ documents }: Build, path: string): SiteFile | undefined {
    const file = isFile(path) ? documents.read(resolve(path)) : undefined;
    return file?.text !== undefined || ASSET.test(path) ? file : undefined;
  }

  const imports: Plugin = {
    name: "solid-playfield:carry",
    apply: "build",
    enforce: "pre",
    async configResolved(resolved) {
      config = resolved;
      site = await siteOf(config);
    },
    buildStart() {
      builds.set(this.environment, { documents: new Documents(site), imported: new Map(), handles: new Map() });
    },
    load(id) {
      const build = builds.get(this.environment)!;
      const path = fileBehind(id);
      const root = path && carried(build, path);
      if (!root) return;
      const files = reachable(root);
      for (const { path, sought } of files) for (const watched of [path, ...sought]) this.addWatchFile(watched);
      const broken = files.flatMap((file) => file.broken);
      const faults = new Set(broken.filter(({ optional }) => !optional).map(({ error }) => error.message));
      if (faults.size > 0) this.error([...faults].join("\n"));
      for (const { error } of broken) config.logger.warnOnce(error.message);
      const standIn = `__PLAYFIELD_URL_${hashOf(relative(site.root, root.path), "hex").slice(0, 22)}__`;
      build.imported.set(standIn, root);
      return { code: `export default ${standIn};`, moduleType: "js", moduleSideEffects: false };
    },
    renderStart() {
      const build = builds.get(this.environment)!;
      const roots = [...build.imported.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
      build.handles = emitAll(this, roots, site.root, this.environment.config.build.assetsDir);
    },
    renderChunk(code) {
      if (!code.includes("__PLAYFIELD_URL_")) return;
      const { imported, handles } = builds.get(this.environment)!;
      // Vite makes a URL of this, minding the base. The length stays, or nearly, so that source maps hold.
      const marker = (standIn: string): string => `("__VITE_ASSET__${handles.get(imported.get(standIn)!)}__")`;
      return { code: code.replace(STAND_IN, (text) => (imported.has(text) ? marker(text) : text)), map: null };
    },
  };

  // Vite would copy the file of a `new URL(…, import.meta.url)` without asking any plugin, so it becomes an import.
  const urls: Plugin = {
    name: "solid-playfield:carry-urls",
    apply: "build",
    applyToEnvironment: ({ config }) => config.consumer === "client",
    async transform(code, id) {
      let [rewritten, added] = [code, ""];
      for (const { url, start, end } of findUrlLiterals(this, code).reverse()) {
        const bare = url.replace(/[?#].*/s, "");
        if (!MAYBE_DOCUMENT.test(bare) || /[?&]inline\b/.test(url)) continue;
        const near = [bare, decoded(bare)].map((path) => resolve(dirname(id), path)).find(isFile);
        const path = near ?? (await this.resolve(bare, id))?.id;
        if (!path || (site.publicDir && isWithin(site.publicDir, path))) continue;
        if (!carried(builds.get(this.environment)!, path)) continue;
        const name = `__url${start}`;
        rewritten = rewritten.slice(0, start) + name.padEnd(end - start) + rewritten.slice(end);
        added += `\nimport ${name} from ${JSON.stringify(`./${relative(dirname(id), path).replaceAll(sep, "/")}?url`)};`;
      }
      return added ? { code: rewritten + added, map: null } : undefined;
    },
  };
  return [imports, urls];
}
