import { Bus } from "./fader.js";
import { Limiter } from "./limiter.js";
import { LEFT_ROOM, Reverb, RIGHT_ROOM } from "./reverb.js";

/** The end of the chain: the two sides of the mix, their reverb and the limiter. */
export class Master {
  readonly left = new Bus();
  readonly right = new Bus();
  private readonly leftReverb: Reverb;
  private readonly rightReverb: Reverb;
  private readonly limiter: Limiter;

  constructor(sampleRate: number) {
    this.leftReverb = new Reverb(sampleRate, LEFT_ROOM);
    this.rightReverb = new Reverb(sampleRate, RIGHT_ROOM);
    this.limiter = new Limiter(sampleRate);
  }

  get ringing(): boolean {
    return this.leftReverb.ringing || this.rightReverb.ringing;
  }

  cutEcho(): void {
    this.leftReverb.cut();
    this.rightReverb.cut();
  }

  clear(): void {
    this.leftReverb.clear();
    this.rightReverb.clear();
    this.limiter.clear();
  }

  /** Moves a part of the buses to the output at `start`, and leaves it empty for the next block. */
  deliver(from: number, to: number, left: Float32Array, right: Float32Array, start: number): void {
    this.leftReverb.render(this.left, from, to);
    this.rightReverb.render(this.right, from, to);
    const { dry: mixedLeft } = this.left;
    const { dry: mixedRight } = this.right;
    for (let i = from, at = start; i < to; i++, at++) {
      left[at] = mixedLeft[i]!;
      right[at] = mixedRight[i]!;
      mixedLeft[i] = mixedRight[i] = 0;
    }
    this.limiter.render(left, right, start, start + to - from);
  }
}
