import type { Voices } from "../synth/voices.js";
import { Follower } from "../worklet/follower.js";
import { NotePlayer, type LiveNote } from "./notePlayer.js";
import type { Player } from "./player.js";
import type { Balance, Sequence } from "./sequence.js";
import { Sequencer } from "./sequencer.js";

/** What the game tells one deck: where its clock is, and whatever has changed. */
export interface Order {
  readonly deck: number;
  /** In the player's own seconds. */
  time: number;
  /** The player's seconds per second heard; 0 while paused. */
  speed: number;
  /** Where to go first. */
  jump?: number;
  /** In a deck's first order, it makes that a deck for a song, and not for notes. */
  sequence?: Sequence;
  balance?: Balance;
  loop?: boolean;
  volume?: number;
  /** Queues, before any `notes` are added. */
  cancel?: number[];
  notes?: LiveNote[];
  /** The deck's last order: to play to its end and die away, or to fade out at once. */
  end?: "finish" | "stop";
}

/** Of a pause, a stop or a change of volume, which would click if it were sudden. */
const FADE_SECONDS = 0.012;
/** Whatever still sounds this long after the end is cut off. */
const LONGEST_TAIL_SECONDS = 6;

/** A song, or a game's notes, on the audio thread. It has voices of its own, so that a pause can freeze them mid-note. */
export class Deck {
  readonly player: Player;
  private readonly follower = new Follower();
  private readonly sampleRate: number;
  private volume = 1;
  /** Unset until the first sample, which needs no fade. */
  private gain: number | undefined = undefined;
  private end: Order["end"] = undefined;
  private tail = 0;

  constructor(voices: Voices, sampleRate: number, { sequence }: Order) {
    this.player = sequence ? new Sequencer(voices, sequence) : new NotePlayer(voices);
    this.sampleRate = sampleRate;
  }

  get over(): boolean {
    return this.end === "stop" ? !this.gain : this.end === "finish" && this.player.spent;
  }

  obey(order: Order): void {
    const { player, follower } = this;
    if (order.end) {
      if (player instanceof Sequencer) player.loop = false;
      if (this.end !== "stop") this.end = follower.speed > 0 ? order.end : "stop";
      return;
    }
    this.volume = order.volume ?? this.volume;
    if (player instanceof Sequencer) {
      if (order.sequence) player.edit(order.sequence);
      if (order.balance) player.setBalance(order.balance);
      player.loop = order.loop ?? player.loop;
    }
    if (order.jump !== undefined) {
      player.voices.silence();
      player.jump(order.jump);
    }
    if (follower.hear(player.distanceTo(order.time), order.speed)) player.jump(order.time);
    if (player instanceof NotePlayer) {
      for (const queue of order.cancel ?? []) player.cancel(queue);
      for (const note of order.notes ?? []) player.add(note);
    }
  }

  stop(): void {
    this.end = "stop";
  }

  /** Adds a block to `left` and `right`. `scratch` is a pair of the same length. */
  mix(left: Float32Array, right: Float32Array, scratch: readonly [Float32Array, Float32Array]): void {
    const { follower, sampleRate } = this;
    const seconds = left.length / sampleRate;
    if (this.end === "finish" && (this.tail += seconds) > LONGEST_TAIL_SECONDS) this.end = "stop";
    const frozen = this.end === "stop" || (!this.end && follower.halted);
    const target = frozen ? 0 : this.volume;
    let gain = (this.gain ??= target);
    if (frozen && gain === 0) return;

    const ownLeft = scratch[0];
    const ownRight = scratch[1];
    const pace = follower.pace(seconds);
    this.player.render(ownLeft, ownRight, 0, left.length, frozen ? 0 : pace / sampleRate);
    const most = 1 / (FADE_SECONDS * sampleRate);
    for (let i = 0; i < left.length; i++) {
      if (gain !== target) gain = gain < target ? Math.min(target, gain + most) : Math.max(target, gain - most);
      left[i]! += gain * ownLeft[i]!;
      right[i]! += gain * ownRight[i]!;
    }
    this.gain = gain;
  }
}
