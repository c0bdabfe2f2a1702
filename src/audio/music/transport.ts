import { beatAt, type Tune } from "./tune.js";

/** In the song's seconds. Absorbs rounding, so that a beat on a step's boundary belongs to that step. */
const TOLERANCE = 1e-9;
/** No game could use more, and a file may have a million beats to the second. */
const MOST_BEATS_IN_A_STEP = 64;

/** A song's place, in game time. All that a game can observe of its music comes from here, and none from the device. */
export class Transport {
  /** In the song's own seconds. */
  time = 0;
  /** The beats that the latest step passed, counted from the song's start. */
  readonly beats: number[] = [];
  private nextBeat = 0;
  // The time is `base + steps * stride`, since adding the stride over and over would drift.
  private base = 0;
  private steps = 0;
  private stride = 0;

  seek(tune: Tune, time: number): void {
    this.time = this.base = time;
    this.steps = 0;
    this.nextBeat = Math.abs(Math.ceil(beatAt(tune.tempos, time) - TOLERANCE));
  }

  /** Moves on by `stride` of the song's seconds, and says whether the song has ended. */
  advance(tune: Tune, stride: number, loop: boolean): boolean {
    const { length } = tune.sequence;
    if (stride !== this.stride) {
      this.base = this.time;
      this.steps = 0;
      this.stride = stride;
    }
    if (this.beats.length > 0) this.beats.length = 0;
    this.time = this.base + ++this.steps * stride;
    if (this.time + TOLERANCE >= length) {
      // A beat at the very end is the next round's first, or none.
      this.passBeats(beatAt(tune.tempos, length) - 1e-6);
      if (!loop || length === 0) {
        this.time = length;
        return true;
      }
      this.seek(tune, Math.max(0, this.time - length * Math.floor((this.time + TOLERANCE) / length)));
      this.nextBeat = 0;
    }
    this.passBeats(beatAt(tune.tempos, this.time + TOLERANCE));
    return false;
  }

  private passBeats(beat: number): void {
    this.nextBeat = Math.max(this.nextBeat, Math.ceil(beat) - MOST_BEATS_IN_A_STEP);
    while (this.nextBeat <= beat) this.beats.push(this.nextBeat++);
  }
}
