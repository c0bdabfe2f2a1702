import { SINE, type Spectrum } from "./spectra.js";

/** One oscillator of an instrument, with its envelope. Times are in seconds, and a decay is a fall of 60 dB. */
export interface Layer {
  /** Scaled to a standard loudness before `part` is taken. Default: a sine. */
  readonly spectrum: Spectrum;
  /** This layer's share of each harmonic, where several layers make up one spectrum. */
  readonly part: Spectrum | undefined;
  /** Plays noise through a filter of this kind, in place of the spectrum. */
  readonly noise: "low" | "band" | "high" | undefined;
  /** The filter's Q. */
  readonly resonance: number;
  /** The frequency, as a multiple of the note's. */
  readonly ratio: number;
  /** If above 0, the frequency at middle C, in place of `ratio`. */
  readonly hz: number;
  /** How far `hz` follows the key, from 0 (not at all) to 1. */
  readonly follow: number;
  readonly level: number;
  /** From 0 to 1, how much more than the rest it fades in a soft note. Such a layer is also released twice as fast. */
  readonly touch: number;
  readonly delay: number;
  readonly attack: number;
  /** Grows ever faster through the attack, like a sound played backwards. */
  readonly swells: boolean;
  readonly decay: number;
  /** The share of the level that does not follow `decay`, but `tail`. */
  readonly sustain: number;
  readonly tail: number;
  /** It starts at this multiple of its frequency, and settles in `glideTime`. */
  readonly glide: number;
  readonly glideTime: number;
  /** How far its level follows the note's vibrato, as a share. */
  readonly shimmer: number;
  /** Cycles a second of `tremolo`, `wobble` and `pulse`. */
  readonly rate: number;
  /** How far its level swings, as a share. */
  readonly tremolo: number;
  /** How far its pitch swings, in cents. */
  readonly wobble: number;
  /** If above 0, it is struck anew in each cycle, and falls by this many times 60 dB before the next. */
  readonly pulse: number;
  /** Starts anywhere in its wave and its cycle, like one more player. */
  readonly loose: boolean;
}

/** How a General MIDI program, or one drum, is made. */
export interface Instrument {
  readonly layers: readonly Layer[];
  readonly gain: number;
  /** Seconds to fall by 60 dB once the key is let go. */
  readonly release: number;
  /** Decays are as written at middle C, and halve with each rise of this many semitones. */
  readonly halving: number;
  /** In cents either way. It sets in after the note has begun. */
  readonly vibrato: number;
  readonly vibratoRate: number;
  /** A drum's place in the kit, from -1 (left) to 1. */
  readonly pan: number;
  /** Drums that share a number above 0 cut each other off. */
  readonly choke: number;
}

export type LayerOptions = Partial<Layer>;
export type InstrumentOptions = Partial<Omit<Instrument, "layers">>;

// Both are spelt out, not spread, so that all recipes have one shape and the code that reads them stays fast.
function layer(options: LayerOptions): Layer {
  return {
    spectrum: options.spectrum ?? SINE,
    part: options.part,
    noise: options.noise,
    resonance: options.resonance ?? 0.7,
    ratio: options.ratio ?? 1,
    hz: options.hz ?? 0,
    follow: options.follow ?? 0,
    level: options.level ?? 1,
    touch: options.touch ?? 0,
    delay: options.delay ?? 0,
    attack: options.attack ?? 0.0015,
    swells: options.swells ?? false,
    decay: options.decay ?? Infinity,
    sustain: options.sustain ?? 0,
    tail: options.tail ?? Infinity,
    glide: options.glide ?? 1,
    glideTime: options.glideTime ?? 0.08,
    shimmer: options.shimmer ?? 0,
    rate: options.rate ?? 0,
    tremolo: options.tremolo ?? 0,
    wobble: options.wobble ?? 0,
    pulse: options.pulse ?? 0,
    loose: options.loose ?? false,
  };
}

export function instrument(options: InstrumentOptions, ...layers: (LayerOptions | LayerOptions[])[]): Instrument {
  return {
    layers: layers.flat().map(layer),
    gain: options.gain ?? 1,
    release: options.release ?? 0.2,
    halving: options.halving ?? Infinity,
    vibrato: options.vibrato ?? 0,
    vibratoRate: options.vibratoRate ?? 5.5,
    pan: options.pan ?? 0,
    choke: options.choke ?? 0,
  };
}
