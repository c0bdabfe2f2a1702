import type { Json, Modifier, MouseButton } from "./events.js";
import type { Settings } from "./settings.js";

export const RECORDING_VERSION = 1;

/** A run of a game as plain JSON: how it began, and all that reached it from outside. */
export interface Recording {
  /** Of the format. */
  readonly version: 1;
  /** The version of solid-playfield that made it. */
  readonly release: string;
  /** The props of `<Game>` as it mounted. */
  readonly options: Partial<Settings> & { readonly paused?: boolean };
  readonly seed: number | string;
  /** How many steps it covers. */
  readonly steps: number;
  /** Each different thing that came in, once. */
  readonly inputs: readonly RecordedInput[];
  /** Which of the inputs came when, packed. */
  readonly timeline: string;
  /** Those of each 60 steps, packed. */
  readonly checksums: readonly string[];
}

/** What a player did. A field that has its usual value is left out. */
export type PlayerInput =
  | {
      readonly type: "keyDown" | "keyUp";
      readonly code: string;
      readonly key: string;
      readonly modifiers?: readonly Modifier[];
    }
  | { readonly type: "text" | "compose" | "erase"; readonly text: string }
  | {
      readonly type: "pointerMove" | "pointerLeave" | "pointerDown" | "pointerUp" | "pointerCancel" | "wheel";
      readonly x: number;
      readonly y: number;
      readonly pointerId?: number;
      readonly device?: "touch" | "pen";
      readonly modifiers?: readonly Modifier[];
      readonly button?: MouseButton;
      readonly deltaX?: number;
      readonly deltaY?: number;
    }
  | { readonly type: "pad"; readonly pad: number; readonly name: string; readonly value: number }
  | { readonly type: "focus" | "activate"; readonly serial: number };

/** One thing that reached a game from outside. */
export type RecordedInput =
  | PlayerInput
  /** `own` marks an event that the game sent itself from within a step. */
  | { readonly type: "dispatch"; readonly name: string; readonly data?: Json; readonly own?: true }
  | { readonly type: "message" | "sample"; readonly inlet: string; readonly value: Json }
  /** No value stands for the default. */
  | { readonly type: "setting"; readonly name: keyof Settings; readonly value?: Json }
  /** Given within a step, a seed comes with the state that the random sequence had reached at its end. */
  | { readonly type: "seed"; readonly value: number | string; readonly randomState?: readonly number[] }
  | { readonly type: "pause" | "run" | "hide" | "show" }
  /** "page": the steps followed a display's frames. "await": what awaited a promise ran here. */
  | { readonly type: "page" | "await" };

/** An input and its time in half steps: 2n is within step n, 2n + 1 after it, and 0 before the game has begun. */
export interface Happening {
  readonly when: number;
  readonly what: RecordedInput;
}

/** The digits of a checksum, and the step at whose end it was taken. */
export interface Checkpoint {
  readonly afterStep: number;
  readonly digits: string;
}

/** A recording, unpacked. */
export interface RecordedRun extends Pick<Recording, "release" | "options" | "seed" | "steps"> {
  readonly happenings: readonly Happening[];
  readonly checkpoints: readonly Checkpoint[];
}

/** A checksum is taken every so many steps. */
export const PERIOD = 60;
