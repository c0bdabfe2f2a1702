import type { Cell } from "../../core/engine.js";
import type { Deck } from "./deck.js";

/** A deck's state as signals. Only what somebody has read is kept up to date. */
export class Readout {
  readonly #deck: Deck;
  readonly #cells = new Map<(deck: Deck) => unknown, Cell<unknown>>();

  constructor(deck: Deck) {
    this.#deck = deck;
  }

  /** Follows what `read` gives, which must be the same function each time. */
  follow<T>(read: (deck: Deck) => T): T {
    // Not the cell's value: an effect that runs amid a refresh would see some of the state before it.
    const value = read(this.#deck);
    if (!this.#cells.has(read)) this.#cells.set(read, this.#deck.engine.host.cell<unknown>(value));
    this.#cells.get(read)!.get();
    return value;
  }

  refresh(): void {
    for (const [read, cell] of this.#cells) cell.set(read(this.#deck));
  }
}
