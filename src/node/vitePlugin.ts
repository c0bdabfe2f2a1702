import type { Plugin, PluginOption, UserConfig } from "vite";
import type { Options as SolidOptions } from "vite-plugin-solid";
import { PlayfieldError, quote } from "../core/errors.js";
import type { OptionalPart } from "../core/flags.js";
import { carryInBuilds } from "./carry/inBuilds.js";
import { carryInDev } from "./carry/inDev.js";
import { carryInNodeTests } from "./carry/inNodeTests.js";
import { ASSET, MUSIC } from "./carry/site.js";
import { hotReload, type HotOptions } from "./hot/plugin.js";
import type { PackOptions } from "./pack/options.js";
import { listStories } from "./stories/plugin.js";
import { installedParts, requireThree } from "./three.js";
import { dropUnusedParts } from "./unusedParts.js";

/** The options of the Vite plugin. */
export interface PlayfieldOptions {
  /** Passed on to vite-plugin-solid, such as `{ ssr: true }`. */
  solid?: Partial<SolidOptions>;
  /** Parts to build in even if no code mentions them, as when `focusable` comes from fetched data. Default none. */
  keep?: readonly OptionalPart[];
  /** Sheets to make from folders of images, and to keep up to date. Default none. */
  pack?: PackOptions | false;
  /** How the dev server brings edits into a running game. False leaves that to vite-plugin-solid. */
  hot?: HotOptions | boolean;
  /** The folders that hold the stories, for the gallery and `testStories`. Default: the whole project. */
  stories?: string | readonly string[];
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
  "earcut",
  "matter-js/src/body/Body.js",
  "matter-js/src/collision/Collision.js",
  "matter-js/src/geometry/Vertices.js",
  "image-meta",
  "@rgrove/parse-xml",
  "fflate",
  "fzstd",
  "tinyqueue",
  "cannon-es",
  "howler",
  "midi-file",
  "spessasynth_core",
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

const OPTIONS: readonly string[] = ["solid", "keep", "pack", "hot", "stories"] satisfies (keyof PlayfieldOptions)[];

function checkOptions(options: PlayfieldOptions): void {
  const stray = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (stray === undefined) return;
  const remedy = `It takes ${OPTIONS.join(", ")}. Those of vite-plugin-solid go in solid.`;
  throw new PlayfieldError("bad-argument", `playfield() has no option ${quote(stray)}. ${remedy}`);
}

/** Everything that Vite and Vitest need for a game: Solid's JSX, sheets and maps, and in tests one reactive build of Solid. */
export function playfield(options: PlayfieldOptions = {}): PluginOption[] {
  checkOptions(options);
  // vite-plugin-solid reads this for each file, so it can be completed once the mode is known.
  const compiler: NonNullable<SolidOptions["solid"]> = { ...options.solid?.solid };

  const setUp: Plugin = {
    name: "solid-playfield",
    enforce: "pre",
    // <Preload> imports its loaders on demand, in case the game has not. That it has is nothing to warn of.
    onLog: (_, { code, ids = [] }) =>
      code !== "INEFFECTIVE_DYNAMIC_IMPORT" || !ids.some((id) => /src[/\\]assets[/\\]anyAsset\.[jt]s$/.test(id)),
    config(config: TestConfig, { mode }): TestConfig {
      const include = [...DEPENDENCIES.map((name) => `solid-playfield > ${name}`), ...installedParts(config.root)];
      const always = { assetsInclude: [ASSET, MUSIC], optimizeDeps: { include } };
      if (mode !== "test") return always;
      // Delegated events are registered on `window` as a module loads, so a file with a <button onClick> would throw.
      compiler.delegateEvents ??= false;
      if (config.test?.browser?.enabled) return always;
      // Left to Node, both would be loaded a second time, and Solid as its server build.
      const inline = config.test?.server?.deps?.inline === true ? undefined : [/solid-js/, /solid-playfield\/dist/];
      return {
        ...always,
        // vite-plugin-solid would choose jsdom, which a game does not need and a project may not have.
        test: { environment: config.test?.environment ?? "node", server: { deps: { inline } } },
      };
    },
  };
  const { plugin: hot, babel } = hotReload(options.hot ?? true, options.solid ?? {});
  // Imported here, since it brings in Vite and Babel, which add globals as they load.
  const solid = import("vite-plugin-solid").then((plugin) =>
    plugin.default({ ...options.solid, babel, solid: compiler }),
  );
  // Imported here, so that a project that packs nothing loads no packer.
  const { pack } = options;
  const packer =
    pack && pack.enabled !== false && import("./pack/plugin.js").then(({ packSheets }) => packSheets(pack));
  const unusedParts = dropUnusedParts(options.keep ?? [], ["solid-js", "matter-js", "three", ...DEPENDENCIES]);
  return [
    setUp,
    requireThree(),
    packer,
    listStories([options.stories ?? "."].flat()),
    carryInDev(),
    carryInNodeTests(),
    carryInBuilds(),
    hot,
    solid,
    modernRxjs(),
    unusedParts,
  ];
}
