import { PHASES, type Engine, type Phase } from "../core/engine.js";
import { Loop } from "../core/loop.js";
import { Ring } from "./ring.js";
import { afterStep, aroundFrame, beforePhase, type Undo } from "./taps.js";

export const KEPT_FRAMES = 240;

/** What a frame's time goes on: the phases of its steps, and then drawing. */
export const SLICES: readonly (Phase | "drawing")[] = [...PHASES, "drawing"];

/** The milliseconds that the latest frames took, by slice. */
export class FrameTimes {
  readonly frameRing = new Ring<readonly number[]>(KEPT_FRAMES);
  private readonly sums = SLICES.map(() => 0);
  private slice = -1;
  private since = 0;

  /** Frames without a step are left out, so that a pause keeps the graph to look at. */
  measure(engine: Engine): Undo[] {
    const loop = engine.service(Loop);
    const timeFrame = (runFrame: () => void): void => {
      const [steps, frames] = [engine.steps, loop.stats.frames];
      this.sums.fill(0);
      runFrame();
      if (engine.steps === steps) return;
      this.frameRing.append(this.sums.with(-1, loop.stats.frames > frames ? loop.stats.drawMs : 0));
    };
    return [
      aroundFrame(loop, timeFrame),
      afterStep(engine, () => this.turnTo(-1)),
      ...PHASES.map((phase, index) => beforePhase(engine, phase, () => this.turnTo(index))),
    ];
  }

  private turnTo(slice: number): void {
    const now = performance.now();
    if (this.slice >= 0) this.sums[this.slice]! += now - this.since;
    this.slice = slice;
    this.since = now;
  }
}
