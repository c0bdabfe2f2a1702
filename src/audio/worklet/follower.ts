// The game's clock moves in frames and can stumble; the audio device's is smooth, but drifts. All in seconds heard:

/** A difference that is left alone, so that the jitter of frames never reaches the rhythm. */
const TOLERATED = 0.015;
/** The share of each new reading in the average difference. */
const SMOOTHING = 0.1;
/** The most by which the pace is changed to take up a difference, which it does in about a second. */
const MOST_TRIM = 0.08;
/** Further ahead than this, as after dropped frames, the sound waits for the game. Nothing is played twice. */
const MOST_AHEAD = 0.1;
/** Further behind or ahead than these, it jumps to where the game is. */
const MOST_BEHIND = 0.25;
const LONGEST_WAIT = 1;
/** With no word from the game for this long, it has stalled, and the sound waits. */
const PATIENCE = 0.3;

/** Keeps something that plays on the audio thread to the game's clock, by setting its pace. */
export class Follower {
  /** The player's seconds per second heard, as the game last gave it. */
  speed = 0;
  private average = 0;
  private waiting = 0;
  private unheardFor = 0;
  private wasFarAhead = false;

  /** Whether the game stands still, by a pause or a stall. */
  get halted(): boolean {
    return this.speed === 0 || this.unheardFor > PATIENCE;
  }

  /** Takes a reading: the game is `distance` of the player's seconds ahead. Says whether the player must jump there. */
  hear(distance: number, speed: number): boolean {
    this.speed = speed;
    this.unheardFor = 0;
    if (speed === 0) return false;
    const behind = distance / speed;
    const isLost = behind > MOST_BEHIND || behind < -LONGEST_WAIT;
    const isFarAhead = !isLost && behind < (this.waiting > 0 ? 0 : -MOST_AHEAD);
    // One such reading may only have been held up on its way, by a slow frame.
    this.waiting = isFarAhead && this.wasFarAhead ? -behind : 0;
    this.wasFarAhead = isFarAhead;
    this.average = isLost || isFarAhead ? 0 : this.average + (behind - this.average) * SMOOTHING;
    return isLost;
  }

  /** Lets `seconds` be heard, and gives the speed at which to play them. */
  pace(seconds: number): number {
    this.unheardFor += seconds;
    if (this.waiting > 0) {
      this.waiting -= seconds;
      return 0;
    }
    const excess = this.average - Math.max(-TOLERATED, Math.min(TOLERATED, this.average));
    return this.speed * (1 + Math.max(-MOST_TRIM, Math.min(MOST_TRIM, excess)));
  }
}
