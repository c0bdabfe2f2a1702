import { CLOCK, CYCLES_PER_SCANLINE, type TvSystem } from "../system.js";
import { PokeyChannel } from "./channel.js";
import { bitStreams, PolyCounter } from "./counters.js";
import * as bits from "./registers.js";
import { StepFilter } from "./stepFilter.js";

/** One chip and its output. It checks nothing, and allocates nothing once made. */
export class PokeyCore {
  private readonly registers = new Uint8Array(bits.REGISTERS);
  private readonly ones = new PolyCounter(bitStreams().ones);
  private readonly poly4 = new PolyCounter(bitStreams().four);
  private readonly poly5 = new PolyCounter(bitStreams().five);
  private readonly poly9 = new PolyCounter(bitStreams().nine);
  private readonly poly17 = new PolyCounter(bitStreams().seventeen);
  private readonly channels = Array.from({ length: bits.CHANNELS }, (_, index) => new PokeyChannel(index, this.ones));
  private readonly filter: StepFilter;
  /** The next to run, counted from the start of the filter's block. */
  private cycle = 0;
  private rewritten = true;

  constructor(system: TvSystem, sampleRate: number) {
    this.filter = new StepFilter(CLOCK[system], sampleRate);
  }

  /** `register` is 0 to 8. */
  write(register: number, value: number): void {
    this.registers[register] = value;
    this.rewritten = true;
  }

  /** Scales a channel from 0 to 3, which no real chip can. */
  setGain(channel: number, gain: number): void {
    this.channels[channel]!.gain = gain;
  }

  /** Runs into the next sample, by a `share` of it below 1, so that the next write falls between two samples. */
  runInto(share: number): void {
    this.runTo(this.filter.cycleAfter(share));
  }

  /** Writes the samples from `start` to just before `end`. */
  fill(output: Float32Array, start: number, end: number): void {
    const { filter } = this;
    for (let at = start; at < end;) {
      const count = Math.min(end - at, filter.room);
      this.runTo(filter.cycleAfter(count));
      filter.take(output, at, count);
      at += count;
      if (filter.room === 0) this.rebase(filter.nextBlock());
    }
  }

  private runTo(end: number): void {
    if (end <= this.cycle) return;
    if (this.rewritten) for (let index = 0; index < bits.CHANNELS; index++) this.decode(index);
    for (let index = 0; index < bits.CHANNELS; index++) this.channels[index]!.run(this.filter, this.cycle, end);
    this.filter.spreadUntil(end);
    this.rewritten = false;
    this.cycle = end;
  }

  private rebase(cycles: number): void {
    this.cycle = 0;
    for (let index = 0; index < bits.CHANNELS; index++) this.channels[index]!.divider.next -= cycles;
    this.poly4.pass(cycles);
    this.poly5.pass(cycles);
    this.poly9.pass(cycles);
    this.poly17.pass(cycles);
  }

  private decode(index: number): void {
    const { registers } = this;
    const channel = this.channels[index]!;
    const audctl = registers[bits.AUDCTL]!;
    const audc = registers[2 * index + 1]!;
    const isHigh = (index & 1) === 1;
    const joined = (audctl & bits.joinBitOf(index)) !== 0;
    const fast = (audctl & bits.fastBitOf(index)) !== 0 && (joined || !isHigh);
    const unit = fast ? 1 : audctl & bits.SLOW_BASE ? CYCLES_PER_SCANLINE : bits.CYCLES_PER_BASE_TICK;
    const divider = joined && isHigh ? 256 * registers[2 * index]! + registers[2 * index - 2]! : registers[2 * index]!;
    channel.divider.period = (divider + (!fast ? 1 : joined ? 7 : 4)) * unit;
    channel.divider.laps = joined && !isHigh ? registers[2 * index + 2]! : 0;
    channel.divider.lapPeriod = 256 * unit;

    const noise = audctl & bits.NINE_BIT_NOISE ? this.poly9 : this.poly17;
    channel.audc = audc;
    channel.copies = audc & bits.FLIP ? 0 : 1;
    channel.gate = audc & bits.UNGATED ? this.ones : this.poly5;
    channel.source = audc & bits.FLIP ? this.ones : audc & bits.FOUR_BIT ? this.poly4 : noise;
    channel.latchedBy = audctl & bits.highPassBitOf(index) ? this.channels[index + 2]!.divider : undefined;
  }
}
