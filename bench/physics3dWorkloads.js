const pages = {
  playfield: "physics3d.jsx",
  cannon: "physics3d-cannon.js",
  "cannon, sweep and prune": "physics3d-cannon.js",
  rapier: "physics3d-rapier.js",
};
const piles = { pages, hidden: true, warmUp: 120, timed: 60, sampled: 1, photoFrames: 1 };

/** Nothing is drawn, so that only the simulation is timed. */
export const PHYSICS_3D_WORKLOADS = {
  pile3d: { ...piles, frameworks: Object.keys(pages), rival: "cannon", target: 0.5, count: 1000 },
  pile3d10k: { ...piles, frameworks: ["playfield"], count: 10_000, against: "pile3d", growth: 15 },
};
