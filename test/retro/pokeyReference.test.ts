// Figures measured from the ASAP emulator, which lie beside the corpus.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { renderSap } from "solid-playfield/retro";
import { describe, expect, it } from "vitest";
import { loudness, strength } from "../audio/musicMeasures.js";
import { CORPUS_FOLDER } from "../support/corpusFolder.js";
import { errorOf, RATE, repeatRate, settled } from "./pokeyMeasures.js";

const FILE = join(CORPUS_FOLDER, "../reference/pokey-reference.json");
const reference = existsSync(FILE) ? JSON.parse(readFileSync(FILE, "utf8")) : undefined;

if (!reference) console.warn(`\n!!! THE TESTS AGAINST ASAP ARE SKIPPED: there is no ${FILE}.\n`);

describe.skipIf(!reference)("as ASAP", () => {
  const expectRate = (samples, hertz) =>
    expect(errorOf(repeatRate(samples), hertz)).toBeLessThan(reference.relativeTolerance);
  const afterStart = (samples) => samples.subarray(0.3 * RATE);

  it("has 39 settings", () => expect(reference.cases).toHaveLength(39));

  it.each(reference?.cases ?? [])("$id", ({ system, registers, kind, measured }) => {
    const samples = settled(registers, Math.max(0.18, 2.1 * (measured.periodSeconds ?? 0.3)), { system });
    if (kind === "silent") return expect(loudness(samples)).toBeLessThan(1e-6);
    expect(loudness(samples)).toBeGreaterThan(0.02);
    if (kind === "noise") return expect(repeatRate(samples)).toBeUndefined();
    expectRate(samples, measured.frequencyHz);
    for (const hertz of measured.strongestPartialsAbove100Hz ?? []) {
      expect(strength(samples, RATE, hertz)).toBeGreaterThan(0.02);
    }
  });

  it("in the timing of frames", () => {
    for (const { system, scanlines, measuredHz } of reference.frameTiming.cases) {
      const records = Array.from({ length: 60 }, (_, tick) => [0, tick % 2 ? 0x10 : 0x1f, 0, 0, 0, 0, 0, 0, 0]);
      expectRate(afterStart(renderSap({ system, fastplay: scanlines, records }).left), measuredHz);
    }
  });

  it("in stereo", () => {
    const { system, firstChip, secondChip, measuredLeftHz, measuredRightHz } = reference.stereo;
    const { left, right } = renderSap({ system, stereo: true, records: Array(25).fill([...firstChip, ...secondChip]) });
    expectRate(afterStart(left), measuredLeftHz);
    expectRate(afterStart(right), measuredRightHz);
  });

  it("in the steps of volume, where it mixes in a straight line", () => {
    const levels = Array.from({ length: 16 }, (_, volume) => loudness(settled([121, 0xa0 + volume], 0.1)));
    const wanted = reference.volume.crossCheck.map((level) => expect.closeTo(level, 2));
    expect(levels.map((level) => level / levels[15])).toEqual(wanted);
  });
});
