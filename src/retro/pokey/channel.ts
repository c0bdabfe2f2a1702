import type { PolyCounter } from "./counters.js";
import { CHANNELS, VOLUME, VOLUME_ONLY } from "./registers.js";
import { Edges, type StepFilter } from "./stepFilter.js";

/**
 * One channel's divider and output. It goes from pulse to pulse, and never counts the cycles between.
 * Noise cannot be predicted, so no loop branches on a bit: each notes every cycle, and counts it if it was an edge.
 */
export class PokeyChannel {
  /** Cycles from a reload to the next pulse. */
  period = 0;
  /** The low channel of a pair then runs through all 256 counts this many times, each `lapPeriod` cycles long. */
  laps = 0;
  lapPeriod = 0;
  audc = 0;
  gain = 1;
  /** A pulse does nothing unless the `gate` reads 1. Then it copies the `source`, or else flips the output. */
  gate: PolyCounter;
  source: PolyCounter;
  copies: 0 | 1 = 0;
  /** The channel whose pulses clock the high-pass latch, while that is on. It must run after this one. */
  latchedBy: PokeyChannel | undefined = undefined;
  private nextPulse = 0;
  private lapsLeft = 0;
  private bit = 0;
  private latch = 0;
  /** What it adds to the mix. */
  private level = 0;
  private readonly edges = new Edges();
  private readonly lead: number;

  constructor(index: number, ones: PolyCounter) {
    this.lead = CHANNELS - 1 - index;
    this.gate = this.source = ones;
  }

  /** Runs from the cycle `start` to just before `end`. */
  run(filter: StepFilter, start: number, end: number): void {
    const { edges, latchedBy } = this;
    const height = (this.audc & VOLUME) * this.gain;
    const held = (this.audc & VOLUME_ONLY) !== 0;
    if (!latchedBy) this.latch = 0;
    const high = held || this.bit !== this.latch;
    edges.height = (high ? height : 0) - this.level;
    edges.cycles[0] = start;
    edges.count = 1;
    if (edges.height !== 0) filter.addEdges(edges);

    if (latchedBy || this.laps > 0 || this.lapsLeft > 0) this.findEdges(end, latchedBy ?? this);
    else this.findPlainEdges(end);
    edges.height = high ? -height : height;
    if (!held && height !== 0) filter.addEdges(edges);
    this.level = held || this.bit !== this.latch ? height : 0;
  }

  /** Makes the cycle `cycles` the new cycle 0. */
  rebase(cycles: number): void {
    this.nextPulse -= cycles;
  }

  private findPlainEdges(end: number): void {
    const { period, copies } = this;
    const { cycles } = this.edges;
    const gate = this.gate.bits;
    const gateAt = this.gate.phase + this.lead;
    const source = this.source.bits;
    const sourceAt = this.source.phase + this.lead;
    let { bit, nextPulse: cycle } = this;
    let count = 0;
    for (; cycle < end; cycle = (cycle + period) | 0) {
      const change = gate[(gateAt + cycle) | 0]! & (source[(sourceAt + cycle) | 0]! ^ (bit & copies));
      cycles[count] = cycle;
      count = (count + change) | 0;
      bit ^= change;
    }
    this.nextPulse = cycle;
    this.bit = bit;
    this.edges.count = count;
  }

  /** The same, with laps and the latch. It looks ahead at the pulses of `clock`, and leaves that as it is. */
  private findEdges(end: number, clock: PokeyChannel): void {
    const { period, laps, lapPeriod, copies } = this;
    const { period: clockPeriod, laps: clockLaps, lapPeriod: clockLapPeriod } = clock;
    const { cycles } = this.edges;
    const gate = this.gate.bits;
    const gateAt = this.gate.phase + this.lead;
    const source = this.source.bits;
    const sourceAt = this.source.phase + this.lead;
    let { bit, latch, lapsLeft, nextPulse: cycle } = this;
    let latchAt = clock === this ? end : clock.nextPulse;
    let clockLapsLeft = clock.lapsLeft;
    let count = 0;
    for (;;) {
      if (cycle <= latchAt) {
        if (cycle >= end) break;
        const change = gate[(gateAt + cycle) | 0]! & (source[(sourceAt + cycle) | 0]! ^ (bit & copies));
        cycles[count] = cycle;
        count = (count + change) | 0;
        bit ^= change;
        cycle = (cycle + (lapsLeft > 0 ? lapPeriod : period)) | 0;
        lapsLeft = lapsLeft > 0 ? lapsLeft - 1 : laps;
      } else {
        if (latchAt >= end) break;
        cycles[count] = latchAt;
        count = (count + (bit ^ latch)) | 0;
        latch = bit;
        latchAt = (latchAt + (clockLapsLeft > 0 ? clockLapPeriod : clockPeriod)) | 0;
        clockLapsLeft = clockLapsLeft > 0 ? clockLapsLeft - 1 : clockLaps;
      }
    }
    this.nextPulse = cycle;
    this.lapsLeft = lapsLeft;
    this.bit = bit;
    this.latch = latch;
    this.edges.count = count;
  }
}
