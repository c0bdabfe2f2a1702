import type { Engine } from "../core/engine.js";
import type { Surface } from "./domEvents.js";
import { mirrorFocus } from "./domFocus.js";
import { listenToKeyboard } from "./domKeyboard.js";
import { listenToPointer } from "./domPointer.js";
import { listenToGamepads } from "./gamepad.js";

/** Feeds the game's input queue from the page, until the game shuts down. */
export function listenToDevices(engine: Engine, surface: Surface): void {
  listenToKeyboard(engine, surface);
  listenToPointer(engine, surface);
  listenToGamepads(engine, surface);
  mirrorFocus(engine, surface);
}
