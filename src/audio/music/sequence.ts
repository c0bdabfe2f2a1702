// A song as the sequencer plays it. It is packed, so that passing it to the audio thread costs that thread no time.

/** Where each field is in a note's row. `program` is an instrument's number, or `DRUM_KITS` plus a kit's. */
export const NOTE = { start: 0, end: 1, channel: 2, pitch: 3, velocity: 4, program: 5, track: 6, size: 7 } as const;
/** Where each field is in a control's row. */
export const CONTROL = { time: 0, channel: 1, controller: 2, value: 3, track: 4, size: 5 } as const;

export const DRUM_KITS = 128;
/** Stands for the pitch wheel where a controller's number is expected. */
export const BEND = 128;

/** Times are in the song's own seconds, which pass faster or slower as its tempo is changed. */
export interface Sequence {
  /** Rows by rising start. */
  readonly notes: Float64Array;
  /** Rows by rising time. */
  readonly controls: Float64Array;
  readonly length: number;
  /** Whether it counts on every controller being at its default when it starts, as a file does. */
  readonly resets: boolean;
}

/** What the game sets on top of a sequence while it plays. */
export interface Balance {
  /** The tracks whose notes are left out. */
  readonly muted: readonly number[];
  readonly controls: readonly (readonly [channel: number, controller: number, value: number])[];
}

/** Sorts rows by their first field, and keeps the order of equals. */
export function pack(rows: (readonly number[])[], size: number): Float64Array {
  const packed = new Float64Array(rows.length * size);
  rows.sort((a, b) => a[0]! - b[0]!).forEach((row, index) => packed.set(row, index * size));
  return packed;
}

export function unpack(packed: Float64Array, size: number): Float64Array[] {
  return Array.from({ length: packed.length / size }, (_, row) => packed.subarray(row * size, (row + 1) * size));
}

/** The offset of the first row whose time is `time` or later. */
export function firstFrom(packed: Float64Array, size: number, time: number): number {
  let [low, high] = [0, packed.length / size];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (packed[middle * size]! < time) low = middle + 1;
    else high = middle;
  }
  return low * size;
}

const BEND_STEP_SECONDS = 0.005;
const MOST_BEND_STEPS = 32;

/** The positions of the pitch wheel, each with its delay, that slide a note between two bends given in cents. */
export function slide(from: number, to: number, seconds: number): [delay: number, amount: number][] {
  const steps = from === to ? 0 : Math.min(MOST_BEND_STEPS, Math.ceil(seconds / BEND_STEP_SECONDS));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const share = steps > 0 ? step / steps : 1;
    const cents = from + (to - from) * share;
    return [steps > 0 ? share * seconds : 0, Math.min(8191, Math.round((cents / 200) * 8192))];
  });
}
