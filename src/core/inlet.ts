import type { Engine } from "./engine.js";
import type { Json } from "./events.js";

/** What stands between the inlets and the outside in a game that records or replays. */
export interface Tape {
  /** Whether the recording stands in for the outside. */
  replaying: boolean;
  /** Whether steps are being run on the way to a later one, and must not be heard or felt. */
  silent: boolean;
  /** Takes note of a message as it reaches the game. */
  noteMessage(inlet: string, message: Json): void;
  /** Gives what `read` gives and takes note of it; in a replay, gives what was noted. */
  noteSample(inlet: string, read: () => Json): Json;
  /** Takes note that a promise of the game's has been settled, so that what awaits it runs at the same point in a replay. */
  notePromise(): void;
}

/** A game's open inlets. */
export class Inlets {
  tape: Tape | undefined = undefined;
  readonly opened = new Map<string, Inlet<never>>();
  /** How many of each kind there have been. */
  readonly tallies = new Map<string, number>();
}

/**
 * A way into the game for facts from outside, such as bytes from a socket. What passes through is recorded, and in a
 * replay comes from the recording. So whatever the game can observe must be made from the messages and samples alone.
 */
export class Inlet<Message extends Json> {
  /** The kind and how many such came before, which is the same in a replay. */
  readonly inletName: string;
  /** Hands a message to the game. */
  readonly hear: (message: Message) => void;
  /** For a replay: gives a promise if a recorded message cannot be heard yet. */
  awaits?: (message: Message) => Promise<unknown> | undefined;
  /** Called in a replay when no load is under way, for what the recording lacks and the game cannot do without. */
  onOverdue?: () => void;
  /** Called as a replay hands the game to a player, or else to a test. */
  onTakeOver?: (byPlayer: boolean) => void;
  private readonly posted: Message[] = [];
  private readonly inlets: Inlets;
  private readonly engine: Engine;

  constructor(engine: Engine, kind: string, hear: (message: Message) => void) {
    const { tallies, opened } = (this.inlets = engine.service(Inlets));
    const ordinal = tallies.get(kind) ?? 0;
    tallies.set(kind, ordinal + 1);
    this.inletName = `${kind} ${ordinal}`;
    this.hear = hear;
    this.engine = engine;
    opened.set(this.inletName, this as unknown as Inlet<never>);
  }

  /** While true, the owner must leave the outside alone: open no socket, and write no storage. */
  get replaying(): boolean {
    return !!this.inlets.tape?.replaying;
  }

  /** Has a message heard at the start of the next step. */
  post(message: Message): void {
    if (!this.replaying && this.posted.push(message) === 1) this.engine.deliver(() => this.drain());
  }

  /** Between steps, has what was posted heard at once. Within a step it must wait, and this does nothing. */
  hasten(): void {
    if (!this.engine.stepping) this.drain();
  }

  /** Reads the outside at once, as a stored value must be when the game asks for it. */
  sample<Value extends Json>(read: () => Value): Value {
    const { tape } = this.inlets;
    return tape ? (tape.noteSample(this.inletName, read) as Value) : read();
  }

  /** Has a message heard now, whether or not the game replays. */
  pass(message: Message): void {
    this.inlets.tape?.noteMessage(this.inletName, message);
    this.hear(message);
  }

  shut(): void {
    this.inlets.opened.delete(this.inletName);
  }

  private drain(): void {
    for (const message of this.posted.splice(0)) {
      if (!this.inlets.opened.has(this.inletName)) return;
      this.pass(message);
    }
  }
}
