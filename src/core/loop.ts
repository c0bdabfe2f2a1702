import type { Cell, Engine } from "./engine.js";
import type { Moment } from "./transform.js";

/** How a game is doing. Times are those of the latest frame. */
export interface Stats {
  /** Frames drawn per second, over the last half second. */
  readonly fps: number;
  /** Milliseconds spent on steps. */
  readonly updateMs: number;
  /** Milliseconds of CPU time spent on drawing. */
  readonly drawMs: number;
  /** Both together, as a share of one step's length (or of a frame's, under `maxFps`). Above 1 is overload. */
  readonly load: number;
  /** Items in the scene. */
  readonly items: number;
  readonly drawCalls: number;
  /** Frames drawn since the start. */
  readonly frames: number;
  /** Steps left out since the start, because a frame came too late. */
  readonly droppedSteps: number;
}

/** What draws a game. */
export interface Display {
  /** Draws, if there is anything new to see, and gives the number of draw calls. */
  present(moment: Moment): number;
  /** Settles when the first images and the fonts in use are in. */
  ready(): Promise<void>;
  screenshot(moment: Moment): ImageData;
}

/** In steps. Absorbs rounding, so that six frames of 1/360 s make one step. */
const TOLERANCE = 1e-6;
const FPS_WINDOW_SECONDS = 0.5;

/** Turns real time into fixed steps and drawings. Whoever has the clock, a browser or a test, calls `frame`. */
export class Loop {
  readonly stats: { -readonly [Name in keyof Stats]: number };
  contextLost: Cell<boolean>;
  realTime = 0;
  display: Display | undefined = undefined;
  /** Run at the start of every frame, for devices that must be polled. */
  readonly polls: (() => void)[] = [];
  private readonly shown: Moment = { tick: -1, fraction: 1 };
  /** Game time that has passed and not yet been stepped, in steps. */
  private owed = 0;
  private nextDrawAt = 0;
  private windowStart = 0;
  private windowFrames = 0;
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
    this.contextLost = engine.host.cell(false);
    const counters = { fps: 0, updateMs: 0, drawMs: 0, load: 0, drawCalls: 0, frames: 0, droppedSteps: 0 };
    this.stats = Object.defineProperty(counters, "items", { enumerable: true, get: () => engine.itemCount }) as Stats;
  }

  /** A paused game shows its state as it is. */
  get moment(): Moment {
    this.shown.tick = this.engine.stepTick;
    if (!this.engine.running) this.shown.fraction = 1;
    return this.shown;
  }

  /** One display frame, `seconds` after the last, of which the game may use `playable`. */
  frame(seconds: number, playable: number): void {
    const { settings } = this.engine;
    const start = performance.now();
    for (let i = 0; i < this.polls.length; i++) this.polls[i]!();
    this.realTime += seconds;
    this.pass(playable, settings.maxSteps);
    this.stats.updateMs = performance.now() - start;

    if (this.engine.running) {
      const late = Math.floor(this.owed + TOLERANCE);
      if (settings.frameSkip) {
        this.stats.droppedSteps += late;
        this.owed -= late;
      }
      this.shown.fraction = Math.max(0, Math.min(1, this.owed));
    }
    // A millisecond early is on time: displays jitter, and waiting for the next frame would halve the rate.
    if (this.realTime < this.nextDrawAt - 0.001) return;
    this.nextDrawAt = Math.max(this.nextDrawAt, this.realTime - seconds) + 1 / settings.maxFps;
    this.draw();
  }

  /** Lets real time pass, with no limit on the steps and no drawing. */
  advance(seconds: number): void {
    const end = this.realTime + seconds;
    // At most a step at a time, so that a change of time scale takes effect when it is made.
    for (let left = seconds; left > 0 && this.engine.running;) {
      const slice = Math.min(left, this.engine.dt / Math.max(1, this.engine.settings.timeScale));
      this.realTime += slice;
      left -= slice;
      this.pass(slice, Infinity);
    }
    this.realTime = end;
    this.shown.fraction = 1;
  }

  /** One step, whatever the time scale, shown as it ends. */
  step(): void {
    this.engine.step();
    this.shown.fraction = 1;
  }

  draw(): void {
    if (this.engine.over) return;
    const start = performance.now();
    this.stats.drawCalls = this.display?.present(this.moment) ?? 0;
    this.stats.drawMs = performance.now() - start;
    const { stepRate, maxFps } = this.engine.settings;
    this.stats.load = ((this.stats.updateMs + this.stats.drawMs) * Math.min(stepRate, maxFps)) / 1000;
    this.stats.frames++;
    this.windowFrames++;
    const elapsed = this.realTime - this.windowStart;
    if (elapsed > 0 && (elapsed >= FPS_WINDOW_SECONDS || this.windowStart === 0))
      this.stats.fps = this.windowFrames / elapsed;
    if (elapsed < FPS_WINDOW_SECONDS) return;
    this.windowStart = this.realTime;
    this.windowFrames = 0;
  }

  private pass(seconds: number, mostSteps: number): void {
    const { engine } = this;
    if (!engine.running) return;
    this.owed += seconds * engine.settings.timeScale * engine.settings.stepRate;
    for (let done = 0; done < mostSteps && this.owed >= 1 - TOLERANCE; done++) {
      this.owed--;
      engine.step();
      // The rest of this frame falls within the pause.
      if (!engine.running) this.owed = 0;
    }
  }
}
