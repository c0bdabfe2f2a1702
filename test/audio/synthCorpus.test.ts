import { join } from "node:path";
import { loadMidi, renderSong } from "solid-playfield/audio";
import { describe, expect, it } from "vitest";
import { CORPUS, hasCorpus } from "../support/corpus.js";
import { decibels, peak, rms } from "./synthMeasures.js";

describe.skipIf(!hasCorpus)("other people's music", () => {
  // Sped up, which crowds the notes further, and keeps the test short.
  it.each([
    ["bartok/concerto_for_orchestra_1.mid", 14],
    ["cc0-midis/game-over.mid", 1],
  ])("%s is loud enough, and never clips", async (path, speed) => {
    const song = await loadMidi(join(CORPUS, "midi", path));
    const { left, right } = await renderSong(song, { sampleRate: 8000, tempo: speed * song.tempos[0]!.tempo });
    expect(Math.max(peak(left), peak(right))).toBeLessThan(0.98);
    expect(decibels(rms(left))).toBeGreaterThan(-26);
    expect(decibels(rms(left))).toBeLessThan(-10);
  });
});
