import type { Observable } from "rxjs";
import type { Gate } from "../../src/assets/assetItem.js";
import type { FileSource } from "../../src/assets/files.js";
import { checkFile, type AudioFile } from "../../src/audio/checks.js";
import { MUSIC_BUS } from "../../src/audio/device.js";
import { holdFile, SOUND_FONT } from "../../src/audio/music/fileHold.js";
import { checkTempo } from "../../src/audio/music/lengths.js";
import type { Playback } from "../../src/audio/music/playback.js";
import { checkVolume } from "../../src/audio/music/score.js";
import * as check from "../../src/core/checks.js";
import type { Engine } from "../../src/core/engine.js";
import type { Defaults } from "../main/props.js";
import { checkListener, tellFailure } from "./playerParts.js";

/** How a song is played. */
export interface SongPlaybackOptions {
  /** Goes round with no gap. Default false. */
  loop?: boolean;
  /** From 0 to 1. Default 1. */
  volume?: number;
  /** Quarter notes per minute, in place of the song's own. A file's changes of tempo are scaled with its first. */
  tempo?: number;
  /** 2 is twice as fast, at the same pitch. From 0 to 100. Default 1. */
  rate?: number;
  /** The tracks to leave out, by index or name. Default none. */
  mutedTracks?: readonly (number | string)[];
  /** Default `"music"`. */
  bus?: string;
  /** An SF2, SF3 or DLS file to play in place of the built-in instruments. */
  soundFont?: AudioFile;
  /** Runs on each quarter note, with its number from 0 at the song's start. */
  onBeat?: (beat: number) => void;
  /** Runs when a song that does not loop has played to its end. */
  onEnd?: () => void;
  /** Hears that the song's file or its SoundFont could not be loaded. Default: `<Game onError>`. */
  onError?: (error: Error) => void;
}

/** One song under way. Whatever gives an answer is a signal, and comes from game time. */
export interface SongPlayback {
  /** From where it was paused; after a stop or its end, from its start. */
  readonly play: () => void;
  /** Silences it and keeps its place. */
  readonly pause: () => void;
  /** Silences it and goes back to its start. */
  readonly stop: () => void;
  /** Goes to that many seconds from its start. */
  readonly seek: (seconds: number) => void;
  /** Whether it has been told to play, and has not ended. */
  readonly playing: () => boolean;
  /** Seconds from its start, at its present tempo. `rate` does not change the scale. */
  readonly position: () => number;
  /** In the same seconds; 0 until its file has arrived. */
  readonly duration: () => number;
  /** Quarter notes from its start, with their fraction. */
  readonly beat: () => number;
  /** The number of each quarter note, in the step that reaches it. */
  readonly beat$: Observable<number>;
}

export const OPTION_DEFAULTS: Defaults = {
  loop: false,
  volume: 1,
  tempo: undefined,
  rate: 1,
  mutedTracks: [],
  bus: MUSIC_BUS,
  soundFont: undefined,
  onBeat: undefined,
  onEnd: undefined,
  onError: undefined,
};

const FASTEST_RATE = 100;

/** Gives `player` a SoundFont when it has arrived, or the built-in instruments if it fails. Gives a way to let it go. */
export function holdSoundFont(
  engine: Engine,
  source: FileSource | undefined,
  gate: Gate | undefined,
  player: Pick<Playback, "setSoundFont">,
  failed: (error: Error) => void,
): () => void {
  player.setSoundFont(source ? "awaited" : undefined);
  if (!source) return () => {};
  return holdFile(engine, source, SOUND_FONT, gate, {
    arrived: (font) => player.setSoundFont(font),
    failed: (error) => (player.setSoundFont(undefined), failed(error)),
  });
}

export interface OptionFields {
  /** Each checks its value and hands it on. */
  readonly fields: SongPlaybackOptions;
  /** Tells of a file that could not be loaded. */
  readonly failed: (error: Error) => void;
  readonly dispose: () => void;
}

export function createOptionFields(
  engine: Engine,
  where: check.Where,
  playback: Playback,
  gate: Gate | undefined,
): OptionFields {
  let onError: SongPlaybackOptions["onError"];
  let releaseFont = (): void => {};
  const failed = (error: Error): void => tellFailure(engine, onError, error);
  const fields = {
    set loop(value: boolean) {
      playback.loop = check.flag(where, "loop", value);
    },
    set volume(value: number) {
      playback.volume = checkVolume(where, value);
    },
    set tempo(value: number | undefined) {
      playback.tempo = value === undefined ? value : checkTempo(where, value);
      playback.moved();
    },
    set rate(value: number) {
      playback.rate = check.between(0, FASTEST_RATE, where, "rate", value);
    },
    set mutedTracks(value: readonly (number | string)[]) {
      const list: unknown = value;
      if (!Array.isArray(list)) check.refuse(where, "mutedTracks", value, "an array of indexes or names");
      playback.setMuted([...value]);
    },
    set bus(value: string) {
      playback.bus = check.string(where, "bus", value);
    },
    set soundFont(value: AudioFile | undefined) {
      const releaseOld = releaseFont;
      const source = value === undefined ? value : checkFile(where, "soundFont", value);
      releaseFont = holdSoundFont(engine, source, gate, playback, failed);
      releaseOld();
    },
    set onBeat(value: SongPlaybackOptions["onBeat"]) {
      playback.onBeat = checkListener(where, "onBeat", value);
    },
    set onEnd(value: SongPlaybackOptions["onEnd"]) {
      playback.onEnd = checkListener(where, "onEnd", value);
    },
    set onError(value: SongPlaybackOptions["onError"]) {
      onError = checkListener(where, "onError", value);
    },
  };
  return { fields, failed, dispose: () => releaseFont() };
}

export function controlsOf(playback: Playback): SongPlayback {
  return {
    play: () => playback.play(),
    pause: () => playback.pause(),
    stop: () => playback.stop(),
    seek: (seconds) => playback.seek(seconds),
    playing: () => playback.state.get() === "playing",
    position: () => playback.position(),
    duration: () => playback.duration(),
    beat: () => playback.beat(),
    beat$: playback.beat$.asObservable(),
  };
}
