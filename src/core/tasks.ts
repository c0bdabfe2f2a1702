import type { Engine } from "./engine.js";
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
    if (!this.running) this.list.hasIdle = true;
    else if (!this.listed) this.list.enter(this);
  }

  protected release(): void {
    this.running = false;
    this.list.hasIdle = true;
  }
}

function staysListed(task: Task): boolean {
  return (task.listed = task.running);
}

/** The tasks of one phase. Starting or stopping one costs O(1); the list is tidied once per step. */
export class TaskList {
  hasIdle = false;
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
    if (this.hasIdle) this.dropIdle();
    if (this.waiting.length > 0) this.admit(skipMountedAt);
    runTasks(this.engine, this.tasks, this.engine.dt);
  }

  clear(): void {
    this.tasks = [];
    this.waiting = [];
  }

  private dropIdle(): void {
    this.hasIdle = false;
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

/** Polled last in a step, those mounted in it too, so that signals show the state that it leaves. */
export class Watches extends TaskList {
  constructor(engine: Engine) {
    super(engine);
    engine.onPhase("watches", () => this.run(-1));
  }
}

function runTasks(engine: Engine, tasks: readonly Task[], dt: number): void {
  for (let i = 0; i < tasks.length; i++) {
    const task = tasks[i]!;
    if (!task.running) continue;
    const { callback } = task;
    engine.scope = task.scope;
    try {
      callback(task.item, dt);
    } catch (error) {
      engine.fail(error);
    }
  }
  engine.scope = undefined;
}
