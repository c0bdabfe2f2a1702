import * as check from "../../src/core/checks.js";
import type { Engine } from "../../src/core/engine.js";
import { PlayfieldError, quote, toError } from "../../src/core/errors.js";
import { runnersExpect } from "./runner.js";

/** Game seconds. */
const DEFAULT_LIMIT = 10;
/** In steps. Absorbs rounding, so that a limit of one second is sixty of them. */
const TOLERANCE = 1e-6;

/** What a condition gives once it is met. */
export type Met<T> = Exclude<T, false | null | undefined | 0 | "">;

/**
 * Steps until `condition` gives something truthy, and gives that. It is tried first, and after each step. It may throw
 * until then, so a function that only calls `expect` will do. Gives up after `limit` seconds of game time. Default 10.
 */
export type Until = <T>(condition: () => T, limit?: number) => Met<T>;

const assertionsSoFar = (): number => runnersExpect()?.getState?.().assertionCalls ?? 0;
const isAssertion = (error: Error): boolean => /assertion/i.test(error.name) || "matcherResult" in error;

function obstacle(engine: Engine): string {
  if (engine.over) return "the game has shut down";
  return "the game is paused, so no time passes. Call play.game.run() first";
}

function gaveUp(engine: Engine, reason: string, last: { value: unknown } | Error): PlayfieldError {
  const loading = engine.loading.size > 0 ? " Files are still loading: await play.loaded() first." : "";
  const cause = last instanceof Error ? last : undefined;
  const outcome = last instanceof Error ? `threw: ${last.message}` : `gave ${quote(last.value)}.`;
  const message = `play.until: gave up on step ${engine.steps}: ${reason}.${loading} The condition last ${outcome}`;
  return new PlayfieldError("gave-up", message, cause && { cause });
}

export function createUntil(engine: Engine, step: () => void): Until {
  return function until<T>(condition: () => T, limit = DEFAULT_LIMIT): Met<T> {
    check.callable("play.until:", "condition", condition);
    const seconds = check.atLeast(0, "play.until:", "limit", limit);
    const end = engine.time + seconds;
    let asserts = false;

    for (; ; step()) {
      const before = assertionsSoFar();
      let last: { value: T } | Error;
      try {
        last = { value: condition() };
      } catch (thrown) {
        last = toError(thrown);
        asserts ||= isAssertion(last);
      }
      if (!(last instanceof Error)) {
        const { value } = last;
        if (value instanceof Promise) {
          value.catch(() => {});
          check.refuse("play.until:", "condition", condition, "synchronous", "Take out its async and await.");
        }
        // Both a search that found nothing and an `expect` that passed give undefined.
        if (value || (value === undefined && (asserts || assertionsSoFar() > before))) return value as Met<T>;
      }
      const isLate = end - engine.time < TOLERANCE * engine.dt;
      if (engine.running && !isLate) continue;
      const error = gaveUp(
        engine,
        engine.running ? `the limit of ${seconds} s of game time passed` : obstacle(engine),
        last,
      );
      // So that the runner shows the line of the test. Not every engine has it.
      (Error as { captureStackTrace?(error: Error, above: unknown): void }).captureStackTrace?.(error, until);
      throw error;
    }
  };
}
