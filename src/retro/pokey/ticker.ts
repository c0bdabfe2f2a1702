import type { Scope } from "../../core/scope.js";
import { Task } from "../../core/tasks.js";
import { CLOCK, CYCLES_PER_SCANLINE, SCANLINES_PER_FRAME, type TvSystem } from "../system.js";
import type { Chips } from "./chips.js";

/** In seconds. A tick that falls on the end of a step belongs to the next, whatever the rounding. */
const TOLERANCE = 1e-9;

/**
 * Calls `tick` once a video frame of game time, while its scope runs, and stamps the writes made in it with the
 * tick's own time. The first tick comes in the next step, dated to that step's start. `end()` stops it.
 */
export class Ticker extends Task {
  /** Between ticks. Default: one frame. */
  scanlines: number | undefined = undefined;
  /** Default: the machine's. */
  system: TvSystem | undefined = undefined;
  /** While set, its time stands still. */
  paused = false;
  /** Seconds from the start of the next step to the next tick. */
  private wait = 0;
  /** The step in which it was started, of which it has no share. */
  private startedOn: number;
  private readonly chips: Chips;
  private readonly onTick: () => void;

  constructor(chips: Chips, scope: Scope, tick: () => void) {
    super(chips.tickers, 0, scope.node.item, (_, dt) => this.pass(dt));
    this.chips = chips;
    this.onTick = tick;
    this.startedOn = chips.engine.steps;
    this.join(scope);
  }

  /** Seconds between ticks. */
  get interval(): number {
    const system = this.system ?? this.chips.system;
    return ((this.scanlines ?? SCANLINES_PER_FRAME[system]) * CYCLES_PER_SCANLINE) / CLOCK[system];
  }

  /** Makes the next tick come `seconds` after the start of the next step. */
  restart(seconds = 0): void {
    this.wait = seconds;
    this.startedOn = this.chips.engine.steps;
  }

  private pass(dt: number): void {
    const { chips } = this;
    if (this.paused || this.startedOn === chips.engine.steps) return;
    const start = chips.engine.time - dt;
    try {
      while (this.wait < dt - TOLERANCE && this.running && !this.paused) {
        chips.tickTime = start + this.wait;
        this.wait += this.interval;
        this.onTick();
      }
    } finally {
      chips.tickTime = undefined;
      this.wait = Math.max(0, this.wait - dt);
    }
  }
}
