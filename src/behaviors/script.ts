import { isObservable, type Observable } from "rxjs";
import type { Behavior, Run } from "../core/behavior.js";
import * as check from "../core/checks.js";
import { toError } from "../core/errors.js";
import type { GameEvent } from "../core/events.js";
import type { Item } from "../core/item.js";
import { Chain } from "./chain.js";

/** What a script can wait for: a behavior, a stream's next value, or with a bare `yield` the rest of the step. */
export type Awaitable = Behavior | Observable<unknown> | undefined;

/** `Given` is what its `yield`s give, where they all give the same. */
export type Script<Given = unknown> = (item: Item, event?: GameEvent) => Generator<Awaitable, unknown, Given>;

function nextValue(stream: Observable<unknown>): Behavior {
  return (item) => {
    let ended = false;
    let failure: Error | undefined;
    const run: Run & { result: unknown } = {
      result: undefined,
      update() {
        if (failure) throw failure;
        return ended ? "done" : undefined;
      },
      dispose: () => subscription.unsubscribe(),
    };
    const subscription = stream.subscribe({
      next(value) {
        // As in useStream: a key that is pressed during a pause is not meant for what is paused.
        if (ended || item.node.frozen) return;
        ended = true;
        run.result = value;
      },
      error: (error) => (failure = toError(error)),
      complete: () => (ended = true),
    });
    return run;
  };
}

/** Waits for a condition, which is tested once per step, or for a stream's next value or its end. */
export function until(awaited: (() => unknown) | Observable<unknown>): Behavior {
  if (isObservable(awaited)) return nextValue(awaited);
  if (typeof awaited !== "function") check.refuse("until:", "its argument", awaited, "a function or an observable");
  const run: Run = { update: () => (awaited() ? "done" : undefined) };
  return (_item) => run;
}

const restOfStep = /* @__PURE__ */ until(() => true);

class ScriptRun extends Chain {
  private readonly generator: Generator<Awaitable, unknown, unknown>;
  private resuming = false;

  constructor(item: Item, event: GameEvent | undefined, body: Script<never>) {
    super(item, event);
    const generator = body(item, event) as ReturnType<Script> | undefined;
    if (!generator?.[Symbol.iterator])
      check.refuse("script:", "its argument", body, "a function*", "Use yield, not await.");
    this.generator = generator;
  }

  protected next(result: unknown): Behavior | undefined {
    const { done, value } = this.resume(result);
    if (done) return void (this.result = value);
    if (value === undefined) return restOfStep;
    if (isObservable(value)) return nextValue(value);
    if (typeof value === "function") return value;
    const remedy = "Wait with wait(seconds) or until(condition). Bring a promise's value in with game.dispatch.";
    return check.refuse(
      `script on ${this.item.node.toString()}:`,
      "what it yields",
      value,
      "a behavior or a stream",
      remedy,
    );
  }

  override dispose(): void {
    try {
      super.dispose();
    } finally {
      // A script that ends itself, by unmounting its item, is closed at its next yield.
      if (!this.resuming) this.generator.return(undefined);
    }
  }

  private resume(result: unknown): IteratorResult<Awaitable, unknown> {
    this.resuming = true;
    try {
      return this.generator.next(result);
    } finally {
      this.resuming = false;
      if (this.stopped) this.generator.return(undefined);
    }
  }
}

/** A behavior written as a generator, which waits for whatever it yields. Cancelling it runs its `finally` blocks. */
export function script<Given = unknown>(body: Script<Given>): Behavior {
  check.callable("script:", "its argument", body);
  return (item, event) => new ScriptRun(item, event, body).start();
}
