export const OURS = "playfield";
export const PAGES = { playfield: "playfield.jsx", phaser: "phaser.js", pixi: "pixi.js" };

const ALL = Object.keys(PAGES);

/** `target` is the most that our time may be, as a share of the fastest peer's. */
export const WORKLOADS = {
  moving: { frameworks: ALL, target: 0.5, count: 10_000 },
  still: { frameworks: ALL, count: 10_000, moveEvery: 100 },
  churn: { frameworks: ALL, target: 0.5, count: 5000, churns: true },
};

/** Of the README's game, gzipped. */
export const SIZE_TARGET = 40_000;
