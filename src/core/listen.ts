import type { Engine } from "./engine.js";

type EventMap = WindowEventMap & DocumentEventMap & Record<string, Event>;

/** Listens until the game shuts down. In the capture phase, so that the page cannot hide a release from the game. */
export function listen<Type extends string>(
  engine: Engine,
  target: EventTarget,
  type: Type,
  listener: (event: EventMap[Type]) => void,
): void {
  target.addEventListener(type, listener, { capture: true, passive: false });
  engine.onTeardown(() => target.removeEventListener(type, listener, { capture: true }));
}
