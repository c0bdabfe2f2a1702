import type { Color } from "../core/color.js";
import type { Vector } from "../core/geometry.js";

/** One value, or the two between which each particle gets its own. */
export type ParticleRange = number | readonly [from: number, to: number];

/** Values spread evenly from birth to death, or a function of the share of the lifetime that has passed. */
export type ParticleCurve = readonly number[] | ((share: number) => number);

/** Many particles at once. */
export interface ParticleBurst {
  /** How many. */
  readonly count: number;
  /** Seconds after the emitter is switched on. Default 0. */
  readonly at?: number;
  /** Seconds between repeats. Default: it happens once. */
  readonly every?: number;
}

/** Centred on the emitter. With `edge`, only its outline. */
export type ParticleArea = ({ radius: number } | { width: number; height: number }) & { edge?: boolean };

/** The props of `<Particles>` that are its own. Each is a field of its item too. */
export interface ParticleFields {
  /** Particles per second. Default 0. */
  rate?: number;
  /** So many at once as it is switched on; or when, and how often. Default none. */
  burst?: number | ParticleBurst | readonly ParticleBurst[];
  /** Off lets the living ones finish, and on starts `burst` and `duration` afresh. Default true. */
  emitting?: boolean;
  /** Seconds after which it stops emitting. Default: never. */
  duration?: number;
  /** None is born while this many are alive. Default, and at most, 1,000,000. */
  max?: number;
  /** Seconds for which it has already run when it mounts; true is the longest lifetime. Default 0. */
  prewarm?: number | boolean;
  /** Of its own random numbers. Default: one that follows from the game's. */
  seed?: number | string;
  /** Whether particles stay in the world as the emitter moves, or go along with it. Default `"world"`. */
  space?: "world" | "local";
  /** Where they are born. Default: at the emitter's position. */
  area?: ParticleArea;
  /** In seconds, at most 3,600. Default 1. */
  lifetime?: ParticleRange;
  /** Units per second. Default 100. */
  speed?: ParticleRange;
  /** In degrees, like `rotation`, from the emitter's x axis; or away from its position. Default `[0, 360]`. */
  direction?: ParticleRange | "outward";
  /** A particle's width. Default: the image's, or 8. */
  size?: ParticleRange;
  /** A particle's own rotation at birth, in degrees. Default 0. */
  angle?: ParticleRange;
  /** Degrees per second. Default 0. */
  spin?: ParticleRange;
  /** Measures `angle` from the way in which the particle is moving. Default false. */
  align?: boolean;
  /** Units per second², in the particles' `space`. Default none. */
  gravity?: Vector;
  /** Per second: a particle keeps e^-drag of its speed. Default 0. */
  drag?: number;
  /** One colour, or several of which each particle gets one. Default white. */
  color?: Color | readonly Color[];
  /** Multiplies `size`. */
  sizeOverLife?: ParticleCurve;
  /** Multiplies the opacity. */
  opacityOverLife?: ParticleCurve;
  /** Spread evenly from birth to death. Multiplies `color`. */
  colorOverLife?: readonly Color[];
  /** What is drawn when there is no `src`. Default `"dot"`, which fades towards its rim. */
  shape?: "dot" | "circle" | "square";
}
