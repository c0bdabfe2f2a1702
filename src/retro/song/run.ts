import type { TvSystem } from "../system.js";
import type { AudctlShare, Outlet } from "./outlet.js";
import type { Cue } from "./parsed.js";

/** What a run has of its player. */
export interface RunHost {
  readonly outlet: Outlet;
  readonly audctl: AudctlShare;
  readonly system: TvSystem;
  /** In place of the piece's own choice. */
  readonly loop: boolean | undefined;
  /** By chip. */
  readonly initialAudctl: readonly number[];
  readonly chipCount: number;
  /** Those that have yet to be delivered. */
  readonly cues: Cue[];
}

/** Where a piece stands, as of the tick that was played last. */
export interface Position {
  /** From 1. */
  readonly measure: number;
  /** 0 if the piece ends there. */
  readonly nextMeasure: number;
  readonly measureLength: number;
  readonly measureOffset: number;
  readonly verse: number;
  readonly rate: number;
  readonly frameCounter: number;
  readonly lyric: string;
}

export const NOWHERE: Position = {
  measure: 0,
  nextMeasure: 0,
  measureLength: 0,
  measureOffset: 0,
  verse: 0,
  rate: 0,
  frameCounter: 0,
  lyric: "",
};

/** One playing of a piece, from its top to its end. */
export interface Run extends Position {
  /** A bit for each channel that it writes to. */
  readonly channels: number;
  /** Plays a tick. At the end it writes nothing, and gives false. */
  tick(): boolean;
  /** Chooses the next measure, or with 0 the end. */
  steer(measure: number): void;
  /** Silences what cannot sound without the channels that are now withheld. */
  yieldWithheld(): void;
}
