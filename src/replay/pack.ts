import {
  PERIOD,
  RECORDING_VERSION,
  type Checkpoint,
  type Happening,
  type RecordedInput,
  type Recording,
  type RecordedRun,
} from "../core/recording.js";

export const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_";
/** A digit below this ends a number of the timeline. The other 16 carry four bits of it each, the lowest first. */
export const FINAL_DIGITS = 48;
/** Ends the timeline, so that one that was cut short is not taken for a run with less input. */
export const THE_END = ".";
/** So many digits of a checksum tell whether two states differ. The rest tell how. */
export const BRIEF = 3;
/** Stands before a checksum that has all its digits. */
export const IN_FULL = "+";
/** A recording with more checksums than this keeps only the periodic ones, and the last, in full. */
const MOST_IN_FULL = 1500;

function packNumber(value: number): string {
  if (value < FINAL_DIGITS) return DIGITS[value]!;
  return DIGITS[FINAL_DIGITS + (value % 16)]! + packNumber(Math.floor(value / 16));
}

/** Each happening is twice its input's number from 1, or 0 for the next unused one; plus 1 if a wait follows. */
function packHappenings(happenings: readonly Happening[]): Pick<Recording, "inputs" | "timeline"> {
  const numbers = new Map<string, number>();
  let timeline = "";
  let last = 0;
  for (const { when, what } of happenings) {
    const text = JSON.stringify(what);
    const known = numbers.get(text) ?? 0;
    if (!known) numbers.set(text, numbers.size + 1);
    timeline += when > last ? packNumber(2 * known + 1) + packNumber(when - last) : packNumber(2 * known);
    last = when;
  }
  return { inputs: [...numbers.keys()].map((text) => JSON.parse(text) as RecordedInput), timeline: timeline + THE_END };
}

/** Each checksum follows one digit for its step's place in the period. */
function packCheckpoints(checkpoints: readonly Checkpoint[], steps: number): string[] {
  const periods = Array<string>(Math.ceil(steps / PERIOD)).fill("");
  const roomy = checkpoints.length <= MOST_IN_FULL;
  for (const { afterStep, digits } of checkpoints) {
    const inFull = digits.length > BRIEF && (roomy || afterStep % PERIOD === 0 || afterStep === steps);
    periods[Math.floor((afterStep - 1) / PERIOD)] +=
      DIGITS[(afterStep - 1) % PERIOD]! + (inFull ? IN_FULL + digits : digits.slice(0, BRIEF));
  }
  return periods;
}

export function pack({ release, options, seed, steps, happenings, checkpoints }: RecordedRun): Recording {
  return {
    version: RECORDING_VERSION,
    release,
    options: { ...options },
    seed,
    steps,
    ...packHappenings(happenings),
    checksums: packCheckpoints(checkpoints, steps),
  };
}
