import { createEffect, createSignal, on, onCleanup, untrack, type Accessor } from "solid-js";
import type { Behavior } from "../../src/core/behavior.js";
import * as check from "../../src/core/checks.js";
import { PlayfieldError } from "../../src/core/errors.js";
import { suggest } from "../../src/core/suggest.js";
import { Timer, Timers } from "../../src/core/timers.js";
import { useScope } from "./scope.js";

export interface StateDefinition<State extends string> {
  /** By the state that each leads to: conditions on signals. The first that is true is taken. */
  when?: Partial<Record<State, () => unknown>>;
  /** Leaves for another state after so many seconds of game time. */
  after?: readonly [seconds: number, state: State];
  /** What `machine.behavior()` gives in this state. */
  behavior?: Behavior;
  enter?: () => void;
  exit?: () => void;
}

export interface StateMachine<State extends string> {
  readonly state: Accessor<State>;
  /** The current state's, for an item's `behaviors`: it starts and ends with the state. */
  readonly behavior: Accessor<Behavior | undefined>;
  /** Changes state now. Going to the current state does nothing. */
  readonly go: (state: State) => void;
}

const MOST_CHANGES_AT_ONCE = 100;

/** States that signals, timers or `go` lead between. It begins in `initial`, as its component mounts. */
export function createStateMachine<State extends string>(
  initial: NoInfer<State>,
  states: { readonly [Name in State]: StateDefinition<NoInfer<State>> },
): StateMachine<State> {
  const scope = useScope("createStateMachine()");
  const { engine } = scope;
  const known = (name: State): State =>
    Object.hasOwn(states, name)
      ? name
      : check.refuse("createStateMachine:", "a state", name, "one of its own", suggest(name, Object.keys(states)));
  for (const { when = {}, after } of Object.values<StateDefinition<State>>(states)) {
    for (const [name, test] of Object.entries(when))
      check.callable("createStateMachine:", `when.${known(name as State)}`, test);
    if (after) check.atLeast(0, "createStateMachine:", `the seconds before ${known(after[1])}`, after[0]);
  }
  const [state, setState] = createSignal(known(initial));
  const go = (name: State): void => void setState(() => known(name));
  const call = (callback: (() => void) | undefined): void =>
    callback && engine.call(scope, () => callback(), undefined);

  createEffect(
    on(state, (name) => {
      const { enter, exit, after } = states[name];
      const timer = after && new Timer(engine.service(Timers), after[0], () => go(after[1])).join(scope);
      onCleanup(() => (timer?.end(), call(exit)));
      call(enter);
    }),
  );

  let changes = 0;
  createEffect(() => {
    const conditions = Object.entries(states[state()].when ?? {}) as [State, () => unknown][];
    const [next] = conditions.find(([, test]) => test()) ?? [];
    changes = next === undefined ? 0 : changes + 1;
    if (next === undefined) return;
    if (changes <= MOST_CHANGES_AT_ONCE) return go(next);
    const problem = `createStateMachine: "${state()}" and "${next}" lead round in a circle`;
    untrack(() => engine.fail(new PlayfieldError("endless", `${problem}. Make their conditions exclude each other.`)));
  });
  return { state, go, behavior: () => states[state()].behavior };
}
