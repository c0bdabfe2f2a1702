import { isObservable, type Observable, type Subscription } from "rxjs";
import type { Behavior, Run } from "../core/behavior.js";
import * as check from "../core/checks.js";
import { PlayfieldError, toError } from "../core/errors.js";
import type { GameEvent } from "../core/events.js";
import type { Item } from "../core/item.js";
import { Chain, type Backlog, type Link } from "./chain.js";

/** What a script can wait for: a behavior, a stream's next value, or with a bare `yield` the rest of the step. */
export type Awaitable = Behavior | Observable<unknown> | undefined;

/** `Given` is what its `yield`s give, where they all give the same. */
export type Script<Given = unknown> = (item: Item, event?: GameEvent) => Generator<Awaitable, unknown, Given>;

class StreamWait implements Link {
  result: unknown = undefined;
  backlog: Backlog | undefined = undefined;
  private readonly stream: Observable<unknown>;
  private readonly subscription: Subscription;
  private unheard: unknown[] = [];
  private failure: Error | undefined = undefined;
  private completed = false;

  constructor(stream: Observable<unknown>, item: Item) {
    this.stream = stream;
    this.subscription = stream.subscribe({
      // As in useStream: a key that is pressed during a pause is not meant for what is paused.
      next: (value) => item.node.frozen || this.unheard.push(value),
      error: (error) => (this.failure = toError(error)),
      complete: () => (this.completed = true),
    });
  }

  update(): "done" | undefined {
    const { stream, unheard, failure } = this;
    if (unheard.length === 0) {
      if (failure) throw failure;
      return this.completed ? "done" : undefined;
    }
    this.result = unheard.shift();
    if (unheard.length > 0 || failure) this.backlog = { stream, unheard, failure };
    return "done";
  }

  inheritBacklog({ stream, unheard, failure }: Backlog): boolean {
    if (stream !== this.stream) return false;
    // In place of what the stream gave on being subscribed to again, which would be those values a second time.
    this.unheard = unheard;
    this.failure = failure;
    return true;
  }

  dispose(): void {
    this.subscription.unsubscribe();
  }
}

function nextValue(stream: Observable<unknown>): Behavior {
  return (item) => new StreamWait(stream, item);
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
  /** What the latest part threw, until the generator has been told. */
  private thrown: [error: unknown] | undefined = undefined;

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

  protected override partFailed(error: unknown): void {
    // A script that caught this one, and tried again, would hang the page.
    if (this.stopped || this.item.node.disposed || (error instanceof PlayfieldError && error.code === "endless"))
      throw error;
    this.thrown = [error];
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
    const { thrown } = this;
    this.thrown = undefined;
    this.resuming = true;
    try {
      return thrown ? this.generator.throw(...thrown) : this.generator.next(result);
    } finally {
      this.resuming = false;
      if (this.stopped) this.generator.return(undefined);
    }
  }
}

/**
 * A behavior written as a generator, which waits for whatever it yields. An error in that is thrown at the `yield`.
 * Cancelling the script runs its `finally` blocks.
 */
export function script<Given = unknown>(body: Script<Given>): Behavior {
  check.callable("script:", "its argument", body);
  return (item, event) => new ScriptRun(item, event, body).start();
}
