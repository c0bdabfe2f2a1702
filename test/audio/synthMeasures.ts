// Measures rendered samples. It shares no code with the synthesizer.
import { Synth } from "../../src/audio/synth/synth.js";
import type { Voices } from "../../src/audio/synth/voices.js";

export const RATE = 44_100;

export type Cue = readonly [seconds: number, act: (voices: Voices) => void];
export interface Take {
  left: Float32Array;
  right: Float32Array;
}

/** Renders with each cue on its sample, in calls of at most `nextCount()` samples. */
export function perform(
  voices: Voices,
  seconds: number,
  cues: readonly Cue[],
  rate = RATE,
  nextCount = () => Infinity,
): Take {
  const length = Math.round(seconds * rate);
  // Filled, since `render` must overwrite.
  const [left, right] = [new Float32Array(length).fill(9), new Float32Array(length).fill(9)];
  let at = 0;
  for (const [time, act] of [...cues, [seconds, () => {}] as Cue]) {
    for (const end = Math.round(time * rate); at < end;) {
      const count = Math.min(end - at, nextCount());
      voices.render(left, right, at, count);
      at += count;
    }
    act(voices);
  }
  return { left, right };
}

export function setBendRange(voices: Voices, semitones: number): void {
  voices.control(0, 101, 0);
  voices.control(0, 100, 0);
  voices.control(0, 6, Math.floor(semitones));
  voices.control(0, 38, 100 * (semitones % 1));
}

interface NoteOptions {
  velocity?: number;
  held?: number;
  rate?: number;
  /** Controllers, set before the note. */
  set?: Record<number, number>;
  bend?: number;
  bendRange?: number;
}

export function playNote(program: number | "drums", pitch: number, seconds: number, options: NoteOptions = {}): Take {
  const { velocity = 100, held = seconds, rate = RATE, set = {}, bend = 0, bendRange = 2 } = options;
  const start = (voices: Voices): void => {
    if (program === "drums") voices.setDrums(0, true);
    else voices.setProgram(0, program);
    for (const [controller, value] of Object.entries(set)) voices.control(0, Number(controller), value);
    setBendRange(voices, bendRange);
    voices.bend(0, bend);
    voices.noteOn(0, pitch, velocity);
  };
  return perform(
    new Synth(rate),
    seconds,
    [
      [0, start],
      [held, (voices) => voices.noteOff(0, pitch)],
    ],
    rate,
  );
}

export const hzOf = (pitch: number): number => 440 * 2 ** ((pitch - 69) / 12);
export const centsOff = (hz: number, pitch: number): number => 1200 * Math.log2(hz / hzOf(pitch));
export const decibels = (ratio: number): number => 20 * Math.log10(ratio);

export const part = (samples: Float32Array, from: number, to: number, rate = RATE): Float32Array =>
  samples.subarray(Math.round(from * rate), Math.round(to * rate));

export function peak(samples: Float32Array): number {
  let most = 0;
  for (let i = 0; i < samples.length; i++) most = Math.max(most, Math.abs(samples[i]!));
  return most;
}

export function rms(samples: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < samples.length; i++) sum += samples[i]! ** 2;
  return Math.sqrt(sum / samples.length);
}

/** The largest second difference: a click stands out in it, and a low tone does not. */
export function sharpestCorner(samples: Float32Array): number {
  let most = 0;
  for (let i = 2; i < samples.length; i++)
    most = Math.max(most, Math.abs(samples[i]! - 2 * samples[i - 1]! + samples[i - 2]!));
  return most;
}

export interface Spectrum {
  sizes: Float64Array;
  binHz: number;
}

const CIRCLE = 1 << 16;
const COSINES = Float64Array.from({ length: CIRCLE }, (_, i) => Math.cos((2 * Math.PI * i) / CIRCLE));

/** Through a Blackman window, of at most 65,536 samples. */
export function spectrumOf(samples: Float32Array, rate = RATE): Spectrum {
  const size = 2 ** Math.ceil(Math.log2(samples.length));
  let [re, im, nextRe, nextIm] = [0, 0, 0, 0].map(() => new Float64Array(size)) as [
    Float64Array,
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  for (let i = 0; i < samples.length; i++) {
    const cosine = Math.cos((2 * Math.PI * i) / samples.length);
    re[i] = samples[i]! * (0.34 - 0.5 * cosine + 0.16 * cosine * cosine);
  }
  // Stockham's transform.
  for (let stride = 1; stride < size; stride *= 2) {
    for (let i = 0; i < size / 2; i++) {
      const group = i & -stride;
      const turn = group * (CIRCLE / size);
      const x = COSINES[turn]!;
      const y = COSINES[(turn + CIRCLE / 4) % CIRCLE]!;
      const far = i + size / 2;
      nextRe[i + group] = re[i]! + re[far]!;
      nextIm[i + group] = im[i]! + im[far]!;
      nextRe[i + group + stride] = (re[i]! - re[far]!) * x - (im[i]! - im[far]!) * y;
      nextIm[i + group + stride] = (re[i]! - re[far]!) * y + (im[i]! - im[far]!) * x;
    }
    [re, im, nextRe, nextIm] = [nextRe, nextIm, re, im];
  }
  const sizes = nextRe.subarray(0, size / 2);
  for (let i = 0; i < sizes.length; i++) sizes[i] = Math.sqrt(re[i]! * re[i]! + im[i]! * im[i]!);
  return { sizes, binHz: rate / size };
}

/** The strongest peak of the whole spectrum, found between the bins by a parabola. */
export function strongestHz({ sizes, binHz }: Spectrum): number {
  let bin = 1;
  for (let i = 2; i < sizes.length - 1; i++) if (sizes[i]! > sizes[bin]!) bin = i;
  const [below, at, above] = [-1, 0, 1].map((side) => Math.log(sizes[bin + side]!)) as [number, number, number];
  return binHz * (bin + (below - above) / (2 * (below - 2 * at + above)));
}

/** The root of the power between two frequencies. */
export function levelBetween({ sizes, binHz }: Spectrum, fromHz: number, toHz: number): number {
  return Math.sqrt(
    sizes.subarray(Math.ceil(fromHz / binHz), Math.ceil(toHz / binHz)).reduce((sum, size) => sum + size * size, 0),
  );
}

export const levelAt = (spectrum: Spectrum, hz: number): number => levelBetween(spectrum, 0.97 * hz, 1.03 * hz);

/** The mean frequency, by power. */
export function centroidHz({ sizes, binHz }: Spectrum): number {
  return (
    (binHz * sizes.reduce((sum, size, bin) => sum + bin * size * size, 0)) /
    sizes.reduce((sum, size) => sum + size * size, 0)
  );
}

/** By the time from the first upward crossing of zero to the last. */
export function crossingHz(samples: Float32Array, rate = RATE): number {
  const times: number[] = [];
  for (let i = 1; i < samples.length; i++) {
    if (samples[i - 1]! < 0 && samples[i]! >= 0) times.push(i - samples[i]! / (samples[i]! - samples[i - 1]!));
  }
  return (rate * (times.length - 1)) / (times.at(-1)! - times[0]!);
}
