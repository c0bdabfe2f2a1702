import * as check from "../core/checks.js";
import { PlayfieldError, quote } from "../core/errors.js";
import { Tie, type Scope } from "../core/scope.js";
import { suggest } from "../core/suggest.js";
import { stepOfEdges, type ButtonState } from "./buttons.js";
import { InputSystem } from "./inputSystem.js";
import { inputLabel } from "./labels.js";
import { checkInput, checkPad, isPad } from "./names.js";
import { NextPress } from "./nextPress.js";
import { readActions, storeActions, type StoredActions } from "./storedActions.js";

/** The options of `createActions`. */
export interface ActionOptions {
  /** Listens to this gamepad alone, from 1: one player's controls. Default: to every pad. */
  pad?: number;
}

/** A game's controls, by what they do. An action is held while any of its inputs is. */
export interface Actions<Name extends string> {
  /** Of all the actions. */
  readonly names: readonly Name[];
  /** Whether any of its inputs is held. */
  readonly down: (action: Name) => boolean;
  /** Whether it went down in this step. A second input for an action that is held adds no press. */
  readonly pressed: (action: Name) => boolean;
  /** Whether it came up in this step. */
  readonly released: (action: Name) => boolean;
  /** How far it is held, from 0 to 1. */
  readonly value: (action: Name) => number;
  /** From -1 to 1. */
  readonly axis: (negative: Name, positive: Name) => number;
  /** Reactive. */
  readonly inputs: (action: Name) => readonly string[];
  /** Its inputs as a player would name them: "Space or Pad A". Reactive. */
  readonly label: (action: Name) => string;
  /** Gives an action other inputs. */
  readonly rebind: (action: Name, inputs: readonly string[]) => void;
  /**
   * Binds the player's next press, which the game then does not see. It replaces the action's keys and mouse buttons,
   * or else its gamepad inputs. Escape cancels, and so does calling this with no action.
   */
  readonly listen: (action?: Name) => void;
  /** The action that is waiting for a press. Reactive. */
  readonly listening: () => Name | undefined;
  /** Goes back to the inputs that the game began with. */
  readonly reset: () => void;
  /** Reactive, so an effect can store each change. */
  readonly save: () => StoredActions;
  /** Takes what `save` gave, or its JSON text, less any action or input that no longer exists. Ignores null. */
  readonly load: (stored: unknown) => void;
}

interface Action {
  readonly inputs: readonly string[];
  readonly states: readonly ButtonState[];
}

function isHeld({ states }: Action): boolean {
  for (let i = 0; i < states.length; i++) if (states[i]!.held) return true;
  return false;
}

function valueOf({ states }: Action): number {
  let most = 0;
  for (let i = 0; i < states.length; i++) most = Math.max(most, states[i]!.value);
  return most;
}

/** Whether one input has the edge in this step, and no other has been held right through it. */
function hasEdge({ states }: Action, edge: "pressedAt" | "releasedAt", step: number): boolean {
  let found = false;
  for (let i = 0; i < states.length; i++) {
    const state = states[i]!;
    if (state[edge] === step) found = true;
    else if (state.held) return false;
  }
  return found;
}

export function createActionSet<Name extends string>(
  scope: Scope,
  defaults: Readonly<Record<Name, readonly string[]>>,
  { pad }: ActionOptions,
): Actions<Name> {
  const { engine } = scope;
  const system = engine.service(InputSystem);
  const nextPress = engine.service(NextPress);
  if (!defaults || typeof defaults !== "object")
    check.refuse("createActions:", "actions", defaults, 'such as { jump: ["Space"] }');
  if (pad !== undefined) checkPad("createActions:", pad);
  const names = Object.keys(defaults) as Name[];
  const actions = new Map<string, Action>();
  let keys = new Map<string, string>();
  // Polling reads the map directly, so that no signal is on the per-step path.
  const changes = engine.host.cell({});
  const listening = engine.host.cell<Name | undefined>(undefined);

  const unknown = (name: string): never => {
    throw new PlayfieldError("unknown-action", `There is no action ${quote(name)}. ${suggest(name, names)}`);
  };
  const of = (name: Name): Action => actions.get(name) ?? unknown(name);
  const tracked = (name: Name): readonly string[] => (changes.get(), of(name).inputs);

  const bind = (name: Name, given: readonly string[]): void => {
    const where = `The action "${name}":`;
    const inputs = [...new Set(check.strings(where, "inputs", given))].map((input) => checkInput(where, input));
    const states = inputs.map((input) => system.use(where, pad ? input.replace(/^Pad(?!\d)/, `Pad${pad}`) : input));
    actions.set(name, { inputs, states });
  };
  const bindAll = (inputsOf: (name: Name) => readonly string[]): void => {
    for (const name of names) bind(name, inputsOf(name));
    changes.set({});
  };
  const rebind = (name: Name, inputs: readonly string[]): void => {
    of(name);
    bind(name, inputs);
    changes.set({});
  };

  const listen = (name?: Name): void => {
    if (name === undefined) return nextPress.withdraw(listening);
    of(name);
    nextPress.claim(listening, name, pad, (input, key) => {
      if (key?.trim().length === 1 && !input.startsWith("Numpad")) keys.set(input, key.toUpperCase());
      const others = of(name).inputs.filter((other) => isPad(other) !== isPad(input));
      rebind(name, isPad(input) ? [...others, input] : [input, ...others]);
    });
  };

  bindAll((name) => defaults[name]);
  new Tie(() => listen()).join(scope);
  return {
    names,
    down: (name) => isHeld(of(name)),
    pressed: (name) => hasEdge(of(name), "pressedAt", stepOfEdges(engine)),
    released: (name) => hasEdge(of(name), "releasedAt", engine.steps),
    value: (name) => valueOf(of(name)),
    axis: (negative, positive) => valueOf(of(positive)) - valueOf(of(negative)),
    inputs: tracked,
    label: (name) =>
      tracked(name)
        .map((input) => keys.get(input) ?? inputLabel(input))
        .join(" or "),
    rebind,
    listen,
    listening: listening.get,
    reset: () => bindAll((name) => defaults[name]),
    save: () =>
      storeActions(
        names.map((name) => [name, tracked(name)]),
        keys,
      ),
    load(stored) {
      if (stored === null || stored === undefined) return;
      const read = readActions(stored);
      ({ keys } = read);
      bindAll((name) => read.actions.get(name) ?? defaults[name]);
    },
  };
}
