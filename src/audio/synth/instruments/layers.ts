// The ways of making a sound that many instruments share.
import type { LayerOptions } from "../recipe.js";
import { band, type Spectrum } from "../spectra.js";

/** The ratio of a pitch that is so many cents sharp, for small numbers of them. */
export const sharp = (cents: number): number => 1 + cents / 1731;

/** A string that is struck or plucked: the higher its harmonics, the sooner they die, and the more they need a hard touch. */
export function string(spectrum: Spectrum, decay: number, damping = 2.5, all: LayerOptions = {}): LayerOptions[] {
  return [
    { spectrum, part: band(0, 3), decay: decay / 4, sustain: 0.55, tail: decay, ...all },
    { spectrum, part: band(3, 8), decay: decay / damping, touch: 0.5, ...all },
    // A stiff string's top harmonics run sharp.
    { spectrum, part: band(8, Infinity), ratio: sharp(2), decay: decay / damping / damping, touch: 0.85, ...all },
  ];
}

/** A tone that is blown or bowed. The harmonics above `edge` speak later, and grow with force. */
export function held(spectrum: Spectrum, attack: number, edge = 4, upper: LayerOptions = {}): LayerOptions[] {
  const scoop = { glide: upper.glide, glideTime: upper.glideTime };
  return [
    { spectrum, part: band(0, edge), attack, decay: 1.5, sustain: 0.88, shimmer: 0.04, ...scoop },
    { spectrum, part: band(edge, Infinity), attack: 1.6 * attack, touch: 0.65, shimmer: 0.16, ...upper },
  ];
}

/** Several players on one note. The two at the sides leave the fundamental to the one in the middle, so it stays true. */
export function section(spectrum: Spectrum, attack: number, cents: number, all: LayerOptions = {}): LayerOptions[] {
  const side = { spectrum, part: overtones, level: 0.62, attack: 1.3 * attack, touch: 0.4, loose: true };
  return [
    { spectrum, part: leader, level: 0.95, attack, ...all },
    { ...side, ratio: sharp(cents), wobble: 0.6 * cents, rate: 4.7, ...all },
    { ...side, ratio: sharp(-0.85 * cents), wobble: 0.6 * cents, rate: 5.9, ...all },
  ];
}

const leader: Spectrum = (n) => (n === 1 ? 1 : 0.6);
export const overtones: Spectrum = (n) => (n === 1 ? 0 : n === 2 ? 0.6 : 1);

type Mode = readonly [ratio: number, level: number, decay: number];

/** The ringing of a bar, a bell or a skin. A soft stroke brings out little but the first mode. */
export function modes(list: readonly Mode[], all: LayerOptions = {}): LayerOptions[] {
  return list.map(([ratio, level, decay], index) => ({
    level,
    decay,
    touch: index === 0 ? 0 : 0.6,
    ...all,
    ratio,
    hz: ratio * (all.hz ?? 0),
  }));
}

/** The short noise of a hammer, a pick or a stick. */
export function knock(hz: number, level: number, decay: number, more: LayerOptions = {}): LayerOptions {
  return { noise: "band", hz, resonance: 1, level, attack: 0.0005, decay, touch: 0.4, ...more };
}

/** Air that sounds around a multiple of the note: a puff at first, of which a share lasts. */
export function breath(ratio: number, level: number, sustain: number, resonance = 2): LayerOptions {
  return { noise: "band", ratio, resonance, level, attack: 0.012, decay: 0.3, sustain };
}
