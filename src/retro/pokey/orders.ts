// What a game tells the audio thread.
import type { TvSystem } from "../system.js";
import { BOTH_CHIPS_CHANNELS } from "./registers.js";

export const PROCESSOR_NAME = "playfield-pokey";

/** After the registers come each channel's gain, and whether there are two chips. They are written as registers are. */
export const FIRST_GAIN = 32;
export const STEREO = FIRST_GAIN + BOTH_CHIPS_CHANNELS;
export const ADDRESSES = STEREO + 1;

/** The numbers of one write: its game time, its address and its value. */
export const WRITE_LENGTH = 3;
/** The most that either side keeps: a second's worth, if half of the registers change on every other scanline. */
export const MOST_WRITES = 65_536;

/** Sent after each frame. Times are the game's, in seconds. */
export interface ChipOrder {
  /** In order of time. */
  readonly writes: Float64Array;
  /** The time of the latest step. Every write before it has been sent. */
  readonly knownUntil: number;
  /** The time at which a game that never missed a step would still have sent every write: one step before now. */
  readonly safeTime: number;
  /** Game seconds per second heard; 0 while paused. */
  readonly speed: number;
  /** Given when the game starts to be heard, or again after a gap. The writes then set every address. */
  readonly restartAs: TvSystem | undefined;
}
