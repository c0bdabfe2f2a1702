import { isAsset } from "../../../assets/asset.js";
import { isBlob } from "../../../assets/files.js";
import { clamp } from "../../../core/math/index.js";
import { GESTURES } from "../../device.js";
import type { Clip, SoundSource } from "../clip.js";
import { FASTEST_RATE, SLOWEST_RATE, type Span } from "../settings.js";
import { undecodable } from "./decodedClips.js";
import type { Feed } from "./playback.js";

/** Seconds by which an element may land short of where it was sent. */
const SEEK_ERROR = 0.05;

/** A clip to stream, what to try in its place, and who is told when nothing works. */
export interface Streamed {
  readonly source: Clip;
  readonly spares: readonly SoundSource[];
  onError(error: Error): void;
}

/**
 * Plays a span of a clip through a media element. Howler's own streams cannot be sent to a bus: their elements ask for
 * no CORS, and go back to a pool that the whole page shares. They also loop by a timer, with a gap.
 */
export class StreamFeed implements Feed {
  private readonly element = new Audio();
  private readonly node: MediaElementAudioSourceNode;
  private readonly untried: SoundSource[];
  private readonly span: Span;
  private readonly isWhole: boolean;
  private readonly stopped = new AbortController();
  private objectUrl: string | undefined = undefined;

  constructor(streamed: Streamed, input: AudioNode, span: Span, from: number, rate: number) {
    const { element } = this;
    const { source: clip, spares } = streamed;
    const { signal } = this.stopped;
    this.span = span;
    this.isWhole = span.duration === clip.duration;
    this.untried = [clip, ...spares];
    element.crossOrigin = "anonymous";
    element.preservesPitch = false;
    element.loop = !!span.loop;
    this.node = new MediaElementAudioSourceNode(input.context as AudioContext, { mediaElement: element });
    this.node.connect(input);
    const tryNext = (): void =>
      this.untried.length > 0 ? this.open(from) : streamed.onError(undecodable(clip.url, element.error));
    element.addEventListener("error", tryNext, { signal });
    tryNext();
    this.run(rate);
  }

  get time(): number {
    return this.element.ended ? this.span.duration : Math.max(0, this.element.currentTime - this.span.start);
  }

  run(rate: number): void {
    const { element, span } = this;
    const possible = clamp(rate, SLOWEST_RATE, FASTEST_RATE);
    if (element.playbackRate !== possible) element.playbackRate = element.defaultPlaybackRate = possible;
    if (this.isWhole) return;
    const isOutside = element.currentTime < span.start - SEEK_ERROR || this.time >= span.duration;
    if (isOutside && span.loop) element.currentTime = span.start;
    else if (isOutside) element.pause();
  }

  stop(): void {
    const { element } = this;
    this.stopped.abort();
    this.node.disconnect();
    // This ends the download too.
    element.removeAttribute("src");
    element.load();
    if (this.objectUrl) URL.revokeObjectURL(this.objectUrl);
  }

  private open(from: number): void {
    const { element } = this;
    const source = this.untried.shift()!;
    const content = isAsset(source) ? ((source as Partial<Clip>).file ?? source.url) : source;
    if (this.objectUrl) URL.revokeObjectURL(this.objectUrl);
    this.objectUrl = isBlob(content) ? URL.createObjectURL(content) : undefined;
    element.src = this.objectUrl ?? (content as string | URL).toString();
    element.currentTime = this.span.start + from;
    this.start();
  }

  private start(): void {
    this.element.play().catch((error: Error) => {
      // Safari wants a gesture for each element, even once the context runs. Other failures come as an event.
      if (error.name !== "NotAllowedError") return;
      const retry = (): void =>
        void (this.element.paused && !this.element.ended && this.element.play().catch(() => {}));
      for (const type of GESTURES)
        document.addEventListener(type, retry, { capture: true, signal: this.stopped.signal });
    });
  }
}
