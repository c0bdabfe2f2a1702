import { type Instrument, instrument, type LayerOptions } from "../recipe.js";
import { harmonics } from "../spectra.js";
import { knock, modes } from "./layers.js";
import { plate, skin, woodBlock } from "./percussion.js";

const CHOKE = { hiHat: 1, whistle: 2, guiro: 3, cuica: 4, triangle: 5, turntable: 6, surdo: 7 };

function kick(hz: number, decay: number, click: number): Instrument {
  const body = { spectrum: harmonics(1, 0.12, 0.04), hz, glide: 3.2, glideTime: 0.1, attack: 0.001, decay };
  return instrument({ gain: 2.7 }, body, knock(2800, click, 0.035), knock(220, 0.25, 0.07));
}

function snare(hz: number, wiresHz: number, decay: number): Instrument {
  return instrument(
    { gain: 1.9 },
    modes(
      [
        [1, 0.9, 0.2],
        [1.78, 0.45, 0.13],
      ],
      { hz, glide: 1.35, glideTime: 0.05, attack: 0.0007 },
    ),
    { noise: "band", hz: wiresHz, resonance: 0.9, level: 0.8, attack: 0.001, decay },
    knock(1100, 0.4, 0.06),
  );
}

const tom = (hz: number, pan: number): Instrument =>
  instrument({ gain: 1.65, pan }, skin(hz, 0.45 + 55 / hz, 1.35), knock(1500, 0.35, 0.16));

const handDrum = (hz: number, decay: number, pan: number, slap = 0.25): Instrument =>
  instrument({ gain: 1.7, pan }, skin(hz, decay, 1.1), knock(1700, slap, 0.07));

const timbale = (hz: number): Instrument =>
  instrument(
    { gain: 1.4, pan: -0.4 },
    skin(hz, 0.5, 1.08),
    modes(
      [
        [3.6, 0.4, 0.3],
        [5.3, 0.3, 0.2],
      ],
      { hz },
    ),
    knock(3200, 0.5, 0.12),
  );

function hiHat(decay: number, attack: number, gain: number): Instrument {
  const hiss: LayerOptions = { noise: "high", hz: 7000, resonance: 1, level: 0.55, attack, decay };
  return instrument(
    { gain, pan: 0.3, choke: CHOKE.hiHat },
    plate(4500, 10_000, 0.2, { level: 0.7, attack, decay }),
    hiss,
  );
}

const crash = (fromHz: number, decay: number, pan: number): Instrument =>
  instrument(
    { gain: 0.85, pan },
    plate(fromHz, 6500, 0.45, { level: 0.7, attack: 0.004, decay }),
    { noise: "band", hz: 5000, resonance: 1.2, level: 0.55, attack: 0.006, decay: 0.7 * decay },
    knock(1200, 0.45, 0.3),
  );

const ride = (fromHz: number, pan: number, ...bell: LayerOptions[]): Instrument =>
  instrument(
    { gain: 0.75, pan },
    plate(fromHz, 7500, 0.14, { level: 0.8, decay: 0.4, sustain: 0.45, tail: 3 }),
    { noise: "high", hz: 6000, level: 0.5, decay: 0.08, sustain: 0.2, tail: 2 },
    bell,
  );

const shaker = (hz: number, attack: number, decay: number, pan: number): Instrument =>
  instrument({ gain: 1.15, pan }, { noise: "high", hz, resonance: 1.6, attack, decay });

const agogo = (hz: number): Instrument =>
  instrument(
    { gain: 1.1, pan: -0.45 },
    modes(
      [
        [1, 1, 0.45],
        [2.48, 0.8, 0.35],
        [3.9, 0.7, 0.3],
        [5.7, 0.5, 0.2],
      ],
      { hz },
    ),
  );

const whistle = (hz: number, seconds: number): Instrument =>
  instrument(
    { gain: 1.3, pan: 0.4, choke: CHOKE.whistle },
    { hz, attack: 0.01, decay: seconds, rate: 34, wobble: 50, tremolo: 0.4 },
    knock(hz, 0.2, seconds, { resonance: 5 }),
  );

const guiro = (rate: number, attack: number): Instrument =>
  instrument(
    { gain: 1.6, pan: 0.45, choke: CHOKE.guiro },
    { noise: "band", hz: 2600, resonance: 4, rate, pulse: 0.45, swells: true, attack, decay: 0.08 },
    knock(2400, 0.4, 2 * attack, { resonance: 4, rate, pulse: 0.45 }),
  );

const cuica = (hz: number, glide: number, decay: number): Instrument =>
  instrument(
    { gain: 1.7, pan: -0.3, choke: CHOKE.cuica },
    { spectrum: harmonics(1, 0.4, 0.15), hz, glide, glideTime: decay, attack: 0.02, decay },
  );

const triangle = (decay: number): Instrument =>
  instrument(
    { gain: 0.6, pan: -0.5, choke: CHOKE.triangle },
    modes(
      [
        [1, 0.4, decay],
        [2.87, 1, decay],
        [4.6, 0.8, 0.8 * decay],
        [6.1, 0.7, 0.6 * decay],
        [8.3, 0.5, 0.5 * decay],
      ],
      { hz: 1420 },
    ),
  );

const scratch = (hz: number, glide: number): Instrument =>
  instrument(
    { gain: 1.4, choke: CHOKE.turntable },
    { noise: "band", hz, resonance: 4, glide, glideTime: 0.25, attack: 0.015, decay: 0.25 },
  );

const surdo = (decay: number): Instrument =>
  instrument({ gain: 2, pan: -0.2, choke: CHOKE.surdo }, skin(72, decay, 1.2), knock(600, 0.2, 0.04));

/** By key. General MIDI has 35 to 81; those on either side are the ones that its second level adds. */
export const DRUM_KIT: Readonly<Partial<Record<number, Instrument>>> = {
  27: instrument({ gain: 1.8 }, { hz: 220, glide: 16, glideTime: 0.06, decay: 0.12 }), // High Q
  28: instrument({ gain: 1.8 }, knock(1600, 1, 0.09)), // Slap
  29: scratch(1500, 0.4),
  30: scratch(600, 2.6),
  31: instrument({ gain: 1.3 }, woodBlock(2100)), // Sticks
  32: instrument({ gain: 2.4 }, { spectrum: harmonics(1, 0, 0.33, 0, 0.2), hz: 1000, decay: 0.04 }), // Square click
  33: instrument({ gain: 1.5 }, woodBlock(1300)), // Metronome click
  34: instrument(
    { gain: 1.1 },
    woodBlock(1300),
    modes(
      [
        [1, 0.8, 0.8],
        [2.7, 0.4, 0.4],
      ],
      { hz: 2100 },
    ),
  ), // Metronome bell
  35: kick(48, 0.45, 0.2),
  36: kick(56, 0.36, 0.35),
  37: instrument(
    { gain: 1.7 },
    modes(
      [
        [1, 0.7, 0.08],
        [3.6, 0.8, 0.06],
      ],
      { hz: 470, attack: 0.0005 },
    ),
    knock(2600, 0.6, 0.035),
  ), // Side stick
  38: snare(185, 3000, 0.3),
  // Hand clap: several hands, not quite together
  39: instrument(
    { gain: 1.9, pan: -0.15 },
    [0, 0.011, 0.021].map((delay) => knock(1250, 1, 0.035, { delay, resonance: 1.8 })),
    knock(1350, 0.85, 0.25, { delay: 0.03, resonance: 1.5 }),
  ),
  40: snare(220, 4000, 0.24),
  41: tom(78, -0.45),
  42: hiHat(0.13, 0.0005, 1.3),
  43: tom(94, -0.3),
  44: hiHat(0.14, 0.008, 1.1),
  45: tom(112, -0.15),
  46: hiHat(1.6, 0.001, 0.7),
  47: tom(134, 0.05),
  48: tom(160, 0.2),
  49: crash(1700, 3.8, 0.3),
  50: tom(192, 0.4),
  51: ride(3200, -0.3),
  52: crash(700, 2.3, -0.35), // Chinese
  53: ride(
    3000,
    -0.3,
    ...modes(
      [
        [1, 0.5, 1.8],
        [3.3, 0.9, 1.6],
        [4.9, 0.7, 1.2],
      ],
      { hz: 740 },
    ),
  ),
  // Tambourine
  54: instrument(
    { gain: 1, pan: 0.2 },
    plate(6000, 11_000, 0.1, { decay: 0.4, rate: 27, tremolo: 0.4 }),
    knock(8000, 0.5, 0.12),
  ),
  55: crash(3000, 1.7, -0.15), // Splash
  // Cowbell
  56: instrument(
    { gain: 1.4, pan: 0.3 },
    [562, 845].map((hz) => ({
      spectrum: harmonics(1, 0.1, 0.35, 0, 0.15),
      hz,
      level: 0.8,
      decay: 0.1,
      sustain: 0.4,
      tail: 0.5,
    })),
  ),
  57: crash(1300, 4, -0.3),
  58: instrument(
    { gain: 1.3, pan: -0.5 },
    knock(2700, 1, 1.4, { resonance: 6, rate: 29, pulse: 0.35 }),
    knock(800, 0.5, 0.05),
  ), // Vibraslap
  59: ride(2500, -0.4),
  60: handDrum(420, 0.17, 0.45), // Bongos
  61: handDrum(305, 0.22, 0.45),
  62: handDrum(330, 0.09, -0.35, 0.55), // Congas
  63: handDrum(295, 0.38, -0.35),
  64: handDrum(205, 0.45, -0.3),
  65: timbale(340),
  66: timbale(235),
  67: agogo(900),
  68: agogo(670),
  69: shaker(6500, 0.025, 0.18, -0.45), // Cabasa
  70: shaker(5000, 0.004, 0.09, -0.5), // Maracas
  71: whistle(2500, 0.25),
  72: whistle(2150, 1.1),
  73: guiro(70, 0.06),
  74: guiro(42, 0.3),
  75: instrument(
    { gain: 1.8, pan: 0.3 },
    modes(
      [
        [1, 1, 0.13],
        [2.7, 0.15, 0.04],
      ],
      { hz: 2450, attack: 0.0005 },
    ),
  ), // Claves
  76: instrument({ gain: 1.7, pan: 0.45 }, woodBlock(1050)),
  77: instrument({ gain: 1.7, pan: 0.45 }, woodBlock(760)),
  78: cuica(760, 0.7, 0.25),
  79: cuica(290, 1.7, 0.5),
  80: triangle(0.18),
  81: triangle(2.2),
  82: shaker(5800, 0.015, 0.14, 0.4),
  83: instrument({ gain: 0.8, pan: 0.5 }, plate(3500, 8000, 0.07, { decay: 0.9, rate: 15, tremolo: 0.5 })), // Jingle bell
  // Bell tree
  84: instrument(
    { gain: 0.55, pan: 0.5 },
    [7900, 6700, 5800, 4900, 4200, 3500].map((hz, bell) => ({ hz, delay: 0.055 * bell, decay: 1.3 })),
  ),
  85: instrument({ gain: 1.4, pan: 0.3 }, woodBlock(1800), knock(2300, 0.8, 0.04, { delay: 0.018, resonance: 4 })), // Castanets
  86: surdo(0.22),
  87: surdo(1),
};
