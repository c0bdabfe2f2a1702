import { audfOf, fastBitOf, joinBitOf } from "../pokey/registers.js";
import { cyclesPerCount, largestDivider } from "../pokey/tuning.js";
import type { TvSystem } from "../system.js";
import type { Outlet } from "./outlet.js";
import { LOUDEST, type Pair, type ParsedInstrument, type ParsedStep, type ParsedVoice } from "./parsed.js";
import { dividerOf } from "./tuning.js";

/** A note is silent until its envelope's first entry. */
function volumeAt(envelope: readonly Pair[], age: number): number {
  return envelope.findLast(([ticks]) => ticks <= age)?.[1] ?? 0;
}

function offsetAt({ vibrato, vibratoDelay }: ParsedInstrument, age: number): number {
  if (age < vibratoDelay || vibrato.length === 0) return 0;
  let left = (age - vibratoDelay) % vibrato.reduce((sum, [ticks]) => sum + ticks, 0);
  return vibrato.find(([ticks]) => (left -= ticks) < 0)![1];
}

/** Turns one voice's notes into its channel's registers. */
export class VoicePlayer {
  /** A bit for each channel that it has. */
  readonly channels: number;
  /** The one that sounds. */
  readonly channel: number;
  readonly #paired: boolean;
  readonly #outlet: Outlet;
  #step: ParsedStep | undefined = undefined;
  /** One for each of the step's tones, worked out when it first sounds. */
  #dividers: number[] | undefined = undefined;
  /** Ticks since the note began. */
  #age = 0;
  /** Whether it has lost its channel, and keeps off it until its next note. */
  #dropped = false;

  constructor({ channel, paired }: ParsedVoice, outlet: Outlet) {
    this.channel = channel;
    this.channels = paired ? 3 << (channel - 1) : 1 << channel;
    this.#paired = paired;
    this.#outlet = outlet;
  }

  /** Nothing, or a step without tones, is a rest. */
  begin(step: ParsedStep | undefined, legato = step?.legato): void {
    if (!legato || !this.#step) this.#age = 0;
    this.#step = step?.tones.length ? step : undefined;
    this.#dividers = undefined;
    if (this.#step && !this.#isWithheld && !step!.carried) this.#dropped = false;
  }

  /** Falls silent if a channel of its own has been withheld. */
  yieldWithheld(): void {
    if (this.#dropped || !this.#isWithheld) return;
    this.#dropped = true;
    if (!(this.#outlet.withheld & (1 << this.channel))) this.#outlet.write(audfOf(this.channel) + 1, 0);
  }

  /** Plays one tick, under the song's AUDCTL. Gives the bits that it needs besides. */
  sound(system: TvSystem, audctl: number): number {
    const { channel } = this;
    const outlet = this.#outlet;
    const step = this.#step;
    const age = this.#age++;
    this.yieldWithheld();
    if (this.#dropped) return 0;
    // The low channel of a pair goes on pulsing.
    if (this.#paired) outlet.write(audfOf(channel - 1) + 1, 0);
    if (!step) return (outlet.write(audfOf(channel) + 1, 0), 0);

    const { instrument, tones, loudness } = step;
    const isWide = instrument.bits === 16;
    this.#dividers ??= tones.map((tone) =>
      typeof tone === "number"
        ? dividerOf(instrument, tone, system, cyclesPerCount(channel, instrument.bits, audctl))
        : tone.divider,
    );
    const bent = this.#dividers[age % tones.length]! + offsetAt(instrument, age);
    const divider = Math.max(0, Math.min(largestDivider(instrument.bits), bent));
    const volume = Math.ceil((volumeAt(instrument.envelope, age) * loudness) / LOUDEST);
    if (isWide) outlet.write(audfOf(channel - 1), divider & 0xff);
    outlet.write(audfOf(channel), isWide ? divider >> 8 : divider);
    outlet.write(audfOf(channel) + 1, instrument.distortion | volume);
    return isWide ? joinBitOf(channel) | fastBitOf(channel) : 0;
  }

  get #isWithheld(): boolean {
    return (this.#outlet.withheld & this.channels) !== 0;
  }
}
