import { lerp, pow, sin, tan } from "../../core/math/index.js";
import { SeededRandom } from "../../core/random.js";
import type { EffectDesign } from "./effectDesign.js";

export const EFFECT_RATE = 44_100;
const TURN = 2 * Math.PI;
/** Seconds: even an effect that holds to its end must come to rest, or it would click. */
const RELEASE = 0.005;
/** Noise takes a new value this many times in each period of the wave. */
const NOISE_STEPS = 16;
/** In samples. */
const CONTROL_INTERVAL = 8;
/** As a share of the sample rate. */
const HIGHEST = 0.45;
/** Takes out what is below 14 Hz, so that deep noise does not push a speaker to one side. */
const DRIFT_KEPT = 0.998;

/** Rounds off a wave's jump at phase 0, whose overtones would otherwise fold back as false notes (polyBLEP). */
function softenedJump(phase: number, step: number): number {
  const after = phase / step - 1;
  const before = (phase - 1) / step + 1;
  return after < 0 ? -after * after : before > 0 ? before * before : 0;
}

function waveAt(wave: EffectDesign["wave"], phase: number, step: number): number {
  if (wave === "sine") return sin(TURN * phase);
  if (wave === "triangle") return 1 - 4 * Math.abs(((phase + 0.25) % 1) - 0.5);
  if (wave === "saw") return 2 * phase - 1 - softenedJump(phase, step);
  return (phase < 0.5 ? 1 : -1) + softenedJump(phase, step) - softenedJump((phase + 0.5) % 1, step);
}

/** A two-pole low-pass filter that stays stable while its `gain` moves. */
function createLowPass(): (input: number, gain: number) => number {
  let band = 0;
  let low = 0;
  return (input, gain) => {
    const middle = (band + gain * (input - low)) / (1 + gain * (gain + Math.SQRT2));
    const output = low + gain * middle;
    band = 2 * middle - band;
    low = 2 * output - low;
    return output;
  };
}

/** What changes slowly: the periods per sample, the filter's gain, and what the decay has left. */
function controlsAt(
  design: EffectDesign,
  time: number,
  progress: number,
): { step: number; gain: number; left: number } {
  const { notes } = design;
  const note = notes[Math.min(notes.length - 1, Math.floor(time / design.noteLength))]!;
  const semitones = note + design.slide * progress + design.vibrato * sin(TURN * design.vibratoRate * time);
  const perSample = (hertz: number, raised: number): number =>
    Math.min(HIGHEST, (hertz * pow(2, raised / 12)) / EFFECT_RATE);
  return {
    step: perSample(design.frequency, semitones),
    gain: tan(Math.PI * perSample(design.cutoff, design.cutoffSlide * progress)),
    left: pow(1 - progress, design.decay),
  };
}

export function sampleCount(design: EffectDesign): number {
  return Math.round(design.duration * EFFECT_RATE);
}

/** The same samples, bit for bit, everywhere. */
export function renderEffect(design: EffectDesign): Float32Array {
  const samples = new Float32Array(sampleCount(design));
  const random = new SeededRandom();
  random.reseed(design.seed);
  const lowPass = createLowPass();
  const noiseShare = design.wave === "noise" ? 1 : design.noise;
  let controls = controlsAt(design, 0, 0);
  let phase = 0;
  let noise = 0;
  let noisePhase = 1;
  let drift = 0;
  let peak = 0;
  for (let i = 0; i < samples.length; i++) {
    const time = i / EFFECT_RATE;
    const progress = i / (samples.length - 1);
    if (i % CONTROL_INTERVAL === 0) controls = controlsAt(design, time, progress);
    const { step, gain, left } = controls;
    if (noisePhase >= 1) noise = 2 * random.next() - 1;
    const raw = lerp(waveAt(design.wave, phase, step), noise, noiseShare);
    phase = (phase + step) % 1;
    noisePhase = (noisePhase % 1) + NOISE_STEPS * step;
    drift = lerp(raw, drift, DRIFT_KEPT);

    const swell = design.attack > time ? time / design.attack : 1;
    const release = Math.min(1, ((1 - progress) * design.duration) / RELEASE);
    samples[i] = lowPass(raw - drift, gain) * swell * left * release;
    peak = Math.max(peak, Math.abs(samples[i]!));
  }
  return peak > 0 ? samples.map((sample) => (sample * design.volume) / peak) : samples;
}
