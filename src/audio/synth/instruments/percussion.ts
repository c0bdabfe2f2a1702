// What the drum kit and the percussive programs share, and those programs.
import { type Instrument, instrument, type LayerOptions } from "../recipe.js";
import { clangour, highpass, lowpass, shaped } from "../spectra.js";
import { knock, modes } from "./layers.js";

/** A drumhead, whose pitch falls as it slackens after the stroke. */
export function skin(hz: number, decay: number, glide: number, follow = 0): LayerOptions[] {
  return modes(
    [
      [1, 1, decay],
      [1.59, 0.35, 0.45 * decay],
      [2.14, 0.2, 0.3 * decay],
    ],
    { hz, follow, glide, glideTime: 0.4 * decay, attack: 0.001 },
  );
}

export function woodBlock(hz: number, follow = 0): LayerOptions[] {
  return [
    ...modes(
      [
        [1, 1, 0.14],
        [2.62, 0.35, 0.06],
      ],
      { hz, follow, attack: 0.0005 },
    ),
    knock(2.2 * hz, 0.35, 0.02, { follow }),
  ];
}

/** A plate's dense, clashing modes between two frequencies. Two sets, so that neither one's period is heard. */
export function plate(fromHz: number, toHz: number, share: number, all: LayerOptions): LayerOptions[] {
  return [29.3, 37.9].map((hz, set) => ({
    spectrum: shaped(clangour(share, fromHz + set), highpass(fromHz, 3), lowpass(toHz, 2)),
    hz,
    attack: 0.0007,
    loose: true,
    ...all,
  }));
}

const BACKWARDS = { swells: true, attack: 1.4, decay: 0.12 };

export const PERCUSSIVE: readonly Instrument[] = [
  // Tinkle bell
  instrument(
    { gain: 1.4, halving: 40, release: 1 },
    modes([
      [1, 1, 2.4],
      [2.32, 0.55, 1.6],
      [4.25, 0.45, 1],
      [6.63, 0.3, 0.6],
      [9.38, 0.2, 0.3],
    ]),
  ),
  // Agogo
  instrument(
    { gain: 1.7, halving: 50, release: 0.4 },
    modes([
      [1, 1, 0.7],
      [2.48, 0.7, 0.55],
      [3.9, 0.6, 0.4],
      [5.7, 0.5, 0.3],
      [8.4, 0.35, 0.2],
    ]),
    knock(3000, 0.2, 0.015),
  ),
  // Steel drums: the octave and the twelfth are tuned in, and bloom after the stroke
  instrument(
    { gain: 1.4, halving: 36, release: 0.7 },
    { attack: 0.004, decay: 1.9 },
    modes(
      [
        [2, 0.7, 1.4],
        [3, 0.4, 1],
        [4.02, 0.35, 0.9],
        [5.3, 0.2, 0.5],
      ],
      { attack: 0.035, touch: 0.5 },
    ),
    knock(700, 0.12, 0.03),
  ),
  instrument({ gain: 3, release: 0.3 }, woodBlock(750, 0.5)),
  // Taiko
  instrument({ gain: 2.2, release: 1 }, skin(82, 0.9, 1.35, 0.5), {
    noise: "low",
    hz: 500,
    level: 0.5,
    decay: 0.14,
    touch: 0.4,
  }),
  instrument({ gain: 1.9, release: 0.7 }, skin(150, 0.8, 1.3, 0.5), knock(1500, 0.35, 0.16)), // Melodic tom
  instrument(
    { gain: 2.2, release: 0.6 },
    { hz: 110, follow: 0.5, glide: 2.8, glideTime: 0.7, decay: 0.7 },
    knock(2500, 0.25, 0.1),
  ), // Synth drum
  // Reverse cymbal
  instrument({ release: 0.12 }, plate(1500, 6500, 0.4, { ...BACKWARDS, level: 0.8 }), {
    noise: "band",
    hz: 4500,
    resonance: 1.2,
    level: 0.5,
    ...BACKWARDS,
  }),
];
