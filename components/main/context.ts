import { createContext, createRoot, createSignal, getOwner, onMount, untrack, useContext, type Owner } from "solid-js";
import type { Cell, Engine, Host } from "../../src/core/engine.js";
import { PlayfieldError } from "../../src/core/errors.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import type { Scope } from "../../src/core/scope.js";
import type { Stage } from "../../src/render/stage.js";

/** Where in a game a component stands. */
export interface Place {
  /** The enclosing item's node. */
  readonly node: SceneNode;
  /** How many items enclose the component. */
  readonly depth: number;
  /** Absent where there is no DOM. */
  readonly stage: Stage | undefined;
  readonly inHud: boolean;
}

const PlaceContext = /* @__PURE__ */ createContext<Place>();

/** What a provider does, without the three computations that one costs for each item. */
export function providePlace(place: Place): void {
  const owner = getOwner()!;
  owner.context = { ...(owner.context as object), [PlaceContext.id]: place };
}

// Like Solid's own current owner, these describe the call in progress, and are restored when it returns.
let calling: Engine | undefined;
let ownerAtCall: Owner | null = null;

/** The scope of the engine callback that is running, unless it has since mounted a component that is. */
export function callbackScope(): Scope | undefined {
  return calling && getOwner() === ownerAtCall ? (calling.scope ?? calling.root.scope) : undefined;
}

export function findPlace(): Place | undefined {
  return useContext(PlaceContext);
}

/** `who` names the element or hook that asks, for the error. */
export function usePlace(who: string): Place {
  const place = findPlace();
  if (place) return place;
  throw new PlayfieldError(
    "outside-game",
    `${who} was used outside <Game>. Use it in a component beneath <Game>, not in the one that renders <Game>; ` +
      "from a DOM handler or after an await, reach the game with game.dispatch.",
  );
}

/** The item that a hook belongs to: the callback's, or the one around the component. */
export function useNode(who: string): SceneNode {
  return callbackScope()?.node ?? usePlace(who).node;
}

export function createHost(outside: Omit<Host, "cell" | "isolate" | "settle">): Host {
  const waiting: (() => void)[] = [];
  const flush = (): void => waiting.splice(0).forEach((work) => work());
  return {
    ...outside,

    cell<T>(initial: T): Cell<T> {
      const [get, set] = createSignal(initial);
      return { get, set: (value) => void set(() => value) };
    },

    settle(work) {
      if (waiting.push(work) === 1) createRoot(() => onMount(flush), null);
    },

    // Not runWithOwner: that would hold back effects, and a callback's writes must apply before the next one runs.
    isolate(engine: Engine, work: () => void): void {
      const outerEngine = calling;
      const outerOwner = ownerAtCall;
      calling = engine;
      ownerAtCall = getOwner();
      try {
        untrack(work);
      } finally {
        calling = outerEngine;
        ownerAtCall = outerOwner;
      }
    },
  };
}
