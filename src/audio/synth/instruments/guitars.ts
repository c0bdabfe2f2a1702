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
  wooden,
} from "../spectra.js";
import { knock, sharp, string } from "./layers.js";

const GUITAR = { gain: 1.42, halving: 26, release: 0.18 };
const GUITAR_BODY = shaped(formant(200, 120, 1.6), formant(420, 200, 1.5), wooden(0.35));
/** A loudspeaker cabinet: a bite in the upper middle, and nothing above it. */
const CABINET = shaped(formant(2400, 1500, 2.6), lowpass(4200, 4));

/** An overloaded amplifier holds the level up while the string dies. */
function driven(spectrum: Spectrum, tail: number): LayerOptions[] {
  return [
    { spectrum, part: band(0, 4), attack: 0.003, decay: 1, sustain: 0.8, tail },
    { spectrum, part: band(4, Infinity), attack: 0.003, decay: 0.8, sustain: 0.75, tail: 0.6 * tail, touch: 0.25 },
    { spectrum, part: band(4, Infinity), ratio: sharp(6), level: 0.35, decay: 0.5 * tail, loose: true },
    knock(2000, 0.2, 0.05),
  ];
}

export const GUITARS: readonly Instrument[] = [
  // Nylon
  instrument(
    GUITAR,
    string(shaped(slope(1.4), notched(0.19), GUITAR_BODY, lowpass(3200)), 5.2, 2.2),
    knock(190, 0.12, 0.08),
  ),
  // Steel
  instrument(
    GUITAR,
    string(shaped(slope(1.1), notched(0.14), GUITAR_BODY, lowpass(6500), DIFFUSE), 6.5, 1.7),
    knock(3200, 0.1, 0.025),
  ),
  // Jazz: the pickup at the neck
  instrument(GUITAR, string(shaped(slope(1.25), notched(0.24), lowpass(2000)), 6.5, 2.2, { attack: 0.003 })),
  // Clean
  instrument(
    GUITAR,
    string(shaped(slope(0.95), notched(0.12), notched(0.21), formant(3000, 1600, 2.5), lowpass(4500, 3)), 7, 1.6),
  ),
  // Muted
  instrument(
    { gain: 2.6, halving: 40, release: 0.08 },
    string(shaped(slope(1.2), notched(0.15), lowpass(3000)), 0.9, 1.8),
    knock(1200, 0.12, 0.02),
  ),
  // Overdriven
  instrument(
    { gain: 1.1, release: 0.12, vibrato: 6 },
    driven(shaped(slope(0.85), hollow(0.5), formant(800, 700, 1.8), CABINET), 22),
  ),
  // Distortion
  instrument(
    { gain: 1.1, release: 0.12, vibrato: 6 },
    driven(shaped(slope(0.6), hollow(0.7), wooden(0.4), CABINET, DIFFUSE), 32),
  ),
  // Harmonics
  instrument(
    { ...GUITAR, gain: 1.25, release: 0.3 },
    string(harmonics(1, 0.5, 0.35, 0.22, 0.12, 0.06), 9, 1.4),
    knock(2500, 0.08, 0.02),
  ),
];

// Basses play two octaves below middle C, where their decays are half as long again as written.
const BASS = { gain: 1.45, halving: 40, release: 0.12 };

/** A resonant filter that closes: each higher peak dies sooner. */
function closingFilter(source: Spectrum, resonance: number, seconds: number): LayerOptions[] {
  const peak = (hz: number): Spectrum => shaped(source, formant(hz, hz / 3, resonance), lowpass(1.2 * hz, 4));
  return [
    { spectrum: shaped(source, lowpass(600)), decay: 1, sustain: 0.75, tail: 20 },
    { spectrum: peak(1000), part: band(2.5, Infinity), level: 0.8, decay: 2.5 * seconds, touch: 0.4 },
    { spectrum: peak(2600), part: band(5, Infinity), decay: seconds, touch: 0.8 },
  ];
}

export const BASSES: readonly Instrument[] = [
  // Acoustic
  instrument(
    { ...BASS, gain: 1.7 },
    string(shaped(slope(1.6), notched(0.22), lowpass(900), wooden(0.3)), 3.2, 2.8, { attack: 0.005 }),
    knock(130, 0.2, 0.08),
  ),
  instrument(BASS, string(shaped(slope(1.6), notched(0.17), lowpass(1400)), 7.5, 3, { attack: 0.003 })), // Finger
  instrument(BASS, string(shaped(slope(1.35), notched(0.11), lowpass(2800)), 7.5, 2.8), knock(1800, 0.1, 0.015)), // Pick
  // Fretless: the middle blooms after the pluck
  instrument(
    { ...BASS, gain: 1.3, vibrato: 6, vibratoRate: 4.6 },
    { spectrum: shaped(slope(1.8), lowpass(900)), attack: 0.008, decay: 8 },
    {
      spectrum: shaped(SAW, formant(650, 500, 3), lowpass(1300, 3)),
      part: band(2, Infinity),
      level: 0.7,
      attack: 0.16,
      decay: 2.6,
      touch: 0.4,
    },
  ),
  // Slap 1
  instrument(
    BASS,
    string(shaped(slope(1.25), notched(0.14), formant(2200, 1500, 3.5), lowpass(4500)), 5, 2.8),
    knock(2400, 0.3, 0.025),
  ),
  // Slap 2
  instrument(
    BASS,
    string(shaped(slope(1.1), notched(0.09), formant(3000, 2000, 3.5), lowpass(6000)), 4.2, 2.4),
    knock(3400, 0.35, 0.02),
  ),
  instrument({ gain: 1.15, release: 0.08 }, closingFilter(SAW, 3, 0.3)), // Synth bass 1
  instrument({ gain: 1.15, release: 0.08 }, closingFilter(shaped(SAW, hollow(0.25)), 6, 0.18)), // Synth bass 2
];
