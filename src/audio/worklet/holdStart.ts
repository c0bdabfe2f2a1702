import type { Engine } from "../../core/engine.js";

const LONGEST_WAIT_MILLISECONDS = 1000;

/** Makes a game that is starting wait a little for a worklet, so that its first notes are heard. */
export function holdStart(engine: Engine, opened: Promise<void>): void {
  if (engine.state !== "starting") return;
  const waiting = new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, LONGEST_WAIT_MILLISECONDS);
    const done = (): void => (clearTimeout(timer), resolve());
    engine.onTeardown(done);
    opened.then(done, done);
  }).then(() => void engine.loading.delete(waiting));
  engine.loading.add(waiting);
}
