import type { Engine } from "../../src/core/engine.js";
import type { Vector } from "../../src/core/geometry.js";
import { searchAll } from "../../src/core/query.js";
import { SeededRandom } from "../../src/core/random.js";
import { screenBox } from "../../src/core/transform.js";
import { Bindings } from "../../src/input/bindings.js";
import { InputSystem } from "../../src/input/inputSystem.js";
import { INPUT_NAMES } from "../../src/input/names.js";
import type { Hands } from "./hands.js";
import { strokeOf } from "./usKeyboard.js";

const ARROWS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];
/** For a game that listens to every key, and so names none. */
const COMMON_KEYS = [...ARROWS, "Space", "Enter", "Escape", "Backspace"];
const TYPING_KEYS = /^(Key|Digit)/;
/** In seconds. Most holds are far shorter. */
const LONGEST_HOLD = 2;
/** Seconds for which some inputs are left alone. Else left and right would cancel, and the player get nowhere. */
const MOOD = 3;

/** Plays at random, from a sequence of its own. */
export class RandomHands {
  private readonly dice = new SeededRandom();
  /** The step on which each held input is let go. */
  private readonly letGoAt = new Map<string, number>();
  /** Whether the present mood allows each input that has come up in it. */
  private readonly mood = new Map<string, boolean>();
  private readonly engine: Engine;
  private readonly hands: Hands;

  constructor(engine: Engine, hands: Hands, seed: number | string) {
    this.engine = engine;
    this.hands = hands;
    this.dice.reseed(`player ${seed}`);
  }

  /** Before each step. `rate` is in actions a second. */
  act(rate: number, given: readonly string[] | undefined, points: boolean): void {
    const { dice, engine, hands, letGoAt } = this;
    for (const [input, step] of letGoAt) if (step <= engine.steps && letGoAt.delete(input)) hands.keyUp(input);
    if (dice.next() < engine.dt / MOOD) this.mood.clear();
    for (let due = rate * engine.dt; dice.next() < due; due--) {
      const inputs = given ?? this.inputsInUse();
      if (points && (inputs.length === 0 || dice.next() < 0.3)) this.point();
      else if (inputs.length > 0) this.hold(dice.pick(inputs));
    }
  }

  private hold(input: string): void {
    const { dice, engine } = this;
    if (!this.mood.has(input)) this.mood.set(input, dice.next() < 0.7);
    if (this.letGoAt.has(input) || !this.mood.get(input)) return;
    const share = dice.next();
    this.hands.keyDown(input);
    this.letGoAt.set(input, engine.steps + Math.ceil((share * share * share * LONGEST_HOLD) / engine.dt));
  }

  private point(): void {
    const { dice, hands } = this;
    const place = this.choosePlace();
    const choice = dice.next();
    hands.pointerMove(place);
    if (choice < 0.05) hands.wheel(place, dice.pick([-100, 100]));
    else if (choice < 0.2) this.hold("MouseLeft");
    else if (choice < 0.6 && !this.letGoAt.has("MouseLeft")) hands.click(place);
  }

  /** Half the time on an item that handles the pointer, since a button is small. */
  private choosePlace(): Vector {
    const { dice, engine } = this;
    const targets = dice.next() < 0.5 ? searchAll(engine.root, (node) => !!node.handlers && node.reachable) : [];
    const { width, height } = engine.settings;
    const box = targets.length > 0 ? screenBox(dice.pick(targets)) : { x: 0, y: 0, width, height };
    const along = (start: number, length: number): number => Math.round(100 * (start + dice.next() * length)) / 100;
    return { x: along(box.x, box.width), y: along(box.y, box.height) };
  }

  /** Those that the game has polled or has bound so far, and those that move the focus. */
  private inputsInUse(): string[] {
    const { engine } = this;
    const system = engine.service(InputSystem);
    const polled = [...system.buttons.states].flatMap(([input, { used }]) => (used ? input : []));
    const bindings = system.router ? [...engine.service(Bindings).live] : [];
    const bound = bindings.flatMap(({ inputs, typed, held }) => [
      ...inputs,
      (typed && strokeOf(typed)?.code) ?? "",
      ...held.map((modifier) => `${modifier[0]!.toUpperCase()}${modifier.slice(1)}Left`),
    ]);
    const focusing = engine.focus?.members.size ? [...ARROWS, "Tab", "Enter"] : [];
    const hearsAll = system.typing > 0 || [system.keyDown$, system.keyUp$, system.text$].some((keys) => keys.observed);
    const any = hearsAll ? [...COMMON_KEYS, ...[...INPUT_NAMES].filter((input) => TYPING_KEYS.test(input))] : [];
    const named = [...new Set([...polled, ...bound, ...focusing])].filter(isPressable);
    // Else the many keys that it might want would crowd out the few that it does.
    return any.length > 0 && (named.length === 0 || this.dice.next() < 0.5) ? any : named;
  }
}

function isPressable(input: string): boolean {
  return INPUT_NAMES.has(input) && !/^Mouse(Move|Wheel)/.test(input);
}
