import { clamp, pow } from "../../core/math/index.js";
import type { Channel } from "./channel.js";
import { fade, SIXTY_DB, swing } from "./curves.js";
import { Oscillator, RATIO_PER_CENT } from "./oscillator.js";
import type { Instrument } from "./recipe.js";
import type { WaveStore } from "./waveStore.js";

/** The most samples rendered in one go. Settled notes aim at the start of each block, so they render it in one run. */
export const BLOCK = 128;
/** In a note's first moments it aims more often, to keep the shape of a sharp attack. */
const ATTACK_SECONDS = 0.04;
const ATTACK_AIM_SECONDS = 0.0007;
const VIBRATO_DELAY = 0.2;
const VIBRATO_RISE = 0.4;
/** In radians. With more, the tones on either side of a high note would outweigh the note itself. */
const WIDEST_VIBRATO = 1.1;

/** One key's sound, from its start until it has died away. It is then used again. */
export class Note {
  channel!: Channel;
  instrument!: Instrument;
  pitch = 0;
  /** What holds it. A drum is `struck`: it rings for its own time. One that is `cut` is on its way out. */
  state: "down" | "pedalled" | "struck" | "released" | "cut" = "down";
  /** Samples rendered. */
  age = 0;
  /** How many of its oscillators still play. At 0 it is over. */
  playing = 0;

  // What the oscillators read.
  hz = NaN;
  /** The velocity, from 0 to 1. */
  force = NaN;
  gain = NaN;
  /** How many times faster than at middle C it decays. */
  haste = NaN;
  /** The length in samples of the stretch that is being aimed, and then what is left of it. */
  untilAim = 0;
  /** Its age in seconds, and the share of its level left by its release, at the end of that stretch. */
  time = NaN;
  fading = NaN;
  /** Where the vibrato stands, from -1 to 1. */
  sway = NaN;
  /** Turns an unbent frequency into cycles a sample, with bend and vibrato. */
  cyclesPerHz = NaN;

  private readonly oscillators: Oscillator[] = [];
  private releasedAt = NaN;
  private cutAt = NaN;
  private cutSeconds = NaN;
  private vibratoCents = NaN;
  private vibratoRate = NaN;

  constructor(
    private readonly sampleRate: number,
    private readonly tables: WaveStore,
  ) {}

  /** How much it would be missed. A note in its attack counts as if it had finished that. */
  get prominence(): number {
    let gain = this.state !== "released" && this.age < 0.1 * this.sampleRate ? this.gain : 0;
    for (let i = 0; i < this.playing; i++) gain = Math.max(gain, this.oscillators[i]!.strength);
    return gain * this.channel.loudness * (this.state === "released" ? 0.1 : 1);
  }

  start(channel: Channel, instrument: Instrument, pitch: number, velocity: number, seed: number): void {
    const key = channel.drums ? 60 : pitch;
    this.channel = channel;
    this.instrument = instrument;
    this.pitch = pitch;
    this.state = channel.drums ? "struck" : "down";
    this.hz = 440 * pow(2, (key - 69) / 12);
    this.force = velocity / 127;
    this.gain = instrument.gain * this.force * this.force;
    this.haste = clamp(pow(2, (key - 60) / instrument.halving), 0.4, 6);
    this.releasedAt = this.cutAt = Infinity;
    // No two players keep quite the same pace.
    this.vibratoRate = instrument.vibratoRate * (0.95 + 0.01 * (seed % 11));
    this.vibratoCents = Math.min(instrument.vibrato, (WIDEST_VIBRATO * this.vibratoRate) / this.hz / RATIO_PER_CENT);
    this.age = this.untilAim = this.playing = 0;
    for (const layer of instrument.layers) {
      const oscillator = (this.oscillators[this.playing] ??= new Oscillator());
      if (oscillator.start(layer, this, this.tables, seed + 2 * this.playing)) this.playing++;
    }
  }

  release(): void {
    this.state = "released";
    this.releasedAt = this.age / this.sampleRate;
    this.untilAim = 0;
  }

  /** Fades it out in so many seconds. */
  cut(seconds: number): void {
    if (this.age === 0) this.playing = 0;
    if (this.state === "cut") return;
    this.state = "cut";
    this.cutAt = this.age / this.sampleRate;
    this.cutSeconds = seconds;
    this.untilAim = 0;
  }

  /** Follows a change in its channel's bend. */
  retune(): void {
    for (let i = 0; i < this.playing; i++) this.oscillators[i]!.makeRoomToBend(this.tables, this.channel.zonesUp);
    this.untilAim = 0;
  }

  /** Adds itself to a part of the block. */
  render(out: Float64Array, from: number, to: number): void {
    for (let at = from; at < to && this.playing > 0;) {
      if (this.untilAim === 0) this.aim(at);
      const count = Math.min(this.untilAim, to - at);
      for (let i = 0; i < this.playing; i++) this.oscillators[i]!.render(out, at, at + count);
      at += count;
      this.age += count;
      this.untilAim -= count;
      if (this.untilAim === 0) this.dropEnded();
    }
  }

  private aim(at: number): void {
    const { sampleRate, channel } = this;
    const isBusy = this.age < ATTACK_SECONDS * sampleRate || this.state === "cut";
    // A ramp of only a few samples would click.
    const untilBlock = at > BLOCK - 32 ? 2 * BLOCK - at : BLOCK - at;
    this.untilAim = isBusy ? Math.ceil(ATTACK_AIM_SECONDS * sampleRate) : untilBlock;
    const time = (this.time = (this.age + this.untilAim) / sampleRate);
    this.fading = time > this.releasedAt ? fade((SIXTY_DB * (time - this.releasedAt)) / this.instrument.release) : 1;
    if (time > this.cutAt) {
      const left = Math.max(0, 1 - (time - this.cutAt) / this.cutSeconds);
      this.fading *= left * left * (3 - 2 * left);
    }
    const sway = swing(time * this.vibratoRate);
    this.sway = sway * Math.max(0, Math.min(1, (time - VIBRATO_DELAY) / VIBRATO_RISE));
    const cents = this.sway * this.vibratoCents + sway * channel.vibratoCents;
    this.cyclesPerHz = (channel.bendRatio * (1 + RATIO_PER_CENT * cents)) / sampleRate;
    for (let i = 0; i < this.playing; i++) this.oscillators[i]!.aim(this);
  }

  private dropEnded(): void {
    const { oscillators } = this;
    for (let i = this.playing - 1; i >= 0; i--) {
      const oscillator = oscillators[i]!;
      if (!oscillator.ending) continue;
      oscillators[i] = oscillators[--this.playing]!;
      oscillators[this.playing] = oscillator;
    }
  }
}
