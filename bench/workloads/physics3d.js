import { ofPeer, tenfold } from "./targets.js";

const ours = { playfield: "physics3d.jsx" };
const pages = {
  ...ours,
  cannon: "physics3d-cannon.js",
  "cannon, sweep and prune": "physics3d-cannon.js",
  rapier: "physics3d-rapier.js",
};
const piles = { hidden: true, warmUp: 120, timed: 60, sampled: 1, photo: { frames: 3, block: 50 } };
const colliders = { pages: ours, hidden: true, photo: false, scene: "colliders", warmUp: 120, timed: 120, sampled: 5 };

/** Nothing is drawn, so that only the simulation is timed. */
export const PHYSICS_3D = {
  pile3d: { ...piles, pages, count: 1000, targets: [ofPeer(0.5, "cannon")] },
  pile3d10k: { ...piles, pages: ours, count: 10_000, photo: false, targets: tenfold("pile3d") },
  colliders3d1k: { ...colliders, count: 1000 },
  colliders3d10k: { ...colliders, count: 10_000, targets: tenfold("colliders3d1k") },
};
