import { InputSystem } from "../../src/input/inputSystem.js";
import { listenWhileMounted } from "./dom.js";
import type { Inspector } from "./inspector.js";

const OF_A_GAME = "[data-playfield],[data-playfield-devtools]";

/** The hotkey, and Escape while picking. The game hears neither. `shell` holds the panel. */
export function listenForHotkeys(inspector: Inspector, shell: HTMLElement): void {
  listenWhileMounted(window, "keydown", (event) => {
    const { code, key, repeat, ctrlKey, altKey, metaKey } = event;
    const path = event.composedPath().filter((target) => target instanceof Element);
    const within = path.find((element) => element.matches(OF_A_GAME));
    const isTyped = key?.length === 1 && path[0]?.matches("input,textarea,[contenteditable]");
    const isAnothers = within && within !== shell && within !== inspector.gameElement;
    const stopsPicking = code === "Escape" && inspector.picking.now();
    const toggles = code === inspector.wishes().hotkey && !(ctrlKey || altKey || metaKey || isTyped || isAnothers);
    if (!stopsPicking && !toggles) return;

    event.preventDefault();
    event.stopImmediatePropagation();
    // A game that began to listen earlier has queued it already.
    const { queue } = inspector.inspected().service(InputSystem);
    if (queue.heldKeys.delete(code))
      queue.records = queue.records.filter((record) =>
        "code" in record ? record.code !== code : !("text" in record && record.text === key),
      );
    if (stopsPicking) inspector.picking.become(false);
    else if (!repeat) inspector.isOpen.become((open) => !open);
  });
}

export function hotkeyHint({ wishes }: Inspector): string {
  return wishes().hotkey ? ` (${wishes().hotkey})` : "";
}
