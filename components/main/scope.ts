import { createComputed, createEffect, createSignal, getOwner, onCleanup, type Accessor } from "solid-js";
import { createInnerScope, Tie, type Scope } from "../../src/core/scope.js";
import { callbackScope, usePlace } from "./context.js";

/** The lifetime of what a hook starts: that of the callback's owner, or else that of the component. */
export function useScope(who: string): Scope {
  const calling = callbackScope();
  if (calling) return calling;
  const scope = createInnerScope(usePlace(who).node);
  // <Suspense> holds effects back until it shows its content, and an effect is the only way to find that <Suspense>.
  createEffect(() => scope.hold(false));
  const inFallback = getOwner()?.owned?.at(-1)?.suspense?.inFallback;
  if (inFallback) {
    createComputed(() => {
      if (inFallback()) scope.hold(true);
      else createEffect(() => scope.hold(false));
    });
  }
  onCleanup(() => scope.end());
  return scope;
}

/** Whether the scope is in the scene and not paused, as a signal. */
export function followRunning(scope: Scope): Accessor<boolean> {
  const [running, setRunning] = createSignal(false);
  new Tie(undefined, () => setRunning(scope.running)).join(scope);
  return running;
}
