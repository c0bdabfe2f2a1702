import * as check from "../../core/checks.js";
import type { Engine } from "../../core/engine.js";
import { InputSystem } from "../../input/inputSystem.js";
import { checkInput } from "../../input/names.js";
import type { KeyRecord, TextRecord } from "../../input/queue.js";
import { namedStroke, strokeOf, type Stroke } from "./strokes.js";

/** The machine's keys that a modern keyboard lacks. */
export type ConsoleKey = "start" | "select" | "option" | "help" | "inverse";

const DEFAULT_BINDINGS: Readonly<Record<ConsoleKey, readonly string[]>> = {
  start: ["F4"],
  select: ["F3"],
  option: ["F2"],
  help: ["F6"],
  inverse: ["`"],
};

const CONSOLE_KEYS = Object.keys(DEFAULT_BINDINGS) as readonly ConsoleKey[];

/** Those of the `consol` register, by bit. They are no part of the keyboard. */
const CONSOL_BITS: readonly ConsoleKey[] = ["start", "select", "option"];

const MODIFIER = /^(Shift|Control|Alt|Meta)/;

/** In seconds: how long keys that came behind the end of one read wait for the next. */
const TYPE_AHEAD = 2;

/** A read that is waiting for keys. */
export interface Listener {
  /** False while its item is paused. */
  readonly listening: boolean;
  /** Whether it reads a line. */
  readonly typesText: boolean;
  hearStroke(stroke: Stroke): void;
}

/** Keys in the order of their coming. Those that one read leaves go to the next as they are, however many. */
export class StrokeQueue {
  readonly #strokes: Stroke[] = [];
  #taken = 0;

  get isEmpty(): boolean {
    return this.#strokes.length === 0;
  }

  add(stroke: Stroke): void {
    this.#strokes.push(stroke);
  }

  take(): Stroke {
    const stroke = this.#strokes[this.#taken++]!;
    if (this.#taken === this.#strokes.length) this.#strokes.length = this.#taken = 0;
    return stroke;
  }
}

/** A game's input, as the machine's keyboard. It sees only the records of the queue, so it replays. */
export class Keyboard {
  /** The code of the latest key; 0xFF before any. */
  kbcode = 0xff;
  readonly listeners = new Set<Listener>();
  readonly #bindings = { ...DEFAULT_BINDINGS };
  /** The `key` of each held code; empty for one that went down before the keyboard was made. */
  readonly #held = new Map<string, string>();
  /** The same for the keys that went down in this step, which count as held even if they are up again. */
  readonly #tapped = new Map<string, string>();
  #ahead: StrokeQueue | undefined = undefined;
  #aheadUntil = 0;
  readonly #engine: Engine;
  readonly #input: InputSystem;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#input = engine.service(InputSystem);
    this.#input.buttons.states.forEach((state, code) => state.sources.has("key") && this.#held.set(code, ""));
    for (const key of CONSOLE_KEYS) this.rebind(key, DEFAULT_BINDINGS[key]);
    engine.onPhase("arrivals", () => {
      if (this.#tapped.size > 0) this.#tapped.clear();
      if (engine.time > this.#aheadUntil) this.#ahead = undefined;
    });
    this.#input.edit$.subscribe((record) => {
      if ("text" in record) this.#hearText(record);
      else if (record.type === "keyDown") this.#hearKey(record);
      else if (record.type === "keyUp") this.#held.delete(record.code);
    });
  }

  get consol(): number {
    return CONSOL_BITS.reduce((bits, key, bit) => (this.isDown(key) ? bits : bits | (1 << bit)), 0);
  }

  get anyKeyDown(): boolean {
    return this.#someKey((code, key) => !MODIFIER.test(code) && !this.#isConsolKey(code, key));
  }

  isDown(name: ConsoleKey): boolean {
    if (this.#someKey((code, key) => this.#isBound(name, code, key))) return true;
    return this.#bindings[name].some((input) => {
      const state = this.#input.buttons.states.get(input);
      return !!state && (state.held || state.pressedAt === this.#engine.steps);
    });
  }

  bindingsOf(name: ConsoleKey): string[] {
    return [...this.#bindings[check.oneOf(CONSOLE_KEYS, "bindingsOf:", "key", name)]];
  }

  binds(code: string): boolean {
    return CONSOLE_KEYS.some((name) => this.#bindings[name].includes(code));
  }

  rebind(name: ConsoleKey, given: string | readonly string[]): void {
    check.oneOf(CONSOLE_KEYS, "rebind:", "key", name);
    const inputs = check.strings("rebind:", "inputs", typeof given === "string" ? [given] : given);
    const named = inputs.filter((input) => [...input].length !== 1).map((input) => checkInput("rebind:", input));
    // Which keeps F3 and F6 from the browser.
    for (const input of named) this.#input.use("rebind:", input);
    this.#bindings[name] = inputs;
  }

  /** Keeps the keys that a finished read did not need. */
  leaveAhead(strokes: StrokeQueue): void {
    if (strokes.isEmpty) return;
    this.#ahead = strokes;
    this.#aheadUntil = this.#engine.time + TYPE_AHEAD;
  }

  takeAhead(): StrokeQueue {
    const strokes = this.#ahead ?? new StrokeQueue();
    this.#ahead = undefined;
    return strokes;
  }

  #someKey(test: (code: string, key: string) => boolean): boolean {
    for (const [code, key] of this.#held) if (test(code, key)) return true;
    for (const [code, key] of this.#tapped) if (test(code, key)) return true;
    return false;
  }

  #isBound(name: ConsoleKey, code: string, key: string): boolean {
    return this.#bindings[name].includes(code) || this.#bindings[name].includes(key);
  }

  #isConsolKey(code: string, key: string): boolean {
    return CONSOL_BITS.some((name) => this.#isBound(name, code, key));
  }

  #hearKey({ code, key, modifiers }: KeyRecord): void {
    this.#held.set(code, key);
    this.#tapped.set(code, key);
    if (modifiers.includes("meta") || this.#isConsolKey(code, key)) return;
    const named = (["help", "inverse"] as const).find((name) => this.#isBound(name, code, key));
    this.#strike(named ? namedStroke(named, modifiers) : strokeOf(key, modifiers));
  }

  /** Text counts where no key has told of it: from a phone's keyboard, an input method or the clipboard. */
  #hearText({ type, text }: TextRecord): void {
    if (type === "compose") return;
    const keys = type === "erase" ? ["Backspace"] : [...text];
    // What a held key types is its press over again, or its auto-repeat.
    const isOfHeldKey = ([code, key]: [string, string]): boolean =>
      key ? key.toLowerCase() === keys[0]!.toLowerCase() : !MODIFIER.test(code);
    if (keys.length === 1 && [...this.#held].some(isOfHeldKey)) return;
    for (const key of keys) this.#strike(strokeOf(key, []));
  }

  #strike(stroke: Stroke | undefined): void {
    if (!stroke) return;
    this.kbcode = stroke.keyCode ?? this.kbcode;
    for (const listener of this.listeners) if (listener.listening) listener.hearStroke(stroke);
    this.#ahead?.add(stroke);
  }
}
