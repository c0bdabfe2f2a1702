import { join } from "node:path";
import { beforeAll, describe, expect } from "vitest";
import { testManualGame } from "./manualGame.js";
import { testOtherInstalls } from "./otherInstalls.js";
import { createManualGame, dependencyIn, install, outsideFolder, packTarball } from "./outsideProject.js";
import { testSizes } from "./sizes.js";
import { testStarters } from "./starters.js";

const folder = outsideFolder();
const host = join(folder, "game");
let tarball;

beforeAll(async () => {
  tarball = await packTarball(folder);
  await createManualGame(host, tarball);
});

testStarters(host, {
  served: ["2d"],
  async installIn(project) {
    expect(dependencyIn(project)).toBe(`file:${tarball}`);
    await install(project);
  },
});

describe("the manual's first game", () => testManualGame(host, { fromTarball: true }));

// After the manual's game, which must first do without three.
describe("the size of a page", () => testSizes(host));

describe("playfield new", () => testOtherInstalls(folder, () => tarball));
