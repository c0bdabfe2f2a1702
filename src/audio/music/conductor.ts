import { Subject } from "rxjs";
import type { Cell, Engine } from "../../core/engine.js";
import { TaskList } from "../../core/tasks.js";
import { DEFAULT_TEMPO } from "./lengths.js";

export type ActState = "playing" | "paused" | "stopped";

/** A song or a queue of notes, while it has something left to play. */
export interface Act {
  pause(): void;
  resume(): void;
  stop(): void;
}

/** A cell that can also be read without being tracked. */
export class Setting<T> {
  value: T;
  private readonly cell: Cell<T>;

  constructor(engine: Engine, value: T) {
    this.value = value;
    this.cell = engine.host.cell(value);
  }

  readonly get = (): T => this.cell.get();

  set(value: T): void {
    if (value === this.value) return;
    this.value = value;
    this.cell.set(value);
  }
}

/** What all the music of one game shares. */
export class Conductor {
  readonly tempo: Setting<number>;
  /** From 0 to 127, or `DRUMS`. */
  readonly instrument: Setting<number>;
  /** How many acts are neither paused nor over. */
  readonly sounding: Setting<number>;
  readonly beat$ = new Subject<number>();
  /** Run with the timers, so that every update of a step sees the same position. */
  readonly tasks: TaskList;
  private readonly acts = new Set<Act>();
  private readonly running = new Set<Act>();
  /** Those that `pause` has paused, and `resume` may resume. */
  private readonly held = new Set<Act>();

  constructor(engine: Engine) {
    this.tempo = new Setting(engine, DEFAULT_TEMPO);
    this.instrument = new Setting(engine, 0);
    this.sounding = new Setting(engine, 0);
    this.tasks = new TaskList(engine);
    engine.onPhase("timers", () => this.tasks.run(-1));
    engine.onTeardown(() => {
      this.tasks.clear();
      this.beat$.complete();
    });
  }

  pause(): void {
    for (const act of [...this.running]) {
      act.pause();
      this.held.add(act);
    }
  }

  resume(): void {
    for (const act of [...this.held]) act.resume();
  }

  stop(): void {
    for (const act of [...this.acts]) act.stop();
  }

  note(act: Act, state: ActState): void {
    this.held.delete(act);
    if (state === "stopped") this.acts.delete(act);
    else this.acts.add(act);
    if (state === "playing") this.running.add(act);
    else this.running.delete(act);
    this.sounding.set(this.running.size);
  }
}
