import { Subject } from "rxjs";
import type { Engine } from "../core/engine.js";
import type { GameKeyEvent } from "../core/events.js";
import { Buttons, PressCounter, type ButtonState } from "./buttons.js";
import { checkInput } from "./names.js";
import { Pointers } from "./pointers.js";
import { InputQueue, type KeyRecord } from "./queue.js";

/** A game's input: the queue, and what each step makes of it. */
export class InputSystem {
  readonly queue: InputQueue;
  readonly buttons: Buttons;
  readonly pointers: Pointers;
  readonly keyDown$ = new Subject<GameKeyEvent>();
  readonly keyUp$ = new Subject<GameKeyEvent>();
  readonly text$ = new Subject<string>();
  /** True when a person is at the keys, whose fiddling during a pause is not meant for the game. */
  live = false;
  private readonly keyCounter = new PressCounter();
  private readonly keyCounts = new Map<string, number>();
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
    this.queue = new InputQueue(() => this.live && !engine.running);
    this.buttons = new Buttons(engine);
    this.pointers = new Pointers(engine, this.buttons);
    engine.onPhase("input", () => this.deliver());
    engine.onTeardown(() => {
      const { down$, up$, move$, drag$, wheel$ } = this.pointers;
      for (const stream of [this.keyDown$, this.keyUp$, this.text$, down$, up$, move$, drag$, wheel$])
        stream.complete();
    });
  }

  /** The state of an input that the game's code asks for by name. */
  use(where: string, input: string): ButtonState {
    const known = this.buttons.states.get(input);
    if (known?.used) return known;
    const state = this.buttons.of(checkInput(where, input));
    state.used = true;
    return state;
  }

  private deliver(): void {
    const { engine, queue } = this;
    const { records } = queue;
    if (records.length > 0) {
      queue.records = [];
      for (const record of records) if ("pointerId" in record && !engine.over) this.pointers.deliver(record);
      for (const record of records) {
        if (record.type === "text") this.text$.next(record.text);
        else if ("code" in record && !engine.over) this.deliverKey(record);
      }
    }
    this.pointers.refreshHover();
  }

  private deliverKey({ type, code, key, modifiers }: KeyRecord): void {
    const down = type === "keyDown";
    if (down) {
      this.keyCounts.set(code, this.keyCounter.press(this.engine, code));
      this.buttons.press(code);
    } else this.buttons.release(code);
    (down ? this.keyDown$ : this.keyUp$).next({ code, key, modifiers, count: this.keyCounts.get(code) ?? 1 });
  }
}
