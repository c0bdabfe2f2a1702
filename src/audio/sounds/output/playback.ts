import { sin } from "../../../core/math/index.js";
import { glide } from "../../bus.js";
import type { AudioDevice } from "../../device.js";

/** A clip on its way to the speakers, from one start to the next stop or pause. */
export interface Feed {
  /** Seconds into the span, by the device's own clock. */
  readonly time: number;
  /** Called on every step, with the rate as it is heard. */
  run(rate: number): void;
  stop(): void;
}

/** A feed, with the nodes that give it its volume and pan. */
export class Playback {
  readonly feed: Feed;
  readonly bus: string;
  readonly loop: boolean;
  /** As last set. */
  level: number;
  private pan: number;
  private readonly gain: GainNode;
  private readonly panner: StereoPannerNode;

  /** With `softly` it fades in, as it must in the middle of a wave. `start` connects a feed to the node that it is given. */
  constructor(
    destination: AudioNode,
    { bus, loop }: { bus: string; loop: boolean },
    level: number,
    pan: number,
    softly: boolean,
    start: (input: AudioNode) => Feed,
  ) {
    const { context } = destination;
    this.bus = bus;
    this.loop = loop;
    this.level = level;
    this.pan = pan;
    // In two channels before the panner, which would make a file of one 3 dB quieter.
    this.gain = new GainNode(context, {
      gain: softly ? 0 : this.balanced,
      channelCount: 2,
      channelCountMode: "explicit",
    });
    this.panner = new StereoPannerNode(context, { pan });
    this.gain.connect(this.panner).connect(destination);
    if (softly) glide(context, this.gain.gain, this.balanced);
    this.feed = start(this.gain);
  }

  set(level: number, pan: number): void {
    if (level === this.level && pan === this.pan) return;
    this.level = level;
    this.pan = pan;
    glide(this.gain.context, this.gain.gain, this.balanced);
    glide(this.gain.context, this.panner.pan, pan);
  }

  hush(): void {
    this.set(0, this.pan);
  }

  dispose(): void {
    this.feed.stop();
    this.gain.disconnect();
    this.panner.disconnect();
  }

  /** The panner adds the far channel to the near one, which could clip. This keeps the near one at `level`. */
  private get balanced(): number {
    return this.level / (1 + sin((Math.abs(this.pan) * Math.PI) / 2));
  }
}

/** What the speakers know of a voice. The simulation never reads it. */
export class Hearing {
  playback: Playback | undefined = undefined;
  /** Where its last playback stopped, which a slow game's clock is behind. Unset once the voice has moved on unheard. */
  leftAt: number | undefined = undefined;
  /** Whether its time has been set since the speakers last looked. */
  sought = false;
  /** Whether it was asked for while sound was locked, and before the gesture that unlocks it. */
  readonly early: boolean;

  constructor(device: AudioDevice) {
    this.early = !device.unlocked && !device.gestured;
  }
}
