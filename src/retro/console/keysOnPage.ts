import type { Engine } from "../../core/engine.js";
import { listen } from "../../core/listen.js";
import type { Surface } from "../../input/domEvents.js";
import { isForGame } from "../../input/domKeyboard.js";
import { openTextField } from "../../input/domText.js";
import { Keyboard } from "./keyboard.js";

const TAKEN_KEY = /^(Tab|Backspace|Space|Arrow)/;

/** What the browser must do, and not do, while a console waits for keys. */
export class KeysOnPage {
  #isConnected = false;
  readonly #engine: Engine;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  connect(surface: Surface): void {
    if (this.#isConnected) return;
    this.#isConnected = true;
    const engine = this.#engine;
    const keyboard = engine.service(Keyboard);
    const { listeners } = keyboard;
    const isReading = (onlyLines: boolean): boolean => {
      for (const { listening, typesText } of listeners) if (listening && (typesText || !onlyLines)) return true;
      return false;
    };

    let escaped = false;
    listen(engine, window, "keydown", (event) => {
      const { code, ctrlKey, altKey, metaKey } = event;
      // Escape and then Tab always leaves a game.
      const leaves = escaped && code === "Tab";
      if (event.key !== "Shift") escaped = code === "Escape";
      const isTaken = TAKEN_KEY.test(code) || keyboard.binds(code);
      if (!isTaken || leaves || ctrlKey || altKey || metaKey || !engine.running) return;
      const inGame = event.composedPath().includes(surface.host);
      if (isReading(false) && isForGame(event, inGame, surface.mirrors)) event.preventDefault();
    });

    // By the frame, so that a phone's keyboard stays up from one line to the next.
    let closeField: (() => void) | undefined;
    surface.followers.add(() => {
      const wanted = listeners.size > 0 && isReading(true);
      if (wanted === !!closeField) return;
      closeField?.();
      closeField = wanted ? openTextField(engine, surface, "Console") : undefined;
    });
  }
}
