import type { Howl } from "howler";
import type { Span } from "../settings.js";
import type { DecodedClip } from "./decodedClips.js";
import type { Feed } from "./playback.js";

/** Howler sends every sound straight to its one master, and has no public way to send it to a bus. */
function nodeOf(howl: Howl, id: number): AudioNode {
  return (howl as unknown as { _soundById(id: number): { _node: AudioNode } })._soundById(id)._node;
}

/** Seconds. Howler gives a loop a length of 86,400, after which it falls silent, so it is started afresh before that. */
const LONGEST_LOOP = 80_000;

/** Plays a span of a decoded clip. */
export class HowlFeed implements Feed {
  private rate: number;
  /** The time in the span at which the rate last changed, and the context's time then. */
  private from: number;
  private since: number;
  /** Seconds of the clip that had been played by then, since howler last started it. */
  private played = 0;
  private readonly howl: Howl;
  private readonly start: number;
  private readonly id: number | undefined;
  private readonly length: number;
  private readonly loop: boolean;
  private readonly context: BaseAudioContext;

  constructor(decoded: DecodedClip, input: AudioNode, span: Span, from: number, rate: number) {
    const howl = (this.howl = decoded.howl!);
    const isWhole = span.duration === decoded.clip.duration;
    // A decoder's length may differ a little from the header's, and a loop must take in all of it and no more.
    this.length = isWhole ? howl.duration() : Math.min(span.duration, howl.duration() - span.start);
    this.start = span.start;
    this.loop = !!span.loop;
    this.context = input.context;
    this.from = from;
    this.since = input.context.currentTime;
    this.rate = rate;
    if (this.time >= this.length) return;

    const sprite: [number, number, boolean] = [1000 * span.start, 1000 * this.length, this.loop];
    decoded.sprites[sprite.join()] = sprite;
    // It starts at the Howl's volume of 0, so that nothing gets out before it has been connected to its bus.
    const id = (this.id = howl.play(sprite.join()));
    const node = nodeOf(howl, id);
    node.disconnect();
    node.connect(input);
    if (rate !== 1) howl.rate(rate, id);
    if (from > 0) howl.seek(span.start + this.time, id);
    howl.volume(1, id);
  }

  /** Not howler's, which counts a loop's rounds by a timer and so drifts. */
  get time(): number {
    const time = this.from + (this.context.currentTime - this.since) * this.rate;
    return this.loop && this.length > 0 ? time % this.length : time;
  }

  run(rate: number): void {
    const played = this.played + (this.context.currentTime - this.since) * this.rate;
    const runsOut = played > LONGEST_LOOP;
    if ((rate === this.rate && !runsOut) || this.id === undefined) return;
    this.from = this.time;
    this.since = this.context.currentTime;
    this.played = runsOut ? 0 : played;
    this.rate = rate;
    this.howl.rate(rate, this.id);
    if (runsOut) this.howl.seek(this.start + this.from, this.id);
  }

  stop(): void {
    // A Howl that has been unloaded would queue the call for ever.
    if (this.id !== undefined && this.howl.state() === "loaded") this.howl.stop(this.id);
  }
}
