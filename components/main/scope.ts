import { createEffect, onCleanup } from "solid-js";
import { createInnerScope, type Scope } from "../../src/core/scope.js";
import { callbackScope, usePlace } from "./context.js";

/** The lifetime of what a hook starts: that of the callback's owner, or else that of the component. */
export function useScope(who: string): Scope {
  const calling = callbackScope();
  if (calling) return calling;
  const scope = createInnerScope(usePlace(who).node);
  // <Suspense> holds effects back until it shows its content.
  createEffect(() => scope.begin());
  onCleanup(() => scope.end());
  return scope;
}
