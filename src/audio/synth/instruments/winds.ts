import { type Instrument, instrument } from "../recipe.js";
import {
  band,
  formant,
  harmonics,
  highpass,
  hollow,
  lowpass,
  notched,
  SAW,
  shaped,
  slope,
  type Spectrum,
  wooden,
} from "../spectra.js";
import { breath, held, section, sharp } from "./layers.js";

/** Lips give harmonics that are nearly level up to the bell's formant, and fall steeply beyond it. */
const bell = (hz: number, poles = 2): Spectrum => shaped(slope(0.45), formant(hz, hz, 1.8), lowpass(1.3 * hz, poles));

/** The lips come up to the note from below, and the blare arrives after the tone. */
function brass(spectrum: Spectrum, attack: number, vibrato = 0, release = 0.14): Instrument {
  const blare = { attack: 2.2 * attack, decay: 0.9, sustain: 0.75, touch: 0.85, shimmer: 0.07, glide: sharp(-35) };
  return instrument({ gain: 1.15, release, vibrato }, held(spectrum, attack, 3.2, blare));
}

function synthBrass(cornerHz: number, opening: number): Instrument {
  const spectrum = shaped(SAW, formant(cornerHz, cornerHz, 1.8), lowpass(cornerHz));
  const upper = { spectrum, part: band(3, Infinity), attack: opening, decay: 1.6, sustain: 0.45, touch: 0.6 };
  return instrument({ gain: 1.05, release: 0.2 }, { spectrum, part: band(0, 3), attack: 0.015 }, upper, {
    ...upper,
    ratio: sharp(9),
    level: 0.7,
    loose: true,
  });
}

export const BRASS: readonly Instrument[] = [
  brass(bell(1900), 0.028, 4), // Trumpet
  brass(bell(950), 0.04), // Trombone
  brass(bell(280), 0.05), // Tuba
  brass(
    shaped(slope(0.6), highpass(1300, 2), formant(1900, 700, 3), formant(4000, 1200, 2), lowpass(5500, 3)),
    0.02,
    4,
  ), // Muted trumpet
  brass(bell(620, 2.5), 0.06, 0, 0.25), // French horn
  instrument(
    { gain: 1.15, release: 0.2 },
    section(bell(1700), 0.04, 7, { glide: sharp(-30), decay: 0.8, sustain: 0.8 }),
  ), // Section
  synthBrass(3500, 0.07),
  synthBrass(1700, 0.18),
];

/** A cone has all harmonics, with dips that come from the share of each cycle for which the reed is shut. */
function saxophone(formantHz: number): Instrument {
  const spectrum = shaped(
    slope(0.8),
    notched(0.21),
    formant(formantHz, formantHz, 2),
    formant(2.9 * formantHz, 1.5 * formantHz, 2.6),
    lowpass(2200 + 2 * formantHz),
    wooden(0.2),
  );
  return instrument(
    { gain: 1.1, release: 0.12, vibrato: 10, vibratoRate: 5.1 },
    held(spectrum, 0.038, 3.5, { glide: sharp(-40) }),
    { noise: "band", hz: 3 * formantHz, level: 0.05, attack: 0.01, decay: 0.3, sustain: 0.4 },
  );
}

function doubleReed(firstHz: number, secondHz: number, vibrato: number): Instrument {
  const spectrum = shaped(
    slope(0.7),
    formant(firstHz, 0.5 * firstHz, 4),
    formant(secondHz, 0.3 * secondHz, 2.6),
    lowpass(1.1 * secondHz, 4),
  );
  return instrument({ gain: 1.08, release: 0.11, vibrato }, held(spectrum, 0.035, 4, { touch: 0.4 }));
}

export const REEDS: readonly Instrument[] = [
  saxophone(1150), // Soprano
  saxophone(850), // Alto
  saxophone(620), // Tenor
  saxophone(430), // Baritone
  doubleReed(1200, 3000, 7), // Oboe
  doubleReed(850, 2200, 6), // English horn
  doubleReed(470, 1150, 3), // Bassoon
  // Clarinet
  instrument(
    { gain: 1.1, release: 0.12 },
    held(shaped(slope(0.85), hollow(0.04, 2400), lowpass(2300, 3)), 0.04, 5, { shimmer: 0.03 }),
    breath(6, 0.03, 0),
  ),
];

const PIPE = { gain: 1.1, release: 0.14, vibratoRate: 5 };
const JET = { shimmer: 0.3, touch: 0.5 };

export const PIPES: readonly Instrument[] = [
  instrument({ ...PIPE, vibrato: 8 }, held(harmonics(1, 0.22, 0.1, 0.03), 0.03, 2, JET), breath(2, 0.07, 0.35)), // Piccolo
  // Flute: rich at the bottom, and nearly pure at the top
  instrument({ ...PIPE, vibrato: 9 }, held(shaped(slope(1.3), lowpass(1300)), 0.05, 2, JET), breath(3, 0.08, 0.3)),
  instrument(PIPE, held(harmonics(1, 0.06, 0.2, 0.03, 0.05), 0.02, 2, { shimmer: 0 }), breath(3, 0.12, 0.08, 4)), // Recorder
  // Pan flute
  instrument(
    { ...PIPE, release: 0.25, vibrato: 7 },
    held(shaped(slope(1.6), hollow(0.1), lowpass(3000)), 0.035, 2, JET),
    breath(3, 0.38, 0.18, 3),
  ),
  instrument(
    { ...PIPE, release: 0.22 },
    { spectrum: harmonics(1, 0.02, 0.05), level: 0.9, attack: 0.07 },
    breath(2.5, 0.25, 0.4, 1.5),
  ), // Bottle
  // Shakuhachi
  instrument(
    { ...PIPE, release: 0.22, vibrato: 12, vibratoRate: 4.6 },
    held(harmonics(1, 0.25, 0.3, 0.08, 0.06), 0.07, 2, { ...JET, glide: sharp(-80), glideTime: 0.14 }),
    breath(3.5, 0.3, 0.2, 1.8),
  ),
  // Whistle
  instrument(
    { ...PIPE, gain: 1, vibrato: 14, vibratoRate: 6 },
    { attack: 0.03, glide: sharp(-70), shimmer: 0.08 },
    breath(2, 0.02, 0.6),
  ),
  instrument(
    { ...PIPE, gain: 1, vibrato: 6 },
    { spectrum: harmonics(1, 0.04, 0.05), attack: 0.025, shimmer: 0.06 },
    breath(2, 0.06, 0.2, 4),
  ), // Ocarina
];
