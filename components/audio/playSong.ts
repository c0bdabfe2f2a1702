import { createRoot, untrack, type Owner } from "solid-js";
import { Playback } from "../../src/audio/music/playback.js";
import { refuse } from "../../src/core/checks.js";
import type { Scope } from "../../src/core/scope.js";
import { followSong } from "./followSong.js";
import {
  controlsOf,
  createOptionFields,
  OPTION_DEFAULTS,
  type SongPlaybackOptions,
  type SongPlayback,
} from "./playbackControls.js";
import type { SongSource } from "./songView.js";

const WHERE = "music.play:";

export interface StartedSong {
  readonly song: SongSource;
  readonly playback: Playback;
  readonly controls: SongPlayback;
  /** Changes the options that it is given, and leaves the others. */
  readonly adjust: (options: SongPlaybackOptions) => void;
}

/** Starts a song that no element holds. Its signals are followed, and its files held, only until it stops. */
export function playSong(scope: Scope, owner: Owner | null, song: SongSource, first: SongPlaybackOptions): StartedSong {
  const { engine } = scope;
  if (!song) refuse(WHERE, "song", song, "a <Song>, { tracks: [{ notes }] } or a MIDI file");
  const playback = new Playback(engine);
  const { fields, failed, dispose: releaseFont } = createOptionFields(engine, WHERE, playback, undefined);

  const options = { ...first };
  const adjust = (changes: SongPlaybackOptions): void => {
    for (const name of Object.keys(OPTION_DEFAULTS) as (keyof SongPlaybackOptions)[]) {
      if (changes[name] === undefined) continue;
      for (const target of [fields, options]) Object.assign(target, { [name]: changes[name] });
    }
  };

  const start = (): void => {
    const mistakes: unknown[] = [];
    // A file that is in the cache already, and of another kind, fails at once.
    let hasFailed = false;
    let mistaken = (error: unknown): void => void mistakes.push(error);
    const stopFollowing = createRoot((dispose) => {
      try {
        adjust(options);
        followSong(engine, WHERE, () => song, playback, {
          mistaken: (error) => mistaken(error),
          failed: (error) => ((hasFailed = true), failed(error)),
        });
      } catch (error) {
        mistaken(error);
      }
      return dispose;
    }, owner);
    const rest = (): void => {
      playback.onRest = undefined;
      playback.attach(undefined);
      stopFollowing();
      releaseFont();
    };
    if (mistakes.length > 0) {
      rest();
      throw mistakes[0];
    }
    mistaken = (error) => engine.fail(error);
    if (hasFailed) return rest();
    playback.onRest = rest;
    playback.play();
    playback.attach(scope);
  };

  start();
  const play = (): void => {
    if (playback.onRest) return playback.play();
    const sought = untrack(() => (playback.position() < playback.duration() ? playback.position() : 0));
    start();
    if (sought > 0) playback.seek(sought);
  };
  return { song, playback, adjust, controls: { ...controlsOf(playback), play } };
}
