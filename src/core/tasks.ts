import type { Engine, Phase } from "./engine.js";
import type { Item } from "./item.js";
import { Member } from "./scope.js";

export type TaskCallback = (item: Item, dt: number) => void;

/** A callback that runs once per step while its scope runs. */
export class Task extends Member {
  callback: TaskCallback;
  readonly item: Item;
  readonly order: number;
  running = false;
  /** Whether the list holds the task, waiting or admitted. */
  listed = false;
  private readonly list: TaskList;

  /** Tasks run by rising `order`, and those of one order as they were made. */
  constructor(list: TaskList, order: number, item: Item, callback: TaskCallback) {
    super();
    this.list = list;
    this.order = order;
    this.item = item;
    this.callback = callback;
  }

  refresh(): void {
    this.running = this.scope!.running;
    if (!this.running) this.list.idle++;
    else if (!this.listed) this.list.enter(this);
  }

  protected release(): void {
    this.running = false;
    this.list.idle++;
  }
}

/** The share of a list that may be stopped tasks. */
const MOST_IDLE = 0.125;

function staysListed(task: Task): boolean {
  return (task.listed = task.running);
}

/** The tasks of one phase. Starting or stopping one costs O(1), over time. */
export class TaskList {
  /** How many tasks have stopped since the list was last tidied. */
  idle = 0;
  private tasks: Task[] = [];
  private waiting: Task[] = [];
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  enter(task: Task): void {
    task.listed = true;
    this.waiting.push(task);
  }

  /** Runs every task, except those whose scope mounted on the tick `skipMountedAt`. */
  run(skipMountedAt: number): void {
    if (this.idle > MOST_IDLE * this.tasks.length) this.dropIdle();
    if (this.waiting.length > 0) this.admit(skipMountedAt);
    runTasks(this.engine, this.tasks, this.engine.dt);
  }

  clear(): void {
    this.tasks = [];
    this.waiting = [];
  }

  private dropIdle(): void {
    this.idle = 0;
    const { tasks } = this;
    let kept = 0;
    for (let i = 0; i < tasks.length; i++) if (staysListed(tasks[i]!)) tasks[kept++] = tasks[i]!;
    tasks.length = kept;
  }

  private admit(skipMountedAt: number): void {
    const { tasks, waiting } = this;
    const admitted: Task[] = [];
    this.waiting = [];
    for (const task of waiting) {
      if (staysListed(task)) (task.scope!.mountedAt === skipMountedAt ? this.waiting : admitted).push(task);
    }
    admitted.sort((a, b) => a.order - b.order);
    // Merged from the back, so that newly mounted items, the usual case, move nothing.
    let old = tasks.length - 1;
    for (const task of admitted) tasks.push(task);
    for (let to = tasks.length - 1, from = admitted.length - 1; from >= 0; to--) {
      tasks[to] = old >= 0 && tasks[old]!.order > admitted[from]!.order ? tasks[old--]! : admitted[from--]!;
    }
  }
}

/** The lists of the phases that tidy up after a step, and so also serve what has mounted in it. */
export class LateTasks {
  readonly layout: TaskList;
  readonly cameras: TaskList;
  readonly watches: TaskList;

  constructor(engine: Engine) {
    const listFor = (phase: Phase): TaskList => {
      const list = new TaskList(engine);
      engine.onPhase(phase, () => list.run(-1));
      return list;
    };
    this.layout = listFor("layout");
    this.cameras = listFor("cameras");
    this.watches = listFor("watches");
  }
}

function runTasks(engine: Engine, tasks: readonly Task[], dt: number): void {
  for (let i = 0; i < tasks.length; i++) {
    const task = tasks[i]!;
    if (!task.running) continue;
    engine.scope = task.scope;
    try {
      task.callback(task.item, dt);
    } catch (error) {
      engine.fail(error);
    }
  }
  engine.scope = undefined;
}
