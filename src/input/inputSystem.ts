import { Subject } from "rxjs";
import type { Engine } from "../core/engine.js";
import type { GameKeyEvent, Modifier } from "../core/events.js";
import type { SceneNode } from "../core/sceneNode.js";
import { Buttons, type ButtonState, type Edge } from "./buttons.js";
import type { FocusKeys } from "./focusKeys.js";
import { checkInput, isPad } from "./names.js";
import type { Pointers } from "./pointers.js";
import { InputQueue, type InputRecord, type PointerRecord } from "./queue.js";

/** A game's bindings, once it has any. */
export interface Router {
  /** Runs what is bound to the edge, giving `operate` its turn among them. Answers whether the edge was used. */
  route(edge: Edge, operate: () => boolean): boolean;
  /** Whether the input would run a binding, looked up from `start`. */
  claims(input: string, modifiers: readonly Modifier[], start: SceneNode | undefined, key?: string): boolean;
}

/** A game's input: the queue, and what each step makes of it. */
export class InputSystem {
  readonly queue: InputQueue;
  readonly buttons: Buttons;
  /** Absent from a build that has left the pointer out. */
  pointers: Pointers | undefined = undefined;
  readonly keyDown$ = new Subject<GameKeyEvent>();
  readonly keyUp$ = new Subject<GameKeyEvent>();
  readonly text$ = new Subject<string>();
  /** Every record but the pointer's, before anything has acted on it or muted it. */
  readonly edit$ = new Subject<Exclude<InputRecord, PointerRecord>>();
  /** How many text inputs are open. While one is, keys that type something do nothing else. */
  typing = 0;
  router: Router | undefined = undefined;
  focusKeys: FocusKeys | undefined = undefined;
  /** As of the latest event. */
  modifiers: readonly Modifier[] = [];
  /** True when a person is at the keys, whose fiddling during a pause is not meant for the game. */
  live = false;
  /** Asking the browser for its gamepads costs time and garbage, which a game that has no use for them is spared. */
  wantsPads = false;
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
    this.queue = new InputQueue(() => this.live && !engine.running);
    this.buttons = new Buttons(engine);
    this.buttons.edge$.subscribe((edge) => {
      const operate = (): boolean => !!this.focusKeys?.operate(edge);
      try {
        if (!(this.router ? this.router.route(edge, operate) : operate())) this.focusKeys?.navigate(edge);
      } catch (error) {
        engine.fail(error);
      }
    });
    engine.onPhase("input", () => this.deliver());
    engine.onTeardown(() => {
      for (const stream of [this.keyDown$, this.keyUp$, this.text$]) stream.complete();
    });
  }

  /** The state of an input that the game's code asks for by name. */
  use(where: string, input: string): ButtonState {
    const known = this.buttons.states.get(input);
    if (known?.used) return known;
    const state = this.buttons.of(checkInput(where, input));
    state.used = true;
    this.wantsPads ||= isPad(input);
    return state;
  }

  private deliver(): void {
    const { engine, queue } = this;
    const { records } = queue;
    if (records.length > 0) {
      queue.records = [];
      for (const record of records.sort((a, b) => +("pointerId" in b) - +("pointerId" in a))) {
        if ("modifiers" in record) this.modifiers = record.modifiers;
        if (engine.over) return;
        // Text goes with the key that typed it.
        if (!("text" in record && engine.cause)) engine.cause = engine.nextMark();
        if ("pointerId" in record) this.pointers?.deliver(record);
        else this.deliverOther(record);
        if ("text" in record) engine.cause = 0;
      }
      engine.cause = 0;
    }
    this.pointers?.refreshHover();
  }

  private deliverOther(record: Exclude<InputRecord, PointerRecord>): void {
    const { buttons } = this;
    this.edit$.next(record);
    if ("text" in record) {
      if (record.type === "text") this.text$.next(record.text);
    } else if (record.type === "pad") {
      const { pad, name, value } = record;
      if (!name) buttons.of(`Pad${pad}`).value = value;
      else buttons.set(`Pad${pad}${name}`, pad, value);
    } else if ("serial" in record) this.focusKeys?.deliver(record);
    else {
      const { type, code, key, modifiers } = record;
      const down = type === "keyDown";
      const types = this.typing > 0 && (key.length === 1 || code === "Backspace");
      if ((down && types) || !buttons.set(code, "key", +down, { code, key, modifiers })) return;
      (down ? this.keyDown$ : this.keyUp$).next({ code, key, modifiers, count: buttons.of(code).count });
    }
  }
}
