import { Subject } from "rxjs";
import type { Engine } from "../core/engine.js";
import type { GameKeyEvent, GameWheelEvent, Trigger } from "../core/events.js";
import type { SceneNode } from "../core/sceneNode.js";

/** An analogue input goes down at the first and comes up below the second, so that a trembling stick does not chatter. */
const PRESSED_FROM = 0.5;
const HELD_FROM = 0.4;

/** The state of one key, button or stick direction. Edges are stamped with their step, so nothing has to be cleared. */
export class ButtonState {
  /** How far each keyboard, finger, pad or touch control holds it. */
  readonly sources = new Map<unknown, number>();
  /** The furthest of those, from 0 to 1. */
  value = 0;
  held = false;
  pressedAt = -1;
  releasedAt = -1;
  /** Of its latest press: 2 for a double one. */
  count = 1;
  /** Whether the game has ever asked for it, in which case the browser should not act on it too. */
  used = false;
  /** The game sees nothing of it until it is let go. */
  muted = false;
}

/** A moment in the life of an input, for bindings and the focus to act on. */
export interface Edge {
  readonly input: string;
  readonly trigger: Trigger;
  readonly event?: Partial<GameKeyEvent & GameWheelEvent>;
  /** The item under the pointer. */
  readonly node?: SceneNode;
}

/** Counts quick presses of the same thing, for double clicks and double taps. */
export class PressCounter {
  count = 0;
  private input = "";
  private target: unknown;
  private at = -Infinity;

  press({ time, settings }: Engine, input: string, target?: unknown): number {
    const again = input === this.input && target === this.target && time - this.at <= settings.doublePressTime + 1e-9;
    this.input = input;
    this.target = target;
    this.at = time;
    return (this.count = again ? this.count + 1 : 1);
  }
}

/** What polling sees: every key and button as of the current step. */
export class Buttons {
  readonly states = new Map<string, ButtonState>();
  readonly edge$ = new Subject<Edge>();
  /** Sees each press first, and may mute it: for rebinding. */
  intercept: ((input: string, event: Edge["event"]) => void) | undefined = undefined;
  /** A pad's press comes under two names, which must not break each other's run. */
  private readonly counters = [new PressCounter(), new PressCounter()];
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  of(input: string): ButtonState {
    let state = this.states.get(input);
    if (!state) this.states.set(input, (state = new ButtonState()));
    return state;
  }

  set(input: string, source: unknown, value: number, event?: Edge["event"], node?: SceneNode): void {
    const { engine } = this;
    const state = this.of(input);
    if (value > 0) state.sources.set(source, value);
    else if (!state.sources.delete(source)) return;
    const most = Math.max(0, ...state.sources.values());
    const held = most >= (state.held ? HELD_FROM : PRESSED_FROM);
    if (held && !state.held && !state.muted) this.intercept?.(input, event);
    state.value = state.muted ? 0 : most;
    if (state.muted) return void (state.muted = most > 0);

    if (held !== state.held) state[held ? "pressedAt" : "releasedAt"] = engine.steps;
    // A second finger is a press of its own, on an item of its own.
    else if (!event?.device) return;
    state.held = held;
    const begins = held && value > 0;
    if (begins) state.count = event?.count ?? this.counters[+/^Pad\d/.test(input)]!.press(engine, input);
    this.edge$.next({ input, trigger: begins ? "begin" : "finish", event, node });
  }
}
