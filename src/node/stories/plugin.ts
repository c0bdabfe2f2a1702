import { posix } from "node:path";
import type { Plugin } from "vite";
import type { ListedStory } from "../../stories/listing.js";

export const STORIES_PLUGIN = "solid-playfield:stories";
const STORY_FILE = /\.stories\.m?[jt]sx?$/i;

const NAME = "virtual:playfield/stories";
const ID = `\0${NAME}`;

/** What the gallery asks of the plugin. */
export interface StoriesApi {
  /** Folders or files, from the project's root. */
  places: readonly string[];
  list(root: string): Promise<readonly ListedStory[]>;
}

/** A browser says only that a module could not be fetched. The dev server knows why. */
const EXPLAIN = `
let reason;
import.meta.hot?.on("vite:error", ({ err }) => (reason = err.message));
const explain = async (error) => {
  if (!import.meta.hot || !/dynamically imported module|module script/.test(error?.message)) throw error;
  await new Promise((waited) => setTimeout(waited, 100));
  throw reason ? new Error(reason, { cause: error }) : error;
};`;

function moduleOf(root: string, stories: readonly ListedStory[]): string {
  const files = new Set(stories.filter(({ problem }) => !problem).map(({ file }) => file));
  const loaders = [...files].map(
    (file) => `${JSON.stringify(file)}: () => import(${JSON.stringify(posix.join(root, file))}).catch(explain),`,
  );
  return `${EXPLAIN}\nexport const stories = ${JSON.stringify(stories)};\nexport const files = {\n${loaders.join("\n")}\n};`;
}

/** Lists the project's stories for the gallery and `testStories`, without loading any. */
export function listStories(places: readonly string[]): Plugin<StoriesApi> {
  const api: StoriesApi = {
    places,
    // Imported here, so that a project's other work loads no parser.
    list: async (root) => (await import("./find.js")).findStories(root, api.places),
  };
  return {
    name: STORIES_PLUGIN,
    enforce: "pre",
    api,
    resolveId: (id) => (id === NAME ? ID : undefined),
    async load(id) {
      const { root } = this.environment.config;
      return id === ID ? moduleOf(root, await api.list(root)) : undefined;
    },
    hotUpdate({ file }) {
      const { moduleGraph, hot } = this.environment;
      const listing = STORY_FILE.test(file) && moduleGraph.getModuleById(ID);
      if (!listing) return undefined;
      moduleGraph.invalidateModule(listing);
      // A story is an object and no component, so there is nothing to swap. The address brings it back.
      hot.send({ type: "full-reload" });
      return [];
    },
  };
}
