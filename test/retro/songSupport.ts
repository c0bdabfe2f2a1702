import { join } from "node:path";
import { exportSap, readSap } from "solid-playfield/retro";

export const FIXTURE = join(import.meta.dirname, "../fixtures/chip-song-v1.json");
export const CLOCK = { pal: 1_773_447, ntsc: 1_789_772.5 };
export const FRAMES = { pal: CLOCK.pal / (312 * 114), ntsc: CLOCK.ntsc / (262 * 114) };

/** A song of one voice and one measure, with a tick to a period and a steady volume of 10. */
export function line(notes, instrument = {}, more = {}) {
  return {
    version: 1,
    rate: 1,
    instruments: { own: { envelope: 10, ...instrument } },
    voices: { tune: { instrument: "own" } },
    measures: [{ notes: { tune: notes } }],
    ...more,
  };
}

/** The registers at each tick, on NTSC unless the options say otherwise. */
export async function ticksOf(song, options = {}) {
  const { records, stereo } = readSap(await exportSap(song, { system: "ntsc", ...options }));
  const size = stereo ? 18 : 9;
  return Array.from({ length: records.length / size }, (_, tick) => [
    ...records.subarray(tick * size, (tick + 1) * size),
  ]);
}

/** The first channel's divider at each tick, or "." where it is silent. */
export async function dividersOf(song, options?) {
  return (await ticksOf(song, options)).map(([divider, control]) => (control & 15 ? divider : "."));
}

export async function volumesOf(song, options?) {
  return (await ticksOf(song, options)).map(([, control]) => control & 15);
}

export const hertzOf = (note) => 440 * 2 ** ((note - 69) / 12);
export const cents = (found, wanted) => Math.abs(1200 * Math.log2(found / wanted));
export const nameOf = (note) => `${"C C# D D# E F F# G G# A A# B".split(" ")[note % 12]}${Math.floor(note / 12) - 1}`;
