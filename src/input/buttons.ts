import type { Engine } from "../core/engine.js";

/** The state of one key or button. Edges are stamped with their step, so nothing has to be cleared. */
export class ButtonState {
  /** How many fingers, pads or mice hold it. */
  holders = 0;
  pressedAt = -1;
  releasedAt = -1;
  /** Whether the game has ever asked for it, in which case the browser should not act on it too. */
  used = false;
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
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  of(input: string): ButtonState {
    let state = this.states.get(input);
    if (!state) this.states.set(input, (state = new ButtonState()));
    return state;
  }

  press(input: string): void {
    const state = this.of(input);
    if (state.holders++ === 0) state.pressedAt = this.engine.steps;
  }

  release(input: string): void {
    const state = this.of(input);
    if (state.holders > 0 && --state.holders === 0) state.releasedAt = this.engine.steps;
  }
}
