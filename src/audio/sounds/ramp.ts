/** Seconds. What is this close to its end has ended, so that rounding never costs a whole step. */
export const TOLERANCE = 2e-6;

/** A value that moves evenly to another. */
export class Ramp {
  value: number;
  private readonly target: number;
  private secondsLeft: number;

  constructor(from: number, to: number, seconds: number) {
    this.value = seconds > 0 ? from : to;
    this.target = to;
    this.secondsLeft = seconds;
  }

  get done(): boolean {
    return this.secondsLeft <= TOLERANCE;
  }

  advance(dt: number): void {
    const share = dt / this.secondsLeft;
    this.secondsLeft -= dt;
    this.value = this.done ? this.target : this.value + (this.target - this.value) * share;
  }
}
