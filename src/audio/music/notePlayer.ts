import { Player } from "./player.js";
import { BEND, DRUM_KITS, slide } from "./sequence.js";

/** A note or a chord that the game has asked for on the spot. Times are the game's, in seconds. */
export interface LiveNote {
  /** Tells the game's queues apart. */
  readonly queue: number;
  /** Whether it waits for the queue's note before it. */
  readonly follows: boolean;
  readonly start: number;
  readonly seconds: number;
  readonly pitches: readonly number[];
  readonly velocity: number;
  readonly program: number;
  readonly bend: number;
  readonly leadInBend: number;
  readonly leadInSeconds: number;
}

/** Plain notes play on the channel of their program's number, and bent ones on each of these by turns. */
const FIRST_BENT_CHANNEL = DRUM_KITS + 1;
const BENT_CHANNELS = 16;
/** A note that is later than this, in seconds, is stale. */
const LATEST = 0.25;

interface Message {
  readonly time: number;
  readonly queue: number;
  readonly channel: number;
  /** A note to strike, or else a position of the pitch wheel. */
  readonly what: LiveNote | number;
}

/** Plays notes that come as the game goes. One that comes a little late keeps its length, and its queue its rhythm. */
export class NotePlayer extends Player {
  /** By rising time. */
  private messages: Message[] = [];
  private readonly queueEnds = new Map<number, number>();
  private bentNotes = 0;

  add(note: LiveNote): void {
    const { queue, bend, leadInBend, seconds } = note;
    if (note.start < this.time - LATEST) return;
    const time = Math.max(note.start, this.time, (note.follows && this.queueEnds.get(queue)) || 0);
    for (const [other, end] of this.queueEnds) if (end < this.time) this.queueEnds.delete(other);
    if (note.follows) this.queueEnds.set(queue, time + seconds);
    const isBent = bend !== 0 || leadInBend !== 0;
    const channel = isBent ? FIRST_BENT_CHANNEL + (this.bentNotes++ % BENT_CHANNELS) : note.program;
    for (const [delay, what] of isBent ? slide(leadInBend, bend, note.leadInSeconds) : []) {
      if (delay <= seconds) this.messages.push({ time: time + delay, queue, channel, what });
    }
    this.messages.push({ time, queue, channel, what: note });
    this.messages.sort((a, b) => a.time - b.time);
  }

  /** Ends the queue's notes, and forgets those to come. */
  cancel(queue: number): void {
    this.messages = this.messages.filter((message) => message.queue !== queue);
    this.queueEnds.delete(queue);
    this.release(queue);
  }

  jump(time: number): void {
    this.messages = this.messages.filter((message) => message.time >= time - LATEST);
    this.queueEnds.clear();
    this.time = time;
  }

  protected nextDue(): number {
    return this.messages[0]?.time ?? Infinity;
  }

  protected send(now: number): void {
    while (this.nextDue() < now) {
      const { time, queue, channel, what } = this.messages.shift()!;
      if (typeof what === "number") this.control(channel, BEND, what);
      else
        for (const pitch of what.pitches)
          this.strike(channel, what.program, pitch, what.velocity, time + what.seconds, queue);
    }
  }
}
