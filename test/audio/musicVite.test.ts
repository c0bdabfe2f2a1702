import { expect, it } from "vitest";
import { findChromium } from "../../scripts/chromium.js";
import { projectOf } from "../node/project.js";
import { expectMusicAt, MUSIC_FILES } from "./musicPage.js";

// The dev server's turn comes in every test in Chromium, and in those of the package.
it("a build under a base has the synthesizers in worklets alone, and they play", async () => {
  const project = projectOf(MUSIC_FILES);
  const files = await project.build({ base: "/my game/" });
  const having = (text) =>
    Object.keys(files)
      .filter((name) => name.endsWith(".js"))
      .flatMap((name) => (files[name].includes(text) ? /(\w+\.?\w+)-/.exec(name)[1] : []));
  expect(having("setDrums(").sort()).toEqual(["soundFont.worklet", "synth.worklet"]);
  expect(having("SpessaSynth")).toEqual(["soundFont.worklet"]);
  if (findChromium()) await expectMusicAt(await project.preview({ base: "/my game/" }));
});
