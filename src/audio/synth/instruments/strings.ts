import { type Instrument, instrument } from "../recipe.js";
import {
  DIFFUSE,
  formant,
  harmonics,
  lowpass,
  notched,
  SAW,
  shaped,
  slope,
  type Spectrum,
  wooden,
} from "../spectra.js";
import { held, knock, modes, section, string } from "./layers.js";

/** A bow makes a sawtooth. The body adds its wood resonance and the bridge its hill, both lower in a larger instrument. */
function bowedBody(woodHz: number, bridgeHz: number): Spectrum {
  const dip = formant(0.55 * bridgeHz, 0.25 * bridgeHz, 0.55);
  const hill = formant(bridgeHz, 0.55 * bridgeHz, 3.4);
  return shaped(SAW, formant(woodHz, 0.5 * woodHz, 1.4), dip, hill, lowpass(1.6 * bridgeHz, 3), wooden(0.45), DIFFUSE);
}

export function bowed(woodHz: number, bridgeHz: number, attack: number, vibrato: number): Instrument {
  const scrape = {
    noise: "band",
    hz: bridgeHz,
    resonance: 1.5,
    level: 0.05,
    attack: 0.01,
    decay: 0.7,
  } as const;
  const tone = held(bowedBody(woodHz, bridgeHz), attack, 3.5, { shimmer: 0.25, touch: 0.5 });
  return instrument({ gain: 1.08, release: 0.28, vibrato, vibratoRate: 5.8 }, tone, scrape);
}

const ORCHESTRA = shaped(
  SAW,
  formant(450, 400, 1.4),
  formant(2500, 1600, 1.9),
  lowpass(4200, 3),
  wooden(0.25),
  DIFFUSE,
);

export const STRINGS: readonly Instrument[] = [
  bowed(480, 2800, 0.08, 12), // Violin
  bowed(370, 2000, 0.09, 11), // Viola
  bowed(200, 1500, 0.09, 10), // Cello
  bowed(110, 700, 0.1, 6), // Contrabass
  instrument({ gain: 0.95, release: 0.35 }, section(ORCHESTRA, 0.04, 9, { rate: 12.5, tremolo: 0.6, wobble: 0 })), // Tremolo
  // Pizzicato
  instrument(
    { gain: 2.3, halving: 26, release: 0.4 },
    string(shaped(slope(1.5), notched(0.23), formant(450, 300, 1.8), lowpass(2600), wooden(0.3)), 1.25, 2, {
      attack: 0.004,
    }),
    knock(350, 0.14, 0.06),
  ),
  // Harp: plucked near the middle
  instrument(
    { gain: 1.6, halving: 20, release: 1.3 },
    string(shaped(slope(1.7), notched(0.36), lowpass(3000)), 4.5, 2.6, { attack: 0.003 }),
  ),
  // Timpani: the kettle pulls the skin's modes close to 2:3:4:5
  instrument(
    { gain: 1.4, halving: 40, release: 1.4 },
    modes(
      [
        [1, 1, 2],
        [1.5, 0.5, 1.6],
        [1.98, 0.35, 1.3],
        [2.44, 0.18, 0.9],
        [2.9, 0.1, 0.6],
      ],
      { attack: 0.003 },
    ),
    { noise: "low", ratio: 6, level: 0.3, decay: 0.3, touch: 0.6 },
  ),
];

const THROAT = shaped(slope(1.5), lowpass(3600, 4), DIFFUSE);
export const AAH = shaped(THROAT, formant(750, 220, 7), formant(1150, 220, 6), formant(2850, 450, 7));
export const OOH = shaped(THROAT, formant(340, 160, 4), formant(780, 200, 3), lowpass(1100), formant(2600, 400, 5));
const AIR = { noise: "band", hz: 2800, resonance: 3, level: 0.022, attack: 0.1 } as const;

export const ENSEMBLES: readonly Instrument[] = [
  instrument({ release: 0.45 }, section(ORCHESTRA, 0.15, 9)), // Strings 1
  instrument({ release: 0.8 }, section(shaped(ORCHESTRA, lowpass(3000, 1)), 0.35, 10)), // Strings 2
  instrument({ release: 0.5 }, section(shaped(SAW, lowpass(3800)), 0.12, 12, { rate: 0.7 })), // Synth strings 1
  instrument({ release: 0.8 }, section(shaped(SAW, notched(0.3), lowpass(2800)), 0.3, 13, { rate: 0.5 })), // Synth strings 2
  instrument({ release: 0.45, vibrato: 7, vibratoRate: 5.2 }, section(AAH, 0.13, 11), AIR), // Choir aahs
  instrument({ release: 0.35, vibrato: 7, vibratoRate: 5.2 }, section(OOH, 0.07, 8)), // Voice oohs
  // Synth voice
  instrument(
    { release: 0.45 },
    section(shaped(THROAT, formant(500, 200, 4), formant(1750, 300, 8), formant(2600, 400, 6)), 0.08, 9),
    AIR,
  ),
  // Orchestra hit: everybody, in octaves and fifths
  instrument(
    { gain: 1.7, release: 0.4 },
    section(shaped(slope(0.75), lowpass(4000), DIFFUSE), 0.008, 16, { decay: 1.4 }),
    { spectrum: harmonics(0, 1, 0.9, 0.9, 0, 0.6, 0, 0.5), level: 0.35, attack: 0.012, decay: 0.7, loose: true },
    { noise: "low", hz: 1600, level: 0.35, decay: 0.3 },
  ),
];
