import { REGISTERS } from "../pokey/registers.js";
import { CLOCK, CYCLES_PER_SCANLINE, type TvSystem } from "../system.js";

/** What a SAP type R file holds: the chips' registers at each tick of a player. */
export interface SapTune {
  /** Each is `""` where unknown. */
  readonly author: string;
  readonly name: string;
  readonly date: string;
  readonly system: TvSystem;
  /** Whether there are two chips. */
  readonly stereo: boolean;
  /** Scanlines from one record to the next, from 1 to 32,767. */
  readonly fastplay: number;
  /** The seconds that the header states, if it does. */
  readonly time: number | undefined;
  /** Whether the header says that the tune repeats for ever. */
  readonly loop: boolean;
  /** One record after another: registers 0 to 8, and in stereo then those of the second chip. */
  readonly records: Uint8Array;
  /** In seconds: how long the records last. */
  readonly duration: number;
}

/** A tune to write or to render. The defaults are PAL, one chip, and a record each frame. */
export interface SapInput extends Partial<Omit<SapTune, "records" | "duration">> {
  /** All in one run of bytes, or as a list of records. */
  readonly records: ArrayLike<number> | readonly ArrayLike<number>[];
}

export const MOST_FASTPLAY = 32_767;
/** Over 20 hours of PAL stereo at a record a frame. */
export const MOST_SAP_BYTES = 1 << 26;
/** How the header spells an author, name or date that is not known. */
export const UNKNOWN = "<?>";

export function recordSize(stereo: boolean): number {
  return stereo ? 2 * REGISTERS : REGISTERS;
}

export function recordSeconds({ fastplay, system }: Pick<SapTune, "fastplay" | "system">): number {
  return (fastplay * CYCLES_PER_SCANLINE) / CLOCK[system];
}

export function withDuration(tune: Omit<SapTune, "duration">): SapTune {
  return { ...tune, duration: (tune.records.length / recordSize(tune.stereo)) * recordSeconds(tune) };
}
