import { type Instrument, instrument } from "../recipe.js";
import { band, DIFFUSE, formant, hollow, lowpass, notched, shaped, slope, type Spectrum, wooden } from "../spectra.js";
import { held, knock, modes, overtones, sharp, string } from "./layers.js";
import { bowed } from "./strings.js";

const CHANTER = shaped(slope(0.6), hollow(0.7), formant(2300, 1500, 2.5), lowpass(5000, 3));
const buzzAround = (hz: number): Spectrum => shaped(slope(0.8), formant(hz, hz / 2, 7), lowpass(1.5 * hz, 3), DIFFUSE);

export const ETHNIC: readonly Instrument[] = [
  // Sitar: the curved bridge makes a buzz that sinks as the note dies
  instrument(
    { gain: 1.3, halving: 36, release: 0.8 },
    { spectrum: shaped(slope(1.2), notched(0.12), lowpass(3000)), decay: 1.2, sustain: 0.6, tail: 6 },
    { spectrum: buzzAround(4500), part: band(6, Infinity), level: 0.8, attack: 0.02, decay: 1.8, touch: 0.4 },
    {
      spectrum: buzzAround(2200),
      part: band(4, Infinity),
      ratio: sharp(3),
      level: 0.6,
      attack: 0.4,
      decay: 4,
      touch: 0.3,
    },
    knock(2800, 0.15, 0.02),
  ),
  // Banjo: a skin takes the string's energy quickly
  instrument(
    { gain: 1.8, halving: 32, release: 0.3 },
    string(
      shaped(slope(1), notched(0.1), formant(900, 700, 2), formant(3200, 1500, 2), lowpass(6000), wooden(0.4)),
      2.8,
      1.6,
    ),
    knock(700, 0.2, 0.04),
  ),
  // Shamisen
  instrument(
    { gain: 1.8, halving: 32, release: 0.3 },
    string(shaped(slope(0.95), notched(0.16), hollow(0.6), formant(2400, 1500, 2), lowpass(5500)), 2.5, 1.5, {
      glide: sharp(25),
    }),
    knock(1100, 0.45, 0.035),
  ),
  // Koto
  instrument(
    { gain: 1.7, halving: 28, release: 0.8 },
    string(shaped(slope(1), notched(0.09), hollow(0.55), lowpass(4200), wooden(0.3)), 3.3, 1.9, {
      glide: sharp(18),
    }),
    knock(1700, 0.15, 0.02),
  ),
  instrument(
    { gain: 1.7, halving: 30, release: 0.6 },
    modes([
      [1, 1, 1.6],
      [5.9, 0.3, 0.4],
      [15.2, 0.1, 0.14],
    ]),
    knock(380, 0.2, 0.05),
  ), // Kalimba
  // Bagpipe
  instrument(
    { release: 0.09 },
    { spectrum: CHANTER, attack: 0.02, glide: sharp(-45) },
    { spectrum: CHANTER, part: overtones, ratio: sharp(4), level: 0.22, attack: 0.05, loose: true },
  ),
  bowed(520, 3300, 0.025, 7), // Fiddle
  // Shanai
  instrument(
    { gain: 1.1, release: 0.12, vibrato: 11, vibratoRate: 6.2 },
    held(shaped(slope(0.6), formant(1500, 700, 3), formant(3500, 1200, 3), lowpass(5000, 3)), 0.025, 3, {
      glide: sharp(-70),
      touch: 0.35,
    }),
  ),
];
