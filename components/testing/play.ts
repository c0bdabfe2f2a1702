import * as check from "../../src/core/checks.js";
import type { Engine } from "../../src/core/engine.js";
import { PlayfieldError, quote } from "../../src/core/errors.js";
import { GameFacade, type GameHandle } from "../../src/core/game.js";
import type { Item } from "../../src/core/item.js";
import { Loop } from "../../src/core/loop.js";
import { MotionPreference } from "../../src/core/motionPreference.js";
import { searchAll, type Query } from "../../src/core/query.js";
import { checksum, snapshot, type Snapshot } from "../../src/core/snapshot.js";
import type { PlayedSound, Rumble, Transcript } from "../../src/core/transcript.js";
import { createHands, type Hands } from "./hands.js";

/** A game under test: the real loop, with a clock that moves only when told to. */
export interface Play extends Hands {
  readonly game: GameHandle;
  /** The element that holds the canvas and any `<Hud>`, where there is a DOM. */
  readonly container: HTMLElement | undefined;
  /** The first match. Throws, listing what there is, when nothing matches. */
  readonly get: (query: Query) => Item;
  readonly getAll: (query: Query) => Item[];
  /** Runs `count` steps, whatever the time scale. A paused game stays still. Default 1. */
  readonly step: (count?: number) => void;
  /** Lets `seconds` of real time pass, with no step dropped. */
  readonly advance: (seconds: number) => void;
  /** One display frame of that length, subject to `maxSteps`, and drawn between steps. */
  readonly frame: (seconds: number) => void;
  /** Settles when the assets now loading are in. They arrive in the game with the next step. */
  readonly loaded: () => Promise<void>;
  /** Everything that the game has said. */
  readonly spoken: readonly string[];
  /** Every sound that it has played. */
  readonly sounds: readonly PlayedSound[];
  /** Every rumble that it has asked of a pad. */
  readonly rumbles: readonly Rumble[];
  /** Changes what `useReducedMotion()` gives. */
  readonly setReducedMotion: (reduced: boolean) => void;
  /** The item tree as plain data. */
  readonly snapshot: () => Snapshot;
  /** Equal for two games exactly when their items and random sequences are. */
  readonly checksum: () => string;
  readonly dispose: () => void;
}

/** What `renderGame` keeps for a play. */
export interface Session {
  readonly container: HTMLElement | undefined;
  readonly transcript: Transcript;
  /** Runs `work`, and throws the first error that the game met in it, or before it with nobody to hear. */
  rethrowing(work: () => void): void;
  /** Brings the DOM over the picture up to date, which needs no graphics. */
  keepUp(): void;
  dispose(): void;
}

const MOST_LISTED = 30;

function listItems(engine: Engine): string {
  const counts = new Map<string, number>();
  for (const { kind, name, tags } of searchAll(engine.root, () => true).map((node) => node.item)) {
    const label = `${kind} "${name}"${tags.length > 0 ? ` [${tags.join(", ")}]` : ""}`;
    counts.set(label, (counts.get(label) ?? 0) + 1);
  }
  const labels = [...counts].map(([label, count]) => (count > 1 ? `${count} x ${label}` : label));
  const rest = labels.length > MOST_LISTED ? `, and ${labels.length - MOST_LISTED} more` : "";
  return labels.length > 0 ? `It has: ${labels.slice(0, MOST_LISTED).join(", ")}${rest}.` : "It has no items.";
}

export function createPlay(engine: Engine, session: Session): Play {
  const game = engine.service(GameFacade);
  const loop = engine.service(Loop);
  let drawing = false;

  const run = (work: () => void): void => {
    session.rethrowing(work);
    session.keepUp();
    if (drawing || !loop.display) return;
    // Once the test pauses for breath: a thousand steps in a loop need not be drawn a thousand times.
    drawing = true;
    queueMicrotask(() => {
      drawing = false;
      loop.display?.present(loop.moment);
    });
  };
  // The debugger's step is part of the test too, so its errors must not be lost either.
  const { step } = game;
  Object.assign(game, { step: (): void => run(step) });

  return {
    ...createHands(engine),
    game,
    container: session.container,
    ...session.transcript,
    setReducedMotion: (reduced) => engine.service(MotionPreference).reduced.set(!!reduced),
    get(query) {
      const item = game.find(query);
      if (item) return item;
      throw new PlayfieldError(
        "not-found",
        `play.get: nothing in the game matches ${quote(query)}. ${listItems(engine)}`,
      );
    },
    getAll: game.findAll,
    step(count = 1) {
      check.whole(0, "play.step:", "count", count);
      run(() => {
        for (let done = 0; done < count; done++) {
          loop.realTime += engine.dt;
          if (engine.running) loop.step();
        }
      });
    },
    advance: (seconds) => run(() => loop.advance(check.atLeast(0, "play.advance:", "seconds", seconds))),
    frame: (seconds) => run(() => loop.frame(check.atLeast(0, "play.frame:", "seconds", seconds), seconds)),
    loaded: () => engine.loaded(),
    snapshot: () => snapshot(engine),
    checksum: () => checksum(engine),
    dispose: () => session.dispose(),
  };
}
