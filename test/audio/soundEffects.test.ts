import { loadSound, soundEffect } from "solid-playfield/audio";
import { expect, it } from "vitest";
import { refusal } from "../support/start.js";
import { peakOf, pitchOf } from "./soundSupport.js";

const RATE = 44_100;
const PRESETS = ["coin", "jump", "hit", "explosion", "laser", "powerUp", "blip", "bounce", "win", "lose"];
const between = (samples, from, to) => samples.subarray(from * RATE, to * RATE);
const centsOff = (samples, hertz) => Math.abs(1200 * Math.log2(pitchOf(samples, RATE) / hertz));

it.each(PRESETS)("%s peaks at its volume, is centred, and begins and ends at rest", (name) => {
  const effect = soundEffect(name);
  const samples = effect.samples();
  expect(samples.length / RATE).toBe(effect.duration);
  expect(peakOf(samples)).toBeCloseTo(effect.design.volume, 6);
  expect(Math.abs(samples.reduce((sum, sample) => sum + sample) / samples.length)).toBeLessThan(0.005);
  expect(peakOf([samples[0], ...samples.subarray(-4)])).toBeLessThan(0.001);
});

it.each(["sine", "triangle", "square", "saw"])("a %s is in tune, note by note", (wave) => {
  const samples = soundEffect({ wave, frequency: 300, notes: [0, 7], noteLength: 0.2, duration: 0.4 }).samples();
  expect(centsOff(between(samples, 0.05, 0.19), 300)).toBeLessThan(3);
  expect(centsOff(between(samples, 0.22, 0.36), 300 * 2 ** (7 / 12))).toBeLessThan(3);
});

it("slides evenly in pitch", () => {
  const samples = soundEffect({ wave: "sine", frequency: 500, slide: 24, duration: 1 }).samples();
  expect(centsOff(between(samples, 0.49, 0.51), 1000)).toBeLessThan(3);
});

it("dulls as a two-pole filter does", () => {
  const design = {
    wave: "sine",
    frequency: 200,
    notes: [0, 48],
    noteLength: 0.2,
    duration: 0.4,
    decay: 0,
    cutoff: 800,
  };
  const samples = soundEffect(design).samples();
  expect(peakOf(between(samples, 0.3, 0.35)) / peakOf(between(samples, 0.1, 0.15))).toBeCloseTo(
    1 / Math.hypot(1, 16),
    2,
  );
});

it("makes the same noise from the same seed only", () => {
  const noise = (seed) => soundEffect("hit", { seed }).samples().join();
  expect([noise(3) === noise(3), noise(3) === noise(4)]).toEqual([true, false]);
});

it("gives a WAV file of its samples", async () => {
  const effect = soundEffect("jump");
  const stored = new Int16Array(await effect.file.slice(44).arrayBuffer());
  expect((await loadSound(effect.file)).duration).toBe(effect.duration);
  expect(peakOf(effect.samples().map((sample, i) => sample - stored[i] / 32_767))).toBeLessThan(1 / 32_767);
});

it("stays finite at the ends of its ranges", () => {
  for (const [frequency, slide] of [
    [20, -96],
    [20_000, 96],
  ]) {
    const design = {
      frequency,
      slide,
      cutoff: frequency,
      cutoffSlide: slide,
      duration: 0.01,
      attack: 10,
      decay: 0,
      volume: 1,
    };
    expect(peakOf(soundEffect(design).samples())).toBeCloseTo(1, 6);
  }
});

it.each([
  [["coyn"], /name must be one of "coin"/],
  [[undefined], /name must be one of/],
  [["coin", { duration: 11 }], /duration must be a number from 0.01 to 10/],
  [["coin", { pitch: 3 }], /must be one of "wave", "frequency"/],
  [[{ wave: "round" }], /wave must be one of/],
  [[{ notes: [0, NaN] }], /notes\[1]/],
])("refuses %j", async (parameters, message) => {
  expect((await refusal(() => soundEffect(...parameters))).message).toMatch(message);
});
