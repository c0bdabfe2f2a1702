import type { Engine } from "./engine.js";
import { listen } from "./listen.js";
import { Loop } from "./loop.js";

/** Drives the game from the browser's frames until it shuts down, and pauses it while the tab is hidden. */
export function followDisplay(engine: Engine): void {
  const loop = engine.service(Loop);
  const last = { time: NaN, wasRunning: false };

  const onFrame = (time: number): void => {
    request = requestAnimationFrame(onFrame);
    const seconds = time >= last.time ? (time - last.time) / 1000 : 0;
    // The first frame after a start or a pause is worth one step, however long the wait was.
    const playable = last.wasRunning ? seconds : engine.dt;
    last.time = time;
    loop.frame(seconds, playable);
    last.wasRunning = engine.running;
  };
  let request = requestAnimationFrame(onFrame);
  engine.onTeardown(() => cancelAnimationFrame(request));

  const onVisibilityChange = (): void => {
    last.wasRunning = false;
    engine.setPaused("hidden", document.hidden || document.visibilityState === "hidden");
  };
  listen(engine, document, "visibilitychange", onVisibilityChange);
  onVisibilityChange();
}
