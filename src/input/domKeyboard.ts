import type { Engine } from "../core/engine.js";
import { listen } from "../core/listen.js";
import { ACTIVATABLE, elementOf, modifiersOf, TAKES_ALL_KEYS, type Surface } from "./domEvents.js";
import { InputSystem } from "./inputSystem.js";

const SCROLLS = /^(Space|Arrow|Page|Home|End)/;
const MODIFIES = /^(Shift|Control|Alt|Meta)/;

/** A game hears the keys when it has the focus, or when nothing that could want them has. */
function isForGame(event: KeyboardEvent, inGame: boolean): boolean {
  const element = elementOf(event);
  if (!element || element === document.body || element === document.documentElement) return true;
  if (element.closest(TAKES_ALL_KEYS)) return false;
  if (!element.closest(ACTIVATABLE)) return inGame;
  return !/^(Space|Enter|NumpadEnter)$/.test(event.code) && (inGame || !element.closest("[data-playfield]"));
}

function typedText(event: KeyboardEvent): string | undefined {
  // AltGr arrives as Control and Alt on Windows, and types characters.
  const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
  return [...event.key].length === 1 && !isShortcut && !event.isComposing ? event.key : undefined;
}

export function listenToKeyboard(engine: Engine, { host }: Surface): void {
  const input = engine.service(InputSystem);
  const { queue } = input;

  listen(engine, window, "keydown", (event) => {
    const inGame = event.composedPath().includes(host);
    const { code } = event;
    // A browser's autofill sends key events that have no key.
    if (event.key === undefined || !isForGame(event, inGame)) return;
    if (code && !event.repeat) queue.keyDown(code, event.key, modifiersOf(event));
    const text = typedText(event);
    if (text) queue.text(text);

    const wanted = input.buttons.states.get(code)?.used || (SCROLLS.test(code) && (inGame || input.keyDown$.observed));
    const isBrowsers = event.ctrlKey || event.metaKey || event.altKey || code === "Tab";
    if (wanted && !isBrowsers && (inGame || engine.running)) event.preventDefault();
  });

  listen(engine, window, "keyup", (event) => {
    queue.keyUp(event.code, modifiersOf(event));
    // macOS reports no release for a key that is let go while Command is held.
    if (event.key === "Meta") for (const code of queue.heldKeys.keys()) if (!MODIFIES.test(code)) queue.keyUp(code);
  });

  listen(engine, window, "blur", (event) => {
    if (!elementOf(event)) queue.releaseAll();
  });
  listen(engine, document, "visibilitychange", () => queue.releaseAll());
}
