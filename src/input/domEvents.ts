import type { Engine } from "../core/engine.js";
import type { Modifier } from "../core/events.js";
import type { Vector } from "../core/geometry.js";

/** The game's place in the page. */
export interface Surface {
  /** Holds the canvas and the DOM laid over it. */
  readonly host: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  /** Covers the picture, and holds the elements that stand for focusable items. */
  readonly mirrors: HTMLElement;
  /** Run on every frame. */
  readonly followers: Set<() => void>;
}

/** Elements that use every key themselves. */
export const TAKES_ALL_KEYS =
  "textarea,select,[contenteditable]:not([contenteditable=false]),input:not([type=button],[type=submit],[type=reset],[type=checkbox])";
/** Elements that use only Space and Enter. */
export const ACTIVATABLE = "button,a[href],summary,input,[role=button]";

/** The innermost element that the event is aimed at, also inside a shadow tree. */
export function elementOf(event: Event): Element | undefined {
  const [target] = event.composedPath();
  return target instanceof Element ? target : undefined;
}

export function modifiersOf({ ctrlKey, shiftKey, altKey, metaKey }: KeyboardEvent | MouseEvent): Modifier[] {
  const held = [ctrlKey, shiftKey, altKey, metaKey];
  return (["control", "shift", "alt", "meta"] as const).filter((_, index) => held[index]);
}

/** The style that puts an element's corner at a point of the game's screen. */
export function placedAt({ settings }: Engine, { x, y }: Vector): string {
  return `position:absolute;left:${x}px;${settings.yAxis === "up" ? "bottom" : "top"}:${y}px`;
}
