import { Follower } from "../../audio/worklet/follower.js";
import type { TvSystem } from "../system.js";
import { PokeyCore } from "./core.js";
import { FIRST_GAIN, MOST_WRITES, STEREO, WRITE_LENGTH, type ChipOrder } from "./orders.js";
import { CHANNELS, SECOND_CHIP } from "./registers.js";

// In seconds heard. The sound trails the game by a cushion, so that a late frame's writes still come in time.
const LEAST_CUSHION = 0.04;
const MOST_CUSHION = 0.2;
/** Added each time the writes run out. */
const CUSHION_GROWTH = 0.01;
/** Taken off each second. */
const CUSHION_SHRINK = 0.0005;
/** Of a pause, which would click if it were sudden. */
const FADE_SECONDS = 0.012;

/** The chips on the audio thread. It runs a clock of its own after the game's, and makes each write on its own cycle. */
export class ChipPlayout {
  private readonly follower = new Follower();
  /** A ring. */
  private readonly writes = new Float64Array(MOST_WRITES * WRITE_LENGTH);
  private first = 0;
  private waiting = 0;
  private readonly bySystem: Readonly<Record<TvSystem, readonly PokeyCore[]>>;
  private cores: readonly PokeyCore[];
  private stereo = false;
  /** The game time of the next sample. */
  private position = 0;
  private knownUntil = 0;
  /** Game seconds per sample. */
  private pace = 0;
  private cushion = LEAST_CUSHION;
  private starved = false;
  private gain = 0;
  private readonly sampleRate: number;

  constructor(sampleRate: number) {
    const pairFor = (system: TvSystem): PokeyCore[] => [0, 1].map(() => new PokeyCore(system, sampleRate));
    this.bySystem = { pal: pairFor("pal"), ntsc: pairFor("ntsc") };
    this.cores = this.bySystem.pal;
    this.sampleRate = sampleRate;
  }

  obey({ writes, knownUntil, safeTime, speed, restartAs }: ChipOrder): void {
    const target = safeTime - this.cushion * speed;
    if (restartAs) {
      this.cores = this.bySystem[restartAs];
      this.waiting = 0;
      this.position = target;
    }
    for (let at = 0; at < writes.length; at += WRITE_LENGTH) {
      if (this.waiting === MOST_WRITES) this.makeWrite();
      const to = ((this.first + this.waiting++) % MOST_WRITES) * WRITE_LENGTH;
      for (let i = 0; i < WRITE_LENGTH; i++) this.writes[to + i] = writes[at + i]!;
    }
    this.knownUntil = knownUntil;
    if (this.follower.hear(target - this.position, speed)) this.position = target;
  }

  /** `left` and `right` come zeroed. */
  fill(left: Float32Array, right: Float32Array): void {
    const { follower, sampleRate } = this;
    const { length } = left;
    const speed = follower.pace(length / sampleRate);
    // What came before a pause is played out first.
    if (!follower.halted) this.pace = speed / sampleRate;
    const frozen = follower.halted && (this.position >= this.knownUntil || this.pace === 0);
    if (frozen && this.gain === 0) return;

    this.play(left, right);
    if (!this.stereo) right.set(left);
    if (frozen || this.gain < 1) this.fade(left, right, frozen);
    const starved = !follower.halted && this.position >= this.knownUntil;
    const change = starved && !this.starved ? CUSHION_GROWTH : (-CUSHION_SHRINK * length) / sampleRate;
    this.cushion = Math.max(LEAST_CUSHION, Math.min(MOST_CUSHION, this.cushion + change));
    this.starved = starved;
  }

  private play(left: Float32Array, right: Float32Array): void {
    const { position, pace } = this;
    const leftCore = this.cores[0]!;
    const rightCore = this.cores[1]!;
    // When the writes run out the clock waits, so that those to come keep their spacing.
    const end = Math.min(position + pace * left.length, this.knownUntil);
    let done = 0;
    while (this.waiting > 0) {
      const time = this.writes[this.first * WRITE_LENGTH]!;
      if (time >= end) break;
      if (time > position) {
        const place = (time - position) / pace;
        const sample = Math.max(done, Math.min(left.length - 1, Math.floor(place)));
        leftCore.fill(left, done, sample);
        rightCore.fill(right, done, sample);
        done = sample;
        leftCore.runInto(place - sample);
        rightCore.runInto(place - sample);
      }
      this.makeWrite();
    }
    leftCore.fill(left, done, left.length);
    rightCore.fill(right, done, left.length);
    this.position = Math.max(position, end);
  }

  private makeWrite(): void {
    const at = this.first * WRITE_LENGTH;
    const address = this.writes[at + 1]! | 0;
    const value = this.writes[at + 2]!;
    const channel = address - FIRST_GAIN;
    this.first = (this.first + 1) % MOST_WRITES;
    this.waiting--;
    if (address === STEREO) this.stereo = value !== 0;
    else if (channel >= 0) this.cores[channel >> 2]!.setGain(channel % CHANNELS, value);
    else this.cores[address >> 4]!.write(address % SECOND_CHIP, value | 0);
  }

  private fade(left: Float32Array, right: Float32Array, out: boolean): void {
    const change = (out ? -1 : 1) / (FADE_SECONDS * this.sampleRate);
    let { gain } = this;
    for (let i = 0; i < left.length; i++) {
      gain = Math.max(0, Math.min(1, gain + change));
      left[i]! *= gain;
      right[i]! *= gain;
    }
    this.gain = gain;
  }
}
