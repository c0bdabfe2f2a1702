import type { Engine } from "../core/engine.js";
import { listen } from "../core/listen.js";

/** The least game time between two writes of one save, in seconds. */
const INTERVAL = 0.5;
/** In milliseconds of real time: how long a change waits in a game that takes no steps. */
const PATIENCE = 1000;

/** Decides when a game's changed saves are written. */
export class Autosave {
  readonly #engine: Engine;
  readonly #due = new Set<() => void>();
  readonly #writtenAt = new WeakMap<() => void, number>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
    engine.onPhase("watches", () => this.#due.size > 0 && this.#writeDue(INTERVAL));
    engine.onTeardown(() => clearTimeout(this.#timer));
    if (typeof document === "undefined") return;
    listen(engine, window, "pagehide", () => this.#writeDue(0));
    listen(engine, document, "visibilitychange", () => this.#writeDue(0));
  }

  /** Has `write` called once, soon. */
  writeSoon(write: () => void): void {
    this.#due.add(write);
    // A test's clock moves only when it is told to.
    if (this.#engine.host.transcript) return;
    // A hidden page may be closing, and the change may come from the game's own handler for that.
    if (this.#engine.hidden) queueMicrotask(() => this.#writeDue(0));
    else this.#timer ??= setTimeout(() => this.#writeDue(0), PATIENCE);
  }

  #writeDue(interval: number): void {
    const { time } = this.#engine;
    for (const write of [...this.#due]) {
      if (time - (this.#writtenAt.get(write) ?? -Infinity) < interval) continue;
      this.#due.delete(write);
      this.#writtenAt.set(write, time);
      write();
    }
    if (this.#due.size > 0) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
