import type { Run } from "../../core/behavior.js";
import { Tie, type Scope } from "../../core/scope.js";
import { InputSystem } from "../../input/inputSystem.js";
import { Keyboard, StrokeQueue, type Listener } from "./keyboard.js";
import type { Stroke } from "./strokes.js";

/** Makes a result out of keys. */
export interface Reader {
  /** Whether it reads a line, during which the keys that type something do nothing else in the game. */
  readonly typesText: boolean;
  /** Gives the result, or nothing while it needs more keys. */
  take(stroke: Stroke): unknown;
  /** Called on every step for as long as it waits. */
  wait?(): void;
  /** Called once, when it is done or cancelled. */
  close?(): void;
}

/** One read. It hears keys while its item runs, and is cancelled with that item or with the console's owner. */
export class Reading implements Run, Listener {
  result: unknown = undefined;
  listening = false;
  readonly typesText: boolean;
  #inbox: StrokeQueue;
  readonly #reader: Reader;
  readonly #keyboard: Keyboard;
  readonly #scope: Scope;
  readonly #ties: Tie[];
  /** The input that started the read, which is not typed into it. */
  readonly #openedBy: number;
  #closed = false;

  constructor(reader: Reader, scope: Scope, owner: Scope) {
    this.typesText = reader.typesText;
    this.#reader = reader;
    this.#scope = scope;
    this.#openedBy = scope.engine.cause;
    this.#keyboard = scope.engine.service(Keyboard);
    this.#inbox = this.#keyboard.takeAhead();
    this.#keyboard.listeners.add(this);
    this.#ties = [new Tie(undefined, () => this.#listen(scope.running)), new Tie(() => this.dispose())];
    this.#ties[0]!.join(scope);
    this.#ties[1]!.join(owner);
    if (!this.#closed) reader.wait?.();
  }

  hearStroke(stroke: Stroke): void {
    if (this.#scope.engine.cause !== this.#openedBy) this.#inbox.add(stroke);
  }

  update(dt: number): number | undefined {
    if (this.#closed) return undefined;
    const inbox = this.#inbox;
    this.#reader.wait?.();
    while (!inbox.isEmpty) {
      this.result = this.#reader.take(inbox.take());
      if (this.result === undefined) continue;
      this.#keyboard.leaveAhead(inbox);
      this.#inbox = new StrokeQueue();
      // Keys arrive as a step begins, so all of it is left for what follows.
      return dt;
    }
    return undefined;
  }

  dispose(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#listen(false);
    this.#keyboard.listeners.delete(this);
    for (const tie of this.#ties) tie.end();
    this.#reader.close?.();
  }

  #listen(listening: boolean): void {
    if (listening === this.listening) return;
    this.listening = listening;
    if (this.typesText) this.#scope.engine.service(InputSystem).typing += listening ? 1 : -1;
  }
}
