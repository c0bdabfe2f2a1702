import type { Observable, SchedulerLike } from "rxjs";
import { createSignal, untrack, type Accessor } from "solid-js";
import * as check from "../../src/core/checks.js";
import type { AnyEvents } from "../../src/core/events.js";
import { GameFacade, type GameHandle } from "../../src/core/game.js";
import { createScheduler } from "../../src/core/scheduler.js";
import { Tie, type Scope } from "../../src/core/scope.js";
import { LateTasks, Task, type TaskList } from "../../src/core/tasks.js";
import { SHORTEST_INTERVAL, Timer, Timers } from "../../src/core/timers.js";
import { Inputs, type Input } from "../../src/input/input.js";
import { useNode } from "./context.js";
import { useScope } from "./scope.js";

/** Ends what a hook started, before its component or item does. */
export type Cancel = () => void;

/**
 * The game that the component, or the running callback, is in. `useGame<{ buy: number; quit: undefined }>()` types
 * `dispatch` and `events$` by each event's name, unchecked.
 */
export function useGame<Events = AnyEvents>(): GameHandle<Events> {
  return useNode("useGame()").engine.service(GameFacade) as unknown as GameHandle<Events>;
}

/** The keyboard and the pointer, to poll or as streams. */
export function useInput(): Input {
  const node = useNode("useInput()");
  return node.engine.service(Inputs).beneath(node);
}

function everyStep(scope: Scope, list: TaskList, work: (dt: number) => void): Cancel {
  const task = new Task(list, scope.engine.nextOrder(), scope.node.item, (_, dt) => work(dt)).join(scope);
  return () => task.end();
}

/** Calls `update` on every step, with the step's length in seconds. */
export function useUpdate(update: (dt: number) => void): Cancel {
  const scope = useScope("useUpdate()");
  return everyStep(scope, scope.engine.updates, check.callable("useUpdate:", "update", update));
}

/** A signal that follows a field, or anything else that `read` gives. It is polled at the end of each step. */
export function watch<T>(read: () => T): Accessor<T> {
  check.callable("watch:", "read", read);
  const scope = useScope("watch()");
  // First read on demand, since `read` often names an item whose ref has not been set yet.
  let signal: ReturnType<typeof createSignal<T>> | undefined;
  const start = (): NonNullable<typeof signal> => (signal ??= createSignal(untrack(read)));
  const poll = (): void => {
    if (!signal) return void start();
    const value = read();
    if (!Object.is(value, untrack(signal[0]))) signal[1](() => value);
  };
  everyStep(scope, scope.engine.service(LateTasks).watches, poll);
  new Tie(undefined, () => scope.running && signal && scope.engine.call(scope, poll, undefined)).join(scope);
  return () => start()[0]();
}

function startTimer(who: string, seconds: number, fire: () => void, interval?: number): Cancel {
  check.callable(`${who}:`, "its callback", fire);
  const scope = useScope(`${who}()`);
  const timer = new Timer(scope.engine.service(Timers), seconds, () => fire(), interval).join(scope);
  return () => timer.end();
}

/** Calls `fire` once, after `seconds` of game time. */
export function after(seconds: number, fire: () => void): Cancel {
  return startTimer("after", check.atLeast(0, "after:", "seconds", seconds), fire);
}

/** Calls `fire` every `seconds` of game time, without drift: several times in a step if need be. */
export function every(seconds: number, fire: () => void): Cancel {
  if (!(seconds >= SHORTEST_INTERVAL)) {
    check.refuse("every:", "seconds", seconds, `${SHORTEST_INTERVAL} or more`, "To run on every step, use useUpdate.");
  }
  return startTimer("every", check.finite("every:", "seconds", seconds), fire, seconds);
}

/** An RxJS scheduler on game time that also stops beneath `<Group paused>`, and ends with the component. */
export function useScheduler(): SchedulerLike {
  return createScheduler(useScope("useScheduler()"));
}

/** Calls `receive` with each value of a stream. Values that come while the component is paused or hidden are dropped. */
export function useStream<T>(stream: Observable<T>, receive: (value: T) => void): Cancel {
  if (typeof stream?.subscribe !== "function") check.refuse("useStream:", "stream", stream, "an observable");
  check.callable("useStream:", "its callback", receive);
  const scope = useScope("useStream()");
  const { engine } = scope;
  const madeAt = engine.tick;
  // A stream may give its current value at once, while the component is still being mounted.
  const isMounting = (): boolean => scope.mountedAt < 0 && engine.tick === madeAt;
  const isListening = (): boolean => (scope.running ? !engine.cause || engine.cause !== scope.resumedBy : isMounting());
  let subscription: { unsubscribe(): void } | undefined;
  const tie = new Tie(() => subscription?.unsubscribe()).join(scope);
  engine.call(
    scope,
    () => {
      subscription = stream.subscribe({
        next: (value) => tie.scope && isListening() && engine.call(scope, receive, value),
        error: (error) => engine.fail(error),
      });
    },
    undefined,
  );
  if (!tie.scope) subscription?.unsubscribe();
  return () => tie.end();
}
