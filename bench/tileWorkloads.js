const scrolling = (side) => ({
  frameworks: ["playfield", "phaser"],
  pages: { playfield: "tilesPlayfield.jsx", phaser: "tilesPhaser.js" },
  side,
  count: side * side,
  // The view holds 50 x 37.5 tiles, and each framework draws a border around those.
  quads: [1900, 2300],
});

export const TILE_WORKLOADS = {
  tiles100: scrolling(100),
  tiles1000: { ...scrolling(1000), target: 0.5, against: "tiles100", growth: 1.5 },
};
