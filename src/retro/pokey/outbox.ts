import { ADDRESSES, MOST_WRITES } from "./orders.js";

type Write = readonly [time: number, address: number, value: number];

/** Gathers the writes of a frame. Each player makes all of its own for a step in one go, so they come out of order. */
export class Outbox {
  /** Whether writes have been lost, for want of room. */
  overflowed = false;
  private writes: Write[] = [];
  private readonly values = new Float64Array(ADDRESSES).fill(NaN);
  private readonly times = new Float64Array(ADDRESSES).fill(-Infinity);

  add(address: number, value: number, time: number): void {
    if (value === this.values[address]) return;
    this.values[address] = value;
    // Never before an earlier write to the same address, so that the last word is the one in the shadow.
    this.times[address] = Math.max(time, this.times[address]!);
    if (this.writes.length < MOST_WRITES) this.writes.push([this.times[address], address, value]);
    else this.overflowed = true;
  }

  take(): Float64Array {
    const writes = this.writes.sort((a, b) => a[0] - b[0]);
    this.writes = [];
    return Float64Array.from(writes.flat());
  }
}
