import * as check from "../../core/checks.js";
import type { Cell } from "../../core/engine.js";
import { PlayfieldError } from "../../core/errors.js";
import type { LogEntry } from "../device.js";
import { Hearing } from "./output/playback.js";
import type { Placement } from "./placement.js";
import { Ramp, TOLERANCE } from "./ramp.js";
import { checkSetting, VOICE_DEFAULTS, type Span } from "./settings.js";
import type { Sound } from "./sound.js";
import type { Voice, VoiceOptions } from "./types.js";

/** Seconds by which a sprite may reach past its file's end: the formats of one sound differ by about this much. */
const OVERHANG = 0.1;

/** `stop` may be given an event, as a handler is, and then takes no time from it. */
export function checkFadeOut(where: check.Where, seconds: unknown): number | undefined {
  return seconds === undefined || typeof seconds === "object"
    ? undefined
    : check.atLeast(0, where, "fadeOut", seconds as number);
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- the static block defines these fields
export interface SoundVoice extends VoiceOptions {}

/** One playing of a sound, in game time. It is the same with and without a device. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class SoundVoice implements Voice {
  readonly sound: Sound;
  /** Unset until the file has loaded. */
  span: Span | undefined = undefined;
  /** Seconds into the span. */
  elapsed = 0;
  ended = false;
  /** Whether it ended by itself. */
  finished = false;
  stopping = false;
  readonly hearing: Hearing;
  private readonly own: Partial<VoiceOptions>;
  private readonly wanted: Span | undefined;
  private readonly placement: Placement = { gain: 1, pan: 0 };
  private readonly isPlaying: Cell<boolean>;
  private envelope: Ramp;
  private fading: Ramp | undefined = undefined;
  /** The step in which it got its span, and so does not move on. */
  private beganOn = -1;
  private logged: LogEntry | undefined = undefined;

  static {
    for (const name of Object.keys(VOICE_DEFAULTS) as (keyof VoiceOptions)[]) {
      Object.defineProperty(this.prototype, name, {
        get(this: SoundVoice) {
          return this.own[name] ?? this.sound.settings[name];
        },
        set(this: SoundVoice, value: never) {
          Object.assign(this.own, { [name]: checkSetting(this.sound, name, value) });
          if (name === "volume") this.fading = undefined;
          this.refresh();
        },
      });
    }
  }

  /** `wanted` is the sprite, if it plays one. */
  constructor(sound: Sound, own: Partial<VoiceOptions>, wanted: Span | undefined) {
    this.sound = sound;
    this.own = own;
    this.wanted = wanted;
    this.isPlaying = sound.engine.host.cell(true);
    this.envelope = new Ramp(0, 1, this.fadeIn);
    this.hearing = new Hearing(sound.mixer.device);
  }

  get playing(): boolean {
    return this.isPlaying.get();
  }

  get duration(): number {
    return this.span?.duration ?? 0;
  }

  get time(): number {
    return this.elapsed;
  }
  set time(seconds: number) {
    this.elapsed = check.atLeast(0, this.sound, "time", seconds);
    this.keepWithinSpan();
    this.hearing.sought = true;
    this.refresh();
  }

  get heard(): Voice["heard"] {
    const { device } = this.sound.mixer;
    const { gain, pan } = this.locate();
    return { volume: this.level * gain * device.levelOf(this.bus), pan };
  }

  /** Its volume, with any fade in or out. */
  get level(): number {
    return this.volume * this.envelope.value;
  }

  /** Whether its time passes while the game's does. */
  get moving(): boolean {
    return !this.ended && !!this.span && this.sound.running && !this.paused;
  }

  readonly fade = (volume: number, seconds: number): void => {
    check.between(0, 1, this.sound, "a fade's volume", volume);
    this.fading = new Ramp(this.volume, volume, check.atLeast(0, this.sound, "a fade's seconds", seconds));
    this.own.volume = this.fading.value;
    this.refresh();
  };

  readonly stop = (seconds?: number): void => {
    const fadeOut = checkFadeOut(this.sound, seconds) ?? this.fadeOut;
    if (fadeOut === 0 || !this.moving) return this.end();
    // A game may ask on every step, and the fade must still come to an end.
    if (!this.stopping) this.envelope = new Ramp(this.envelope.value, 0, fadeOut);
    this.stopping = true;
  };

  locate(): Readonly<Placement> {
    const { sound } = this;
    if (sound.scope) sound.mixer.ears.place(this.placement, this, sound.scope.node);
    return this.placement;
  }

  /** Takes in a change to its options, its sound's, its file or its pauses. */
  refresh(): void {
    const { sound } = this;
    if (this.ended) return;
    if (!this.logged && sound.running && !this.paused) this.log();
    if (!this.span && sound.clip) this.begin(sound.clip.duration);
    sound.mixer.sync(this);
  }

  advance(): void {
    const { engine, scope } = this.sound;
    if (!this.moving || this.beganOn === engine.steps) return;
    const { envelope, fading, onEnd } = this;
    this.elapsed += engine.dt * this.rate;
    if (!this.hearing.playback) this.hearing.leftAt = undefined;
    // Its item may be gone by the next step.
    if (this.at) this.locate();
    if (!envelope.done) envelope.advance(engine.dt);
    if (fading) {
      fading.advance(engine.dt);
      this.own.volume = fading.value;
      if (fading.done) this.fading = undefined;
    }
    this.keepWithinSpan();
    if (this.stopping && envelope.done) return this.end();
    if (this.elapsed < this.duration) return;
    this.finished = true;
    this.end();
    if (onEnd && !this.stopping && scope && !scope.ended) engine.call(scope, () => onEnd(), undefined);
  }

  /** Ends one that could never be played. */
  fail(): void {
    this.logged?.withdraw();
    this.end();
  }

  end(): void {
    if (this.ended) return;
    this.ended = true;
    this.sound.mixer.sync(this);
    this.sound.voiceEnded(this);
    this.isPlaying.set(false);
  }

  private keepWithinSpan(): void {
    const { duration, elapsed } = this;
    if (!this.span || elapsed < duration - TOLERANCE) return;
    this.elapsed = this.loop ? Math.max(0, elapsed - duration) % duration : duration;
  }

  private begin(length: number): void {
    const { sound } = this;
    const { start, duration } = this.wanted ?? { start: 0, duration: length };
    if (start < length && start + duration <= length + OVERHANG) {
      this.span = { start, duration: Math.min(duration, length - start) };
      this.logged?.rename(sound.name);
      this.beganOn = sound.engine.steps;
      return this.keepWithinSpan();
    }
    const problem = `sprite "${this.sprite}" ends at ${start + duration} s, but its file is ${length} s long`;
    this.fail();
    sound.mixer.report(new PlayfieldError("bad-prop", `${sound.toString()} ${problem}. Give sprites in seconds.`));
  }

  private log(): void {
    const { bus, volume, loop, rate, sprite, sound } = this;
    const { device } = sound.mixer;
    const { gain, pan } = this.locate();
    const heard = volume * gain * device.levelOf(bus);
    this.logged = device.log({ src: sound.name, bus, volume, loop, rate, sprite, pan, heard });
  }
}
