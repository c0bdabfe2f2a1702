// What keys and gamepads do to the focus when no binding has taken them.
import type { Engine } from "../core/engine.js";
import { Focus, type Direction } from "../core/focus.js";
import { screenBox } from "../core/transform.js";
import type { Edge } from "./buttons.js";
import { stillEvent } from "./pointers.js";

export const ACTIVATES = /^(Space|(Numpad)?Enter|PadSouth)$/;

/** The way that an arrow key, the direction pad or the left stick points. */
export function directionOf(input: string): Direction | undefined {
  return /^(?:Arrow|Pad|PadLeftStick)(Left|Right|Up|Down)$/.exec(input)?.[1]!.toLowerCase() as Direction | undefined;
}

function isPlainPress({ trigger, event }: Edge): boolean {
  return trigger === "begin" && !event?.modifiers?.some((modifier) => modifier !== "shift");
}

/** Offers a press to the focused item: to its control, or as a click. Answers whether it was used. */
export function operateFocused(engine: Engine, edge: Edge): boolean {
  const focus = engine.service(Focus);
  const node = focus.current;
  if (!node?.reachable || !isPlainPress(edge)) return false;
  if (node.access!.control?.take?.(edge.input)) return true;
  if (!ACTIVATES.test(edge.input) || !node.handlers?.onClick) return false;
  const { x, y, width, height } = screenBox(node);
  const place = {
    x: x + width / 2,
    y: y + height / 2,
    pointerId: 0,
    device: "focus",
    modifiers: edge.event?.modifiers ?? [],
  } as const;
  node.tell("onClick", { ...stillEvent(place, node), world: node.item.toWorld(), button: "MouseLeft", count: 1 });
  return true;
}

export function moveFocus(engine: Engine, edge: Edge): void {
  const focus = engine.service(Focus);
  if (focus.members.size === 0 || !isPlainPress(edge)) return;
  const direction = directionOf(edge.input);
  if (direction) focus.move(direction);
  else if (edge.input === "Tab") focus.set(focus.following(!!edge.event?.modifiers?.length));
}
