import type * as Ws from "ws";

/**
 * Loads `ws` in Node, in a way that no bundler follows. By its file, since a game's tests run under the "browser"
 * condition, where the package's name gives a stub.
 */
export function loadWs(): typeof Ws {
  const load = globalThis.process.getBuiltinModule("node:module").createRequire(import.meta.url);
  return load(load.resolve("ws/package.json").replace(/package\.json$/, "index.js")) as typeof Ws;
}
