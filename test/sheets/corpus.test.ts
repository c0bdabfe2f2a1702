import { basename, join } from "node:path";
import { loadFont, loadSheet } from "solid-playfield";
import { describe, expect, it } from "vitest";
import { CORPUS, expected, hasCorpus } from "../support/corpus.js";

const filesOf = (kind) => Object.entries(expected[kind]);
const pagesOf = (frames) => [...new Set(frames.map((frame) => basename(frame.image.url)))];
const milliseconds = (durations) => Math.round(1000 * durations.reduce((sum, seconds) => sum + seconds));

describe.skipIf(!hasCorpus)("real files", () => {
  it.each([...filesOf("libgdx-atlas"), ...filesOf("texturepacker")])("%s", async (path, facts) => {
    const sheet = await loadSheet(join(CORPUS, path));
    const { frames } = sheet;
    expect(frames).toHaveLength(facts.regions);
    expect(pagesOf(frames)).toEqual(facts.pages);
    expect(frames.filter((frame) => frame.rotated)).toHaveLength(facts.rotatedRegions);
    for (const { page, offsetY, ...sample } of facts.samples) {
      const frame = sheet.frame(sample.name, sample.index);
      const fromTop = path.endsWith(".atlas") ? sample.originalHeight - sample.height - offsetY : offsetY;
      expect(frame).toMatchObject({ ...sample, offsetY: fromTop });
      expect(pagesOf([frame])).toEqual([page]);
    }
  });

  it.each(filesOf("aseprite"))("%s", async (path, facts) => {
    const { frames, animations } = await loadSheet(join(CORPUS, path));
    expect([frames.length, ...pagesOf(frames)]).toEqual([facts.frames, facts.image]);
    expect(milliseconds(frames.map((frame) => frame.duration))).toBe(facts.totalMs);
    expect([...animations.keys()]).toEqual(facts.tags.map((tag) => tag.name));
    for (const { name, from, to, direction, ms } of facts.tags) {
      const { frames: run, durations, mode } = animations.get(name);
      const ends = [frames.indexOf(run[0]), frames.indexOf(run.at(-1))];
      expect(ends).toEqual(direction.endsWith("reverse") ? [to, from] : [from, to]);
      expect([milliseconds(durations), mode]).toEqual([ms, direction.startsWith("pingpong") ? "toggle" : "loop"]);
    }
  });

  it.each(filesOf("render-engine"))("%s", async (path, facts) => {
    const { frames, names } = await loadSheet(join(CORPUS, path));
    const counts = names.map((name) => [name, frames.filter((frame) => frame.name === name).length]);
    expect([Object.fromEntries(counts), ...pagesOf(frames)]).toEqual([facts.entries, facts.image]);
  });

  it.each(filesOf("bmfont"))("%s", async (path, { face, lineHeight, base, pages, chars, samples }) => {
    const font = await loadFont(join(CORPUS, path));
    expect(font).toMatchObject({ face, lineHeight, base });
    expect([font.glyphs.size, font.images.map((image) => basename(image.url))]).toEqual([chars, pages]);
    for (const sample of samples) expect(font.glyphs.get(sample.id)).toMatchObject(sample);
  });
});
