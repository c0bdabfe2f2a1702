/** A damped spring, as the terms that it adds to a rigid constraint. */
class Softness {
  /** The share of an error that it would mend per second. */
  rate = 0;
  /** Times a constraint's give. */
  slack = 0;

  tune(hertz: number, dampingRatio: number, seconds: number): void {
    const turn = 2 * Math.PI * hertz;
    this.rate = turn / (2 * dampingRatio + seconds * turn);
    this.slack = 1 / (seconds * turn * (2 * dampingRatio + seconds * turn));
  }
}

/** What a substep's solvers share. */
export class Substep {
  seconds = 0;
  /** In units per second: the fastest that an overlap is pushed apart. */
  mostPush = 0;
  /** The fastest that a bounce leaves a body, unless it came in faster. */
  mostSpeed = 0;
  /** False in the second pass. */
  mends = true;
  readonly contact = new Softness();
  readonly joint = new Softness();
}
