import { readFileSync } from "node:fs";
import { join } from "node:path";
import { playfield } from "solid-playfield/vite";
import { resolveConfig } from "vite";
import { expect, it } from "vitest";
import { filesIn } from "./folder.js";

it("Vite is told of just the libraries that run in a browser", async () => {
  const libraries = ["src", "components"]
    .flatMap((folder) => filesIn(folder).map((file) => join(folder, file)))
    .filter((path) => !path.startsWith(join("src", "node")))
    .flatMap((path) => [
      ...readFileSync(path, "utf8").matchAll(/^(?:import|export) (?!type )[^;]*? from "(.*)";$|\bimport\("(.*?)"\)/gm),
    ])
    .map((match) => match[1] ?? match[2])
    .filter((name) => !/^([.#]|node:|solid-js)/.test(name));
  const { optimizeDeps } = await resolveConfig({ configFile: false, plugins: [playfield()] }, "serve");
  const told = optimizeDeps.include.flatMap((entry) => /^(?:solid-playfield > |(?=three))(.*)/.exec(entry)?.[1] ?? []);
  expect(new Set(told)).toEqual(new Set(libraries));
});
