import { type Instrument, instrument, type LayerOptions } from "../recipe.js";
import {
  band,
  DIFFUSE,
  formant,
  harmonics,
  hollow,
  lowpass,
  notched,
  SAW,
  shaped,
  slope,
  type Spectrum,
} from "../spectra.js";
import { breath, held, modes, overtones, section, sharp, string } from "./layers.js";
import { AAH, OOH } from "./strings.js";

const SQUARE = shaped(SAW, hollow(0));
const SMOOTH_SAW = shaped(SAW, lowpass(8000));
const WARM = shaped(SAW, lowpass(1000));
const GLASS = harmonics(1, 0.3, 0, 0.35, 0, 0, 0.14, 0, 0, 0.07);
const FIFTH = sharp(-2) * 1.5;
const LEAD = { release: 0.08 };
const SLOW = { rate: 0.4 };

export const LEADS: readonly Instrument[] = [
  instrument(LEAD, { spectrum: shaped(SQUARE, lowpass(8000)), attack: 0.003 }), // Square
  instrument(LEAD, { spectrum: SMOOTH_SAW, attack: 0.003 }), // Sawtooth
  // Calliope
  instrument(
    { release: 0.15, vibrato: 8 },
    { spectrum: harmonics(1, 0.3, 0.22, 0.05, 0.06), attack: 0.025 },
    breath(4, 0.2, 0.3, 3),
  ),
  // Chiff
  instrument(
    { gain: 1.1, release: 0.12 },
    held(shaped(SAW, hollow(0.4), lowpass(3000)), 0.008, 3, { decay: 0.5, sustain: 0.4 }),
    breath(5, 0.45, 0),
  ),
  // Charang
  instrument(
    { ...LEAD, gain: 1.15, vibrato: 6 },
    held(shaped(slope(0.85), notched(0.14), formant(2000, 1200, 2.5), lowpass(4500, 3)), 0.003, 4, {
      decay: 1.5,
      sustain: 0.6,
      touch: 0.3,
    }),
  ),
  instrument({ gain: 1.1, release: 0.18, vibrato: 11 }, held(AAH, 0.035, 5, { glide: sharp(-40), touch: 0.3 })), // Voice
  // Fifths
  instrument(
    { gain: 0.88, release: 0.15 },
    { spectrum: SMOOTH_SAW, attack: 0.006 },
    { spectrum: SMOOTH_SAW, ratio: FIFTH, level: 0.55, attack: 0.006 },
  ),
  // Bass and lead
  instrument(
    { ...LEAD, gain: 0.92 },
    { spectrum: shaped(SQUARE, lowpass(1200)), attack: 0.003 },
    { spectrum: SMOOTH_SAW, ratio: 2, level: 0.65, attack: 0.003, decay: 1, sustain: 0.65, touch: 0.3 },
  ),
];

/** A filter's resonant peak, which comes and goes. Several in turn make a sweep. */
function passingPeak(hz: number, rate: number, delay: number): LayerOptions {
  const spectrum: Spectrum = shaped(SAW, formant(hz, hz / 3, 8), lowpass(1.2 * hz, 4));
  return { spectrum, part: band(2.2, Infinity), level: 0.28, delay, attack: 0.4, rate, tremolo: 0.95, touch: 0.3 };
}

export const PADS: readonly Instrument[] = [
  // New age: a bell over a pad
  instrument(
    { gain: 0.95, release: 1 },
    section(WARM, 0.15, 8, SLOW),
    modes([
      [4, 0.4, 2.2],
      [7.01, 0.2, 1.2],
      [3, 0.25, 1.6],
    ]),
  ),
  instrument({ release: 1 }, section(WARM, 0.35, 9, SLOW)), // Warm
  instrument(
    { gain: 1.3, release: 0.45 },
    section(shaped(SAW, lowpass(3800)), 0.012, 11, { ...SLOW, decay: 1.5, sustain: 0.6 }),
  ), // Polysynth
  instrument({ release: 1.1, vibrato: 5 }, section(shaped(AAH, lowpass(1800, 1)), 0.35, 13)), // Choir
  instrument({ release: 1 }, section(GLASS, 0.4, 6, { ...SLOW, tremolo: 0.12 })), // Bowed
  // Metallic
  instrument(
    { release: 1 },
    section(shaped(slope(0.9), notched(0.37), formant(2600, 1200, 3), lowpass(4500), DIFFUSE), 0.25, 7, SLOW),
    modes(
      [
        [2.76, 0.16, 8],
        [5.4, 0.12, 6],
      ],
      { attack: 0.2 },
    ),
  ),
  // Halo
  instrument({ release: 1.2 }, section(shaped(OOH, formant(3000, 1500, 6)), 0.25, 12), {
    noise: "band",
    ratio: 8,
    resonance: 12,
    level: 0.09,
    attack: 0.6,
  }),
  // Sweep
  instrument(
    { release: 1 },
    { spectrum: shaped(SAW, lowpass(600)), level: 0.9, attack: 0.2 },
    passingPeak(800, 0.28, 0.05),
    passingPeak(1600, 0.28, 0.6),
    passingPeak(3200, 0.28, 1.15),
  ),
];

export const SYNTH_EFFECTS: readonly Instrument[] = [
  // Rain: drops over a pad
  instrument(
    { gain: 1.1, release: 0.9 },
    { spectrum: WARM, attack: 0.01, decay: 1, sustain: 0.7 },
    [
      [4, 7.3],
      [6, 5.1],
      [9, 3.7],
    ].map(([ratio, rate]) => ({ ratio, rate, pulse: 0.7, level: 0.45, decay: 9 })),
  ),
  // Soundtrack
  instrument({ gain: 0.95, release: 1.3 }, section(shaped(SAW, lowpass(1800)), 0.45, 10, SLOW), {
    spectrum: WARM,
    ratio: FIFTH,
    level: 0.45,
    attack: 0.9,
  }),
  // Crystal
  instrument(
    { gain: 1.25, halving: 36, release: 1.5 },
    modes(
      [
        [1, 1, 4],
        [3.5, 0.45, 2.5],
        [6, 0.35, 2],
        [8.01, 0.25, 1.4],
        [11.5, 0.15, 0.8],
      ],
      { rate: 6, tremolo: 0.12 },
    ),
  ),
  // Atmosphere: a pluck over a pad
  instrument(
    { gain: 1.05, halving: 30, release: 0.9 },
    string(shaped(slope(1.4), notched(0.19), lowpass(3500)), 3),
    { spectrum: WARM, level: 0.55, attack: 0.5 },
    { spectrum: WARM, part: overtones, ratio: sharp(9), level: 0.4, attack: 0.6, loose: true },
  ),
  // Brightness
  instrument(
    { gain: 1.35, release: 1.1 },
    section(shaped(slope(0.9), formant(4500, 3000, 2.5), lowpass(8000), DIFFUSE), 0.008, 10, {
      ...SLOW,
      decay: 3.5,
      sustain: 0.3,
    }),
  ),
  // Goblins
  instrument(
    { release: 1.2 },
    { spectrum: OOH, level: 0.9, attack: 0.5, rate: 0.6, tremolo: 0.2 },
    passingPeak(700, 1.3, 0.1),
    { ...passingPeak(1500, 3.1, 0.5), wobble: 40 },
  ),
  // Echoes
  instrument(
    { gain: 1.1, release: 1.5 },
    { spectrum: OOH, level: 0.6, attack: 0.02 },
    { spectrum: shaped(SAW, lowpass(3000)), level: 0.9, attack: 0.005, rate: 3.3, pulse: 0.35, decay: 6 },
  ),
  // Sci-fi
  instrument(
    { release: 0.9 },
    { spectrum: shaped(SQUARE, lowpass(1500)), level: 0.9, attack: 0.02 },
    { ...passingPeak(2400, 6.5, 0), attack: 0.02, wobble: 25 },
    { noise: "band", ratio: 4, resonance: 14, glide: 4, glideTime: 1.5, level: 0.3, decay: 2.5 },
  ),
];
