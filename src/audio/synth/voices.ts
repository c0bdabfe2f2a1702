/** The MIDI controllers that every {@link Voices} obeys. Each takes a value from 0 to 127. */
export const CONTROLLER = {
  modulation: 1,
  /** With both halves of the registered parameter at 0, this is the bend range in semitones. Default 2. */
  dataEntry: 6,
  /** Default 100. */
  volume: 7,
  /** 0 is left, 64 the middle and 127 right. */
  pan: 10,
  /** Default 127. */
  expression: 11,
  /** The bend range's cents. */
  dataEntryFine: 38,
  /** Down from 64. */
  sustain: 64,
  /** Default 40. */
  reverb: 91,
  unregisteredFine: 98,
  unregistered: 99,
  registeredFine: 100,
  registered: 101,
  allSoundOff: 120,
  /** Resets bend, modulation, expression and the pedals. As in MIDI, volume, pan, reverb and the bend range stay. */
  resetControllers: 121,
  allNotesOff: 123,
} as const;

/** Channels run from 0 to one less than this. Messages to any other are ignored. */
export const CHANNEL_COUNT = 1024;

/**
 * What a sequencer plays: the built-in synthesizer, or a SoundFont. A message takes effect at the next sample rendered.
 * A channel is made when first named, with program 0; none is drums until told so, not even channel 9.
 */
export interface Voices {
  /** Whether a note, or its echo, can still be heard. Once false, `render` gives zeros until the next note. */
  readonly sounding: boolean;
  /** `pitch` is a whole number from 0 to 127, and `velocity` runs from 1 to 127. */
  noteOn(channel: number, pitch: number, velocity: number): void;
  /** Ends the oldest held note of that pitch. Drums ring on. */
  noteOff(channel: number, pitch: number): void;
  /** The General MIDI instrument of the channel's next notes, from 0 to 127. */
  setProgram(channel: number, program: number): void;
  setDrums(channel: number, drums: boolean): void;
  /** Sets a {@link CONTROLLER}. Unknown ones are ignored. */
  control(channel: number, controller: number, value: number): void;
  /** Bends the channel's notes: -8192 is down by the whole bend range, 0 is none and 8191 is up. */
  bend(channel: number, amount: number): void;
  /** Lets go of every key and pedal, so that notes end in their own time. */
  liftAllKeys(): void;
  /** Fades out all that sounds, echoes too, in about 10 ms. Notes started afterwards are not touched. */
  silence(): void;
  /** Puts every channel back as it was made. Notes that still sound are released. */
  reset(): void;
  /** Overwrites `count` samples of each array, from `start`. How a stretch is split into calls does not change it. */
  render(left: Float32Array, right: Float32Array, start: number, count: number): void;
}
