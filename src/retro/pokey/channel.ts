import type { PolyCounter } from "./counters.js";
import { Divider } from "./divider.js";
import { CHANNELS, VOLUME, VOLUME_ONLY } from "./registers.js";
import type { StepFilter } from "./stepFilter.js";
import { addSteps, EDGE_CYCLES } from "./stepSums.js";

/**
 * One channel. It goes from pulse to pulse, and never counts the cycles between.
 * Noise cannot be predicted, so no loop branches on a bit: each notes every pulse, and counts it if it was an edge.
 */
export class PokeyChannel {
  readonly divider = new Divider();
  audc = 0;
  gain = 1;
  /** A pulse does nothing unless the `gate` reads 1. Then it copies the `source`, or else flips the output. */
  gate: PolyCounter;
  source: PolyCounter;
  copies: 0 | 1 = 0;
  /** What clocks the high-pass latch, while that is on. Its own channel must run after this one. */
  latchedBy: Divider | undefined = undefined;
  /** Runs ahead of `latchedBy`. */
  private readonly latchClock = new Divider();
  private bit = 0;
  private latch = 0;
  /** What it adds to the mix. */
  private level = 0;
  private readonly lead: number;

  constructor(index: number, ones: PolyCounter) {
    this.lead = CHANNELS - 1 - index;
    this.gate = this.source = ones;
  }

  /** Runs from the cycle `start` to just before `end`. */
  run(filter: StepFilter, start: number, end: number): void {
    const height = (this.audc & VOLUME) * this.gain;
    const held = (this.audc & VOLUME_ONLY) !== 0;
    if (!this.latchedBy) this.latch = 0;
    const high = held || this.bit !== this.latch;
    filter.height = (high ? height : 0) - this.level;
    EDGE_CYCLES[0] = start;
    if (filter.height !== 0) addSteps(filter, 1);

    const count = this.findEdges(end);
    filter.height = high ? -height : height;
    if (!held && height !== 0) addSteps(filter, count);
    this.level = held || this.bit !== this.latch ? height : 0;
  }

  /** Lists them in `EDGE_CYCLES`, and gives their number. */
  private findEdges(end: number): number {
    const { divider, latchedBy, latchClock } = this;
    let count = 0;
    if (!latchedBy) {
      while (divider.next < end) count = this.addPlainEdges(count, divider.evenUntil(end));
      return count;
    }
    latchClock.copy(latchedBy);
    while (divider.next < end || latchClock.next < end) {
      count = this.addFilteredEdges(count, latchClock.evenUntil(divider.evenUntil(end)));
    }
    return count;
  }

  private addPlainEdges(count: number, end: number): number {
    const { copies, divider } = this;
    const edges = EDGE_CYCLES;
    const { spacing } = divider;
    const gate = this.gate.bits;
    const gateAt = this.gate.phase + this.lead;
    const source = this.source.bits;
    const sourceAt = this.source.phase + this.lead;
    let { bit } = this;
    let cycle = divider.next;
    for (; cycle < end; cycle = (cycle + spacing) | 0) {
      const change = gate[(gateAt + cycle) | 0]! & (source[(sourceAt + cycle) | 0]! ^ (bit & copies));
      edges[count] = cycle;
      count = (count + change) | 0;
      bit ^= change;
    }
    divider.moveTo(cycle);
    this.bit = bit;
    return count;
  }

  private addFilteredEdges(count: number, end: number): number {
    const { copies, divider, latchClock } = this;
    const edges = EDGE_CYCLES;
    const { spacing } = divider;
    const latchSpacing = latchClock.spacing;
    const gate = this.gate.bits;
    const gateAt = this.gate.phase + this.lead;
    const source = this.source.bits;
    const sourceAt = this.source.phase + this.lead;
    let { bit } = this;
    let heard = bit ^ this.latch;
    let cycle = divider.next;
    let latchAt = latchClock.next;
    for (;;) {
      for (; latchAt < cycle && latchAt < end; latchAt = (latchAt + latchSpacing) | 0) {
        edges[count] = latchAt;
        count = (count + heard) | 0;
        heard = 0;
      }
      if (cycle >= end) break;
      const change = gate[(gateAt + cycle) | 0]! & (source[(sourceAt + cycle) | 0]! ^ (bit & copies));
      edges[count] = cycle;
      count = (count + change) | 0;
      bit ^= change;
      heard ^= change;
      cycle = (cycle + spacing) | 0;
    }
    divider.moveTo(cycle);
    latchClock.moveTo(latchAt);
    this.bit = bit;
    this.latch = bit ^ heard;
    return count;
  }
}
