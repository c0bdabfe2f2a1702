/** Substeps per second, whatever the step rate. */
const SUBSTEP_RATE = 360;

/** What a substep's solvers share. */
export class Substep {
  count = 1;
  seconds = 1 / SUBSTEP_RATE;
  /** True before the move, when errors are pushed against; false after it, when that push is taken out again. */
  mends = true;

  divide(dt: number): void {
    this.count = Math.max(1, Math.ceil(SUBSTEP_RATE * dt - 1e-9));
    this.seconds = dt / this.count;
  }
}
