import type { Engine } from "../../src/core/engine.js";

/** The page's games that have a swappable component in them. */
export class Games {
  readonly engines = new Set<Engine>();
  /** Those that an error, and nobody else, has paused. */
  private readonly stopped = new Set<Engine>();
  private readonly onEnlist: (engine: Engine) => void;

  constructor(onEnlist: (engine: Engine) => void) {
    this.onEnlist = onEnlist;
  }

  enlist(engine: Engine): void {
    if (this.engines.has(engine)) return;
    this.engines.add(engine);
    const fail = engine.fail.bind(engine);
    const setPaused = engine.setPaused.bind(engine);
    engine.fail = (thrown) => {
      const wasStopped = !engine.halted || this.stopped.has(engine);
      fail(thrown);
      if (wasStopped && engine.halted) this.stopped.add(engine);
    };
    engine.setPaused = (reason, paused) => {
      if (reason === "halted") this.stopped.delete(engine);
      setPaused(reason, paused);
    };
    engine.onTeardown(() => {
      this.engines.delete(engine);
      this.stopped.delete(engine);
    });
    this.onEnlist(engine);
  }

  /** Gives those that an error paused another chance, since the edit may have mended it. */
  runAgain(): void {
    for (const engine of [...this.stopped]) engine.setPaused("halted", false);
  }
}
