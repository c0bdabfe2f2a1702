import { createRenderEffect, getListener, untrack, type JSX } from "solid-js";
import { PlayfieldError, quote } from "../../src/core/errors.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import { Part, type Slot } from "../../src/core/tree.js";
import { dropIfInert, raise } from "./props.js";

/** Parts travel through Solid's control flow as if they were DOM nodes; only their parent looks inside. */
export function asElement(part: Part): JSX.Element {
  return part as unknown as JSX.Element;
}

function domAmongItems(parent: SceneNode | undefined, element: string, cause?: unknown): PlayfieldError {
  const where = parent ? `${parent.toString()} has` : "There is";
  const remedy = "Put DOM elements in <Hud>, or outside <Game>.";
  return new PlayfieldError("bad-child", `${where} ${element} among its items. ${remedy}`, { cause });
}

/** Where there is no DOM, an element fails as it is made, before its parent can refuse it. */
export function explainMissingDom(error: unknown, parent?: SceneNode): unknown {
  const isMissingDom =
    error instanceof ReferenceError &&
    error.message.startsWith("document ") &&
    /solid-js/.test(error.stack?.split("\n")[1] ?? "");
  return isMissingDom ? domAmongItems(parent, "a DOM element", error) : error;
}

function refuseChild(parent: SceneNode, child: unknown): PlayfieldError {
  const { nodeName } = child as Partial<Node>;
  if (nodeName) return domAmongItems(parent, `the DOM element <${nodeName.toLowerCase()}>`);
  const remedy = typeof child === "object" ? "Children must be elements." : "Show it with <Text text={…} />.";
  return new PlayfieldError("bad-child", `${parent.toString()} has ${quote(child)} among its items. ${remedy}`);
}

/** The parts among `children`. Those that come as they did in `old` are known to be parts without a look at them. */
function flatten(parent: SceneNode, children: unknown, old: readonly Part[]): Part[] {
  const parts: Part[] = [];
  let next = 0;
  const visit = (child: unknown): void => {
    if (child instanceof Part) {
      if (child === old[next]) next++;
      parts.push(child);
    } else if (Array.isArray(child)) {
      for (let i = 0; i < child.length; i++) {
        while (next < old.length && old[next] !== child[i] && old[next]!.disposed) next++;
        if (next < old.length && old[next] === child[i]) parts.push(old[next++]!);
        else visit(child[i]);
      }
    } else if (typeof child === "function" && child.length === 0) visit((child as () => unknown)());
    // `count() && <Rect />` gives 0, and JSX on one line leaves spaces.
    else if (child && child !== true && !(typeof child === "string" && !child.trim()))
      raise(refuseChild(parent, child));
  };
  visit(children);
  return parts;
}

function effectWhileNeeded(work: () => void): void {
  let computation: ReturnType<typeof getListener> = null;
  createRenderEffect(() => {
    computation = getListener();
    work();
  });
  if (computation) dropIfInert(computation);
}

/** Calls `render` once, and keeps `slot` filled with what it gave. `parent` is the item that the parts will be beneath. */
export function fillSlotOnce(slot: Slot, parent: SceneNode, render: () => unknown): void {
  let children: unknown;
  try {
    children = render();
    if (children instanceof Part) return untrack(() => slot.replace([children as Part], parent.engine));
  } catch (error) {
    children = raise(explainMissingDom(error, parent));
  }
  // Apart from the rendering, so that a change in one <For> or <Show> does not remake its siblings.
  effectWhileNeeded(() => slot.replace(flatten(parent, children, slot.parts), parent.engine));
}

/** The same, and anew whenever a signal that `render` reads changes. */
export function fillSlot(slot: Slot, parent: SceneNode, render: () => unknown): void {
  effectWhileNeeded(() => fillSlotOnce(slot, parent, render));
}
