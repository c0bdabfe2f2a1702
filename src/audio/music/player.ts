import type { Voices } from "../synth/voices.js";
import { BEND, DRUM_KITS } from "./sequence.js";

/** More keys than this are never down at once: no synthesizer has the voices, and each costs a search. */
const MOST_HELD = 1024;

interface HeldNote {
  end: number;
  channel: number;
  pitch: number;
  owner: number;
}

/** Plays timed messages on voices, each at its very sample. The audio thread and `renderSong` both run it. */
export abstract class Player {
  /** Of the next sample, in the player's own seconds. */
  time = 0;
  readonly voices: Voices;
  /** The first `heldCount` are down, oldest first. The rest are kept to be used again. */
  private readonly held: HeldNote[] = [];
  private heldCount = 0;
  private firstEnd = Infinity;
  private readonly programs = new Map<number, number>();

  constructor(voices: Voices) {
    this.voices = voices;
  }

  /** When the next message other than a note's end is due; Infinity if there is none. */
  protected abstract nextDue(): number;
  /** Sends the messages that are due before `now`. */
  protected abstract send(now: number): void;
  /** Goes to `time` without playing what lies between. */
  abstract jump(time: number): void;

  /** How far ahead of the player `time` is. */
  distanceTo(time: number): number {
    return time - this.time;
  }

  /** Whether it has nothing more to play, and all has died away. */
  get spent(): boolean {
    return this.heldCount === 0 && this.nextDue() === Infinity && !this.voices.sounding;
  }

  /** Overwrites `count` samples from `start`. Each is worth `step` of the player's seconds; at 0 it only rings on. */
  render(left: Float32Array, right: Float32Array, start: number, count: number, step: number): void {
    if (step === 0) return this.voices.render(left, right, start, count);
    for (let at = start, end = start + count; at < end;) {
      // A message goes to the sample that is nearest its time.
      const now = this.time + step / 2;
      this.releaseBefore(now);
      this.send(now);
      const due = Math.min(this.firstEnd, this.nextDue());
      const run = Math.max(1, Math.min(end - at, Math.round((due - this.time) / step)));
      this.voices.render(left, right, at, run);
      this.time += run * step;
      at += run;
    }
  }

  /** `owner` is what `release` knows the note by. */
  protected strike(
    channel: number,
    program: number,
    pitch: number,
    velocity: number,
    end: number,
    owner: number,
  ): void {
    if (this.heldCount === MOST_HELD) return;
    if (this.programs.get(channel) !== program) {
      this.programs.set(channel, program);
      this.voices.setDrums(channel, program >= DRUM_KITS);
      this.voices.setProgram(channel, program % DRUM_KITS);
    }
    this.voices.noteOn(channel, pitch, velocity);
    const note = (this.held[this.heldCount++] ??= { end, channel, pitch, owner });
    note.end = end;
    note.channel = channel;
    note.pitch = pitch;
    note.owner = owner;
    this.firstEnd = Math.min(this.firstEnd, end);
  }

  protected control(channel: number, controller: number, value: number): void {
    if (controller === BEND) this.voices.bend(channel, value);
    else this.voices.control(channel, controller, value);
  }

  protected reset(): void {
    this.releaseBefore(Infinity);
    this.voices.reset();
    this.programs.clear();
  }

  protected release(owner: number): void {
    for (let i = 0; i < this.heldCount; i++) {
      if (this.held[i]!.owner === owner) this.firstEnd = this.held[i]!.end = -Infinity;
    }
    this.releaseBefore(-Number.MAX_VALUE);
  }

  protected releaseBefore(time: number): void {
    if (this.firstEnd >= time) return;
    const { held } = this;
    let kept = 0;
    this.firstEnd = Infinity;
    for (let i = 0; i < this.heldCount; i++) {
      const note = held[i]!;
      if (note.end < time) this.voices.noteOff(note.channel, note.pitch);
      else {
        this.firstEnd = Math.min(this.firstEnd, note.end);
        held[i] = held[kept]!;
        held[kept++] = note;
      }
    }
    this.heldCount = kept;
  }
}
