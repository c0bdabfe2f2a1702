/** The television standard, which sets the machine's clock and its frames. */
export type TvSystem = "pal" | "ntsc";

export const TV_SYSTEMS: readonly TvSystem[] = ["pal", "ntsc"];

export const CYCLES_PER_SCANLINE = 114;

/** Clock cycles a second. */
export const CLOCK: Readonly<Record<TvSystem, number>> = { pal: 1_773_447, ntsc: 1_789_772.5 };

export const SCANLINES_PER_FRAME: Readonly<Record<TvSystem, number>> = { pal: 312, ntsc: 262 };

export function framesPerSecond(system: TvSystem): number {
  return CLOCK[system] / (SCANLINES_PER_FRAME[system] * CYCLES_PER_SCANLINE);
}
