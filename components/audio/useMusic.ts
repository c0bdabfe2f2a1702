import type { Observable } from "rxjs";
import { getOwner, useContext, type JSX } from "solid-js";
import { checkFile, optionsOf, type AudioFile } from "../../src/audio/checks.js";
import { reportFailure } from "../../src/audio/claim.js";
import { AudioDevice, MUSIC_BUS } from "../../src/audio/device.js";
import { Conductor } from "../../src/audio/music/conductor.js";
import {
  checkInstrument,
  DRUMS,
  INSTRUMENTS,
  type Instrument,
  type InstrumentChoice,
} from "../../src/audio/music/instruments.js";
import { checkLength, checkTempo, secondsOf, WHOLE } from "../../src/audio/music/lengths.js";
import { NoteQueue } from "../../src/audio/music/noteQueue.js";
import type { Pitch } from "../../src/audio/music/pitch.js";
import type { Playback } from "../../src/audio/music/playback.js";
import { Relay } from "../../src/audio/music/relay.js";
import { pitchesOf, readTouch } from "../../src/audio/music/score.js";
import { createSongBuilder, type SongBuilder } from "../../src/audio/music/songBuilder.js";
import type { ChordData, EntryData, Expression, NoteData, SongData } from "../../src/audio/music/songData.js";
import * as check from "../../src/core/checks.js";
import { Tie, type Scope } from "../../src/core/scope.js";
import { GateContext } from "../main/mountAsset.js";
import { useScope } from "../main/scope.js";
import { holdSoundFont, type SongPlaybackOptions, type SongPlayback } from "./playbackControls.js";
import { playSong, type StartedSong } from "./playSong.js";
import { SongElement } from "./Song.js";
import { entryOf, type SongSource } from "./songView.js";

/** For everything that one `useMusic()` plays. */
export interface MusicOptions {
  /** Default `"music"`. */
  bus?: string;
  /** An SF2, SF3 or DLS file to play in place of the built-in instruments. */
  soundFont?: AudioFile;
}

/** The options of `playNote` and `playChord`. */
export interface NoteOptions extends Expression {
  /** Default: the current one. */
  readonly instrument?: InstrumentChoice;
  /** Sounds at once, over the queue and outside it, as a key of a keyboard does. Default false. */
  readonly overlap?: boolean;
}

/** The options of `music.play`. */
export interface SongPlayOptions extends SongPlaybackOptions {
  /** Lets the song that this component started before play on. Default false, which stops it. */
  overlap?: boolean;
}

/** A game's music. What it starts belongs to the component, and the rest is shared by the whole game. */
export interface MusicControls {
  /**
   * Plays a note, after those that are waiting. Without `seconds`, whose place the options may then take, it lasts
   * its `length` at the game's tempo. A number in place of `options` is the volume.
   */
  readonly playNote: (
    note: Pitch | NoteData | JSX.Element,
    seconds?: number | NoteOptions,
    options?: NoteOptions | number,
  ) => void;
  /** As `playNote`, for pitches that sound together. */
  readonly playChord: (
    chord: readonly Pitch[] | ChordData | JSX.Element,
    seconds?: number | NoteOptions,
    options?: NoteOptions | number,
  ) => void;
  /** Starts a song, or goes on with it if it is paused. With no song, it is `resume`. */
  readonly play: { (song: SongSource, options?: SongPlayOptions): SongPlayback; (): void };
  /** Holds every song and note of the game where it is. */
  readonly pause: () => void;
  /** Lets all that `pause` held go on. */
  readonly resume: () => void;
  /** Silences every song and note of the game. */
  readonly stop: () => void;
  /** Quarter notes per minute, for notes and for the songs that give none. Reactive. Default 120. */
  tempo: number;
  /** For notes, and for tracks that name none and are added or started later. Reactive. Default 0, the piano. */
  get instrument(): Instrument | "drums";
  set instrument(choice: InstrumentChoice);
  /** The 128 of General MIDI, by number. */
  readonly instruments: readonly Instrument[];
  /** An empty song to add tracks to. */
  readonly createSong: (settings?: Omit<SongData, "tracks">) => SongBuilder;
  /** Whether any song or note is under way. Reactive. */
  readonly playing: () => boolean;
  /** The number of each quarter note of every song that plays. */
  readonly beat$: Observable<number>;
  /** Whether music can be heard: false with no device, and on a page without AudioWorklet. Reactive. */
  readonly available: () => boolean;
}

const LONGEST_NOTE_SECONDS = 86_400;

function entryFrom(who: string, given: unknown, field: "pitch" | "pitches"): EntryData {
  if (given instanceof SongElement) return entryOf(given, who);
  return typeof given === "object" && given && !Array.isArray(given) ? given : { [field]: given ?? NaN };
}

function createControls(scope: Scope, { bus = MUSIC_BUS, soundFont }: MusicOptions): MusicControls {
  const { engine } = scope;
  const owner = getOwner();
  const conductor = engine.service(Conductor);
  const relay = engine.service(Relay);
  const font = soundFont === undefined ? undefined : checkFile("useMusic:", "soundFont", soundFont);
  const queue = new NoteQueue(scope, check.string("useMusic:", "bus", bus));
  const player: Pick<Playback, "setSoundFont"> = {
    setSoundFont(asset) {
      queue.setSoundFont(asset);
      if (asset !== "awaited") relay.prepare(bus, asset);
    },
  };
  const failed = (error: Error): void => reportFailure(engine, error);
  new Tie(holdSoundFont(engine, font, useContext(GateContext), player, failed)).join(scope);
  let latest: StartedSong | undefined;

  const enqueue = (
    who: string,
    entry: EntryData,
    seconds: number | NoteOptions | undefined,
    given: NoteOptions | number = {},
  ): void => {
    if (typeof seconds === "object") return enqueue(who, entry, undefined, seconds ?? given);
    const options: NoteOptions = { ...entry, ...(typeof given === "object" ? given : { volume: given }) };
    const { value: tempo } = conductor.tempo;
    const { leadInLength, ...touch } = readTouch(who, options);
    const length = seconds ?? secondsOf(checkLength(who, "length", entry.length ?? WHOLE), tempo);
    queue.add(who, {
      ...touch,
      pitches: pitchesOf(who, entry),
      seconds: check.between(0, LONGEST_NOTE_SECONDS, who, "seconds", length),
      leadInSeconds: secondsOf(leadInLength, tempo),
      program:
        options.instrument === undefined
          ? conductor.instrument.value
          : checkInstrument(who, "instrument", options.instrument),
      follows: !check.flag(who, "overlap", options.overlap),
    });
  };

  const play = (song?: SongSource, given?: SongPlayOptions): SongPlayback | undefined => {
    if (song === undefined) return void conductor.resume();
    const options = optionsOf("music.play:", given, "{ loop: true }");
    if (latest?.song === song && latest.playback.state.value === "paused") {
      latest.adjust(options);
      latest.playback.resume();
      return latest.controls;
    }
    // The old one last, so that it plays on if the new one is refused.
    const started = playSong(scope, owner, song, { bus, soundFont: font, ...options });
    if (options.overlap) return started.controls;
    const old = latest;
    latest = started;
    old?.playback.stop();
    return started.controls;
  };

  const instrumentOf = (number: number): Instrument | "drums" => (number === DRUMS ? "drums" : INSTRUMENTS[number]!);
  return {
    playNote: (note, seconds, options) => enqueue("playNote:", entryFrom("playNote", note, "pitch"), seconds, options),
    playChord: (chord, seconds, options) =>
      enqueue("playChord:", { pitches: [], ...entryFrom("playChord", chord, "pitches") }, seconds, options),
    play: play as MusicControls["play"],
    pause: () => conductor.pause(),
    resume: () => conductor.resume(),
    stop() {
      conductor.stop();
      relay.hush();
    },
    get tempo() {
      return conductor.tempo.get();
    },
    set tempo(value) {
      conductor.tempo.set(checkTempo("music:", value));
    },
    get instrument(): Instrument | "drums" {
      return instrumentOf(conductor.instrument.get());
    },
    set instrument(choice: InstrumentChoice) {
      conductor.instrument.set(checkInstrument("music:", "instrument", choice));
    },
    instruments: INSTRUMENTS,
    createSong: (settings = {}) => createSongBuilder(settings, () => instrumentOf(conductor.instrument.value)),
    playing: () => conductor.sounding.get() > 0,
    beat$: conductor.beat$.asObservable(),
    available: () => engine.service(AudioDevice).available.get() && relay.working.get(),
  };
}

/** Each callback's calls of `useMusic()` share one queue, as those of one component's do. */
class SharedControls {
  readonly byScope = new WeakMap<Scope, MusicControls>();
}

/** Plays notes and songs. They freeze beneath `<Group paused>`, and end with the component. */
export function useMusic(options?: MusicOptions): MusicControls {
  const scope = useScope("useMusic()");
  if (options) return createControls(scope, optionsOf("useMusic:", options, "{ bus, soundFont }"));
  const { byScope } = scope.engine.service(SharedControls);
  if (!byScope.has(scope)) byScope.set(scope, createControls(scope, {}));
  return byScope.get(scope)!;
}
