import { CHANNELS } from "./registers.js";
import { MOST_CYCLES } from "./stepSums.js";

/** The bits of a polynomial counter, one for each clock cycle. They go on past the period, so that a block never wraps. */
export interface BitStream {
  readonly bits: Uint8Array;
  readonly period: number;
}

/** Bit n is bit n - `near` XOR bit n - `width`: inverted if it starts from zeros, and else it starts from ones. */
function createStream(width: number, near: number, start: 0 | 1): BitStream {
  const period = (1 << width) - 1;
  const bits = new Uint8Array(period + MOST_CYCLES + CHANNELS).fill(start, 0, width);
  for (let n = width; n < bits.length; n++) bits[n] = bits[n - near]! ^ bits[n - width]! ^ start ^ 1;
  return { bits, period };
}

type Streams = Readonly<Record<"ones" | "four" | "five" | "nine" | "seventeen", BitStream>>;

let streams: Streams | undefined;

export function bitStreams(): Streams {
  return (streams ??= {
    ones: { bits: new Uint8Array(1 + MOST_CYCLES + CHANNELS).fill(1), period: 1 },
    four: createStream(4, 3, 0),
    five: createStream(5, 3, 0),
    nine: createStream(9, 4, 1),
    seventeen: createStream(17, 12, 1),
  });
}

/** A chip's place in one stream. */
export class PolyCounter {
  readonly bits: Uint8Array;
  /** Where the fourth channel is at the block's cycle 0. Each earlier channel is one bit further on. */
  phase: number;
  private readonly period: number;

  constructor({ bits, period }: BitStream) {
    this.bits = bits;
    this.period = period;
    this.phase = ((CHANNELS - 1) * (period - 1)) % period;
  }

  pass(cycles: number): void {
    this.phase = (this.phase + cycles) % this.period;
  }
}
