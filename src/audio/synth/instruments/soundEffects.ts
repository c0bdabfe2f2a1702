import { type Instrument, instrument } from "../recipe.js";
import { harmonics } from "../spectra.js";
import { knock } from "./layers.js";

const SURF = { follow: 0.3, rate: 0.17, tremolo: 0.7 };
const BELL = { follow: 0.3, rate: 19, pulse: 0.16 };
const CLAPS = [
  [900, 7.3],
  [1300, 9.7],
  [1700, 11.9],
  [2400, 6.1],
] as const;

export const SOUND_EFFECTS: readonly Instrument[] = [
  // Guitar fret noise
  instrument(
    { gain: 2.4, release: 0.1 },
    {
      spectrum: harmonics(1, 0.7, 0.5, 0.25),
      hz: 1500,
      follow: 0.4,
      glide: 0.55,
      glideTime: 0.35,
      level: 0.6,
      attack: 0.03,
      decay: 0.45,
      rate: 47,
      wobble: 70,
    },
    {
      noise: "band",
      hz: 3000,
      follow: 0.4,
      resonance: 4,
      glide: 0.55,
      glideTime: 0.35,
      level: 0.6,
      attack: 0.02,
      decay: 0.4,
    },
  ),
  // Breath noise
  instrument({ gain: 1.4 }, { noise: "band", hz: 1400, follow: 0.5, resonance: 1.6, attack: 0.06, decay: 1 }),
  // Seashore
  instrument(
    { gain: 0.5, release: 1.5 },
    { noise: "low", hz: 700, attack: 0.9, wobble: 600, ...SURF },
    { noise: "band", hz: 3500, resonance: 0.5, level: 0.4, delay: 0.5, attack: 1.4, ...SURF },
  ),
  // Bird tweet
  instrument(
    { gain: 1.7, release: 0.15 },
    { hz: 3100, follow: 0.4, attack: 0.01, rate: 7, wobble: 380, pulse: 0.45, tremolo: 0.9 },
    { hz: 4200, follow: 0.4, level: 0.3, delay: 0.2, attack: 0.02, rate: 2.3, wobble: -300, pulse: 1.4 },
  ),
  // Telephone: a clapper between two bells
  instrument(
    { gain: 1.3, release: 0.5 },
    { hz: 1180, ...BELL },
    { hz: 3050, level: 0.5, ...BELL },
    { hz: 1490, level: 0.8, delay: 0.026, ...BELL },
    { hz: 3870, level: 0.4, delay: 0.026, ...BELL },
  ),
  // Helicopter
  instrument(
    { gain: 1.5, release: 0.8 },
    { noise: "low", hz: 420, follow: 0.4, resonance: 1.2, attack: 0.25, rate: 11, pulse: 0.45, level: 1.3 },
    { noise: "band", hz: 2600, follow: 0.4, resonance: 6, level: 0.06, attack: 0.5 },
  ),
  // Applause
  instrument(
    { gain: 0.95, release: 1.2 },
    { noise: "band", hz: 1500, level: 0.35, attack: 0.4 },
    CLAPS.map(([hz, rate]) => ({
      noise: "band",
      hz,
      resonance: 2,
      rate,
      pulse: 1.6,
      level: 1.3,
      attack: 0.25,
      loose: true,
    })),
  ),
  // Gunshot
  instrument(
    { gain: 1.9, release: 0.8 },
    {
      noise: "low",
      hz: 900,
      follow: 0.4,
      glide: 6,
      glideTime: 0.25,
      attack: 0.0005,
      decay: 0.3,
      sustain: 0.2,
      tail: 1.2,
    },
    { hz: 60, glide: 3, level: 0.7, decay: 0.25 },
    knock(3500, 0.5, 0.04),
  ),
];
