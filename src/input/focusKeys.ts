import type { Engine } from "../core/engine.js";
import { Focus, type Direction } from "../core/focus.js";
import { screenBox } from "../core/transform.js";
import type { Edge } from "./buttons.js";
import { ACTIVATES } from "./names.js";
import { stillEvent } from "./pointers.js";
import type { FocusRecord } from "./queue.js";

/** The way that an arrow key, the direction pad or the left stick points. */
export function directionOf(input: string): Direction | undefined {
  return /^(?:Arrow|Pad|PadLeftStick)(Left|Right|Up|Down)$/.exec(input)?.[1]!.toLowerCase() as Direction | undefined;
}

function isPlainPress({ trigger, event }: Edge): boolean {
  return trigger === "begin" && !event?.modifiers?.some((modifier) => modifier !== "shift");
}

/** What keys, gamepads and screen readers do to the focus, and to the item that has it. */
export class FocusKeys {
  private readonly focus: Focus;

  constructor(engine: Engine) {
    this.focus = engine.service(Focus);
  }

  /** Offers a press to the focused item: to its control, or as a click. Answers whether it was used. */
  operate(edge: Edge): boolean {
    const node = this.focus.current;
    if (!node?.reachable || !isPlainPress(edge)) return false;
    if (node.access!.control?.take?.(edge.input)) return true;
    if (!ACTIVATES.test(edge.input) || !node.handlers?.onClick) return false;
    const { x, y, width, height } = screenBox(node);
    const modifiers = edge.event?.modifiers ?? [];
    const event = stillEvent({ x: x + width / 2, y: y + height / 2, pointerId: 0, device: "focus", modifiers }, node);
    node.tell("onClick", { ...event, world: node.item.toWorld(), button: "MouseLeft", count: 1 });
    return true;
  }

  /** For a press that nothing else has used. */
  navigate(edge: Edge): void {
    const { focus } = this;
    if (focus.members.size === 0 || !isPlainPress(edge)) return;
    const direction = directionOf(edge.input);
    if (direction) focus.move(direction);
    else if (edge.input === "Tab") focus.set(focus.following(!!edge.event?.modifiers?.length));
  }

  deliver({ type, serial }: FocusRecord): void {
    const node = [...this.focus.members].find((member) => member.serial === serial);
    if (!node?.reachable) return;
    this.focus.set(node);
    if (type === "activate") this.operate({ input: "Enter", trigger: "begin" });
  }
}
