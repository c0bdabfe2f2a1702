import { clamp, pow } from "../../../core/math/index.js";
import { type Instrument, instrument, type LayerOptions } from "../recipe.js";
import {
  band,
  DIFFUSE,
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
import { breath, held, knock, modes, overtones, sharp, string } from "./layers.js";

/** The longer the wire, the richer it is: in the bass its harmonics fall ever less steeply. */
const wireSlope =
  (steepness: number): Spectrum =>
  (n, hz) =>
    pow(n, -steepness * clamp(0.5 + hz / n / 260, 0.7, 1));

/** Struck an eighth of the way along, by felt that passes little above `feltHz`, over a board that is weak in the bass. */
const pianoWire = (feltHz: number, steepness: number): Spectrum =>
  shaped(wireSlope(steepness), notched(1 / 8.3), lowpass(feltHz), highpass(90), DIFFUSE);

/** A prompt sound, then a long aftersound, in which the strings of one key beat against each other. */
function piano(spectrum: Spectrum): LayerOptions[] {
  return [
    { spectrum, part: band(0, 3), decay: 2.6, sustain: 0.4, tail: 14 },
    { spectrum, part: band(3, 8), decay: 1.5, sustain: 0.35, tail: 7, touch: 0.55, rate: 0.8, tremolo: 0.25 },
    { spectrum, part: band(8, Infinity), ratio: sharp(4), decay: 0.7, sustain: 0.35, tail: 3, touch: 0.9 },
    knock(420, 0.1, 0.09, { follow: 0.35 }),
  ];
}

const PIANO = { gain: 1.4, halving: 19, release: 0.22 };
const SALOON = pianoWire(4200, 1.3);

export const PIANOS: readonly Instrument[] = [
  instrument(PIANO, piano(pianoWire(2900, 1.74))), // Acoustic grand
  instrument(PIANO, piano(pianoWire(5200, 1.3))), // Bright
  instrument(PIANO, piano(shaped(pianoWire(5500, 1.35), formant(1800, 1500, 1.8), hollow(0.6)))), // Electric grand
  // Honky-tonk
  instrument(
    { ...PIANO, gain: 1.25 },
    piano(SALOON),
    [15, -12].map((cents) => ({
      spectrum: SALOON,
      part: overtones,
      ratio: sharp(cents),
      level: 0.45,
      decay: 4,
      loose: true,
    })),
  ),
  // Electric piano 1: a tine, which barks when hit hard
  instrument(
    { gain: 1.1, halving: 26 },
    { spectrum: harmonics(1, 0.12, 0.03), decay: 2, sustain: 0.7, tail: 13, rate: 4.2, tremolo: 0.08 },
    { spectrum: harmonics(0, 1, 0.6, 0.3, 0.17, 0.08, 0.04), level: 0.6, decay: 2.4, touch: 0.95 },
    { ratio: 7.02, level: 0.14, decay: 0.4, touch: 0.5 },
  ),
  // Electric piano 2: the glassy sidebands of frequency modulation at 1:14
  instrument(
    { gain: 1.15, halving: 26, release: 0.3 },
    { spectrum: harmonics(1, 0.2, 0.08), decay: 2, sustain: 0.65, tail: 11 },
    { spectrum: harmonics(0, 1, 0.7, 0.3, 0.2), ratio: sharp(4), level: 0.35, decay: 3.5, touch: 0.7 },
    { spectrum: (n) => (n === 13 || n === 15 ? 1 : 0), level: 0.4, decay: 1.3, touch: 0.7 },
  ),
  // Harpsichord
  instrument(
    { gain: 1.45, halving: 24, release: 0.16 },
    string(shaped(slope(0.85), notched(0.11), lowpass(7500), wooden(0.3), DIFFUSE), 6, 1.4, { touch: 0 }),
    knock(3000, 0.12, 0.03),
  ),
  // Clavi
  instrument(
    { gain: 1.45, halving: 30, release: 0.06 },
    string(shaped(slope(0.9), notched(0.17), formant(1500, 1200, 3), lowpass(5000)), 6, 1.4),
  ),
];

const BAR = { gain: 1.5, halving: 26 };

export const CHROMATIC_PERCUSSION: readonly Instrument[] = [
  // Celesta
  instrument(
    { ...BAR, release: 0.7 },
    modes(
      [
        [1, 1, 4],
        [2, 0.14, 1.8],
        [4.07, 0.2, 1],
        [9.2, 0.07, 0.3],
      ],
      { attack: 0.003 },
    ),
  ),
  // Glockenspiel: a plain bar, free at both ends
  instrument(
    { ...BAR, gain: 1.2, release: 1.6 },
    modes([
      [1, 1, 5],
      [2.756, 0.6, 2.6],
      [5.404, 0.6, 1.6],
      [8.933, 0.45, 0.9],
    ]),
    knock(6000, 0.1, 0.02),
  ),
  // Music box: a tooth, fixed at one end
  instrument(
    { ...BAR, release: 1.2 },
    modes([
      [1, 1, 4.2],
      [2, 0.08, 2],
      [6.267, 0.4, 1.4],
      [17.55, 0.16, 0.25],
    ]),
    knock(4500, 0.1, 0.015),
  ),
  // Vibraphone: bars carved to 1:4:10, over turning fans
  instrument(
    { ...BAR, gain: 1.2, release: 0.5 },
    modes(
      [
        [1, 1, 7],
        [4, 0.4, 2.4],
        [10, 0.14, 0.7],
      ],
      { attack: 0.0025, rate: 5, tremolo: 0.25 },
    ),
  ),
  // Marimba
  instrument(
    { gain: 1.8, halving: 20, release: 0.6 },
    modes([
      [1, 1, 1.3],
      [4, 0.45, 0.45],
      [9.9, 0.2, 0.16],
    ]),
    knock(900, 0.1, 0.03),
  ),
  // Xylophone: carved to 1:3
  instrument(
    { gain: 1.9, halving: 30, release: 0.5 },
    modes([
      [1, 1, 1],
      [3, 0.8, 0.55],
      [6.2, 0.5, 0.3],
    ]),
    knock(2200, 0.25, 0.025),
  ),
  // Tubular bells: the ear takes the pitch from the modes near 2, 3 and 4
  instrument(
    { gain: 1, halving: 40, release: 2 },
    modes([
      [1, 0.8, 7],
      [1.22, 0.12, 4],
      [2, 0.6, 6],
      [2.99, 0.58, 5],
      [4.17, 0.55, 3.8],
      [5.43, 0.45, 2.6],
      [6.8, 0.35, 1.8],
      [8.3, 0.25, 1.1],
    ]),
    knock(2500, 0.2, 0.03),
  ),
  // Dulcimer
  instrument(
    { ...BAR, release: 0.9 },
    string(shaped(slope(1), notched(0.13), lowpass(5500), wooden(0.3)), 4.5, 1.8),
    { spectrum: shaped(SAW, lowpass(4000)), part: overtones, ratio: sharp(6), level: 0.35, decay: 2.5, loose: true },
    knock(1500, 0.2, 0.03),
  ),
];

const KEY_CLICK = knock(2400, 0.14, 0.015);
const RANKS = [1, 0.8, 0.4, 0.62, 0.08, 0.36, 0.03, 0.45, 0, 0.06, 0, 0.26, 0, 0, 0, 0.22];
const CHURCH = harmonics(...RANKS, 0, 0, 0, 0, 0, 0, 0, 0.12);
const FREE_REED = shaped(slope(0.85), hollow(0.55), formant(2200, 1800, 1.6), lowpass(4800), DIFFUSE);
const BANDONEON = shaped(slope(0.8), notched(0.3), formant(1100, 900, 2), lowpass(3800));

/** Drawbars, through a turning speaker whose horn swings the upper ones. */
function drawbars(spectrum: Spectrum, rate: number, depth: number): LayerOptions[] {
  return [
    { spectrum, part: band(0, 2.2), attack: 0.005, rate: 0.87 * rate, tremolo: 0.3 * depth },
    { spectrum, part: band(2.2, Infinity), attack: 0.005, rate, tremolo: depth },
    KEY_CLICK,
  ];
}

export const ORGANS: readonly Instrument[] = [
  instrument({ release: 0.07 }, drawbars(harmonics(1, 0.8, 0.7, 0.4, 0, 0.18, 0, 0.2), 6.2, 0.14)), // Drawbar
  // Percussive
  instrument({ release: 0.07 }, drawbars(harmonics(1, 0.55, 0.15, 0.15), 6.2, 0.12), {
    ratio: 3,
    level: 0.8,
    decay: 0.7,
  }),
  // Rock
  instrument(
    { release: 0.08, vibrato: 7, vibratoRate: 6.7 },
    drawbars(harmonics(1, 0.85, 0.85, 0.6, 0.3, 0.45, 0.16, 0.35, 0.14, 0.12, 0.08, 0.1, 0.05, 0.04), 6.7, 0.3),
  ),
  // Church
  instrument(
    { release: 0.7 },
    { spectrum: CHURCH, attack: 0.06 },
    { spectrum: CHURCH, part: band(5, Infinity), ratio: sharp(3), level: 0.45, attack: 0.04, loose: true },
    breath(4, 0.08, 0),
  ),
  instrument({ release: 0.14 }, held(shaped(SAW, hollow(0.4), lowpass(2600)), 0.05, 4, { shimmer: 0, touch: 0.3 })), // Reed organ
  // Accordion: reeds that are tuned a little apart
  instrument(
    { gain: 0.95, release: 0.1 },
    { spectrum: FREE_REED, attack: 0.035 },
    [13, -11].map((cents) => ({
      spectrum: FREE_REED,
      part: overtones,
      ratio: sharp(cents),
      level: 0.35,
      attack: 0.05,
      loose: true,
    })),
  ),
  // Harmonica
  instrument(
    { release: 0.1, vibrato: 5 },
    held(shaped(slope(1.1), hollow(0.6), formant(1900, 1100, 4), lowpass(5000)), 0.035, 3, {
      shimmer: 0.3,
      glide: sharp(-25),
    }),
    breath(5, 0.05, 0.3),
  ),
  // Tango accordion: reeds an octave apart
  instrument(
    { release: 0.1 },
    { spectrum: BANDONEON, attack: 0.025 },
    { spectrum: BANDONEON, ratio: 2 * sharp(2), level: 0.22, attack: 0.04, touch: 0.3, loose: true },
  ),
];
