import { AUDIO_WORKLOADS } from "./audioWorkloads.js";
import { PARTICLE_WORKLOADS } from "./particleWorkloads.js";
import { PHYSICS_3D_WORKLOADS } from "./physics3dWorkloads.js";
import { PHYSICS_WORKLOADS } from "./physicsWorkloads.js";
import { POKEY_WORKLOADS } from "./pokeyWorkloads.js";
import { REPLAY_WORKLOADS } from "./replayWorkloads.js";
import { SCENE_WORKLOADS } from "./sceneWorkloads.js";
import { TILE_WORKLOADS } from "./tileWorkloads.js";

export const OURS = "playfield";
export const PAGES = { playfield: "playfield.jsx", phaser: "phaser.js", pixi: "pixi.js" };

const ALL = Object.keys(PAGES);

/**
 * The most that our time may be is `target`, as a share of the `rival`'s or else the fastest peer's, and `growth`, as one of our own in the
 * workload `against`. A run must draw `count` quads, or a number within `quads`. `pages` replaces `PAGES`.
 * A workload that `spawns` is timed as what its spawns and removals add to a frame. One with an `overhead` measures a ratio itself,
 * which may be at most that. A slow one gives its own counts of frames:
 * `warmUp`, `timed`, and `sampled` for garbage.
 */
export const WORKLOADS = {
  moving: { frameworks: ALL, target: 0.5, count: 10_000 },
  still: { frameworks: ALL, count: 10_000, moveEvery: 100 },
  churn: { frameworks: ALL, target: 0.5, count: 5000, churns: true },
  tweens: { frameworks: [OURS, "phaser"], target: 0.5, count: 10_000, tweens: true, hidden: true, photoFrames: 10 },
  each5k: { frameworks: [OURS], count: 5000, spawns: 100 },
  each50k: { frameworks: [OURS], against: "each5k", growth: 2, count: 50_000, spawns: 100 },
  textScreen: { frameworks: [OURS], pages: { [OURS]: "textScreen.jsx" }, against: "moving", growth: 0.25, count: 1000 },
  ...TILE_WORKLOADS,
  ...PARTICLE_WORKLOADS,
  ...PHYSICS_WORKLOADS,
  ...PHYSICS_3D_WORKLOADS,
  ...SCENE_WORKLOADS,
  ...AUDIO_WORKLOADS,
  ...POKEY_WORKLOADS,
  ...REPLAY_WORKLOADS,
};

/** Of the README's game, gzipped. */
export const SIZE_TARGET = 40_000;
