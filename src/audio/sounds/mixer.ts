import type { Engine } from "../../core/engine.js";
import { reportFailure } from "../claim.js";
import { AudioDevice } from "../device.js";
import { DecodedClips } from "./output/decodedClips.js";
import { Speakers } from "./output/speakers.js";
import { Ears } from "./placement.js";
import type { SoundVoice } from "./voice.js";

/** Moves a game's voices on in game time, and has the speakers follow where there are any. */
export class Mixer {
  readonly device: AudioDevice;
  readonly ears: Ears;
  readonly decoded: DecodedClips;
  private speakers: Speakers | undefined = undefined;
  /** Oldest first. Those that have ended are dropped in the next step. */
  private readonly voices: SoundVoice[] = [];
  private readonly reported = new Set<string>();
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
    this.device = engine.service(AudioDevice);
    this.ears = new Ears(engine);
    this.decoded = new DecodedClips(engine, this);
    engine.onPhase("timers", () => this.advance());
    this.device.whenReady((output) => {
      this.speakers = new Speakers(engine, this, output);
      this.device.watchers.add(this.syncAll);
      // Last, so that items and cameras are where the step has left them.
      engine.onPhase("watches", this.syncAll);
    });
  }

  add(voice: SoundVoice): void {
    this.voices.push(voice);
  }

  /** Makes a change to a voice heard: within a step, at its end, so that a voice that is cut off at once costs nothing. */
  sync(voice: SoundVoice): void {
    if (voice.ended || !this.engine.stepping) this.speakers?.follow(voice);
  }

  readonly syncAll = (): void => {
    const { voices } = this;
    for (let i = 0; i < voices.length; i++) this.speakers?.follow(voices[i]!);
  };

  /** Once for each message, since every bullet may make the same mistake anew. */
  report(error: Error): void {
    if (this.reported.has(error.message)) return;
    this.reported.add(error.message);
    reportFailure(this.engine, error);
  }

  private advance(): void {
    const { voices } = this;
    let kept = 0;
    // An `onEnd` may add more.
    for (let i = 0; i < voices.length; i++) voices[i]!.advance();
    for (let i = 0; i < voices.length; i++) if (!voices[i]!.ended) voices[kept++] = voices[i]!;
    if (kept < voices.length) voices.length = kept;
  }
}
