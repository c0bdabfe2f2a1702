import * as check from "../../core/checks.js";

const WAVES = ["sine", "triangle", "square", "saw", "noise"] as const;
const LONGEST = 10;
const MOST_NOTES = 64;

/** What a generated effect is made from. The defaults are those of an effect that starts from no preset. */
export interface EffectDesign {
  /** Default `"square"`. */
  wave: (typeof WAVES)[number];
  /** In hertz, from 20 to 20,000. Noise is deeper at a lower one too. Default 440. */
  frequency: number;
  /** Semitones by which the pitch has risen at the end, from -96 to 96. Default 0. */
  slide: number;
  /** A tune: semitones above `frequency`, one after another. The last is held. Default `[0]`. */
  notes: readonly number[];
  /** Seconds for each note but the last. Default 0.08. */
  noteLength: number;
  /** Seconds in all, from 0.01 to 10. Default 0.3. */
  duration: number;
  /** Seconds in which it swells to its peak. Default 0.002. */
  attack: number;
  /** How it dies away, from 0 to 10: 0 holds to the end, 1 falls evenly, and more falls sooner. Default 2. */
  decay: number;
  /** Semitones by which the pitch wavers, up to 24. Default 0. */
  vibrato: number;
  /** Wavers per second, up to 100. Default 12. */
  vibratoRate: number;
  /** The share of noise in the wave, from 0 to 1. Default 0. */
  noise: number;
  /** In hertz: what is higher is dulled. Default 6,000. */
  cutoff: number;
  /** Semitones by which the cutoff has risen at the end, from -96 to 96. Default 0. */
  cutoffSlide: number;
  /** The peak, from 0 to 1. Default 0.4. */
  volume: number;
  /** Another gives other noise. Default 1. */
  seed: number;
}

const PLAIN: EffectDesign = {
  wave: "square",
  frequency: 440,
  slide: 0,
  notes: [0],
  noteLength: 0.08,
  duration: 0.3,
  attack: 0.002,
  decay: 2,
  vibrato: 0,
  vibratoRate: 12,
  noise: 0,
  cutoff: 6000,
  cutoffSlide: 0,
  volume: 0.4,
  seed: 1,
};

// Square waves carry far more power at one peak than the others, and so are set lower.
const PRESETS = {
  coin: { frequency: 1046.5, notes: [0, 7], noteLength: 0.06, duration: 0.35, decay: 2.5, cutoff: 5000, volume: 0.25 },
  jump: { frequency: 220, slide: 19, duration: 0.22, decay: 1.2, cutoff: 2200, volume: 0.28 },
  hit: { wave: "saw", frequency: 260, slide: -26, duration: 0.18, noise: 0.45, cutoffSlide: -36, volume: 0.55 },
  explosion: {
    wave: "noise",
    frequency: 420,
    slide: -36,
    duration: 1.1,
    decay: 2.5,
    cutoff: 3000,
    cutoffSlide: -48,
    volume: 0.7,
  },
  laser: { wave: "saw", frequency: 1600, slide: -36, duration: 0.24, decay: 1.5, cutoffSlide: -18, volume: 0.35 },
  powerUp: {
    frequency: 392,
    notes: [0, 4, 7, 12, 16, 19, 24],
    noteLength: 0.05,
    duration: 0.6,
    decay: 1,
    cutoff: 3200,
    volume: 0.25,
  },
  blip: { wave: "triangle", frequency: 880, duration: 0.08, decay: 1.5 },
  bounce: { wave: "sine", frequency: 330, slide: -9, duration: 0.14, decay: 2.5, volume: 0.55 },
  win: {
    wave: "triangle",
    frequency: 523.25,
    notes: [0, 4, 7, 12, 7, 12],
    noteLength: 0.11,
    duration: 1.2,
    decay: 0.9,
    volume: 0.5,
  },
  lose: {
    frequency: 311.13,
    notes: [0, -2, -4, -9],
    noteLength: 0.18,
    duration: 1.1,
    decay: 0.9,
    vibrato: 0.25,
    vibratoRate: 7,
    cutoff: 1400,
    cutoffSlide: -12,
    volume: 0.28,
  },
} satisfies Record<string, Partial<EffectDesign>>;

/** The usual effects. */
export type EffectName = keyof typeof PRESETS;

const RANGES: Record<Exclude<keyof EffectDesign, "wave" | "notes">, readonly [number, number]> = {
  frequency: [20, 20_000],
  slide: [-96, 96],
  noteLength: [0.001, LONGEST],
  duration: [0.01, LONGEST],
  attack: [0, LONGEST],
  decay: [0, 10],
  vibrato: [0, 24],
  vibratoRate: [0, 100],
  noise: [0, 1],
  cutoff: [20, 20_000],
  cutoffSlide: [-96, 96],
  volume: [0, 1],
  seed: [-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
};

const WHERE = "soundEffect:";

export function designEffect(name: EffectName | undefined, changes: Partial<EffectDesign>): EffectDesign {
  if (typeof changes !== "object" || !changes) check.refuse(WHERE, "design", changes, "an object of parameters");
  const preset =
    name === undefined ? {} : PRESETS[check.oneOf(Object.keys(PRESETS) as EffectName[], WHERE, "name", name)];
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  for (const [key] of given) check.oneOf(Object.keys(PLAIN), WHERE, "a parameter's name", key);
  const design: EffectDesign = { ...PLAIN, ...preset, ...Object.fromEntries(given) };
  check.oneOf(WAVES, WHERE, "wave", design.wave);
  for (const [key, [least, most]] of Object.entries(RANGES)) {
    check.between(least, most, WHERE, key, design[key as keyof typeof RANGES]);
  }
  const notes: unknown = design.notes;
  if (!Array.isArray(notes) || notes.length === 0 || notes.length > MOST_NOTES) {
    check.refuse(WHERE, "notes", notes, `an array of 1 to ${MOST_NOTES} numbers`);
  }
  design.notes = Array.from(design.notes, (note, index) => check.between(-96, 96, WHERE, `notes[${index}]`, note));
  return design;
}
