import { refuse, type Where } from "../core/checks.js";
import type { Animation, AnimationOptions } from "../sheets/animation.js";
import type { Frame } from "../sheets/frame.js";
import { animationOf, frameOf, type Picture } from "../sheets/picture.js";

export const MOST_FRAMES = 4096;

/** A frame's name, or its place in the sheet; or several, of which each particle shows one. */
export type ParticleFrames = string | number | readonly (string | number)[];

/** The frames that an emitter's particles show. */
export interface Reel {
  readonly frames: readonly Frame[];
  /** Of an animation: the age at which each frame ends, on the first time round. Without it, each picks a frame. */
  readonly ends?: readonly number[];
  /** The age from which the frame no longer changes. */
  readonly restsAt?: number;
}

function unroll({ frames, durations, mode, repeat }: Animation): Reel {
  const places = [...frames.keys()];
  const order = mode === "toggle" ? [...places, ...places.slice(1, -1).reverse()] : places;
  let period = 0;
  const ends = order.map((place) => (period += durations[place]!));
  const passes = mode === "once" ? 1 : repeat;
  const reel = { frames: order.map((place) => frames[place]!), ends };
  if (passes === undefined) return reel;
  const last = mode === "toggle" ? passes * (frames.length - 1) : passes * frames.length - 1;
  const within = last % order.length;
  return {
    ...reel,
    restsAt: Math.floor(last / order.length) * period + ends[within]! - durations[order[within]!]! / 2,
  };
}

export function reelOf(
  where: Where,
  picture: Picture,
  frame: ParticleFrames | undefined,
  animation: string | AnimationOptions | undefined,
): Reel {
  const names = typeof frame === "object" ? frame : [frame];
  const reel: Reel =
    animation === undefined
      ? { frames: names.map((name) => frameOf(where, picture, name)) }
      : unroll(animationOf(where, picture, animation));
  if (reel.frames.length <= MOST_FRAMES) return reel;
  return refuse(where, animation ? "animation" : "frame", animation ?? frame, `at most ${MOST_FRAMES} frames`);
}
