// What solid-refresh's transform calls, on the dev server. Its own runtime remounts every component of an edited file,
// leaves importers with stale constants, and cannot come back from an error.
import { batch, createSignal, resetErrorBoundaries, type Context } from "solid-js";
import { StaleFiles } from "../../src/hot/staleFiles.js";
import { Games } from "./games.js";
import { Likeness, ModuleHistory, type Bindings, type Fingerprint, type Registry } from "./moduleHistory.js";
import type { Replayer } from "./replayer.js";
import { createSwappable, type Code } from "./swappable.js";

/** As much of `import.meta.hot` as is used. */
interface Hot {
  /** Kept from one run of a module to the next. */
  readonly data: { moduleUrl?: string; moduleHistory?: ModuleHistory; lastExports?: Promise<Bindings | undefined> };
  accept(heard?: () => void): void;
  invalidate(reason?: string): void;
  on(event: string, hear: (message: FileNews) => void): void;
}

/** What the plugin adds to Vite's messages. */
interface FileNews {
  readonly fileNames?: readonly string[];
  /** Of a full reload: the only page that it is for. */
  path?: string;
}

interface Runtime {
  $$registry(): Registry;
  $$component(registry: Registry, name: string, code: Code, fingerprint?: Fingerprint): Code;
  $$context(registry: Registry, name: string, context: Context<unknown>): Context<unknown>;
  $$refresh(bundler: string, hot: Hot, registry: Registry): void;
  $$decline(bundler: string, hot: Hot): void;
}

export function createRuntime(page: Hot, replayer?: Replayer): Runtime {
  const games = new Games((engine) => replayer?.welcome(engine));
  const likeness = new Likeness();
  const [edits, noteEdit] = createSignal(undefined, { equals: false });
  /** While Vite is fetching the modules of one edit, which are then swapped together. */
  let gathering = false;
  let swaps: (() => void)[] | undefined;
  let crashed = false;

  function swapAll(): void {
    const due = swaps;
    swaps = undefined;
    if (!due) return;
    games.runAgain();
    const replay = replayer?.noteInput();
    try {
      batch(() => {
        for (const swap of due) swap();
        noteEdit();
        resetErrorBoundaries();
      });
    } catch (error) {
      reportError(error);
    }
    replay?.();
  }

  function reloadPage(): void {
    replayer?.keepForNextPage();
    location.reload();
  }

  function replaceFiles(fileNames: readonly string[]): "replaced" | "unused" | "handed on" {
    const all = [...games.engines].map((engine) => new StaleFiles(engine, fileNames));
    if (all.every((files) => files.staleEntries.length === 0)) return "unused";
    // A replay is of the whole game, with the new file from the start.
    if (replayer || !all.every((files) => files.areReplaceable)) return "handed on";
    for (const files of all) files.replaceAll();
    return "replaced";
  }

  /** Components are swapped where they stand; for any other export, the importers must run again. */
  async function compareExports(hot: Hot): Promise<void> {
    const { lastExports, moduleUrl } = hot.data;
    if (!moduleUrl) return;
    hot.data.lastExports = (import(/* @vite-ignore */ moduleUrl) as Promise<Bindings>).catch(() => lastExports);
    const [before, after] = await Promise.all([lastExports, hot.data.lastExports]);
    if (before && after && !likeness.areAlike(before, after)) hot.invalidate("an export that is no component changed");
  }

  addEventListener("error", () => (crashed = true));
  page.on("vite:beforeUpdate", () => {
    gathering = true;
    // A game that failed in its first mount has shut down, and there is nothing to keep.
    if (crashed && games.engines.size === 0) reloadPage();
  });
  page.on("vite:afterUpdate", () => {
    gathering = false;
    swapAll();
  });
  page.on("vite:beforeFullReload", (news) => {
    if (replaceFiles(news.fileNames ?? []) === "replaced") news.path = "/no page at all.html";
    else replayer?.keepForNextPage();
  });
  page.on("playfield:image", ({ fileNames = [] }) => replaceFiles(fileNames) === "handed on" && reloadPage());

  return {
    $$registry: () => ({ definitions: new Map(), contexts: new Map() }),
    $$component({ definitions }, name, code, fingerprint) {
      const swappable = createSwappable(name, code, games, edits);
      definitions.set(name, { ...fingerprint, code, swappable });
      return swappable.standIn;
    },
    $$context({ contexts }, name, context) {
      contexts.set(name, context);
      return context;
    },
    // Called as a module's last statement, so one that fails to load changes nothing.
    $$refresh(_, hot, registry) {
      const isEdit = !!hot.data.moduleHistory;
      const due = (hot.data.moduleHistory ??= new ModuleHistory(likeness)).addRun(registry);
      if (isEdit) (swaps ??= []).push(...due);
      if (!gathering) swapAll();
      void compareExports(hot);
    },
    $$decline: (_, hot) => hot.accept(() => hot.invalidate()),
  };
}
