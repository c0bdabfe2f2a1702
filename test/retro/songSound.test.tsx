import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Chord, HALF, loadMidi, Note, QUARTER, Rest, Song, WHOLE } from "solid-playfield/audio";
import { exportSap, readSap, renderChipSong, writeSap } from "solid-playfield/retro";
import { describe, expect, it } from "vitest";
import { FOUR_NOTES } from "../audio/midiFiles.js";
import { refusal } from "../support/start.js";
import { RATE, repeatRate } from "./pokeyMeasures.js";
import { cents, CLOCK, dividersOf, FIXTURE, FRAMES, hertzOf, line, nameOf, ticksOf } from "./songSupport.js";

const pitchAt = (samples, from, seconds = 0.18) =>
  repeatRate(samples.subarray(Math.round(from * RATE), Math.round((from + seconds) * RATE)));

/** When each sound begins that follows at least 20 ms without an edge. */
function onsetsOf(samples) {
  const onsets = [];
  for (let at = 1, last = -Infinity; at < samples.length; at++) {
    if (Math.abs(samples[at] - samples[at - 1]) < 0.01) continue;
    if (at - last > 0.02 * RATE) onsets.push(at / RATE);
    last = at;
  }
  return onsets;
}

describe("the default tables", () => {
  it("are the classic one for a pure tone on NTSC", async () => {
    const notes = Array.from({ length: 37 }, (_, index) => nameOf(48 + index)).join(" ");
    expect(await dividersOf(line(notes))).toEqual([
      243, 230, 217, 204, 193, 182, 172, 162, 153, 144, 136, 128, 121, 114, 108, 102, 96, 91, 85, 81, 76, 72, 68, 64,
      60, 57, 53, 50, 47, 45, 42, 40, 37, 35, 33, 31, 30,
    ]);
  });

  describe.each(["pal", "ntsc"])("sound in tune on %s", (system) => {
    it.each([
      ["pure", {}, 48, 72, 15, ([divider]) => 2 * 28 * (divider + 1)],
      ["buzz", { distortion: "buzz" }, 24, 48, 26.5, ([divider]) => ((divider + 1) % 3 ? 15 : 5) * 28 * (divider + 1)],
      ["16-bit", { bits: 16 }, 24, 96, 2, ([low, , high]) => 2 * (256 * high + low + 7)],
    ])("over the whole range of %s, by the formulas", async (_, instrument, first, last, tolerance, cyclesOf) => {
      const notes = Array.from({ length: last - first + 1 }, (_, index) => first + index);
      const ticks = await ticksOf(line(notes.map(nameOf).join(" "), instrument), { system });
      const errors = notes.map((note, index) => cents(CLOCK[system] / cyclesOf(ticks[index]), hertzOf(note)));
      expect(Math.max(...errors)).toBeLessThan(tolerance);
    });

    it.each([
      ["a pure tone", {}, 0, [48, 60, 69], 12],
      ["a pure tone on the slow clock", {}, 0x01, [36, 45], 12],
      ["a 16-bit tone", { bits: 16 }, 0, [33, 69, 93], 2],
      ["the bass", { distortion: "buzz" }, 0, [28, 31, 36, 43], 25],
      ["a 16-bit bass", { distortion: "buzz", bits: 16 }, 0, [29, 45], 3],
      ["a reed on the full clock", { distortion: "reed" }, 0x40, [48, 57], 12],
    ])("for %s", async (_, instrument, audctl, notes, tolerance) => {
      for (const note of notes) {
        const { left } = await renderChipSong(line(`${nameOf(note)}:30`, instrument), { system, audctl });
        expect(cents(pitchAt(left, 0.3), hertzOf(note))).toBeLessThan(tolerance);
      }
    });
  });
});

describe("rendering", () => {
  it.each([
    ["pal", 5],
    ["ntsc", 6],
  ])("on %s keeps time and pitch by the formulas", async (system, rate) => {
    const { left, right } = await renderChipSong(line("=30 . =30 .:3 =30 . =121:6", {}, { rate: 6 }), { system });
    const period = rate / FRAMES[system];
    expect(left).toHaveLength(Math.round(14 * period * RATE));
    expect(onsetsOf(left)).toEqual([0, 2, 6, 8].map((at) => expect.closeTo(at * period, 2)));
    expect(cents(pitchAt(left, 11 * period), CLOCK[system] / (2 * 28 * 122))).toBeLessThan(1);
    expect(right.every((sample, at) => sample === left[at])).toBe(true);
  });

  it("puts the second chip on the right, and leaves a masked channel out", async () => {
    const song = line("A4:30", {}, { voices: { tune: { instrument: "own", channel: 5 } } });
    const { left, right } = await renderChipSong(song, { stereo: true });
    expect(cents(pitchAt(right, 0.3), 440)).toBeLessThan(10);
    expect(onsetsOf(left)).toEqual([]);
    expect(onsetsOf((await renderChipSong(song, { stereo: true, mask: 0x10 })).right)).toEqual([]);
  });
});

describe("an export", () => {
  it("carries the song's details, and exports again as the same bytes", async () => {
    const file = await exportSap(FIXTURE, { system: "ntsc", stereo: true });
    expect(readSap(file)).toMatchObject({
      name: "Every part",
      date: "2026",
      system: "ntsc",
      stereo: true,
      fastplay: 262,
    });
    expect(await exportSap(file)).toEqual(file);
    expect(await exportSap(readSap(file))).toEqual(file);
  });

  it("of an endless song goes once through and is marked to loop, unless it is given a length", async () => {
    const song = line("=1 =2", {}, { loop: true });
    expect(readSap(await exportSap(song))).toMatchObject({ loop: true, records: { length: 18 } });
    expect(readSap(await exportSap(song, { seconds: 2 }))).toMatchObject({ loop: false, records: { length: 900 } });
    expect(await ticksOf(song, { seconds: 2, loop: false })).toHaveLength(2);
    expect((await renderChipSong(song, { seconds: 0.5, sampleRate: 8000 })).left).toHaveLength(4000);
  });

  it("refuses repeats that would outlast an hour", async () => {
    const measures = Array.from({ length: 9 }, () => ({ length: 99, repeat: { times: 255 } }));
    expect((await refusal(() => exportSap({ version: 1, measures }))).message).toMatch(/seconds must be at most 3600/);
  });

  it("keeps a dump's own spacing, and silences the half of a joined pair that a mask leaves", async () => {
    const file = writeSap({ fastplay: 156, records: [1, 0, 2, 0xa8, 3, 0xa8, 0, 0, 0x51] });
    expect(readSap(await exportSap(file, { mask: 1 }))).toMatchObject({
      fastplay: 156,
      records: Uint8Array.of(0, 0, 2, 0, 3, 0xa8, 0, 0, 0x01),
    });
  });

  it("refuses a SAP file of another type", async () => {
    const file = Buffer.from("SAP\r\nTYPE B\r\n\xff\xff", "latin1");
    expect((await refusal(() => exportSap(file))).message).toMatch(/TYPE B/);
  });
});

describe("a <Song>", () => {
  const held = (pitch, instrument?) => ({ instrument, notes: [{ pitches: pitch, length: WHOLE }] });
  /** The dividers that each channel has in the first ticks. */
  const heardOf = (ticks) => [0, 2, 4, 6].map((at) => [...new Set(ticks.slice(0, 4).map((tick) => tick[at]))]);

  it.each(["pal", "ntsc"])("keeps its tempo and its pitches on %s, also over a bar line", async (system) => {
    const song = () => (
      <Song tempo={100}>
        <Note pitch="A4" length={QUARTER} />
        <Rest length={HALF} />
        <Note pitch="C6" length={HALF} bend={50} />
        <Rest length="triplet eighth" />
        <Note pitch="A2" length={QUARTER} />
      </Song>
    );
    const { left } = await renderChipSong(song, { system });
    const onsets = onsetsOf(left);
    expect(onsets).toHaveLength(3);
    [0, 1.8, 3.2].forEach((start, index) => expect(Math.abs(onsets[index] - start)).toBeLessThan(0.025));
    for (const [at, note] of [
      [0.35, 69],
      [2.3, 84.5],
      [3.55, 45],
    ]) {
      expect(cents(pitchAt(left, at), hertzOf(note))).toBeLessThan(2);
    }
  });

  it("spreads a chord over the channels that are free, and plays the rest of it in turn", async () => {
    const chord = () => <Chord pitches="C4 E4 G4" />;
    expect(heardOf(await ticksOf(chord)).slice(2)).toEqual([[96], [121]]);
    const tracks = [held("A4"), held("C4 E4 G4"), held("C3")];
    expect(heardOf(await ticksOf({ tracks }))).toEqual([[72], [81], [121, 96], [243]]);
  });

  it("keeps the first track, the lowest and the drums when there are too many", async () => {
    const tracks = [held("A4"), held("E4"), held("C2"), held("G4"), held("snare", "drums"), held("hihat", "drums")];
    const ticks = await ticksOf({ tracks });
    expect([heardOf(ticks)[0], heardOf(ticks)[2]]).toEqual([[72], [96, 81]]);
    expect([1, 3, 5, 7].map((at) => ticks[0][at] >> 4)).toEqual([0xa, 0xc, 0xa, 0x8]);
    expect(
      (await ticksOf({ tracks }, { stereo: true }))[0].filter((byte, at) => (at % 9) % 2 && byte & 15),
    ).toHaveLength(5);
  });

  it("lowers a chord that shares the bass's channel to where that is in tune", async () => {
    const tracks = [held("A4"), held("E4"), held("C4"), held("B2 E4 A4")];
    const buzzes = (await ticksOf({ tracks })).map((tick) => 28 * (tick[6] + 1));
    const pitches = [...new Set(buzzes)].map((cycles) => CLOCK.ntsc / cycles / (cycles % 3 ? 15 : 5));
    expect(pitches.map((hertz, index) => cents(hertz, hertzOf([40, 45, 47][index])) < 30)).toEqual([true, true, true]);
  });

  it("follows the volumes of its notes and tracks", async () => {
    const volumeOf = async (track) => (await ticksOf({ tracks: [{ ...held("A4"), ...track }] }))[0][3] & 15;
    expect([await volumeOf({}), await volumeOf({ volume: 0.33 }), await volumeOf({ muted: true })]).toEqual([12, 4, 0]);
  });

  it("brings none of the synthesizer with it", () => {
    const files = new Set([join(import.meta.dirname, "../../components/retro/index.ts")]);
    for (const file of files) {
      const code = readFileSync(file, "utf8").replace(/^(import|export) type [^;]*;/gm, "");
      for (const [, path] of code.matchAll(/(?:from |import\()"(\.[^"]*)\.js"/g))
        files.add(join(file, "..", `${path}.ts`));
    }
    expect([...files].filter((file) => /score\.ts$/.test(file))).toHaveLength(1);
    // The MIDI reader shares the numbers of the controllers, in synth/voices.
    expect([...files].filter((file) => /audio.(synth.(?!voices)|music.(relay|render))/.test(file))).toEqual([]);
  });

  it("may be a MIDI file, loaded or not", async () => {
    const { left } = await renderChipSong(FOUR_NOTES);
    expect(left.length / RATE).toBeCloseTo(2, 1);
    [60, 62, 64, 65].forEach((note, at) => expect(cents(pitchAt(left, at / 2 + 0.3), hertzOf(note))).toBeLessThan(2));
    expect(await ticksOf(await loadMidi(FOUR_NOTES))).toEqual(await ticksOf(FOUR_NOTES));
    const wrapped = Uint8Array.from([...Buffer.from("RIFF\0\0\0\0RMIDDISP\x03\0\0\0abc\0data\0\0\0\0"), ...FOUR_NOTES]);
    expect(await ticksOf(wrapped)).toEqual(await ticksOf(FOUR_NOTES));
  });
});
