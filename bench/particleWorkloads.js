const SHARED = {
  frameworks: ["playfield", "pixi"],
  pages: { playfield: "particlesPlayfield.jsx", pixi: "particlesPixi.js" },
};

// Ours also submits the dead that are younger than the oldest living one; the vertex shader drops them.
export const PARTICLE_WORKLOADS = {
  particles: { ...SHARED, target: 1, count: 100_000, emitters: 1, quads: [98_000, 140_000] },
  emitters: { ...SHARED, count: 5000, emitters: 100, quads: [4900, 11_000] },
};
