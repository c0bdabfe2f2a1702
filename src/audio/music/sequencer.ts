import type { Voices } from "../synth/voices.js";
import { Player } from "./player.js";
import { CONTROL, DRUM_KITS, firstFrom, NOTE, type Balance, type Sequence } from "./sequence.js";

/** After a jump, a note that is under way is struck only if this many seconds of it are left. */
const WORTH_STRIKING = 0.1;

/** Plays a sequence. */
export class Sequencer extends Player {
  loop = false;
  private sequence: Sequence;
  private balance: Balance = { muted: [], controls: [] };
  private nextNote = 0;
  private nextControl = 0;
  /** All that is due before this has been sent. */
  private sent = 0;

  constructor(voices: Voices, sequence: Sequence) {
    super(voices);
    this.sequence = sequence;
  }

  setBalance(balance: Balance): void {
    this.balance = balance;
    for (const track of balance.muted) this.release(track);
    this.applyBalance();
  }

  /** Goes on from the same place in other notes. Those that are down end as they would have. */
  edit(sequence: Sequence): void {
    this.sequence = sequence;
    this.nextNote = firstFrom(sequence.notes, NOTE.size, this.sent);
    // From the start, since a bend is sent only where it changes.
    this.nextControl = 0;
  }

  /** Every controller is as it would have been by then, and long notes that are under way sound. */
  jump(time: number): void {
    const { notes } = this.sequence;
    this.reset();
    this.applyBalance();
    this.time = time;
    // Less a hair, so that a jump to a note's start plays it, whatever the rounding.
    this.sent = time - 1e-9;
    this.nextControl = 0;
    this.sendControls(this.sent);
    this.nextNote = firstFrom(notes, NOTE.size, this.sent);
    for (let at = 0; at < this.nextNote; at += NOTE.size) {
      if (notes[at + NOTE.end]! > time + WORTH_STRIKING && notes[at + NOTE.program]! < DRUM_KITS) this.play(at);
    }
  }

  /** In a loop, by the shorter way round. */
  override distanceTo(time: number): number {
    const distance = time - this.time;
    const { length } = this.sequence;
    return this.loop && length > 0 ? distance - length * Math.round(distance / length) : distance;
  }

  protected nextDue(): number {
    const { notes, controls, length } = this.sequence;
    const note = this.nextNote < notes.length ? notes[this.nextNote]! : Infinity;
    const control = this.nextControl < controls.length ? controls[this.nextControl]! : Infinity;
    return Math.min(note, control, this.sent <= length ? length : Infinity);
  }

  protected send(now: number): void {
    const { length, resets } = this.sequence;
    const wasOver = this.sent > length;
    this.sendAll(now);
    if (now <= length) return;
    if (!this.loop || length === 0) {
      // A file may end with a pedal down.
      if (!wasOver) this.voices.liftAllKeys();
      return;
    }
    // The fraction of a sample is carried over, so that no number of rounds adds up to a drift.
    const rounds = Math.floor(now / length) * length;
    this.time -= rounds;
    this.nextNote = this.nextControl = 0;
    this.releaseBefore(Infinity);
    if (resets) {
      this.reset();
      this.applyBalance();
    }
    this.sendAll(now - rounds);
  }

  private sendAll(now: number): void {
    const { notes } = this.sequence;
    this.sent = now;
    this.sendControls(now);
    for (; this.nextNote < notes.length && notes[this.nextNote]! < now; this.nextNote += NOTE.size)
      this.play(this.nextNote);
  }

  private sendControls(now: number): void {
    const { controls } = this.sequence;
    for (
      let at = this.nextControl;
      at < controls.length && controls[at]! < now;
      at = this.nextControl += CONTROL.size
    ) {
      this.control(controls[at + CONTROL.channel]!, controls[at + CONTROL.controller]!, controls[at + CONTROL.value]!);
    }
  }

  private play(at: number): void {
    const { notes } = this.sequence;
    const track = notes[at + NOTE.track]!;
    if (this.balance.muted.includes(track)) return;
    const [pitch, velocity] = [notes[at + NOTE.pitch]!, notes[at + NOTE.velocity]!];
    this.strike(notes[at + NOTE.channel]!, notes[at + NOTE.program]!, pitch, velocity, notes[at + NOTE.end]!, track);
  }

  private applyBalance(): void {
    for (const [channel, controller, value] of this.balance.controls) this.control(channel, controller, value);
  }
}
