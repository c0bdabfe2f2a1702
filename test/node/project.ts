import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { playfield } from "solid-playfield/vite";
import { build, createLogger, createServer, mergeConfig, preview } from "vite";
import { onTestFinished } from "vitest";
import { filesIn, folderOf } from "./folder.js";

const LOCAL = { host: "127.0.0.1", port: 0 };

const entryPoint = (name) =>
  resolve(process.env.TEST_BUILD ? `dist/components/${name}/index.js` : `components/${name}/index.ts`);

/** A Vite project in the folder "game" of a fresh one. It has this repository's packages, and a page that runs main.tsx. */
export function projectOf(files, options = {}) {
  const page = '<!doctype html><body style="margin:0"><script type="module" src="/main.tsx"></script>';
  const all = { "index.html": page, "main.tsx": "", "package.json": { type: "module" }, ...files };
  const root = join(
    folderOf(Object.fromEntries(Object.entries(all).map(([name, file]) => [`game/${name}`, file]))),
    "game",
  );
  mkdirSync(join(root, "node_modules"));
  symlinkSync(resolve("."), join(root, "node_modules/solid-playfield"));
  symlinkSync(resolve("node_modules/solid-js"), join(root, "node_modules/solid-js"));

  const logged = [];
  const log = (message) => logged.push(message);
  const customLogger = { ...createLogger("silent"), warn: log, warnOnce: log, error: log, info: log };
  const alias = [
    { find: /^solid-playfield$/, replacement: entryPoint("main") },
    { find: /^solid-playfield\/(\w+)$/, replacement: entryPoint("$1") },
  ];
  const config = (more) =>
    mergeConfig(
      { root, configFile: false, logLevel: "warn", customLogger, plugins: [playfield(options)], resolve: { alias } },
      more,
    );

  return {
    root,
    logged,
    alias,
    /** Gives the build's files by name. */
    async build(more = {}) {
      await build(config(more));
      return Object.fromEntries(
        filesIn(join(root, "dist")).map((file) => [file, readFileSync(join(root, "dist", file))]),
      );
    },
    /** Runs a build's script, which leaves its findings in `globalThis.urls`. */
    async runBuilt(files) {
      const script = Object.keys(files).find((name) => name.endsWith(".js"));
      await import(/* @vite-ignore */ pathToFileURL(join(root, "dist", script)).href);
      const { urls } = globalThis;
      delete globalThis.urls;
      return urls;
    },
    async watchBuild() {
      const watcher = await build(config({ build: { watch: {} } }));
      onTestFinished(() => watcher.close());
    },
    async preview(more = {}) {
      const server = await preview(config({ ...more, preview: LOCAL }));
      onTestFinished(() => server.close());
      return server.resolvedUrls.local[0];
    },
    /** Without `optimizeDeps` in `more`, no package is prepared for a browser, which saves time. */
    async serve(more = {}) {
      const bare = {
        name: "bare",
        configResolved: ({ environments }) =>
          void Object.assign(environments.client.optimizeDeps, { noDiscovery: true, include: [] }),
      };
      const server = await createServer(
        config(mergeConfig({ server: LOCAL, plugins: more.optimizeDeps ? [] : [bare] }, more)),
      );
      onTestFinished(() => server.close());
      await server.listen();
      const sent = [];
      for (const channel of new Set([server.ws, server.environments.client.hot])) {
        const send = channel.send;
        channel.send = (...message) => (sent.push(message[0]), send.apply(channel, message));
      }
      return { server, sent, url: server.resolvedUrls.local[0] };
    },
  };
}
