import { callable, refuse } from "./checks.js";
import type { GameEvent } from "./events.js";
import type { Item } from "./item.js";
import type { SceneNode } from "./sceneNode.js";
import { Task } from "./tasks.js";

/** One run of a behavior that takes time. */
export interface Run {
  /** Called once per step. `"done"` ends the run; so does a number, which is the seconds of `dt` left unused. */
  update(dt: number): void | "done" | number;
  /** Called once, when the run is done or cancelled, or its item unmounts. */
  dispose?(): void;
  /** What the `yield` of a script gives once the run is done. */
  readonly result?: unknown;
}

/**
 * Called once per run, so one value serves many items. It acts at once, and gives a `Run`, or another behavior, if it has more to do.
 * `event` is the input that started it, when a `<Binding>` did.
 */
export type Behavior = ((item: Item, event?: GameEvent) => Run | void) | ((item: Item, event?: GameEvent) => void);

/** Falsy entries are skipped, so that `hurt() && flash` can stand in the list. */
export type BehaviorList = readonly (Behavior | false | null | undefined | 0 | "")[];

/** A behavior may give another, which then runs. Anything else, such as the value of an assignment, means that it is done. */
export function begin(behavior: Behavior, item: Item, event?: GameEvent): Run | undefined {
  const run = behavior(item, event) as (Partial<Run & Generator> | Behavior) | undefined;
  // A function that takes no item is what `after` or `item.run` gave, for cancelling.
  if (typeof run === "function") return run.length > 0 ? begin(run, item, event) : undefined;
  if (run?.throw) refuse(item.node, "behavior", behavior, "no generator", "Wrap it in script().");
  return typeof run?.update === "function" ? (run as Run) : undefined;
}

function update(this: BehaviorTask, _: Item, dt: number): void {
  let outcome: ReturnType<Run["update"]> = "done";
  try {
    outcome = this.run!.update(dt);
  } finally {
    // After an error too, so that the game can be run again.
    if (outcome === "done" || typeof outcome === "number") this.end();
  }
}

/** One run of a behavior on an item. */
export class BehaviorTask extends Task {
  run: Run | undefined = undefined;
  private waiting: Behavior | undefined;

  /** A `waiting` behavior starts by itself, when the item first runs. */
  constructor(node: SceneNode, waiting?: Behavior) {
    // Just after the item's own update.
    super(node.engine.updates, node.serial + 1, node.item, update);
    this.waiting = waiting;
  }

  start(behavior: Behavior, event?: GameEvent): void {
    const { scope, item } = this;
    if (!scope) return;
    this.waiting = undefined;
    scope.engine.call(scope, () => (this.run = begin(behavior, item, event)), undefined);
    if (!this.scope) this.release();
    else if (this.run) this.refresh();
    else this.end();
  }

  override refresh(): void {
    if (this.run) super.refresh();
    else if (this.waiting && this.scope!.running) {
      this.scope!.engine.host.settle(() => this.waiting && this.scope?.running && this.start(this.waiting));
    }
  }

  protected override release(): void {
    const { run, item } = this;
    super.release();
    this.run = undefined;
    if (run?.dispose) item.node.engine.call(item.node.scope, () => run.dispose!(), undefined);
  }
}

export function runBehavior(node: SceneNode, behavior: Behavior, event?: GameEvent): () => void {
  callable("run:", "behavior", behavior);
  const task = new BehaviorTask(node).join(node.scope);
  task.start(behavior, event);
  return () => task.end();
}

/** Starts what has entered the item's `behaviors`, after disposing of what has left. */
export function setBehaviors(node: SceneNode, list: BehaviorList): void {
  const before = node.behaviors;
  const tasks = new Map<Behavior, BehaviorTask>();
  for (const behavior of list) {
    if (!behavior) continue;
    tasks.set(callable(node, "behaviors' entry", behavior), before?.get(behavior) ?? new BehaviorTask(node, behavior));
  }
  node.behaviors = tasks;
  before?.forEach((task, behavior) => tasks.has(behavior) || task.end());
  tasks.forEach(
    (task, behavior) => before?.has(behavior) || (node.behaviors!.get(behavior) === task && task.join(node.scope)),
  );
}
