import { fileURLToPath } from "node:url";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { findChromium, launchOptions } from "./scripts/chromium.js";
import { playfield } from "./src/node/vitePlugin.js";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const entryPoint = (name: string): string =>
  here(process.env.TEST_BUILD ? `dist/components/${name}/index.js` : `components/${name}/index.ts`);

/** Examples and tests import the package by its name, as a user would. They get its source, or else its build. */
const resolve = {
  alias: [
    { find: /^solid-playfield$/, replacement: entryPoint("main") },
    { find: /^solid-playfield\/(\w+)$/, replacement: entryPoint("$1") },
  ],
};

function project(test: TestProjectInlineConfiguration["test"]): TestProjectInlineConfiguration {
  return { plugins: [playfield()], resolve, test: { setupFiles: ["test/setUp.ts"], testTimeout: 60_000, ...test } };
}

function browserProjects(): TestProjectInlineConfiguration[] {
  if (!findChromium()) return [];
  const browser = {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    viewport: { width: 1280, height: 1100 },
    provider: playwright({
      launchOptions: launchOptions(),
      contextOptions: { viewport: { width: 1280, height: 1100 } },
    }),
    instances: [{ browser: "chromium" as const }],
  };
  // One file at a time: they share a keyboard, and the focus.
  return [project({ name: "browser", include: ["test/browser/**/*.test.{ts,tsx}"], fileParallelism: false, browser })];
}

export default defineConfig({
  plugins: [playfield()],
  resolve,
  build: { outDir: "site" },
  test: {
    globalSetup: ["test/requireChromium.ts"],
    projects: [
      project({ name: "node", include: ["test/**/*.test.{ts,tsx}"], exclude: ["test/{browser,package}/**"] }),
      ...browserProjects(),
    ],
  },
});
