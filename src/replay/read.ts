import { bytesOf } from "../core/bytes.js";
import { encodingOf } from "../core/encoding.js";
import { PlayfieldError, quote } from "../core/errors.js";
import { isSeed, isSetting, wrongField } from "./checkInput.js";
import { FULL } from "./digest.js";
import { BRIEF, DIGITS, FINAL_DIGITS, IN_FULL, THE_END } from "./pack.js";
import {
  PERIOD,
  RECORDING_VERSION,
  type Checkpoint,
  type Happening,
  type RecordedInput,
  type Recording,
  type RecordedRun,
} from "../core/recording.js";

/** A recording, its JSON text, or that text's bytes. */
export type RecordingSource = Recording | string | ArrayBufferLike | ArrayBufferView | object;

/** In characters or bytes of JSON. */
export const LARGEST_RECORDING = 200_000_000;
/** 46 hours at 60 steps a second. */
const MOST_STEPS = 10_000_000;
const MOST_HAPPENINGS = 10_000_000;

const GET_AGAIN = "Copy or download the whole file again.";

type Refuse = (problem: string, remedy?: string, cause?: unknown) => never;

function refuseLater(version: unknown, refuse: Refuse): void {
  if (typeof version !== "number" || version <= RECORDING_VERSION) return;
  const problem = `is in format version ${version}, and this release reads up to version ${RECORDING_VERSION}`;
  refuse(problem, "Update solid-playfield to open this newer recording.");
}

function parse(given: string | Uint8Array, refuse: Refuse): unknown {
  if (given.length > LARGEST_RECORDING) refuse(`is larger than ${LARGEST_RECORDING} bytes`, "Record a shorter run.");
  // Trimming also takes off a byte order mark.
  const text = (typeof given === "string" ? given : new TextDecoder(encodingOf(given)).decode(given)).trim();
  try {
    return JSON.parse(text);
  } catch (cause) {
    if (!text) refuse("is empty, or truncated to nothing");
    if (text.startsWith("{")) refuse(`is truncated or damaged: its ${text.length} characters are not whole JSON`);
    return refuse(`is not JSON: ${quote(text, 40)}`, "Give what game.recording() gave, or its file's text.", cause);
  }
}

function unpackHappenings({ inputs, timeline, steps }: Recording, refuse: Refuse): Happening[] {
  const happenings: Happening[] = [];
  let at = 0;
  const nextNumber = (): number => {
    for (let value = 0, weight = 1; weight < 1e12; weight *= 16) {
      const digit = DIGITS.indexOf(timeline[at++] ?? "?");
      if (digit < 0) break;
      if (digit < FINAL_DIGITS) return value + digit * weight;
      value += (digit - FINAL_DIGITS) * weight;
    }
    return refuse(`is truncated or damaged at character ${at} of its timeline`);
  };
  let when = 0;
  let used = 0;
  if (!timeline.endsWith(THE_END)) refuse("is truncated: its timeline has no end");
  while (at < timeline.length - THE_END.length) {
    const head = nextNumber();
    if (head % 2 === 1) when += nextNumber();
    const index = head < 2 ? used++ : Math.floor(head / 2) - 1;
    const what = inputs[index] ?? refuse(`is truncated: it has ${inputs.length} inputs, and needs more`);
    if (when > 2 * steps + 1) refuse(`is truncated or damaged: its timeline runs past its ${steps} steps`);
    if (happenings.push({ when, what }) > MOST_HAPPENINGS)
      refuse(`has more than ${MOST_HAPPENINGS} inputs`, "Record a shorter run.");
  }
  if (used < inputs.length) refuse(`is truncated: its timeline ends after ${used} of its ${inputs.length} inputs`);
  return happenings;
}

function unpackCheckpoints({ checksums, steps }: Recording, refuse: Refuse): Checkpoint[] {
  const checkpoints: Checkpoint[] = [];
  const periods = Math.ceil(steps / PERIOD);
  if (checksums.length !== periods)
    refuse(`is truncated or damaged: it has ${checksums.length} checksums where ${steps} steps need ${periods}`);
  let last = 0;
  checksums.forEach((packed, period) => {
    const damaged = (): never => refuse(`is truncated or damaged in checksums[${period}]`);
    if (typeof packed !== "string" || /[^\w+-]/.test(packed)) damaged();
    for (let at = 0; at < packed.length;) {
      const place = DIGITS.indexOf(packed[at++]!);
      const afterStep = period * PERIOD + place + 1;
      const length = packed[at] === IN_FULL ? (at++, FULL) : BRIEF;
      const digits = packed.slice(at, (at += length));
      if (place < 0 || place >= PERIOD || afterStep <= last || afterStep > steps || at > packed.length) damaged();
      checkpoints.push({ afterStep: (last = afterStep), digits });
    }
  });
  return checkpoints;
}

function checkShape(data: unknown, refuse: Refuse): Recording {
  const fields = Object(data) as Record<keyof Recording, unknown>;
  const { version, options, seed, steps, inputs, timeline, checksums } = fields;
  refuseLater(version, refuse);
  if (version !== RECORDING_VERSION) {
    const problem = `has no valid version, so it is no recording or a truncated one: ${quote(data, 40)}`;
    refuse(problem, "Give what game.recording() gave, or its file's text or bytes.");
  }
  const valid = {
    options: typeof options === "object" && !!options && !Array.isArray(options),
    seed: isSeed(seed),
    steps: Number.isInteger(steps) && (steps as number) >= 0,
    inputs: Array.isArray(inputs),
    timeline: typeof timeline === "string",
    checksums: Array.isArray(checksums),
  };
  for (const [name, isValid] of Object.entries(valid)) {
    if (!isValid) refuse(`is truncated or damaged: its "${name}" is ${quote(fields[name as keyof Recording], 40)}`);
  }
  const recording = data as Recording;
  if (recording.steps > MOST_STEPS) refuse(`has more than ${MOST_STEPS} steps`, "Record a shorter run.");
  for (const [name, value] of Object.entries(recording.options)) {
    if (name !== "paused" && !isSetting(name, value)) refuse(`is damaged: option ${quote(name)} is ${quote(value)}`);
  }
  for (const [index, input] of recording.inputs.entries()) {
    const field = wrongField(input);
    if (field !== undefined) refuse(`is damaged: inputs[${index}] has a wrong ${quote(field)}`);
  }
  return recording;
}

function open(source: RecordingSource, name: string): [Recording, RecordedRun] {
  const refuse: Refuse = (problem, remedy = GET_AGAIN, cause) => {
    throw new PlayfieldError("bad-recording", `${name} ${problem}. ${remedy}`, { cause });
  };
  const text = typeof source === "string" ? source : bytesOf(source);
  const recording = checkShape(text === undefined ? source : parse(text, refuse), refuse);
  const { release, options, seed, steps } = recording;
  const happenings = unpackHappenings(recording, refuse);
  const checkpoints = unpackCheckpoints(recording, refuse);
  return [
    recording,
    { release: typeof release === "string" ? release : "unknown", options, seed, steps, happenings, checkpoints },
  ];
}

/** Checks a recording through and through. `file` is its name, for the error. */
export function readRecording(source: RecordingSource, file?: string): Recording {
  return open(source, file === undefined ? "The recording" : `The recording ${quote(file)}`)[0];
}

export function unpack(source: RecordingSource): RecordedRun {
  return open(source, "The recording")[1];
}

export function isPlayerInput({ type }: RecordedInput): boolean {
  return /^(key|pointer|text|compose|erase|wheel|pad|focus|activate)/.test(type);
}
