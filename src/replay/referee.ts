import type { Engine } from "../core/engine.js";
import { digest, FULL } from "./digest.js";
import { explain, type Divergence } from "./divergence.js";
import type { Checkpoint } from "../core/recording.js";

/** Compares a replay with its recording's checksums, up to the first that differs. */
export class Referee {
  divergence: Divergence | undefined = undefined;
  /** Whether `divergence` says all that it ever will. A brief checksum leaves the details to the next full one. */
  decided = false;
  private judged = 0;
  private agreedStep = 0;
  private readonly engine: Engine;
  private readonly expected: readonly Checkpoint[];

  constructor(engine: Engine, expected: readonly Checkpoint[]) {
    this.engine = engine;
    this.expected = expected;
  }

  /** For the end of each step, with its checksum if that has been taken. Answers whether `divergence` has changed. */
  judge(taken: string | undefined): boolean {
    const { engine, divergence } = this;
    const checkpoint = this.expected[this.judged];
    if (this.decided || checkpoint?.afterStep !== engine.steps) return false;
    this.judged++;
    const { digits } = checkpoint;
    const found = taken ?? digest(engine);
    if (!divergence && found.startsWith(digits)) return ((this.agreedStep = engine.steps), false);
    this.decided = digits.length === FULL;
    if (divergence && !this.decided) return false;
    const step = divergence?.step ?? engine.steps;
    this.divergence = explain(engine, step, this.agreedStep, ...(this.decided ? [digits, found] : []));
    return true;
  }

  /** For a game that has shut down: the recorded one ran on, if it has more steps than this. */
  judgeShutdown(steps: number): void {
    const { engine } = this;
    if (this.divergence || engine.steps >= steps) return;
    const message = `The replay diverges at step ${engine.steps}: the game shut down, and its recording has ${steps} steps.`;
    this.divergence = { ...explain(engine, engine.steps, this.agreedStep), message };
  }
}
