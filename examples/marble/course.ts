// The course runs along -z. Lengths are in metres.
import type { Vector3 } from "solid-playfield/3d";

export const MARBLE_RADIUS = 0.4;
export const THICKNESS = 0.6;
export const LIVES = 3;
/** Below this, the marble is lost. */
export const ABYSS = -10;

/** A piece of track, by the middle of its top. */
export interface Deck extends Vector3 {
  readonly width: number;
  readonly depth: number;
  readonly fill: string;
  /** In degrees about x: negative falls away. */
  readonly slope?: number;
}

const [MINT, SAND, LILAC] = ["#7fdcc0", "#ffe2a8", "#c9b8ff"];

export const DECKS: readonly Deck[] = [
  { x: 0, y: 0, z: 0, width: 6, depth: 6, fill: MINT },
  { x: 0, y: -0.75, z: -6.6, width: 3, depth: 7.355, slope: -11.77, fill: SAND },
  { x: 0, y: -1.5, z: -15.2, width: 10, depth: 10, fill: LILAC },
  { x: 3, y: -1.5, z: -23.2, width: 1.6, depth: 6, fill: SAND },
  { x: 3, y: -1.5, z: -28.2, width: 4, depth: 4, fill: MINT },
  { x: 3, y: -1.5, z: -44.2, width: 8, depth: 10, fill: LILAC },
];

export const SWEEPER: Vector3 = { x: 0, y: -1.15, z: -15.2 };
/** Where the ferry's top is at each end of its crossing. */
export const FERRY_STOPS = [-31.75, -37.65].map((z) => ({ x: 3, y: -1.5, z })) as [Vector3, Vector3];
export const BUMPERS: readonly Vector3[] = [1, 5].map((x) => ({ x, y: -1.1, z: -42 }));
export const CRATES: readonly Vector3[] = [
  ...[2.3, 3, 3.7].map((x) => ({ x, y: -1.2, z: -44.5 })),
  ...[2.65, 3.35].map((x) => ({ x, y: -0.6, z: -44.5 })),
];
export const GOAL: Vector3 = { x: 3, y: -1.5, z: -47.5 };

/** Where the marble starts, and starts again once it has passed there. */
export const CHECKPOINTS: readonly Vector3[] = [
  { x: 0, y: 0.6, z: 1.5 },
  { x: 3, y: -0.9, z: -28.2 },
];

export const GEMS: readonly Vector3[] = [
  { x: 0, y: 0.6, z: -2 },
  { x: 0, y: -0.15, z: -6.6 },
  { x: -4, y: -0.9, z: -12 },
  { x: 4, y: -0.9, z: -15.2 },
  { x: -4, y: -0.9, z: -19 },
  { x: 3, y: -0.9, z: -23.2 },
  { x: 3, y: -0.9, z: -34.7 },
  { x: 6.2, y: -0.9, z: -44.5 },
];
