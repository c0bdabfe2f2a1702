import { Subscription, type SchedulerAction, type SchedulerLike } from "rxjs";
import { Tie, type Scope } from "./scope.js";
import { Timer, Timers } from "./timers.js";

/** An RxJS scheduler on the time that `scope` has spent running. Its work ends with the scope. */
export function createScheduler(scope: Scope): SchedulerLike {
  const timers = scope.engine.service(Timers);
  let lost = 0;
  let stoppedAt: number | undefined;
  new Tie(
    () => (stoppedAt ??= timers.reached),
    () => {
      if (!scope.running) stoppedAt ??= timers.reached;
      else if (stoppedAt !== undefined) [lost, stoppedAt] = [lost + timers.reached - stoppedAt, undefined];
    },
  ).join(scope);

  return {
    // Rounded to a binary fraction, so that operators that add and compare times do so exactly.
    now: (): number => Math.round(((stoppedAt ?? timers.now) - lost) * 1024_000) / 1024,

    schedule<T>(work: (this: SchedulerAction<T>, state: T) => void, delay?: number, state?: T): Subscription {
      let timer: Timer | undefined;
      const action: SchedulerAction<T> = Object.assign(new Subscription(() => timer?.end()), {
        schedule(nextState?: T, milliseconds = 0): Subscription {
          timer?.end();
          const fire = (): void => work.call(action, nextState as T);
          if (!action.closed) timer = new Timer(timers, milliseconds > 0 ? milliseconds / 1000 : 0, fire).join(scope);
          return action;
        },
      });
      return action.schedule(state, delay);
    },
  };
}
