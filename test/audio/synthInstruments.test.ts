import { describe, expect, it } from "vitest";
import {
  centroidHz,
  centsOff,
  crossingHz,
  decibels,
  hzOf,
  levelAt,
  levelBetween,
  part,
  peak,
  playNote,
  RATE,
  rms,
  sharpestCorner,
  type Spectrum,
  spectrumOf,
  strongestHz,
} from "./synthMeasures.js";

const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const PROGRAMS = range(0, 127);
/** From the woodblock on, programs have no definite pitch. */
const PITCHED = range(0, 114);
const DRY = { 91: 0 };
const WINDOW = 8192;

const early = (samples: Float32Array): Float32Array => samples.subarray(1024, 1024 + WINDOW);
const toneOf = (program: number | "drums", pitch: number, velocity = 100) =>
  spectrumOf(early(playNote(program, pitch, 0.22, { velocity, set: DRY }).left));
const shareAbove = (spectrum: Spectrum, hz: number): number =>
  levelBetween(spectrum, hz, RATE) / levelBetween(spectrum, 0, RATE);
const drumOf = (key: number) => spectrumOf(playNote("drums", key, 0.18, { set: DRY }).left);

describe("pitch", () => {
  it.each([44_100, 48_000])("is within 3 cents for every pitched program, from bass to treble, at %d Hz", (rate) => {
    const wrong = PITCHED.flatMap((program) =>
      [33, 58, 83]
        .map((lowest) => lowest + ((program + rate) % 25))
        .map((pitch) => {
          // A low note takes longer to tell from its neighbouring partials.
          const end = 256 + (pitch < 40 ? 2 * WINDOW : WINDOW);
          const { left } = playNote(program, pitch, end / rate, { rate, velocity: 127 });
          return { program, pitch, cents: centsOff(strongestHz(spectrumOf(left.subarray(256), rate)), pitch) };
        })
        .filter(({ cents }) => !(Math.abs(cents) < 3)),
    );
    expect(wrong).toEqual([]);
  });

  it("is true on every key of the piano", () => {
    for (const pitch of range(21, 108)) {
      const { left } = playNote(0, pitch, 0.37, { velocity: 127 });
      expect(Math.abs(centsOff(strongestHz(spectrumOf(left)), pitch)), `key ${pitch}`).toBeLessThan(2);
    }
  });

  it("shows in the piano's zero crossings", () => {
    for (const pitch of range(48, 84)) {
      const { left } = playNote(0, pitch, 0.35, { velocity: 127 });
      expect(Math.abs(centsOff(crossingHz(part(left, 0.1, 0.35)), pitch)), `key ${pitch}`).toBeLessThan(3);
    }
  });

  it.each([40, 48, 52, 73, 89])("stays true under the vibrato or chorus of program %d", (program) => {
    for (const pitch of [57, 93]) {
      const held = playNote(program, pitch, 1.35).left.subarray(-32_768);
      expect(Math.abs(centsOff(strongestHz(spectrumOf(held)), pitch))).toBeLessThan(1);
    }
  });
});

describe("every program", () => {
  const takes = PROGRAMS.map((program) => playNote(program, 60, 0.8, { velocity: 127 }).left);

  it("is about as loud as the others", () => {
    const loudness = takes.map((take) =>
      Math.max(...range(0, 5).map((tenth) => decibels(rms(part(take, tenth / 10, tenth / 10 + 0.3))))),
    );
    expect(PITCHED.filter((program) => !(Math.abs(loudness[program]! + 23) < 4))).toEqual([]);
    expect(PROGRAMS.filter((program) => !(loudness[program]! > -42 && peak(takes[program]!) < 0.75))).toEqual([]);
  });

  it("has a sound of its own", () => {
    expect(new Set(takes.map((take) => rms(take).toFixed(7))).size).toBe(128);
  });

  it("is heard within 2 ms, except the cymbal that plays backwards", () => {
    expect(PROGRAMS.filter((program) => peak(part(takes[program]!, 0, 0.002)) < 0.001)).toEqual([119]);
  });

  it("ends without a click, in silence", () => {
    for (const program of PROGRAMS) {
      const { left } = playNote(program, 48, 3, { held: 0.1013, rate: 22_050 });
      // The noises and the cymbal that swells have sharp corners of their own.
      if (program < 115) {
        const [before, after] = [part(left, 0.05, 0.1013, 22_050), part(left, 0.1, 0.115, 22_050)];
        expect(sharpestCorner(after), `program ${program}`).toBeLessThan(1.6 * sharpestCorner(before) + 1e-4);
      }
      expect(peak(part(left, 2.9, 3, 22_050)), `program ${program}`).toBe(0);
      expect(peak(left)).toBeLessThan(1);
    }
  });
});

describe("the high register", () => {
  it.each([
    [81, 100, 0],
    [80, 107, 0],
    [56, 96, 0],
    [81, 84, 24],
    [20, 93, 3],
  ])("has no false tones: program %d at pitch %d, bent up %d semitones", (program, pitch, semitones) => {
    const { left } = playNote(program, pitch, 0.3, {
      set: DRY,
      bendRange: 24,
      bend: Math.min(8191, (8192 * semitones) / 24),
    });
    const spectrum = spectrumOf(left.subarray(4096, 4096 + 4096));
    const hz = hzOf(pitch + semitones);
    const between = range(0, Math.floor(RATE / 2 / hz)).map((n) =>
      levelBetween(spectrum, (n + 0.15) * hz, (n + 0.85) * hz),
    );
    expect(decibels(Math.hypot(...between) / levelAt(spectrum, hz))).toBeLessThan(-55);
  });

  it("is silent past half the sample rate", () => {
    expect(peak(playNote(80, 120, 0.1, { rate: 8000 }).left)).toBeLessThan(1e-9);
  });
});

describe("as acoustics has it", () => {
  const harmonicsOf = (program: number, pitch: number): ((n: number) => number) => {
    const spectrum = toneOf(program, pitch);
    return (n) => decibels(levelAt(spectrum, n * hzOf(pitch)) / levelAt(spectrum, hzOf(pitch)));
  };
  /** Decibels lost from the first tenth of a second to the sixth. */
  const fall = (program: number | "drums", pitch: number): number => {
    const { left } = playNote(program, pitch, 0.6, { set: DRY });
    return decibels(rms(part(left, 0, 0.1)) / rms(part(left, 0.5, 0.6)));
  };

  it("a low clarinet lacks even harmonics, and a saxophone has them", () => {
    const [clarinet, saxophone] = [harmonicsOf(71, 52), harmonicsOf(65, 52)];
    expect(clarinet(3) - Math.max(clarinet(2), clarinet(4))).toBeGreaterThan(15);
    expect(saxophone(2)).toBeGreaterThan(-8);
  });

  it("a sawtooth and a square have harmonics of 1/n", () => {
    for (const n of [2, 3, 4, 5]) expect(harmonicsOf(81, 57)(n)).toBeCloseTo(decibels(1 / n), 0);
    for (const n of [3, 5, 7]) expect(harmonicsOf(80, 57)(n)).toBeCloseTo(decibels(1 / n), 0);
    expect(harmonicsOf(80, 57)(2)).toBeLessThan(-55);
  });

  it.each([
    ["glockenspiel", 9, 2.756],
    ["marimba", 12, 4],
    ["xylophone", 13, 3],
    ["timpani", 47, 1.5],
  ])("a %s has its second mode, and no octave to match it", (_, program, ratio) => {
    const level = harmonicsOf(program, 57);
    expect(level(ratio)).toBeGreaterThan(Math.max(-35, level(2) + 3));
  });

  it("a formant stays where it is as the pitch changes", () => {
    for (const pitch of [45, 50, 55]) {
      const choir = toneOf(52, pitch);
      expect(levelBetween(choir, 650, 1250)).toBeGreaterThan(4 * levelBetween(choir, 1600, 2200));
      expect(levelBetween(choir, 2550, 3150)).toBeGreaterThan(levelBetween(choir, 1800, 2400));
    }
  });

  it("a smaller bore or body, or a harder string, is brighter on the same note", () => {
    for (const family of [
      [58, 60, 57, 56, 59],
      [43, 42, 41, 40],
      [70, 69, 68],
      [79, 73, 68],
      [24, 25, 6],
    ]) {
      const shares = family.map((program) => shareAbove(toneOf(program, 60), program < 44 ? 2500 : 1200));
      expect(shares, `programs ${family}`).toEqual(shares.toSorted((a, b) => a - b));
    }
  });

  it.each([0, 4, 25, 56, 65])("program %d is brighter when played harder", (program) => {
    expect(shareAbove(toneOf(program, 60, 127), 1200)).toBeGreaterThan(1.5 * shareAbove(toneOf(program, 60, 40), 1200));
  });

  it("a struck or plucked string grows duller", () => {
    for (const program of [0, 25, 34]) {
      const { left } = playNote(program, 48, 1.2, { set: DRY });
      const [first, last] = [spectrumOf(early(left)), spectrumOf(left.subarray(-WINDOW))];
      expect(shareAbove(last, 1500)).toBeLessThan(0.7 * shareAbove(first, 1500));
    }
  });

  it("what is blown or bowed lasts, and what is struck dies, the sooner the higher", () => {
    for (const program of [16, 19, 40, 48, 56, 65, 73, 80, 89]) expect(fall(program, 60)).toBeLessThan(2.5);
    const falls = [fall(0, 36), fall(0, 60), fall(0, 84), fall(12, 60), fall(13, 72)];
    expect(falls[0]).toBeGreaterThan(2);
    expect(falls).toEqual(falls.toSorted((a, b) => a - b));
  });
});

describe("the drum kit", () => {
  it("has a prompt drum of its own on each key from 27 to 87, which rings out by itself", () => {
    const takes = range(27, 87).map((key) => playNote("drums", key, 5.5, { rate: 22_050, velocity: 127 }).left);
    for (const take of takes) {
      expect(peak(part(take, 0, 0.002, 22_050))).toBeGreaterThan(0.002);
      expect(peak(take)).toBeGreaterThan(0.04);
      expect(peak(take)).toBeLessThan(0.75);
      expect(peak(take.subarray(-100))).toBe(0);
    }
    expect(new Set(takes.map(rms)).size).toBe(61);
    expect(peak(playNote("drums", 20, 0.1).left)).toBe(0);
  });

  it("runs from the kick, through the toms and the snare, to the cymbals", () => {
    const centroids = [35, 36, 41, 43, 45, 47, 48, 50, 38, 49, 42].map((key) => centroidHz(drumOf(key)));
    expect(centroids).toEqual(centroids.toSorted((a, b) => a - b));
    expect(centroids[1]).toBeLessThan(130);
    expect(centroids.at(-1)).toBeGreaterThan(7000);
  });

  it("takes no notice of the key's release", () => {
    expect(rms(playNote("drums", 49, 0.1, { held: 0.01 }).left)).toBe(rms(playNote("drums", 49, 0.1).left));
  });
});
