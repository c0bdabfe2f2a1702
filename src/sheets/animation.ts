import * as check from "../core/checks.js";
import type { Frame } from "./frame.js";
import { MODES, type AnimationMode } from "./modes.js";

/** In seconds, where neither the file nor the game gives one. */
const USUAL_DURATION = 0.1;

/** One of a sheet's animations. */
export interface Animation {
  /** In playing order; for `"toggle"`, one way. */
  readonly frames: readonly Frame[];
  /** In seconds, one per frame. */
  readonly durations: readonly number[];
  readonly mode: AnimationMode;
  /** It ends after this many passes, of which each way of a `"toggle"` is one. Default: it never ends. */
  readonly repeat?: number;
  /** It runs as if started with the game, which keeps equal animations in phase. */
  readonly synced?: boolean;
}

/** An animation made in code. */
export interface AnimationOptions extends Partial<Pick<Animation, "mode" | "repeat" | "synced">> {
  /** Names, or places in the sheet from 0. Default: all of the sheet's. */
  readonly frames?: readonly (string | number)[];
  /** In seconds: one for all frames, or one each. Default: the frames' own, else 0.1. */
  readonly duration?: number | readonly number[];
}

/** Loops the frames, each for its own duration. */
export function animationOver(frames: readonly Frame[]): Animation {
  return { frames, durations: frames.map((frame) => frame.duration ?? USUAL_DURATION), mode: "loop" };
}

export function customAnimation(
  where: check.Where,
  name: string,
  options: AnimationOptions,
  framesOf: (names: AnimationOptions["frames"]) => readonly Frame[],
): Animation {
  const { frames: names, duration, mode = "loop", repeat, synced } = options;
  if (names !== undefined && !(Array.isArray(names) && names.length > 0)) {
    check.refuse(where, `${name}.frames`, names, "an array with at least one frame");
  }
  const { frames, durations: own } = animationOver(framesOf(names));
  if (typeof duration === "object" && duration?.length !== frames.length) {
    check.refuse(where, `${name}.duration`, duration, `a number, or ${frames.length} of them`);
  }
  const durations = own.map((seconds, i) =>
    check.positive(where, `${name}.duration`, typeof duration === "object" ? duration[i]! : (duration ?? seconds)),
  );
  if (repeat !== undefined) check.whole(1, where, `${name}.repeat`, repeat);
  return { frames, durations, mode: check.oneOf(MODES, where, `${name}.mode`, mode), repeat, synced };
}

/** Makes an animation of each set of frames for which `split` gives one name, in the order of their numbers. */
export function groupIntoAnimations(
  frames: readonly Frame[],
  split: (frame: Frame) => readonly [name: string, number: number] | undefined,
): Map<string, Animation> {
  const groups = new Map<string, [number, Frame][]>();
  for (const frame of frames) {
    const [name, number] = split(frame) ?? [];
    if (name === undefined) continue;
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)!.push([number!, frame]);
  }
  const inOrder = (group: [number, Frame][]): Frame[] => group.sort(([a], [b]) => a - b).map(([, frame]) => frame);
  return new Map([...groups].map(([name, group]) => [name, animationOver(inOrder(group))]));
}
