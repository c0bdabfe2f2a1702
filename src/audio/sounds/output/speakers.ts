import type { Engine } from "../../../core/engine.js";
import { clamp } from "../../../core/math/index.js";
import type { Output } from "../../device.js";
import type { Mixer } from "../mixer.js";
import type { SoundVoice } from "../voice.js";
import { HowlFeed } from "./howlFeed.js";
import { Playback, type Feed } from "./playback.js";
import { StreamFeed } from "./streamFeed.js";

/** Of a game's voices, the loudest this many are heard. */
const MOST_HEARD = 64;
/** Seconds. A sound that is this long, or loops, is still wanted when the lock opens. Any other is stale by then. */
const LASTING = 5;
/** Seconds. A sound that is no later than this is heard from its start, and may ring on as long after its end. */
const SLACK = 0.25;
/** For a fade to silence to finish. */
const HUSH_MS = 40;

/** Makes the device play what the voices say. */
export class Speakers {
  private readonly heard = new Set<SoundVoice>();
  /** Those that are dying away, with their timers. */
  private readonly leaving = new Map<Playback, ReturnType<typeof setTimeout>>();
  private readonly engine: Engine;
  private readonly mixer: Mixer;
  private readonly output: Output;

  constructor(engine: Engine, mixer: Mixer, output: Output) {
    this.engine = engine;
    this.mixer = mixer;
    this.output = output;
    engine.onTeardown(() => {
      for (const voice of this.heard) this.silence(voice);
      for (const playback of this.leaving.keys()) this.free(playback);
    });
  }

  follow(voice: SoundVoice): void {
    const { hearing } = voice;
    const { speed } = this.mixer.device;
    if (hearing.sought) {
      this.silence(voice);
      hearing.leftAt = voice.elapsed;
      hearing.sought = false;
    }
    if (speed === 0 || !voice.moving || this.engine.over) return this.silence(voice);
    const { gain, pan } = voice.locate();
    if (gain === 0) return this.silence(voice);
    const level = voice.level * gain;
    const rate = voice.rate * speed;
    if (hearing.playback?.bus !== voice.bus || hearing.playback.loop !== voice.loop) this.silence(voice);
    if (!hearing.playback) return this.start(voice, level, pan, rate);
    hearing.playback.set(level, pan);
    hearing.playback.feed.run(rate);
  }

  private start(voice: SoundVoice, level: number, pan: number, rate: number): void {
    const { hearing, elapsed, duration, loop } = voice;
    const { clip, decoded, spares } = voice.sound;
    // The state changes a task before its event, and howler would queue the play until it resumed the context itself.
    if (this.output.context.state !== "running") return;
    const isStale = hearing.early && this.mixer.device.gestured && !loop && duration < LASTING;
    const from = hearing.leftAt ?? (elapsed < SLACK * rate ? 0 : elapsed);
    if (isStale || (decoded && !decoded.howl) || (from >= duration && !loop) || !this.makeRoom(level)) return;
    const span = { ...voice.span!, loop };
    const feed = (input: AudioNode): Feed =>
      decoded
        ? new HowlFeed(decoded, input, span, from, rate)
        : new StreamFeed(
            { source: clip!, spares, onError: (error) => this.mixer.report(error) },
            input,
            span,
            from,
            rate,
          );
    hearing.playback = new Playback(this.output.input(voice.bus), voice, level, pan, from > 0, feed);
    this.heard.add(voice);
  }

  private makeRoom(level: number): boolean {
    if (this.heard.size < MOST_HEARD) return true;
    let quietest: SoundVoice | undefined;
    let least = level;
    for (const voice of this.heard) {
      if (voice.hearing.playback!.level >= least) continue;
      quietest = voice;
      least = voice.hearing.playback!.level;
    }
    if (quietest) this.silence(quietest);
    return !!quietest;
  }

  private silence(voice: SoundVoice): void {
    const { hearing } = voice;
    const { playback } = hearing;
    if (!playback) return;
    hearing.playback = undefined;
    hearing.leftAt = playback.feed.time;
    this.heard.delete(voice);
    const hush = (): void => {
      playback.hush();
      this.leaving.set(
        playback,
        setTimeout(() => this.free(playback), HUSH_MS),
      );
    };
    const unheard = (voice.duration - hearing.leftAt) / (voice.rate * (this.mixer.device.speed || 1));
    if (voice.finished) this.leaving.set(playback, setTimeout(hush, 1000 * clamp(unheard, 0, SLACK)));
    else hush();
  }

  private free(playback: Playback): void {
    clearTimeout(this.leaving.get(playback));
    this.leaving.delete(playback);
    playback.dispose();
  }
}
