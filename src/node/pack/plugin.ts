import { existsSync } from "node:fs";
import type { Logger, Plugin, ViteDevServer } from "vite";
import { toError } from "../../core/errors.js";
import { isWithin } from "../paths.js";
import { jobsOf, type PackOptions } from "./options.js";
import { describeResult, packSheet, type SheetJob } from "./packSheet.js";
import { listFiles } from "./sources.js";

/** In milliseconds: an export writes many files, and each in several parts. */
const QUIET = 80;

/** Packs sheets before Vite reads them, and again when their images change. */
export function packSheets(options: PackOptions): Plugin {
  let jobs: SheetJob[] = [];
  let logger: Logger;
  let isPreview = false;
  let timer: NodeJS.Timeout | undefined;
  const failures = new Map<SheetJob, string>();

  /** Gives whether anything was written. */
  function pack(job: SheetJob, onlyIfStale: boolean): boolean {
    const result = packSheet(job, onlyIfStale);
    if (!result) return false;
    const { news, warning } = describeResult(result);
    if (warning) logger.warnOnce(warning);
    logger.info(news);
    return true;
  }

  /** A dev server outlives a bad image. Gives whether the page has something new to load. */
  function tryToPack(job: SheetJob, onlyIfStale: boolean): boolean {
    const hadFailed = failures.delete(job);
    try {
      return pack(job, onlyIfStale) || hadFailed;
    } catch (error) {
      failures.set(job, toError(error).message);
      logger.error(toError(error).message);
      return false;
    }
  }

  function watch({ watcher, ws }: ViteDevServer): void {
    const changed = new Set<SheetJob>();
    const showFailure = (): void => {
      const [message] = failures.values();
      if (message) ws.send({ type: "error", err: { message, stack: "", plugin: "solid-playfield:pack" } });
    };
    const repack = (): void => {
      const isNew = [...changed].map((job) => tryToPack(job, true)).includes(true);
      changed.clear();
      if (isNew) ws.send({ type: "full-reload" });
      else showFailure();
    };
    ws.on("connection", showFailure);
    watcher.add(jobs.flatMap(({ inputs }) => inputs));
    watcher.on("all", (_, path) => {
      const touched = jobs.filter(({ inputs }) => inputs.some((input) => isWithin(input, path)));
      if (touched.length === 0) return;
      for (const job of touched) changed.add(job);
      clearTimeout(timer);
      timer = setTimeout(repack, QUIET).unref();
    });
  }

  return {
    name: "solid-playfield:pack",
    config(_, environment) {
      isPreview = environment.isPreview === true;
    },
    // This early, because the dev server lists the public folder before it calls any later hook.
    configResolved(config) {
      logger = config.logger;
      jobs = jobsOf(options, config.root);
      if (isPreview) return;
      const isDev = config.command === "serve" && config.mode !== "test";
      for (const job of jobs) (isDev ? tryToPack : pack)(job, options.rebuild !== "always");
    },
    configureServer: watch,
    buildStart() {
      if (!this.meta.watchMode || this.environment.mode !== "build") return;
      for (const job of jobs) {
        const inputs = job.inputs.filter((input) => existsSync(input));
        for (const path of [...inputs, ...listFiles(inputs).map(({ path }) => path)]) this.addWatchFile(path);
        pack(job, true);
      }
    },
    closeBundle: () => clearTimeout(timer),
  };
}
