import type { Engine } from "../core/engine.js";
import { listen } from "../core/listen.js";
import { ACTIVATABLE, elementOf, modifiersOf, TAKES_ALL_KEYS, type Surface } from "./domEvents.js";
import { InputSystem } from "./inputSystem.js";
import { ACTIVATES } from "./names.js";

const SCROLLS = /^(Space|Arrow|Page|Home|End)/;
const MODIFIES = /^(Shift|Control|Alt|Meta)/;

/** A game hears the keys when it has the focus, or when nothing that could want them has. */
export function isForGame(event: KeyboardEvent, inGame: boolean, mirrors: Element): boolean {
  const element = elementOf(event);
  if (!element || element === document.body || element === document.documentElement) return true;
  if (mirrors.contains(element)) return true;
  if (element.closest(TAKES_ALL_KEYS)) return false;
  if (!element.closest(ACTIVATABLE)) return inGame;
  return !ACTIVATES.test(event.code) && event.code !== "Tab" && (inGame || !element.closest("[data-playfield]"));
}

function typedText(event: KeyboardEvent): string | undefined {
  // AltGr arrives as Control and Alt on Windows, and types characters.
  const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
  return [...event.key].length === 1 && !isShortcut ? event.key : undefined;
}

export function listenToKeyboard(engine: Engine, { host, mirrors }: Surface): void {
  const input = engine.service(InputSystem);
  const { focus } = engine;
  const { queue } = input;
  let escaped = false;

  /** The browser must know now whether the next step will keep the focus in the game. */
  const keepsTab = (backwards: boolean): boolean => {
    // Escape and then Tab leaves even a ring of links: the browser skips what is inert.
    mirrors.inert = escaped;
    setTimeout(() => (mirrors.inert = false));
    const stalled = !engine.running || queue.records.some((record) => record.type === "keyUp" && record.code === "Tab");
    return (
      !escaped &&
      !stalled &&
      (!!input.router?.claims("Tab", backwards ? ["shift"] : [], focus?.current) || !!focus?.following(backwards))
    );
  };

  listen(engine, window, "keydown", (event) => {
    const inGame = event.composedPath().includes(host);
    const { code, key, repeat } = event;
    // A browser's autofill sends key events that have no key, and an input method keeps its keys to itself.
    // Safari marks the key that ends a composition only by its `keyCode`.
    if (key === undefined || event.isComposing || event.keyCode === 229 || !isForGame(event, inGame, mirrors)) return;
    const modifiers = modifiersOf(event);
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    const text = typedText(event);
    const used =
      input.buttons.states.get(code)?.used ||
      (SCROLLS.test(code) && (inGame || input.keyDown$.observed)) ||
      // Firefox would take the focus to its search bar on "/" and "'".
      (text && input.text$.observed);
    const wanted =
      code === "Tab" && !isShortcut
        ? keepsTab(event.shiftKey)
        : (used && !isShortcut) || input.router?.claims(code, modifiers, focus?.current, key);
    // A text field that has its keys prevented types nothing.
    const isTyping = elementOf(event)?.matches("textarea") && code !== "Tab";
    if (wanted && !isTyping && (inGame || engine.running)) event.preventDefault();
    if (!MODIFIES.test(code)) escaped = code === "Escape";

    // Under Command, macOS has reported no release of the stroke before.
    if (event.metaKey && !repeat) queue.keyUp(code);
    if (code && !repeat) queue.keyDown(code, key, modifiers);
    if (text && !isTyping) queue.text(text);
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
