import type { Plugin, PluginOption, UserConfig } from "vite";
import type { Options as SolidOptions } from "vite-plugin-solid";
import { dropUnusedParts, type OptionalPart } from "./unusedParts.js";

export interface PlayfieldOptions {
  /** Passed on to vite-plugin-solid, such as `{ ssr: true }`. */
  solid?: Partial<SolidOptions>;
  /** Parts to build in even if no code mentions them, as when `focusable` comes from fetched data. Default none. */
  keep?: readonly OptionalPart[];
}

/** As much of Vitest's part of the configuration as is read here. */
interface TestConfig extends UserConfig {
  test?: {
    environment?: string;
    browser?: { enabled?: boolean };
    server?: { deps?: { inline?: true | (string | RegExp)[] } };
  };
}

/** What the package imports. Vite serves its files as they are, and does not look into them for these. */
const DEPENDENCIES = [
  "rxjs",
  "color-name",
  "earcut",
  "image-meta",
  "@rgrove/parse-xml",
  "fflate",
  "fzstd",
  "tinyqueue",
];

/** Unless asked for this condition, RxJS gives a build for browsers without classes, which is larger. */
function modernRxjs(): Plugin {
  return {
    name: "solid-playfield:rxjs",
    apply: "build",
    // After vite-plugin-solid, which fills in the default conditions.
    configEnvironment: (name) => (name === "client" ? { resolve: { conditions: ["es2015"] } } : undefined),
  };
}

/** Everything that Vite and Vitest need for a game: Solid's JSX, and in tests one copy of its reactive build. */
export function playfield(options: PlayfieldOptions = {}): PluginOption[] {
  // vite-plugin-solid reads this for each file, so it can be completed once the mode is known.
  const compiler: NonNullable<SolidOptions["solid"]> = { ...options.solid?.solid };

  const setUp: Plugin = {
    name: "solid-playfield",
    enforce: "pre",
    config(config: TestConfig, { mode }): TestConfig {
      const optimizeDeps = { include: DEPENDENCIES.map((name) => `solid-playfield > ${name}`) };
      if (mode !== "test") return { optimizeDeps };
      // Delegated events are registered on `window` as a module loads, so a file with a <button onClick> would throw.
      compiler.delegateEvents ??= false;
      if (config.test?.browser?.enabled) return { optimizeDeps };
      // Left to Node, both would be loaded a second time, and Solid as its server build.
      const inline = config.test?.server?.deps?.inline === true ? undefined : [/solid-js/, /solid-playfield\/dist/];
      return {
        optimizeDeps,
        // vite-plugin-solid would choose jsdom, which a game does not need and a project may not have.
        test: { environment: config.test?.environment ?? "node", server: { deps: { inline } } },
      };
    },
  };
  // Imported here, since it brings in Vite and Babel, which add globals as they load.
  const solid = import("vite-plugin-solid").then((plugin) => plugin.default({ ...options.solid, solid: compiler }));
  return [
    setUp,
    solid,
    {
      name: "solid-playfield:assets",
      config: () => ({ assetsInclude: [/\.(atlas|tmx|tmj|ldtk|fnt|tile|sprite)(\?.*)?$/i] }),
    },
    modernRxjs(),
    dropUnusedParts(options.keep ?? [], ["solid-js", ...DEPENDENCIES]),
  ];
}
