import { refuse } from "../../src/core/checks.js";
import { Item } from "../../src/core/item.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import type { Play } from "./play.js";

/** What a matcher gives to `expect`. */
export interface Verdict {
  readonly pass: boolean;
  /** Why the test fails: with `pass`, under `.not`. */
  readonly message: () => string;
}

/** `facts` says how things are, which explains a failure either way. */
export function verdict(node: SceneNode, pass: boolean, claim: string, facts: () => string): Verdict {
  const { root, steps } = node.engine;
  const subject = node === root ? "the game" : node.toString();
  const gone = node.attached ? "" : " It is not in the scene.";
  return {
    pass,
    message: () => `Expected ${subject} ${pass ? "not " : ""}to ${claim}, on step ${steps}.${gone} ${facts()}`.trim(),
  };
}

const isPlay = (received: unknown): received is Play => (received as Partial<Play>)?.game?.root instanceof Item;

export function nodeOf(matcher: string, received: unknown): SceneNode {
  if (received instanceof Item) return received.node;
  return refuse(`${matcher}:`, "what expect is given", received, "an item", "Find one with play.get.");
}

export function playOf(matcher: string, received: unknown): Play {
  return isPlay(received) ? received : refuse(`${matcher}:`, "what expect is given", received, "what renderGame gave");
}

/** Of a play, its root. */
export function subtreeOf(matcher: string, received: unknown): SceneNode {
  if (received instanceof Item) return received.node;
  if (isPlay(received)) return received.game.root.node;
  return refuse(`${matcher}:`, "what expect is given", received, "an item, or what renderGame gave");
}
