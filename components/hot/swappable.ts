import { $DEVCOMP, createMemo, createSignal, untrack, type Accessor } from "solid-js";
import { findPlace } from "../main/context.js";
import { raise } from "../main/props.js";
import type { Games } from "./games.js";

export type Code = (...given: unknown[]) => unknown;

/** One component of one run of a module. */
export interface Swappable {
  /** What the module has in place of the component. */
  readonly standIn: Code;
  /** Whether it has been called as a plain function, whose result no swap can reach. */
  wasCalled: boolean;
  readonly swapFor: (code: Code) => void;
}

/** `edits` changes with each edit. */
export function createSwappable(name: string, first: Code, games: Games, edits: Accessor<unknown>): Swappable {
  const [current, setCurrent] = createSignal(first);

  function standIn(this: unknown, ...given: unknown[]): unknown {
    // Solid marks the functions that it has used as components.
    if (!($DEVCOMP in standIn)) {
      swappable.wasCalled = true;
      return untrack(current).apply(this, given);
    }
    const place = findPlace();
    if (place) games.enlist(place.node.engine);
    return createMemo(() => {
      const code = current();
      try {
        return untrack(() => code(...given));
      } catch (error) {
        // Solid never runs a computation again once it has thrown, so another one throws, and this one awaits the fix.
        edits();
        return void raise(error);
      }
    });
  }

  Object.defineProperty(standIn, "name", { value: name });
  const swappable: Swappable = { standIn, wasCalled: false, swapFor: (code) => void setCurrent(() => code) };
  return swappable;
}
