const pages = {
  playfield: "physics.jsx",
  matter: "physics-matter.js",
  "matter, 1 substep": "physics-matter.js",
  planck: "physics-planck.js",
  rapier: "physics-rapier.js",
};
const bodies = { pages, frameworks: Object.keys(pages), rival: "matter", hidden: true, photoFrames: 40 };
const colliders = { pages, frameworks: ["playfield"], hidden: true, scene: "colliders" };

/** Nothing is drawn, so that only the simulation is timed. */
export const PHYSICS_WORKLOADS = {
  pile: { ...bodies, target: 1, count: 1000, scene: "pile" },
  level: { ...bodies, target: 0.25, count: 200, scene: "level" },
  colliders1k: { ...colliders, count: 1000 },
  colliders10k: { ...colliders, count: 10_000, against: "colliders1k", growth: 15 },
};
