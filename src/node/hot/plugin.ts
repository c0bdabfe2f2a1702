import { basename, extname } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";
import type { Options as SolidOptions } from "vite-plugin-solid";
import { IMAGE } from "../carry/documents.js";
import { prepareForSwapping } from "./prepare.js";

/** How the dev server brings edits into a running game. */
export interface HotOptions {
  /** After each edit, starts the game again and plays the input so far into the new code. Default false. */
  replay?: boolean;
}

const RUNTIME = "/@playfield-hot";

/** The path of a part of the runtime, as a string in code. Like this file, it is either source or built. */
function specifier(part: string): string {
  const here = import.meta.url;
  const path = fileURLToPath(new URL(`../../../components/hot/${part}${extname(new URL(here).pathname)}`, here));
  return JSON.stringify(path.replaceAll("\\", "/"));
}

/** Takes the place of solid-refresh's runtime, on the dev server alone. `babel` is for vite-plugin-solid's options. */
export function hotReload(
  options: HotOptions | boolean,
  solid: Partial<SolidOptions>,
): { plugin: Plugin; babel: SolidOptions["babel"] } {
  const replays = typeof options === "object" && !!options.replay;
  let active = false;

  const plugin: Plugin = {
    name: "solid-playfield:hot",
    enforce: "pre",
    apply: (_, { command, mode }) =>
      command === "serve" && mode !== "test" && mode !== "production" && !!options && solid.hot !== false,
    // The runtime imports the package's own files, and must not be given a second copy of them.
    config: () => ({ optimizeDeps: { exclude: ["solid-playfield"] } }),
    configResolved({ server }) {
      // Solid's production build cannot tell a component from a function.
      active = server.hmr !== false && solid.dev !== false;
    },
    resolveId: (id) => (active && ["solid-refresh", "/@solid-refresh", RUNTIME].includes(id) ? RUNTIME : undefined),
    load(id) {
      if (id !== RUNTIME) return undefined;
      return [
        `import { createRuntime } from ${specifier("runtime")};`,
        replays ? `import { Replayer } from ${specifier("replayer")};` : "const Replayer = undefined;",
        "export const { $$component, $$context, $$decline, $$refresh, $$registry } =",
        "  createRuntime(import.meta.hot, Replayer && new Replayer());",
      ].join("\n");
    },
    hotUpdate({ file, modules }) {
      // Vite says nothing of an image that no module imports, such as one in public/.
      if (active && this.environment.name === "client" && modules.length === 0 && IMAGE.test(file))
        this.environment.hot.send("playfield:image", { fileNames: [basename(file)] });
    },
  };

  const babel: SolidOptions["babel"] = async (source, id, ssr) => {
    const given = (typeof solid.babel === "function" ? await solid.babel(source, id, ssr) : solid.babel) ?? {};
    if (!active || ssr || id.includes("node_modules")) return given;
    return { ...given, plugins: [...(given.plugins ?? []), [prepareForSwapping, { replays }]] };
  };
  return { plugin, babel };
}
