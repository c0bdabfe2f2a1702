import { PHASES, type Engine, type Phase } from "../core/engine.js";
import { Loop } from "../core/loop.js";
import { Ring } from "./ring.js";
import { beforePhase, type Undo } from "./taps.js";

export const KEPT_FRAMES = 240;

/** What a frame's time goes on: the phases of its steps, and then drawing. */
export const SLICES: readonly (Phase | "drawing")[] = [...PHASES, "drawing"];

/** The milliseconds that the latest frames took, by slice. */
export class FrameTimes {
  readonly frameRing = new Ring<readonly number[]>(KEPT_FRAMES);
  private sums = SLICES.map(() => 0);
  private slice = -1;
  private since = 0;
  private readonly clock: () => number;

  constructor(clock: () => number = performance.now.bind(performance)) {
    this.clock = clock;
  }

  /** Frames without a step or with the game paused are left out, so that a pause keeps the graph to look at. */
  measure(engine: Engine): Undo[] {
    const loop = engine.service(Loop);
    const step = engine.step.bind(engine);
    const frame = loop.frame.bind(loop);
    engine.step = () => {
      step();
      this.turnTo(-1);
    };
    loop.frame = (seconds, playable) => {
      const { steps } = engine;
      const { frames } = loop.stats;
      this.sums = SLICES.map(() => 0);
      frame(seconds, playable);
      if (engine.steps === steps) return;
      this.frameRing.append(this.sums.with(-1, loop.stats.frames > frames ? loop.stats.drawMs : 0));
    };
    const unwrap = (): void => {
      engine.step = step;
      loop.frame = frame;
    };
    return [unwrap, ...PHASES.map((phase, index) => beforePhase(engine, phase, () => this.turnTo(index)))];
  }

  private turnTo(slice: number): void {
    const now = this.clock();
    if (this.slice >= 0) this.sums[this.slice]! += now - this.since;
    this.slice = slice;
    this.since = now;
  }
}
