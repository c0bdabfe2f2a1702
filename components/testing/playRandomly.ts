import type { JSX } from "solid-js";
import * as check from "../../src/core/checks.js";
import { PlayfieldError, toError } from "../../src/core/errors.js";
import type { Recording, RecordedRun } from "../../src/core/recording.js";
import { checkInput } from "../../src/input/names.js";
import { nextTask } from "../../src/core/nextTask.js";
import { pack } from "../../src/replay/pack.js";
import { unpack } from "../../src/replay/read.js";
import type { RecordingEngine } from "../../src/replay/recordingEngine.js";
import { shorten } from "../../src/replay/shorten.js";
import type { Play } from "./play.js";
import { RandomHands } from "./randomHands.js";
import { renderGame, type RenderGameOptions } from "./renderGame.js";
import { replay, type Invariant, checkInvariant } from "./replay.js";

/** The options of `playRandomly`. */
export interface RandomPlayOptions {
  /** Of the player, and unless `game` has one, of the game. Default 1. */
  readonly seed?: number | string;
  /** Of game time. Default 30. */
  readonly seconds?: number;
  /** The keys and buttons to press. Default: those that the game has asked for so far. */
  readonly inputs?: readonly string[];
  /** Whether to move, click, drag and scroll. Default true. */
  readonly pointer?: boolean;
  /** Actions a second, at most 1,000. Default 10. */
  readonly rate?: number;
  /** Called after each step. It fails by throwing, or by giving false. */
  readonly invariant?: Invariant;
  /** The props of `<Game>`. */
  readonly game?: RenderGameOptions;
  /** How many steps the search for a shorter recording may replay in all. Default 200,000. */
  readonly effort?: number;
}

/** What `playRandomly` rejects with. Its `cause` is the game's own error. */
export interface Crash extends PlayfieldError {
  /** As short as it could be made. `replay` throws the same error on its last step. */
  readonly recording: Recording;
  /** The whole run. */
  readonly original: Recording;
}

const WHO = "playRandomly:";
/** A recording up to this many characters is quoted in the message. */
const LONGEST_QUOTED = 3000;
/** Mounting a scene counts for this many steps of the effort. */
const MOUNT_STEPS = 200;

/** Numbers aside, since a shorter run may fail at another place or time. */
function kindOf({ name, message }: Error): string {
  return `${name} ${message.replace(/-?\d[\d.e+-]*/g, "0")}`;
}

async function shortenCrash(
  scene: () => JSX.Element,
  original: Recording,
  error: Error,
  { invariant, effort = 200_000 }: RandomPlayOptions,
): Promise<{ recording: Recording; error: Error } | undefined> {
  let found: { recording: Recording; error: Error } | undefined;
  let spent = 0;
  const trial = async (run: RecordedRun): Promise<RecordedRun | undefined> => {
    const happenings = run.happenings.filter(({ when }) => when <= 2 * run.steps + 1);
    const errors: Error[] = [];
    const onError = (heard: Error): void => void errors.push(heard);
    const options = { ignoreChecksums: true, invariant, onError, until: () => errors.length > 0 };
    const { play, steps } = await replay(scene, pack({ ...run, happenings, checkpoints: [] }), options);
    const recording = play.game.recording();
    play.dispose();
    spent += steps + MOUNT_STEPS;
    if (!errors[0] || kindOf(errors[0]) !== kindOf(error)) return;
    found = { recording, error: errors[0] };
    return unpack(recording);
  };
  const again = await trial(unpack(original));
  if (again) await shorten(again, trial, () => spent < effort);
  return found;
}

/**
 * Plays a scene at random, and gives the play at the end. If the game throws or the invariant fails, it rejects with
 * a `Crash`.
 */
export async function playRandomly(scene: () => JSX.Element, options: RandomPlayOptions = {}): Promise<Play> {
  const { seed = 1, seconds = 30, pointer = true, rate = 10, invariant, effort = 0 } = options;
  const inputs = options.inputs && check.strings(WHO, "inputs", options.inputs).map((input) => checkInput(WHO, input));
  check.callable(WHO, "scene", scene);
  check.atLeast(0, WHO, "seconds", seconds);
  check.atLeast(0, WHO, "effort", effort);
  check.between(0, 1000, WHO, "rate", rate);
  if (invariant !== undefined) check.callable(WHO, "invariant", invariant);

  const play = await renderGame(scene, { seed, ...options.game, record: true });
  const engine = play.game.root.node.engine as RecordingEngine;
  const hands = new RandomHands(engine, play, seed);
  try {
    while (engine.time < seconds - engine.dt / 2 && !engine.over) {
      hands.act(rate, inputs, pointer);
      // A player who meets a pause plays on.
      play.game.run();
      play.step();
      if (!engine.over) checkInvariant(invariant, play);
      if (engine.loading.size > 0) await play.loaded();
      else if (engine.promised) await nextTask();
    }
    return play;
  } catch (thrown) {
    const original = play.game.recording();
    play.dispose();
    const shortened = await shortenCrash(scene, original, toError(thrown), options);
    const { recording, error } = shortened ?? { recording: original, error: toError(thrown) };
    const text = JSON.stringify(recording);
    const outcome = shortened
      ? `The error's recording leads to it in ${recording.steps} steps.`
      : "Its recording does not lead to it again, so the game depends on something that is not recorded.";
    const message = `${WHO} with seed ${seed}, step ${original.steps} failed: ${error.message}\n${outcome}`;
    const quoted = text.length <= LONGEST_QUOTED ? `\n${text}` : "";
    const crash = new PlayfieldError("crashed", message + quoted, { cause: error });
    // Not enumerable, or a test runner would print all of them.
    throw Object.defineProperties(crash, { recording: { value: recording }, original: { value: original } });
  }
}
