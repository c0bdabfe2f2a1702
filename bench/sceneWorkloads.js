const SHARED = {
  pages: { playfield: "boxesPlayfield.jsx", fiber: "boxesFiber.js" },
  warmUp: 120,
  timed: 100,
  sampled: 5,
};

/** A box is six quads, and our scene's picture is one more. */
const boxes = (count) => ({ count, quads: [6 * count, 6 * count + 1] });

export const SCENE_WORKLOADS = {
  boxes: { ...SHARED, frameworks: ["playfield", "fiber"], target: 0.5, ...boxes(5000) },
  boxes50k: { ...SHARED, frameworks: ["playfield"], against: "boxes", growth: 15, ...boxes(50_000), photoFrames: 1 },
};
