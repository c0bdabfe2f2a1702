import { catchError, createRoot, getOwner, onCleanup, onMount, untrack, type JSX } from "solid-js";
import { refuse } from "../../src/core/checks.js";
import { Engine } from "../../src/core/engine.js";
import { PlayfieldError, toError } from "../../src/core/errors.js";
import type { AnyEvents } from "../../src/core/events.js";
import type { Flags } from "../../src/core/flags.js";
import { GameFacade, type GameHandle } from "../../src/core/game.js";
import { DEFAULT_SETTINGS, type Settings } from "../../src/core/settings.js";
import type { Transcript } from "../../src/core/transcript.js";
import { Stage } from "../../src/render/stage.js";
import { explainMissingDom } from "./children.js";
import { createHost, findPlace } from "./context.js";
import type { Playback } from "./createPlayback.js";
import { mountChildren } from "./mount.js";
import { installOptionalParts } from "./optionalParts.js";
import { bindProps } from "./props.js";

export interface GameProps<Events = AnyEvents> extends Partial<Settings> {
  /** Starts `game.random` afresh whenever it changes. Default: a new one for each game, and 1 in tests. */
  seed?: number | string;
  /** Calls `game.pause()` or `game.run()` whenever it changes. Default false. */
  paused?: boolean;
  /** Keeps all that `game.recording()` needs. Read as the game mounts. Default false; true in tests, and with `playback`. */
  record?: boolean;
  /** From `createPlayback`: shows a recording in place of live play. */
  playback?: Playback;
  /** Hears each error that pauses the game. Without it, errors are shown over the game and logged. */
  onError?: (error: Error) => void;
  /** Gets the game, before its scene is made; and the new one, whenever a playback restarts it. */
  ref?: GameHandle<Events> | ((game: GameHandle<Events>) => void);
  /** The scene. */
  children?: JSX.Element;
}

/** What differs between a game on a page and one in a test. */
export interface Harness {
  /** The element to fill, where there is a DOM. */
  readonly host: HTMLElement | undefined;
  readonly defaultSeed: number;
  readonly transcript?: Transcript;
  /** Called for each error, after `onError` if there is one. */
  report(error: Error, heard: boolean, stage: Stage | undefined): void;
  /** Called once the scene has mounted. */
  start(engine: Engine, stage: Stage | undefined): void;
}

export const HOST_STYLE =
  "position:relative;width:100%;height:100%;overflow:hidden;overflow:clip;min-width:0;min-height:0;user-select:none;-webkit-user-select:none";

function bindSettings(engine: Engine, props: GameProps, defaultSeed: number): void {
  const fields = {
    set paused(value: boolean) {
      engine.setPaused("halted", !!value);
    },
    set seed(value: number | string) {
      if (typeof value !== "string" && !Number.isFinite(value)) refuse("<Game>", "seed", value, "a number or a string");
      engine.sow(value);
    },
  };
  for (const name of Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[]) {
    Object.defineProperty(fields, name, { set: (value: Settings[typeof name]) => engine.configure(name, value) });
  }
  fields.seed = defaultSeed;
  bindProps(engine, props, fields, { ...DEFAULT_SETTINGS, paused: false, seed: defaultSeed });
}

/** Makes a game and its scene, which last until the current owner is cleaned up or the game shuts down. */
export function mountGame(props: GameProps, harness: Harness, Class = Engine): void {
  if (findPlace()?.inHud === false) {
    throw new PlayfieldError(
      "bad-child",
      "<Game> is among another game's items. Give renderGame the scene alone, and put games side by side.",
    );
  }
  const engine: Engine = new Class(
    createHost({
      transcript: harness.transcript,
      element: harness.host,
      report: (error) =>
        untrack(() => {
          const { onError } = props;
          onError?.(error);
          harness.report(error, !!onError, stage);
        }),
    }),
  );
  const stage = harness.host && new Stage(engine, harness.host);
  installOptionalParts(engine, stage);
  onCleanup(() => engine.shutdown());

  // A mistake in the first mount is thrown, for an <ErrorBoundary> around the game; later ones pause the game.
  let mounting = true;
  let firstMistake: Error | undefined;
  const onMistake = (thrown: unknown): void => {
    const error = toError(explainMissingDom(thrown));
    if (mounting) firstMistake ??= error;
    else engine.fail(error);
  };

  createRoot((dispose) => {
    engine.onTeardown(dispose);
    catchError(() => {
      bindSettings(engine, props, harness.defaultSeed);
      if (!(globalThis as Flags).__PLAYFIELD_WITHOUT_HANDLE__ && typeof props.ref === "function")
        props.ref(engine.service(GameFacade));
      mountChildren({ node: engine.root, depth: 0, stage, inHud: false }, props);
    }, onMistake);
  }, getOwner());

  onMount(() => {
    mounting = false;
    if (!firstMistake) return harness.start(engine, stage);
    stage?.showMessage(firstMistake.message);
    engine.shutdown();
    throw firstMistake;
  });
}
