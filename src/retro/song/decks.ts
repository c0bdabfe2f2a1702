import { Subject } from "rxjs";
import type { Cell } from "../../core/engine.js";
import { Tie } from "../../core/scope.js";
import type { Machine } from "../machine.js";
import { Deck } from "./deck.js";
import type { Cue } from "./parsed.js";

/**
 * A machine's players: `machine.part(Decks)`. It has one of its own, and each `<ChipMusic>` lays one more on top.
 * Where two play at once, the upper has the channels that it uses.
 */
export class Decks {
  /** The cues of them all. */
  readonly cue$ = new Subject<Cue>();
  readonly own: Deck;
  /** Unloads the machine's own deck, while that has a song. */
  releaseOwn: (() => void) | undefined = undefined;
  /** The uppermost, or else the machine's own. */
  readonly front: Cell<Deck>;
  /** From the lowest up. */
  #stack: readonly Deck[] = [];

  constructor(machine: Machine) {
    this.own = new Deck(machine, this);
    this.front = machine.engine.host.cell(this.own);
    new Tie(() => this.cue$.complete()).join(machine.node.scope);
  }

  raise(deck: Deck): void {
    this.#stack = [...this.#stack.filter((other) => other !== deck), deck];
    this.front.set(deck);
  }

  /** Also unloads it. */
  remove(deck: Deck): void {
    deck.unload();
    deck.attach(undefined);
    this.#stack = this.#stack.filter((other) => other !== deck);
    this.front.set(this.#stack.at(-1) ?? this.own);
  }

  /** The channels that the others have: all that those above it use, and those of the lower ones that it has no use for. */
  keptFrom(deck: Deck): number {
    return this.#stack.reduce((kept, other) => (other === deck ? kept & ~deck.channels : kept | other.channels), 0);
  }
}
